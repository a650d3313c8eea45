package org.jobshop.engine.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.shop.CoreShops;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;

/** A shop's work, with each lot on the route that has the least of it (the first, among equals). */
final class Workload {
    final List<Routing> lots = new ArrayList<>();
    /** The indices of the machines that have an operation. */
    final int[] machines;

    Workload(Shop shop) {
        CoreShops.require(shop, "The estimate of control limits");
        for (int index = 0; index < shop.lots().size(); index++) {
            int lot = index;
            lots.add(shop.routesOf(lot).stream()
                    .map(route -> new Routing(shop, lot, route))
                    .min(Comparator.comparingLong(Routing::total))
                    .orElseThrow());
        }
        machines = lots.stream()
                .flatMapToInt(lot -> IntStream.of(lot.machines))
                .distinct()
                .sorted()
                .toArray();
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

        long distinctMachines() {
            return IntStream.of(machines).distinct().count();
        }
    }
}
