package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jobshop.dsl.index.Link;
import org.jobshop.dsl.index.LotLinks;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.PartLowering;
import org.jobshop.dsl.lowering.Times;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.engine.shop.Capacity;

/** Keeps a spec as a whole within the documented limits. */
final class SizeCheck {
    private static final long MAX_ARCS = 2L * Capacity.MAX_OPERATIONS;

    private SizeCheck() {}

    static boolean countsFit(SpecIndex index, Findings findings) {
        long operations = 0;
        List<Link<? extends EObject>> links = new ArrayList<>(LotLinks.of(index));
        for (RouteIndex route : index.allRoutes()) {
            links.addAll(route.links());
            operations += route.operations().size();
            if (operations > Capacity.MAX_OPERATIONS) {
                findings.add(
                        Place.name(route.routing()),
                        Problems.tooLarge("The count of operations", Capacity.MAX_OPERATIONS, "Split the spec."));
                return false;
            }
        }
        long arcs = 0;
        for (Link<? extends EObject> link : links) {
            arcs += link.arcCount();
            if (arcs > MAX_ARCS) {
                findings.add(
                        Place.whole(link.right().get(0)),
                        Problems.tooLarge(
                                "The count of pairs that the arrows put in order",
                                MAX_ARCS,
                                "Put one step between two long comma lists."));
                return false;
            }
        }
        return true;
    }

    static boolean workFits(SpecIndex index, Findings findings) {
        Times times = Times.of(index);
        BigDecimal limit = BigDecimal.valueOf(Capacity.MAX_TICKS);
        BigDecimal work = BigDecimal.ZERO;
        for (RouteIndex route : index.allRoutes()) {
            BigDecimal quantity = PartLowering.quantity(route.part());
            for (Operation operation : route.operations()) {
                Choice first = operation.getChoices().get(0);
                work = work.add(
                        times.exactTicks(first.getTime()).multiply(first.isPerLot() ? BigDecimal.ONE : quantity));
                if (work.compareTo(limit) > 0) {
                    findings.add(
                            Place.whole(first.getTime()),
                            Problems.tooLarge(
                                    "With this step, the shop's work in hours",
                                    Capacity.MAX_HOURS,
                                    "Check its time and the part's quantity."));
                    return false;
                }
            }
        }
        return true;
    }
}
