package org.jobshop.dsl.index;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Calendar;
import org.jobshop.dsl.model.CalendarEntry;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.Deadline;
import org.jobshop.dsl.model.Due;
import org.jobshop.dsl.model.Duration;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.MachineGroup;
import org.jobshop.dsl.model.Material;
import org.jobshop.dsl.model.Member;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Person;
import org.jobshop.dsl.model.Release;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.Routing;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.Skill;
import org.jobshop.dsl.model.Skills;
import org.jobshop.dsl.model.StepRelease;
import org.jobshop.dsl.model.Trait;
import org.jobshop.dsl.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Looks into the blocks of a spec, whose members come in any order. */
public final class Members {
    private Members() {}

    public static <T> Optional<T> first(List<?> members, Class<T> type) {
        for (Object member : members) {
            if (type.isInstance(member)) {
                return Optional.of(type.cast(member));
            }
        }
        return Optional.empty();
    }

    /** The target of a reference, unless it is left out or names nothing. */
    public static <T extends EObject> Optional<T> resolved(@Nullable T target) {
        return target == null || target.eIsProxy() ? Optional.empty() : Optional.of(target);
    }

    /** What an amendment names, unless that has gone. */
    public static Optional<Named> target(Amendment amendment) {
        return Stream.<Named>of(
                        amendment.getPart(),
                        amendment.getOrder(),
                        amendment.getMachine(),
                        amendment.getResource(),
                        amendment.getCalendar(),
                        amendment.getSupplier(),
                        amendment.getPerson(),
                        amendment.getMaterial())
                .flatMap(named -> resolved(named).stream())
                .findFirst();
    }

    /** The block that a member or a trait is written in, or that its amendment names. */
    public static Optional<Named> owner(EObject member) {
        return member.eContainer() instanceof Amendment amendment
                ? target(amendment)
                : Optional.of((Named) member.eContainer());
    }

    /** Those of a part, a route or an order, as amended. */
    public static List<Member> of(Named owner) {
        List<Member> own = owner instanceof Order order ? order.getMembers() : ((Routing) owner).getMembers();
        return SpecIndex.of(owner).amendments().applied(owner, own, Amendment::getMembers);
    }

    /** Those of a machine, a resource, a person or a material, as amended. */
    public static List<Trait> traits(Named owner) {
        List<Trait> own;
        if (owner instanceof Machine machine) {
            own = machine.eContainer() instanceof Machine counted ? traits(counted) : machine.getTraits();
        } else if (owner instanceof Person person) {
            own = person.getTraits();
        } else {
            own = owner instanceof Material material ? material.getTraits() : ((SharedResource) owner).getTraits();
        }
        return SpecIndex.of(owner).amendments().applied(owner, own, Amendment::getTraits);
    }

    /** As they are listed, so one may stand twice. */
    public static List<Skill> skillsIn(List<Trait> traits) {
        return EcoreUtil2.typeSelect(traits, Skills.class).stream()
                .flatMap(list -> list.getSkills().stream())
                .toList();
    }

    public static boolean isWhole(BigDecimal value, int least, int most) {
        return value.stripTrailingZeros().scale() <= 0
                && value.compareTo(BigDecimal.valueOf(least)) >= 0
                && value.compareTo(BigDecimal.valueOf(most)) <= 0;
    }

    public static boolean isInDays(Duration time) {
        return time.getUnit() != null && time.getUnit().startsWith("day");
    }

    /** As amended. */
    public static List<CalendarEntry> entries(Calendar calendar) {
        return SpecIndex.of(calendar).amendments().applied(calendar, calendar.getEntries(), Amendment::getEntries);
    }

    /** The clauses of all these choices, in reading order. */
    static List<Clause> clauses(List<Choice> choices) {
        return choices.size() == 1
                ? choices.get(0).getClauses()
                : choices.stream()
                        .flatMap(choice -> choice.getClauses().stream())
                        .toList();
    }

    /** Whether its length depends on the spec's unit. */
    public static boolean isBare(Duration time) {
        return time.getUnit() == null && time.getAmount().signum() != 0;
    }

    public static Stream<Duration> bareTimes(Resource file) {
        return Streams.stream(Iterators.filter(file.getAllContents(), Duration.class))
                .filter(Members::isBare);
    }

    /** The members that say that a part is to be made, where a quantity or a family only says how. */
    public static List<Member> lotOnly(Part part) {
        return of(part).stream()
                .filter(member -> member instanceof Due
                        || member instanceof Release
                        || tellsProgress(member)
                        || member instanceof Deadline
                        || member instanceof StepRelease)
                .toList();
    }

    public static boolean tellsProgress(Member member) {
        return member instanceof Fact || member instanceof Rest;
    }

    public static int machineCount(Choice choice) {
        if (choice.getMachine() instanceof MachineGroup group) {
            return group.getMachines().stream()
                    .mapToInt(member -> Units.of(member.getMachine()).size())
                    .sum();
        }
        return choice.getMachine() instanceof Machine machine
                ? Units.of(machine).size()
                : 1;
    }

    /** Those that a machine's or a group's name stands for, without unknown ones. */
    public static List<Machine> machines(Named named) {
        if (named instanceof MachineGroup group) {
            return group.getMachines().stream()
                    .flatMap(member -> machines(member.getMachine()).stream())
                    .toList();
        }
        return named instanceof Machine machine && !machine.eIsProxy() ? Units.of(machine) : List.of();
    }

    /** A part or a route as messages call it: {@code route Second of part Gear}. */
    public static String label(Routing routing) {
        String name = Names.written(routing.getName());
        return routing instanceof Route
                ? "route " + name
                        + owner(routing)
                                .map(part -> " of " + label((Routing) part))
                                .orElse("")
                : "part " + name;
    }
}
