package org.jobshop.dsl.problems;

/** What is wrong and what to do about it, without the place. */
public record Problem(ProblemKind kind, String message) {}
