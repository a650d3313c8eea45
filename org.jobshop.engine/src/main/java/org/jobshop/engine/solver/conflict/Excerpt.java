package org.jobshop.engine.solver.conflict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Declaration;
import org.jobshop.engine.model.Declaration.Kind;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepFact;

/** A shop with only some of its declarations. Machines and resources keep their indices. */
final class Excerpt {
    /** For each lot of the excerpt, its index in the whole shop. */
    final List<Integer> lots;

    private final Shop whole;
    private final Set<Declaration> kept;

    Excerpt(Shop whole, List<Declaration> declarations) {
        this.whole = whole;
        kept = Set.copyOf(declarations);
        lots = declarations.stream()
                .filter(declaration -> declaration.kind() == Kind.LOT)
                .map(Declaration::owner)
                .sorted()
                .toList();
    }

    Shop shop() {
        Shop draft = shopWithout(Set.of());
        Set<FactLimits.Step> tighter = kept.stream().anyMatch(each -> each.kind() == Kind.WITHIN)
                ? FactLimits.tighterIn(draft, whole)
                : Set.of();
        return tighter.isEmpty() ? draft : shopWithout(tighter);
    }

    private Shop shopWithout(Set<FactLimits.Step> waits) {
        return whole.withPlant(
                        has(Kind.NOW, 0, 0)
                                ? whole.timeline()
                                : whole.timeline().withNow(0),
                        IntStream.range(0, whole.machines().size())
                                .mapToObj(this::machine)
                                .toList(),
                        IntStream.range(0, whole.resources().size())
                                .mapToObj(this::resource)
                                .toList())
                .withPeople(IntStream.range(0, whole.people().size())
                        .mapToObj(this::person)
                        .toList())
                .withParts(lots.stream().map(lot -> part(lot, waits)).toList())
                .withLots(IntStream.range(0, lots.size()).mapToObj(this::lot).toList(), arcs());
    }

    private boolean has(Kind kind, int owner, int item) {
        return kept.contains(new Declaration(kind, owner, item));
    }

    private Machine machine(int index) {
        Machine machine = whole.machines().get(index);
        return machine.withAvailability(hours(machine.availability(), Kind.MACHINE_CALENDAR, Kind.MACHINE_DOWN, index))
                .withChangeovers(has(Kind.CHANGEOVERS, index, 0) ? machine.changeovers() : List.of());
    }

    private Resource resource(int index) {
        Resource resource = whole.resources().get(index);
        return resource.withCapacity(
                has(Kind.RESOURCE_COUNT, index, 0) ? resource.count() : Integer.MAX_VALUE,
                hours(resource.availability(), Kind.RESOURCE_CALENDAR, Kind.RESOURCE_DOWN, index));
    }

    /** Where the count of a skill is left out, it is an ordinary resource without limit. */
    private Person person(int index) {
        Person person = whole.people().get(index);
        return new Person(
                person.name(),
                hours(person.availability(), Kind.PERSON_CALENDAR, Kind.PERSON_DOWN, index),
                person.skills().stream()
                        .filter(skill -> has(Kind.RESOURCE_COUNT, skill, 0))
                        .toList());
    }

    private Availability hours(Availability hours, Kind calendar, Kind down, int owner) {
        return new Availability(
                hours.calendar().filter(any -> has(calendar, owner, 0)),
                IntStream.range(0, hours.downtime().size())
                        .filter(item -> has(down, owner, item))
                        .mapToObj(hours.downtime()::get)
                        .toList());
    }

    /** Each lot gets a part of its own, so that its steps can be unbroken apart from another's. */
    private Part part(int lot, Set<FactLimits.Step> waitsLeftOut) {
        Part part = whole.partOf(lot);
        List<Route> routes = new ArrayList<>();
        int item = 0;
        for (Route route : part.routes()) {
            List<Operation> operations = new ArrayList<>();
            for (Operation each : route.operations()) {
                FactLimits.Step step = new FactLimits.Step(whole.lots().get(lot).name(), operations.size());
                boolean within = has(Kind.WITHIN, lot, item) && !waitsLeftOut.contains(step);
                operations.add(step(each, lot, item++, within));
            }
            routes.add(route.withOperations(operations));
        }
        return part.withRoutes(routes);
    }

    private Operation step(Operation step, int lot, int item, boolean within) {
        Handling all = step.handling();
        return step.withUnbroken(has(Kind.UNBROKEN, lot, item))
                .withTeardown(has(Kind.TEARDOWN, lot, item) ? step.teardown() : 0)
                .withHandling(all.withWithin(within ? all.within() : OptionalLong.empty())
                        .withBlocks(has(Kind.BLOCKS, lot, item))
                        .withRelease(has(Kind.STEP_RELEASE, lot, item) ? all.release() : 0)
                        .withNeeds(all.needs().stream()
                                .filter(need -> isShort(need.material()))
                                .toList()));
    }

    /** A part's stock counts only with all the lots that add to it or bring it, for leaving one out must not make things worse. */
    private boolean isShort(int material) {
        OptionalInt part = whole.materials().get(material).part();
        return has(Kind.MATERIAL, material, 0)
                && (part.isEmpty()
                        || IntStream.range(0, whole.lots().size())
                                .allMatch(
                                        lot -> whole.partOf(lot).number() != part.getAsInt() || has(Kind.LOT, lot, 0)));
    }

    private Lot lot(int index) {
        int owner = lots.get(index);
        Lot lot = whole.lots().get(owner);
        List<StepFact> facts = new ArrayList<>();
        for (int item = 0; item < lot.facts().size(); item++) {
            StepFact fact = lot.facts().get(item);
            if (fact instanceof StepFact.Done || has(Kind.PIN, owner, item) || has(Kind.STARTED, owner, item)) {
                facts.add(fact);
            } else if (fact instanceof StepFact.Started started) {
                // Without times its wait would count from now, and hold up batches that have long left it.
                Optional<Span> when = Optional.of(new Span(started.start(), started.start()))
                        .filter(any ->
                                whole.operation(owner, whole.routesOf(owner).get(0), fact.step())
                                                .waitAfter()
                                        > 0);
                facts.add(new StepFact.Done(fact.step(), fact.machine(), when));
            }
        }
        return lot.withPart(index)
                .withRelease(has(Kind.RELEASE, owner, 0) ? lot.release() : 0)
                .withFacts(facts);
    }

    private List<LotArc> arcs() {
        List<LotArc> arcs = new ArrayList<>();
        for (int index = 0; index < whole.lotArcs().size(); index++) {
            LotArc arc = whole.lotArcs().get(index);
            int from = Collections.binarySearch(lots, arc.from().lot());
            int to = Collections.binarySearch(lots, arc.to().lot());
            if (from >= 0 && to >= 0 && has(Kind.LOT_ORDER, index, 0)) {
                arcs.add(new LotArc(
                        new LotArc.End(from, arc.from().stepByRoute()),
                        new LotArc.End(to, arc.to().stepByRoute())));
            }
        }
        return arcs;
    }
}
