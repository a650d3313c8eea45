package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.Replay;

/**
 * Lots without their quantities, and one order of all their steps that gives each machine's.
 *
 * @param ways in the order of their parts
 * @param steps each after its predecessors
 * @param orders the orders' steps that have not begun, in their turn
 */
record Sequence(List<Way> ways, List<Step> steps, List<Booking> orders) {
    /** Added to its turn, it puts a step behind the one that times its oven's load. */
    static final double AFTER_LEADER = 0.25;

    /** The first two are indices. A step that joins the load before it in an oven has that load wait for it. */
    record Step(int lot, int step, boolean joinsLoad) {
        Step(int lot, int step) {
            this(lot, step, false);
        }
    }

    /**
     * An order's step, as some schedule had it.
     *
     * @param place how many of the mix's steps come before it
     * @param step with the backlog's number for its lot
     */
    record Booking(int place, Placement step) {}

    /** A step that takes no time comes before one that starts with it. */
    static double turn(Placement step) {
        return (double) step.start() + (step.duration() > 0 ? 0.5 : 0);
    }

    /** The order of a schedule of these lots, and of the orders if they follow them in its shop. */
    static Sequence of(MixLots lots, Schedule schedule) {
        List<Way> ways = lots.drafts().stream().map(Draft::way).toList();
        double[][] starts = new double[ways.size()][];
        Arrays.setAll(
                starts, lot -> new double[ways.get(lot).steps().operations().size()]);
        Set<Step> joining = joining(schedule);
        List<Placement> orders = new ArrayList<>();
        for (Placement at : schedule.placements()) {
            if (at.lot() < ways.size()) {
                starts[at.lot()][at.step()] =
                        turn(at) + (joining.contains(new Step(at.lot(), at.step())) ? AFTER_LEADER : 0);
            } else {
                orders.add(at.withLot(at.lot() - ways.size()));
            }
        }
        ToDoubleFunction<Step> key = step -> starts[step.lot][step.step];
        List<Step> steps = by(ways, key).steps.stream()
                .map(step -> new Step(step.lot, step.step, joining.contains(step)))
                .toList();
        return new Sequence(ways, steps, List.of())
                .among(lots.problem().backlog.inTurn(orders, Sequence::turn), key, Sequence::turn);
    }

    private static Set<Step> joining(Schedule schedule) {
        if (!Extent.ofLots(schedule.shop()).uses(Feature.LOADS)) {
            return Set.of();
        }
        Replay replay = Replay.of(schedule);
        return schedule.placements().stream()
                .filter(at -> !replay.leaderOf(at).equals(at))
                .map(at -> new Step(at.lot(), at.step()))
                .collect(Collectors.toSet());
    }

    /** With these steps of the orders, each before the first of the mix's whose key is no less. */
    Sequence among(List<Placement> others, ToDoubleFunction<Step> key, ToDoubleFunction<Placement> otherKey) {
        List<Booking> bookings = new ArrayList<>();
        int place = 0;
        for (Placement other : others) {
            while (place < steps.size() && key.applyAsDouble(steps.get(place)) < otherKey.applyAsDouble(other)) {
                place++;
            }
            bookings.add(new Booking(place, other));
        }
        return new Sequence(ways, steps, bookings);
    }

    /** With these steps of the orders before all of the mix's. */
    Sequence after(List<Placement> others) {
        return among(others, step -> 0, other -> 0);
    }

    /** With the lots of other parts, whose steps come after all else. */
    Sequence then(Sequence more) {
        List<Way> all = Stream.concat(ways.stream(), more.ways.stream())
                .sorted(Comparator.comparingInt(Way::part))
                .toList();
        return new Sequence(
                all, Stream.of(this, more).flatMap(some -> some.stepsAmong(all)).toList(), orders);
    }

    private Stream<Step> stepsAmong(List<Way> all) {
        Set<Integer> parts = ways.stream().map(Way::part).collect(Collectors.toSet());
        int[] places = IntStream.range(0, all.size())
                .filter(lot -> parts.contains(all.get(lot).part()))
                .toArray();
        return steps.stream().map(step -> new Step(places[step.lot], step.step, step.joinsLoad));
    }

    /** Visits all steps in their turn: the mix's by their places, and the orders' by their indices. */
    void walk(IntConsumer ofMix, IntConsumer ofOrders) {
        int order = 0;
        for (int place = 0; place <= steps.size(); place++) {
            while (order < orders.size() && orders.get(order).place == place) {
                ofOrders.accept(order++);
            }
            if (place < steps.size()) {
                ofMix.accept(place);
            }
        }
    }

    /** Of the steps whose predecessors have their places, the one with the least key comes next. */
    static Sequence by(List<Way> ways, ToDoubleFunction<Step> key) {
        PriorityQueue<Step> ready = new PriorityQueue<>(
                Comparator.comparingDouble(key).thenComparingInt(Step::lot).thenComparingInt(Step::step));
        int[][] waiting = new int[ways.size()][];
        for (int lot = 0; lot < ways.size(); lot++) {
            Route route = ways.get(lot).steps();
            waiting[lot] = new int[route.operations().size()];
            for (Route.Arc arc : route.arcs()) {
                waiting[lot][arc.to()]++;
            }
            for (int step = 0; step < waiting[lot].length; step++) {
                if (waiting[lot][step] == 0) {
                    ready.add(new Step(lot, step));
                }
            }
        }
        List<Step> steps = new ArrayList<>();
        while (!ready.isEmpty()) {
            Step next = ready.remove();
            steps.add(next);
            for (Route.Arc arc : ways.get(next.lot).steps().arcs()) {
                if (arc.from() == next.step && --waiting[next.lot][arc.to()] == 0) {
                    ready.add(new Step(next.lot, arc.to()));
                }
            }
        }
        return new Sequence(ways, steps, List.of());
    }

    Operation operation(Step step) {
        return ways.get(step.lot).steps().operations().get(step.step);
    }

    /** The same order of fewer lots. */
    Sequence only(IntPredicate kept) {
        int[] places = new int[ways.size()];
        List<Way> fewer = new ArrayList<>();
        for (int lot = 0; lot < places.length; lot++) {
            places[lot] = fewer.size();
            if (kept.test(lot)) {
                fewer.add(ways.get(lot));
            }
        }
        List<Step> left = new ArrayList<>();
        List<Booking> bookings = new ArrayList<>();
        walk(
                place -> {
                    Step step = steps.get(place);
                    if (kept.test(step.lot)) {
                        left.add(new Step(places[step.lot], step.step, step.joinsLoad));
                    }
                },
                order -> bookings.add(new Booking(left.size(), orders.get(order).step)));
        return new Sequence(fewer, left, bookings);
    }

    /** Times these quantities by the shop's real rules. Empty if a step then fits nowhere, or an order suffers. */
    Optional<Fitted> timed(MixProblem problem, List<BigDecimal> quantities) {
        Sequence made = only(lot -> quantities.get(lot).signum() > 0);
        MixLots lots = new MixLots(
                problem.settled(made.ways),
                quantities.stream().filter(pieces -> pieces.signum() > 0).toList());
        if (made.ways.isEmpty()) {
            return Optional.of(new Fitted(made, lots, problem.backlog.plan));
        }
        Board board;
        try {
            board = new Board(lots, orders.stream().map(Booking::step).toList());
        } catch (RefusedException tooLarge) {
            return Optional.empty();
        }
        made.walk(place -> board.place(made.steps.get(place)), order -> board.place(made.orders.get(order).step));
        return board.schedule().map(schedule -> new Fitted(made, lots, schedule));
    }
}
