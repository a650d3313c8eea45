package org.jobshop.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class FeatureTest {
    /** What every method reads, and what no schedule depends on. */
    private static final List<String> CORE = List.of("""
            Shop.title Shop.timeline Shop.machines Shop.parts Shop.lots Shop.hasOrders
            Timeline.unit Timeline.start Timeline.horizon
            Machine.number Machine.name Machine.availability Resource.name Resource.availability
            Part.number Part.name Part.routes Part.quantity Part.demand Demand.least Demand.most
            Route.name Route.operations Route.profit Route.cost Arc.from Arc.to Operation.name
            Alternative.machine Alternative.ticks Alternative.cost Lot.name Lot.customer Lot.part Lot.quantity
            LotArc.from LotArc.to End.lot End.stepByRoute
            Shop.variation Machine.variation Operation.variation Machine.breakdowns Breakdowns.every Breakdowns.repair
            Operation.handling Machine.traits Shop.unplanned
            """.split("\\s+"));

    /** The details of one feature, which claims the component that holds them. */
    private static final Set<Class<?>> DETAILS = Set.of(
            WorkCalendar.class,
            Span.class,
            Machine.Changeover.class,
            Person.class,
            Material.class,
            Unplanned.class,
            Handling.Need.class);

    private static void collect(Type type, List<String> components) {
        if (type instanceof ParameterizedType generic) {
            collect(generic.getActualTypeArguments()[0], components);
        } else if (type instanceof Class<?> plain && plain.isRecord() && !DETAILS.contains(plain)) {
            for (RecordComponent component : plain.getRecordComponents()) {
                components.add(plain.getSimpleName() + "." + component.getName());
                collect(component.getGenericType(), components);
            }
        }
    }

    @Test
    void everyComponentOfAShopIsCoreOrClaimed() {
        List<String> components = new ArrayList<>();
        collect(Shop.class, components);
        assertThat(components)
                .hasSameElementsAs(Stream.concat(
                                CORE.stream(),
                                Stream.of(Feature.values()).flatMap(feature -> feature.claims().stream()))
                        .toList());
    }

    private static final Shop SHOP = Specs.valid("""
            machine Saw
            machine Idle { changeover any -> any 1 }
            family Steel
            part Pin { op cut on Saw takes 1 setup 1 transfer 5  op pack on Saw takes 1 wait 2 }
            part Unordered { family Steel  op on Idle takes 1 per lot }
            order A1 of Pin { quantity 5 }
            """).shop();

    private static Stream<Feature> usedIn(Extent extent) {
        return Stream.of(Feature.values()).filter(extent::uses);
    }

    @Test
    void aScheduleIsTouchedOnlyByWhatItsLotsUse() {
        assertThat(usedIn(Extent.ofLots(SHOP))).containsExactly(Feature.SETUPS, Feature.WAITS);
        assertThat(usedIn(Extent.ofParts(SHOP)))
                .containsExactly(
                        Feature.CHANGEOVERS, Feature.SETUPS, Feature.PER_LOT, Feature.WAITS, Feature.TRANSFERS);
    }

    @Test
    void aMixIsAlsoTouchedByItsOrders() {
        Shop shop = Specs.valid("machine Saw  part Pin { op cut on Saw takes 1 }  order A1 of Pin { pinned cut 3 }")
                .shop();
        assertThat(usedIn(Extent.ofParts(shop))).containsExactly(Feature.PINS);
    }

    @Test
    void aMethodRefusesWhatItHasNotDeclaredByNameAndPlace() {
        assertThat(new Support("Guessing", Set.of(), "Think.").refusal(Extent.ofLots(SHOP)))
                .hasValue("Guessing cannot handle setups (step cut of Pin), waits (step pack of Pin). Think.");
        assertThat(new Support("Guessing", Feature.FIXED_TIMES, "Think.").refusal(Extent.ofLots(SHOP)))
                .isEmpty();
    }
}
