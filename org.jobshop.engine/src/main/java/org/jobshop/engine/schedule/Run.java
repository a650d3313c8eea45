package org.jobshop.engine.schedule;

/**
 * What every scheduler is given beside the shop. A run also ends when its schedule meets the lower bound.
 *
 * @param threads the most to use; a run that is stopped by work gives the same result on any number
 */
public record Run(long seed, StopRule stop, int threads, Progress progress) {
    public static final long DEFAULT_SEED = 1;

    /** The default seed and effort, on all cores. */
    public static Run standard() {
        return new Run(DEFAULT_SEED, StopRule.effort(1), Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    public Run withSeed(long other) {
        return new Run(other, stop, threads, progress);
    }

    public Run withStop(StopRule other) {
        return new Run(seed, other, threads, progress);
    }

    public Run withThreads(int other) {
        return new Run(seed, stop, other, progress);
    }

    public Run withProgress(Progress other) {
        return new Run(seed, stop, threads, other);
    }
}
