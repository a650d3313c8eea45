package org.jobshop.dsl.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.model.StepRelease;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;

/**
 * A lot differs from its part where a step has a release or only a rest to do, or was worked on a machine that the
 * routing does not name. It then gets a copy of the part for itself, behind the declared ones.
 */
final class OwnParts {
    private final SpecIndex index;
    private final List<Part> parts;

    OwnParts(SpecIndex index, List<Part> declared) {
        this.index = index;
        parts = new ArrayList<>(declared);
    }

    List<Part> parts() {
        return parts;
    }

    /** The index of the part that the lot is made as. */
    int of(LotIndex lot) {
        int declared = index.parts().position(lot.part());
        Part part = parts.get(declared);
        if (lot.facts().isEmpty() && lot.rests().isEmpty() && lot.stepReleases().isEmpty()) {
            return declared;
        }
        List<Route> routes = IntStream.range(0, part.routes().size())
                .mapToObj(route ->
                        adapted(lot, lot.partRoutes().get(route), part.routes().get(route)))
                .toList();
        if (routes.equals(part.routes())) {
            return declared;
        }
        parts.add(part.withRoutes(routes));
        return parts.size() - 1;
    }

    private Route adapted(LotIndex lot, RouteIndex written, Route route) {
        List<Operation> steps = new ArrayList<>(route.operations());
        for (StepRelease release : lot.stepReleases()) {
            long tick = Math.max(0, Times.of(index).tick(release.getAt()));
            written.find(release.getStep())
                    .ifPresent(step -> steps.set(
                            step,
                            steps.get(step)
                                    .withHandling(steps.get(step).handling().withRelease(tick))));
        }
        for (Rest rest : lot.rests()) {
            written.find(rest.getStep())
                    .ifPresent(step -> steps.set(
                            step,
                            steps.get(step)
                                    .withRest(
                                            rest.getPieces(),
                                            route.pieces(lot.quantity()).get(step))));
        }
        for (Fact fact : lot.lines()) {
            if (fact.getMachine() != null && lot.routes().contains(written)) {
                int step = written.find(fact.getStep()).orElseThrow();
                steps.set(step, alsoOn(steps.get(step), index.machines().position(fact.getMachine())));
            }
            if (fact instanceof Started started
                    && started.getLeft() != null
                    && lot.routes().contains(written)) {
                int step = written.find(fact.getStep()).orElseThrow();
                steps.set(step, loadedWith(steps.get(step), started.getLeft()));
            }
        }
        return route.withOperations(steps);
    }

    /** An oven needs only the loads that the pieces left fill. */
    private static Operation loadedWith(Operation step, BigDecimal left) {
        return step.withAlternatives(step.alternatives().stream()
                .map(each -> each.perLot() ? each.withRest(left, left) : each)
                .toList());
    }

    /** With the times of its first machine. */
    private Operation alsoOn(Operation step, int machine) {
        boolean supplier = index.machines().members().get(machine).isSupplier();
        Alternative like = step.first();
        Alternative added = new Alternative(
                machine,
                like.ticks(),
                like.perLot(),
                supplier ? 0 : like.setup(),
                like.cost(),
                supplier && like.inDays(),
                like.rest());
        return step.on(machine).isPresent()
                ? step
                : step.withAlternatives(Stream.concat(step.alternatives().stream(), Stream.of(added))
                        .toList());
    }
}
