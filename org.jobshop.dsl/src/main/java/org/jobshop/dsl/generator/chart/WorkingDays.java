package org.jobshop.dsl.generator.chart;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.timing.Phase;

/** Chooses the days that get a chart of their own: the first ones from {@code now} on which there is work. */
final class WorkingDays {
    private static final int MOST_DAYS = 10;
    private static final int DAYS_AHEAD = 21;
    private static final int MOST_BARS = 2_000;
    private static final long HOUR = Unit.HOURS.ticks();

    record Day(LocalDate date, Axis axis) {}

    /** The work of one day; its first and last instant count from midnight. */
    private record Work(long first, long last, int bars) {
        Work and(Work other) {
            return new Work(Math.min(first, other.first), Math.max(last, other.last), bars + other.bars);
        }
    }

    private WorkingDays() {}

    /** Each shows the hours in which it has work. */
    static List<Day> of(ScheduleDetails details) {
        Clock clock = details.times().clock();
        LocalDate today = clock.dateOf(details.now()).orElseThrow().toLocalDate();
        long[] midnights = IntStream.rangeClosed(0, DAYS_AHEAD)
                .mapToLong(day -> clock.tickOf(today.plusDays(day).atStartOfDay()))
                .toArray();
        Map<Integer, Work> days = new TreeMap<>();
        for (Placement placement : details.schedule().placements()) {
            if (details.teardownEnd(placement) > midnights[0]
                    && placement.start() < midnights[DAYS_AHEAD]
                    && !details.isOutside(placement)) {
                List<Phase> phases = new ArrayList<>(details.phases(placement));
                phases.addAll(details.teardownPhases(placement, true));
                workOf(phases, midnights).forEach((day, work) -> days.merge(day, work, Work::and));
            }
        }
        List<Day> chosen = new ArrayList<>();
        int bars = 0;
        for (Map.Entry<Integer, Work> day : days.entrySet()) {
            Work work = day.getValue();
            bars += work.bars() + details.shop().machines().size();
            if (chosen.size() == MOST_DAYS || bars > MOST_BARS) {
                break;
            }
            long begin = midnights[day.getKey()];
            long from = begin + work.first() / HOUR * HOUR;
            long to = begin + (work.last() + HOUR - 1) / HOUR * HOUR;
            chosen.add(new Day(
                    today.plusDays(day.getKey()),
                    new Axis(from, to, details.shop().unit())));
        }
        return chosen;
    }

    private static Map<Integer, Work> workOf(List<Phase> phases, long[] midnights) {
        Map<Integer, Work> days = new TreeMap<>();
        for (Phase phase : phases) {
            if (phase.kind() == Phase.Kind.PAUSE || phase.kind() == Phase.Kind.BLOCKED) {
                continue;
            }
            for (int day = 0; day < DAYS_AHEAD && midnights[day] < phase.to(); day++) {
                long from = Math.max(phase.from(), midnights[day]) - midnights[day];
                long to = Math.min(phase.to(), midnights[day + 1]) - midnights[day];
                if (from < to) {
                    days.merge(day, new Work(from, to, days.containsKey(day) ? 0 : 1), Work::and);
                }
            }
        }
        return days;
    }
}
