package org.jobshop.engine.classic;

import org.jobshop.engine.timing.Board;
import org.jobshop.engine.timing.Option;
import org.jobshop.engine.timing.Task;

/** Ranks the tasks that wait for a machine. */
@FunctionalInterface
public interface Priority {
    /** The least goes first. */
    double rank(Board board, Task task, Option option, long now);

    /** A task whose predecessors are placed does not compete before this instant. */
    default long heldUntil(Board board, Task task, Option option) {
        return 0;
    }

    /** A task before a pin goes ahead of the rule once it has fewer ticks than this to spare. */
    default double pinAllowance() {
        return Double.POSITIVE_INFINITY;
    }

    /** The most work remaining, less this many times the changeover. */
    static Priority workLeft(Outlook outlook, double reluctance) {
        return (board, task, option, now) ->
                reluctance * (double) board.changeover(task, option) - outlook.workLeft[task.id];
    }

    static Priority of(DispatchRule rule, Outlook outlook) {
        return switch (rule) {
            case FCFS -> (board, task, option, now) -> (double) board.arrival(task, option);
            case SPT -> (board, task, option, now) -> (double) (board.changeover(task, option) + option.ticks());
            case LPT -> (board, task, option, now) -> (double) -option.ticks();
            case MWKR -> workLeft(outlook, 0);
            case EDD -> (board, task, option, now) -> outlook.due[task.id];
            case ATC -> new TardinessCost(outlook);
        };
    }
}
