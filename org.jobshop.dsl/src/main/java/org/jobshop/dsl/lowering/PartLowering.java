package org.jobshop.dsl.lowering;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.Holdings;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Blocking;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.Cost;
import org.jobshop.dsl.model.Demand;
import org.jobshop.dsl.model.FamilyChoice;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Needs;
import org.jobshop.dsl.model.PieceCost;
import org.jobshop.dsl.model.Profit;
import org.jobshop.dsl.model.Quantity;
import org.jobshop.dsl.model.Routing;
import org.jobshop.dsl.model.Setup;
import org.jobshop.dsl.model.Size;
import org.jobshop.dsl.model.Speed;
import org.jobshop.dsl.model.Split;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.model.Teardown;
import org.jobshop.dsl.model.Transfer;
import org.jobshop.dsl.model.Unbroken;
import org.jobshop.dsl.model.Wait;
import org.jobshop.dsl.model.Within;
import org.jobshop.dsl.model.Yield;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;

/** Builds the parts, with their routes and operations. */
final class PartLowering {
    private final SpecIndex index;
    private final Times times;

    PartLowering(SpecIndex index) {
        this.index = index;
        times = Times.of(index);
    }

    private static BigDecimal quantity(Routing part) {
        return Members.first(Members.of(part), Quantity.class)
                .map(Quantity::getValue)
                .orElse(BigDecimal.ONE);
    }

    List<Part> parts() {
        return index.parts().members().stream()
                .map(part -> new Part(
                        index.parts().number(part),
                        part.getName(),
                        index.routes(part).stream().map(this::route).toList(),
                        quantity(part),
                        demand(part),
                        Members.first(Members.of(part), FamilyChoice.class)
                                .map(choice -> choice.getFamily().getName()),
                        Members.first(Members.of(part), Size.class)
                                .map(Size::getValue)
                                .orElse(BigDecimal.ONE)))
                .toList();
    }

    private static Part.Demand demand(Routing part) {
        return Members.first(Members.of(part), Demand.class)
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
        return Members.first(Members.of(route.routing()), attribute).or(() -> route.partAttribute(attribute));
    }

    private Operation operation(RouteIndex route, int step) {
        org.jobshop.dsl.model.Operation written = route.operations().get(step);
        List<Clause> clauses = route.clauses(step);
        return new Operation(
                Optional.ofNullable(written.getName()),
                alternatives(route, step),
                PlantLowering.uses(index, clauses),
                Members.first(clauses, Unbroken.class).isPresent(),
                Members.first(clauses, Wait.class)
                        .map(wait -> times.ticks(wait.getTime()))
                        .orElse(0L),
                Members.first(clauses, Transfer.class).map(Transfer::getPieces),
                Members.first(clauses, Teardown.class)
                        .map(teardown -> times.ticks(teardown.getTime()))
                        .orElse(0L),
                RiskLowering.variation(clauses),
                handling(clauses));
    }

    private Handling handling(List<Clause> clauses) {
        Handling handling = new Handling(
                0,
                Members.first(clauses, Within.class)
                        .map(within -> OptionalLong.of(times.ticks(within.getTime())))
                        .orElse(OptionalLong.empty()),
                Members.first(clauses, Blocking.class).isPresent(),
                Members.first(clauses, Split.class)
                        .map(split -> split.getValue().intValueExact())
                        .orElse(1),
                Members.first(clauses, Yield.class)
                        .map(good -> good.getPercent().movePointLeft(2).stripTrailingZeros())
                        .orElse(BigDecimal.ONE),
                EcoreUtil2.typeSelect(clauses, Needs.class).stream()
                        .map(need -> new Handling.Need(
                                Holdings.of(index).materials().position(need.getMaterial()),
                                Objects.requireNonNullElse(need.getValue(), BigDecimal.ONE)))
                        .toList());
        // Most steps have none, and can share one.
        return handling.equals(Handling.PLAIN) ? Handling.PLAIN : handling;
    }

    /** A machine that an amendment names again gets the new times. */
    private List<Alternative> alternatives(RouteIndex route, int step) {
        Map<Machine, Alternative> found = new LinkedHashMap<>();
        Consumer<Choice> add = choice ->
                route.machines(step, choice).forEach(machine -> found.put(machine, alternative(choice, machine)));
        route.operations().get(step).getChoices().forEach(add);
        for (StepAmendment amendment : route.amendments(step)) {
            found.replaceAll((machine, earlier) -> amended(earlier, amendment));
            amendment.getChoices().forEach(add);
        }
        return found.entrySet().stream()
                .map(each -> asDoneBy(each.getKey(), each.getValue()))
                .toList();
    }

    /** A supplier's time is for the lot, and it sets nothing up. A machine works at its speed. */
    private static Alternative asDoneBy(Machine machine, Alternative written) {
        if (machine.isSupplier()) {
            return new Alternative(written.machine(), written.ticks(), true, 0, written.cost(), written.inDays());
        }
        return Members.first(Members.traits(machine), Speed.class)
                .map(speed -> written.scaled(BigDecimal.ONE, speed.getPercent().movePointLeft(2)))
                .orElse(written);
    }

    private Alternative amended(Alternative earlier, StepAmendment amendment) {
        boolean timed = amendment.getTime() != null;
        return new Alternative(
                earlier.machine(),
                timed ? times.exactTicks(amendment.getTime()) : earlier.ticks(),
                timed ? amendment.isPerLot() : earlier.perLot(),
                setupIn(amendment.getClauses()).orElse(earlier.setup()),
                costIn(amendment.getClauses()).orElse(earlier.cost()),
                timed ? Members.isInDays(amendment.getTime()) : earlier.inDays());
    }

    private Optional<Long> setupIn(List<Clause> clauses) {
        return Members.first(clauses, Setup.class).map(setup -> times.ticks(setup.getTime()));
    }

    private static Optional<BigDecimal> costIn(List<Clause> clauses) {
        return Members.first(clauses, PieceCost.class).map(PieceCost::getValue);
    }

    private Alternative alternative(Choice choice, Machine machine) {
        return new Alternative(
                index.machines().position(machine),
                times.exactTicks(choice.getTime()),
                choice.isPerLot(),
                setupIn(choice.getClauses()).orElse(0L),
                costIn(choice.getClauses()).orElse(BigDecimal.ZERO),
                Members.isInDays(choice.getTime()));
    }
}
