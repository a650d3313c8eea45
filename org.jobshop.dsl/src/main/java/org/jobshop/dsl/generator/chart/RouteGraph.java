package org.jobshop.dsl.generator.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.results.Figures;
import org.jobshop.dsl.generator.results.ScheduleRow;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.model.Words;

/** One route's precedence graph, in the words of the report. */
public record RouteGraph(String heading, List<Step> steps, List<Route.Arc> arcs) {
    /**
     * An operation.
     *
     * @param name empty text if it has none
     * @param time per piece, unless it says otherwise
     * @param notes its setup, resources and the like; empty text if it has none
     * @param after the codes of its predecessors
     */
    public record Step(
            String code, String name, String machine, String time, String notes, String colour, String after) {}

    /** The graphs of all routes, as far as their steps stay within a count. */
    public static List<RouteGraph> upTo(int mostSteps, Shop shop) {
        List<RouteGraph> graphs = new ArrayList<>();
        int steps = 0;
        for (Part part : shop.declaredParts()) {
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
        List<List<Integer>> before = StepOrder.of(route).before();
        List<Step> steps = IntStream.range(0, route.operations().size())
                .mapToObj(step -> {
                    Operation operation = route.operations().get(step);
                    int machine = operation.first().machine();
                    return new Step(
                            shop.code(part, route, step).toString(),
                            operation.name().orElse(""),
                            either(
                                    operation,
                                    each -> shop.machines().get(each.machine()).name()),
                            times(operation, shop),
                            notes(operation, shop),
                            Labels.colour(machine),
                            before.get(step).stream()
                                    .map(earlier ->
                                            shop.code(part, route, earlier).toString())
                                    .collect(Collectors.joining(", ")));
                })
                .toList();
        return new RouteGraph(ScheduleRow.withRoute(part.name(), route.name()), steps, route.arcs());
    }

    private static String times(Operation operation, Shop shop) {
        return figures(
                operation,
                each -> each.inDays()
                        ? Figures.count(each.ticks().longValue() / Alternative.DAY, "day")
                        : Figures.rounded(each.ticks().doubleValue()
                                        / (double) shop.unit().ticks()) + " "
                                + shop.unit().symbol() + (each.perLot() ? " per lot" : ""));
    }

    private static String notes(Operation operation, Shop shop) {
        List<String> notes = new ArrayList<>();
        if (operation.alternatives().stream().anyMatch(each -> each.setup() > 0)) {
            notes.add("setup " + figures(operation, each -> Figures.time(each.setup(), shop.unit())));
        }
        operation
                .uses()
                .forEach(use -> notes.add((use.heads() > 1 ? use.heads() + " " : "")
                        + shop.resources().get(use.resource()).name()
                        + (use.percent() < Operation.Use.WHOLE ? " " + use.percent() + " %" : "")
                        + (use.setupOnly() ? " for setup" : "")));
        if (operation.unbroken()) {
            notes.add("unbroken");
        }
        operation.transfer().ifPresent(batch -> notes.add("transfer " + Words.exact(batch)));
        if (operation.teardown() > 0) {
            notes.add("teardown " + Figures.time(operation.teardown(), shop.unit()));
        }
        if (operation.waitAfter() > 0) {
            notes.add("wait " + Figures.time(operation.waitAfter(), shop.unit()));
        }
        notes.addAll(notes(operation.handling(), shop));
        return String.join(", ", notes);
    }

    private static List<String> notes(Handling handling, Shop shop) {
        List<String> notes = new ArrayList<>();
        handling.within().ifPresent(within -> notes.add("within " + Figures.time(within, shop.unit())));
        if (handling.blocks()) {
            notes.add("blocks");
        }
        if (handling.split() > 1) {
            notes.add("split " + handling.split());
        }
        if (handling.scraps()) {
            notes.add("yield " + Words.exact(handling.goodShare().movePointRight(2)) + " %");
        }
        handling.needs()
                .forEach(need -> notes.add("needs " + Words.exact(need.perPiece()) + " "
                        + shop.materials().get(need.material()).name()));
        return notes;
    }

    /** One figure if the machines agree on it, and else one for each. */
    private static String figures(Operation operation, Function<Alternative, String> figure) {
        return operation.alternatives().stream().map(figure).distinct().count() == 1
                ? figure.apply(operation.first())
                : either(operation, figure);
    }

    private static String either(Operation operation, Function<Alternative, String> words) {
        return operation.alternatives().stream().map(words).collect(Collectors.joining(" or "));
    }

    /** Whether the steps simply run in their listed order. */
    public boolean isChain() {
        return arcs.size() == steps.size() - 1 && arcs.stream().allMatch(arc -> arc.to() == arc.from() + 1);
    }
}
