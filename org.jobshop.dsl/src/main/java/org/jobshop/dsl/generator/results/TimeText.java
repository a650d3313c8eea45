package org.jobshop.dsl.generator.results;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;

/**
 * Times as a planner reads them at a glance: to the minute, unless the shop counts seconds, and with a year only where
 * it is not the start's. Without a start, all are amounts of the shop's unit.
 */
public record TimeText(Clock clock) {
    private static final DateTimeFormatter DAY = pattern("EEE d MMM");
    private static final DateTimeFormatter WEEKDAY = pattern("EEE");
    private static final DateTimeFormatter DAY_AND_YEAR = pattern("EEE d MMM u");
    private static final DateTimeFormatter FULL_DAY = pattern("EEEE uuuu-MM-dd");

    public static TimeText of(Shop shop) {
        return new TimeText(Clock.of(shop));
    }

    public static DateTimeFormatter pattern(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    }

    /** {@code Mon 4 Jan 06:00}. */
    public String instant(long tick) {
        return clock.hasDates() ? day(date(tick).toLocalDate()) + " " + time(tick) : Figures.time(tick, unit());
    }

    /** For an end or a due date, where midnight closes the day before: {@code Fri 8 Jan 24:00}. */
    public String end(long tick) {
        return clock.hasDates() ? day(dayEnded(tick)) + " " + endTime(tick) : instant(tick);
    }

    /** An end beside its start, with only as much of its date as that leaves in doubt. */
    public String endAfter(long start, long end) {
        if (!clock.hasDates()) {
            return instant(end);
        }
        if (end == start) {
            return time(end);
        }
        long days = ChronoUnit.DAYS.between(date(start).toLocalDate(), dayEnded(end));
        if (days >= DayOfWeek.values().length) {
            return end(end);
        }
        return (days == 0 ? "" : WEEKDAY.format(dayEnded(end)) + " ") + endTime(end);
    }

    /** An end in a sentence, with a start: {@code Friday 2027-01-08 at 14:00}. */
    public String spelledOut(long tick) {
        return fullDay(dayEnded(tick)) + " at " + endTime(tick);
    }

    /** {@code Friday 2027-01-08}. */
    public static String fullDay(LocalDate day) {
        return FULL_DAY.format(day);
    }

    /** With dates in hours and minutes, and with seconds only under an hour. */
    public String duration(long ticks) {
        if (!clock.hasDates()) {
            return Figures.time(ticks, unit());
        }
        if (ticks == 0) {
            return "0 min";
        }
        long grain = ticks >= Unit.HOURS.ticks() && unit() != Unit.SECONDS ? Unit.MINUTES.ticks() : 1;
        return clock.duration((ticks + grain / 2) / grain * grain);
    }

    /** Empty text for no time at all, so that a table shows only what is there. */
    public String durationIfAny(long ticks) {
        return ticks > 0 ? duration(ticks) : "";
    }

    /** {@code Mon 4 Jan}. */
    public String day(LocalDate day) {
        return (day.getYear() == date(0).getYear() ? DAY : DAY_AND_YEAR).format(day);
    }

    /** Cut to the minute, as all its times of day are, for a sentence that spells the date out. */
    long shown(long tick) {
        return clock.hasDates() && unit() != Unit.SECONDS ? tick - Math.floorMod(tick, Unit.MINUTES.ticks()) : tick;
    }

    private LocalDate dayEnded(long tick) {
        return date(tick - 1).toLocalDate();
    }

    private String endTime(long tick) {
        return clock.dayEndingAt(tick).isPresent() ? "24:00" : time(tick);
    }

    private String time(long tick) {
        ChronoUnit grain = unit() == Unit.SECONDS ? ChronoUnit.SECONDS : ChronoUnit.MINUTES;
        return date(tick).toLocalTime().truncatedTo(grain) + clock.seasonAfter(tick);
    }

    private LocalDateTime date(long tick) {
        return clock.dateOf(tick).orElseThrow();
    }

    private Unit unit() {
        return clock.timeline().unit();
    }
}
