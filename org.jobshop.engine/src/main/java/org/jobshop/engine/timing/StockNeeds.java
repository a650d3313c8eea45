package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StockFlows;

/** What each task takes from stock and each lot adds to it, in whole numbers: each material counts in its smallest decimal. */
final class StockNeeds {
    /** By task. */
    final int[][] materials;

    final long[][] amounts;

    /** By lot: the material that it adds to, or NONE. */
    final int[] made;

    final long[] madeAmounts;

    private final Shop shop;
    private final int[] scales;

    StockNeeds(Shop shop, Task[] tasks) {
        this.shop = shop;
        StockFlows flows = new StockFlows(shop);
        scales = new int[shop.materials().size()];
        made = IntStream.range(0, shop.lots().size())
                .map(lot -> flows.stocks(lot).orElse(Task.NONE))
                .toArray();
        List<Map<Integer, BigDecimal>> draws =
                Stream.of(tasks).map(task -> drawsOf(flows, task)).toList();
        draws.forEach(each -> each.forEach(this::widen));
        for (int material = 0; material < scales.length; material++) {
            widen(material, shop.materials().get(material).stock());
            for (Material.Delivery delivery : shop.materials().get(material).deliveries()) {
                widen(material, delivery.quantity());
            }
        }
        IntStream.range(0, made.length)
                .filter(lot -> made[lot] != Task.NONE)
                .forEach(lot -> widen(made[lot], shop.lots().get(lot).forStock()));
        madeAmounts = IntStream.range(0, made.length)
                .mapToLong(lot -> made[lot] == Task.NONE
                        ? 0
                        : amount(made[lot], shop.lots().get(lot).forStock()))
                .toArray();
        materials = draws.stream()
                .map(each ->
                        each.keySet().stream().mapToInt(material -> material).toArray())
                .toArray(int[][]::new);
        amounts = draws.stream()
                .map(each -> each.entrySet().stream()
                        .mapToLong(draw -> amount(draw.getKey(), draw.getValue()))
                        .toArray())
                .toArray(long[][]::new);
    }

    private static Map<Integer, BigDecimal> drawsOf(StockFlows flows, Task task) {
        return task.isShare() || task.operation.handling().needs().isEmpty()
                ? Map.of()
                : flows.draws(task.lot, task.route).stream()
                        .filter(draw -> draw.step() == task.step)
                        .collect(Collectors.toMap(
                                StockFlows.Draw::material, StockFlows.Draw::quantity, BigDecimal::add, TreeMap::new));
    }

    private void widen(int material, BigDecimal quantity) {
        scales[material] =
                Math.max(scales[material], quantity.stripTrailingZeros().scale());
    }

    private long amount(int material, BigDecimal quantity) {
        BigDecimal amount = quantity.movePointRight(scales[material]);
        // Leaves room to add up those of a very large shop.
        if (amount.precision() - amount.scale() > 15) {
            throw new RefusedException(
                    "The quantities of " + shop.materials().get(material).name()
                            + " span more than 15 digits. Count it in a larger unit, or with fewer decimals.");
        }
        return amount.longValueExact();
    }

    /** Each material's stock and deliveries. */
    StockLevel[] levels() {
        StockLevel[] levels = new StockLevel[scales.length];
        for (int index = 0; index < levels.length; index++) {
            Material material = shop.materials().get(index);
            levels[index] = new StockLevel();
            levels[index].add(Schedule.LONG_AGO, amount(index, material.stock()));
            for (Material.Delivery delivery : material.deliveries()) {
                levels[index].add(delivery.at(), amount(index, delivery.quantity()));
            }
        }
        return levels;
    }

    /** By task: the first instant at which deliveries would cover it, if no other took any. */
    long[] soonest() {
        StockLevel[] levels = levels();
        IntStream.range(0, made.length)
                .filter(lot -> made[lot] != Task.NONE)
                .forEach(lot -> levels[made[lot]].add(Schedule.LONG_AGO, madeAmounts[lot]));
        return IntStream.range(0, materials.length)
                .mapToLong(task -> covered(task, levels))
                .toArray();
    }

    /** The first instant at which a task can take its needs, and leave enough for all that has been taken already. */
    long covered(int task, StockLevel[] levels) {
        long from = Schedule.LONG_AGO;
        for (int need = 0; need < materials[task].length; need++) {
            from = Math.max(from, levels[materials[task][need]].spares(amounts[task][need]));
        }
        return from;
    }
}
