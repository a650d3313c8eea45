package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.ScheduleDetails.Hold;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/**
 * What one machine, supplier, resource or person has still to do, in time order.
 *
 * @param anchor names it in a link
 * @param placements the step of each row, of which the table may hold only the first
 */
public record WorkList(String anchor, String name, Kind kind, List<Placement> placements, Table table) {
    private static final int FEWEST_ROWS = 10;

    /** Whose list it is. */
    public enum Kind {
        MACHINE,
        SUPPLIER,
        RESOURCE,
        PERSON
    }

    /**
     * A step, and when the list's owner is at it.
     *
     * @param role the skill that a person works in; else empty text
     */
    private record Task(Placement at, long from, long until, String role) {}

    private record Owner(String anchor, String name, Kind kind, List<Task> tasks) {}

    /** Machines first and people last, without the empty lists. Together they keep to about so many rows. */
    public static List<WorkList> all(ScheduleDetails details, int mostRows) {
        List<Owner> owners = owners(details).stream()
                .filter(owner -> !owner.tasks().isEmpty())
                .toList();
        long rows = owners.stream().mapToLong(owner -> owner.tasks().size()).sum();
        int each = rows <= mostRows ? mostRows : Math.max(FEWEST_ROWS, mostRows / owners.size());
        return owners.stream()
                .map(owner -> new WorkList(
                        owner.anchor(),
                        owner.name(),
                        owner.kind(),
                        owner.tasks().stream().map(Task::at).toList(),
                        table(details, owner, each)))
                .toList();
    }

    /** A supplier counts as one. */
    public boolean ofMachine() {
        return kind == Kind.MACHINE || kind == Kind.SUPPLIER;
    }

    /** A person may come back to a step, which then has several rows. */
    public int steps() {
        return kind == Kind.PERSON ? Set.copyOf(placements).size() : placements.size();
    }

    static String machineAnchor(int machine) {
        return "machine-" + (machine + 1);
    }

    private static List<Owner> owners(ScheduleDetails details) {
        List<Owner> owners = new ArrayList<>();
        List<List<Placement>> steps = details.stepsByMachine();
        for (int index = 0; index < steps.size(); index++) {
            Stream<Task> tasks = steps.get(index).stream()
                    .filter(step -> details.status(step) != Status.DONE || StepNotes.stillHolds(details, step))
                    .map(step -> new Task(step, step.start(), step.end(), ""));
            Machine machine = details.shop().machines().get(index);
            Kind kind = machine.traits().supplier() ? Kind.SUPPLIER : Kind.MACHINE;
            owners.add(new Owner(machineAnchor(index), machine.name(), kind, tasks.toList()));
        }
        for (Auxiliary each : details.auxiliaries()) {
            Stream<Task> tasks = each.holds().stream()
                    .filter(hold -> hold.until() > details.now() && details.status(hold.placement()) != Status.DONE)
                    .map(hold -> new Task(
                            hold.placement(), hold.from(), hold.until(), each.isPerson() ? role(details, hold) : ""));
            owners.add(new Owner(
                    each.anchor(), each.name(), each.isPerson() ? Kind.PERSON : Kind.RESOURCE, tasks.toList()));
        }
        return owners;
    }

    private static String role(ScheduleDetails details, Hold hold) {
        return details.resourceName(hold) + (hold.percent() < Operation.Use.WHOLE ? " " + hold.percent() + " %" : "");
    }

    private static Table table(ScheduleDetails details, Owner owner, int mostRows) {
        Shop shop = details.shop();
        TimeText times = details.times();
        boolean outside = owner.kind == Kind.SUPPLIER;
        boolean machine = outside || owner.kind == Kind.MACHINE;
        List<Task> tasks = owner.tasks.stream().limit(mostRows).toList();
        Map<Placement, ScheduleRow> rows = new HashMap<>();
        Function<Task, ScheduleRow> row = task -> rows.computeIfAbsent(task.at, step -> ScheduleRow.of(shop, step));
        Map<Placement, String> loads =
                machine ? StepNotes.loads(details, tasks.stream().map(Task::at).toList()) : Map.of();
        // A load has one changeover and one setup, which its first row gives.
        Predicate<Task> setsUp = task -> owner.kind != Kind.PERSON && details.leads(task.at);
        return new Columns<>(tasks)
                .words(outside ? "Send" : "Start", task -> times.instant(task.from))
                .words(
                        outside ? "Back" : "End",
                        task -> outside ? times.end(task.until) : times.endAfter(task.from, task.until))
                .words(
                        "Order",
                        task -> details.traits().orders() ? row.apply(task).lot() : "")
                .words(
                        "Part",
                        task -> ScheduleRow.withRoute(
                                row.apply(task).part(), row.apply(task).route()))
                .words("Step", task -> row.apply(task).nameOrCode())
                .words("Load", task -> loads.getOrDefault(task.at, ""))
                .words("Machine", task -> machine ? "" : row.apply(task).machine())
                .words("As", Task::role)
                .words("With", task -> machine ? details.with(task.at) : "")
                .words("Needs", task -> machine ? StepNotes.needs(details, task.at) : "")
                .words("Note", task -> StepNotes.note(details, task.at, machine))
                .figures("Quantity", task -> Words.exact(ScheduleRow.quantity(shop, task.at)))
                .figures(
                        "Changeover", task -> setsUp.test(task) ? times.durationIfAny(details.changeover(task.at)) : "")
                .figures("Setup", task -> setsUp.test(task) ? times.durationIfAny(details.setup(task.at)) : "")
                .figures("Teardown", task -> machine ? times.durationIfAny(details.teardown(task.at)) : "")
                .table();
    }
}
