package org.jobshop.engine.mix;

/** No mix meets the demands. The message is for the planner: it names what clashes, and by how much. */
public final class NoMixException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoMixException(String message) {
        super(message);
    }
}
