package org.jobshop.engine.mix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.mix.flow.FlowBound;
import org.jobshop.engine.mix.flow.Line;
import org.jobshop.engine.mix.flow.Periods;
import org.jobshop.engine.mix.flow.Stage;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Pool;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * States a mix for profit to a {@link FlowBound}. Its owners are the cells and then the pools. A cell is a set of machines
 * that some step may choose from, and has the work of every step that has no machine outside it.
 */
final class Flows {
    // With more owners, or more of them times the routes, the LPs take too long.
    private static final int MOST_OWNERS = 60;
    private static final int MOST_PAIRS = 3000;

    private final MixProblem problem;
    private final Backlog backlog;
    private final Shop shop;
    private final List<Set<Integer>> cells;
    private final List<Pool> pools;

    /** A step's least ticks on one machine. */
    private record Time(int machine, double once, double perPiece) {}

    private Flows(MixProblem problem) {
        this.problem = problem;
        backlog = problem.backlog;
        shop = backlog.shop;
        pools = problem.capacity.pools;
        cells = shop.parts().stream()
                .flatMap(part -> part.routes().stream())
                .flatMap(route -> route.operations().stream())
                .map(Flows::machinesOf)
                .distinct()
                .filter(cell -> cell.stream()
                        .noneMatch(
                                machine -> shop.machines().get(machine).traits().supplier()))
                .toList();
    }

    /**
     * No mix that fits earns more. Infinite if nothing limits some route's lots, or there are too many cells.
     *
     * @param largest bounds the lots of the choices that are routes
     * @param duals of the plain LP, which give the first prices
     */
    static double bound(MixProblem problem, double[] largest, List<Double> duals, BooleanSupplier stop) {
        Flows flows = new Flows(problem);
        List<Line> lines = problem.routes.stream()
                .map(choice -> flows.line(problem.choices.get(choice).way(), largest[choice]))
                .filter(line -> line.profit() > 0 && line.largest() > 0)
                .toList();
        int owners = flows.cells.size() + flows.pools.size();
        boolean suits = !duals.isEmpty()
                && !lines.isEmpty()
                && !flows.cells.isEmpty()
                && owners <= Math.min(MOST_OWNERS, MOST_PAIRS / lines.size())
                && lines.stream().allMatch(line -> Double.isFinite(line.largest()));
        return suits
                ? new FlowBound(flows.periods(), lines).solve(flows.prices(duals), Solvers::quick, stop)
                : Double.POSITIVE_INFINITY;
    }

    /** Each machine's price goes to the smallest cell that it is in. */
    private double[] prices(List<Double> duals) {
        double tick = 1.0 / (double) shop.unit().ticks();
        int machines = shop.machines().size();
        double[] prices = new double[cells.size() + pools.size()];
        double[] left = IntStream.range(0, machines)
                .mapToDouble(machine -> tick * Math.abs(duals.get(machine)))
                .toArray();
        for (Set<Integer> cell : cells.stream()
                .sorted(Comparator.comparingInt(each -> -each.size()))
                .toList()) {
            double price =
                    cell.stream().mapToDouble(machine -> left[machine]).min().orElseThrow();
            cell.forEach(machine -> left[machine] -= price);
            prices[cells.indexOf(cell)] = price;
        }
        IntStream.range(0, pools.size())
                .forEach(pool -> prices[cells.size() + pool] = tick * Math.abs(duals.get(machines + pool)));
        return prices;
    }

    private static Set<Integer> machinesOf(Operation step) {
        return step.alternatives().stream().map(Alternative::machine).collect(Collectors.toSet());
    }

    private Periods periods() {
        OpenHours[] hours = backlog.model.machineHours;
        List<Periods.Owner> owners = new ArrayList<>();
        for (Set<Integer> cell : cells) {
            owners.add((from, to) -> cell.stream()
                    .mapToDouble(machine -> (double) hours[machine].between(Math.max(from, backlog.ready(machine)), to))
                    .sum());
        }
        pools.forEach(pool ->
                owners.add((from, to) -> problem.capacity.openOf(pool, from, to).doubleValue()));
        List<OpenHours> byLength = cells.stream()
                .flatMap(Set::stream)
                .distinct()
                .sorted()
                .map(machine -> hours[machine])
                .sorted(Comparator.comparingLong(each -> each.between(backlog.origin, backlog.horizon)))
                .toList();
        // Those of most machines: a furnace that never closes does not make the weekend matter.
        Periods periods = new Periods(byLength.get(byLength.size() * 2 / 3), backlog.origin, backlog.horizon, owners);
        IntStream.range(0, shop.lots().size())
                .filter(lot -> shop.routesOf(lot).size() == 1)
                .forEach(lot -> book(lot, periods));
        return periods;
    }

    private void book(int lot, Periods periods) {
        TaskModel model = backlog.model;
        int number = shop.routesOf(lot).get(0);
        Route route = shop.route(lot, number);
        IntFunction<Task> task = step -> model.tasks[model.firstOf(lot, number) + step];
        List<Integer> open = inOrder(route).stream()
                .filter(step -> !task.apply(step).state.begun())
                .toList();
        periods.book(
                stages(route, open, step -> {
                    double ticks = (double) SoldHours.leastOnMachine(model, task.apply(step));
                    return route.operations().get(step).alternatives().stream()
                            .map(on -> new Time(on.machine(), ticks, 0))
                            .toList();
                }),
                open.stream().mapToLong(step -> task.apply(step).earliest).toArray(),
                backlog.deadline(lot));
    }

    private Line line(Way way, double largest) {
        Route route = way.steps();

        return new Line(
                stages(
                        route,
                        inOrder(route),
                        step -> route.operations().get(step).alternatives().stream()
                                .map(on -> {
                                    StepTime time = StepTime.of(problem.shop, way, step, on);
                                    return new Time(
                                            on.machine(),
                                            (double) time.once(),
                                            time.perPiece().doubleValue());
                                })
                                .toList()),
                route.profit().doubleValue(),
                Math.min(largest, problem.mostOrInfinite(way.part())),
                Ways.count(route),
                problem.mostOrInfinite(way.part()));
    }

    private static List<Integer> inOrder(Route route) {
        List<Integer> order = new ArrayList<>(StepOrder.of(route).backwards());
        Collections.reverse(order);
        return order;
    }

    private List<Stage> stages(Route route, List<Integer> order, IntFunction<List<Time>> times) {
        List<Stage> stages = new ArrayList<>();
        int before = Task.NONE;
        for (int index : order) {
            Operation step = route.operations().get(index);
            List<Time> own = times.apply(index);
            boolean follows = route.arcs().contains(new Route.Arc(before, index))
                    && route.operations().get(before).transfer().isEmpty()
                    && own.stream()
                            .noneMatch(on ->
                                    shop.machines().get(on.machine).traits().setsUpAhead());
            stages.add(new Stage(
                    own.stream().map(on -> pace(step, on)).distinct().toList(),
                    claims(step, own),
                    step.waitAfter(),
                    follows));
            before = index;
        }
        return stages;
    }

    private Stage.Pace pace(Operation step, Time on) {
        return step.handling().split() > 1
                        || shop.machines().get(on.machine).traits().supplier()
                ? Stage.Pace.INSTANT
                : new Stage.Pace(problem.capacity.hours.forWork(step, on.machine), on.once, on.perPiece);
    }

    /** What is used for a setup alone is left out, as its hours do not lie where the pieces' do. */
    private List<Stage.Claim> claims(Operation step, List<Time> times) {
        Set<Integer> machines = machinesOf(step);
        return Stream.concat(
                        IntStream.range(0, cells.size())
                                .filter(cell -> cells.get(cell).containsAll(machines))
                                .mapToObj(cell -> claim(cell, 1, times)),
                        IntStream.range(0, pools.size())
                                .mapToObj(pool -> claim(cells.size() + pool, units(step, pools.get(pool)), times)))
                .filter(claim -> claim.once() + claim.perPiece() > 0)
                .toList();
    }

    private double units(Operation step, Pool pool) {
        return step.alternatives().stream()
                        .mapToDouble(on -> shop.usesOn(step, on.machine()).stream()
                                .filter(use ->
                                        !use.setupOnly() && pool.resources().contains(use.resource()))
                                .mapToInt(Operation.Use::demand)
                                .sum())
                        .min()
                        .orElseThrow()
                / Operation.Use.WHOLE;
    }

    private static Stage.Claim claim(int owner, double units, List<Time> times) {
        return new Stage.Claim(
                owner,
                units * times.stream().mapToDouble(Time::once).min().orElseThrow(),
                units * times.stream().mapToDouble(Time::perPiece).min().orElseThrow());
    }
}
