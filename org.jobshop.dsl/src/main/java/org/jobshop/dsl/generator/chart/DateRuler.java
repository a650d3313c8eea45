package org.jobshop.dsl.generator.chart;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Season;
import org.jobshop.engine.model.Unit;

/**
 * The dates on an axis: days, weeks, months or years, whichever have room for a label, and clock times under days.
 *
 * @param borders where one period ends and the next begins
 * @param periods each at the middle of what the axis shows of it
 * @param fromLeft whether the periods stand at their starts instead, since their labels name only those
 */
public record DateRuler(List<String> borders, List<Axis.Mark> periods, List<Axis.Mark> times, boolean fromLeft) {
    static final long DAY = 24 * Unit.HOURS.ticks();

    private static final int FEW = 4;
    private static final int GAP = 5;
    private static final int FULL_TIME = 44;
    private static final int BARE_HOUR = 15;
    private static final long[] STEP_SECONDS = {
        1, 5, 15, 30, 60, 300, 600, 900, 1800, 3600, 2 * 3600, 3 * 3600, 6 * 3600, 12 * 3600
    };

    /** The label of a period takes the first of the patterns that fits. */
    private record Scale(Period period, LocalDate first, List<String> patterns) {}

    public static DateRuler of(Axis axis, Clock clock) {
        Scale scale = scale(axis, clock.dateOf(axis.from()).orElseThrow().toLocalDate());
        List<DateTimeFormatter> formats =
                scale.patterns().stream().map(TimeText::pattern).toList();
        boolean namesItsStart = scale.period().getYears() > 1 || scale.period().equals(Period.ofWeeks(1));
        List<String> borders = new ArrayList<>();
        List<Axis.Mark> periods = new ArrayList<>();
        for (LocalDate day = scale.first();
                clock.tickOf(day.atStartOfDay()) < axis.end();
                day = day.plus(scale.period())) {
            long from = Math.max(axis.from(), clock.tickOf(day.atStartOfDay()));
            long to = Math.min(axis.end(), clock.tickOf(day.plus(scale.period()).atStartOfDay()));
            if (from > axis.from()) {
                borders.add(axis.at(from));
            }
            LocalDate first = day;
            formats.stream()
                    .map(format -> format.format(first))
                    .filter(label -> label.length() * Labels.LETTER <= axis.narrowPixels(to - from))
                    .findFirst()
                    .filter(label -> !namesItsStart || from - clock.tickOf(first.atStartOfDay()) < DAY)
                    .ifPresent(label ->
                            periods.add(new Axis.Mark(axis.at(namesItsStart ? from : from + (to - from) / 2), label)));
        }
        return new DateRuler(borders, periods, times(axis, clock), namesItsStart);
    }

    /** Few enough for a phone, each with its day: midnights, or round times on a short axis. */
    static List<Axis.Mark> few(Axis axis, Clock clock) {
        TimeText times = new TimeText(clock);
        long least = axis.length() / FEW;
        Optional<Long> step = LongStream.of(STEP_SECONDS)
                .mapToObj(seconds -> seconds * Unit.SECONDS.ticks())
                .filter(ticks -> ticks >= Math.max(least, Unit.MINUTES.ticks()))
                .findFirst();
        if (step.isPresent()) {
            DateTimeFormatter format = TimeText.pattern("EEE HH:mm");
            return roundTimes(axis, clock, step.get()).stream()
                    .filter(tick -> tick > axis.from() + least / 2)
                    .map(tick -> new Axis.Mark(
                            axis.at(tick), format.format(clock.dateOf(tick).orElseThrow())))
                    .toList();
        }
        long days = least / DAY + 1;
        return Stream.iterate(
                        clock.dateOf(axis.from() + least / 2)
                                .orElseThrow()
                                .toLocalDate()
                                .plusDays(1),
                        day -> clock.tickOf(day.atStartOfDay()) <= axis.end(),
                        day -> day.plusDays(days))
                .map(day -> new Axis.Mark(axis.at(clock.tickOf(day.atStartOfDay())), times.day(day)))
                .toList();
    }

    private static Scale scale(Axis axis, LocalDate day) {
        long days = axis.length() / DAY;
        if (days < 28) {
            List<String> patterns = List.of("EEEE d MMM u", "EEE d MMM", "EEE d", "d");
            return new Scale(
                    Period.ofDays(1), day, patterns.subList(days < 3 ? 0 : days < 6 ? 1 : days < 11 ? 2 : 3, 4));
        }
        if (days < 12 * 7) {
            LocalDate monday = day.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
            return new Scale(Period.ofWeeks(1), monday, List.of(days < 7 * 7 ? "EEE d MMM" : "d MMM"));
        }
        if (days < 20 * 30) {
            return new Scale(Period.ofMonths(1), day.withDayOfMonth(1), List.of("MMM u", "MMM"));
        }
        int years = (int) (days / 366 / 8 + 1);
        return new Scale(Period.ofYears(years), day.withDayOfYear(1), List.of("u"));
    }

    private static List<Axis.Mark> times(Axis axis, Clock clock) {
        long hour = Unit.HOURS.ticks();
        long step = LongStream.of(STEP_SECONDS)
                .map(seconds -> seconds * Unit.SECONDS.ticks())
                .filter(ticks -> axis.narrowPixels(ticks) >= room(ticks, axis))
                .findFirst()
                .orElse(0);
        List<Axis.Mark> marks = new ArrayList<>();
        if (step == 0) {
            return marks;
        }
        boolean bare = step >= hour && axis.narrowPixels(step) < FULL_TIME;
        DateTimeFormatter format = TimeText.pattern(bare ? "HH" : step < Unit.MINUTES.ticks() ? "HH:mm:ss" : "HH:mm");
        for (long tick : roundTimes(axis, clock, step)) {
            LocalDateTime time = clock.dateOf(tick).orElseThrow();
            // Among bare hours, the border between two days says midnight well enough.
            if (!bare || time.getHour() != 0) {
                String label = format.format(time);
                marks.add(new Axis.Mark(axis.at(tick), tick == axis.end() && label.equals("00:00") ? "24:00" : label));
            }
        }
        return marks;
    }

    /** Where the clocks show a multiple of the step. A repeated hour has room for its own marks only at fine steps. */
    private static List<Long> roundTimes(Axis axis, Clock clock, long step) {
        List<Long> ticks = new ArrayList<>();
        for (long from = axis.from(); from <= axis.end(); ) {
            long until = Math.min(axis.end() + 1, clock.nextChange(from).orElse(Long.MAX_VALUE));
            long shown = clock.dateOf(from).orElseThrow().getLong(ChronoField.MILLI_OF_DAY);
            for (long tick = from + Math.floorMod(-shown, step); tick < until; tick += step) {
                if (step <= Unit.HOURS.ticks() || !clock.seasonOf(tick).equals(Optional.of(Season.WINTER))) {
                    ticks.add(tick);
                }
            }
            from = until;
        }
        return ticks;
    }

    private static int room(long step, Axis axis) {
        if (step < Unit.MINUTES.ticks()) {
            return FULL_TIME + BARE_HOUR;
        }
        return step >= Unit.HOURS.ticks() && axis.length() > DAY ? BARE_HOUR : FULL_TIME - GAP;
    }
}
