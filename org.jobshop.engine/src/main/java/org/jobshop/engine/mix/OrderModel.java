package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.mix.Sequence.Step;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Route;

/**
 * With the order of the steps fixed, quantities and starts are a linear program. Its variables are those of the mix's
 * model, the steps' starts in the order's sequence, the overrun, and then those of the orders. It is exact where times are
 * fixed. Closed hours are spread evenly over the horizon, and the units of a resource are taken in turn.
 */
final class OrderModel {
    /** An overrun by the whole horizon costs this many times what the lots could be worth. */
    private static final double OVERRUN_PRICE = 100;

    final MixProblem settled;

    private final Sequence sequence;
    private final double ticksPerUnit;
    private final int[][] places;
    private final int firstStart;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> deadlines = new ArrayList<>();
    private final LinearModel.Sense sense;

    OrderModel(MixProblem problem, Sequence sequence) {
        this.sequence = sequence;
        settled = problem.settled(sequence.ways());
        ticksPerUnit = (double) problem.shop.unit().ticks();
        LinearModel sizes = MixModel.of(settled);
        sense = sizes.sense();
        sizes.variables().forEach(each -> variables.add(new Variable("", 0, each.upper(), false, each.objective())));
        rows.addAll(sizes.rows());
        firstStart = variables.size();
        places = new int[sequence.ways().size()][];
        Arrays.setAll(places, lot -> new int[route(lot).operations().size()]);
        for (int place = 0; place < sequence.steps().size(); place++) {
            Step step = sequence.steps().get(place);
            places[step.lot()][step.step()] = place;
            long ready = problem.backlog.ready(sequence.operation(step).first().machine());
            variables.add(new Variable("", (double) ready / ticksPerUnit, Double.POSITIVE_INFINITY, false, 0));
        }
        variables.add(Variable.nonNegative("", false, -settled.sign() * overrunPrice()));
        for (int lot = 0; lot < places.length; lot++) {
            addRoute(lot);
        }
        problem.bill.needed.forEach(
                material -> problem.bill.partOf(material).ifPresent(part -> addComponent(material, part)));
        OrderSteps orders = new OrderSteps(
                problem.backlog,
                sequence.orders().stream().map(Sequence.Booking::step).toList(),
                variables,
                rows);
        orders.addDeadlinesAt(-settled.sign() * overrunPrice());
        Turns turns = new Turns(settled.shop, rows);
        sequence.walk(place -> turns.add(turn(sequence.steps().get(place))), order -> turns.add(orders.turn(order)));
    }

    /** The model for work that is to end by this tick. */
    LinearModel within(double horizon) {
        List<Row> all = new ArrayList<>(rows);
        deadlines.forEach(row ->
                all.set(row, all.get(row).withLimit(all.get(row).limit() + horizon / ticksPerUnit)));
        return new LinearModel("", sense, "", variables, all);
    }

    /** The variable of a place in the sequence. */
    private int start(int place) {
        return firstStart + place;
    }

    private int start(Step step) {
        return start(places[step.lot()][step.step()]);
    }

    private Route route(int lot) {
        return sequence.ways().get(lot).steps();
    }

    private double largest(int lot) {
        return Math.min(
                settled.capacity.largestLot(sequence.ways().get(lot)),
                settled.mostOrInfinite(sequence.ways().get(lot).part()));
    }

    private double overrunPrice() {
        double worth = 0;
        for (int lot = 0; lot < places.length; lot++) {
            worth += Double.isFinite(largest(lot))
                    ? Math.abs(settled.choices.get(lot).worth().doubleValue()) * largest(lot)
                    : 0;
        }
        return OVERRUN_PRICE * (worth > 0 ? worth : 1) * ticksPerUnit / (double) Math.max(1, settled.horizon);
    }

    /** Elapsed units for each tick of a step's work. */
    private double pace(Step step) {
        Operation operation = sequence.operation(step);
        return settled.capacity.slowness(operation, operation.first()) / ticksPerUnit;
    }

    private StepTime time(Step step) {
        return StepTime.of(settled.shop, sequence.ways().get(step.lot()), step.step());
    }

    private Sum end(Step step) {
        StepTime time = time(step);
        double pace = pace(step);
        return new Sum()
                .plus(1, start(step))
                .plus(pace * time.perPiece().doubleValue(), step.lot())
                .plus(pace * (double) time.elapsed());
    }

    /** A step that takes a component has it from stock, or waits for the lots of it that come earlier in the order. */
    private void addComponent(int material, int part) {
        Sum lacking = new Sum();
        List<Step> made = new ArrayList<>();
        int[] stepsSeen = new int[places.length];
        for (Step step : sequence.steps()) {
            BigDecimal taken = Bill.taken(
                    sequence.operation(step), material, () -> StepTime.worked(route(step.lot()), step.step()));
            if (taken.signum() > 0) {
                rows.add(lacking.plus(taken.doubleValue(), step.lot())
                        .atMost(settled.bill.spare(material).doubleValue(), ""));
                made.forEach(last -> rows.add(end(last)
                        .plus((double) sequence.operation(last).waitAfter() / ticksPerUnit)
                        .plus(-1, start(step))
                        .atMost(0, "")));
            }
            if (++stepsSeen[step.lot()] == places[step.lot()].length
                    && sequence.ways().get(step.lot()).part() == part) {
                lacking.plus(-1, step.lot());
                made.add(step);
            }
        }
    }

    private void addRoute(int lot) {
        Route route = route(lot);
        for (Route.Arc arc : route.arcs()) {
            Step from = new Step(lot, arc.from());
            Step to = new Step(lot, arc.to());
            Operation first = sequence.operation(from);
            double wait = (double) first.waitAfter() / ticksPerUnit;
            Alternative next = sequence.operation(to).first();
            // A lot of one or two batches gains little from them.
            if (first.transfer()
                            .filter(batch -> 2 * batch.doubleValue() < largest(lot))
                            .isEmpty()
                    || next.perLot()) {
                rows.add(end(from).plus(wait).plus(-1, start(to)).atMost(0, ""));
                continue;
            }
            // The next step starts with the first batch, and has the last one to do after this one ends.
            double batch = first.transfer().get().doubleValue();
            double lead = time(from).ticks(batch);
            double perPiece = pace(to) * time(to).perPiece().doubleValue();
            rows.add(new Sum()
                    .plus(1, start(from))
                    .plus(pace(from) * lead + wait)
                    .plus(-1, start(to))
                    .atMost(0, ""));
            rows.add(end(from)
                    .plus(wait + perPiece * batch - pace(to) * (double) next.setup())
                    .plus(-perPiece, lot)
                    .plus(-1, start(to))
                    .atMost(0, ""));
        }
        boolean[] last = route.lastSteps();
        for (int step = 0; step < last.length; step++) {
            if (last[step]) {
                deadlines.add(rows.size());
                rows.add(end(new Step(lot, step))
                        .plus((double) route.operations().get(step).waitAfter() / ticksPerUnit)
                        .plus(-1, variables.size() - 1)
                        .atMost(0, ""));
            }
        }
    }

    private Turns.Turn turn(Step step) {
        Operation operation = sequence.operation(step);
        return new Turns.Turn(
                operation,
                operation.first().machine(),
                settled.shop.parts().get(sequence.ways().get(step.lot()).part()).family(),
                start(step),
                () -> end(step),
                pace(step) * (double) operation.first().setup(),
                pace(step),
                false);
    }
}
