package org.jobshop.engine.timing;

/**
 * What one construct adds to the timing of the steps that have it. A rule may only delay: the bounds rely on that. Each
 * method is given a timer that holds the step's times.
 */
interface TimingRule {
    /** The timer's start if the rule allows it, and else the next one worth trying. */
    default long nextStart(Task task, Mode mode, StepTimer timed) {
        return timed.start;
    }

    /** Whether it objects because of the open hours, and so may object in every week to come. */
    default boolean recurs() {
        return false;
    }

    /** From this instant on, its objections are the same in every week. */
    default long settled() {
        return 0;
    }

    /** When the machine can take its next step. */
    default long machineFree(Task task, Mode mode, StepTimer timed) {
        return timed.machineFree;
    }

    /** In ticks, how far the step is from a time that it must keep. */
    default long violation(Task task, StepTimer timed) {
        return 0;
    }

    /** The step has been placed. */
    default void record(Task task, Mode mode, StepTimer timed) {}

    /** The step that was placed last has been taken back. */
    default void undo(Task task) {}
}
