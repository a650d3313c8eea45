package org.jobshop.dsl.index;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Calendar;
import org.jobshop.dsl.model.Declaration;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.Families;
import org.jobshop.dsl.model.Family;
import org.jobshop.dsl.model.Instant;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.MachineGroup;
import org.jobshop.dsl.model.Material;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Person;
import org.jobshop.dsl.model.Priority;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.Skill;
import org.jobshop.dsl.model.Skills;
import org.jspecify.annotations.Nullable;

/** A spec's declarations in reading order, indexed once for each version of its text. */
public final class SpecIndex {
    private final XtextResource resource;
    private final List<Declaration> declarations;
    private final Roster<Machine> machines;
    private final Roster<Machine> counted;
    private final Roster<Machine> suppliers;
    private final Roster<Person> people;
    private final Roster<Skill> skills;
    private final Roster<Material> materials;
    private final Roster<Part> parts;
    private final Roster<Calendar> calendars;
    private final Roster<Family> families;
    private final Roster<MachineGroup> groups;
    private final Roster<SharedResource> resources;
    private final Roster<Order> orders;
    private final Roster<Priority> priorities;
    private final Map<Part, List<RouteIndex>> routes = new HashMap<>();
    private final Map<Part, Map<String, RouteIndex>> routeNames = new HashMap<>();
    private final Map<Named, LotIndex> lots = new HashMap<>();
    private final Map<Class<?>, Optional<?>> firsts = new ConcurrentHashMap<>();
    private final Collection<TableRows> tables;
    private final List<Instant> latestBookings;
    private final Set<Fact> withdrawn = new HashSet<>();
    private @Nullable List<RouteIndex> allRoutes;
    private @Nullable Amendments amendments;

    private SpecIndex(Expansion expansion) {
        resource = expansion.root();
        declarations = expansion.declarations();
        tables = expansion.tables();
        latestBookings = expansion.latestBookings();
        List<Machine> declared = all(Machine.class);
        List<Amendment> changes = all(Amendment.class);
        machines = new Roster<>(Units.expand(declared, changes), Machine::getName, Machine::getNumber);
        counted = Roster.of(declared.stream()
                .filter(machine -> Units.of(machine).size() > 1)
                .toList());
        suppliers = Roster.of(declared.stream().filter(Machine::isSupplier).toList());
        people = Roster.of(all(Person.class));
        skills = Roster.of(firstOfEachSkill(changes));
        materials = Roster.of(all(Material.class));
        parts = new Roster<>(all(Part.class), Part::getName, Part::getNumber);
        calendars = Roster.of(all(Calendar.class));
        families = Roster.of(all(Families.class).stream()
                .flatMap(list -> list.getFamilies().stream())
                .toList());
        groups = Roster.of(all(MachineGroup.class));
        resources = Roster.of(all(SharedResource.class));
        orders = Roster.of(all(Order.class));
        priorities = Roster.of(all(Priority.class));
    }

    private List<Skill> firstOfEachSkill(List<Amendment> changes) {
        Map<String, Skill> firsts = new LinkedHashMap<>();
        Stream.concat(
                        people.members().stream().map(Person::getTraits),
                        changes.stream()
                                .filter(change -> Members.first(change.getTraits(), Skills.class)
                                        .isPresent())
                                .filter(change -> Amendments.written(change, Literals.AMENDMENT__PERSON)
                                        .flatMap(people::named)
                                        .isPresent())
                                .map(Amendment::getTraits))
                .flatMap(traits -> Members.skillsIn(traits).stream())
                .forEach(skill -> firsts.putIfAbsent(skill.getName(), skill));
        return List.copyOf(firsts.values());
    }

    /** The index of the spec that holds this element. */
    public static SpecIndex of(EObject element) {
        Expansion expansion = Expansion.of(element);
        XtextResource resource = expansion.root();
        return resource.getCache().get(SpecIndex.class, resource, () -> new SpecIndex(expansion));
    }

    /** Something derived from the spec, which is kept, like this index, until the text changes. */
    public <T> T cached(Class<T> kind, Supplier<T> derive) {
        return resource.getCache().get(kind, resource, derive::get);
    }

    public List<Declaration> declarations() {
        return declarations;
    }

    public <T> List<T> all(Class<T> type) {
        return EcoreUtil2.typeSelect(declarations, type);
    }

    public <T> Optional<T> first(Class<T> type) {
        return firsts.computeIfAbsent(type, key -> Members.first(declarations, key))
                .map(type::cast);
    }

    /** With the suppliers, and with the units of a counted machine in its place. */
    public Roster<Machine> machines() {
        return machines;
    }

    /** The declarations that stand for several like machines. */
    public Roster<Machine> counted() {
        return counted;
    }

    public Roster<Machine> suppliers() {
        return suppliers;
    }

    public Roster<Person> people() {
        return people;
    }

    /** Each where it is first listed. */
    public Roster<Skill> skills() {
        return skills;
    }

    public Roster<Material> materials() {
        return materials;
    }

    public Roster<Part> parts() {
        return parts;
    }

    public Roster<Calendar> calendars() {
        return calendars;
    }

    public Roster<Family> families() {
        return families;
    }

    public Roster<MachineGroup> groups() {
        return groups;
    }

    public Roster<SharedResource> resources() {
        return resources;
    }

    public Roster<Order> orders() {
        return orders;
    }

    public Roster<Priority> priorities() {
        return priorities;
    }

    public Collection<TableRows> tables() {
        return tables;
    }

    /** One for each table that has bookings. */
    public List<Instant> latestBookings() {
        return latestBookings;
    }

    /** Why a table's order is left out, such as {@code complete in orders.csv}. */
    public Optional<String> closed(String order) {
        return tables.stream()
                .flatMap(rows -> Stream.ofNullable(rows.closed().get(order)))
                .findFirst();
    }

    /** Made on demand, as the routes are. */
    Amendments amendments() {
        if (amendments == null) {
            amendments = new Amendments(all(Amendment.class));
        }
        return amendments;
    }

    /** From now on, the lots are without these facts. */
    public void withdraw(Set<Fact> lapsed) {
        if (withdrawn.addAll(lapsed)) {
            lots.clear();
        }
    }

    public boolean isWithdrawn(Fact fact) {
        return withdrawn.contains(fact);
    }

    public boolean hasOrders() {
        return !orders.members().isEmpty();
    }

    /** What declares the lots: the orders, or the parts if there is no order. */
    public Roster<? extends Named> lotOwners() {
        return hasOrders() ? orders : parts;
    }

    /** The lot that one of the {@link #lotOwners} declares; empty for an order of an unknown part. */
    public Optional<LotIndex> lot(Named owner) {
        if (owner instanceof Order order) {
            return Members.resolved(order.getPart()).map(part -> lot(order, orders.position(order), part));
        }
        return owner instanceof Part part ? Optional.of(lot(part, parts.position(part), part)) : Optional.empty();
    }

    /** One of the shop's lots, in a spec without errors. */
    public LotIndex lotNamed(String name) {
        return lotOwners().named(name).flatMap(this::lot).orElseThrow();
    }

    private LotIndex lot(Named owner, int position, Part part) {
        return lots.computeIfAbsent(
                owner, key -> new LotIndex(owner, position, part, routes(part), routesByName(part), withdrawn));
    }

    private Map<String, RouteIndex> routesByName(Part part) {
        List<RouteIndex> all = routes(part);
        if (all.get(0).routing().equals(part)) {
            return Map.of();
        }
        return routeNames.computeIfAbsent(
                part,
                key -> all.stream()
                        .collect(Collectors.toMap(
                                route -> route.routing().getName(), route -> route, (first, later) -> first)));
    }

    public List<LotIndex> lots() {
        return lotOwners().members().stream()
                .flatMap(owner -> lot(owner).stream())
                .toList();
    }

    /** A part's routes; a part that declares none is its own only route. */
    public List<RouteIndex> routes(Part part) {
        // Made on demand, because a route follows references to machines, and following them needs this index.
        return routes.computeIfAbsent(part, owner -> {
            List<Route> declared = EcoreUtil2.typeSelect(Members.of(owner), Route.class);
            Map<Class<?>, Optional<?>> attributes = new HashMap<>();
            return declared.isEmpty()
                    ? List.of(new RouteIndex(owner, parts.number(owner), owner, machines, attributes))
                    : declared.stream()
                            .map(route -> new RouteIndex(owner, parts.number(owner), route, machines, attributes))
                            .toList();
        });
    }

    public List<RouteIndex> allRoutes() {
        if (allRoutes == null) {
            allRoutes = parts.members().stream()
                    .flatMap(part -> routes(part).stream())
                    .toList();
        }
        return allRoutes;
    }
}
