package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jobshop.engine.explain.Cause;
import org.jobshop.engine.explain.Closure;
import org.jobshop.engine.explain.Holder;
import org.jobshop.engine.explain.Leg;

/** Adds up legs that a planner would name in one breath: one machine's queues, say, or all closed hours. */
final class Tally {
    /** Legs of one kind, in time order. */
    record Cost(List<Leg> legs, long ticks) {
        static Cost of(List<Leg> legs) {
            long ticks = 0;
            for (Leg leg : legs) {
                ticks += lost(leg);
            }
            return new Cost(legs, ticks);
        }

        Cause cause() {
            return legs.get(0).cause();
        }

        /** Closed hours split into nights, weekends and so on; any other cost as it is. */
        List<Cost> byClosure() {
            if (legs.size() == 1) {
                return List.of(this);
            }
            Map<Optional<Closure>, List<Leg>> split = legs.stream()
                    .collect(Collectors.groupingBy(
                            leg -> leg.cause() instanceof Cause.Closed closed
                                    ? Optional.of(closed.closure())
                                    : Optional.empty(),
                            LinkedHashMap::new,
                            Collectors.toList()));
            return split.values().stream().map(Cost::of).toList();
        }
    }

    private record Kind(Object what, Optional<Holder> holder) {}

    private final Map<Kind, List<Leg>> byKind = new LinkedHashMap<>();
    private long working;

    private Tally() {}

    static Tally of(List<Leg> legs) {
        Tally tally = new Tally();
        for (Leg leg : legs) {
            tally.working += leg.duration() - lost(leg);
            if (lost(leg) > 0) {
                tally.byKind
                        .computeIfAbsent(kindOf(leg.cause()), key -> new ArrayList<>())
                        .add(leg);
            }
        }
        return tally;
    }

    /** The ticks of setup and work. */
    long working() {
        return working;
    }

    /** All else, in the order of first appearance. */
    private List<Cost> costs() {
        return byKind.values().stream().map(Cost::of).toList();
    }

    /** The same, but with each kind of closed time apart. */
    List<Cost> detailed() {
        return costs().stream().flatMap(cost -> cost.byClosure().stream()).toList();
    }

    List<Cost> largest(int most) {
        return costs().stream()
                .sorted(Comparator.comparingLong(Cost::ticks).reversed())
                .limit(most)
                .toList();
    }

    /** The ticks of a leg that are neither setup nor work. */
    static long lost(Leg leg) {
        if (leg.cause() instanceof Cause.LongRun run) {
            return run.paused();
        }
        Cause cause = leg.cause();
        return cause == Cause.Plain.SETUP || cause == Cause.Plain.WORK || cause == Cause.Plain.RECORDED
                ? 0
                : leg.duration();
    }

    private static Kind kindOf(Cause cause) {
        if (cause instanceof Cause.Closed closed && closed.closure() == Closure.BREAKDOWN) {
            return new Kind(Closure.BREAKDOWN, Optional.of(closed.holder()));
        }
        if (cause instanceof Cause.Queue queue) {
            return new Kind(Cause.Queue.class, Optional.of(queue.holder()));
        }
        if (cause instanceof Cause.Gap gap) {
            return new Kind(gap.tooShort(), Optional.of(gap.holder()));
        }
        boolean alike = cause instanceof Cause.Closed
                || cause instanceof Cause.Changeover
                || cause instanceof Cause.EarlierLot
                || cause instanceof Cause.LongRun;
        return new Kind(alike ? cause.getClass() : cause, Optional.empty());
    }
}
