package org.jobshop.engine.classic;

import org.jobshop.engine.timing.Board;
import org.jobshop.engine.timing.Option;
import org.jobshop.engine.timing.Task;

/**
 * The apparent tardiness cost of Vepsalainen and Morton (1987): weight ÷ time × exp(−slack ÷ (lookahead × mean time)).
 * It is ranked by its logarithm, which does not vanish for distant dates.
 */
final class TardinessCost implements Priority {
    // The authors' values for job shops. Each later step is expected to queue for twice its own time.
    private static final double LOOKAHEAD = 3;
    private static final double QUEUEING = 2;

    private final Outlook outlook;
    private final double[] latestStarts;

    TardinessCost(Outlook outlook) {
        this.outlook = outlook;
        latestStarts = outlook.latestStarts(task -> QUEUEING * outlook.span(task));
    }

    @Override
    public double rank(Board board, Task task, Option option, long now) {
        double time = (double) (option.ticks() + board.changeover(task, option));
        double slack = Math.max(0, latestStarts[task.id] - (double) now);
        return Math.log((1 + time) / outlook.weight(task.id)) + slack / (LOOKAHEAD * outlook.meanSpan);
    }
}
