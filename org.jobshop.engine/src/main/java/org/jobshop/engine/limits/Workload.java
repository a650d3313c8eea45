package org.jobshop.engine.limits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;

/** A shop's work, with each lot in turn on the route that keeps the loads lowest and most even. */
final class Workload {
    final List<Routing> lots;
    /** The indices of the machines that have an operation. */
    final int[] machines;

    Workload(Shop shop) {
        double[] loads = new double[shop.machines().size()];
        Routing[] chosen = new Routing[shop.lots().size()];
        List<Integer> fixedFirst = IntStream.range(0, chosen.length)
                .boxed()
                .sorted(Comparator.comparing(lot -> shop.routesOf(lot).size() > 1))
                .toList();
        for (int lot : fixedFirst) {
            chosen[lot] = shop.routesOf(lot).stream()
                    .map(route -> new Routing(shop, lot, route))
                    .min(Comparator.comparingDouble(routing -> routing.strainOn(loads)))
                    .orElseThrow();
            chosen[lot].loads().forEach((machine, ticks) -> loads[machine] += (double) ticks);
        }
        lots = List.of(chosen);
        machines = lots.stream()
                .flatMapToInt(lot -> IntStream.of(lot.machines))
                .distinct()
                .sorted()
                .toArray();
    }

    /** The ticks that it takes to run one operation at a time. */
    long total() {
        return lots.stream().mapToLong(Routing::total).sum();
    }

    /** Every operation's time in ticks. */
    double[] times() {
        return lots.stream()
                .flatMapToLong(lot -> Arrays.stream(lot.ticks))
                .asDoubleStream()
                .toArray();
    }

    /** One lot's machines and times, step by step. */
    static final class Routing {
        final Route route;
        final int[] machines;
        final long[] ticks;

        private Routing(Shop shop, int lot, int routeIndex) {
            route = shop.partOf(lot).routes().get(routeIndex);
            machines = route.operations().stream()
                    .mapToInt(operation -> operation.first().machine())
                    .toArray();
            ticks = route.operations().stream()
                    .mapToLong(operation ->
                            operation.first().work(shop.lots().get(lot).quantity()))
                    .toArray();
        }

        long total() {
            return Arrays.stream(ticks).sum();
        }

        private Map<Integer, Long> loads() {
            Map<Integer, Long> loads = new TreeMap<>();
            for (int step = 0; step < ticks.length; step++) {
                loads.merge(machines[step], ticks[step], Long::sum);
            }
            return loads;
        }

        /** How much it adds to the sum of the squared loads. */
        private double strainOn(double[] others) {
            return loads().entrySet().stream()
                    .mapToDouble(load -> load.getValue().doubleValue()
                            * (2 * others[load.getKey()] + load.getValue().doubleValue()))
                    .sum();
        }

        long distinctMachines() {
            return IntStream.of(machines).distinct().count();
        }
    }
}
