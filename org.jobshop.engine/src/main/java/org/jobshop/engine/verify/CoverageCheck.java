package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;

/** Checks that each lot takes one route, and that each of its steps has one placement or is rightly split. */
final class CoverageCheck {
    private final Shop shop;
    private final KnownWork known;
    private final Findings findings;
    private final Wording words;
    private final Map<Integer, Set<String>> missingFamilies = new HashMap<>();
    private final IdentityHashMap<Route, Boolean> scrapping = new IdentityHashMap<>();

    CoverageCheck(Shop shop, KnownWork known, Findings findings) {
        this.shop = shop;
        this.known = known;
        this.findings = findings;
        words = findings.words();
    }

    /** Returns the rows of each of the shop's lots. Those of steps that were done without times are dropped. */
    List<PlacedLot> check(List<Placement> placements) {
        Map<Integer, List<Row>> byLot = new HashMap<>();
        for (Placement placement : placements) {
            Optional<String> unknown = unknownPart(placement);
            if (unknown.isPresent()) {
                findings.add("unknown-operation", "The placement " + words.span(placement) + " " + unknown.get());
                continue;
            }
            StepState state = state(placement.lot(), placement.route(), placement.step());
            if (!(state instanceof StepState.Finished)) {
                Operation operation = shop.operation(placement.lot(), placement.route(), placement.step());
                byLot.computeIfAbsent(placement.lot(), lot -> new ArrayList<>())
                        .add(new Row(placement, operation, state, pieces(placement)));
            }
        }
        List<PlacedLot> lots = new ArrayList<>();
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            lots.add(checkLot(lot, byLot.getOrDefault(lot, List.of())));
        }
        return lots;
    }

    /** Without a yield on the route, the steps need not be walked for each row. */
    private BigDecimal pieces(Placement placement) {
        boolean yields = scrapping.computeIfAbsent(
                shop.route(placement.lot(), placement.route()),
                route -> route.operations().stream()
                        .anyMatch(step -> step.handling().scraps()));
        return yields
                ? shop.pieces(placement.lot(), placement.route(), placement.step())
                : shop.lots().get(placement.lot()).quantity();
    }

    private StepState state(int lot, int route, int step) {
        return shop.lots().get(lot).route().orElse(0) == route ? known.state(lot, step) : StepState.OPEN;
    }

    private Optional<String> unknownPart(Placement placement) {
        int lot = placement.lot();
        if (outside(lot, shop.lots())) {
            return noSuch("lot", lot, "the shop", shop.lots());
        }
        List<Route> routes = shop.partOf(lot).routes();
        if (outside(placement.route(), routes)) {
            return noSuch("route", placement.route(), words.lot(lot), routes);
        }
        List<?> steps = routes.get(placement.route()).operations();
        return outside(placement.step(), steps)
                ? noSuch("step", placement.step(), words.lot(lot), steps)
                : Optional.empty();
    }

    private static boolean outside(int index, List<?> list) {
        return index < 0 || index >= list.size();
    }

    private static Optional<String> noSuch(String thing, int index, String owner, List<?> list) {
        return Optional.of("names " + thing + " " + (index + 1L) + ", but " + owner + " has " + list.size()
                + ". Correct it or remove it.");
    }

    private PlacedLot checkLot(int lot, List<Row> rows) {
        if (rows.isEmpty()) {
            int route = shop.routesOf(lot).get(0);
            if (!needed(lot, route).isEmpty()) {
                findings.atLot("missing-operation", lot, "is not in the schedule. Add all its steps.");
                shop.routesOf(lot).forEach(each -> needed(lot, each).forEach(step -> noteMissing(lot, each, step)));
            }
            return new PlacedLot(route, Map.of(), rows);
        }
        int route = checkRoute(lot, rows);
        Map<Integer, List<Row>> steps = new TreeMap<>();
        boolean mixed = false;
        for (Row row : rows) {
            if (row.placement.route() == route) {
                steps.computeIfAbsent(row.placement.step(), step -> new ArrayList<>(1))
                        .add(row);
            } else {
                mixed = true;
            }
        }
        SplitCheck splits = new SplitCheck(findings, words);
        steps.replaceAll((step, shares) -> splits.check(shares));
        // Which steps a lot on several routes lacks depends on the route that was meant.
        for (int step : mixed ? List.<Integer>of() : needed(lot, route)) {
            if (!steps.containsKey(step)) {
                String fix = "Add it on " + whereItBelongs(lot, route, step) + ".";
                findings.atStep("missing-operation", lot, route, step, "is not in the schedule. " + fix);
                noteMissing(lot, route, step);
            }
        }
        return new PlacedLot(route, steps, rows);
    }

    /** For each machine, the families of the missing steps that it could run. */
    Map<Integer, Set<String>> missingFamilies() {
        return missingFamilies;
    }

    private void noteMissing(int lot, int route, int step) {
        shop.operation(lot, route, step).alternatives().stream()
                .filter(each -> !each.takesNoTime() && !(state(lot, route, step) instanceof StepState.Done))
                .forEach(each -> shop.lots()
                        .get(lot)
                        .family()
                        .ifPresent(missingFamilies.computeIfAbsent(each.machine(), key -> new LinkedHashSet<>())::add));
    }

    private List<Integer> needed(int lot, int route) {
        return IntStream.range(0, shop.route(lot, route).operations().size())
                .filter(step -> !(state(lot, route, step) instanceof StepState.Finished))
                .boxed()
                .toList();
    }

    private String whereItBelongs(int lot, int route, int step) {
        StepState state = state(lot, route, step);
        if (state instanceof StepState.Done done) {
            return words.machine(done.machine()) + " "
                    + words.span(done.when().from(), done.when().to());
        }
        if (state instanceof StepState.Running running) {
            return words.machine(running.machine()) + " from " + words.time(running.start());
        }
        if (state instanceof StepState.Pinned pinned) {
            return words.machine(pinned.machine()) + " from " + words.time(pinned.start());
        }
        return words.machines(shop.operation(lot, route, step));
    }

    /** Returns the route that most of the lot's placements take. */
    private int checkRoute(int lot, List<Row> rows) {
        Map<Integer, Long> counts = rows.stream()
                .collect(Collectors.groupingBy(row -> row.placement.route(), TreeMap::new, Collectors.counting()));
        int route = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        OptionalInt fixed = shop.lots().get(lot).route();
        if (counts.size() > 1) {
            String routes =
                    counts.keySet().stream().map(each -> words.route(lot, each)).collect(Collectors.joining(" and "));
            findings.atLot("mixed-routes", lot, "has steps on " + routes + ". Keep the whole lot on one route.");
        } else if (fixed.isPresent() && fixed.getAsInt() != route) {
            findings.atLot(
                    "wrong-route",
                    lot,
                    "takes " + words.route(lot, route) + ", but must take " + words.route(lot, fixed.getAsInt()) + ".");
        }
        return route;
    }
}
