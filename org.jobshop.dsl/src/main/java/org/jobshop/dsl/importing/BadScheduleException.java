package org.jobshop.dsl.importing;

/** A schedule file that cannot be understood. The message names the place, the cause and the fix. */
public final class BadScheduleException extends Exception {
    private static final long serialVersionUID = 1L;

    BadScheduleException(String message) {
        super(message);
    }
}
