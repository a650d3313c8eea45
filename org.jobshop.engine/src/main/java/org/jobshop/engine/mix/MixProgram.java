package org.jobshop.engine.mix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.mix.Sequence.Step;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Support;

/**
 * The disjunctive integer program of the best mix, for a shop whose times are fixed. It has a lot for each way through
 * each route's machines. An empty lot stands at the beginning, in nobody's way. The orders' steps keep their deadlines.
 */
final class MixProgram {
    private static final int MOST_PAIRS = 500_000;

    private final MixProblem lots;
    private final double horizon;
    private final double origin;
    /** The big M: no step ends later. */
    private final double latest;

    private final double ticksPerUnit;
    private final List<Placement> orderSteps;
    private final OrderSteps orders;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final int[] firstStarts;
    /** For each lot, the variable that says whether it is made; or none where that costs no time. */
    private final List<Optional<Integer>> made = new ArrayList<>();

    /** A step on a machine, with its variable. */
    private record Visit(String name, int start, Supplier<Sum> end) {}

    private MixProgram(MixProblem problem) {
        lots = problem.settled(Ways.all(problem.shop));
        ticksPerUnit = (double) problem.shop.unit().ticks();
        horizon = (double) problem.horizon / ticksPerUnit;
        origin = (double) problem.backlog.origin / ticksPerUnit;
        latest = (double) problem.backlog.lastDeadline() / ticksPerUnit;
        firstStarts = new int[lots.choices.size()];
        for (MixProblem.Choice lot : lots.choices) {
            names.add(lot.name() + Ways.chosenMachines(problem.shop, lot.way()));
            variables.add(new Variable(
                    names.get(names.size() - 1),
                    0,
                    largest(lot),
                    problem.request.whole(),
                    lot.worth().doubleValue()));
        }
        Map<Integer, List<Step>> byMachine = new TreeMap<>();
        for (int lot = 0; lot < firstStarts.length; lot++) {
            addLot(lot, byMachine);
        }
        orderSteps = problem.backlog.steps();
        orders = new OrderSteps(problem.backlog, orderSteps, variables, rows);
        orders.addDeadlines();
        byMachine.forEach(this::addMachine);
        for (int part = 0; part < problem.shop.parts().size(); part++) {
            rows.addAll(MixModel.demands(lots, part, Map.of()));
        }
    }

    /** Refuses by name what it does not model. */
    static MixProgram of(MixProblem problem) {
        new Support(
                        "The integer program of the best mix",
                        HorizonCapacity.FIXED_TIMES,
                        "Export another model, or run: jobshop mix")
                .require(Extent.ofParts(problem.backlog.shop));
        if (problem.backlog.hasChoices()) {
            throw new RefusedException(
                    "The integer program of the best mix cannot handle orders with a choice of routes"
                            + " or machines. Export another model, or run: jobshop mix");
        }
        if (!(Ways.pairs(problem.backlog) <= MOST_PAIRS)) {
            throw new RefusedException("The integer program of the best mix would have more than " + MOST_PAIRS
                    + " pairs of steps that share a machine. Leave out parts or alternatives, or run: jobshop mix");
        }
        return new MixProgram(problem);
    }

    LinearModel model() {
        return MixModel.with(lots, variables, rows);
    }

    /** The order of a solution's steps. */
    Sequence sequence(List<Double> values) {
        List<Way> ways = lots.choices.stream().map(MixProblem.Choice::way).toList();
        // Middles keep their order where a solver's tolerance lets two steps overlap by a trifle.
        ToDoubleFunction<Step> middle =
                step -> values.get(start(step)) + time(step).ticks(values.get(step.lot())) / ticksPerUnit / 2;
        ToDoubleFunction<Placement> ofOrder = step ->
                values.get(orders.start(orderSteps.indexOf(step))) + (double) step.duration() / ticksPerUnit / 2;
        return Sequence.by(ways, middle).among(lots.backlog.inTurn(orderSteps, ofOrder), middle, ofOrder);
    }

    private double largest(MixProblem.Choice lot) {
        double most = lots.mostOrInfinite(lot.part());
        double largest = Math.min(most, lots.capacity.largestToFinish(lot.way()));
        // A lot without limit takes no time and earns nothing, so it need not exceed what is required.
        return Double.isFinite(largest) ? largest : lots.least(lot.part()).doubleValue();
    }

    private Operation operation(Step step) {
        return lots.choices.get(step.lot()).way().steps().operations().get(step.step());
    }

    private StepTime time(Step step) {
        return StepTime.of(lots.shop, lots.choices.get(step.lot()).way(), step.step());
    }

    private int start(Step step) {
        return firstStarts[step.lot()] + step.step();
    }

    private String name(Step step) {
        return names.get(step.lot()) + " " + (step.step() + 1);
    }

    private Sum plusTime(Sum sum, Step step, long wait) {
        StepTime time = time(step);
        made.get(step.lot()).ifPresent(flag -> sum.plus((double) (time.once() + wait) / ticksPerUnit, flag));
        return sum.plus(time.perPiece().doubleValue() / ticksPerUnit, step.lot());
    }

    private Sum end(Step step, long wait) {
        return plusTime(new Sum().plus(1, start(step)), step, wait);
    }

    private int binary(String name) {
        variables.add(new Variable(name, 0, 1, true, 0));
        return variables.size() - 1;
    }

    private void addLot(int lot, Map<Integer, List<Step>> byMachine) {
        Route route = lots.choices.get(lot).way().steps();
        boolean once = !Ways.isProportional(lots.shop, lots.choices.get(lot).way());
        made.add(once ? Optional.of(binary("makes " + names.get(lot))) : Optional.empty());
        made.get(lot)
                .ifPresent(flag -> rows.add(new Sum()
                        .plus(1, lot)
                        .plus(-variables.get(lot).upper(), flag)
                        .atMost(0, "lot " + names.get(lot))));
        firstStarts[lot] = variables.size();
        boolean[] last = route.lastSteps();
        for (int index = 0; index < last.length; index++) {
            Step step = new Step(lot, index);
            variables.add(new Variable("start " + name(step), origin, horizon, false, 0));
            byMachine
                    .computeIfAbsent(operation(step).first().machine(), machine -> new ArrayList<>())
                    .add(step);
            if (last[index]) {
                rows.add(end(step, operation(step).waitAfter()).atMost(horizon, "horizon " + name(step)));
            }
        }
        for (Route.Arc arc : route.arcs()) {
            Step from = new Step(lot, arc.from());
            rows.add(end(from, operation(from).waitAfter())
                    .plus(-1, start(new Step(lot, arc.to())))
                    .atMost(0, "route " + name(from) + " " + (arc.to() + 1)));
        }
    }

    private void addMachine(int machine, List<Step> steps) {
        Sum load = new Sum();
        steps.forEach(step -> plusTime(load, step, 0));
        TimeLimit limit = lots.limits.get(machine);
        rows.add(load.atMost(lots.inUnit(limit.ticks()), "machine " + limit.owner()));
        List<Visit> visits = new ArrayList<>();
        steps.forEach(step -> visits.add(new Visit(name(step), start(step), () -> end(step, 0))));
        addBegunWork(machine, visits);
        IntStream.range(0, orderSteps.size())
                .filter(index -> orderSteps.get(index).machine() == machine)
                .forEach(index ->
                        visits.add(new Visit(orders.name(index), orders.start(index), () -> orders.end(index))));
        for (int one = 0; one < visits.size(); one++) {
            for (Visit second : visits.subList(one + 1, visits.size())) {
                addPair(visits.get(one), second);
            }
        }
    }

    /** It is a step like any other, and no bound on their starts, so that an empty lot can stand before it. */
    private void addBegunWork(int machine, List<Visit> visits) {
        double free = (double) lots.backlog.facts.machineFree(machine) / ticksPerUnit;
        if (free > origin) {
            String name = "begun on " + lots.shop.machines().get(machine).name();
            visits.add(new Visit(name, variables.size(), () -> new Sum().plus(free)));
            variables.add(new Variable("start " + name, origin, origin, false, 0));
        }
    }

    private void addPair(Visit first, Visit second) {
        String pair = first.name + " before " + second.name;
        int before = binary("is " + pair);
        rows.add(first.end.get().plus(-1, second.start).plus(latest, before).atMost(latest, pair));
        rows.add(second.end.get().plus(-1, first.start).plus(-latest, before).atMost(0, "not " + pair));
    }
}
