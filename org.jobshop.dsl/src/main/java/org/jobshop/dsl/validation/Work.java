package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jobshop.dsl.problems.FitProblems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;

/** The shop of a spec that has passed the checks of its text, with what several of the later checks derive from it. */
final class Work {
    private final Shop shop;
    private final KnownWork known;
    private final ShopHours hours;
    private final Map<List<Integer>, List<BigDecimal>> pieces = new HashMap<>();
    private final IdentityHashMap<Route, Steps> orders = new IdentityHashMap<>();

    /** A route's steps in an order that puts each after its predecessors. */
    record Steps(Digraph graph, List<Integer> order) {}

    Work(Shop written) {
        boolean hasCalendars = Stream.of(
                        written.machines().stream().map(Machine::availability),
                        written.resources().stream().map(Resource::availability),
                        written.people().stream().map(Person::availability))
                .flatMap(each -> each)
                .anyMatch(availability -> availability.calendar().isPresent());
        // Without a start nobody knows when a calendar is open, and a bound that takes it as always open still holds.
        shop = withoutNeeds(hasCalendars && written.timeline().start().isEmpty() ? alwaysOpen(written) : written);
        known = KnownWork.of(shop);
        hours = ShopHours.of(shop);
    }

    private static Shop alwaysOpen(Shop shop) {
        return shop.withPlant(
                        shop.timeline(),
                        shop.machines().stream()
                                .map(each -> each.withAvailability(Availability.ALWAYS))
                                .toList(),
                        shop.resources().stream()
                                .map(each -> each.withCapacity(each.count(), Availability.ALWAYS))
                                .toList())
                .withPeople(shop.people().stream()
                        .map(each -> each.withAvailability(Availability.ALWAYS))
                        .toList());
    }

    /** What is in stock for a lot depends on all the others, and these checks time each alone. */
    private static Shop withoutNeeds(Shop shop) {
        UnaryOperator<Route> supplied = route -> route.withOperations(route.operations().stream()
                .map(step -> step.withHandling(step.handling().withNeeds(List.of())))
                .toList());
        return shop.materials().isEmpty()
                ? shop
                : shop.withStock(List.of(), List.of())
                        .withParts(shop.parts().stream()
                                .map(part -> part.withRoutes(
                                        part.routes().stream().map(supplied).toList()))
                                .toList());
    }

    Shop shop() {
        return shop;
    }

    FitProblems words() {
        return new FitProblems(Clock.of(shop));
    }

    KnownWork known() {
        return known;
    }

    StepState state(int lot, int step) {
        return known.state(lot, step);
    }

    Route route(int lot, int route) {
        return shop.partOf(lot).routes().get(route);
    }

    Steps steps(int lot, int route) {
        return orders.computeIfAbsent(route(lot, route), key -> {
            Digraph graph = new Digraph();
            graph.addNodes(key.operations().size());
            key.arcs().forEach(arc -> graph.addArc(arc.from(), arc.to()));
            return new Steps(graph, List.copyOf(graph.latestFinishedFirst()));
        });
    }

    /** The alternatives that are left to a step that has not begun. */
    List<Alternative> choices(int lot, int route, int step) {
        Operation operation = shop.operation(lot, route, step);
        return state(lot, step) instanceof StepState.Pinned pinned
                ? List.of(operation.on(pinned.machine()).orElseThrow())
                : operation.alternatives();
    }

    /** A whole step on one machine, for the timer. */
    Mode mode(int lot, int route, int step, Alternative choice) {
        return mode(
                lot,
                shop.operation(lot, route, step),
                choice,
                pieces(lot, route).get(step));
    }

    /** The same for the share that some machine must take, if the step is split as far as it may be. */
    Mode leastShare(int lot, int route, int step, Alternative choice) {
        Operation operation = shop.operation(lot, route, step);
        int shares =
                Math.min(operation.handling().split(), choices(lot, route, step).size());
        BigDecimal pieces = pieces(lot, route).get(step);
        return mode(
                lot,
                operation,
                choice,
                shares == 1 ? pieces : pieces.divideToIntegralValue(BigDecimal.valueOf(shares)));
    }

    private List<BigDecimal> pieces(int lot, int route) {
        return pieces.computeIfAbsent(
                List.of(lot, route),
                key -> route(lot, route).pieces(shop.lots().get(lot).quantity()));
    }

    private Mode mode(int lot, Operation operation, Alternative choice, BigDecimal pieces) {
        return Mode.alone(operation, choice.machine(), choice.setup(), shop.work(lot, choice, pieces), hours);
    }

    OpenHours hours(int machine) {
        return hours.machine(machine);
    }

    String machineName(int machine) {
        return Names.written(shop.machines().get(machine).name());
    }
}
