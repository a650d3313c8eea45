package org.jobshop.engine.verify;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * One way in which a schedule breaks its shop's rules.
 *
 * @param code stable, for scripts
 * @param message for the planner
 * @param lot the name of the lot at fault
 * @param step its step's position, from 1
 * @param time the tick at which the fault shows
 */
public record Violation(String code, String message, Optional<String> lot, OptionalInt step, OptionalLong time) {
    public static final String MISSING_PEOPLE = "missing-people";

    /** One that belongs to no lot of the shop. */
    public Violation(String code, String message) {
        this(code, message, Optional.empty(), OptionalInt.empty(), OptionalLong.empty());
    }
}
