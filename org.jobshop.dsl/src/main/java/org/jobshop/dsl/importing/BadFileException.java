package org.jobshop.dsl.importing;

/** A schedule or a history that cannot be understood. The message names the place, the cause and the fix. */
public final class BadFileException extends Exception {
    private static final long serialVersionUID = 1L;

    BadFileException(String message) {
        super(message);
    }
}
