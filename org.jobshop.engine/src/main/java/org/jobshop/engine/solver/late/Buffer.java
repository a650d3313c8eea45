package org.jobshop.engine.solver.late;

import java.util.stream.IntStream;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.timing.RightShift;
import org.jobshop.engine.timing.calendar.OpenDays;
import org.jobshop.engine.timing.calendar.ShopHours;

/**
 * How long before its due date an order should be complete.
 *
 * @param ticks of elapsed time
 * @param days on which any machine is open
 */
public record Buffer(long ticks, int days) {
    /** Starts the steps as late as the buffer allows, in the same order. No order's lateness grows. */
    public Solution applyTo(Solution early) {
        return new Solution(
                RightShift.of(early.schedule(), limits(early.schedule())),
                early.lowerBound(),
                early.tardinessBound(),
                early.lateBound());
    }

    /** By lot: the later of its completion and its due date less the buffer, but not past a deadline that it meets. */
    private long[] limits(Schedule schedule) {
        Shop shop = schedule.shop();
        ShopHours hours = ShopHours.of(shop);
        OpenDays open = new OpenDays(
                IntStream.range(0, shop.machines().size())
                        .filter(machine ->
                                !shop.machines().get(machine).traits().supplier())
                        .mapToObj(hours::machine)
                        .toList(),
                shop.timeline());
        long[] limits = schedule.completions();
        for (int index = 0; index < limits.length; index++) {
            Lot lot = shop.lots().get(index);
            long wanted =
                    lot.due().isEmpty() ? limits[index] : open.before(lot.due().getAsLong(), days) - ticks;
            limits[index] =
                    Math.max(limits[index], Math.min(wanted, lot.deadline().orElse(wanted)));
        }
        return limits;
    }
}
