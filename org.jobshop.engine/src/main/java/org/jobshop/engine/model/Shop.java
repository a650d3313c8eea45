package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that a spec says about a shop and its work.
 *
 * @param title empty text when there is none
 * @param hasOrders whether the lots are orders, and not just one of each part
 * @param variation of the steps for which neither they nor their machines state one, as a share of the time
 * @param unplanned the orders that stock does not cover, which are not among the lots
 */
public record Shop(
        String title,
        Timeline timeline,
        List<Machine> machines,
        List<Resource> resources,
        List<Part> parts,
        List<Lot> lots,
        List<LotArc> lotArcs,
        boolean hasOrders,
        OptionalDouble variation,
        List<Person> people,
        List<Material> materials,
        List<Unplanned> unplanned) {
    public Shop {
        people = List.copyOf(people);
        materials = List.copyOf(materials);
        unplanned = List.copyOf(unplanned);
        machines = List.copyOf(machines);
        resources = List.copyOf(resources);
        parts = List.copyOf(parts);
        lots = List.copyOf(lots);
        lotArcs = lotArcs.stream().distinct().toList();
    }

    /** With no people by name, no materials, and no word on how times vary. */
    public Shop(
            String title,
            Timeline timeline,
            List<Machine> machines,
            List<Resource> resources,
            List<Part> parts,
            List<Lot> lots,
            List<LotArc> lotArcs,
            boolean hasOrders) {
        this(
                title,
                timeline,
                machines,
                resources,
                parts,
                lots,
                lotArcs,
                hasOrders,
                OptionalDouble.empty(),
                List.of(),
                List.of(),
                List.of());
    }

    /** A shop without orders, which makes one lot of each part. */
    public static Shop of(String title, Timeline timeline, List<Machine> machines, List<Part> parts) {
        List<Lot> lots = IntStream.range(0, parts.size())
                .mapToObj(index -> Lot.of(
                        parts.get(index).name(),
                        index,
                        OptionalInt.empty(),
                        parts.get(index).quantity()))
                .toList();
        return new Shop(title, timeline, machines, List.of(), parts, lots, List.of(), false);
    }

    /** The same plant with other work. */
    public Shop withLots(List<Lot> otherLots, List<LotArc> otherArcs) {
        return new Shop(
                title, timeline, machines, resources, parts, otherLots, otherArcs, hasOrders, variation, people,
                materials, unplanned);
    }

    /** The same plant and work with other parts, which keep their indices. */
    public Shop withParts(List<Part> otherParts) {
        return new Shop(
                title,
                timeline,
                machines,
                resources,
                otherParts,
                lots,
                lotArcs,
                hasOrders,
                variation,
                people,
                materials,
                unplanned);
    }

    /** The same work in another plant, whose machines and resources keep their indices. */
    public Shop withPlant(Timeline otherTimeline, List<Machine> otherMachines, List<Resource> otherResources) {
        return new Shop(
                title,
                otherTimeline,
                otherMachines,
                otherResources,
                parts,
                lots,
                lotArcs,
                hasOrders,
                variation,
                people,
                materials,
                unplanned);
    }

    public Shop withVariation(double other) {
        return new Shop(
                title,
                timeline,
                machines,
                resources,
                parts,
                lots,
                lotArcs,
                hasOrders,
                OptionalDouble.of(other),
                people,
                materials,
                unplanned);
    }

    public Shop withPeople(List<Person> others) {
        return new Shop(
                title, timeline, machines, resources, parts, lots, lotArcs, hasOrders, variation, others, materials,
                unplanned);
    }

    public Shop withStock(List<Material> others, List<Unplanned> leftOut) {
        return new Shop(
                title, timeline, machines, resources, parts, lots, lotArcs, hasOrders, variation, people, others,
                leftOut);
    }

    public Unit unit() {
        return timeline.unit();
    }

    /** Without the copies behind them, each of which holds what is particular to one lot and has its part's number. */
    public List<Part> declaredParts() {
        Set<Integer> numbers = new HashSet<>();
        return parts.stream().filter(part -> numbers.add(part.number())).toList();
    }

    public Part partOf(int lot) {
        return parts.get(lots.get(lot).part());
    }

    /** The indices of the routes that a lot may take. */
    public List<Integer> routesOf(int lot) {
        OptionalInt fixed = lots.get(lot).route();
        return fixed.isPresent()
                ? List.of(fixed.getAsInt())
                : new Indices(partOf(lot).routes().size());
    }

    public Route route(int lot, int route) {
        return partOf(lot).routes().get(route);
    }

    /** The first that a lot may take, and the only one if it has facts. */
    public Route firstRoute(int lot) {
        return route(lot, lots.get(lot).route().orElse(0));
    }

    public Operation operation(int lot, int route, int step) {
        return route(lot, route).operations().get(step);
    }

    /** The pieces that a step works, with those that it and later steps will scrap. */
    public BigDecimal pieces(int lot, int route, int step) {
        return route(lot, route).pieces(lots.get(lot).quantity()).get(step);
    }

    /** The ticks of work on so many pieces of a lot, without setup. An oven takes its time for each load that they fill. */
    public long work(int lot, Alternative alternative, BigDecimal pieces) {
        return Math.multiplyExact(
                alternative.work(pieces), loads(lot, alternative, pieces).longValueExact());
    }

    /** How many loads of an oven these pieces fill; 1 anywhere else. */
    public BigDecimal loads(int lot, Alternative alternative, BigDecimal pieces) {
        return fill(lot, alternative, pieces)
                .map(fill -> loads(
                        fill,
                        partOf(lot).size(),
                        machines.get(alternative.machine()).traits().holds().orElseThrow()))
                .orElse(BigDecimal.ONE);
    }

    /** No piece is cut in two, so each load but the last has a whole number of them. */
    private static BigDecimal loads(BigDecimal fill, BigDecimal size, BigDecimal holds) {
        if (fill.compareTo(holds) <= 0 || size.compareTo(holds) > 0) {
            return fill.divide(holds, 0, RoundingMode.CEILING);
        }
        BigDecimal whole = holds.subtract(holds.remainder(size));
        return fill.subtract(holds).divide(whole, 0, RoundingMode.CEILING).add(BigDecimal.ONE);
    }

    /** The room that these pieces take in an oven; empty elsewhere, and for a time per piece, which shares no load. */
    public Optional<BigDecimal> fill(int lot, Alternative alternative, BigDecimal pieces) {
        return alternative.perLot()
                        && machines.get(alternative.machine()).traits().holds().isPresent()
                ? Optional.of(alternative
                        .rest()
                        .map(pieces::min)
                        .orElse(pieces)
                        .multiply(partOf(lot).size()))
                : Optional.empty();
    }

    /** What a step holds on a machine: its own uses, and the machine's for other resources. At a supplier, nothing. */
    public List<Operation.Use> usesOn(Operation operation, int machine) {
        Machine.Traits traits = machines.get(machine).traits();
        if (traits.uses().isEmpty()) {
            return traits.supplier() ? List.of() : operation.uses();
        }
        return Stream.concat(
                        operation.uses().stream(),
                        traits.uses().stream()
                                .filter(use ->
                                        operation.uses().stream().noneMatch(own -> own.resource() == use.resource())))
                .toList();
    }

    /** The indices of the people who have this resource as a skill; none for a resource that is only counted. */
    public List<Integer> skilledIn(int resource) {
        return people.isEmpty()
                ? List.of()
                : IntStream.range(0, people.size())
                        .filter(person -> people.get(person).skills().contains(resource))
                        .boxed()
                        .toList();
    }

    public Code code(Part part, Route route, int step) {
        int machine = route.operations().get(step).first().machine();
        return new Code(machines.get(machine).number(), part.number(), step + 1);
    }

    public Code code(int lot, int route, int step) {
        return code(partOf(lot), route(lot, route), step);
    }
}
