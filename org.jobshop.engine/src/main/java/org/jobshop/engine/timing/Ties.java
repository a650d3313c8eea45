package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Unit;

/**
 * The two rules by which a task reaches back to one that was placed before it. {@code within} wants the step before it to
 * end later, and {@code blocks} keeps that step's machine from the next lot.
 */
final class Ties {
    private static final long MINUTE = Unit.MINUTES.ticks();

    /** By task. */
    final long[] takenUp;

    private final TaskModel model;
    private final Links links;
    private final MachineLines lines;
    private final Sequence placed;
    private final StepTimer scratch;

    /** Told that a task which has been placed starts so many ticks too soon. */
    @FunctionalInterface
    interface Objection {
        void to(Task early, long by, LongSupplier soonestStart);
    }

    Ties(TaskModel model, Links links, MachineLines lines, Sequence placed) {
        this.model = model;
        this.links = links;
        this.lines = lines;
        this.placed = placed;
        takenUp = new long[model.tasks.length];
        scratch = StepTimer.withoutResources(model);
    }

    /** When the lots that block a machine have left it for a task, as far as their next steps are placed. */
    long unblocked(int machine, Task comer) {
        long free = LONG_AGO;
        int last = lines.lastOn(machine);
        for (int task = last; task != Task.NONE; task = lines.earlierInLoad(task)) {
            free = blocks(task) && !follows(comer.id, task) ? Math.max(free, cleared(task, left(task))) : free;
        }
        // A lot that has stayed for its next step is still there for its others.
        for (int task = last == Task.NONE || model.tasks[last].state.begun() ? Task.NONE : lines.beforeLoad(last);
                task != Task.NONE;
                task = lines.earlierInLoad(task)) {
            free = blocks(task) ? Math.max(free, left(task)) : free;
        }
        return free;
    }

    /** When those of its next steps that are placed have taken its lot up. */
    private long left(int task) {
        long left = LONG_AGO;
        for (int arc = links.after.begin(task); arc < links.after.end(task); arc++) {
            int next = links.after.at(arc);
            left = lines.has(next) ? Math.max(left, takenUp[next]) : left;
        }
        return left;
    }

    private boolean follows(int task, int before) {
        for (int arc = links.after.begin(before); arc < links.after.end(before); arc++) {
            if (links.after.at(arc) == task) {
                return true;
            }
        }
        return false;
    }

    private boolean blocks(int task) {
        return model.tasks[task].operation.handling().blocks()
                && !lines.modes[task].station().outside()
                && model.tasks[task].isOnKnownMachine();
    }

    private long cleared(int task, long left) {
        return left == LONG_AGO
                ? left
                : lines.modes[task].machineHours().after(left, model.tasks[task].operation.teardown());
    }

    /** Raises the objections of the task that was placed last. */
    void check(Task task, Objection objection) {

        for (int arc = links.before.begin(task.id); arc < links.before.end(task.id); arc++) {
            Task before = model.tasks[links.before.at(arc)];
            if (!lines.has(before.id)) {
                continue;
            }
            long by = overstay(before, task);
            if (by > 0) {
                objection.to(before, by, () -> startToEnd(before, placed.end(before) + by));
            }
            if (blocks(before.id)) {
                checkBlocked(before, task, objection);
            }
        }
    }

    /** The time by which a task misses its longest wait after one before it. */
    private long overstay(Task before, Task task) {
        long limit = placed.times[before.lastSlot]
                + task.operation.handling().within().orElse(NEVER);
        // What has lapsed is history, and no fault of the plan.
        return limit >= model.shop.timeline().now() ? takenUp[task.id] - limit : 0;
    }

    Optional<Task> waitedTooLongAfter(Task task) {
        return IntStream.of(links.before.of(task.id))
                .filter(lines::has)
                .mapToObj(before -> model.tasks[before])
                .filter(before -> overstay(before, task) > 0)
                .findFirst();
    }

    private void checkBlocked(Task blocker, Task taker, Objection objection) {
        int next = lines.afterLoad(blocker.id);
        // A later fact on the machine shows that the lot has left it.
        if (next == Task.NONE || model.tasks[next].state.begun()) {
            return;
        }
        // The lot's own next step is not kept off, and the teardown has come before that.
        boolean stays = follows(next, blocker.id) || lines.leaders[taker.id] == next;
        int kept = stays ? lines.afterLoad(next) : next;
        long free = stays ? takenUp[taker.id] : cleared(blocker.id, takenUp[taker.id]);
        if (kept != Task.NONE && placed.starts[kept] < free) {
            objection.to(model.tasks[kept], free - placed.starts[kept], () -> free);
        }
    }

    /** The first start from which a task ends no sooner than this. */
    private long startToEnd(Task task, long end) {
        Task leader = model.tasks[lines.leaders[task.id]];
        Mode mode = lines.modes[leader.id];
        long low = placed.starts[leader.id];
        long high = end;
        long needed = mode.setupHours().between(low, placed.setupEnds[leader.id]);
        long guess = mode.setupHours().before(mode.workHours().before(end, mode.work()), needed);
        if (guess > low
                && endFrom(leader, mode, guess, needed) == end
                && endFrom(leader, mode, guess - 1, needed) < end) {
            return guess;
        }
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            boolean lateEnough = endFrom(leader, mode, middle, needed) >= end;
            low = lateEnough ? low : middle;
            high = lateEnough ? middle : high;
        }
        // To end after a night, a step must leave some work for the morning, and a tick is no time on a floor.
        return endFrom(leader, mode, high, needed) > end ? Math.floorDiv(high + MINUTE - 1, MINUTE) * MINUTE : high;
    }

    /** It writes the task's batches anew, which does no harm: the task is about to be taken back. */
    private long endFrom(Task task, Mode mode, long start, long needed) {
        scratch.at(task, mode, start, needed, LONG_AGO, placed.times);
        return scratch.end;
    }
}
