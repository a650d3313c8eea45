package org.jobshop.engine.classic;

import org.jobshop.engine.timing.Board;
import org.jobshop.engine.timing.Option;
import org.jobshop.engine.timing.Task;

/**
 * The apparent tardiness cost of Vepsalainen and Morton (1987): weight ÷ time × exp(−slack ÷ (lookahead × mean time)).
 * It is ranked by its logarithm, which does not vanish for distant dates.
 */
public final class TardinessCost implements Priority {
    private final Outlook outlook;
    private final Tuning tuning;
    private final double[] latestStarts;

    /**
     * The rule's settings.
     *
     * @param queueing the wait expected before each later step, as a multiple of its time
     * @param laterWork the share of the lot's later work that counts as the task's time
     * @param changeover how many times a changeover counts
     */
    public record Tuning(double lookahead, double queueing, double laterWork, double changeover) {}

    public TardinessCost(Outlook outlook, Tuning tuning) {
        this.outlook = outlook;
        this.tuning = tuning;
        latestStarts = outlook.latestStarts(tuning.queueing());
    }

    /** With the authors' values for job shops. */
    static TardinessCost standard(Outlook outlook) {
        return new TardinessCost(outlook, new Tuning(3, 2, 0, 1));
    }

    @Override
    public double rank(Board board, Task task, Option option, long now) {
        double time = (double) option.ticks()
                + tuning.changeover() * (double) board.changeover(task, option)
                + tuning.laterWork() * (outlook.workLeft[task.id] - outlook.work[task.id]);
        double slack = Math.max(0, latestStarts[task.id] - (double) now);
        return StrictMath.log((1 + time) / outlook.weight[task.id]) + slack / (tuning.lookahead() * outlook.meanSpan);
    }
}
