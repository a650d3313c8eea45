package org.jobshop.dsl.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.ShopLowering;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;

/** Machines with no work, and work that cannot fit the horizon on any choice of routes. */
final class LoadCheck {
    private LoadCheck() {}

    static void run(SpecIndex index, Findings findings) {
        Shop shop = ShopLowering.lower(index);
        long horizon = shop.timeline().horizon().orElse(Long.MAX_VALUE);
        BitSet used = new BitSet();
        long[] loads = new long[shop.machines().size()];
        for (int position = 0; position < shop.parts().size(); position++) {
            Part part = shop.parts().get(position);
            part.routes()
                    .forEach(route -> route.operations()
                            .forEach(op -> op.alternatives().forEach(each -> used.set(each.machine()))));
            unavoidableLoads(part).forEach((machine, ticks) -> loads[machine] += ticks);
            long chain = part.routes().stream()
                    .mapToLong(route -> longestChain(part, route))
                    .min()
                    .orElseThrow();
            if (chain > horizon) {
                findings.add(
                        Place.name(index.parts().members().get(position)),
                        Problems.lotTooLong(Names.written(part.name()), chain, horizon, shop.unit()));
            }
        }
        for (int machine = 0; machine < loads.length; machine++) {
            String name = Names.written(shop.machines().get(machine).name());
            Place place = Place.name(index.machines().members().get(machine));
            if (!used.get(machine)) {
                findings.add(place, Problems.unusedMachine(name));
            } else if (loads[machine] > horizon) {
                findings.add(place, Problems.machineOverloaded(name, loads[machine], horizon, shop.unit()));
            }
        }
    }

    private static Map<Integer, Long> unavoidableLoads(Part part) {
        List<Map<Integer, Long>> byRoute =
                part.routes().stream().map(route -> loads(part, route)).toList();
        Map<Integer, Long> least = new HashMap<>(byRoute.get(0));
        byRoute.forEach(
                other -> least.replaceAll((machine, ticks) -> Math.min(ticks, other.getOrDefault(machine, 0L))));
        return least;
    }

    private static Map<Integer, Long> loads(Part part, Route route) {
        Map<Integer, Long> loads = new HashMap<>();
        for (Operation operation : route.operations()) {
            loads.merge(operation.first().machine(), operation.first().work(part.quantity()), Long::sum);
        }
        return loads;
    }

    private static long longestChain(Part part, Route route) {
        Digraph graph = new Digraph();
        graph.addNodes(route.operations().size());
        route.arcs().forEach(arc -> graph.addArc(arc.from(), arc.to()));
        return graph.longestPath(route.operations().stream()
                .mapToLong(operation -> operation.first().work(part.quantity()))
                .toArray());
    }
}
