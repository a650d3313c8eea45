package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StockFlows;
import org.jobshop.engine.model.Words;

/** Checks that each step finds in stock what it needs. */
record StockCheck(Shop shop, Findings findings, Wording words) {
    /** @param taker empty for what is added */
    private record Movement(long time, BigDecimal quantity, Optional<Row> taker) {}

    void check(List<PlacedLot> lots) {
        if (shop.materials().isEmpty()) {
            return;
        }
        List<List<Movement>> movements = new ArrayList<>();
        for (Material material : shop.materials()) {
            movements.add(material.deliveries().stream()
                    .map(delivery -> movement(delivery.at(), delivery.quantity(), Optional.empty()))
                    .collect(Collectors.toCollection(ArrayList::new)));
        }
        StockFlows flows = new StockFlows(shop);
        long[] completions = new Schedule(
                        shop,
                        lots.stream()
                                .flatMap(lot -> lot.rows().stream())
                                .map(row -> row.placement)
                                .toList())
                .completions();
        for (int lot = 0; lot < lots.size(); lot++) {
            Movement made = movement(completions[lot], shop.lots().get(lot).forStock(), Optional.empty());
            flows.stocks(lot).ifPresent(material -> movements.get(material).add(made));
            for (StockFlows.Draw draw : flows.draws(lot, lots.get(lot).route())) {
                lots.get(lot).shares(draw.step()).stream()
                        .min(Comparator.comparingLong(Row::start))
                        .ifPresent(row -> movements
                                .get(draw.material())
                                .add(movement(row.start(), draw.quantity(), Optional.of(row))));
            }
        }
        for (int material = 0; material < movements.size(); material++) {
            sweep(shop.materials().get(material), movements.get(material));
        }
    }

    private Movement movement(long time, BigDecimal quantity, Optional<Row> taker) {
        return new Movement(Math.max(time, shop.timeline().now()), quantity, taker);
    }

    /** A step that is reported takes nothing, so it does not make the next one a fault too. */
    private void sweep(Material material, List<Movement> movements) {
        movements.sort(Comparator.comparingLong(Movement::time)
                .thenComparing(each -> each.taker().isPresent()));
        BigDecimal level = material.stock();
        for (Movement movement : movements) {
            if (movement.taker().isEmpty()) {
                level = level.add(movement.quantity());
            } else if (level.compareTo(movement.quantity()) >= 0) {
                level = level.subtract(movement.quantity());
            } else {
                findings.at(
                        "out-of-stock",
                        movement.taker().get().placement,
                        "needs " + Words.exact(movement.quantity()) + " " + material.name() + " at "
                                + words.time(movement.time()) + ", but the stock is " + Words.exact(level)
                                + " then. Start it when more has come, or before the steps that take the rest.");
            }
        }
    }
}
