package org.jobshop.engine.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;

/** The ways to make a shop's parts: each route, with each choice of machines. */
final class Ways {
    private Ways() {}

    /** For a shop with few {@link #pairs}. */
    static List<Way> all(Shop shop) {
        List<Way> all = new ArrayList<>();
        for (int part = 0; part < shop.parts().size(); part++) {
            List<Route> routes = shop.parts().get(part).routes();
            for (int route = 0; route < routes.size(); route++) {
                List<Way> ways = List.of(new Way(part, route, routes.get(route)));
                for (int step = 0; step < routes.get(route).operations().size(); step++) {
                    int at = step;
                    ways = ways.stream()
                            .flatMap(way -> way.steps().operations().get(at).alternatives().stream()
                                    .map(machine -> on(way, at, machine)))
                            .toList();
                }
                all.addAll(ways);
            }
        }
        return all;
    }

    /** The same way, with one step held to one of its machines. */
    static Way on(Way way, int index, Alternative machine) {
        Route route = way.steps();
        List<Operation> steps = new ArrayList<>(route.operations());
        steps.set(index, steps.get(index).withAlternatives(List.of(machine)));
        return new Way(way.part(), way.route(), route.withOperations(steps));
    }

    /** Whether all the times of a lot, with one machine for each step, are in proportion to its pieces. */
    static boolean isProportional(Shop shop, Way way) {
        List<Operation> steps = way.steps().operations();
        return IntStream.range(0, steps.size())
                .allMatch(step ->
                        StepTime.of(shop, way, step).elapsed() + steps.get(step).waitAfter() == 0);
    }

    static double count(Route route) {
        return route.operations().stream()
                .mapToDouble(step -> step.alternatives().size())
                .reduce(1, (one, other) -> one * other);
    }

    /** How many pairs of steps share a machine, over all ways and the orders; counted without listing the ways. */
    static double pairs(Backlog backlog) {
        Shop shop = backlog.shop;
        double[] steps = new double[shop.machines().size()];
        backlog.steps().forEach(step -> steps[step.machine()]++);
        for (Part part : shop.parts()) {
            for (Route route : part.routes()) {
                double ways = count(route);
                route.operations()
                        .forEach(step -> step.alternatives()
                                .forEach(each -> steps[each.machine()] +=
                                        ways / step.alternatives().size()));
            }
        }
        return Arrays.stream(steps).map(count -> count * (count - 1) / 2).sum();
    }

    /** Such as " on Lathe, Mill"; empty text if its route leaves no choice. */
    static String chosenMachines(Shop shop, Way way) {
        List<Operation> open =
                shop.parts().get(way.part()).routes().get(way.route()).operations();
        List<String> names = IntStream.range(0, open.size())
                .filter(step -> open.get(step).alternatives().size() > 1)
                .mapToObj(step -> shop.machines()
                        .get(way.steps().operations().get(step).first().machine())
                        .name())
                .toList();
        return names.isEmpty() ? "" : " on " + String.join(", ", names);
    }
}
