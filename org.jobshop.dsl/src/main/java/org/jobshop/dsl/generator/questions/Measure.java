package org.jobshop.dsl.generator.questions;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jobshop.dsl.generator.results.OrderRow;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleRow;
import org.jobshop.dsl.generator.results.Status;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.model.WorkCalendar;
import org.jobshop.engine.solver.whatif.Opening;
import org.jobshop.engine.solver.whatif.Reliefs;

/**
 * Something that a planner could do, as lines for the spec's end.
 *
 * @param action such as "Add one more Setter"
 * @param ticks the open time that it adds; empty if it only moves a date
 */
record Measure(String action, List<String> lines, OptionalLong ticks) {
    private static final int MOST_NAMED = 3;

    /** Empty for a unit that a kept plan would not use. */
    static Optional<Measure> of(Reliefs.Relief relief, Plan plan) {
        Shop shop = plan.shop();
        if (relief.resource().isEmpty()) {
            return Optional.of(overtime(relief, shop));
        }
        Resource more = shop.resources().get(relief.resource().getAsInt());
        Optional<String> shift = relief.hired()
                .flatMap(person -> person.availability().calendar())
                .map(WorkCalendar::name);
        String action = "Add one more " + more.name()
                + shift.map(name -> " on the calendar " + name).orElse("");
        String line = relief.hired()
                .map(person -> "person " + Names.written(freeName(person.name(), shop)) + " { "
                        + shift.map(name -> "calendar " + Names.written(name) + "  ")
                                .orElse("")
                        + "skills " + Names.written(more.name()) + " }")
                .orElse("amend resource " + Names.written(more.name()) + " { count " + (more.count() + 1) + " }");
        OptionalLong ticks = OptionalLong.of(relief.ticks());
        if (plan.basis().isEmpty()) {
            return Optional.of(new Measure(action, List.of(line), ticks));
        }
        // A kept plan that still holds stays as it is. The pin has it repaired, and the other steps then close up.
        return relief.firstUse()
                .map(step -> new Measure(
                        action + ", and start " + shop.lots().get(step.lot()).name() + " on "
                                + shop.machines().get(step.machine()).name() + " at "
                                + TimeText.of(shop).instant(step.start()),
                        List.of(line, SpecText.pinning(step, shop)),
                        ticks));
    }

    private static String freeName(String wanted, Shop shop) {
        List<String> taken = shop.people().stream().map(Person::name).toList();
        String free = wanted;
        for (int number = 2; taken.contains(free); number++) {
            free = wanted + " " + number;
        }
        return free;
    }

    /** For the longest step that could run on two machines, of the late lots or on the way to the end. It adds a setup. */
    static Optional<Measure> split(Plan plan, Objective objective) {
        ScheduleDetails details = plan.details();
        Set<Integer> late =
                details.overdueOrders().stream().map(OrderRow::index).collect(Collectors.toSet());
        Collection<Placement> steps = objective == Objective.MAKESPAN
                ? details.reasons().critical()
                : details.schedule().placements().stream()
                        .filter(step -> late.contains(step.lot()))
                        .toList();
        return steps.stream()
                .filter(step -> details.status(step) == Status.PLANNED && maySplit(details.operation(step)))
                .filter(step -> ScheduleRow.quantity(plan.shop(), step).compareTo(BigDecimal.ONE) > 0)
                .max(Comparator.comparingLong(step -> details.step(step).work()))
                .map(step -> {
                    ScheduleRow row = ScheduleRow.of(plan.shop(), step);
                    return new Measure(
                            "Let " + row.nameOrCode() + " of " + row.part() + " run on two machines at once",
                            List.of("amend part " + Names.written(row.part()) + " { op " + Names.writtenStep(row.name())
                                    + " { split 2 } }"),
                            OptionalLong.of(details.setup(step)));
                });
    }

    private static boolean maySplit(Operation step) {
        return step.name().isPresent()
                && step.handling().split() == 1
                && step.transfer().isEmpty()
                && step.alternatives().size() > 1
                && step.alternatives().stream().noneMatch(Alternative::perLot);
    }

    private static Measure overtime(Reliefs.Relief relief, Shop shop) {
        TimeText times = TimeText.of(shop);
        Clock clock = times.clock();
        List<Opening> openings = relief.overtime();
        List<String> starts = openings.stream()
                .map(opening -> times.instant(opening.span().from()))
                .distinct()
                .toList();
        return new Measure(
                "Work " + times.duration(relief.ticks()) + " of overtime on "
                        + Words.some(
                                openings.stream()
                                        .map(opening -> opening.name(shop))
                                        .distinct()
                                        .toList(),
                                MOST_NAMED)
                        + (starts.size() == 1 ? "" : " in " + starts.size() + " spells") + " from " + starts.get(0),
                openings.stream()
                        .map(opening -> "overtime " + Names.written(opening.name(shop)) + " "
                                + clock.written(opening.span().from()) + " .. "
                                + clock.written(opening.span().to()))
                        .toList(),
                OptionalLong.of(relief.ticks()));
    }

    /** For the lot whose lateness costs most. Empty if none that is late has work left. */
    static Optional<Measure> laterDate(Plan plan, Objective objective) {
        TimeText times = plan.details().times();
        return plan.details().lateOrders().stream()
                .filter(row -> row.status() != Status.DONE)
                .max(Comparator.comparingDouble(row ->
                        row.lot().weight().doubleValue() * (objective == Objective.LATE ? 1 : (double) row.lateness())))
                .map(row -> {
                    long due = SpecText.dueFor(row.completion().orElseThrow(), times.clock());
                    return new Measure(
                            "Ask to move " + row.lot().name() + " to " + SpecText.spoken(due, times),
                            List.of(SpecText.amendment(
                                    row.lot(), "due " + SpecText.due(due, times.clock()), plan.shop())),
                            OptionalLong.empty());
                });
    }
}
