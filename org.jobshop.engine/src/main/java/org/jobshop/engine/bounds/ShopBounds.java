package org.jobshop.engine.bounds;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jobshop.engine.hours.OpenHours;
import org.jobshop.engine.schedule.Durations;
import org.jobshop.engine.schedule.Objective;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.shop.CoreShops;
import org.jobshop.engine.timing.Board;
import org.jobshop.engine.timing.TaskModel;

/**
 * The bounds of any shop on all three objectives. Lateness is bounded by each lot's own, with the shop to itself.
 *
 * @param makespan in ticks; NEVER when it is plain that no plan exists
 * @param completions the earliest of each lot
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ShopBounds(long makespan, long[] completions) {
    public static ShopBounds of(TaskModel model) {
        Board board = new Board(model);
        Relaxation relaxed = new Relaxation(board).compute(0);
        long makespan = Math.max(0, Arrays.stream(relaxed.completions).max().orElse(0));
        if (makespan < OpenHours.NEVER) {
            makespan = Math.max(makespan, new CapacityBound(board, relaxed).makespan());
        }
        if (CoreShops.isCoreButForDueDates(model.shop)) {
            makespan = Math.max(makespan, LowerBounds.makespan(model.graph));
        } else if (CoreShops.hasFixedTimes(model.shop)) {
            makespan = LowerBounds.withSharedLoad(makespan, new Durations(model.graph));
        }
        return new ShopBounds(makespan, relaxed.completions);
    }

    public boolean allowsPlan() {
        return makespan < OpenHours.NEVER;
    }

    public Solution with(Schedule schedule) {
        BigDecimal tardiness = Objective.TARDINESS.valueOf(schedule.shop(), completions);
        return new Solution(schedule, makespan, tardiness, Objective.LATE.valueOf(schedule.shop(), completions));
    }
}
