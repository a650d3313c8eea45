package org.jobshop.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jobshop.dsl.index.Link;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.LotLinks;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Parent;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.problems.StockProblems;

/**
 * The order between lots: unknown steps, and cycles. The graph holds every route of a lot, since the scheduler may
 * choose any, between a node for the lot's start and one for its end.
 */
final class LotOrderCheck {
    private final SpecIndex index;
    private final Findings findings;
    private final Digraph graph = new Digraph();
    private final Map<LotIndex, Integer> lotStarts = new HashMap<>();
    private final Map<LotRoute, Integer> firstSteps = new HashMap<>();
    private final Map<End, Nodes> nodes = new HashMap<>();
    private final Map<Integer, End> referenceAt = new HashMap<>();

    /** One end of an arrow, or of the arc from a child to its parent, with the lot that it means. */
    private record End(Place place, Named lot) {
        static End of(LotReference reference) {
            return new End(Place.whole(reference), reference.getLot());
        }
    }

    /** Each reference has a node for the arrows that reach it, and one for those that leave it. */
    private record Nodes(int entry, int exit) {}

    private record LotRoute(LotIndex lot, RouteIndex route) {}

    private LotOrderCheck(SpecIndex index, Findings findings) {
        this.index = index;
        this.findings = findings;
    }

    static void run(SpecIndex index, Findings findings) {
        new LotOrderCheck(index, findings).check(LotLinks.of(index));
    }

    private void check(List<Link<LotReference>> links) {
        List<Link.Arrow<End>> arrows = new ArrayList<>();
        Link.references(links)
                .forEach(reference ->
                        add(End.of(reference), (lot, route) -> stepOf(reference, route), reference.getStep() == null));
        links.forEach(link ->
                link.arrows().forEach(arrow -> arrows.add(new Link.Arrow<>(End.of(arrow.from()), End.of(arrow.to())))));
        index.lots().forEach(child -> child.parent().ifPresent(parent -> arrows.add(toParent(child, parent))));
        arrows.forEach(arrow -> graph.addArc(tail(arrow), head(arrow)));
        int[] knots = graph.knots();
        Map<Integer, Link.Arrow<End>> closers = new LinkedHashMap<>();
        arrows.stream()
                .filter(arrow -> knots[tail(arrow)] == knots[head(arrow)])
                .forEach(arrow -> closers.put(knots[tail(arrow)], arrow));
        closers.values().forEach(arrow -> report(arrow, graph.path(head(arrow), tail(arrow), knots)));
    }

    private Optional<Integer> stepOf(LotReference reference, RouteIndex route) {
        return route.operations().isEmpty()
                ? Optional.empty()
                : StepOrderCheck.find(route, reference.getStep(), findings);
    }

    private Link.Arrow<End> toParent(LotIndex child, Parent written) {
        Link.Arrow<End> arrow = new Link.Arrow<>(
                new End(Place.name(child.owner()), child.owner()),
                new End(Place.of(written, Literals.PARENT__ORDER), written.getOrder()));
        List<Integer> steps = index.lot(written.getOrder())
                .map(parent -> parent.firstNeeding(child.part()))
                .orElse(List.of());
        add(arrow.from(), (lot, route) -> Optional.empty(), true);
        add(arrow.to(), (lot, route) -> Optional.of(steps.get(lot.partRoutes().indexOf(route))), steps.isEmpty());
        return arrow;
    }

    private int tail(Link.Arrow<End> arrow) {
        return Objects.requireNonNull(nodes.get(arrow.from())).exit();
    }

    private int head(Link.Arrow<End> arrow) {
        return Objects.requireNonNull(nodes.get(arrow.to())).entry();
    }

    /** Joins the end to its whole lot, or else to its step on each route. */
    private void add(End end, BiFunction<LotIndex, RouteIndex, Optional<Integer>> stepOn, boolean whole) {
        int entry = graph.addNodes(2);
        int exit = entry + 1;
        nodes.put(end, new Nodes(entry, exit));
        referenceAt.put(entry, end);
        referenceAt.put(exit, end);
        LotIndex lot = index.lot(end.lot()).orElse(null);
        if (lot == null) {
            return;
        }
        int start = lotStarts.computeIfAbsent(lot, this::addLot);
        if (whole) {
            graph.addArc(entry, start);
            graph.addArc(start + 1, exit);
            return;
        }
        for (RouteIndex route : lot.routes()) {
            Optional<Integer> step = stepOn.apply(lot, route);
            if (step.isEmpty()) {
                return;
            }
            int node = Objects.requireNonNull(firstSteps.get(new LotRoute(lot, route))) + step.get();
            graph.addArc(entry, node);
            graph.addArc(node, exit);
        }
    }

    /** Returns the lot's start node; its end node is the next. */
    private int addLot(LotIndex lot) {
        int start = graph.addNodes(2);
        for (RouteIndex route : lot.routes()) {
            int first = graph.addNodes(route.operations().size());
            firstSteps.put(new LotRoute(lot, route), first);
            route.arcs().forEach(arc -> graph.addArc(first + arc.from(), first + arc.to()));
            for (int step = 0; step < route.operations().size(); step++) {
                graph.addArc(start, first + step);
                graph.addArc(first + step, start + 1);
            }
        }
        return start;
    }

    private void report(Link.Arrow<End> closer, List<Integer> path) {
        List<String> cycle = new ArrayList<>();
        for (int node : path) {
            End reference = referenceAt.get(node);
            String label = reference == null ? null : reference.place().text();
            if (label != null
                    && (cycle.isEmpty() || !cycle.get(cycle.size() - 1).equals(label))) {
                cycle.add(label);
            }
        }
        Place place = closer.to().place();
        cycle.add(place.text());
        findings.add(
                place,
                place.element() instanceof Parent
                        ? StockProblems.ownAncestor(cycle)
                        : Problems.cycle("lots", cycle, closer.from().place().text(), place.text()));
    }
}
