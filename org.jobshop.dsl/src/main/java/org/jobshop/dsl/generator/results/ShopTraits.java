package org.jobshop.dsl.generator.results;

import java.util.stream.IntStream;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Shop;

/**
 * What a shop uses, so that no output shows an empty column or table.
 *
 * @param real whether it has more than machines, parts and precedence
 * @param orders whether its lots have names of their own
 * @param variation whether it says how times vary or machines fail
 */
public record ShopTraits(
        boolean real,
        boolean orders,
        boolean dueDates,
        boolean deadlines,
        boolean releases,
        boolean progress,
        boolean calendars,
        boolean teardowns,
        boolean blocking,
        boolean ovens,
        boolean variation) {
    public static ShopTraits of(Shop shop) {
        boolean orders = IntStream.range(0, shop.lots().size()).anyMatch(lot -> isOrder(shop, lot))
                || (shop.hasOrders() && !shop.unplanned().isEmpty());
        Extent all = Extent.ofAll(shop);
        boolean variation = statesVariation(shop);
        return new ShopTraits(
                orders || variation || !all.usesOnly(Feature.CORE),
                orders,
                all.uses(Feature.DUE_DATES),
                all.uses(Feature.DEADLINES),
                all.uses(Feature.RELEASES),
                all.uses(Feature.PROGRESS) || all.uses(Feature.PINS),
                all.uses(Feature.CALENDARS),
                all.uses(Feature.TEARDOWNS),
                all.uses(Feature.BLOCKING),
                all.uses(Feature.LOADS),
                variation);
    }

    private static boolean statesVariation(Shop shop) {
        return shop.variation().isPresent()
                || shop.machines().stream()
                        .anyMatch(machine -> machine.variation().isPresent()
                                || machine.breakdowns().isPresent())
                || shop.parts().stream()
                        .flatMap(part -> part.routes().stream())
                        .flatMap(route -> route.operations().stream())
                        .anyMatch(step -> step.variation().isPresent());
    }

    private static boolean isOrder(Shop shop, int lot) {
        String name = shop.lots().get(lot).name();
        String part = shop.partOf(lot).name();
        // A mix names its lots by part and route.
        return !name.equals(part) && !name.startsWith(part + "/");
    }

    /** Whether a table of the lots tells more than the chart does. */
    public boolean listsLots() {
        return orders || dueDates || deadlines || releases || progress || variation;
    }

    /** What the planner calls a lot. */
    public String lotWord() {
        return orders ? "order" : "part";
    }

    public String lotHeading() {
        return orders ? "Order" : "Part";
    }
}
