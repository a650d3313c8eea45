package org.jobshop.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.Holdings;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.Calendar;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.Changeover;
import org.jobshop.dsl.model.Downtime;
import org.jobshop.dsl.model.ExtraHours;
import org.jobshop.dsl.model.Family;
import org.jobshop.dsl.model.FamilyChoice;
import org.jobshop.dsl.model.Holds;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.OtherHours;
import org.jobshop.dsl.model.SetupAhead;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.Trait;
import org.jobshop.dsl.model.Uses;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.WorkCalendar;

/** Builds the machines, resources and people, with their hours. */
final class PlantLowering {
    private final SpecIndex index;
    private final Times times;
    private final Map<Calendar, WorkCalendar> calendars = new HashMap<>();
    private final Map<Named, List<Span>> downtime;
    private final Map<Named, List<Span>> overtime;

    PlantLowering(SpecIndex index) {
        this.index = index;
        times = Times.of(index);
        downtime = bySubject(index.all(Downtime.class), times);
        overtime = bySubject(index.all(ExtraHours.class), times);
    }

    private static Map<Named, List<Span>> bySubject(List<? extends OtherHours> lines, Times times) {
        Map<Named, List<Span>> spans = new HashMap<>();
        for (OtherHours line : lines) {
            subjects(line)
                    .forEach(subject -> spans.computeIfAbsent(subject, key -> new ArrayList<>())
                            .add(times.span(line.getPeriod())));
        }
        return spans;
    }

    /** The name of several like machines means all of them. */
    static List<? extends Named> subjects(OtherHours line) {
        return line.getSubject() instanceof org.jobshop.dsl.model.Machine machine
                ? Units.of(machine)
                : List.of(line.getSubject());
    }

    /** From a machine's traits or an operation's clauses. */
    static List<Operation.Use> uses(SpecIndex index, List<?> members) {
        return EcoreUtil2.typeSelect(members, Uses.class).stream()
                .map(use -> new Operation.Use(
                        Holdings.of(index).resources().position(use.getResource()),
                        use.isSetupOnly(),
                        use.getHeads() == null ? 1 : use.getHeads().intValueExact(),
                        use.getPercent() == null
                                ? Operation.Use.WHOLE
                                : use.getPercent().intValueExact()))
                .toList();
    }

    List<Machine> machines() {
        return index.machines().members().stream()
                .map(machine -> new Machine(
                        index.machines().number(machine),
                        machine.getName(),
                        availability(machine, Members.traits(machine)),
                        EcoreUtil2.typeSelect(Members.traits(machine), Changeover.class).stream()
                                .map(this::changeover)
                                .toList(),
                        RiskLowering.variation(Members.traits(machine)),
                        RiskLowering.breakdowns(Members.traits(machine), times),
                        machine.isSupplier() ? Machine.Traits.SUPPLIER : traits(Members.traits(machine))))
                .toList();
    }

    private Machine.Traits traits(List<Trait> written) {
        return new Machine.Traits(
                Members.first(written, FamilyChoice.class)
                        .map(choice -> choice.getFamily().getName()),
                uses(index, written),
                Members.first(written, SetupAhead.class).isPresent(),
                Members.first(written, Holds.class).map(Holds::getValue),
                false);
    }

    List<Resource> resources() {
        Holdings holdings = Holdings.of(index);
        return holdings.resources().members().stream()
                .map(resource -> new Resource(
                        resource.getName(),
                        holdings.count(resource),
                        resource instanceof SharedResource
                                ? availability(resource, Members.traits(resource))
                                : Availability.ALWAYS))
                .toList();
    }

    List<Person> people() {
        Holdings holdings = Holdings.of(index);
        return index.people().members().stream()
                .map(person -> new Person(
                        person.getName(),
                        availability(person, Members.traits(person)),
                        holdings.skills().get(person).stream()
                                .map(holdings.resources()::position)
                                .sorted()
                                .toList()))
                .toList();
    }

    private Availability availability(Named subject, List<Trait> traits) {
        return new Availability(
                        Members.first(traits, CalendarChoice.class)
                                .map(choice ->
                                        calendars.computeIfAbsent(choice.getCalendar(), CalendarLowering::lower)),
                        downtime.getOrDefault(subject, List.of()))
                .alsoOpen(overtime.getOrDefault(subject, List.of()));
    }

    private Machine.Changeover changeover(Changeover written) {
        return new Machine.Changeover(
                Optional.ofNullable(written.getFrom()).map(Family::getName),
                Optional.ofNullable(written.getTo()).map(Family::getName),
                times.ticks(written.getTime()));
    }
}
