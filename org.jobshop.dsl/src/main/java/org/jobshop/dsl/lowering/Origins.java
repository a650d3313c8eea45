package org.jobshop.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.Holdings;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.Roster;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.Blocking;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.Changeover;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.Downtime;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Person;
import org.jobshop.dsl.model.Pinned;
import org.jobshop.dsl.model.Release;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.Teardown;
import org.jobshop.dsl.model.Trait;
import org.jobshop.dsl.model.Unbroken;
import org.jobshop.dsl.model.Within;
import org.jobshop.engine.model.Declaration;
import org.jobshop.engine.model.Declaration.Kind;
import org.jobshop.engine.model.LotArc;

/** Where each declaration that can take part in a clash is written. */
public final class Origins {
    private final SpecIndex index;

    /** As the shop numbers them, which lacks those that stock does not cover. */
    private final List<LotIndex> lots;

    private final Map<Declaration, EObject> elements = new HashMap<>();
    private final Map<Named, List<Downtime>> downtime = new HashMap<>();

    public Origins(SpecIndex index) {
        this.index = index;
        for (Downtime down : index.all(Downtime.class)) {
            PlantLowering.subjects(down)
                    .forEach(subject -> downtime.computeIfAbsent(subject, key -> new ArrayList<>())
                            .add(down));
        }
        Present.of(index).ifPresent(now -> put(Kind.NOW, 0, 0, now));
        lots = ShopLowering.covered(index).lots().stream()
                .map(lot -> index.lotNamed(lot.name()))
                .toList();
        for (int lot = 0; lot < lots.size(); lot++) {
            addLot(lots.get(lot), lot);
        }
        for (Machine machine : index.machines().members()) {
            int owner = index.machines().position(machine);
            addHours(machine, Members.traits(machine), owner, Kind.MACHINE_CALENDAR, Kind.MACHINE_DOWN);
            Members.first(Members.traits(machine), Changeover.class)
                    .ifPresent(first -> put(Kind.CHANGEOVERS, owner, 0, first));
        }
        Roster<Named> resources = Holdings.of(index).resources();
        for (Named resource : resources.members()) {
            int owner = resources.position(resource);
            if (resource instanceof SharedResource) {
                addHours(resource, Members.traits(resource), owner, Kind.RESOURCE_CALENDAR, Kind.RESOURCE_DOWN);
            }
            put(Kind.RESOURCE_COUNT, owner, 0, resource);
        }
        for (Person person : index.people().members()) {
            addHours(
                    person,
                    Members.traits(person),
                    index.people().position(person),
                    Kind.PERSON_CALENDAR,
                    Kind.PERSON_DOWN);
        }
        Roster<Named> materials = Holdings.of(index).materials();
        materials.members().forEach(material -> put(Kind.MATERIAL, materials.position(material), 0, material));
        addArcs();
    }

    /** Such as {@code week.shop:12}. */
    public String of(Declaration declaration) {
        return Expansion.placeOf(Objects.requireNonNullElseGet(elements.get(declaration), () -> derived(declaration)));
    }

    private EObject derived(Declaration declaration) {
        int owner = declaration.owner();
        return switch (declaration.kind()) {
            case UNBROKEN, WITHIN, BLOCKS, TEARDOWN, STEP_RELEASE -> ofStep(lots.get(owner), declaration);
            // An order that is left out still holds the machine on which it has started.
            case MACHINE_DOWN -> Units.declared(index.machines().members().get(owner));
            // A fact that is written nowhere comes from the published plan.
            default ->
                AsPlanned.in(index)
                        .<EObject>map(now -> now)
                        .orElseGet(() -> lots.get(owner).owner());
        };
    }

    private static EObject ofStep(LotIndex lot, Declaration declaration) {
        int step = declaration.item();
        int route = 0;
        while (step >= lot.partRoutes().get(route).operations().size()) {
            step -= lot.partRoutes().get(route++).operations().size();
        }
        return ofStep(lot, lot.partRoutes().get(route), step, declaration.kind());
    }

    private static EObject ofStep(LotIndex lot, RouteIndex route, int step, Kind kind) {
        if (kind == Kind.STEP_RELEASE) {
            return lot.stepReleases().stream()
                    .filter(release -> route.find(release.getStep()).equals(Optional.of(step)))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
        }
        Class<? extends Clause> clause =
                switch (kind) {
                    case WITHIN -> Within.class;
                    case BLOCKS -> Blocking.class;
                    case TEARDOWN -> Teardown.class;
                    default -> Unbroken.class;
                };
        return Members.first(route.clauses(step), clause).orElseThrow();
    }

    private void addLot(LotIndex lot, int owner) {
        put(Kind.LOT, owner, 0, lot.owner());
        lot.attribute(Release.class).ifPresent(release -> put(Kind.RELEASE, owner, 0, release));
        for (int item = 0; item < lot.facts().size(); item++) {
            EObject fact = lot.facts().get(item);
            put(fact instanceof Pinned ? Kind.PIN : Kind.STARTED, owner, item, fact);
        }
    }

    private void addHours(Named subject, List<Trait> traits, int owner, Kind calendar, Kind down) {
        Members.first(traits, CalendarChoice.class).ifPresent(choice -> put(calendar, owner, 0, choice));
        List<Downtime> spans = downtime.getOrDefault(subject, List.of());
        for (int item = 0; item < spans.size(); item++) {
            put(down, owner, item, spans.get(item));
        }
    }

    private void addArcs() {
        Set<Integer> covered = lots.stream().map(LotIndex::position).collect(Collectors.toSet());
        int owner = 0;
        for (Map.Entry<LotArc, EObject> arc : new LotLowering(index).arcs().entrySet()) {
            if (covered.contains(arc.getKey().from().lot())
                    && covered.contains(arc.getKey().to().lot())) {
                put(Kind.LOT_ORDER, owner++, 0, arc.getValue());
            }
        }
    }

    private void put(Kind kind, int owner, int item, EObject element) {
        elements.put(new Declaration(kind, owner, item), element);
    }
}
