package org.jobshop.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Roster;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Block;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.PieceCost;
import org.jobshop.dsl.model.PriorityChoice;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.ShopFile;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Capacity;
import org.jspecify.annotations.Nullable;

/** Names and numbers that are not their owner's alone, and attributes given twice. */
final class DuplicateValidator extends ConceptValidator {
    private static final Set<EClass> REPEATABLE = Set.of(
            Literals.INCLUDE,
            Literals.TABLE,
            Literals.AMENDMENT,
            Literals.PRIORITY,
            Literals.REST,
            Literals.STEP_AMENDMENT,
            Literals.ZONE,
            Literals.CALENDAR,
            Literals.FAMILIES,
            Literals.MACHINE_GROUP,
            Literals.SHARED_RESOURCE,
            Literals.DOWNTIME,
            Literals.EXTRA_HOURS,
            Literals.ORDER,
            Literals.DONE,
            Literals.STARTED,
            Literals.PINNED,
            Literals.CHANGEOVER,
            Literals.USES,
            Literals.NEEDS,
            Literals.PERSON,
            Literals.MATERIAL,
            Literals.SKILLS,
            Literals.ARRIVAL,
            Literals.STEP_RELEASE,
            Literals.MACHINE,
            Literals.PART,
            Literals.ROUTE,
            Literals.OPERATION,
            Literals.STEP_PRECEDENCE,
            Literals.LOT_PRECEDENCE);

    @Check
    void unique(ShopFile file) {
        roster("machine", index().machines(), Machine::getName);
        roster("part", index().parts(), Part::getName);
        names("calendar", index().calendars().members(), Named::getName);
        names("family", index().families().members(), Named::getName);
        names("group", index().groups().members(), Named::getName);
        names("resource", index().resources().members(), Named::getName);
        names("order", index().orders().members(), Named::getName);
        names("priority", index().priorities().members(), Named::getName);
        names("person", index().people().members(), Named::getName);
        names("skill", index().skills().members(), Named::getName);
        names("material", index().materials().members(), Named::getName);
        attributes(index().declarations());
        index().all(Machine.class).forEach(machine -> attributes(machine.getTraits()));
        index().people().members().forEach(person -> attributes(person.getTraits()));
        index().materials().members().forEach(material -> attributes(material.getTraits()));
        index().resources().members().forEach(resource -> attributes(resource.getTraits()));
        index().orders().members().forEach(order -> attributes(order.getMembers()));
        for (Amendment amendment : index().all(Amendment.class)) {
            attributes(amendment.getMembers());
            attributes(amendment.getTraits());
            EcoreUtil2.typeSelect(amendment.getMembers(), StepAmendment.class)
                    .forEach(step -> attributes(step.getClauses()));
        }
        index().all(Block.class).forEach(block -> attributes(block.getSettings()));
        for (Part part : index().parts().members()) {
            List<Route> routes = EcoreUtil2.typeSelect(part.getMembers(), Route.class);
            names("route", routes, Route::getName);
            attributes(part.getMembers());
            routes.forEach(route -> attributes(route.getMembers()));
        }
        for (RouteIndex route : index().allRoutes()) {
            names("step", route.operations(), Operation::getName);
            for (Operation operation : route.operations()) {
                operation.getChoices().forEach(choice -> attributes(choice.getClauses()));
            }
        }
    }

    private <T extends EObject> void roster(String what, Roster<T> roster, Function<T, String> nameOf) {
        names(what, roster.members(), nameOf);
        boolean previousClashed = false;
        for (T member : roster.members()) {
            int number = roster.number(member);
            T first = roster.numbered(number).orElseThrow();
            boolean clashes = number > Capacity.MAX_NUMBER || !first.equals(member);
            boolean written = member.eGet(member.eClass().getEStructuralFeature("number")) != null;
            // A number that only follows from a wrong one, or a line that was pasted twice, is no second mistake.
            boolean follows = (previousClashed && !written)
                    || !roster.named(nameOf.apply(member)).orElseThrow().equals(member);
            previousClashed = clashes;
            if (clashes && !follows) {
                report(
                        written
                                ? Place.of(member, member.eClass().getEStructuralFeature("number"))
                                : Place.name(member),
                        number > Capacity.MAX_NUMBER
                                ? Problems.tooLarge(
                                        "The number of this " + what, Capacity.MAX_NUMBER, "Use a smaller one.")
                                : Problems.duplicateNumber(
                                        what,
                                        Names.written(nameOf.apply(member)),
                                        number,
                                        Names.written(nameOf.apply(first)),
                                        Place.name(first).citedAt(Place.name(member))));
            }
        }
    }

    private <T extends EObject> void names(String what, List<T> members, Function<T, @Nullable String> nameOf) {
        Map<String, T> seen = new HashMap<>();
        for (T member : members) {
            String name = nameOf.apply(member);
            if (name == null) {
                continue;
            }
            T first = seen.putIfAbsent(name, member);
            if (name.isBlank()) {
                report(Place.name(member), Problems.blankName());
            } else if (first != null) {
                Place place = Place.name(member);
                report(
                        place,
                        Problems.duplicateName(
                                what,
                                Units.declared(member).equals(member) ? place.text() : Names.written(name),
                                Place.name(first).citedAt(place)));
            }
        }
    }

    private void attributes(List<? extends EObject> members) {
        if (members.size() < 2) {
            return;
        }
        Map<EClass, EObject> seen = new HashMap<>();
        for (EObject member : members) {
            EObject first = REPEATABLE.contains(member.eClass())
                    ? null
                    : seen.putIfAbsent(member instanceof PriorityChoice ? Literals.WEIGHT : member.eClass(), member);
            if (first != null) {
                Place earlier = Place.keyword(first);
                Place place = Place.keyword(member);
                String keyword = member instanceof PieceCost ? "at cost" : earlier.text();
                report(
                        place,
                        first.eClass().equals(member.eClass())
                                ? Problems.givenTwice(keyword, earlier.citedAt(place))
                                : ProblemKind.DUPLICATE.saying("A priority sets the weight, and '" + keyword
                                        + "' is given on " + earlier.citedAt(place) + ". Keep one of the two."));
            }
        }
    }
}
