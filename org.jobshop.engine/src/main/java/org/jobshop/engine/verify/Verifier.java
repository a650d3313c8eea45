package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.shop.Alternative;
import org.jobshop.engine.shop.CoreShops;
import org.jobshop.engine.shop.LotArc;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;

/** Checks any schedule, a scheduler's or one that a person edited, from the shop's own figures. */
public final class Verifier {
    private final Shop shop;
    private final Wording words;
    private final List<Violation> violations = new ArrayList<>();

    private Verifier(Shop shop) {
        this.shop = shop;
        words = new Wording(shop);
    }

    /** Every violation, lot by lot, then between lots, then machine by machine; none for a feasible schedule. */
    public static List<Violation> check(Schedule schedule) {
        CoreShops.require(schedule.shop(), "The verifier");
        Verifier verifier = new Verifier(schedule.shop());
        verifier.checkAll(schedule.placements());
        return List.copyOf(verifier.violations);
    }

    /** Returns a scheduler's solution if it is sound. An {@link IllegalStateException} means a fault in the program. */
    public static Solution require(Solution solution) {
        Schedule schedule = solution.schedule();
        List<Violation> violations = check(schedule);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The scheduler made a faulty schedule; the first of its violations ("
                    + violations.size() + " in all): " + violations.get(0).message());
        }
        if (solution.lowerBound() > schedule.makespan()) {
            Wording words = new Wording(schedule.shop());
            throw new IllegalStateException("The scheduler's lower bound of " + words.time(solution.lowerBound())
                    + " exceeds its makespan of " + words.time(schedule.makespan()) + ".");
        }
        return solution;
    }

    private void checkAll(List<Placement> placements) {
        List<Placement> known = new ArrayList<>();
        for (Placement placement : placements) {
            unknownPart(placement)
                    .ifPresentOrElse(
                            what -> report("unknown-operation", "The placement " + words.span(placement) + " " + what),
                            () -> known.add(placement));
        }
        Map<Integer, List<Placement>> byLot = known.stream().collect(Collectors.groupingBy(Placement::lot));
        List<PlacedLot> lots = new ArrayList<>();
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            lots.add(checkLot(lot, byLot.getOrDefault(lot, List.of())));
        }
        for (LotArc arc : shop.lotArcs()) {
            checkOrder(
                    "lot-precedence",
                    lots.get(arc.from().lot()).lastOf(arc.from()),
                    lots.get(arc.to().lot()).firstOf(arc.to()));
        }
        checkMachines(known);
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

    private PlacedLot checkLot(int lot, List<Placement> placements) {
        if (placements.isEmpty()) {
            report("missing-operation", words.lot(lot) + " is not in the schedule. Add all its steps.");
            return PlacedLot.of(0, Map.of(), placements);
        }
        int route = checkRoute(lot, placements);
        Map<Integer, Placement> steps = new HashMap<>();
        boolean mixed = false;
        for (Placement placement : placements) {
            checkAlone(placement);
            mixed |= placement.route() != route;
            Placement twin = placement.route() == route ? steps.putIfAbsent(placement.step(), placement) : null;
            if (twin != null) {
                report(
                        "duplicate-operation",
                        words.step(placement) + " runs twice: " + words.span(twin) + " and " + words.span(placement)
                                + ". Remove one.");
            }
        }
        PlacedLot placed = PlacedLot.of(route, steps, placements);
        Route taken = shop.partOf(lot).routes().get(route);
        // Which steps a lot on several routes lacks depends on the route that was meant.
        for (int step = 0; !mixed && step < taken.operations().size(); step++) {
            if (!steps.containsKey(step)) {
                int machine = taken.operations().get(step).first().machine();
                report(
                        "missing-operation",
                        words.step(lot, route, step) + " is not in the schedule. Add it on " + words.machine(machine)
                                + ".");
            }
        }
        taken.arcs().forEach(arc -> checkOrder("precedence", placed.step(arc.from()), placed.step(arc.to())));
        return placed;
    }

    /** Returns the route that most of the lot's placements take. */
    private int checkRoute(int lot, List<Placement> placements) {
        Map<Integer, Long> counts = placements.stream()
                .collect(Collectors.groupingBy(Placement::route, TreeMap::new, Collectors.counting()));
        int route = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        OptionalInt fixed = shop.lots().get(lot).route();
        if (counts.size() > 1) {
            String routes =
                    counts.keySet().stream().map(each -> words.route(lot, each)).collect(Collectors.joining(" and "));
            report("mixed-routes", words.lot(lot) + " has steps on " + routes + ". Keep the whole lot on one route.");
        } else if (fixed.isPresent() && fixed.getAsInt() != route) {
            report(
                    "wrong-route",
                    words.lot(lot) + " takes " + words.route(lot, route) + ", but must take "
                            + words.route(lot, fixed.getAsInt()) + ".");
        }
        return route;
    }

    private void checkAlone(Placement placement) {
        Alternative needed = shop.operation(placement.lot(), placement.route(), placement.step())
                .first();
        if (placement.machine() != needed.machine()) {
            String given = outside(placement.machine(), shop.machines())
                    ? "a machine that the shop does not have"
                    : words.machine(placement.machine());
            report(
                    "wrong-machine",
                    words.step(placement) + " runs " + words.span(placement) + " on " + given + ", but needs "
                            + words.machine(needed.machine()) + ".");
        }
        BigDecimal work = needed.ticks()
                .multiply(shop.lots().get(placement.lot()).quantity())
                .setScale(0, RoundingMode.UP);
        if (BigDecimal.valueOf(placement.start()).add(work).compareTo(BigDecimal.valueOf(placement.end())) != 0) {
            report(
                    "wrong-duration",
                    words.step(placement) + " runs " + words.span(placement) + ", but takes "
                            + words.time(work.longValue()) + " on " + words.machine(needed.machine()) + ".");
        }
        if (placement.start() < 0) {
            report(
                    "negative-start",
                    words.step(placement) + " starts at " + words.time(placement.start())
                            + ", before time 0. Start it later.");
        }
    }

    private void checkOrder(String code, Optional<Placement> before, Optional<Placement> after) {
        if (before.isPresent()
                && after.isPresent()
                && after.get().start() < before.get().end()) {
            report(
                    code,
                    words.step(after.get()) + " starts at "
                            + words.time(after.get().start()) + ", but must wait for "
                            + words.step(before.get()) + ", which ends at "
                            + words.time(before.get().end()) + ".");
        }
    }

    /** Sets each placement against the earlier one that holds its machine longest, so one fault is one violation. */
    private void checkMachines(List<Placement> placements) {
        List<Placement> sorted = placements.stream()
                .filter(placement -> !outside(placement.machine(), shop.machines()))
                .filter(placement -> placement.start() <= placement.end())
                .distinct()
                .sorted(Comparator.comparingInt(Placement::machine)
                        .thenComparingLong(Placement::start)
                        .thenComparingLong(Placement::end))
                .toList();
        Placement holder = null;
        for (Placement placement : sorted) {
            if (holder == null || holder.machine() != placement.machine()) {
                holder = placement;
                continue;
            }
            if (placement.start() < holder.end()) {
                report(
                        "overlap",
                        words.step(placement) + " runs " + words.where(placement) + ", while " + words.step(holder)
                                + " holds that machine " + words.span(holder) + ". Move one of them.");
            }
            if (placement.end() > holder.end()) {
                holder = placement;
            }
        }
    }

    private void report(String code, String message) {
        violations.add(Wording.violation(code, message));
    }
}
