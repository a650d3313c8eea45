package org.jobshop.engine.solver.conflict;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;

/**
 * The instants at which the longest waits after facts run out. Leaving out a calendar or {@code now} can bring one
 * forward or revive it, and an excerpt would then clash where the shop does not.
 */
final class FactLimits {
    /** A step with a {@code within}. */
    record Step(String lot, int step) {}

    private record Wait(int after, Step step) {}

    private FactLimits() {}

    /** Those that the excerpt gives less time than the whole shop does. */
    static Set<Step> tighterIn(Shop excerpt, Shop whole) {
        Map<Wait, Long> own = limits(excerpt);
        Map<Wait, Long> real = own.isEmpty() ? own : limits(whole);
        return own.entrySet().stream()
                .filter(limit -> limit.getValue() < real.getOrDefault(limit.getKey(), Long.MAX_VALUE))
                .map(limit -> limit.getKey().step())
                .collect(Collectors.toSet());
    }

    private static Map<Wait, Long> limits(Shop shop) {
        Map<Wait, Long> limits = new HashMap<>();
        for (Placement fact : new PartialSchedule(TaskModel.of(shop)).schedule().placements()) {
            Route route = shop.route(fact.lot(), fact.route());
            List<Operation> steps = route.operations();
            long over = fact.end() + steps.get(fact.step()).waitAfter();
            for (Route.Arc arc : route.arcs()) {
                Step next = new Step(shop.lots().get(fact.lot()).name(), arc.to());
                steps.get(arc.to()).handling().within().stream()
                        .filter(within -> arc.from() == fact.step()
                                && over + within >= shop.timeline().now())
                        .forEach(within -> limits.put(new Wait(fact.step(), next), over + within));
            }
        }
        return limits;
    }
}
