package org.jobshop.engine.limits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;

/** The work still to do, with each lot in turn on the route and the machines that keep the loads low and even. */
final class Workload {
    final Shop shop;
    final ShopHours hours;
    /** Those with a step left. */
    final List<Routing> lots;
    /** The indices of the machines that have an operation. */
    final int[] machines;

    private final KnownWork known;
    private final long[] loads;

    Workload(Shop shop) {
        Task.SUPPORT.require(shop);
        this.shop = shop;
        hours = ShopHours.of(shop);
        known = KnownWork.of(shop);
        loads = new long[shop.machines().size()];
        List<Integer> fixedFirst = IntStream.range(0, shop.lots().size())
                .boxed()
                .sorted(Comparator.comparing(lot -> shop.routesOf(lot).size() > 1))
                .toList();
        // Steps without any choice load their machines first, so that the others go round them.
        fixedFirst.forEach(lot -> unavoidable(lot).forEach(task -> loads[task.machine()] += task.load()));
        Routing[] chosen = new Routing[fixedFirst.size()];
        for (int lot : fixedFirst) {
            unavoidable(lot).forEach(task -> loads[task.machine()] -= task.load());
            chosen[lot] = shop.routesOf(lot).stream()
                    .map(route -> routing(lot, route))
                    .min(Comparator.comparingDouble(routing -> routing.strainOn(loads)))
                    .orElseThrow();
            chosen[lot].tasks.forEach(task -> loads[task.machine()] += task.load());
        }
        lots = Arrays.stream(chosen).filter(lot -> !lot.tasks.isEmpty()).toList();
        machines = lots.stream()
                .flatMapToInt(lot -> IntStream.of(lot.machines))
                .distinct()
                .sorted()
                .toArray();
    }

    private List<List<Task>> choices(int lot, int route) {
        List<BigDecimal> pieces =
                shop.route(lot, route).pieces(shop.lots().get(lot).quantity());
        return IntStream.range(0, pieces.size())
                .mapToObj(step -> Task.choices(
                        lot, shop.operation(lot, route, step), pieces.get(step), known.state(lot, step), hours))
                .filter(tasks -> !tasks.isEmpty())
                .toList();
    }

    private List<Task> unavoidable(int lot) {
        List<Integer> routes = shop.routesOf(lot);
        return routes.size() > 1
                ? List.of()
                : choices(lot, routes.get(0)).stream()
                        .filter(tasks -> tasks.size() == 1)
                        .map(tasks -> tasks.get(0))
                        .toList();
    }

    /** Each step goes to the machine that would be through with its load first. */
    private Routing routing(int lot, int route) {
        long now = shop.timeline().now();
        List<List<Task>> choices = choices(lot, route);
        Map<Integer, Long> own = new HashMap<>();
        choices.stream()
                .filter(tasks -> tasks.size() == 1)
                .forEach(tasks -> own.merge(tasks.get(0).machine(), tasks.get(0).load(), Long::sum));
        List<Task> chosen = new ArrayList<>();
        for (List<Task> tasks : choices) {
            Task best = tasks.stream()
                    .min(Comparator.comparingLong(task -> task.workHours()
                            .after(now, loads[task.machine()] + own.getOrDefault(task.machine(), 0L) + task.ticks())))
                    .orElseThrow();
            own.merge(best.machine(), tasks.size() > 1 ? best.load() : 0, Long::sum);
            chosen.add(best);
        }
        return new Routing(shop.lots().get(lot), chosen);
    }

    /** Every operation's time in ticks. */
    double[] times() {
        return lots.stream()
                .flatMapToLong(lot -> Arrays.stream(lot.ticks))
                .asDoubleStream()
                .toArray();
    }

    /** When the work ends if the shop runs one step at a time, with its wait and the longest changeover. */
    long oneAtATime() {
        long[] changeovers =
                shop.machines().stream().mapToLong(Machine::longestChangeover).toArray();
        long end = shop.materials().stream()
                .flatMap(material -> material.deliveries().stream())
                .mapToLong(Material.Delivery::at)
                .reduce(endOfWaits(), Math::max);
        // Precedence between lots may put the one that is released last before all others.
        for (Routing lot : lots) {
            end = lot.tasks.stream().mapToLong(Task::ready).reduce(end, Math::max);
        }
        for (Routing lot : lots) {
            for (Task task : lot.tasks) {
                long changeover = lot.lot.family().isPresent() ? changeovers[task.machine()] : 0;
                end = task.end(end, changeover) + task.operation().waitAfter();
            }
        }
        return end;
    }

    /** When the waits of all finished steps are over; now at the earliest. */
    private long endOfWaits() {
        long end = shop.timeline().now();
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            List<Operation> operations = shop.firstRoute(lot).operations();
            for (int step = 0; step < operations.size(); step++) {
                StepState state = known.state(lot, step);
                end = Math.max(
                        end,
                        state instanceof StepState.Done done
                                ? done.when().to() + operations.get(step).waitAfter()
                                : state.waiting().map(StepState.Wait::until).orElse(end));
            }
        }
        return end;
    }

    Stream<Task> tasks() {
        return lots.stream().flatMap(lot -> lot.tasks.stream());
    }

    /** The longest of the steps that share the open hours in which most work is done; empty without steps. */
    Optional<Task> inUsualHours() {
        Map<OpenHours, List<Task>> byHours =
                tasks().collect(Collectors.groupingBy(Task::workHours, LinkedHashMap::new, Collectors.toList()));
        return byHours.values().stream()
                .max(Comparator.comparingLong(
                        tasks -> tasks.stream().mapToLong(Task::load).sum()))
                .map(tasks -> Collections.max(tasks, Comparator.comparingLong(Task::load)));
    }

    /** The most ticks that one unit of a resource is held, if its units share the load evenly. */
    double largestResourceLoad() {
        double[] held = new double[shop.resources().size()];
        tasks().forEach(task -> shop.usesOn(task.operation(), task.machine())
                .forEach(use -> held[use.resource()] += task.share()
                        * use.demand()
                        / Operation.Use.WHOLE
                        * (double) (use.setupOnly() ? task.setup() : task.mode().ticks())));
        return IntStream.range(0, held.length)
                .mapToDouble(resource ->
                        held[resource] / shop.resources().get(resource).count())
                .max()
                .orElse(0);
    }

    /** One lot's machines and times, step by step. */
    static final class Routing {
        final Lot lot;

        final List<Task> tasks;
        final int[] machines;
        final long[] ticks;

        private Routing(Lot lot, List<Task> tasks) {
            this.lot = lot;
            this.tasks = tasks;
            machines = tasks.stream().mapToInt(Task::machine).toArray();
            ticks = tasks.stream().mapToLong(Task::ticks).toArray();
        }

        long total() {
            return Arrays.stream(ticks).sum();
        }

        /** How much it adds to the sum of the squared loads. */
        private double strainOn(long[] others) {
            Map<Integer, Long> loads = new TreeMap<>();
            tasks.forEach(task -> loads.merge(task.machine(), task.load(), Long::sum));
            return loads.entrySet().stream()
                    .mapToDouble(load -> load.getValue().doubleValue()
                            * (2 * (double) others[load.getKey()]
                                    + load.getValue().doubleValue()))
                    .sum();
        }

        long distinctMachines() {
            return IntStream.of(machines).distinct().count();
        }
    }
}
