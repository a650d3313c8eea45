package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Unit;

/** Starts each step of a feasible schedule as late as it can, from the last to the first. Each keeps its machine and its turn. */
public final class RightShift {
    // How often a step gives way to a later one that wants the same people, before it stays where it is.
    private static final int MOST_TRIES = 8;

    private final TaskModel model;
    private final Transcript plan;
    private final long[] limits;
    private final PartialSchedule board;
    private final Wish[] wishes;
    private final int[] order;
    private final Sequence shifted;

    /** By task: when its lot must be there, which on a machine that sets up ahead is only after the setup. */
    private final long[] lotNeeded;

    /** Whether a task can displace one that starts after its own end. */
    private final boolean reachesFar;

    /** By machine: the start of the first task that has been shifted. */
    private final long[] needed;

    private RightShift(Schedule schedule, long[] limits) {
        this.limits = limits;
        TaskModel own = TaskModel.of(schedule);
        reachesFar = own.isCoupled();
        model = own.coupled();
        plan = new Transcript(model, schedule.placements());
        board = new PartialSchedule(model);
        wishes = plan.wishes;
        order = model.inOrder(task -> plan.keyOf(model.tasks[task]), task -> true)
                .toArray();
        shifted = new Sequence(model);
        lotNeeded = new long[model.tasks.length];
        needed = new long[model.machineHours.length];
        Arrays.fill(needed, NEVER);
    }

    /** The limits give each lot's latest completion, which is not before the one that it has. */
    public static Schedule of(Schedule schedule, long[] limits) {
        // A step that has made way may let a later one slip too, and a published plan must not slip again at the next
        // save.
        Schedule shifted = schedule;
        Schedule before;
        do {
            before = shifted;
            shifted = once(before, limits);
        } while (!startsOf(shifted).equals(startsOf(before)));
        return before;
    }

    private static List<Long> startsOf(Schedule schedule) {
        return schedule.placements().stream().map(Placement::start).sorted().toList();
    }

    private static Schedule once(Schedule schedule, long[] limits) {
        RightShift shift = new RightShift(schedule, limits);
        for (int task : shift.order) {
            shift.wishes[task] =
                    shift.wishes[task].withNotBefore(shift.turnOf(task).start());
        }
        if (!shift.layAll()) {
            return schedule;
        }
        for (int position = shift.order.length - 1; position >= 0; position--) {
            shift.shift(position);
        }
        return shift.layAll() ? shift.board.schedule() : schedule;
    }

    private Placement turnOf(int task) {
        return plan.turnOf(model.tasks[task]).orElseThrow();
    }

    private int optionOf(int task) {
        return model.optionOn(task, turnOf(task).machine());
    }

    /** False if the board does not bring back a plan that was made elsewhere, such as one with other people's pauses. */
    private boolean layAll() {
        board.rewind(0);
        layUpTo(order.length);
        keep();
        return board.faults() == 0
                && IntStream.range(0, limits.length).allMatch(lot -> board.completion(lot) <= limits[lot]);
    }

    private void layUpTo(int size) {
        while (board.placed.size < size) {
            int task = order[board.placed.size];
            board.placed.wishes[task] = wishes[task];
            IntStream.of(model.sharesOf(task)).forEach(share -> board.placed.wishes[share] = wishes[share]);
            board.place(model.tasks[task], optionOf(task));
        }
    }

    /** Holds all that is placed at its times. */
    private void keep() {
        for (int position = 0; position < board.placed.size; position++) {
            int task = order[position];
            if (board.placed.starts[task] != shifted.starts[task]
                    && board.placer().lines.has(task)) {
                wishes[task] = wishes[task]
                        .withNotBefore(board.placed.starts[task])
                        .withPeople(Task.NONE, board.placer().staff.get(task));
            }
            shifted.starts[task] = board.placed.starts[task];
            shifted.times[model.tasks[task].endSlot] = board.placed.end(model.tasks[task]);
            boolean ahead = model.options[task][optionOf(task)].station().ahead();
            lotNeeded[task] =
                    Math.max(board.placer().ties.takenUp[task], ahead ? board.placed.setupEnds[task] : LONG_AGO);
        }
    }

    private void shift(int position) {
        Task task = model.tasks[order[position]];
        if (plan.placementOf(task).isEmpty() || plan.leaderOf(task).id != task.id) {
            return;
        }
        long start = task.pinned ? LONG_AGO : latestStart(position, latestEnd(position), NEVER);
        for (int tries = 0; tries < MOST_TRIES && start > shifted.starts[task.id]; tries++) {
            Wish before = wishes[task.id];
            wishes[task.id] = before.withNotBefore(start);
            OptionalLong displaced = firstDisplaced(position);
            if (displaced.isEmpty()) {
                keep();
                break;
            }
            wishes[task.id] = before;
            start = nextTry(position, start, displaced.getAsLong());
        }
        needed[turnOf(task.id).machine()] = shifted.starts[task.id];
    }

    /** The latest of those at which its setup or its work is over when the displaced task starts; failing that, half the way. */
    private long nextTry(int position, long failed, long displaced) {
        long was = shifted.starts[order[position]];
        long halfWay = was + (failed - was) / 2 / Unit.MINUTES.ticks() * Unit.MINUTES.ticks();
        return LongStream.of(latestStart(position, NEVER - 1, displaced), latestStart(position, displaced, NEVER))
                .filter(start -> start > was && start < failed)
                .max()
                .orElse(halfWay);
    }

    /** As far as its load's lots and their next steps go. */
    private long latestEnd(int position) {
        long end = NEVER - 1;
        for (int at = position;
                at < order.length
                        && turnOf(order[at]).start() <= turnOf(order[position]).end();
                at++) {
            Task task = model.tasks[order[at]];
            if (plan.leaderOf(task).id == order[position]) {
                end = Math.min(end, limits[task.lot] - (model.isExit(task.id) ? task.wait : 0));
                for (int next : model.successors.of(task.id)) {
                    boolean waits =
                            plan.placementOf(model.tasks[next]).isPresent() && model.tasks[next].lead != task.id;
                    end = waits
                            ? Math.min(
                                    end,
                                    (task.batches() > 1 ? shifted.end(model.tasks[next]) : lotNeeded[next]) - task.wait)
                            : end;
                }
            }
        }
        return end;
    }

    /** The last start at which the task at a position ends and is set up by these instants, and frees its machine in time. */
    private long latestStart(int position, long end, long setupEnd) {
        Task task = model.tasks[order[position]];
        board.rewind(position);
        layUpTo(position);
        IntStream.of(model.sharesOf(task.id)).forEach(share -> board.placed.wishes[share] = wishes[share]);
        long low = shifted.starts[task.id];
        long high = Math.min(end, setupEnd) + 1;
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            board.placed.wishes[task.id] = wishes[task.id].withNotBefore(middle);
            board.placer().probe(task, optionOf(task.id), false);
            boolean inTime = board.timer.end <= end
                    && board.timer.setupEnd <= setupEnd
                    && board.timer.machineFree <= needed[turnOf(task.id).machine()];
            low = inTime ? middle : low;
            high = inTime ? high : middle;
        }
        // The tick before a closing time is no time on a floor.
        long minute = Unit.MINUTES.ticks();
        return Math.floorMod(low + 1, minute) == 0 ? Math.max(shifted.starts[task.id], low + 1 - minute) : low;
    }

    /** Places the task at a position, and all that it can reach. Returns the start of the first that is displaced by that. */
    private OptionalLong firstDisplaced(int position) {
        Task task = model.tasks[order[position]];
        board.rewind(position);
        layUpTo(position + 1);
        long reach = Math.max(board.timer.machineFree, board.placed.times[task.lastSlot]);
        for (int at = position + 1;
                at < order.length && (reachesFar || turnOf(order[at]).start() <= reach);
                at++) {
            layUpTo(at + 1);
            Task later = model.tasks[order[at]];
            boolean stays = board.placed.starts[later.id] == shifted.starts[later.id]
                    && board.placed.end(later) == shifted.end(later);
            if (!stays && plan.leaderOf(later).id != task.id) {
                return OptionalLong.of(shifted.starts[later.id]);
            }
        }
        boolean holds = board.faults() == 0
                && IntStream.range(0, limits.length).allMatch(lot -> board.completion(lot) <= limits[lot]);
        return holds ? OptionalLong.empty() : OptionalLong.of(LONG_AGO);
    }
}
