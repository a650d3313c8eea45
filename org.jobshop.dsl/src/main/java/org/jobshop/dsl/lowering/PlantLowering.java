package org.jobshop.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Calendar;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.Changeover;
import org.jobshop.dsl.model.Count;
import org.jobshop.dsl.model.Downtime;
import org.jobshop.dsl.model.ExtraHours;
import org.jobshop.dsl.model.Family;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.OtherHours;
import org.jobshop.dsl.model.Trait;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.WorkCalendar;

/** Builds the machines and resources, with their hours. */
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
            spans.computeIfAbsent(line.getSubject(), subject -> new ArrayList<>())
                    .add(times.span(line.getPeriod()));
        }
        return spans;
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
                        Machine.Traits.PLAIN))
                .toList();
    }

    List<Resource> resources() {
        return index.resources().members().stream()
                .map(resource -> new Resource(
                        resource.getName(),
                        Members.first(Members.traits(resource), Count.class)
                                .map(count -> count.getValue().intValueExact())
                                .orElse(1),
                        availability(resource, Members.traits(resource))))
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
