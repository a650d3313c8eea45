package org.jobshop.engine.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.graph.Adjacency;
import org.jobshop.engine.timing.graph.NodeHeap;

/**
 * Works a feasible schedule off again with other times, as a floor does that cannot know them beforehand. Each step keeps
 * its machine and its turn there, and starts as soon as the rules allow. A free unit of a resource goes to the step that
 * can start first, and among several to the one that was planned first. With the planned times, that gives the schedule
 * itself. Threads can share it.
 */
public final class Rerun {
    private final TaskModel model;
    private final Transcript plan;
    private final Mode[] planned;
    private final int[] options;

    /** By turn, which is the order of the planned starts. */
    private final Task[] order;

    /** By turn: the turns that wait for it, in its lot, in other lots or on its machine. */
    private final Adjacency followers;

    /** By turn: how many it waits for. */
    private final int[] awaited;

    /** By turn: the planned start if the schedule lets the step wait though it could start, as for a more urgent one. */
    private final long[] heldUntil;

    public Rerun(Schedule schedule) {
        model = TaskModel.of(schedule);
        plan = new Transcript(model, schedule.placements());
        options = new int[model.tasks.length];
        order = model.inOrder(task -> plan.keyOf(model.tasks[task]), task -> true)
                .mapToObj(id -> model.tasks[id])
                .toArray(Task[]::new);
        for (Task task : order) {
            options[task.id] = model.optionOn(task.id, placement(task).machine());
        }
        planned = Stream.of(model.tasks)
                .map(task -> plan.modeOf(task).orElse(model.options[task.id][options[task.id]]))
                .toArray(Mode[]::new);
        awaited = new int[order.length];
        followers = followers();
        heldUntil = new long[order.length];
        Arrays.fill(heldUntil, Schedule.LONG_AGO);
        new Pass((task, mode) -> mode, true).workUntil(board -> false);
    }

    private Adjacency followers() {
        TaskArcs.Pairs pairs = new TaskArcs.Pairs();
        int[] turns = new int[model.tasks.length];
        int[] lastOn = new int[model.machineHours.length];
        Arrays.fill(lastOn, Task.NONE);
        for (int turn = 0; turn < order.length; turn++) {
            Task task = order[turn];
            turns[task.id] = turn;
            for (int before : model.predecessors.of(task.id)) {
                pairs.add(turns[before], turn);
                awaited[turn]++;
            }
            if (plan.placementOf(task).isEmpty() || mode(task).station().outside()) {
                continue;
            }
            int machine = mode(task).machine();
            if (lastOn[machine] != Task.NONE) {
                pairs.add(lastOn[machine], turn);
                awaited[turn]++;
            }
            lastOn[machine] = turn;
        }
        return pairs.byFirst(order.length);
    }

    /** One more than the highest id of a task. */
    public int tasks() {
        return model.tasks.length;
    }

    /** The steps that are running or still to come. */
    public List<Task> unfinished() {
        return Arrays.stream(model.tasks)
                .filter(task -> isUnfinished(task) && plan.placementOf(task).isPresent())
                .toList();
    }

    private static boolean isUnfinished(Task task) {
        return !task.state.begun() || task.state instanceof StepState.Running;
    }

    public Placement placement(Task task) {
        return plan.turnOf(task).orElseThrow();
    }

    /** With the planned times. */
    public Mode mode(Task task) {
        return planned[task.id];
    }

    /**
     * Each lot's completion; {@code NEVER} or later if the open hours run out first.
     *
     * @param actual what becomes of the planned times of an unfinished step
     */
    public long[] completions(BiFunction<Task, Mode, Mode> actual) {
        return new Pass(actual, false).workUntil(board -> false).completions();
    }

    /** The same for one lot, which needs none of the work that starts after it. */
    public long completion(int lot, BiFunction<Task, Mode, Mode> actual) {
        long steps = IntStream.range(model.graph.lotBegin(lot), model.graph.lotEnd(lot))
                .filter(task -> !model.tasks[task].state.begun())
                .count();
        return new Pass(actual, false)
                .workUntil(board -> board.placedOf(lot) == steps)
                .completion(lot);
    }

    /** Starts the steps that need resources or stock in the order of time. The others take nothing from them, and need not queue. */
    private final class Pass {
        private final BiFunction<Task, Mode, Mode> actual;
        private final boolean asPlanned;
        private final PartialSchedule board;
        private final Mode[] modes = new Mode[model.tasks.length];
        private final int[] waiting = awaited.clone();

        /** The turns that wait for no other, by an instant before which they cannot start. */
        private final NodeHeap next = new NodeHeap();

        /** The turns whose materials have yet to be made. */
        private final List<Integer> starved = new ArrayList<>();

        /** @param asPlanned whether a step that would start before its planned time is held, in all later passes too */
        Pass(BiFunction<Task, Mode, Mode> actual, boolean asPlanned) {
            this.actual = actual;
            this.asPlanned = asPlanned;
            board = new PartialSchedule(
                    model, fact -> isUnfinished(fact) ? actual.apply(fact, mode(fact)) : mode(fact));
            if (model.isCoupled()) {
                Arrays.setAll(board.placed.wishes, task -> plan.wishes[task]);
                board.placer().rerun(task -> modes[task.id]);
            }
        }

        PartialSchedule workUntil(Predicate<PartialSchedule> done) {
            for (int turn = 0; turn < order.length; turn++) {
                if (waiting[turn] == 0) {
                    admit(turn);
                }
            }
            while (!(next.isEmpty() && starved.isEmpty()) && !done.test(board)) {
                if (next.isEmpty()) {
                    int turn = starved.remove(0);
                    probe(turn, Schedule.LONG_AGO);
                    start(turn);
                    continue;
                }
                long from = next.peekKey();
                int turn = next.poll();
                Task task = order[turn];
                long start = probe(turn, from);
                if (start >= OpenHours.NEVER && model.materialsOf(task.id).length > 0) {
                    starved.add(turn);
                } else if (start > from && queues(task)) {
                    next.add(start, turn);
                } else if (asPlanned
                        && start < placement(task).start()
                        && heldUntil[turn] < placement(task).start()) {
                    heldUntil[turn] = placement(task).start();
                    admit(turn);
                } else {
                    start(turn);
                }
            }
            return board;
        }

        private boolean queues(Task task) {
            return task.resources.length > 0 || task.staffed || model.materialsOf(task.id).length > 0;
        }

        private long probe(int turn, long from) {
            Task task = order[turn];
            if (!model.isCoupled()) {
                return board.probeAs(task, modes[task.id], Math.max(from, heldUntil[turn]));
            }
            board.placed.wishes[task.id] = plan.wishes[task.id].withNotBefore(heldUntil[turn]);
            board.placer().probe(task, options[task.id], true);
            return board.timer.start;
        }

        private void admit(int turn) {
            Task task = order[turn];
            // A load takes as long as its leader turns out to.
            boolean timed = plan.placementOf(task).isPresent() && plan.leaderOf(task).id == task.id;
            modes[task.id] = timed ? actual.apply(task, mode(task)) : mode(task).taking(0, 0);
            next.add(queues(task) ? board.ready(task, modes[task.id]) : Schedule.LONG_AGO, turn);
        }

        /** For the turn that was probed last. */
        private void start(int turn) {
            Task task = order[turn];
            if (model.isCoupled()) {
                board.placer().keepProbe();
                board.place(task, options[task.id]);
            } else {
                board.push(task, options[task.id], modes[task.id]);
            }
            if (model.stocks(task.lot)) {
                starved.forEach(other -> next.add(Schedule.LONG_AGO, other));
                starved.clear();
            }
            for (int arc = followers.begin(turn); arc < followers.end(turn); arc++) {
                if (--waiting[followers.at(arc)] == 0) {
                    admit(followers.at(arc));
                }
            }
        }
    }
}
