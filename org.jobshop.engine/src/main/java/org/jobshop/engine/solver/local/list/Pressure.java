package org.jobshop.engine.solver.local.list;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.solver.local.plan.Guide;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Leash;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** Draws the tasks of one sweep over a schedule, in their order. Those on the way to a costly completion come more often. */
final class Pressure {
    private static final double LEAST_ODDS = 0.3;
    // Behind the last late lot there is little to win.
    private static final double IDLE_ODDS = 0.02;
    private static final double MOST = 3;

    private Pressure() {}

    static int[] draws(PartialSchedule board, Goal goal, Guide guide, IntPredicate movable, Dice dice) {
        boolean mends =
                board.faults() > 0 && goal.leash.filter(Leash::countsOnlyMoves).isPresent();
        IntToDoubleFunction oddsAt = mends ? byFaults(board) : byCost(board, goal, guide);
        double[] odds = new double[board.placed.size];
        Arrays.setAll(
                odds, position -> movable.test(board.placed.order[position]) ? oddsAt.applyAsDouble(position) : 0);
        IntStream.Builder draws = IntStream.builder();
        double stride = DoubleStream.of(odds).sum() / odds.length * 2;
        double reached = dice.share() * stride;
        for (int position = 0; position < odds.length && stride > 0; position++) {
            for (reached += odds[position]; reached >= stride; reached -= stride) {
                draws.add(board.placed.order[position]);
            }
        }
        return draws.build().toArray();
    }

    /** The odds by position. */
    private static IntToDoubleFunction byCost(PartialSchedule board, Goal goal, Guide guide) {
        double[] pressures = of(board, guide);
        int costly = guide.shortens ? board.placed.size : goal.lateUpTo(board.model, board.placed);
        return position ->
                (position < costly ? LEAST_ODDS : IDLE_ODDS) + Math.min(MOST, pressures[board.placed.order[position]]);
    }

    /** The odds by position, where only the lots with a fault should move. */
    private static IntToDoubleFunction byFaults(PartialSchedule board) {
        IntUnaryOperator lotAt = position -> board.model.tasks[board.placed.order[position]].lot;
        Set<Integer> faulty = IntStream.range(0, board.placed.size)
                .filter(position -> hasFault(board, position))
                .map(lotAt)
                .boxed()
                .collect(Collectors.toSet());
        return position -> faulty.contains(lotAt.applyAsInt(position)) ? MOST : IDLE_ODDS;
    }

    private static boolean hasFault(PartialSchedule board, int position) {
        return board.faultsBefore(position + 1) > board.faultsBefore(position);
    }

    /** By task: what it is worth to end it a tick sooner. Each hands that on to the task that it waits for last. */
    private static double[] of(PartialSchedule board, Guide guide) {
        TaskModel model = board.model;
        Sequence placed = board.placed;
        int[] parents = new int[model.tasks.length];
        int[] last = new int[model.machineHours.length];
        Arrays.fill(last, Task.NONE);
        for (int position = 0; position < placed.size; position++) {
            int task = placed.order[position];
            Mode mode = model.options[task][placed.options[task]];
            int parent = mode.station().outside() ? Task.NONE : last[mode.machine()];
            long awaited = parent == Task.NONE ? Schedule.LONG_AGO : placed.end(model.tasks[parent]);
            for (int slot : mode.gates()) {
                parent = placed.times[slot] >= awaited ? model.slotOwners[slot] : parent;
                awaited = Math.max(awaited, placed.times[slot]);
            }
            parents[task] = awaited < model.tasks[task].earliest ? Task.NONE : parent;
            last[mode.machine()] = placed.starts[task] == Schedule.LONG_AGO ? last[mode.machine()] : task;
        }
        double[] pressures = new double[parents.length];
        for (int position = placed.size - 1; position >= 0; position--) {
            Task task = model.tasks[placed.order[position]];
            long completion = board.completion(task.lot);
            pressures[task.id] += placed.times[task.lastSlot] == completion ? guide.slope(task.lot, completion) : 0;
            pressures[task.id] += hasFault(board, position) ? MOST : 0;
            if (parents[task.id] != Task.NONE) {
                pressures[parents[task.id]] += pressures[task.id];
            }
        }
        return pressures;
    }
}
