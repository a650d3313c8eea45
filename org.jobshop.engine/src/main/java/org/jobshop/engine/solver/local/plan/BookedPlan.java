package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.timing.Holds;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * A schedule in which every task keeps its times until it is booked anew, with a trail for undoing. A task that leaves
 * leaves a hole, so a change stays where it is made.
 */
final class BookedPlan {
    final TaskModel model;
    final Lanes lanes;
    final StepTimer timer;
    final int[] options;

    /** By slot. */
    final long[] slots;

    /** By task: the changeover that its times allow for. */
    final long[] changeovers;

    /** In about 10 ns. */
    long work;

    private final PartialSchedule facts;
    private final StepTimer spare;
    private final Holds[] bookings;
    private final long[] setupEnds;
    private final boolean[] booked;
    private final long[] scratch;

    // As of the last kept trial.
    private final Sequence kept;
    private final long[] keptUntil;
    private final long[] keptChangeovers;
    private final int[] changed;
    private final boolean[] isChanged;
    private int changedCount;

    BookedPlan(TaskModel model) {
        this.model = model;
        int tasks = model.tasks.length;
        lanes = new Lanes(tasks, model.machineHours.length);
        timer = StepTimer.withoutResources(model);
        spare = StepTimer.withoutResources(model);
        facts = new PartialSchedule(model);
        bookings = new Holds[model.shop.resources().size()];
        options = new int[tasks];
        slots = facts.placed.times.clone();
        scratch = slots.clone();
        changeovers = new long[tasks];
        setupEnds = new long[tasks];
        booked = new boolean[tasks];
        kept = new Sequence(model);
        keptUntil = new long[tasks];
        keptChangeovers = new long[tasks];
        changed = new int[tasks];
        isChanged = new boolean[tasks];
    }

    /** Becomes this schedule, which is whole and has no faults. */
    void load(Sequence sequence) {
        lanes.clear();
        Arrays.setAll(
                bookings,
                resource -> new Holds(model.shop.resources().get(resource).count()));
        Arrays.fill(options, Task.NONE);
        Arrays.fill(booked, false);
        System.arraycopy(sequence.times, 0, slots, 0, slots.length);
        System.arraycopy(sequence.setupEnds, 0, setupEnds, 0, setupEnds.length);
        System.arraycopy(sequence.starts, 0, lanes.from, 0, sequence.starts.length);
        for (int machine = 0; machine < model.machineHours.length; machine++) {
            lanes.until[lanes.head(machine)] = facts.machineFree(machine);
        }
        for (Task task : model.tasks) {
            hold(task.id, facts.isPlaced(task.id));
        }
        for (int position = 0; position < sequence.size; position++) {
            Task task = model.tasks[sequence.order[position]];
            options[task.id] = sequence.options[task.id];
            Mode mode = mode(task.id);
            int last = lanes.previous[lanes.head(mode.machine())];
            changeovers[task.id] = changeover(last, task, mode);
            lanes.putAfter(task.id, last);
            lanes.until[task.id] = mode.station().outside()
                    ? LONG_AGO
                    : mode.machineHours().after(end(task.id), task.operation.teardown());
            hold(task.id, true);
        }
        lanes.keep();
    }

    Priorities priorities() {
        Priorities priorities = new Priorities(model);
        for (int task : model.open) {
            priorities.set(task, options[task], lanes.from[task], end(task));
        }
        return priorities;
    }

    Mode mode(int task) {
        return model.options[task][options[task]];
    }

    long end(int task) {
        return slots[model.tasks[task].endSlot];
    }

    boolean isOn(int task) {
        return lanes.lane[task] != Lanes.OFF;
    }

    long arrival(Task task, Mode mode) {
        return mode.arrival(task, slots);
    }

    long completion(int lot) {
        return Math.max(0, model.completion(lot, slots));
    }

    /** What a task would need behind a node of its machine. */
    long changeover(int behind, Task task, Mode mode) {
        if (mode.instant() || !model.hasChangeovers(mode.machine())) {
            return 0;
        }
        int node = behind;
        while (!lanes.isHead(node) && !model.tasks[node].setsFamily(mode(node))) {
            node = lanes.previous[node];
        }
        int family = lanes.isHead(node) ? facts.machineFamily(mode.machine()) : model.tasks[node].family;
        return model.changeover(mode.machine(), family, task.family);
    }

    /** By how much the changeover of the task at a node would grow behind another. It may shrink. */
    long longerChangeover(Task task, Mode mode, int next) {
        return lanes.isHead(next)
                ? 0
                : model.changeover(mode.machine(), task.family, model.tasks[next].family) - changeovers[next];
    }

    /** Has the timer time a task behind a node, as if its resources were free. */
    void probe(Task task, Mode mode, int behind, long arrival) {
        fit(timer, task, mode, Math.max(arrival, lanes.until[behind]), behind);
    }

    /** After a probe: puts the timer's times off until a unit of each of the task's resources is free. */
    void awaitResources(Task task, Mode mode, int behind) {
        awaitResources(timer, task, mode, behind);
    }

    private void awaitResources(StepTimer times, Task task, Mode mode, int behind) {
        for (long free = firstFree(times, task, mode);
                free > times.start && times.end < NEVER;
                free = firstFree(times, task, mode)) {
            work += 3;
            fit(times, task, mode, free, behind);
        }
    }

    /** The times of a task that starts behind a node once its resources are free. The timer keeps its own. */
    StepTimer aside(Task task, Mode mode, long from, int behind) {
        fit(spare, task, mode, from, behind);
        awaitResources(spare, task, mode, behind);
        return spare;
    }

    /** Whether the timer's times find the task's resources free. */
    boolean hasResources(Task task, Mode mode) {
        return firstFree(timer, task, mode) == timer.start;
    }

    /** When a task at these times gives back one of its resources: at once, if it does not need that on this machine. */
    static long letsGo(StepTimer times, Task task, Mode mode, int use) {
        return letsGo(task, mode, use, times.start, times.setupEnd, times.end);
    }

    private static long letsGo(Task task, Mode mode, int use, long start, long setupEnd, long end) {
        return mode.station().demand(use) == 0 ? start : task.letsGo(use, setupEnd, end);
    }

    /** The first instant of a span at which a resource has no free unit; its end if there is none. */
    long firstShort(int resource, long from, long to) {
        return bookings[resource].firstShort(from, to, 1);
    }

    private long firstFree(StepTimer times, Task task, Mode mode) {
        long free = times.start;
        for (int use = 0; use < task.resources.length; use++) {
            long to = letsGo(times, task, mode, use);
            long full = firstShort(task.resources[use], times.start, to);
            free = full < to ? Math.max(free, bookings[task.resources[use]].nextFree(full, 1)) : free;
        }
        return free;
    }

    // A timer writes a task's own batches, which must not count before it is put there.
    private void fit(StepTimer times, Task task, Mode mode, long from, int behind) {
        if (mode.flow() != null) {
            for (int gate : mode.gates()) {
                Task feeder = model.tasks[model.slotOwners[gate]];
                System.arraycopy(slots, feeder.endSlot, scratch, feeder.endSlot, feeder.batches() + 1);
            }
        }
        times.fit(task, mode, from, changeover(behind, task, mode), scratch);
    }

    /** Books a task as late as its resources allow, in its turn, and without ending after this. */
    void putOff(Task task, long latestEnd) {
        int id = task.id;
        Mode mode = mode(id);
        int behind = lanes.previous[id];
        long start = latestStart(id, latestEnd);
        hold(id, false);
        while (start > lanes.from[id]) {
            work += 10;
            fit(timer, task, mode, start, behind);
            long sooner = timer.start == start && timer.end <= latestEnd ? lastFree(task) : LONG_AGO;
            if (sooner == start) {
                put(task, options[id], behind);
            }
            start = sooner;
        }
        hold(id, true);
    }

    private long lastFree(Task task) {
        long start = timer.start;
        for (int use = 0; use < task.resources.length; use++) {
            long to = letsGo(timer, task, mode(task.id), use);
            Holds units = bookings[task.resources[use]];
            long since = units.freeSince(timer.start, to, 1);
            if (since > timer.start) {
                long free = units.shortSince(since - 1, 1);
                start = Math.min(Math.min(start, timer.start - 1), latestStart(task.id, use, free));
            }
        }
        return start;
    }

    /** The start from which a task ends then, on its machine and with its changeover. */
    long latestStart(int task, long end) {
        return latestSetup(task, mode(task).workHours().before(end, mode(task).work()));
    }

    /** The same for giving back one of its resources then. */
    long latestStart(int task, int use, long letsGo) {
        return model.tasks[task].setupOnly[use] ? latestSetup(task, letsGo) : latestStart(task, letsGo);
    }

    /** When a booked task gives back one of its resources. */
    long letsGo(int task, int use) {
        // A task that has begun has one option.
        Mode mode = model.options[task][facts.isPlaced(task) ? 0 : options[task]];
        return letsGo(model.tasks[task], mode, use, lanes.from[task], setupEnds[task], end(task));
    }

    private long latestSetup(int task, long setupEnd) {
        return mode(task).setupHours().before(setupEnd, mode(task).setup() + changeovers[task]);
    }

    boolean holds(int task) {
        return booked[task];
    }

    /** Books a task's resources for its times, or gives them back. */
    void hold(int id, boolean holds) {
        Task task = model.tasks[id];
        for (int use = 0; booked[id] != holds && use < task.resources.length; use++) {
            bookings[task.resources[use]].take(lanes.from[id], letsGo(id, use), holds ? 1 : -1);
        }
        booked[id] = holds;
    }

    /** Gives back the resources of a task that must be booked anew. It keeps its turn for now. */
    void cancel(int id) {
        if (!isChanged[id]) {
            isChanged[id] = true;
            changed[changedCount++] = id;
            Task task = model.tasks[id];
            kept.options[id] = options[id];
            kept.starts[id] = lanes.from[id];
            kept.setupEnds[id] = setupEnds[id];
            keptUntil[id] = lanes.until[id];
            keptChangeovers[id] = changeovers[id];
            System.arraycopy(slots, task.endSlot, kept.times, task.endSlot, task.batches() + 1);
        }
        hold(id, false);
    }

    /** Books a cancelled task behind a node, at the timer's times. */
    void put(Task task, int option, int behind) {
        int id = task.id;
        options[id] = option;
        changeovers[id] = changeover(behind, task, mode(id));
        lanes.putAfter(id, behind);
        lanes.from[id] = timer.start;
        lanes.until[id] = timer.machineFree;
        setupEnds[id] = timer.setupEnd;
        System.arraycopy(scratch, task.endSlot, slots, task.endSlot, task.batches());
        slots[task.endSlot] = timer.end;
        slots[task.lastSlot] = timer.end + task.wait;
        hold(id, true);
    }

    void keep() {
        lanes.keep();
        for (; changedCount > 0; changedCount--) {
            isChanged[changed[changedCount - 1]] = false;
        }
    }

    void undo() {
        lanes.undo();
        for (int index = 0; index < changedCount; index++) {
            int id = changed[index];
            Task task = model.tasks[id];
            hold(id, false);
            options[id] = kept.options[id];
            lanes.from[id] = kept.starts[id];
            setupEnds[id] = kept.setupEnds[id];
            lanes.until[id] = keptUntil[id];
            changeovers[id] = keptChangeovers[id];
            System.arraycopy(kept.times, task.endSlot, slots, task.endSlot, task.batches() + 1);
            hold(id, true);
        }
        keep();
    }
}
