package org.jobshop.dsl.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.dsl.results.Figures;
import org.jobshop.dsl.results.ScheduleRow;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;

/** One route's precedence graph, in the words of the report. */
public record RouteGraph(String heading, List<Step> steps, List<Route.Arc> arcs) {
    /**
     * An operation.
     *
     * @param name empty text if it has none
     * @param time per piece
     * @param after the codes of its predecessors
     */
    public record Step(String code, String name, String machine, String time, String colour, String after) {}

    /** The graphs of all routes, as far as their steps stay within a count. */
    public static List<RouteGraph> upTo(int mostSteps, Shop shop) {
        List<RouteGraph> graphs = new ArrayList<>();
        int steps = 0;
        for (Part part : shop.parts()) {
            for (Route route : part.routes()) {
                steps += route.operations().size();
                if (steps > mostSteps) {
                    return graphs;
                }
                graphs.add(of(shop, part, route));
            }
        }
        return graphs;
    }

    static RouteGraph of(Shop shop, Part part, Route route) {
        var arcsInto = route.arcs().stream().collect(Collectors.groupingBy(Route.Arc::to));
        List<Step> steps = IntStream.range(0, route.operations().size())
                .mapToObj(step -> {
                    Operation operation = route.operations().get(step);
                    int machine = operation.first().machine();
                    double time = operation.first().ticks().doubleValue()
                            / (double) shop.unit().ticks();
                    return new Step(
                            shop.code(part, route, step).toString(),
                            operation.name().orElse(""),
                            shop.machines().get(machine).name(),
                            Figures.rounded(time) + " " + shop.unit().symbol(),
                            Labels.colour(machine),
                            arcsInto.getOrDefault(step, List.of()).stream()
                                    .map(arc ->
                                            shop.code(part, route, arc.from()).toString())
                                    .collect(Collectors.joining(", ")));
                })
                .toList();
        return new RouteGraph(ScheduleRow.withRoute(part.name(), route.name()), steps, route.arcs());
    }

    /** Whether the steps simply run in their listed order. */
    public boolean isChain() {
        return arcs.size() == steps.size() - 1 && arcs.stream().allMatch(arc -> arc.to() == arc.from() + 1);
    }
}
