package org.jobshop.dsl.lowering;

import java.util.List;
import java.util.OptionalLong;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Horizon;
import org.jobshop.dsl.model.Title;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Timeline;

/** Builds the engine's shop from a spec without errors. Machines, resources, parts, routes and lots keep their order. */
public final class ShopLowering {
    private ShopLowering() {}

    public static Shop lower(SpecIndex index) {
        return index.cached(Shop.class, () -> shop(index));
    }

    private static Shop shop(SpecIndex index) {
        PlantLowering plant = new PlantLowering(index);
        LotLowering lots = new LotLowering(index);
        OwnParts parts = new OwnParts(index, new PartLowering(index).parts());
        List<Lot> made = lots.lots(parts);
        return new Shop(
                index.first(Title.class).map(Title::getText).orElse(""),
                timeline(index),
                plant.machines(),
                plant.resources(),
                parts.parts(),
                made,
                lots.arcs(),
                index.hasOrders(),
                RiskLowering.variation(index.declarations()),
                List.of(),
                List.of(),
                List.of());
    }

    private static Timeline timeline(SpecIndex index) {
        Times times = Times.of(index);
        return new Timeline(
                times.unit(),
                times.start(),
                Present.of(index).map(times::tick).orElse(0L),
                index.first(Horizon.class)
                        .map(horizon -> OptionalLong.of(times.ticks(horizon.getLength())))
                        .orElse(OptionalLong.empty()));
    }
}
