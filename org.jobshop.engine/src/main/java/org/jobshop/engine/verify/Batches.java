package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.StepState;

/** The transfer batches that leave a step, and when each reaches the successors. */
final class Batches {
    private final BigDecimal size;
    private final Handling handling;
    private final long[] arrivals;

    Batches(Operation operation, BigDecimal quantity) {
        size = operation.transfer().orElseThrow();
        handling = operation.handling();
        arrivals = new long[quantity.divide(size, 0, RoundingMode.CEILING).intValueExact()];
    }

    /** Those of a step that was done at an unknown time. */
    static Batches after(StepState.Wait wait, Operation operation, BigDecimal quantity) {
        Batches batches = new Batches(operation, quantity);
        Arrays.fill(batches.arrivals, wait.until());
        if (wait.firstBatchArrived()) {
            batches.arrives(0, -ResourceCalendar.NEVER);
        }
        return batches;
    }

    /** Whether the lot leaves this step in more than one batch. */
    static boolean split(Operation operation, BigDecimal quantity) {
        return operation.transfer().filter(size -> size.compareTo(quantity) < 0).isPresent();
    }

    int count() {
        return arrivals.length;
    }

    long arrival(int batch) {
        return arrivals[batch];
    }

    void arrives(int batch, long tick) {
        arrivals[batch] = tick;
    }

    /** The pieces in the batches before this one. */
    BigDecimal piecesBefore(int batch) {
        return size.multiply(BigDecimal.valueOf(batch));
    }

    /** The good pieces that the batches before this one bring to a step that works so many. */
    BigDecimal goodBefore(int batch, BigDecimal needed) {
        if (batch == count()) {
            return needed;
        }
        BigDecimal worked = piecesBefore(batch);
        return needed.min(
                handling.scraps() ? worked.multiply(handling.goodShare()).setScale(0, RoundingMode.FLOOR) : worked);
    }

    long first() {
        return arrivals[0];
    }

    long last() {
        return arrivals[arrivals.length - 1];
    }
}
