package org.jobshop.engine.verify;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Shop;

/** Counts a supplier's days. One is open if any instant of it is. */
record OpenDays(Shop shop, int supplier, JointHours hours) {
    /** The same time of day, so many open days later, or {@code NEVER}. */
    long after(long from, long days) {
        Clock clock = Clock.of(shop);
        long day = dayOf(from, clock);
        if (shop.machines().get(supplier).availability().equals(Availability.ALWAYS)) {
            day += days;
        } else {
            for (long counted = 0; counted < days; counted++) {
                long opens = hours.nextOpen(at(day + 1, 0, clock));
                if (opens >= ResourceCalendar.NEVER) {
                    return ResourceCalendar.NEVER;
                }
                day = dayOf(opens, clock);
            }
        }
        long timeOfDay = clock.dateOf(from)
                .map(date -> date.getLong(ChronoField.MILLI_OF_DAY))
                .orElseGet(() -> Math.floorMod(from, Alternative.DAY));
        return days == 0 ? from : at(day, timeOfDay, clock);
    }

    private static long dayOf(long tick, Clock clock) {
        return clock.dateOf(tick)
                .map(date -> date.toLocalDate().toEpochDay())
                .orElseGet(() -> Math.floorDiv(tick, Alternative.DAY));
    }

    private static long at(long day, long timeOfDay, Clock clock) {
        return clock.hasDates()
                ? clock.tickOf(LocalDate.ofEpochDay(day).atStartOfDay().plus(timeOfDay, ChronoUnit.MILLIS))
                : day * Alternative.DAY + timeOfDay;
    }
}
