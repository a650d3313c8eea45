package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.timing.Board;
import org.jobshop.engine.timing.TaskModel;

/**
 * Lots without their quantities, and one order of all their steps that gives each machine's.
 *
 * @param ways in the order of their parts
 * @param steps each after its predecessors
 */
record Sequence(List<Way> ways, List<Step> steps) {
    /** Both are indices. */
    record Step(int lot, int step) {}

    /** The order of a schedule of these lots. */
    static Sequence of(MixLots lots, Schedule schedule) {
        List<Way> ways = lots.drafts().stream().map(Draft::way).toList();
        double[][] starts = new double[ways.size()][];
        Arrays.setAll(
                starts, lot -> new double[ways.get(lot).steps().operations().size()]);
        for (Placement placement : schedule.placements()) {
            // A step that takes no time comes before one that starts with it.
            starts[placement.lot()][placement.step()] =
                    (double) placement.start() + (placement.duration() > 0 ? 0.5 : 0);
        }
        return by(ways, step -> starts[step.lot][step.step]);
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
        return new Sequence(ways, steps);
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
        return new Sequence(
                fewer,
                steps.stream()
                        .filter(step -> kept.test(step.lot))
                        .map(step -> new Step(places[step.lot], step.step))
                        .toList());
    }

    /** Times these quantities by the shop's real rules. Empty if a step then fits nowhere. */
    Optional<Fitted> timed(MixProblem problem, List<BigDecimal> quantities) {
        Sequence made = only(lot -> quantities.get(lot).signum() > 0);
        MixLots lots = new MixLots(
                problem.settled(made.ways),
                quantities.stream().filter(pieces -> pieces.signum() > 0).toList());
        Shop shop;
        try {
            shop = MixSchedule.shopOf(lots);
        } catch (RefusedException tooLarge) {
            return Optional.empty();
        }
        if (made.ways.isEmpty()) {
            return Optional.of(new Fitted(made, lots, new Schedule(shop, List.of())));
        }
        TaskModel model = TaskModel.of(shop);
        Board board = new Board(model);
        for (Step step : made.steps) {
            int first =
                    model.firstOf(step.lot, shop.lots().get(step.lot).route().orElseThrow());
            board.place(model.tasks[first + step.step], 0);
        }
        return board.faults() > 0 ? Optional.empty() : Optional.of(new Fitted(made, lots, board.schedule()));
    }
}
