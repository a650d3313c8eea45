package org.jobshop.engine.solver.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.solver.search.Turns;
import org.jobshop.engine.timing.Task;

/**
 * The steps that are on another route, or have moved by the rule of {@link Turns}. Only those that are open today, and
 * that both plans have, count. The shares of a split step are matched by their machines, and the step counts once.
 *
 * @param compared how many steps those are
 */
public record MovedSteps(List<Moved> steps, int compared) {
    /** For a split step, one of the shares that have changed. */
    public record Moved(Placement from, Placement to) {
        private boolean isAtHome() {
            return from.route() == to.route() && from.machine() == to.machine();
        }
    }

    private record Key(int lot, int step) {
        static Key of(Placement at) {
            return new Key(at.lot(), at.step());
        }
    }

    public static MovedSteps between(List<Placement> before, Schedule after) {
        KnownWork known = KnownWork.of(after.shop());
        Map<Key, List<Placement>> old = before.stream().collect(Collectors.groupingBy(Key::of));
        Map<Key, List<Placement>> now = after.placements().stream()
                .filter(to -> !known.state(to.lot(), to.step()).begun() && old.containsKey(Key.of(to)))
                .collect(Collectors.groupingBy(Key::of));
        List<Moved> pairs = now.entrySet().stream()
                .flatMap(step -> paired(old.getOrDefault(step.getKey(), List.of()), step.getValue()).stream())
                .sorted(Comparator.comparing(Moved::from, Placement.IN_TIME))
                .toList();
        // Steps that take no time, or share a load, can share an instant, and are then still in their old order.
        Comparator<Placement> inTime =
                Comparator.comparingLong(Placement::start).thenComparingLong(Placement::end);
        int[] ranks = IntStream.range(0, pairs.size())
                .boxed()
                .sorted(Comparator.comparing(rank -> pairs.get(rank).to(), inTime))
                .mapToInt(Integer::intValue)
                .toArray();
        boolean[] moved = Turns.moved(
                after.shop(),
                IntStream.of(ranks).map(rank -> pairs.get(rank).to().machine()).toArray(),
                IntStream.of(ranks)
                        .map(rank -> pairs.get(rank).isAtHome() ? rank : Task.NONE)
                        .toArray());
        Map<Key, Moved> steps = new HashMap<>();
        IntStream.range(0, ranks.length)
                .filter(at -> moved[at])
                .mapToObj(at -> pairs.get(ranks[at]))
                .forEach(pair -> steps.putIfAbsent(Key.of(pair.to()), pair));
        return new MovedSteps(
                steps.values().stream()
                        .sorted(Comparator.comparing(Moved::to, Placement.IN_TIME))
                        .toList(),
                now.size());
    }

    /** Every share of a step, old or new, with its match. One without a match takes another of those, or else the first. */
    private static List<Moved> paired(List<Placement> old, List<Placement> now) {
        List<Placement> left = new ArrayList<>(old);
        List<Placement> come = new ArrayList<>(now);
        List<Moved> pairs = new ArrayList<>();
        for (Placement to : now) {
            left.stream()
                    .map(from -> new Moved(from, to))
                    .filter(Moved::isAtHome)
                    .findFirst()
                    .ifPresent(pair -> {
                        pairs.add(pair);
                        left.remove(pair.from());
                        come.remove(to);
                    });
        }
        for (int at = 0; at < Math.max(left.size(), come.size()); at++) {
            pairs.add(new Moved(
                    at < left.size() ? left.get(at) : old.get(0), at < come.size() ? come.get(at) : now.get(0)));
        }
        return pairs;
    }
}
