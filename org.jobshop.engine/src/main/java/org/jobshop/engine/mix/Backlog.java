package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StockFlows;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.Transcript;

/**
 * The work that comes before a mix, with the plan that it has on its own: a shop's orders or, without orders, the lots
 * that have begun or are pinned. Both are called orders here.
 */
public final class Backlog {
    private static final int MOST_REPLANNED = 200;

    /** The plant with these lots alone. */
    final Shop shop;

    final long horizon;
    /** When the mix's time begins: now, but within the horizon. */
    final long origin;

    final Schedule plan;
    final TaskModel model;
    /** Holds the facts and nothing else. */
    final PartialSchedule facts;

    /** The materials as the mix finds them. */
    final List<Material> spare;

    private final long[] deadlines;
    private final boolean large;

    private Backlog(Schedule plan, long horizon) {
        this.plan = plan;
        this.horizon = horizon;
        shop = plan.shop();
        origin = Math.min(horizon, Math.max(0, shop.timeline().now()));
        model = TaskModel.of(shop);
        facts = new PartialSchedule(model);
        long[] completions = plan.completions();
        deadlines = IntStream.range(0, completions.length)
                .mapToLong(
                        lot -> Math.max(completions[lot], promised(shop.lots().get(lot))))
                .toArray();
        spare = SpareStock.beside(plan);
        large = steps().size() > MOST_REPLANNED;
    }

    private long promised(Lot order) {
        return Math.min(
                horizon, Math.min(order.due().orElse(horizon), order.deadline().orElse(horizon)));
    }

    /** The planner is asked only if there is such work. */
    public static Backlog of(Shop shop, Function<Shop, Schedule> planner) {
        long horizon = shop.timeline()
                .horizon()
                .orElseThrow(() -> new RefusedException(
                        "A mix needs the length of the planning period. Add a horizon, such as 'horizon 80'."));
        Shop first = shop.hasOrders() ? shop : begun(shop);
        return new Backlog(
                first.lots().isEmpty() ? new Schedule(first, List.of()) : withNeedsSettled(planner.apply(first)),
                horizon);
    }

    /** An order that takes from stock keeps its route, so that what it leaves for the mix is known. */
    private static Schedule withNeedsSettled(Schedule plan) {
        Shop shop = plan.shop();
        List<Lot> lots = new ArrayList<>(shop.lots());
        for (Placement step : plan.placements()) {
            if (shop.routesOf(step.lot()).size() > 1
                    && shop.partOf(step.lot()).routes().stream().anyMatch(Backlog::takesStock)) {
                lots.set(step.lot(), lots.get(step.lot()).withRoute(OptionalInt.of(step.route())));
            }
        }
        return new Schedule(shop.withLots(lots, shop.lotArcs()), plan.placements());
    }

    static boolean takesStock(Route route) {
        return route.operations().stream()
                .anyMatch(step -> !step.handling().needs().isEmpty());
    }

    /** The same steps in a shop that has so many more lots before theirs. */
    static List<Placement> shifted(List<Placement> steps, int lots) {
        return steps.stream().map(step -> step.withLot(step.lot() + lots)).toList();
    }

    /** The lots with facts, and those that they wait for or take components from. */
    private static Shop begun(Shop shop) {
        Set<Integer> lots = new TreeSet<>();
        IntStream.range(0, shop.lots().size())
                .filter(lot -> !shop.lots().get(lot).facts().isEmpty())
                .forEach(lots::add);
        StockFlows flows = new StockFlows(shop);
        for (boolean grown = true; grown; ) {
            Set<Integer> taken = lots.stream()
                    .flatMap(lot -> shop.routesOf(lot).stream().flatMap(route -> flows.draws(lot, route).stream()))
                    .map(StockFlows.Draw::material)
                    .collect(Collectors.toSet());
            grown = lots.addAll(IntStream.range(0, shop.lots().size())
                    .filter(lot -> flows.stocks(lot).stream().anyMatch(taken::contains))
                    .boxed()
                    .toList());
            for (LotArc arc : shop.lotArcs()) {
                grown |= lots.contains(arc.to().lot()) && lots.add(arc.from().lot());
            }
        }
        List<Integer> kept = List.copyOf(lots);
        return shop.withStock(shop.materials(), List.of())
                .withLots(
                        kept.stream().map(shop.lots()::get).toList(),
                        shop.lotArcs().stream()
                                .filter(arc -> lots.contains(arc.to().lot()))
                                .map(arc -> arc.renumbered(lot -> Collections.binarySearch(kept, lot)))
                                .toList());
    }

    /** With so many steps, a short search does not find its way back to the orders' deadlines. */
    boolean isLarge() {
        return large;
    }

    boolean isEmpty() {
        return shop.lots().isEmpty();
    }

    /** Without orders, a part's lot that has begun is its quantity, so a cost mix does not make that again. */
    Shop plantFor(MixGoal goal) {
        List<Part> parts = new ArrayList<>(shop.declaredParts());
        Shop plant = parts.size() == shop.parts().size()
                ? shop
                : shop.withLots(List.of(), List.of()).withParts(parts);
        if (goal != MixGoal.COST || shop.hasOrders()) {
            return plant;
        }
        for (Lot lot : shop.lots()) {
            int number = shop.parts().get(lot.part()).number();
            parts.replaceAll(
                    part -> part.number() == number ? part.withDemand(BigDecimal.ZERO, Part.Demand.ANY) : part);
        }
        return plant.withParts(parts);
    }

    /** An order must be complete by its due date, its deadline and the horizon, or else no later than in its own plan. */
    long deadline(int lot) {
        return deadlines[lot];
    }

    long lastDeadline() {
        return Math.max(horizon, Arrays.stream(deadlines).max().orElse(0));
    }

    /** No new step starts on a machine before this instant. */
    long ready(int machine) {
        return Math.max(Math.max(0, shop.timeline().now()), facts.machineFree(machine));
    }

    /** The same for an order's step, with its release, its pin and the facts of its lot. */
    long ready(Placement step) {
        return Math.max(ready(step.machine()), facts.arrival(task(step), option(step)));
    }

    Task task(Placement step) {
        return model.tasks[model.firstOf(step.lot(), step.route()) + step.step()];
    }

    Mode option(Placement step) {
        int task = task(step).id;
        return model.options[task][model.optionOn(task, step.machine())];
    }

    /** Whether an order's completion waits for this step and its wait. */
    boolean isLast(Placement step) {
        Task task = task(step);
        return IntStream.of(model.exits.of(step.lot())).anyMatch(slot -> slot == task.lastSlot);
    }

    /** Whether some order that has yet to begin a step may take another route or machine. */
    boolean hasChoices() {
        return IntStream.of(model.open)
                .anyMatch(id -> model.options[id].length > 1 || model.graph.hasChoice(model.tasks[id].lot));
    }

    /** The steps of the orders' own plan that have not begun, by their starts. */
    List<Placement> steps() {
        return inTurn(plan.placements(), Sequence::turn);
    }

    /** Those of these steps that have not begun, by their keys, but each after its predecessors. */
    List<Placement> inTurn(List<Placement> steps, ToDoubleFunction<Placement> key) {
        Transcript tasks = new Transcript(model, steps);
        double[] keys = new double[model.tasks.length];
        List<Task> open = new ArrayList<>();
        for (int id : model.open) {
            Task task = model.tasks[id];
            Optional<Placement> step = tasks.placementOf(task);
            if (step.isPresent()) {
                double own =
                        key.applyAsDouble(step.get()) + (tasks.leaderOf(task).id == id ? 0 : Sequence.AFTER_LEADER);
                keys[id] = IntStream.of(model.predecessors.of(id))
                        .mapToDouble(before -> keys[before])
                        .reduce(own, Math::max);
                open.add(task);
            }
        }
        open.sort(Comparator.comparingDouble(task -> keys[task.id]));
        return open.stream().map(task -> tasks.placementOf(task).orElseThrow()).toList();
    }
}
