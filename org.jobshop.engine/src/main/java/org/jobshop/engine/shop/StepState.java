package org.jobshop.engine.shop;

import java.math.BigDecimal;
import java.util.OptionalInt;

/** Where one step of a lot stands, from what is stated about it and what that implies. */
public sealed interface StepState {
    @SuppressWarnings("ClassInitializationDeadlock") // Only this constant ever makes an Open.
    StepState OPEN = new Open();

    /** Whether the step is a fact, which no scheduler moves. */
    default boolean begun() {
        return !(this instanceof Open || this instanceof Pinned);
    }

    /** The scheduler places it. */
    record Open() implements StepState {}

    record Pinned(int machine, long start) implements StepState {}

    /** Done at a time that nobody gave, so it has no placement. */
    record Finished(OptionalInt machine) implements StepState {}

    /** Without {@code machineKnown}, the machine is only the first of several alternatives. */
    record Done(int machine, Span when, boolean machineKnown) implements StepState {}

    /**
     * Holds its machine from {@code start}, and works on from {@code from} with {@code piecesDone} behind it.
     *
     * @param setsUp whether changeover and setup still lie ahead at {@code from}
     * @param implied whether only a started successor tells of it; the pieces that are done have then arrived
     */
    record Running(int machine, long start, long from, BigDecimal piecesDone, boolean setsUp, boolean implied)
            implements StepState {}
}
