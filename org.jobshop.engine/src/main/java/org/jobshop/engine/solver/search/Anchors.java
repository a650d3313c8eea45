package org.jobshop.engine.solver.search;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.Transcript;
import org.jobshop.engine.timing.Wish;

/** Where an earlier plan had each task that has not begun. */
public final class Anchors {
    // Against a tick by which a lot of that plan slips, a tick of a new lot's completion counts for one in so many.
    private static final int NEW_LOT_DISCOUNT = 10;

    public final TaskModel model;
    /** By task: its machine, which it may no longer be able to use, or NONE if the plan does not have it. */
    public final int[] homes;

    public final long[] starts;
    public final long[] ends;
    /** The task before it on that machine, or NONE. */
    public final int[] before;
    /** They rise along each machine. */
    public final int[] ranks;
    /** By lot: its completion, or NEVER if the plan does not have its last step. */
    public final long[] promised;
    /** Tasks that were to start before this keep their machine and turn. */
    public final long frozenUntil;

    /** What brings back that plan's shares, loads and people. */
    public final Wish[] wishes;

    public Anchors(TaskModel model, List<Placement> steps, long frozenUntil) {
        this.model = model;
        this.frozenUntil = frozenUntil;
        homes = new int[model.tasks.length];
        starts = new long[homes.length];
        ends = new long[homes.length];
        before = new int[homes.length];
        ranks = new int[homes.length];
        promised = new long[model.lots()];
        Arrays.fill(homes, Task.NONE);
        Arrays.fill(promised, NEVER);
        Transcript plan = new Transcript(model, steps);
        wishes = plan.wishes;
        int[] last = new int[model.machineHours.length];
        Arrays.fill(last, Task.NONE);
        int rank = 0;
        for (Placement step : steps.stream().sorted(Placement.IN_TIME).toList()) {
            Task task = plan.taskOf(step).orElse(null);
            if (task != null && model.isExit(task.id)) {
                promised[task.lot] =
                        Math.max(promised[task.lot] == NEVER ? LONG_AGO : promised[task.lot], step.end() + task.wait);
            }
            if (task != null && !task.state.begun() && isNew(task.id)) {
                homes[task.id] = step.machine();
                starts[task.id] = step.start();
                ends[task.id] = step.end();
                ranks[task.id] = rank++;
                before[task.id] = last[step.machine()];
                last[step.machine()] = task.id;
            }
        }
        IntStream.of(model.open)
                .filter(task -> model.tasks[task].isShare() && isNew(task))
                .forEach(this::followLead);
    }

    /** A share without pieces stays with its step. */
    private void followLead(int share) {
        int lead = model.tasks[share].lead;
        homes[share] = homes[lead];
        starts[share] = starts[lead];
        ends[share] = ends[lead];
        before[share] = Task.NONE;
    }

    public boolean isNew(int task) {
        return homes[task] == Task.NONE;
    }

    public boolean isFrozen(int task) {
        return !isNew(task) && starts[task] < frozenUntil;
    }

    /** How many tasks the plan has. */
    public int count() {
        return (int) IntStream.of(model.open).filter(task -> !isNew(task)).count();
    }

    /** By task: whether it is on another route or machine, or among the fewest that are out of turn on their own. */
    public boolean[] moved(Sequence sequence) {
        boolean[] moved = new boolean[homes.length];
        IntStream.of(model.open).forEach(task -> moved[task] = !isNew(task) && hasTurn(task));
        int[] atHome = new int[sequence.size];
        int count = 0;
        int[] fill = new int[model.machineHours.length + 1];
        for (int position = 0; position < sequence.size; position++) {
            int task = sequence.order[position];
            if (model.options[task][sequence.options[task]].machine() == homes[task] && hasTurn(task)) {
                atHome[count++] = task;
                fill[homes[task] + 1]++;
            }
        }
        Arrays.parallelPrefix(fill, Integer::sum);
        int[] byMachine = new int[count];
        for (int at = 0; at < count; at++) {
            byMachine[fill[homes[atHome[at]]]++] = atHome[at];
        }
        for (int machine = 0, from = 0; machine < model.machineHours.length; from = fill[machine++]) {
            boolean[] inTurn = RisingRun.longest(Arrays.stream(byMachine, from, fill[machine])
                    .map(task -> ranks[task])
                    .toArray());
            for (int at = 0; at < inTurn.length; at++) {
                moved[byMachine[from + at]] = !inTurn[at];
            }
        }
        return moved;
    }

    /** A further share counts with its step, and a supplier works all lots at once. */
    private boolean hasTurn(int task) {
        return !model.tasks[task].isShare()
                && !model.shop.machines().get(homes[task]).traits().supplier();
    }

    public int countMoved(Sequence sequence) {
        boolean[] moved = moved(sequence);
        return (int) IntStream.of(model.open).filter(task -> moved[task]).count();
    }

    /** How far the lots are from their completions in the plan, and how long the new ones take. */
    long unrest(long[] completions) {
        double sum = 0;
        for (int lot = 0; lot < completions.length; lot++) {
            double completion = (double) Math.max(0, completions[lot]);
            sum += promised[lot] == NEVER
                    ? completion / NEW_LOT_DISCOUNT
                    : Math.abs(completion - (double) Math.max(0, promised[lot]));
        }
        return (long) sum;
    }
}
