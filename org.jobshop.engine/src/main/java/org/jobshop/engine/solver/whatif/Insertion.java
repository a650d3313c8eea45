package org.jobshop.engine.solver.whatif;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** Fits one lot into a plan, each step where it ends first. The other steps keep their machines and turns, and may slip. */
final class Insertion {
    private final TaskModel model;
    private final Anchors anchors;
    private final int lot;
    private final long[] limits;
    private final PartialSchedule board;
    /** The plan so far, in the order of its starts. */
    private final Sequence given;

    /** @param limits by lot: the latest completion that it may slip to */
    Insertion(Anchors anchors, int lot, long[] limits) {
        this.anchors = anchors;
        this.lot = lot;
        this.limits = limits.clone();
        model = anchors.model;
        board = new PartialSchedule(model);
        given = new Sequence(model);
    }

    /** On the quickest of its routes, and in place of any steps that the plan has of it. Empty if the hours run out. */
    Optional<PartialSchedule> into(Sequence plan) {
        return model.shop.routesOf(lot).stream()
                .flatMap(route -> onRoute(plan, route).stream())
                .min(Comparator.comparingLong(fitted -> fitted.completion(lot)));
    }

    private Optional<PartialSchedule> onRoute(Sequence plan, int route) {
        Priorities others = Priorities.of(model, plan);
        Arrays.fill(others.options, model.graph.lotBegin(lot), model.graph.lotEnd(lot), Task.NONE);
        others.lay(board);
        for (int id : model.open) {
            Task step = model.tasks[id];
            if (step.lot == lot && step.route == route && !insert(step)) {
                return Optional.empty();
            }
        }
        return Optional.of(Priorities.leftShifted(model, board.placed));
    }

    private boolean insert(Task step) {
        Priorities.of(model, board.placed).lay(board);
        given.set(board.placed);
        long[] latest = latestEnds();
        long soonest = NEVER;
        int bestPosition = 0;
        int bestOption = Task.NONE;
        for (int option = 0; option < model.options[step.id].length; option++) {
            Mode mode = model.options[step.id][option];
            long tried = NEVER;
            for (int position = firstPosition(step, mode); position <= given.size; position++) {
                board.seek(position, given);
                long end = board.probe(step, mode);
                long start = board.timer.start;
                // Within one gap of the machine, the position only says who gets people and tools first.
                boolean endsGap = position == given.size || machineAt(position) == mode.machine();
                if (end < soonest && (endsGap || (start != tried && start <= given.starts[given.order[position]]))) {
                    tried = start;
                    if (holds(step, option, position, latest)) {
                        soonest = end;
                        bestPosition = position;
                        bestOption = option;
                    }
                    board.rewind(position);
                    board.seek(position, given);
                }
            }
        }
        return bestOption != Task.NONE && holds(step, bestOption, bestPosition, latest);
    }

    /** Behind its predecessors, and behind the frozen steps of the machine. */
    private int firstPosition(Task step, Mode mode) {
        int first = 0;
        for (int position = 0; position < given.size; position++) {
            int task = given.order[position];
            boolean ahead = model.tasks[task].lot == lot
                    ? IntStream.of(model.predecessors.of(step.id)).anyMatch(before -> before == task)
                    : anchors.isFrozen(task) && machineAt(position) == mode.machine();
            first = ahead ? position + 1 : first;
        }
        return first;
    }

    /** Places the step there, and the rest behind it until one ends too late. */
    private boolean holds(Task step, int option, int position, long[] latest) {
        board.seek(position, given);
        board.place(step, option);
        for (int next = position; next < given.size; next++) {
            Task task = model.tasks[given.order[next]];
            board.place(task, given.options[task.id]);
            if (board.faults() > 0 || board.placed.end(task) > latest[task.id]) {
                return false;
            }
        }
        // In a coupled shop, a step may delay one that was placed before it.
        return board.faults() == 0
                && (!model.isCoupled()
                        || IntStream.range(0, given.size)
                                .mapToObj(at -> model.tasks[given.order[at]])
                                .allMatch(task -> task.lot == lot || board.placed.end(task) <= latest[task.id]));
    }

    /** By task. They are exact for the lots' last steps. The others' are generous, and only end a hopeless trial early. */
    private long[] latestEnds() {
        long[] ends = new long[model.tasks.length];
        Arrays.fill(ends, NEVER);
        long[] starts = ends.clone();
        for (int other = 0; other < limits.length; other++) {
            for (int slot : other == lot ? new int[0] : model.exits.of(other)) {
                Task last = model.tasks[model.slotOwners[slot]];
                long wait = slot == last.endSlot || limits[other] == NEVER ? 0 : last.wait;
                ends[last.id] = Math.min(ends[last.id], limits[other] - wait);
            }
        }
        long[] machineNeeded = new long[model.machineHours.length];
        Arrays.fill(machineNeeded, NEVER);
        for (int position = given.size - 1; position >= 0; position--) {
            Task task = model.tasks[given.order[position]];
            Mode mode = model.options[task.id][given.options[task.id]];
            boolean inTurn = !mode.station().outside() && mode.station().fill() == null;
            long end = Math.min(ends[task.id], inTurn ? machineNeeded[mode.machine()] : NEVER);
            for (int next : model.successors.of(task.id)) {
                end = task.batches() > 1 ? end : Math.min(end, starts[next]);
            }
            end = task.lot == lot ? given.end(task) : Math.max(end, given.end(task));
            ends[task.id] = end;
            starts[task.id] = end == NEVER ? NEVER : mode.machineHours().before(end, withLot(task, mode));
            machineNeeded[mode.machine()] = starts[task.id];
        }
        return ends;
    }

    /** The least open ticks from when a task takes its lot up until it ends. */
    private long withLot(Task task, Mode mode) {
        Mode least = model.atLeast(task, mode);
        if (mode.station().days() != null) {
            return 0;
        }
        return mode.station().ahead() ? least.work() : least.ticks();
    }

    private int machineAt(int position) {
        int task = given.order[position];
        return model.options[task][given.options[task]].machine();
    }
}
