package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StockFlows;

/** The stock and deliveries that the orders' own plan never needs. */
final class SpareStock {
    private SpareStock() {}

    /** Each material as a mix finds it: what is spare now, and as deliveries what becomes so later. */
    static List<Material> beside(Schedule plan) {
        Shop shop = plan.shop();
        if (shop.materials().isEmpty()) {
            return List.of();
        }
        List<TreeMap<Long, BigDecimal>> changes = new ArrayList<>();
        for (Material material : shop.materials()) {
            TreeMap<Long, BigDecimal> own = new TreeMap<>();
            material.deliveries().forEach(more -> own.merge(more.at(), more.quantity(), BigDecimal::add));
            changes.add(own);
        }
        StockFlows flows = new StockFlows(shop);
        long[] completions = plan.completions();
        Map<Integer, List<Placement>> byLot = plan.placements().stream().collect(Collectors.groupingBy(Placement::lot));
        for (int index = 0; index < completions.length; index++) {
            int lot = index;
            flows.stocks(lot)
                    .ifPresent(material -> changes.get(material)
                            .merge(completions[lot], shop.lots().get(lot).forStock(), BigDecimal::add));
            List<Placement> steps = byLot.getOrDefault(lot, List.of());
            for (StockFlows.Draw draw : steps.isEmpty()
                    ? List.<StockFlows.Draw>of()
                    : flows.draws(lot, steps.get(0).route())) {
                long start = steps.stream()
                        .filter(step -> step.step() == draw.step())
                        .mapToLong(Placement::start)
                        .min()
                        .orElseThrow();
                changes.get(draw.material()).merge(start, draw.quantity().negate(), BigDecimal::add);
            }
        }
        return IntStream.range(0, changes.size())
                .mapToObj(index -> spare(shop.materials().get(index), changes.get(index)))
                .toList();
    }

    /** What is spare at an instant is the lowest level from then on. */
    private static Material spare(Material material, NavigableMap<Long, BigDecimal> changes) {
        BigDecimal level = changes.values().stream().reduce(material.stock(), BigDecimal::add);
        BigDecimal lowest = level;
        Deque<Material.Delivery> deliveries = new ArrayDeque<>();
        for (Map.Entry<Long, BigDecimal> change : changes.descendingMap().entrySet()) {
            level = level.subtract(change.getValue());
            if (level.compareTo(lowest) < 0) {
                deliveries.push(new Material.Delivery(change.getKey(), lowest.subtract(level)));
                lowest = level;
            }
        }
        return new Material(material.name(), material.part(), lowest, List.copyOf(deliveries));
    }

    /** The stock with all deliveries up to an instant. */
    static BigDecimal by(Material material, long tick) {
        return material.deliveries().stream()
                .filter(delivery -> delivery.at() <= tick)
                .map(Material.Delivery::quantity)
                .reduce(material.stock(), BigDecimal::add);
    }
}
