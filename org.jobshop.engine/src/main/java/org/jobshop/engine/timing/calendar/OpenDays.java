package org.jobshop.engine.timing.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Timeline;

/** The calendar days on which some hours are open at all. Without a start date, days count from time 0. */
public final class OpenDays implements WorkingTime {
    private final List<OpenHours> hours;
    private final Clock clock;

    /** A day is open if any of these hours are. */
    public OpenDays(List<OpenHours> hours, Timeline timeline) {
        this.hours = List.copyOf(hours);
        clock = new Clock(new Timeline(
                timeline.unit(),
                timeline.start().or(() -> Optional.of(LocalDate.EPOCH.atStartOfDay(ZoneOffset.UTC))),
                timeline.now(),
                timeline.horizon()));
    }

    /** The same time of day, as many open days later as {@code work} has of 24 hours, to the nearest. */
    @Override
    public long after(long tick, long work) {
        if (tick >= OpenHours.NEVER) {
            return OpenHours.NEVER;
        }
        LocalDateTime from = clock.dateOf(tick).orElseThrow();
        LocalDate day = from.toLocalDate();
        long days = (work + Alternative.DAY / 2) / Alternative.DAY;
        for (long left = days; left > 0; left--) {
            long open = nextOpen(day.plusDays(1));
            if (open >= OpenHours.NEVER) {
                return OpenHours.NEVER;
            }
            day = clock.dateOf(open).orElseThrow().toLocalDate();
        }
        return days == 0 ? tick : clock.tickOf(day.atTime(from.toLocalTime()));
    }

    /** The same time of day so many open days earlier; time 0 if there are not that many since then. */
    public long before(long tick, int days) {
        LocalDateTime at = clock.dateOf(tick).orElseThrow();
        for (int left = days; left > 0; ) {
            at = at.minusDays(1);
            long nextDay = clock.tickOf(at.toLocalDate().plusDays(1).atStartOfDay());
            if (nextDay <= 0) {
                return 0;
            }
            left -= nextOpen(at.toLocalDate()) < nextDay ? 1 : 0;
        }
        return days == 0 ? tick : clock.tickOf(at);
    }

    private long nextOpen(LocalDate day) {
        long midnight = clock.tickOf(day.atStartOfDay());
        long open = OpenHours.NEVER;
        for (OpenHours each : hours) {
            open = Math.min(open, each.nextOpen(midnight));
        }
        return open;
    }
}
