package org.jobshop.engine.lp;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Counts the tableau cells that one solve updates, a measure of work that does not depend on the clock. */
final class WorkMeter {
    // A moment's work goes unchecked, so that a small model has its answer however early the run is stopped.
    private static final long UNCHECKED_CELLS = 10_000_000;

    private final BooleanSupplier stop;
    private long cells;

    WorkMeter(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** Throws a {@link CancellationException} when the solve is to stop. */
    void add(long updated) {
        cells += updated;
        if (cells > UNCHECKED_CELLS && stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    long cells() {
        return cells;
    }
}
