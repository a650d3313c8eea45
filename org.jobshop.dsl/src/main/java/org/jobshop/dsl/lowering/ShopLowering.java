package org.jobshop.dsl.lowering;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jobshop.dsl.index.LotLinks;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Cost;
import org.jobshop.dsl.model.Demand;
import org.jobshop.dsl.model.Horizon;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.model.Profit;
import org.jobshop.dsl.model.Quantity;
import org.jobshop.dsl.model.Routing;
import org.jobshop.dsl.model.Start;
import org.jobshop.dsl.model.Title;
import org.jobshop.engine.shop.Alternative;
import org.jobshop.engine.shop.LotArc;
import org.jobshop.engine.shop.Machine;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Timeline;

/** Builds the engine's shop. Machines, parts and routes keep their reading order. */
public final class ShopLowering {
    private final SpecIndex index;
    private final Times times;

    private ShopLowering(SpecIndex index) {
        this.index = index;
        this.times = Times.of(index);
    }

    public static Shop lower(SpecIndex index) {
        return index.cached(Shop.class, () -> new ShopLowering(index).shop());
    }

    public static BigDecimal quantity(Routing part) {
        return Members.first(part.getMembers(), Quantity.class)
                .map(Quantity::getValue)
                .orElse(BigDecimal.ONE);
    }

    private Shop shop() {
        List<Machine> machines = index.machines().members().stream()
                .map(machine -> Machine.of(index.machines().number(machine), machine.getName()))
                .toList();
        List<Part> parts = index.parts().members().stream()
                .map(part -> new Part(
                        index.parts().number(part),
                        part.getName(),
                        index.routes(part).stream().map(this::route).toList(),
                        quantity(part),
                        demand(part)))
                .toList();
        List<LotArc> lotArcs = LotLinks.of(index).stream()
                .flatMap(link -> link.arrows().stream())
                .map(arrow -> new LotArc(end(arrow.from()), end(arrow.to())))
                .toList();
        Shop shop = Shop.of(index.first(Title.class).map(Title::getText).orElse(""), timeline(), machines, parts);
        return shop.withLots(shop.lots(), lotArcs);
    }

    private Timeline timeline() {
        OptionalLong horizon = index.first(Horizon.class)
                .map(found -> OptionalLong.of(times.ticks(found.getLength())))
                .orElse(OptionalLong.empty());
        return new Timeline(times.unit(), index.first(Start.class).map(ShopLowering::instant), 0, horizon);
    }

    private static LocalDateTime instant(Start start) {
        LocalTime time =
                Optional.ofNullable(start.getTime()).flatMap(Times::clockTime).orElse(LocalTime.MIDNIGHT);
        return Times.date(start.getDate()).orElseThrow().atTime(time);
    }

    private static Part.Demand demand(Routing part) {
        return Members.first(part.getMembers(), Demand.class)
                .map(demand -> new Part.Demand(
                        Objects.requireNonNullElse(demand.getLeast(), BigDecimal.ZERO),
                        Optional.ofNullable(demand.getMost())))
                .orElse(Part.Demand.ANY);
    }

    private Route route(RouteIndex route) {
        return new Route(
                route.routing().equals(route.part()) ? "" : route.routing().getName(),
                IntStream.range(0, route.operations().size())
                        .mapToObj(step -> operation(route, step))
                        .toList(),
                route.arcs(),
                inherited(route, Profit.class).map(Profit::getValue).orElse(BigDecimal.ZERO),
                inherited(route, Cost.class).map(Cost::getValue).orElse(BigDecimal.ZERO));
    }

    private static <T> Optional<T> inherited(RouteIndex route, Class<T> attribute) {
        return Members.first(route.routing().getMembers(), attribute)
                .or(() -> Members.first(route.part().getMembers(), attribute));
    }

    private Operation operation(RouteIndex route, int step) {
        org.jobshop.dsl.model.Operation written = route.operations().get(step);
        Alternative only = new Alternative(
                index.machines().position(route.machine(step).orElseThrow()),
                times.exactTicks(written.getTime()),
                false,
                0,
                Objects.requireNonNullElse(written.getCost(), BigDecimal.ZERO));
        return Operation.of(Optional.ofNullable(written.getName()), only);
    }

    private LotArc.End end(LotReference reference) {
        int lot = index.parts().position(reference.getLot());
        if (reference.getStep() == null) {
            return LotArc.End.whole(lot);
        }
        return new LotArc.End(
                lot,
                index.routes(reference.getLot()).stream()
                        .map(route -> route.find(reference.getStep()).orElseThrow())
                        .toList());
    }
}
