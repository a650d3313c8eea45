package org.jobshop.engine.solver.exact;

import java.util.List;
import java.util.Optional;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.classic.DispatchRule;
import org.jobshop.engine.solver.classic.Dispatching;
import org.jobshop.engine.verify.Verifier;

/** The search solves and proves small shops by itself, so these starts leave that work to the model. */
final class Solving {
    /** From a poor schedule without any bound. */
    static final Scheduler FROM_A_RULE = new Exact((shop, run) ->
            new Solution(new Dispatching(DispatchRule.LPT).solve(shop, run).schedule(), 0));

    /** As after a search that found no plan. */
    static final Scheduler FROM_NOTHING = new Exact((shop, run) -> {
        throw new NoPlanException("No plan was found.");
    });

    private Solving() {}

    /** Empty only if it is proved that there is no plan. */
    static Optional<Solution> verified(Scheduler scheduler, Shop shop, Run run) {
        try {
            return Optional.of(Verifier.require(scheduler.solve(shop, run)));
        } catch (NoPlanException none) {
            if (!none.proved()) {
                throw none;
            }
            return Optional.empty();
        }
    }

    /** The shop without the constructs that the exact method refuses. */
    static Shop modelled(Shop shop) {
        List<Machine> machines = shop.machines().stream()
                .map(each -> new Machine(each.number(), each.name(), Availability.ALWAYS, each.changeovers()))
                .toList();
        List<Resource> resources = shop.resources().stream()
                .map(each -> new Resource(each.name(), each.count(), Availability.ALWAYS))
                .toList();
        List<Part> parts = shop.parts().stream()
                .map(part -> new Part(
                        part.number(),
                        part.name(),
                        part.routes().stream().map(Solving::inWholeLots).toList(),
                        part.quantity(),
                        part.demand(),
                        part.family()))
                .toList();
        return new Shop(shop.title(), shop.timeline(), machines, resources, parts, shop.lots(), shop.lotArcs(), false);
    }

    private static Route inWholeLots(Route route) {
        List<Operation> operations = route.operations().stream()
                .map(each -> new Operation(
                        each.name(),
                        each.alternatives(),
                        each.uses(),
                        each.unbroken(),
                        each.waitAfter(),
                        Optional.empty(),
                        each.teardown()))
                .toList();
        return new Route(route.name(), operations, route.arcs(), route.profit(), route.cost());
    }
}
