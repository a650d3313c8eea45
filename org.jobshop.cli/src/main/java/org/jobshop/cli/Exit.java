package org.jobshop.cli;

/** Exit statuses. Scripts rely on them. */
final class Exit {
    static final int DONE = 0;
    static final int FAULTY_INPUT = 1;
    static final int WRONG_CALL = 2;
    static final int NO_PLAN = 3;
    static final int INTERRUPTED = 130;

    private Exit() {}
}
