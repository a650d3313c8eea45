package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.OptionalLong;
import java.util.function.LongSupplier;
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

    /** When the lots that block a machine have left it, as far as their next steps are placed. */
    long unblocked(int machine) {
        long free = LONG_AGO;
        for (int task = lines.lastOn(machine); task != Task.NONE; task = lines.earlierInLoad(task)) {
            for (int arc = links.after.begin(task); blocks(task) && arc < links.after.end(task); arc++) {
                int next = links.after.at(arc);
                free = lines.has(next) ? Math.max(free, cleared(task, takenUp[next])) : free;
            }
        }
        return free;
    }

    /** Work that has begun on the machine since shows that the lot has been taken off it. */
    private boolean blocks(int task) {
        return model.tasks[task].operation.handling().blocks()
                && !lines.modes[task].station().outside()
                && (lines.afterLoad(task) == Task.NONE || !model.tasks[lines.afterLoad(task)].state.begun());
    }

    private long cleared(int task, long left) {
        return lines.modes[task].machineHours().after(left, model.tasks[task].operation.teardown());
    }

    /** Raises the objections of the task that was placed last. */
    void check(Task task, Objection objection) {
        OptionalLong within = task.operation.handling().within();
        for (int arc = links.before.begin(task.id); arc < links.before.end(task.id); arc++) {
            Task before = model.tasks[links.before.at(arc)];
            if (!lines.has(before.id)) {
                continue;
            }
            long limit = placed.times[before.lastSlot] + within.orElse(NEVER);
            // What has lapsed is history, and no fault of the plan.
            if (takenUp[task.id] > limit && limit >= model.shop.timeline().now()) {
                long by = takenUp[task.id] - limit;
                objection.to(before, by, () -> startToEnd(before, placed.end(before) + by));
            }
            int next = blocks(before.id) ? lines.afterLoad(before.id) : Task.NONE;
            long free = next == Task.NONE || next == task.id ? LONG_AGO : cleared(before.id, takenUp[task.id]);
            if (next != Task.NONE && placed.starts[next] < free) {
                objection.to(model.tasks[next], free - placed.starts[next], () -> free);
            }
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
