package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.timing.calendar.OpenHours;

/** The one piece of code that times a step. It leaves its answer in its fields, so that it never allocates. */
public final class StepTimer {
    private static final int RESOURCE_BIT = TimingRules.bitOf(Feature.RESOURCES);
    private static final int PEOPLE_BIT = TimingRules.bitOf(Feature.PEOPLE);
    private static final int UNBROKEN_BIT = TimingRules.bitOf(Feature.UNBROKEN);
    static final long TWO_WEEKS = 14 * 24 * Unit.HOURS.ticks();

    /** All four are NEVER when the step fits nowhere. */
    public long start;

    public long setupEnd;
    public long end;
    public long machineFree;

    /** When the step takes its lot up: its start, or the lot's arrival if it sets up ahead of that. */
    public long takenUp;

    /** How often people have been looked for. */
    long work;

    /** How often a step has been placed or taken back. */
    long changes;

    /** A setup ahead starts no later than this if it can, since others may count on its people afterwards. */
    long wishedStart = LONG_AGO;

    // What the last step was timed from, for a rule that times it anew.
    long preparation;
    long arrival;
    long[] slots = new long[0];
    boolean mustNotPause;

    private final int inUse;
    private final TimingRule[] rules;

    /** Keeps the rules that have these bits. */
    StepTimer(int inUse, TimingRules.Plant plant) {
        this.inUse = inUse;
        rules = TimingRules.build(inUse, plant);
    }

    /** For a caller that shares out the resources' units and the people itself, or ignores them. */
    public static StepTimer withoutResources(TaskModel model) {
        return new StepTimer(model.rules & ~RESOURCE_BIT & ~PEOPLE_BIT, TimingRules.Plant.NOTHING);
    }

    /** The times of a step that has the shop to itself, and all its pieces from the start. */
    public static StepTimer alone(Operation operation, Mode mode, long ready, long changeover) {
        Task task = new Task(Task.Origin.NOWHERE, operation, Task.Uses.NOTHING, StepState.OPEN, ready, 0, 1);
        StepTimer timer = new StepTimer(task.rules, TimingRules.Plant.NOTHING);
        timer.fit(task, mode, ready, changeover, new long[0]);
        return timer;
    }

    /**
     * Finds the first start at or after {@code ready} that keeps every rule. Reads the arrivals of batches from
     * {@code times}, and writes there those of the task's own batches but the last.
     */
    public void fit(Task task, Mode mode, long ready, long changeover, long[] times) {
        arrival = LONG_AGO;
        fit(task, task.rules & inUse, mode, ready, changeover, times);
    }

    /** As {@link #fit}, where the machine is {@code free} at one instant and the lot has {@code arrived} at another. */
    void fitArriving(Task task, Mode mode, long free, long arrived, long changeover, long[] times) {
        fitArriving(task, task.rules & inUse, mode, free, arrived, changeover, times);
    }

    /** As {@link #fitArriving}, but even an unbroken step may pause. */
    void fitWithPauses(Task task, Mode mode, long free, long arrived, long changeover, long[] times) {
        fitArriving(task, task.rules & inUse & ~UNBROKEN_BIT, mode, free, arrived, changeover, times);
    }

    /** A setup ahead of the lot ends just in time for it, unless only a sooner one gets its people or its stretch. */
    private void fitArriving(Task task, int kept, Mode mode, long free, long arrived, long changeover, long[] times) {
        long needed = changeover + mode.setup();
        // A pin holds even where the step before it leaves no changeover to do.
        if (!mode.station().ahead() || (needed == 0 && !task.pinned) || arrived <= free || arrived >= NEVER) {
            arrival = LONG_AGO;
            fit(task, kept, mode, Math.max(free, arrived), changeover, times);
            return;
        }
        arrival = arrived;
        long latest = Math.min(mode.setupHours().before(arrived, needed), wishedStart >= free ? wishedStart : NEVER);
        long inTime = task.pinned ? free : Math.max(free, latest);
        fit(task, kept, mode, inTime, changeover, times);
        if (setupEnd > arrived && inTime > free) {
            long late = end;
            fit(task, kept, mode, free, changeover, times);
            if (end >= late) {
                fit(task, kept, mode, inTime, changeover, times);
            }
        }
    }

    private void fit(Task task, int kept, Mode mode, long ready, long changeover, long[] times) {
        long needed = changeover + mode.setup();
        mustNotPause = (kept & UNBROKEN_BIT) != 0;
        long from = ready;
        long unhindered = ready;
        while (true) {
            at(task, mode, opening(mode, needed, from), needed, arrival, times);
            from = start;
            TimingRule objector = null;
            for (int left = kept; left != 0 && from == start && end < NEVER; left &= left - 1) {
                objector = rules[Integer.numberOfTrailingZeros(left)];
                from = objector.nextStart(task, mode, this);
            }
            if (end >= NEVER || objector == null || from == start) {
                break;
            }
            if (!objector.recurs()) {
                unhindered = from;
            } else if (from > giveUpAt(mode, Math.max(unhindered, objector.settled()), times)) {
                end = NEVER;
                break;
            }
        }
        boolean fits = end < NEVER;
        set(task, mode, fits ? start : NEVER, fits ? setupEnd : NEVER, fits ? end : NEVER);
        takenUp = Math.max(start, arrival);
    }

    /** Takes times that are known. */
    void set(Task task, Mode mode, long knownStart, long knownSetupEnd, long knownEnd) {
        start = knownStart;
        setupEnd = knownSetupEnd;
        end = knownEnd;
        machineFree = end;
        for (int left = task.rules & inUse; left != 0; left &= left - 1) {
            machineFree = rules[Integer.numberOfTrailingZeros(left)].machineFree(task, mode, this);
        }
        machineFree = mode.station().outside() ? LONG_AGO : machineFree;
    }

    /** The ticks by which a step at these times misses a time that it must keep. */
    public long violation(Task task) {
        long violation = 0;
        for (int left = task.rules & inUse; left != 0; left &= left - 1) {
            violation += rules[Integer.numberOfTrailingZeros(left)].violation(task, this);
        }
        return violation;
    }

    /** Tells the rules that the step is placed at these times. */
    void record(Task task, Mode mode) {
        changes++;
        for (int left = task.rules & inUse; left != 0; left &= left - 1) {
            rules[Integer.numberOfTrailingZeros(left)].record(task, mode, this);
        }
    }

    void undo(Task task) {
        changes++;
        for (int left = task.rules & inUse; left != 0; left &= left - 1) {
            rules[Integer.numberOfTrailingZeros(left)].undo(task);
        }
    }

    /** For a resource that some task uses. */
    ResourceProfile profile(int resource) {
        return ((ResourceRule) rules[Integer.numberOfTrailingZeros(RESOURCE_BIT)]).profiles[resource];
    }

    /** For a task that needs people by name. */
    StaffRule staff() {
        return (StaffRule) rules[Integer.numberOfTrailingZeros(PEOPLE_BIT)];
    }

    /** Times a step from a given start, whatever is open or held then. Its work waits until the lot has {@code arrived}. */
    void at(Task task, Mode option, long from, long needed, long arrived, long[] times) {
        start = from;
        setupEnd = option.setupHours().after(from, needed);
        long begins = Math.max(setupEnd, arrived);
        TransferBatches flow = option.flow();

        end = flow != null
                ? flow.run(begins, option.workHours(), task.wait, times)
                : option.workingTime().after(begins, option.work());
        if (task.staffed) {
            preparation = needed;
            slots = times;
        }
    }

    private static long opening(Mode option, long preparation, long from) {
        if (preparation > 0) {
            return option.setupHours().nextOpen(from);
        }
        OpenHours hours = option.station().outside() ? option.machineHours() : option.workHours();
        return option.instant() && hours.nextOpen(from - 1) == from - 1 ? from : hours.nextOpen(from);
    }

    /** By then a whole ordinary week has been tried, with nothing else in the way. */
    private long giveUpAt(Mode option, long unhindered, long[] times) {
        TransferBatches flow = option.flow();
        long fed = flow == null ? unhindered : flow.lastArrival(times, unhindered);
        long settled =
                Math.max(option.setupHours().settled(), option.workHours().settled());
        return Math.max(Math.max(fed, arrival), settled) + TWO_WEEKS;
    }
}
