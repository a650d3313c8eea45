package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** The times of the tasks on a plan's lanes, with a trail for undoing. The timer works each out; this keeps them. */
final class TaskTimes {
    private static final int SAVED = 7;

    final StepTimer timer;
    /** By slot. */
    final long[] slots;
    /** The latest of the instants that each task waits for. */
    final long[] ready;
    /** The machine's family after each node. */
    final int[] families;
    /** The ticks by which each task misses its pin. */
    final long[] missedBy;
    /** How many tasks fit nowhere. */
    int nowhere;

    int keptNowhere;
    long missed;

    private final TaskModel model;
    private final Lanes lanes;
    private final Units units;
    private final int[] options;
    private final long[] ofFacts;
    private final long[] setupEnds;
    private final double[] stretches;
    private long keptMissed;
    private long[] trail = new long[256];
    private int trailSize;

    TaskTimes(TaskModel model, Lanes lanes, Units units, int[] options) {
        this.model = model;
        this.lanes = lanes;
        this.units = units;
        this.options = options;
        timer = StepTimer.withoutResources(model);
        PartialSchedule facts = new PartialSchedule(model);
        ofFacts = facts.placed.times;
        slots = ofFacts.clone();
        setupEnds = new long[model.tasks.length];
        ready = new long[setupEnds.length];
        missedBy = new long[setupEnds.length];
        families = new int[lanes.next.length];
        stretches = Stream.of(model.machineHours).mapToDouble(Outlook::stretch).toArray();
        for (int machine = 0; machine < stretches.length; machine++) {
            lanes.until[lanes.head(machine)] = facts.machineFree(machine);
            families[lanes.head(machine)] = facts.machineFamily(machine);
        }
        units.readFacts(facts);
    }

    /** Leaves only the facts. */
    void clear() {
        Arrays.fill(missedBy, 0);
        System.arraycopy(ofFacts, 0, slots, 0, slots.length);
        nowhere = 0;
        missed = 0;
    }

    /** Puts a task last on its machine and on the units that suit a start about then, and times it. */
    void append(Task task, long start) {
        Mode mode = mode(task.id);
        lanes.putAfter(task.id, lanes.previous[lanes.head(mode.machine())]);
        long changeover = changeover(task, mode);
        long from = Math.max(arrival(task, mode), lanes.until[lanes.previous[task.id]]);
        for (int hold = units.firstHold(task.id); hold < units.endOfHolds(task.id); hold++) {
            if (units.isNeeded(hold, mode, changeover) && start < NEVER) {
                lanes.putAfter(hold, units.lastFor(hold, start));
                from = Math.max(from, lanes.until[lanes.previous[hold]]);
            }
        }
        timer.fit(task, mode, start < NEVER ? from : NEVER, changeover, slots);
        store(task, mode, from);
    }

    Mode mode(int task) {
        return model.options[task][options[task]];
    }

    long changeover(Task task, Mode mode) {
        return changeover(families[lanes.previous[task.id]], task, mode);
    }

    long changeover(int family, Task task, Mode mode) {
        return mode.instant() ? 0 : model.changeover(mode.machine(), family, task.family);
    }

    long arrival(Task task, Mode mode) {
        return mode.arrival(task, slots);
    }

    long completion(int lot) {
        return Math.min(NEVER, model.completion(lot, slots));
    }

    /**
     * A machine's open time from one instant to another, which may be earlier, as the elapsed time that it usually takes.
     * Plain elapsed time would make ten minutes count as a night whenever they cross one.
     */
    double stretched(int machine, long from, long to) {
        if (from == to) {
            return 0;
        }
        long open = model.machineHours[machine].between(Math.min(from, to), Math.min(Math.max(from, to), NEVER - 1));
        return stretches[machine] * (double) (from < to ? open : -open);
    }

    double stretch(int machine) {
        return stretches[machine];
    }

    /** Takes the timer's times. A task that fits nowhere leaves its machine as it is. */
    void store(Task task, Mode mode, long from) {
        int id = task.id;
        boolean fits = timer.end < NEVER;
        nowhere += (fits ? 0 : 1) - (slots[task.endSlot] >= NEVER ? 1 : 0);
        missed -= missedBy[id];
        missedBy[id] = fits ? timer.violation(task) : 0;
        missed += missedBy[id];
        ready[id] = from;
        setupEnds[id] = timer.setupEnd;
        lanes.from[id] = fits ? timer.start : Math.min(from, NEVER);
        lanes.until[id] = fits ? timer.machineFree : lanes.until[lanes.previous[id]];
        families[id] = fits && task.setsFamily(mode) ? task.family : families[lanes.previous[id]];
        slots[task.endSlot] = timer.end;
        if (!fits) {
            Arrays.fill(slots, task.endSlot, task.lastSlot, NEVER);
        }
        slots[task.lastSlot] = timer.end + task.wait;
        storeHolds(id, timer.end);
    }

    /** For a task of a route that its lot leaves. */
    void erase(Task task) {
        save(task);
        nowhere -= slots[task.endSlot] >= NEVER ? 1 : 0;
        Arrays.fill(slots, task.endSlot, task.lastSlot + 1, LONG_AGO);
    }

    /** Gives a task that is not yet timed its likely times, so that others can be placed around it. */
    void suppose(Task task, long from, long until) {
        save(task);
        lanes.from[task.id] = Math.min(from, NEVER);
        lanes.until[task.id] = Math.min(until, NEVER);
    }

    private void storeHolds(int task, long end) {
        for (int hold = units.firstHold(task); hold < units.endOfHolds(task); hold++) {
            lanes.from[hold] = lanes.from[task];
            lanes.until[hold] = end >= NEVER ? LONG_AGO : units.letsGo(hold, setupEnds[task], end);
        }
    }

    /** Call before the timer writes the task's batches. */
    void save(Task task) {
        int id = task.id;
        int needed = trailSize + SAVED + task.batches() + 1;
        if (needed > trail.length) {
            trail = Arrays.copyOf(trail, 2 * needed);
        }
        for (int slot = task.endSlot; slot <= task.lastSlot; slot++) {
            trail[trailSize++] = slots[slot];
        }
        trail[trailSize++] = lanes.from[id];
        trail[trailSize++] = lanes.until[id];
        trail[trailSize++] = setupEnds[id];
        trail[trailSize++] = ready[id];
        trail[trailSize++] = missedBy[id];
        trail[trailSize++] = families[id];
        trail[trailSize++] = id;
    }

    void keep() {
        keptNowhere = nowhere;
        keptMissed = missed;
        trailSize = 0;
    }

    void undo() {
        while (trailSize > 0) {
            Task task = model.tasks[(int) trail[--trailSize]];
            int id = task.id;
            families[id] = (int) trail[--trailSize];
            missedBy[id] = trail[--trailSize];
            ready[id] = trail[--trailSize];
            setupEnds[id] = trail[--trailSize];
            lanes.until[id] = trail[--trailSize];
            lanes.from[id] = trail[--trailSize];
            for (int slot = task.lastSlot; slot >= task.endSlot; slot--) {
                slots[slot] = trail[--trailSize];
            }
            storeHolds(id, slots[task.endSlot]);
        }
        nowhere = keptNowhere;
        missed = keptMissed;
    }
}
