package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/**
 * What one machine or resource has still to do, in time order.
 *
 * @param anchor names it in a link
 * @param placements its steps, of which the table may hold only the first
 */
public record WorkList(String anchor, String name, boolean ofMachine, List<Placement> placements, Table table) {
    private static final int FEWEST_ROWS = 10;

    /** A step, and when the list's owner is through with it. */
    private record Task(Placement placement, long until) {}

    private record Owner(String anchor, String name, boolean machine, List<Task> tasks) {}

    /** The machines' lists and then the resources', without the empty ones. Together they keep to about so many rows. */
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
                        owner.machine(),
                        owner.tasks().stream().map(Task::placement).toList(),
                        table(details, owner, each)))
                .toList();
    }

    public int steps() {
        return placements.size();
    }

    static String machineAnchor(int machine) {
        return "machine-" + (machine + 1);
    }

    static String resourceAnchor(int resource) {
        return "resource-" + (resource + 1);
    }

    private static List<Owner> owners(ScheduleDetails details) {
        Shop shop = details.shop();
        List<Owner> owners = new ArrayList<>();
        List<List<Placement>> steps = details.stepsByMachine();
        for (int machine = 0; machine < steps.size(); machine++) {
            Stream<Task> tasks = steps.get(machine).stream()
                    .filter(step -> details.status(step) != Status.DONE || isTearingDown(details, step))
                    .map(step -> new Task(step, step.end()));
            String name = shop.machines().get(machine).name();
            owners.add(new Owner(machineAnchor(machine), name, true, tasks.toList()));
        }
        List<List<ScheduleDetails.Hold>> holds = details.holdsByResource();
        for (int resource = 0; resource < holds.size(); resource++) {
            Stream<Task> tasks = holds.get(resource).stream()
                    .filter(hold -> hold.until() > details.now())
                    .map(hold -> new Task(hold.placement(), hold.until()));
            String name = shop.resources().get(resource).name();
            owners.add(new Owner(resourceAnchor(resource), name, false, unfinished(details, tasks)));
        }
        return owners;
    }

    private static boolean isTearingDown(ScheduleDetails details, Placement step) {
        return details.status(step) == Status.DONE && details.teardownEnd(step) > Math.max(step.end(), details.now());
    }

    private static List<Task> unfinished(ScheduleDetails details, Stream<Task> tasks) {
        return tasks.filter(task -> details.status(task.placement()) != Status.DONE)
                .toList();
    }

    private static Table table(ScheduleDetails details, Owner owner, int mostRows) {
        record Line(Placement at, long until, ScheduleRow row) {}
        Shop shop = details.shop();
        TimeText times = details.times();
        List<Line> lines = owner.tasks().stream()
                .limit(mostRows)
                .map(task -> new Line(task.placement(), task.until(), ScheduleRow.of(shop, task.placement())))
                .toList();
        return new Columns<>(lines)
                .words("Start", line -> times.instant(line.at().start()))
                .words("End", line -> times.endAfter(line.at().start(), line.until()))
                .words("Order", line -> details.traits().orders() ? line.row().lot() : "")
                .words(
                        "Part",
                        line -> ScheduleRow.withRoute(
                                line.row().part(), line.row().route()))
                .words("Step", line -> line.row().nameOrCode())
                .words("Machine", line -> owner.machine() ? "" : line.row().machine())
                .words("With", line -> owner.machine() ? details.helpers(line.at()) : "")
                .words("Note", line -> note(details, line.at(), owner.machine()))
                .figures(
                        "Quantity",
                        line -> Words.exact(shop.lots().get(line.at().lot()).quantity()))
                .figures("Changeover", line -> times.durationIfAny(details.changeover(line.at())))
                .figures("Setup", line -> times.durationIfAny(details.setup(line.at())))
                .figures("Teardown", line -> owner.machine() ? times.durationIfAny(details.teardown(line.at())) : "")
                .table();
    }

    private static String note(ScheduleDetails details, Placement placement, boolean forMachine) {
        List<String> notes = new ArrayList<>();
        if (details.status(placement) != Status.PLANNED) {
            notes.add(details.status(placement).word());
        }
        if (isTearingDown(details, placement)) {
            notes.add("teardown until " + details.times().end(details.teardownEnd(placement)));
        }
        details.piecesLeft(placement).ifPresent(left -> notes.add(Figures.rounded(left) + " left"));
        details.operation(placement)
                .transfer()
                .filter(batch -> forMachine)
                .ifPresent(batch -> notes.add("batches of " + Words.exact(batch)));
        return String.join(", ", notes);
    }
}
