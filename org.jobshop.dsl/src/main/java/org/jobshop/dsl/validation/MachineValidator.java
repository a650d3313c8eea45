package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.Changeover;
import org.jobshop.dsl.model.Count;
import org.jobshop.dsl.model.ExtraHours;
import org.jobshop.dsl.model.Family;
import org.jobshop.dsl.model.GroupMember;
import org.jobshop.dsl.model.Holds;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.MachineGroup;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Person;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.Speed;
import org.jobshop.dsl.problems.Cause;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Capacity;
import org.jspecify.annotations.Nullable;

/** Machines with their changeovers, groups and resources. */
final class MachineValidator extends ConceptValidator {
    @Check
    void machine(Machine machine) {
        if (!machine.getUnits().isEmpty()) {
            sharedName(machine, "on", "machine", index().machines());
        }
        changeovers(machine);
    }

    private void changeovers(Machine machine) {
        Map<String, Changeover> seen = new HashMap<>();
        for (Changeover changeover : EcoreUtil2.typeSelect(machine.getTraits(), Changeover.class)) {
            Family from = changeover.getFrom();
            Family to = changeover.getTo();
            if ((from != null && from.eIsProxy()) || (to != null && to.eIsProxy())) {
                continue;
            }
            String pair = written(from) + " -> " + written(to);
            Changeover first = seen.putIfAbsent(pair, changeover);
            if (first != null) {
                Place place = Place.keyword(changeover);
                report(
                        place,
                        ProblemKind.DUPLICATE.saying("The changeover " + pair + " is already given on "
                                + Place.keyword(first).citedAt(place) + ". Keep one of the two."));
            } else if (from != null
                    && from.equals(to)
                    && changeover.getTime().getAmount().signum() > 0) {
                report(
                        Place.whole(changeover.getTime()),
                        ProblemKind.NO_EFFECT
                                .saying("There is no changeover within a family, so this time from " + written(from)
                                        + " to " + written(from)
                                        + " never counts. Remove it, or give the operations a 'setup'.")
                                .asError()
                                .because(Cause.IDLE_STATEMENT));
            }
        }
    }

    @Check
    void group(MachineGroup group) {
        notAMachine(group, "on");
        Set<Machine> seen = new HashSet<>();
        for (GroupMember member : group.getMachines()) {
            List<Machine> machines = Members.machines(member.getMachine());
            boolean again = machines.stream().anyMatch(seen::contains);
            seen.addAll(machines);
            if (again) {
                Place place = Place.whole(member);
                report(
                        place,
                        ProblemKind.DUPLICATE.saying("Machine " + place.text() + " is already in group "
                                + Names.written(group.getName()) + ". Keep one of the two."));
            }
        }
    }

    @Check
    void resource(SharedResource resource) {
        notAMachine(resource, "down");
    }

    @Check
    void person(Person person) {
        notAMachine(person, "down");
    }

    @Check
    void speed(Speed speed) {
        positive("A speed", speed, Literals.SPEED__PERCENT);
        percentage(speed, Literals.SPEED__PERCENT);
    }

    @Check
    void holds(Holds holds) {
        positive("What a machine holds", holds, Literals.HOLDS__VALUE);
        pieces(holds, Literals.HOLDS__VALUE);
        Predicate<Machine> itsOven = machine -> Members.traits(machine).contains(holds);
        boolean used = false;
        for (RouteIndex route : index().allRoutes()) {
            for (int step = 0; step < route.operations().size(); step++) {
                if (route.timedPerLot(step).stream().anyMatch(itsOven)) {
                    return;
                }
                used |= route.machines(step).stream().anyMatch(itsOven);
            }
        }
        if (used) {
            report(
                    Place.keyword(holds),
                    ProblemKind.NO_EFFECT.saying(
                            "Every step on this machine is timed per piece, so its pieces go in one by one. For the time of a load, write 'per lot' after it, or head a table's column 'Time per lot'."));
        }
    }

    @Check
    void overtime(ExtraHours overtime) {
        Members.resolved(overtime.getSubject())
                .filter(subject -> Members.first(Members.traits(subject), CalendarChoice.class)
                        .isEmpty())
                .ifPresent(
                        subject -> report(
                                Place.keyword(overtime),
                                ProblemKind.NO_EFFECT.saying(
                                        Names.written(subject.getName())
                                                + " has no calendar, so it is open then anyway, unless it is 'down'. Give it a calendar, or remove this line.")));
    }

    @Check
    void count(Count count) {
        BigDecimal value = count.getValue();
        if (Members.owner(count).filter(Machine.class::isInstance).isPresent()) {
            likeMachines(count, (Machine) Members.owner(count).orElseThrow());
        } else if (value.signum() <= 0 || value.stripTrailingZeros().scale() > 0) {
            report(
                    Place.of(count, Literals.COUNT__VALUE),
                    ProblemKind.BAD_VALUE.saying(
                            "A resource's count is a whole number from 1 up, so " + Problems.plain(value)
                                    + " will not do. For one that is away or there part of the time, use 'down' or a calendar."));
        } else if (value.compareTo(BigDecimal.valueOf(Capacity.MAX_NUMBER)) > 0) {
            report(
                    Place.of(count, Literals.COUNT__VALUE),
                    Problems.tooLarge("This count", Capacity.MAX_NUMBER, "Use a smaller one."));
        }
    }

    private void likeMachines(Count count, Machine machine) {
        Place place = Place.of(count, Literals.COUNT__VALUE);
        if (machine.eContainer() instanceof Machine counted) {
            report(
                    Place.keyword(count),
                    ProblemKind.BAD_VALUE.saying(Names.written(machine.getName())
                            + " is one of several like machines. To change their count, amend machine "
                            + Names.written(counted.getName()) + "."));
        } else if (!Members.isWhole(count.getValue(), 1, Units.MOST_EACH)) {
            report(
                    place,
                    ProblemKind.BAD_VALUE.saying(
                            "A count of machines is a whole number from 1 to " + Units.MOST_EACH + ", so "
                                    + Problems.plain(count.getValue())
                                    + " will not do. For one that is away or there part of the time, use 'down' or a calendar."));
        } else if (machine.getUnits().isEmpty()
                && !machine.isSupplier()
                && count.getValue().intValue() > 1
                && Members.traits(machine).contains(count)
                && index().machines().named(machine.getName()).equals(Optional.of(machine))) {
            report(
                    place,
                    Problems.tooLarge("With this count, the number of machines", Units.MOST_IN_ALL, "Split the spec."));
        }
    }

    private void notAMachine(Named named, String keyword) {
        sharedName(named, keyword, "machine", index().machines());
        sharedName(named, keyword, "machine", index().counted());
    }

    private static String written(@Nullable Family family) {
        return family == null ? "any" : Names.written(family.getName());
    }
}
