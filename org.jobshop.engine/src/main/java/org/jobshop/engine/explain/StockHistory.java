package org.jobshop.engine.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StockFlows;

/** What a feasible schedule adds to each material's stock and takes from it, from now on. */
public final class StockHistory {
    private final Shop shop;
    private final List<List<Change>> changes = new ArrayList<>();
    private final List<List<Change>> additions = new ArrayList<>();
    private final Map<List<Integer>, List<Change>> drawsOfStep = new HashMap<>();

    /**
     * A delivery, a lot that is complete, or what a step takes.
     *
     * @param quantity below 0 for what is taken
     * @param level the stock after it
     * @param maker the lot that has made it
     * @param taker the step that takes it; of a split one, the first share
     */
    public record Change(
            int material,
            long tick,
            BigDecimal quantity,
            BigDecimal level,
            OptionalInt maker,
            Optional<Placement> taker) {}

    /**
     * The addition that a step could not have started without.
     *
     * @param contested whether there would have been enough before it, had no other step taken any
     */
    public record Awaited(Change addition, boolean contested) {}

    public StockHistory(Schedule schedule) {
        shop = schedule.shop();
        Map<Integer, List<Change>> found = (shop.materials().isEmpty() ? Stream.<Change>empty() : changesIn(schedule))
                .sorted(Comparator.comparingLong(Change::tick).thenComparing(change -> change.taker.isPresent()))
                .collect(Collectors.groupingBy(Change::material));
        for (int material = 0; material < shop.materials().size(); material++) {
            List<Change> own = new ArrayList<>();
            BigDecimal level = shop.materials().get(material).stock();
            for (Change each : found.getOrDefault(material, List.of())) {
                level = level.add(each.quantity);
                Change change = new Change(material, each.tick, each.quantity, level, each.maker, each.taker);
                own.add(change);
                each.taker.ifPresent(step -> drawsOfStep
                        .computeIfAbsent(keyOf(step), key -> new ArrayList<>())
                        .add(change));
            }
            changes.add(own);
            additions.add(own.stream().filter(change -> change.taker.isEmpty()).toList());
        }
    }

    private Stream<Change> changesIn(Schedule schedule) {
        StockFlows flows = new StockFlows(shop);
        long now = shop.timeline().now();
        long[] completions = schedule.completions();
        List<Change> all = new ArrayList<>();
        for (int material = 0; material < shop.materials().size(); material++) {
            for (Material.Delivery delivery : shop.materials().get(material).deliveries()) {
                all.add(addition(material, Math.max(now, delivery.at()), delivery.quantity(), OptionalInt.empty()));
            }
        }
        IntStream.range(0, completions.length)
                .forEach(lot -> flows.stocks(lot)
                        .ifPresent(material -> all.add(addition(
                                material, completions[lot], shop.lots().get(lot).forStock(), OptionalInt.of(lot)))));
        Set<List<Integer>> seen = new HashSet<>();
        schedule.placements().stream()
                .sorted(Placement.IN_TIME)
                .filter(step -> seen.add(keyOf(step)))
                .forEach(step -> all.addAll(takenBy(step, flows)));
        return all.stream();
    }

    private static Change addition(int material, long tick, BigDecimal quantity, OptionalInt maker) {
        return new Change(material, tick, quantity, BigDecimal.ZERO, maker, Optional.empty());
    }

    private static List<Change> takenBy(Placement step, StockFlows flows) {
        Map<Integer, BigDecimal> taken = new TreeMap<>();
        flows.draws(step.lot(), step.route()).stream()
                .filter(draw -> draw.step() == step.step())
                .forEach(draw -> taken.merge(draw.material(), draw.quantity().negate(), BigDecimal::add));
        return taken.entrySet().stream()
                .map(draw -> new Change(
                        draw.getKey(),
                        step.start(),
                        draw.getValue(),
                        BigDecimal.ZERO,
                        OptionalInt.empty(),
                        Optional.of(step)))
                .toList();
    }

    private static List<Integer> keyOf(Placement step) {
        return List.of(step.lot(), step.step());
    }

    /** In the order of time; at one instant, additions come first. */
    public List<Change> of(int material) {
        return changes.get(material);
    }

    /** What a step takes from stock, one for each material. */
    public List<Change> draws(Placement step) {
        return drawsOfStep.isEmpty() ? List.of() : drawsOfStep.getOrDefault(keyOf(step), List.of());
    }

    /** The last of those that its draws had to wait for. */
    public Optional<Awaited> awaited(Placement step) {
        return draws(step).stream()
                .flatMap(draw -> awaited(draw).stream())
                .max(Comparator.comparingLong(found -> found.addition.tick));
    }

    /** Empty if it could have been taken at any time from now on, and have left enough for the others. */
    public Optional<Awaited> awaited(Change draw) {
        BigDecimal wanted = draw.quantity.negate();
        BigDecimal supplied = shop.materials().get(draw.material).stock();
        Optional<Awaited> last = Optional.empty();
        for (Change addition : additions.get(draw.material)) {
            if (addition.tick > draw.tick) {
                break;
            }
            if (addition.level.subtract(addition.quantity).compareTo(wanted) < 0
                    && addition.tick > shop.timeline().now()) {
                last = Optional.of(new Awaited(addition, supplied.compareTo(wanted) >= 0));
            }
            supplied = supplied.add(addition.quantity);
        }
        return last;
    }
}
