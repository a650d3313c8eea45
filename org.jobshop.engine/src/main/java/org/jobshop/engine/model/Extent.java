package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The machines, resources, parts and lots of a shop in which a {@link Feature} is looked for. */
public final class Extent {
    private final Shop shop;
    private final List<Lot> lots;
    private final List<Machine> machines;
    private final List<Resource> resources;
    private final List<Person> people;
    /** By part; empty where a lot may have any size. */
    private final Map<Integer, Optional<BigDecimal>> largestLots = new TreeMap<>();

    private Extent(Shop shop, List<Lot> lots, boolean everyPart, boolean idleEquipment) {
        this.shop = shop;
        this.lots = lots;
        for (int part = 0; everyPart && part < shop.parts().size(); part++) {
            largestLots.put(part, Optional.empty());
        }
        for (Lot lot : lots) {
            largestLots.merge(lot.part(), Optional.of(lot.quantity()), (known, own) -> known.map(lot.quantity()::max));
        }
        BitSet visited = new BitSet();
        BitSet held = new BitSet();
        largestLots.keySet().stream()
                .flatMap(part -> shop.parts().get(part).routes().stream())
                .flatMap(route -> route.operations().stream())
                .forEach(step -> {
                    for (Alternative choice : step.alternatives()) {
                        visited.set(choice.machine());
                        shop.usesOn(step, choice.machine()).forEach(use -> held.set(use.resource()));
                    }
                });
        machines = idleEquipment
                ? shop.machines()
                : visited.stream().mapToObj(shop.machines()::get).toList();
        resources = idleEquipment
                ? shop.resources()
                : held.stream().mapToObj(shop.resources()::get).toList();
        people = shop.people().stream()
                .filter(person -> idleEquipment || person.skills().stream().anyMatch(held::get))
                .toList();
    }

    /** What can touch a schedule: not the parts that no lot makes, nor equipment that no lot can use. */
    public static Extent ofLots(Shop shop) {
        return ofLots(shop, shop.lots());
    }

    public static Extent ofLots(Shop shop, List<Lot> lots) {
        return new Extent(shop, lots, false, false);
    }

    /** What can touch a mix, which may make any part in any quantity beside the shop's own lots. */
    public static Extent ofParts(Shop shop) {
        return new Extent(shop, shop.lots(), true, false);
    }

    /** All that the shop declares. */
    public static Extent ofAll(Shop shop) {
        return new Extent(shop, shop.lots(), true, true);
    }

    public boolean uses(Feature feature) {
        return feature.firstUse(this).isPresent();
    }

    public boolean usesOnly(Set<Feature> features) {
        return Stream.of(Feature.values()).allMatch(feature -> features.contains(feature) || !uses(feature));
    }

    long now() {
        return shop.timeline().now();
    }

    Optional<String> machine(Predicate<Machine> test) {
        return machines.stream()
                .filter(test)
                .findFirst()
                .map(machine -> (machine.traits().supplier() ? "supplier " : "machine ") + machine.name());
    }

    Optional<String> equipment(Predicate<Availability> test) {
        return machine(machine -> test.test(machine.availability()))
                .or(() -> resources.stream()
                        .filter(resource -> test.test(resource.availability()))
                        .findFirst()
                        .map(resource -> "resource " + resource.name()))
                .or(() -> person(person -> test.test(person.availability())));
    }

    Optional<String> person(Predicate<Person> test) {
        return people.stream().filter(test).findFirst().map(person -> "person " + person.name());
    }

    Optional<String> traits(Predicate<Machine.Traits> test) {
        return machine(machine -> test.test(machine.traits()));
    }

    Optional<String> holder(Predicate<Operation.Use> test) {
        return step(step -> step.uses().stream().anyMatch(test))
                .or(() -> traits(traits -> traits.uses().stream().anyMatch(test)));
    }

    Optional<String> handling(Predicate<Handling> test) {
        return step(step -> test.test(step.handling()));
    }

    Optional<String> lot(BiPredicate<Lot, Part> test) {
        return lots.stream()
                .filter(lot -> test.test(lot, shop.parts().get(lot.part())))
                .findFirst()
                .map(Extent::named);
    }

    Optional<String> fact(Predicate<StepFact> test) {
        return lot((lot, part) -> lot.facts().stream().anyMatch(test));
    }

    Optional<String> waitingLot() {
        return shop.lotArcs().stream()
                .filter(arc -> !lots.isEmpty())
                .findFirst()
                .map(arc -> named(shop.lots().get(arc.to().lot())));
    }

    private static String named(Lot lot) {
        return "lot " + lot.name();
    }

    Optional<String> route(Predicate<Route> test) {
        return largestLots.keySet().stream()
                .map(shop.parts()::get)
                .filter(part -> part.routes().stream().anyMatch(test))
                .findFirst()
                .map(part -> "part " + part.name());
    }

    Optional<String> choice(Predicate<Alternative> test) {
        return step(step -> step.alternatives().stream().anyMatch(test));
    }

    Optional<String> step(Predicate<Operation> test) {
        return sizedStep((step, largestLot) -> test.test(step));
    }

    Optional<String> sizedStep(BiPredicate<Operation, Optional<BigDecimal>> test) {
        for (Map.Entry<Integer, Optional<BigDecimal>> made : largestLots.entrySet()) {
            Part part = shop.parts().get(made.getKey());
            for (Route route : part.routes()) {
                for (int index = 0; index < route.operations().size(); index++) {
                    Operation step = route.operations().get(index);
                    if (test.test(step, made.getValue())) {
                        String name =
                                step.name().orElse(shop.code(part, route, index).toString());
                        return Optional.of("step " + name + " of " + part.name());
                    }
                }
            }
        }
        return Optional.empty();
    }
}
