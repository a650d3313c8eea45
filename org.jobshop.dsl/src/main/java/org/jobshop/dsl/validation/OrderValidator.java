package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Demand;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Quantity;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.model.StepRelease;
import org.jobshop.dsl.model.Weight;
import org.jobshop.dsl.problems.AmendmentProblems;
import org.jobshop.dsl.problems.DoubtProblems;
import org.jobshop.dsl.problems.FactProblems;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;

/** What is to be made: the attributes and facts of an order, or of a part in its place. */
final class OrderValidator extends ConceptValidator {
    /** The names of the parts that an order is, or may be, meant for. */
    private record Ordered(Set<String> parts, boolean anyUnknown) {
        static Ordered in(SpecIndex index) {
            List<Part> parts =
                    index.orders().members().stream().map(Order::getPart).toList();
            return new Ordered(
                    parts.stream().map(Part::getName).collect(Collectors.toSet()),
                    parts.stream().anyMatch(Part::eIsProxy));
        }
    }

    @Check
    void besideOrders(Part part) {
        if (!index().hasOrders()) {
            return;
        }
        String name = Names.written(part.getName());
        Ordered ordered = index().cached(Ordered.class, () -> Ordered.in(index()));
        if (!ordered.anyUnknown() && !ordered.parts().contains(part.getName())) {
            Members.lotOnly(part).stream()
                    .min(Comparator.comparing(member -> !Members.tellsProgress(member)))
                    .ifPresent(member -> {
                        Place place = Place.keyword(member);
                        report(place, DoubtProblems.noOrder(name, place.text(), Members.tellsProgress(member)));
                    });
        }
        Members.of(part).stream()
                .filter(Members::tellsProgress)
                .findFirst()
                .map(Place::keyword)
                .ifPresent(place -> report(place, FactProblems.onPart(place.text(), name)));
    }

    @Check
    void quantity(Quantity quantity) {
        positive("A quantity", quantity, Literals.QUANTITY__VALUE);
        pieces(quantity, Literals.QUANTITY__VALUE);
    }

    @Check
    void weight(Weight weight) {
        notNegative("A weight", weight, Literals.WEIGHT__VALUE);
    }

    @Check
    void demand(Demand demand) {
        BigDecimal least = demand.getLeast();
        BigDecimal most = demand.getMost();
        if (notNegative("Demand", demand, Literals.DEMAND__LEAST)
                && notNegative("Demand", demand, Literals.DEMAND__MOST)
                && least != null
                && most != null
                && least.compareTo(most) > 0) {
            report(
                    Place.of(demand, Literals.DEMAND__LEAST),
                    Problems.reversedRange(least.toPlainString(), most.toPlainString()));
        }
        pieces(demand, Literals.DEMAND__LEAST);
        pieces(demand, Literals.DEMAND__MOST);
    }

    @Check
    void stepRelease(StepRelease release) {
        Members.owner(release).flatMap(index()::lot).ifPresent(lot -> {
            StepReference step = release.getStep();
            Place place = Place.whole(step);
            List<RouteIndex> routes = lot.partRoutes().stream()
                    .filter(route -> route.find(step).isPresent())
                    .toList();
            if (place.node().getEndOffset()
                            == Place.whole(release.getAt()).node().getOffset()
                    && place.text().matches("[0-9]+")) {
                report(
                        place,
                        ProblemKind.SYNTAX.saying(
                                "This is not a date. Write year, month and day, such as 2027-01-04."));
            } else if (routes.isEmpty()) {
                Problem unknown = Problems.unknownStep(
                        Members.label(lot.part()),
                        place.text(),
                        lot.partRoutes().get(0).nearest(step));
                report(place, Expansion.isFromTable(lot.part()) ? AmendmentProblems.forNothing(unknown) : unknown);
            } else {
                RouteIndex route = routes.get(0);
                EcoreUtil2.typeSelect(release.eContainer().eContents(), StepRelease.class).stream()
                        .takeWhile(earlier -> !earlier.equals(release))
                        .filter(earlier -> route.find(earlier.getStep()).equals(route.find(step)))
                        .findFirst()
                        .ifPresent(earlier -> report(
                                Place.keyword(release),
                                Problems.givenTwice(
                                        "release " + place.text(),
                                        Place.keyword(earlier).citedAt(place))));
            }
        });
    }

    @Check
    void started(Started started) {
        pieces(started, Literals.STARTED__LEFT);
    }
}
