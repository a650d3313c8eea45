package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.model.StockFlows;
import org.jobshop.engine.model.Unplanned;

/** Shares out stock that is never enough: by deadline, then weight, then due date. An order brings its components along. */
public final class Coverage {
    private static final Comparator<Lot> FIRST_COVERED = Comparator.comparingLong(
                    (Lot lot) -> lot.deadline().orElse(Long.MAX_VALUE))
            .thenComparing(Lot::weight, Comparator.reverseOrder())
            .thenComparingLong(lot -> lot.due().orElse(Long.MAX_VALUE));

    private final Shop shop;
    private final StockFlows flows;
    private final List<Integer> turns;
    private final Map<Integer, List<Integer>> makers = new HashMap<>();
    private final Map<Integer, List<Integer>> awaited = new HashMap<>();
    private final BigDecimal[] left;
    /** By lot: as it is planned, perhaps held to the one route that stock allows. */
    private final Map<Integer, Lot> covered = new HashMap<>();

    private final Map<Integer, Unplanned> refused = new HashMap<>();
    /** Those that one order's turn has come upon, so that none is tried twice or within itself. */
    private final Set<Integer> tried = new HashSet<>();

    private final Deque<Runnable> undo = new ArrayDeque<>();

    private Coverage(Shop shop) {
        this.shop = shop;
        flows = new StockFlows(shop);
        turns = IntStream.range(0, shop.lots().size())
                .boxed()
                .sorted(Comparator.comparing(shop.lots()::get, FIRST_COVERED))
                .toList();
        turns.forEach(lot -> flows.stocks(lot)
                .ifPresent(material -> makers.computeIfAbsent(material, key -> new ArrayList<>())
                        .add(lot)));
        shop.lotArcs().stream()
                .filter(arc -> arc.from().lot() != arc.to().lot())
                .forEach(arc -> awaited.computeIfAbsent(arc.to().lot(), key -> new ArrayList<>())
                        .add(arc.from().lot()));
        left = shop.materials().stream()
                .map(material -> material.deliveries().stream()
                        .map(Material.Delivery::quantity)
                        .reduce(material.stock(), BigDecimal::add))
                .toArray(BigDecimal[]::new);
    }

    /** The shop with only the lots that stock covers, in their order. The others join its unplanned ones. */
    public static Shop of(Shop shop) {
        if (!Extent.ofLots(shop).uses(Feature.MATERIALS)) {
            return shop;
        }
        Coverage coverage = new Coverage(shop);
        for (int lot : coverage.turns) {
            coverage.tried.clear();
            coverage.undo.clear();
            coverage.cover(lot, new HashSet<>());
        }
        return coverage.reduced();
    }

    /** @param asking the lots on whose behalf it is covered; a step of each may as well come before one of this lot */
    private boolean cover(int lot, Set<Integer> asking) {
        if (covered.containsKey(lot) || !tried.add(lot)) {
            return covered.containsKey(lot);
        }
        int mark = undo.size();
        Lot order = shop.lots().get(lot);
        asking.add(lot);
        Optional<Integer> missing = awaited.getOrDefault(lot, List.of()).stream()
                .filter(other -> !asking.contains(other) && !cover(other, asking))
                .findFirst();
        List<Unplanned.Shortfall> shortfalls = missing.isPresent() ? List.of() : takeForSomeRoute(lot, asking);
        asking.remove(lot);
        if (!covered.containsKey(lot)) {
            undoTo(mark);
            // Its own turn tells why, unless that is still to come.
            Unplanned why = new Unplanned(
                    order,
                    shortfalls,
                    missing.map(other -> shop.lots().get(other).name()));
            refused.merge(lot, why, (known, now) -> asking.isEmpty() ? now : known);
            return false;
        }
        undo.push(() -> {
            covered.remove(lot);
            tried.remove(lot);
        });
        flows.stocks(lot).ifPresent(material -> change(material, order.forStock()));
        return true;
    }

    /** Leaves the lot its choice of routes if there is enough for any. Returns what is missing if none will do. */
    private List<Unplanned.Shortfall> takeForSomeRoute(int lot, Set<Integer> asking) {
        List<Integer> routes = shop.routesOf(lot);
        List<Map<Integer, BigDecimal>> wants =
                routes.stream().map(route -> wanted(lot, route)).toList();
        Map<Integer, BigDecimal> most = new TreeMap<>();
        wants.forEach(want -> want.forEach((material, quantity) -> most.merge(material, quantity, BigDecimal::max)));
        Lot order = shop.lots().get(lot);
        List<Unplanned.Shortfall> lacking = take(most, asking);
        if (lacking.isEmpty()) {
            covered.put(lot, order);
        }
        for (int choice = 0; choice < routes.size() && routes.size() > 1 && !covered.containsKey(lot); choice++) {
            lacking = take(wants.get(choice), asking);
            if (lacking.isEmpty()) {
                covered.put(lot, order.withRoute(OptionalInt.of(routes.get(choice))));
            }
        }
        return lacking;
    }

    private Map<Integer, BigDecimal> wanted(int lot, int route) {
        Map<Integer, BigDecimal> wanted = new TreeMap<>();
        flows.draws(lot, route).forEach(draw -> wanted.merge(draw.material(), draw.quantity(), BigDecimal::add));
        return wanted;
    }

    /** Takes all of it or nothing, and returns what is missing. */
    private List<Unplanned.Shortfall> take(Map<Integer, BigDecimal> wanted, Set<Integer> asking) {
        int mark = undo.size();
        List<Unplanned.Shortfall> lacking = new ArrayList<>();
        wanted.forEach((material, quantity) -> {
            for (int maker : makers.getOrDefault(material, List.of())) {
                if (left[material].compareTo(quantity) < 0) {
                    cover(maker, asking);
                }
            }
            if (left[material].compareTo(quantity) < 0) {
                lacking.add(new Unplanned.Shortfall(material, quantity.subtract(left[material])));
            } else {
                change(material, quantity.negate());
            }
        });
        if (!lacking.isEmpty()) {
            undoTo(mark);
        }
        return lacking;
    }

    private void change(int material, BigDecimal by) {
        BigDecimal before = left[material];
        left[material] = before.add(by);
        undo.push(() -> left[material] = before);
    }

    private void undoTo(int mark) {
        while (undo.size() > mark) {
            undo.pop().run();
        }
    }

    private Shop reduced() {
        List<Lot> kept = new ArrayList<>();
        List<Lot> others = new ArrayList<>();
        List<Unplanned> unplanned = new ArrayList<>(shop.unplanned());
        int[] numbers = new int[shop.lots().size()];
        for (int lot = 0; lot < numbers.length; lot++) {
            numbers[lot] = kept.size();
            Lot planned = covered.get(lot);
            if (planned == null) {
                others.add(shop.lots().get(lot));
                unplanned.add(Objects.requireNonNull(refused.get(lot)));
            } else {
                kept.add(planned);
            }
        }
        List<LotArc> arcs = shop.lotArcs().stream()
                .filter(arc -> covered.containsKey(arc.from().lot())
                        && covered.containsKey(arc.to().lot()))
                .map(arc -> arc.renumbered(lot -> numbers[lot]))
                .toList();
        return shop.withLots(kept, arcs)
                .withStock(shop.materials(), unplanned)
                .withPlant(shop.timeline(), heldBy(others), shop.resources());
    }

    /** The machines, each closed while a started step of one of these lots still runs on it. */
    private List<Machine> heldBy(List<Lot> leftOut) {
        List<Machine> machines = new ArrayList<>(shop.machines());
        List<Lot> started = leftOut.stream()
                .filter(lot -> lot.facts().stream().anyMatch(StepFact.Started.class::isInstance))
                .toList();
        long now = shop.timeline().now();
        for (Placement fact : started.isEmpty()
                ? List.<Placement>of()
                : new PartialSchedule(TaskModel.of(shop.withLots(started, List.of())))
                        .schedule()
                        .placements()) {
            Machine machine = machines.get(fact.machine());
            if (fact.end() > now && !machine.traits().supplier()) {
                machines.set(
                        fact.machine(),
                        machine.withAvailability(machine.availability().alsoDown(new Span(now, fact.end()))));
            }
        }
        return machines;
    }
}
