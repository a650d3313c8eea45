package org.jobshop.engine.solver.conflict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Declaration;
import org.jobshop.engine.model.Declaration.Kind;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepFact;

/** Lists what some lots of a shop depend on and could be left out. */
final class Declarations {
    private final Shop shop;
    private final List<Declaration> found = new ArrayList<>();
    private final Set<Integer> machines = new HashSet<>();
    private final Set<Integer> resources = new HashSet<>();

    private final Set<Integer> materials = new HashSet<>();

    private Declarations(Shop shop) {
        this.shop = shop;
    }

    /** Sorted by kind. */
    static List<Declaration> of(Shop shop, Set<Integer> lots) {
        Declarations all = new Declarations(shop);
        lots.forEach(all::addLot);
        all.add(shop.timeline().now() > 0, Kind.NOW, 0, 0);
        for (int arc = 0; arc < shop.lotArcs().size(); arc++) {
            all.add(lots.contains(shop.lotArcs().get(arc).to().lot()), Kind.LOT_ORDER, arc, 0);
        }
        all.machines.forEach(machine -> {
            all.addHours(
                    shop.machines().get(machine).availability(), Kind.MACHINE_CALENDAR, Kind.MACHINE_DOWN, machine);
            all.add(!shop.machines().get(machine).changeovers().isEmpty(), Kind.CHANGEOVERS, machine, 0);
        });
        all.resources.forEach(resource -> {
            all.addHours(
                    shop.resources().get(resource).availability(),
                    Kind.RESOURCE_CALENDAR,
                    Kind.RESOURCE_DOWN,
                    resource);
            all.add(true, Kind.RESOURCE_COUNT, resource, 0);
        });
        all.resources.stream()
                .flatMap(resource -> shop.skilledIn(resource).stream())
                .distinct()
                .forEach(person -> all.addHours(
                        shop.people().get(person).availability(), Kind.PERSON_CALENDAR, Kind.PERSON_DOWN, person));
        all.materials.forEach(material -> all.add(true, Kind.MATERIAL, material, 0));
        return all.found.stream().sorted(Declaration.ORDER).toList();
    }

    /** The operations of all a part's routes, as {@link Kind#UNBROKEN} counts them. */
    static List<Operation> operationsOf(Part part) {
        return part.routes().stream()
                .flatMap(route -> route.operations().stream())
                .toList();
    }

    private void addLot(int index) {
        Lot lot = shop.lots().get(index);
        add(true, Kind.LOT, index, 0);
        add(lot.release() > 0, Kind.RELEASE, index, 0);
        for (int fact = 0; fact < lot.facts().size(); fact++) {
            add(lot.facts().get(fact) instanceof StepFact.Pinned, Kind.PIN, index, fact);
            add(lot.facts().get(fact) instanceof StepFact.Started, Kind.STARTED, index, fact);
        }
        List<Operation> operations = operationsOf(shop.partOf(index));
        for (int item = 0; item < operations.size(); item++) {
            Operation step = operations.get(item);
            add(step.unbroken(), Kind.UNBROKEN, index, item);
            add(step.handling().within().isPresent(), Kind.WITHIN, index, item);
            add(step.handling().blocks(), Kind.BLOCKS, index, item);
            add(step.teardown() > 0, Kind.TEARDOWN, index, item);
            add(step.handling().release() > 0, Kind.STEP_RELEASE, index, item);
            step.handling().needs().forEach(need -> materials.add(need.material()));
            for (Alternative each : step.alternatives()) {
                machines.add(each.machine());
                shop.usesOn(step, each.machine()).forEach(use -> resources.add(use.resource()));
            }
        }
    }

    private void addHours(Availability hours, Kind calendar, Kind down, int owner) {
        add(hours.calendar().isPresent(), calendar, owner, 0);
        IntStream.range(0, hours.downtime().size()).forEach(item -> add(true, down, owner, item));
    }

    private void add(boolean declared, Kind kind, int owner, int item) {
        if (declared) {
            found.add(new Declaration(kind, owner, item));
        }
    }
}
