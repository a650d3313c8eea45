package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The earliest times of the tasks that a board has yet to place, if they never met each other on a machine or resource
 * and needed no changeover. No way to complete the board beats them.
 */
public final class Relaxation {
    /** For each lot; NEVER if it misses a pin or a longest wait, or fits nowhere, on every route. */
    public final long[] completions;

    /** For each task that is not placed. */
    public final long[] starts;

    private final PartialSchedule board;
    private final TaskModel model;
    private final StepTimer timer;
    private final boolean alone;
    private final long[] times;
    private final long[] least;
    private final int[] routes;
    private final long[] stocked;

    public Relaxation(PartialSchedule board) {
        this(board, board.model.isCoupled() ? StepTimer.withoutResources(board.model) : board.timer, false);
    }

    private Relaxation(PartialSchedule board, StepTimer timer, boolean alone) {
        this.timer = timer;
        this.alone = alone;
        this.board = board;
        model = board.model;
        completions = new long[model.lots()];
        starts = new long[model.tasks.length];
        times = new long[model.slotOwners.length];
        least = new long
                [Arrays.stream(model.tasks).mapToInt(Task::batches).max().orElse(0)];
        routes = new int[model.lots()];
        stocked = model.links == null ? new long[starts.length] : model.links.stock.soonest();
    }

    /**
     * Each lot with the shop to itself: not even recorded work keeps it off a machine or a resource. A pinned task
     * starts at its pin whatever comes before it, so that one missed pin hides no other.
     */
    public static Relaxation alone(TaskModel model) {
        return new Relaxation(new PartialSchedule(model), StepTimer.withoutResources(model), true).compute(0);
    }

    /** Works the times out for the board as it is now, if nothing more starts before {@code floor}. */
    public Relaxation compute(long floor) {
        System.arraycopy(board.placed.times, 0, times, 0, times.length);
        Arrays.fill(routes, Task.NONE);
        for (int position = 0; position < board.placed.size; position++) {
            Task task = model.tasks[board.placed.order[position]];
            routes[task.lot] = task.route;
        }
        for (int id : model.open) {
            if (!board.isPlaced(id) && isPossible(model.tasks[id]) && !model.tasks[id].isShare()) {
                time(model.tasks[id], floor);
            }
        }
        for (int lot = 0; lot < completions.length; lot++) {
            completions[lot] = Math.min(NEVER, latest(model.exits.of(lot), LONG_AGO));
        }
        return this;
    }

    /** False when no way to complete the board keeps the pins and fits the hours. */
    public boolean isFeasible() {
        return Arrays.stream(completions).allMatch(completion -> completion < NEVER);
    }

    /** Whether a task's lot takes its route, or has not chosen one. */
    public boolean isPossible(Task task) {
        return routes[task.lot] == Task.NONE || routes[task.lot] == task.route;
    }

    public long end(Task task) {
        return times[task.endSlot];
    }

    /** When its release and its predecessors let a pinned task start. */
    public long ready(Task task) {
        return latest(model.options[task.id][0].gates(), task.release);
    }

    /** When deliveries would cover a task, if no other took any. */
    public long stocked(Task task) {
        return stocked[task.id];
    }

    /** The pinned task that {@link #ready} goes back to, through the predecessors that arrive last. */
    public Optional<Task> pinBehind(Task task) {
        Task waiting = task;
        do {
            int awaited = Task.NONE;
            long arrival = waiting.release;
            for (int slot : model.options[waiting.id][0].gates()) {
                awaited = times[slot] > arrival ? slot : awaited;
                arrival = Math.max(arrival, times[slot]);
            }
            if (awaited == Task.NONE || waiting.state.begun()) {
                return Optional.empty();
            }
            waiting = model.tasks[model.slotOwners[awaited]];
        } while (!waiting.pinned);
        return Optional.of(waiting);
    }

    private void fit(Task task, Mode option, long floor) {
        long free = Math.max(floor, alone ? 0 : board.machineFree(option.machine()));
        long arrived = latest(option.gates(), free);
        if (option.station().ahead() || task.operation.handling().split() > 1) {
            // Another start than the timer's, or a smaller share, may suit an unbroken step.
            timer.fitWithPauses(task, option, free, arrived, 0, times);
        } else {
            timer.fit(task, option, arrived, 0, times);
        }
    }

    private void time(Task task, long floor) {
        long start = NEVER;
        long end = NEVER;
        Arrays.fill(least, 0, task.batches(), NEVER);
        for (Mode whole : model.options[task.id]) {
            Mode option = model.atLeast(task, whole);
            boolean forced = alone && task.pinned;
            if (forced) {
                timer.at(task, option, Math.max(0, task.pin()), option.setup(), LONG_AGO, times);
            } else {
                fit(task, option, Math.max(Math.max(floor, stocked[task.id]), task.earliest));
            }
            if (timer.end < NEVER
                    && (forced || !task.pinned || timer.start == task.pin())
                    && (alone || !waitsTooLong(task, option))) {
                start = Math.min(start, timer.start);
                end = Math.min(end, timer.end);
                for (int batch = 1; batch < task.batches(); batch++) {
                    least[batch] = Math.min(least[batch], times[task.endSlot + batch]);
                }
            }
        }
        starts[task.id] = start;
        System.arraycopy(least, 0, times, task.endSlot, task.batches());
        times[task.endSlot] = end;
        times[task.lastSlot] = end + task.operation.waitAfter();
    }

    /** Whether the timer's start breaks a longest wait after a fact, which cannot be put off to suit it. */
    private boolean waitsTooLong(Task task, Mode option) {
        OptionalLong within = task.operation.handling().within();
        if (within.isEmpty() || model.links == null) {
            return false;
        }
        long takenUp = option.station().ahead() ? latest(option.gates(), task.earliest) : timer.start;
        return IntStream.of(model.links.before.of(task.id))
                .mapToObj(before -> model.tasks[before])
                .filter(before -> before.state.begun() && board.isPlaced(before.id) && !before.isShare())
                .mapToLong(before -> times[before.lastSlot] + within.getAsLong())
                .anyMatch(limit ->
                        takenUp > limit && limit >= model.shop.timeline().now());
    }

    /** The latest of these slots, which come lot by lot and route by route. Of a lot's routes, the earliest counts. */
    private long latest(int[] slots, long atLeast) {
        long latest = atLeast;
        long ofLot = Long.MAX_VALUE;
        long ofRoute = LONG_AGO;
        for (int index = 0; index < slots.length; index++) {
            Task owner = model.tasks[model.slotOwners[slots[index]]];
            Task next = model.tasks[model.slotOwners[slots[Math.min(index + 1, slots.length - 1)]]];
            boolean lotEnds = index + 1 == slots.length || next.lot != owner.lot;
            ofRoute = Math.max(ofRoute, times[slots[index]]);
            if (lotEnds || next.route != owner.route) {
                ofLot = isPossible(owner) ? Math.min(ofLot, ofRoute) : ofLot;
                ofRoute = LONG_AGO;
            }
            if (lotEnds) {
                latest = Math.max(latest, ofLot);
                ofLot = Long.MAX_VALUE;
            }
        }
        return latest;
    }
}
