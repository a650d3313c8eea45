package org.jobshop.dsl.limitfile;

/** A limit model that cannot be used. The message names the place, the cause and the fix. */
public final class BadModelException extends Exception {
    private static final long serialVersionUID = 1L;

    BadModelException(String message) {
        super(message);
    }

    static BadModelException damaged(String how) {
        return new BadModelException(
                "The model is damaged: " + how + ". Restore it from a copy, or make it again with jobshop calibrate.");
    }
}
