package org.jobshop.engine.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every construct that a shop may have beyond machines and steps in a line. A method says which it handles in a
 * {@link Support}, so a new one is refused until the method has been taught it.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions keep no state.
public enum Feature {
    ROUTES(
            "a choice of routes",
            use -> use.lot((lot, part) -> lot.route().isEmpty() && part.routes().size() > 1),
            "Lot.route"),
    BRANCHES("steps of one lot that may run at the same time", use -> use.route(Route::branches), "Route.arcs"),
    LOT_ORDER("lots that wait for others", Extent::waitingLot, "Shop.lotArcs"),
    CALENDARS("calendars", use -> use.equipment(hours -> hours.calendar().isPresent()), "Availability.calendar"),
    DOWNTIME("downtime", use -> use.equipment(hours -> !hours.downtime().isEmpty()), "Availability.downtime"),
    UNBROKEN(
            "unbroken steps",
            use -> use.equipment(hours -> !hours.equals(Availability.ALWAYS))
                    .flatMap(closes -> use.step(Operation::unbroken)),
            "Operation.unbroken"),
    CHANGEOVERS(
            "changeovers",
            use -> use.machine(machine -> !machine.changeovers().isEmpty()),
            "Machine.changeovers",
            "Lot.family",
            "Part.family"),
    RELEASES("release times", use -> use.lot((lot, part) -> lot.release() > 0), "Lot.release"),
    NOW("a now after time 0", use -> use.lot((lot, part) -> use.now() > 0), "Timeline.now"),
    DUE_DATES("due dates", use -> use.lot((lot, part) -> lot.due().isPresent()), "Lot.due", "Lot.weight"),
    PROGRESS(
            "done or started steps",
            use -> use.fact(fact -> !(fact instanceof StepFact.Pinned)),
            "Lot.facts",
            "Alternative.rest"),
    PINS("pinned steps", use -> use.fact(StepFact.Pinned.class::isInstance), "Lot.facts"),
    ALTERNATIVES(
            "alternative machines", use -> use.step(step -> step.alternatives().size() > 1), "Operation.alternatives"),
    SETUPS("setups", use -> use.choice(choice -> choice.setup() > 0), "Alternative.setup"),
    PER_LOT("times per lot", use -> use.choice(Alternative::perLot), "Alternative.perLot"),
    RESOURCES(
            "resources",
            use -> use.holder(held -> true),
            "Operation.uses",
            "Shop.resources",
            "Resource.count",
            "Use.resource",
            "Use.setupOnly"),
    WAITS("waits", use -> use.step(step -> step.waitAfter() > 0), "Operation.waitAfter"),
    TRANSFERS(
            "transfer batches",
            use -> use.sizedStep((step, lot) -> step.transfer()
                    .filter(batch -> lot.map(batch::compareTo).orElse(-1) < 0)
                    .isPresent()),
            "Operation.transfer"),
    TEARDOWNS("teardowns", use -> use.step(step -> step.teardown() > 0), "Operation.teardown"),
    MACHINE_USES(
            "resources that a machine uses",
            use -> use.traits(traits -> !traits.uses().isEmpty()),
            "Traits.uses"),
    MACHINE_FAMILIES(
            "a family that a machine is set up for",
            use -> use.machine(machine -> machine.traits().family().isPresent()
                    && !machine.changeovers().isEmpty()),
            "Traits.family"),
    SETUP_AHEAD("setups ahead of the lot", use -> use.traits(Machine.Traits::setsUpAhead), "Traits.setsUpAhead"),
    LOADS("shared loads", use -> use.traits(traits -> traits.holds().isPresent()), "Traits.holds", "Part.size"),
    SUPPLIERS("suppliers", use -> use.traits(Machine.Traits::supplier), "Traits.supplier", "Alternative.inDays"),
    PEOPLE("people with skills", use -> use.person(person -> true), "Shop.people"),
    CREWS(
            "crews or shares of a person",
            use -> use.holder(held -> held.heads() > 1 || held.percent() < Operation.Use.WHOLE),
            "Use.heads",
            "Use.percent"),
    STEP_RELEASES("release times of steps", use -> use.handling(step -> step.release() > 0), "Handling.release"),
    WITHIN("longest waits", use -> use.handling(step -> step.within().isPresent()), "Handling.within"),
    BLOCKING("blocking steps", use -> use.handling(Handling::blocks), "Handling.blocks"),
    SPLITS("split steps", use -> use.handling(step -> step.split() > 1), "Handling.split"),
    YIELDS("yields", use -> use.handling(Handling::scraps), "Handling.goodShare"),
    DEADLINES("deadlines", use -> use.lot((lot, part) -> lot.deadline().isPresent()), "Lot.deadline"),
    MATERIALS(
            "materials",
            use -> use.handling(step -> !step.needs().isEmpty()),
            "Handling.needs",
            "Shop.materials",
            "Lot.parent",
            "Lot.surplus");

    /** With these alone, machines, routes and precedence say all. Lindsey's methods go no further. */
    public static final Set<Feature> CORE = Collections.unmodifiableSet(EnumSet.of(ROUTES, BRANCHES, LOT_ORDER));

    /** With these alone, each step needs just a machine, for a time that does not depend on when it runs. */
    public static final Set<Feature> FIXED_TIMES =
            and(CORE, DUE_DATES, RELEASES, NOW, ALTERNATIVES, SETUPS, PER_LOT, WAITS);

    /** With these, a step's times depend on more than the steps before it on its route and its machine. */
    public static final Set<Feature> COUPLING =
            and(Set.of(), SETUP_AHEAD, LOADS, PEOPLE, CREWS, WITHIN, BLOCKING, SPLITS, MATERIALS);

    private final String words;
    private final Function<Extent, Optional<String>> firstUse;
    private final List<String> claims;

    Feature(String words, Function<Extent, Optional<String>> firstUse, String... claims) {
        this.words = words;
        this.firstUse = firstUse;
        this.claims = List.of(claims);
    }

    public static Set<Feature> and(Set<Feature> some, Feature... more) {
        return Stream.concat(some.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
    }

    /** What a planner calls it. */
    public String words() {
        return words;
    }

    /** Such as "machine Saw"; empty if it is not used there. */
    public Optional<String> firstUse(Extent extent) {
        return firstUse.apply(extent);
    }

    /** The components of the model's records that hold it. A test sees that none is forgotten. */
    List<String> claims() {
        return claims;
    }
}
