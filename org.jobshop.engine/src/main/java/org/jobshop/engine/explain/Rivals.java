package org.jobshop.engine.explain;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.StepState;

/** Finds the more pressing lots among those that a chain queued behind. */
final class Rivals {
    private static final int MOST_SERVED = 64;

    private final Floor floor;
    private final long[] completions;
    private final Map<Integer, Set<Integer>> followers = new HashMap<>();
    private final Map<Integer, List<Integer>> served = new HashMap<>();

    Rivals(Schedule schedule, Floor floor) {
        this.floor = floor;
        completions = schedule.completions();
        for (LotArc arc : floor.shop.lotArcs()) {
            followers
                    .computeIfAbsent(arc.from().lot(), key -> new LinkedHashSet<>())
                    .add(arc.to().lot());
        }
    }

    /** The one that cost most time, and of equals the heaviest. */
    Optional<GaveWay> costliest(Chain chain) {
        return chain.stages().stream()
                .flatMap(stage -> stage.before().stream().flatMap(leg -> ahead(leg, stage.step())))
                // No lot is a rival that itself waits for this one.
                .filter(way ->
                        outranks(way, chain.lot()) && !servedBy(chain.lot()).contains(way.heavier()))
                .max(Comparator.comparingLong(GaveWay::ticks).thenComparing(way -> weight(way.heavier())));
    }

    /** Only another deadline outranks one that is missed. */
    private boolean outranks(GaveWay way, int lot) {
        return way.firm()
                || (weight(way.heavier()).compareTo(weight(lot)) > 0
                        && completions[lot]
                                <= floor.shop.lots().get(lot).deadline().orElse(NEVER));
    }

    private Stream<GaveWay> ahead(Leg leg, Placement step) {
        if (leg.cause() instanceof Cause.Queue queue) {
            return floor
                    .occupancy(Need.whole(queue.holder()))
                    .firstHolders(leg.from(), leg.to(), Integer.MAX_VALUE)
                    .stream()
                    .flatMap(ahead -> pressed(
                            step,
                            queue.holder(),
                            ahead,
                            Math.min(leg.to(), ahead.end()) - Math.max(leg.from(), ahead.start())));
        }
        return leg.cause() instanceof Cause.Gap gap
                ? pressed(step, gap.holder(), gap.next(), leg.duration())
                : Stream.empty();
    }

    /** The lots that the step ahead serves and that cannot wait. Begun or pinned work is no choice of the plan's. */
    private Stream<GaveWay> pressed(Placement step, Holder holder, Placement ahead, long ticks) {
        return servedBy(ahead.lot()).stream()
                .filter(lot -> floor.replay.step(ahead).state() instanceof StepState.Open)
                .flatMap(lot -> Stream.of(true, false)
                        .filter(firm -> cannotWait(lot, firm, step, holder))
                        .limit(1)
                        .map(firm -> new GaveWay(holder, ahead, lot, firm, ticks)));
    }

    /** Whether its slack to its deadline, or else its due date, is less than the step takes, in the holder's open hours. */
    private boolean cannotWait(int lot, boolean firm, Placement step, Holder holder) {
        Lot order = floor.shop.lots().get(lot);
        OptionalLong due = firm ? order.deadline() : order.due();
        return due.isPresent()
                && (due.getAsLong() <= completions[lot]
                        || open(holder, completions[lot], due.getAsLong()) < open(holder, step.start(), step.end()));
    }

    private long open(Holder holder, long from, long to) {
        return floor.closedTimes.actual(Need.whole(holder)).between(from, to);
    }

    /** The lot, and the nearest of those that wait for it. */
    private List<Integer> servedBy(int lot) {
        return served.computeIfAbsent(lot, key -> {
            List<Integer> lots = new ArrayList<>(List.of(lot));
            for (int next = 0; next < lots.size(); next++) {
                followers.getOrDefault(lots.get(next), Set.of()).stream()
                        .filter(follower -> !lots.contains(follower))
                        .limit(MOST_SERVED - (long) lots.size())
                        .toList()
                        .forEach(lots::add);
            }
            return lots;
        });
    }

    private BigDecimal weight(int lot) {
        return floor.shop.lots().get(lot).weight();
    }
}
