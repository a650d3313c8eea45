package org.jobshop.dsl.planfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;

/** The steps of a followed plan whose times are not their parts'. */
final class OwnSteps {
    private final Map<Placement, Operation> steps = new LinkedHashMap<>();

    /** No line of the spec tells of the rest that a split step was left with, so the plan has to. */
    static Shop withRests(Shop shop, AppliedPlan plan) {
        OwnSteps own = new OwnSteps();
        for (AppliedPlan.Step step : plan.steps()) {
            Placement at = step.at();
            if (at.step() != AppliedPlan.GONE
                    && shop.lots().get(at.lot()).facts().stream().noneMatch(fact -> fact.step() == at.step())
                    && shop.operation(at.lot(), at.route(), at.step())
                                    .handling()
                                    .split()
                            > 1) {
                step.stored().rest().ifPresent(rest -> own.rest(shop, at, rest));
            }
        }
        return own.in(shop);
    }

    void put(Placement at, Operation operation) {
        steps.put(at, operation);
    }

    void rest(Shop shop, Placement at, BigDecimal rest) {
        BigDecimal pieces = shop.pieces(at.lot(), at.route(), at.step());
        put(at, shop.operation(at.lot(), at.route(), at.step()).withRest(rest.min(pieces), pieces));
    }

    /** Each of their lots gets a copy of its part, and keeps to its route. */
    Shop in(Shop shop) {
        List<Part> parts = new ArrayList<>(shop.parts());
        List<Lot> lots = new ArrayList<>(shop.lots());
        steps.forEach((at, operation) -> {
            parts.add(parts.get(lots.get(at.lot()).part()).withStep(at.route(), at.step(), operation));
            lots.set(at.lot(), lots.get(at.lot()).withPart(parts.size() - 1).withRoute(OptionalInt.of(at.route())));
        });
        return shop.withLots(lots, shop.lotArcs()).withParts(parts);
    }
}
