package org.jobshop.dsl.validation;

import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Transfer;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;

/** Keeps a shop's work and its transfer batches within the documented limits. */
final class WorkSizeCheck {
    private static final BigDecimal MOST_TICKS = BigDecimal.valueOf(Capacity.MAX_TICKS);

    private static final long MOST_STAFFED_HOURS = 20_000;

    private final SpecIndex index;
    private final Findings findings;
    private final Shop shop;
    private final long[] longestChangeover;

    private WorkSizeCheck(SpecIndex index, Shop shop, Findings findings) {
        this.index = index;
        this.findings = findings;
        this.shop = shop;
        longestChangeover = shop.machines().stream()
                .mapToLong(machine -> machine.changeovers().stream()
                        .mapToLong(Machine.Changeover::ticks)
                        .max()
                        .orElse(0))
                .toArray();
    }

    static boolean fits(SpecIndex index, Shop shop, Findings findings) {
        WorkSizeCheck check = new WorkSizeCheck(index, shop, findings);
        return check.partsFit()
                && (!index.hasOrders() || check.ordersFit())
                && check.batchesFit()
                && check.staffedStepsFit();
    }

    /** Even beside orders, since a mix makes the parts' own quantities. */
    private boolean partsFit() {
        BigDecimal work = BigDecimal.ZERO;
        for (int part = 0; part < index.parts().members().size(); part++) {
            List<RouteIndex> routes = index.routes(index.parts().members().get(part));
            for (int route = 0; route < routes.size(); route++) {
                Part lowered = shop.parts().get(part);
                List<BigDecimal> times = longest(lowered, route, lowered.quantity());
                for (int step = 0; step < times.size(); step++) {
                    work = work.add(times.get(step));
                    if (work.compareTo(MOST_TICKS) > 0) {
                        Choice first = routes.get(route)
                                .operations()
                                .get(step)
                                .getChoices()
                                .get(0);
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
        }
        return true;
    }

    private boolean ordersFit() {
        BigDecimal work = BigDecimal.ZERO;
        for (LotIndex lot : index.lots()) {
            BigDecimal quantity = shop.lots().get(lot.position()).quantity();
            for (int route : shop.routesOf(lot.position())) {
                work = longest(shop.partOf(lot.position()), route, quantity).stream()
                        .reduce(work, BigDecimal::add);
            }
            if (work.compareTo(MOST_TICKS) > 0) {
                findings.add(
                        Place.name(lot.owner()),
                        Problems.tooLarge(
                                "With this order, the shop's work in hours",
                                Capacity.MAX_HOURS,
                                "Check its quantity and its part's times."));
                return false;
            }
        }
        return true;
    }

    /** For each step. */
    private List<BigDecimal> longest(Part part, int route, BigDecimal quantity) {
        Route steps = part.routes().get(route);
        return Streams.zip(
                        steps.operations().stream(),
                        steps.pieces(quantity).stream(),
                        (step, pieces) -> longest(step, pieces, part.size()))
                .toList();
    }

    /** With changeover, setup and wait, on the slowest machine. */
    private BigDecimal longest(Operation operation, BigDecimal pieces, BigDecimal size) {
        BigDecimal longest = BigDecimal.ZERO;
        for (Alternative each : operation.alternatives()) {
            long fixed = longestChangeover[each.machine()] + each.setup() + operation.waitAfter();
            BigDecimal loads = shop.machines()
                    .get(each.machine())
                    .traits()
                    .holds()
                    .map(holds -> pieces.multiply(size).divide(holds, 0, RoundingMode.CEILING))
                    .orElse(BigDecimal.ONE);
            // Even loads that take no time must be few enough to count.
            BigDecimal work = each.perLot()
                    ? each.ticks()
                            .max(BigDecimal.ONE.min(loads.subtract(BigDecimal.ONE)))
                            .multiply(loads)
                    : each.ticks().multiply(pieces);
            longest = longest.max(work.add(BigDecimal.valueOf(fixed)));
        }
        return longest;
    }

    /** The plan names the people of every shift that such a step runs through. */
    private boolean staffedStepsFit() {
        BigDecimal most = BigDecimal.valueOf(MOST_STAFFED_HOURS * Unit.HOURS.ticks());
        for (LotIndex lot : shop.people().isEmpty() ? List.<LotIndex>of() : index.lots()) {
            for (int route : shop.routesOf(lot.position())) {
                List<BigDecimal> times = longest(shop.partOf(lot.position()), route, lot.quantity());
                for (int step = 0; step < times.size(); step++) {
                    Operation operation = shop.operation(lot.position(), route, step);
                    if (times.get(step)
                                            .subtract(BigDecimal.valueOf(operation.waitAfter()))
                                            .compareTo(most)
                                    > 0
                            && usesPeople(operation)) {
                        findings.add(
                                Place.name(lot.owner()),
                                Problems.tooLarge(
                                        "Step " + lot.label(route, step) + " uses people, and its time in hours",
                                        MOST_STAFFED_HOURS,
                                        "Check its times and the quantity."));
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean usesPeople(Operation operation) {
        return operation.alternatives().stream()
                .flatMap(each -> shop.usesOn(operation, each.machine()).stream())
                .anyMatch(use -> !shop.skilledIn(use.resource()).isEmpty());
    }

    private boolean batchesFit() {
        long all = 0;
        for (LotIndex lot : index.lots()) {
            for (int route : shop.routesOf(lot.position())) {
                int steps = lot.partRoutes().get(route).operations().size();
                for (int step = 0; step < steps; step++) {
                    all += batches(lot, route, step);
                }
            }
            if (all > Capacity.MAX_ALL_BATCHES) {
                findings.add(
                        Place.name(lot.owner()),
                        Problems.tooLarge(
                                "With this lot, the count of transfer batches on all routes and machines",
                                Capacity.MAX_ALL_BATCHES,
                                "Use larger batches."));
                return false;
            }
        }
        return findings.errors() == 0;
    }

    /** On all the step's machines; none if there are too many, which is then reported. */
    private long batches(LotIndex lot, int route, int step) {
        Operation operation = shop.operation(lot.position(), route, step);
        if (operation.transfer().isEmpty()) {
            return 0;
        }
        BigDecimal quantity = shop.pieces(lot.position(), route, step);
        BigDecimal batches = quantity.divide(operation.transfer().get(), 0, RoundingMode.CEILING);
        BigDecimal most = BigDecimal.valueOf(Capacity.MAX_BATCHES);
        if (batches.compareTo(most) <= 0) {
            return batches.longValueExact() * operation.alternatives().size();
        }
        List<Clause> clauses = lot.partRoutes().get(route).clauses(step);
        findings.add(
                Place.of(Members.first(clauses, Transfer.class).orElseThrow(), Literals.TRANSFER__PIECES),
                Problems.tooLarge(
                        "The count of batches in " + lot.label() + ", " + batches.toPlainString() + ",",
                        Capacity.MAX_BATCHES,
                        "Transfer at least "
                                + quantity.divide(most).stripTrailingZeros().toPlainString() + " pieces at a time."));
        return 0;
    }
}
