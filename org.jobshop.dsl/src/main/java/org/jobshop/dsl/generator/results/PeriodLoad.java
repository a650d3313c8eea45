package org.jobshop.dsl.generator.results;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.engine.model.Span;

/**
 * The loads of one week or day, against all its open hours from {@code now} on.
 *
 * @param first its first day
 * @param days 1, or 7 for a week
 * @param loads of the machines, then of the resources and skills, and then of the people
 */
public record PeriodLoad(LocalDate first, int days, List<Load> loads) {
    public static final int MOST_WEEKS = 53;
    private static final int MOST_DAYS = 14;
    private static final int WEEK = 7;

    /** From Monday to Sunday, up to the plan's end or for a year; none without a start. */
    public static List<PeriodLoad> byWeek(ScheduleDetails details) {
        return today(details).stream()
                .flatMap(today -> periods(details, today.with(DayOfWeek.MONDAY), WEEK, MOST_WEEKS))
                .map(monday -> of(details, monday, WEEK))
                .toList();
    }

    /** The days on which a machine is open, for a plan of more than a day and up to two weeks. */
    public static List<PeriodLoad> byDay(ScheduleDetails details) {
        List<LocalDate> days = today(details).stream()
                .flatMap(today -> periods(details, today, 1, MOST_DAYS + 1))
                .toList();
        return days.size() < 2 || days.size() > MOST_DAYS
                ? List.of()
                : days.stream()
                        .map(day -> of(details, day, 1))
                        .filter(day -> day.loads.stream()
                                .limit(details.shop().machines().stream()
                                        .filter(machine -> !machine.traits().supplier())
                                        .count())
                                .anyMatch(load -> load.open() > 0))
                        .toList();
    }

    private static Optional<LocalDate> today(ScheduleDetails details) {
        return details.times()
                .clock()
                .dateOf(details.now())
                .map(now -> now.toLocalDate())
                .filter(any -> details.makespan() > details.now());
    }

    private static Stream<LocalDate> periods(ScheduleDetails details, LocalDate first, int days, int most) {
        return Stream.iterate(first, day -> midnight(details, day) < details.makespan(), day -> day.plusDays(days))
                .limit(most);
    }

    private static PeriodLoad of(ScheduleDetails details, LocalDate first, int days) {
        Span span =
                new Span(Math.max(details.now(), midnight(details, first)), midnight(details, first.plusDays(days)));
        List<Load> loads = new ArrayList<>(Load.ofMachines(details, span));
        loads.addAll(Load.ofResources(details, span));
        loads.addAll(Load.ofPeople(details, span));
        return new PeriodLoad(first, days, loads);
    }

    private static long midnight(ScheduleDetails details, LocalDate day) {
        return details.times().clock().tickOf(day.atStartOfDay());
    }
}
