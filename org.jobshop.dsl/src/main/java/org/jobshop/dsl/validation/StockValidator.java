package org.jobshop.dsl.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.Holdings;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.Roster;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.model.Arrival;
import org.jobshop.dsl.model.Customer;
import org.jobshop.dsl.model.Material;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Needs;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.model.Parent;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.ShopFile;
import org.jobshop.dsl.model.Stock;
import org.jobshop.dsl.problems.StockProblems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Alternative;

/** Materials, their stock and deliveries, and what steps need. */
final class StockValidator extends ConceptValidator {
    @Check
    void material(Material material) {
        sharedName(material, "needs", "part", index().parts());
    }

    @Check
    void stock(Stock stock) {
        notNegative("Stock", stock, Literals.STOCK__VALUE);
        pieces(stock, Literals.STOCK__VALUE);
    }

    @Check
    void arrival(Arrival arrival) {
        positive("A delivery", arrival, Literals.ARRIVAL__VALUE);
        pieces(arrival, Literals.ARRIVAL__VALUE);
        // A date alone leaves the hour open, so such a delivery is not late until its day is over.
        long grace = arrival.getAt().getDate() != null && arrival.getAt().getTime() == null ? Alternative.DAY - 1 : 0;
        index().first(Now.class)
                .map(Now::getAt)
                .filter(now -> !Expansion.isFromTable(arrival))
                .filter(now -> times().read(arrival.getAt())
                        .flatMap(due -> times().read(now).filter(tick -> due + grace < tick))
                        .isPresent())
                .ifPresent(now -> report(
                        Place.keyword(arrival),
                        StockProblems.overdue(Place.whole(now).text())));
    }

    @Check
    void needs(Needs need) {
        positive("What a piece needs", need, Literals.NEEDS__VALUE);
        namedOnce(
                need,
                Literals.NEEDS__MATERIAL,
                name -> "This operation already needs " + name + ". Give the whole amount once.");
    }

    /** A part that needs itself, directly or through others. */
    @Check
    void components(ShopFile file) {
        Roster<Part> parts = index().parts();
        if (Holdings.of(index()).named().stream().noneMatch(Part.class::isInstance)) {
            return;
        }
        record Arc(int from, int to, Needs written) {}
        List<Arc> arcs = new ArrayList<>();
        for (RouteIndex route : index().allRoutes()) {
            for (int step = 0; step < route.operations().size(); step++) {
                EcoreUtil2.typeSelect(route.clauses(step), Needs.class).stream()
                        .filter(need -> need.getMaterial() instanceof Part)
                        .forEach(need -> arcs.add(new Arc(
                                parts.position(route.part()), parts.position((Part) need.getMaterial()), need)));
            }
        }
        Digraph graph = new Digraph();
        graph.addNodes(parts.members().size());
        arcs.forEach(arc -> graph.addArc(arc.from(), arc.to()));
        int[] knots = graph.knots();
        Map<Integer, Arc> closers = new LinkedHashMap<>();
        arcs.stream()
                .filter(arc -> knots[arc.from()] == knots[arc.to()])
                .forEach(arc -> closers.put(knots[arc.from()], arc));
        for (Arc arc : closers.values()) {
            report(
                    Place.of(arc.written(), Literals.NEEDS__MATERIAL),
                    StockProblems.needsItself(Stream.concat(
                                    Stream.of(arc.from()), graph.path(arc.to(), arc.from(), knots).stream())
                            .map(part -> Names.written(parts.members().get(part).getName()))
                            .toList()));
        }
    }

    @Check
    void parent(Parent parent) {
        Members.owner(parent)
                .flatMap(index()::lot)
                .filter(child -> child.attribute(Customer.class).isPresent()
                        && child.parent().equals(Optional.of(parent)))
                .filter(child -> index().lot(parent.getOrder())
                        .filter(lot -> !lot.firstNeeding(child.part()).isEmpty())
                        .isPresent())
                .ifPresent(child -> report(
                        Place.keyword(parent),
                        StockProblems.shipsInstead(
                                Names.written(child.owner().getName()),
                                Names.written(parent.getOrder().getName()))));
    }
}
