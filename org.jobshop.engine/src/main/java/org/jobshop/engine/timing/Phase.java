package org.jobshop.engine.timing;

/** A part of a placement in which one thing goes on. */
public record Phase(Kind kind, long from, long to) {
    public enum Kind {
        /** A done step, or the part of a started one that lies before now. */
        DONE,
        CHANGEOVER,
        SETUP,
        WORK,
        /** The machine or a resource is closed, or the step has no people. */
        PAUSE,
        /** All is open, but the next batch has not arrived, or the lot that it is set up for. */
        STARVED,
        /** After the placement's end, its lot still stands on the machine. */
        BLOCKED,
        /** After the placement's end, and on its machine alone. */
        TEARDOWN
    }
}
