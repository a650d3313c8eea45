package org.jobshop.engine.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.shop.CoreShops;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Shop;

/** Writes one row for each lot, or refuses what a row cannot say. */
final class OrLibraryWriter {
    private static final String LAYOUT = "The OR-Library layout";

    private OrLibraryWriter() {}

    static String write(Shop shop) {
        List<String> constructs = CoreShops.beyondCore(shop);
        if (!constructs.isEmpty()) {
            throw refusal(
                    String.join(", ", constructs) + ". It has one machine and one time for each step, and"
                            + " nothing else. Export a copy of the spec without them, with any setup added to its step's time.");
        }
        if (shop.lots().isEmpty()) {
            throw refusal("a shop with nothing to make. Add a part.");
        }
        if (!shop.lotArcs().isEmpty()) {
            throw refusal("precedence between lots, as from "
                    + nameOf(shop, shop.lotArcs().get(0).from().lot()) + " to "
                    + nameOf(shop, shop.lotArcs().get(0).to().lot()) + ". Leave it out.");
        }
        OperationGraph graph = OperationGraph.of(shop);
        int[] places = new int[graph.nodes()];
        for (int place = 0; place < places.length; place++) {
            places[graph.inOrder(place)] = place;
        }
        List<long[]> rows = new ArrayList<>();
        for (int lot = 0; lot < graph.lotCount(); lot++) {
            rows.add(row(graph, lot, places));
        }
        String rowEnd = FlexibleLayout.fits(rows, graph.machineCount()) ? " -1 -1\n" : "\n";
        return rows.stream()
                .map(row -> Arrays.stream(row).mapToObj(Long::toString).collect(Collectors.joining(" ", "", rowEnd)))
                .collect(Collectors.joining("", rows.size() + " " + graph.machineCount() + "\n", ""));
    }

    private static long[] row(OperationGraph graph, int lot, int[] places) {
        Shop shop = graph.shop();
        if (graph.hasChoice(lot)) {
            throw refusal("a choice of routes, as lot " + nameOf(shop, lot) + " has. Keep one route.");
        }
        int[] steps = IntStream.range(graph.lotBegin(lot), graph.lotEnd(lot))
                .map(operation -> places[operation])
                .sorted()
                .map(graph::inOrder)
                .toArray();
        long[] row = new long[2 * steps.length];
        for (int index = 0; index < steps.length; index++) {
            int operation = steps[index];
            if (index > 0
                    && Arrays.stream(graph.successors().of(steps[index - 1])).noneMatch(n -> n == operation)) {
                throw refusal("branching: " + code(graph, steps[index - 1]) + " and " + code(graph, operation)
                        + " of lot " + nameOf(shop, lot) + " are not ordered. Put the steps in one line.");
            }
            long ticks = graph.duration(operation);
            if (ticks % shop.unit().ticks() != 0) {
                throw refusal("fractional times: " + code(graph, operation) + " of lot " + nameOf(shop, lot) + " takes "
                        + shop.unit().show(ticks) + ". Use a unit in which every time is whole.");
            }
            row[2 * index] = graph.machine(operation);
            row[2 * index + 1] = ticks / shop.unit().ticks();
        }
        return row;
    }

    private static String nameOf(Shop shop, int lot) {
        return shop.lots().get(lot).name();
    }

    private static String code(OperationGraph graph, int operation) {
        return graph.shop()
                .code(graph.lot(operation), graph.route(operation), graph.step(operation))
                .toString();
    }

    private static RefusedException refusal(String what) {
        return new RefusedException(LAYOUT + " cannot hold " + what);
    }
}
