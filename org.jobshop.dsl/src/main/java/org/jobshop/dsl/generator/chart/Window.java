package org.jobshop.dsl.generator.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.Phase;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * The time that one chart shows, and how finely. The more rows, the coarser, so that the count of shapes grows with the
 * steps but not with the span or the batches.
 *
 * @param grain ticks that are worth a shape of their own
 */
record Window(Axis axis, long grain) {
    private static final int MOST_GRAINS_IN_ROW = 1500;
    private static final int MOST_GRAINS = 30_000;

    static Window of(Axis axis, int rows) {
        int grains = Math.max(1, Math.min(MOST_GRAINS_IN_ROW, MOST_GRAINS / Math.max(1, rows)));
        return new Window(axis, Math.max(1, axis.length() / grains));
    }

    /** Whether nights and weekends are wide enough to be seen. */
    boolean showsShifts() {
        return axis.length() <= ScheduleDetails.LONGEST_WITH_PAUSES;
    }

    boolean shows(long from, long to) {
        return from == to ? from >= axis.from() && to <= axis.end() : to > axis.from() && from < axis.end();
    }

    /** Cut to the window. */
    Gantt.Piece piece(Symbol symbol, long from, long to) {
        long left = Math.max(from, axis.from());
        long right = Math.min(to, axis.end());
        return new Gantt.Piece(symbol, axis.at(left), right == left ? "2" : axis.width(right - left));
    }

    /** Closed hours, and downtime over them. */
    List<Gantt.Piece> shading(Availability availability, OpenHours hours) {
        List<Gantt.Piece> pieces = new ArrayList<>();
        if (availability.calendar().isPresent() && showsShifts()) {
            closed(hours).forEach(span -> pieces.add(piece(Symbol.CLOSED, span.from(), span.to())));
        }
        long drawn = axis.from();
        for (Span down : availability.downtime().stream()
                .sorted(Comparator.comparingLong(Span::from))
                .toList()) {
            if (down.to() > Math.max(drawn, down.from()) && down.from() < axis.end()) {
                long from = Math.max(drawn, down.from());
                drawn = Math.max(down.to(), from + Math.min(grain, axis.length() / MOST_GRAINS_IN_ROW));
                pieces.add(piece(Symbol.DOWN, from, drawn));
            }
        }
        return pieces;
    }

    /** Those that are wide enough to be seen. */
    List<Span> closed(OpenHours hours) {
        List<Span> closed = new ArrayList<>();
        long from = axis.from();
        for (Span open : hours.stretches(axis.from(), axis.end())) {
            closed.add(new Span(from, open.from()));
            from = open.to();
        }
        closed.add(new Span(from, axis.end()));
        closed.removeIf(span -> span.to() - span.from() <= grain / 2);
        return closed;
    }

    /** The phases within the window and between two instants. A run of short ones counts as the kind that fills most of it. */
    List<Phase> visible(List<Phase> phases, long since, long until) {
        List<Phase> merged = new ArrayList<>();
        List<Phase> run = new ArrayList<>();
        for (Phase whole : phases) {
            long from = Math.max(Math.max(whole.from(), since), axis.from());
            long to = Math.min(Math.min(whole.to(), until), axis.end());
            if (to > from) {
                if (to - from >= grain) {
                    flush(run, merged);
                }
                run.add(new Phase(whole.kind(), from, to));
                if (to - run.get(0).from() >= grain) {
                    flush(run, merged);
                }
            }
        }
        flush(run, merged);
        return merged;
    }

    private static void flush(List<Phase> run, List<Phase> merged) {
        if (run.isEmpty()) {
            return;
        }
        Map<Phase.Kind, Long> ticks = new EnumMap<>(Phase.Kind.class);
        Phase.Kind most = run.get(0).kind();
        for (Phase phase : run) {
            long sum = ticks.merge(phase.kind(), phase.to() - phase.from(), Long::sum);
            most = sum > ticks.getOrDefault(most, 0L) ? phase.kind() : most;
        }
        boolean continues = !merged.isEmpty() && merged.get(merged.size() - 1).kind() == most;
        long from = (continues ? merged.remove(merged.size() - 1) : run.get(0)).from();
        merged.add(new Phase(most, from, run.get(run.size() - 1).to()));
        run.clear();
    }
}
