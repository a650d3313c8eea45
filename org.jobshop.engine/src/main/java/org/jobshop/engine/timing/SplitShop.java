package org.jobshop.engine.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;

/** A shop in which a step that may be split stands once for each share. The further shares follow its route's own steps. */
final class SplitShop {
    private SplitShop() {}

    static Shop of(Shop shop) {
        if (!Extent.ofLots(shop).uses(Feature.SPLITS)) {
            return shop;
        }
        List<LotArc> arcs = new ArrayList<>();
        for (LotArc arc : shop.lotArcs()) {
            for (LotArc.End from : ends(shop, arc.from())) {
                ends(shop, arc.to()).forEach(to -> arcs.add(new LotArc(from, to)));
            }
        }
        return shop.withParts(shop.parts().stream()
                        .map(part -> part.withRoutes(part.routes().stream()
                                .map(SplitShop::withShares)
                                .toList()))
                        .toList())
                .withLots(shop.lots(), arcs);
    }

    /** For each step of the route with shares, the step of this one that it belongs to. */
    static int[] steps(Route route) {
        int count = route.operations().size();
        return IntStream.concat(
                        IntStream.range(0, count),
                        IntStream.range(0, count)
                                .flatMap(step -> IntStream.range(
                                                1, shares(route.operations().get(step)))
                                        .map(share -> step)))
                .toArray();
    }

    /** The most that a step can have. */
    static int shares(Operation operation) {
        return Math.min(operation.handling().split(), operation.alternatives().size());
    }

    private static int[] sharesOf(int[] steps, int step) {
        return IntStream.range(0, steps.length)
                .filter(each -> steps[each] == step)
                .toArray();
    }

    private static Route withShares(Route route) {
        int[] steps = steps(route);
        List<Route.Arc> arcs = new ArrayList<>();
        for (Route.Arc arc : route.arcs()) {
            for (int from : sharesOf(steps, arc.from())) {
                IntStream.of(sharesOf(steps, arc.to())).forEach(to -> arcs.add(new Route.Arc(from, to)));
            }
        }
        return new Route(
                route.name(),
                IntStream.of(steps).mapToObj(route.operations()::get).toList(),
                arcs,
                route.profit(),
                route.cost());
    }

    private static List<LotArc.End> ends(Shop shop, LotArc.End end) {
        List<int[]> byRoute = IntStream.range(0, end.stepByRoute().size())
                .mapToObj(route -> sharesOf(
                        steps(shop.route(end.lot(), route)), end.stepByRoute().get(route)))
                .toList();
        return IntStream.range(
                        0,
                        byRoute.stream().mapToInt(shares -> shares.length).max().orElse(1))
                .mapToObj(share -> new LotArc.End(
                        end.lot(),
                        byRoute.stream()
                                .map(shares -> shares[Math.min(share, shares.length - 1)])
                                .toList()))
                .toList();
    }
}
