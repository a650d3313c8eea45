package org.jobshop.engine.verify;

/**
 * One way in which a schedule breaks its shop's rules.
 *
 * @param code stable, for scripts
 * @param message for the planner
 */
public record Violation(String code, String message) {}
