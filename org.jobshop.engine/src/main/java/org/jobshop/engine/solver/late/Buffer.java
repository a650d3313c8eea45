package org.jobshop.engine.solver.late;

/** How long before its due date an order should be complete: in elapsed ticks, or in days on which a machine is open. */
public record Buffer(long ticks, int days) {}
