package org.jobshop.engine.solver.conflict;

import java.util.List;
import java.util.OptionalInt;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Declaration;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.timing.Faults;

/** Says declarations in a planner's words. */
public final class ConflictWords {
    private final Shop shop;
    private final Clock clock;

    public ConflictWords(Shop shop) {
        this.shop = shop;
        clock = Clock.of(shop);
    }

    public String of(Declaration declaration) {
        int owner = declaration.owner();
        int item = declaration.item();
        return switch (declaration.kind()) {
            case PIN, STARTED -> fact(owner, lot(owner).facts().get(item));
            case UNBROKEN -> step(owner, item) + " is unbroken";
            case WITHIN ->
                step(owner, item) + " must start within "
                        + clock.duration(handling(owner, item).within().orElseThrow()) + " of the step before it";
            case BLOCKS -> step(owner, item) + " blocks its machine until the next step starts";
            case TEARDOWN ->
                step(owner, item) + " has a teardown of "
                        + clock.duration(operation(owner, item).teardown());
            case STEP_RELEASE ->
                step(owner, item) + " is released at "
                        + clock.instant(handling(owner, item).release());
            case PERSON_DOWN, PERSON_CALENDAR -> person(declaration);
            case MATERIAL -> shop.materials().get(owner).name() + " has only its stock and what arrives or is made";
            case RELEASE ->
                lot(owner).name() + " is released at "
                        + clock.instant(lot(owner).release());
            case NOW -> "now is " + clock.instant(shop.timeline().now());
            case LOT_ORDER ->
                end(shop.lotArcs().get(owner).from()) + " comes before "
                        + end(shop.lotArcs().get(owner).to());
            case MACHINE_DOWN -> down(machine(owner), shop.machines().get(owner).availability(), item);
            case RESOURCE_DOWN ->
                down(resource(owner), shop.resources().get(owner).availability(), item);
            case MACHINE_CALENDAR ->
                calendar(machine(owner), shop.machines().get(owner).availability());
            case RESOURCE_CALENDAR ->
                calendar(resource(owner), shop.resources().get(owner).availability());
            case RESOURCE_COUNT -> count(owner);
            case CHANGEOVERS -> machine(owner) + " needs changeovers between families";
            case LOT ->
                lot(owner).name() + " is to be made, with a quantity of "
                        + lot(owner).quantity().stripTrailingZeros().toPlainString();
        };
    }

    private String fact(int lot, StepFact fact) {
        int route = shop.routesOf(lot).get(0);
        String machine = machine(fact.machine()
                .orElse(shop.operation(lot, route, fact.step()).first().machine()));
        String what = fact instanceof StepFact.Pinned pinned
                ? " is pinned on " + machine + " at " + clock.instant(pinned.start())
                : " started on " + machine + " at " + clock.instant(((StepFact.Started) fact).start());
        return Faults.step(shop, lot, route, fact.step()) + what;
    }

    private String person(Declaration hours) {
        Person person = shop.people().get(hours.owner());
        return hours.kind() == Declaration.Kind.PERSON_DOWN
                ? down(person.name(), person.availability(), hours.item())
                : calendar(person.name(), person.availability());
    }

    private String count(int resource) {
        List<String> people = shop.skilledIn(resource).stream()
                .map(person -> shop.people().get(person).name())
                .toList();
        return people.isEmpty()
                ? resource(resource) + " has a count of "
                        + shop.resources().get(resource).count()
                : "only " + String.join(", ", people) + " can work as " + resource(resource);
    }

    private Handling handling(int lot, int item) {
        return operation(lot, item).handling();
    }

    private Operation operation(int lot, int item) {
        return Declarations.operationsOf(shop.partOf(lot)).get(item);
    }

    private String step(int lot, int item) {
        int route = 0;
        int step = item;
        for (; step >= operations(lot, route).size(); route++) {
            step -= operations(lot, route).size();
        }
        return Faults.step(shop, lot, route, step);
    }

    private String end(LotArc.End end) {
        int route = shop.routesOf(end.lot()).get(0);
        OptionalInt step = end.stepOn(route);
        return step.isPresent()
                ? Faults.step(shop, end.lot(), route, step.getAsInt())
                : lot(end.lot()).name();
    }

    private String down(String name, Availability hours, int item) {
        Span span = hours.downtime().get(item);
        return name + " is down from " + clock.instant(span.from()) + " to " + clock.end(span.from(), span.to());
    }

    private static String calendar(String name, Availability hours) {
        return name + " works only in the hours of "
                + hours.calendar().orElseThrow().name();
    }

    private List<Operation> operations(int lot, int route) {
        return shop.partOf(lot).routes().get(route).operations();
    }

    private Lot lot(int index) {
        return shop.lots().get(index);
    }

    private String machine(int index) {
        return shop.machines().get(index).name();
    }

    private String resource(int index) {
        return shop.resources().get(index).name();
    }
}
