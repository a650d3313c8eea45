package org.jobshop.dsl.lowering;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.Holdings;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Arrival;
import org.jobshop.dsl.model.Horizon;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Stock;
import org.jobshop.dsl.model.Title;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Reservations;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Timeline;
import org.jobshop.engine.timing.Coverage;

/** Builds the engine's shop from a spec without errors. Machines, resources, parts, routes and lots keep their order. */
public final class ShopLowering {
    private record Covered(Shop shop) {}

    private ShopLowering() {}

    public static Shop lower(SpecIndex index) {
        return index.cached(Shop.class, () -> shop(index));
    }

    /** The shop to plan: with the work that is done as planned, and without the orders that stock never covers. */
    public static Shop covered(SpecIndex index) {
        return index.cached(Covered.class, () -> {
                    Shop all = AsPlanned.lower(index);
                    return new Covered(isTimed(index) ? Coverage.of(Reservations.of(all)) : all);
                })
                .shop();
    }

    /** A plant file's calendars mean nothing without a start. */
    static boolean isTimed(SpecIndex index) {
        return Times.of(index).start().isPresent()
                || index.calendars().members().isEmpty();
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
                List.copyOf(lots.arcs().keySet()),
                index.hasOrders(),
                RiskLowering.variation(index.declarations()),
                plant.people(),
                Holdings.of(index).materials().members().stream()
                        .map(each -> material(index, each))
                        .toList(),
                List.of());
    }

    private static Material material(SpecIndex index, Named written) {
        List<?> members = written instanceof Part ? Members.of(written) : Members.traits(written);
        return new Material(
                written.getName(),
                written instanceof Part part ? OptionalInt.of(index.parts().number(part)) : OptionalInt.empty(),
                Members.first(members, Stock.class).map(Stock::getValue).orElse(BigDecimal.ZERO),
                EcoreUtil2.typeSelect(members, Arrival.class).stream()
                        .map(arrival ->
                                new Material.Delivery(Times.of(index).tick(arrival.getAt()), arrival.getValue()))
                        .toList());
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
