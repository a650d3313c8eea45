package org.jobshop.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jobshop.dsl.index.Link;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.LotLinks;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.problems.Problems;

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
    private final Map<LotReference, Nodes> nodes = new HashMap<>();
    private final Map<Integer, LotReference> referenceAt = new HashMap<>();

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
        Link.references(links).forEach(this::addReference);
        List<Link.Arrow<LotReference>> arrows =
                links.stream().flatMap(link -> link.arrows().stream()).toList();
        arrows.forEach(arrow -> graph.addArc(tail(arrow), head(arrow)));
        int[] knots = graph.knots();
        Map<Integer, Link.Arrow<LotReference>> closers = new LinkedHashMap<>();
        arrows.stream()
                .filter(arrow -> knots[tail(arrow)] == knots[head(arrow)])
                .forEach(arrow -> closers.put(knots[tail(arrow)], arrow));
        closers.values().forEach(arrow -> report(arrow, graph.path(head(arrow), tail(arrow), knots)));
    }

    private int tail(Link.Arrow<LotReference> arrow) {
        return Objects.requireNonNull(nodes.get(arrow.from())).exit();
    }

    private int head(Link.Arrow<LotReference> arrow) {
        return Objects.requireNonNull(nodes.get(arrow.to())).entry();
    }

    private void addReference(LotReference reference) {
        int entry = graph.addNodes(2);
        int exit = entry + 1;
        nodes.put(reference, new Nodes(entry, exit));
        referenceAt.put(entry, reference);
        referenceAt.put(exit, reference);
        Members.resolved(reference.getLot()).flatMap(index::lot).ifPresent(lot -> connect(reference, lot, entry, exit));
    }

    private void connect(LotReference reference, LotIndex lot, int entry, int exit) {
        int start = lotStarts.computeIfAbsent(lot, this::addLot);
        if (reference.getStep() == null) {
            graph.addArc(entry, start);
            graph.addArc(start + 1, exit);
            return;
        }
        for (RouteIndex route : lot.routes()) {
            Optional<Integer> step = route.operations().isEmpty()
                    ? Optional.empty()
                    : StepOrderCheck.find(route, reference.getStep(), findings);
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

    private void report(Link.Arrow<LotReference> closer, List<Integer> path) {
        List<String> cycle = new ArrayList<>();
        for (int node : path) {
            LotReference reference = referenceAt.get(node);
            String label = reference == null ? null : Place.whole(reference).text();
            if (label != null
                    && (cycle.isEmpty() || !cycle.get(cycle.size() - 1).equals(label))) {
                cycle.add(label);
            }
        }
        Place place = Place.whole(closer.to());
        cycle.add(place.text());
        findings.add(
                place, Problems.cycle("lots", cycle, Place.whole(closer.from()).text(), place.text()));
    }
}
