package org.jobshop.engine.solver.search;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.Comparator;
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
    /** Tasks that were published to start before this keep their machine and turn. */
    public final long frozenUntil;

    /** What brings back that plan's shares, loads and people. */
    public final Wish[] wishes;

    private final boolean[] frozen;

    /** By task: whether the plan gives it any pieces. */
    private final boolean[] worked;

    public Anchors(TaskModel model, List<Placement> steps, long frozenUntil) {
        this(model, steps, steps, frozenUntil);
    }

    /** @param published the plan whose starts say which tasks are frozen */
    public Anchors(TaskModel model, List<Placement> steps, List<Placement> published, long frozenUntil) {
        this.model = model;
        this.frozenUntil = frozenUntil;
        homes = new int[model.tasks.length];
        starts = new long[homes.length];
        ends = new long[homes.length];
        before = new int[homes.length];
        ranks = new int[homes.length];
        frozen = new boolean[homes.length];
        worked = new boolean[homes.length];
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
                worked[task.id] = true;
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
        Transcript soon = new Transcript(
                model,
                published.stream().filter(step -> step.start() < frozenUntil).toList());
        IntStream.of(model.open)
                .filter(task -> !isNew(task) && soon.turnOf(model.tasks[task]).isPresent())
                .forEach(this::freeze);
    }

    /** With those ahead of it, since nothing may pass a frozen task. */
    private void freeze(int last) {
        for (int task = last; task != Task.NONE && !frozen[task]; task = before[task]) {
            frozen[task] = true;
        }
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
        return frozen[task];
    }

    /** How many steps the plan has. */
    public int count() {
        return (int) IntStream.of(model.open)
                .filter(task -> worked[task] && !model.tasks[task].isShare())
                .count();
    }

    /** By task: whether it is on another route, or has moved by the rule of {@link Turns}. A share counts with its step. */
    public boolean[] moved(Sequence sequence) {
        int[] tasks = model.isCoupled() ? inTime(sequence) : Arrays.copyOf(sequence.order, sequence.size);
        int[] machines = new int[tasks.length];
        int[] twins = new int[tasks.length];
        Arrays.setAll(machines, at -> machineOf(tasks[at], sequence));
        boolean[] lost = worked.clone();
        for (int at = 0; at < tasks.length; at++) {
            // On the way to a plan, two shares may stand on one machine. Only the first is where its step was.
            int twin = twinOf(tasks[at], machines[at]);
            twins[at] = twin != Task.NONE && lost[twin] ? twin : Task.NONE;
            if (twins[at] != Task.NONE) {
                lost[twin] = false;
            }
        }
        boolean[] outOfTurn = Turns.moved(
                model.shop,
                machines,
                IntStream.of(twins)
                        .map(twin -> twin == Task.NONE ? Task.NONE : ranks[twin])
                        .toArray());
        boolean[] moved = new boolean[homes.length];
        for (int at = 0; at < tasks.length; at++) {
            int lead = model.tasks[tasks[at]].lead;
            moved[lead] |= outOfTurn[at] && !isNew(lead);
        }
        for (int task : model.open) {
            moved[model.tasks[task].lead] |= lost[task];
        }
        return moved;
    }

    /** The tasks that have pieces. Those of one load have no order, so they keep their old one. */
    private int[] inTime(Sequence sequence) {
        return Arrays.stream(sequence.order, 0, sequence.size)
                .filter(task -> !model.tasks[task].isShare() || sequence.wishes[task].pieces() > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(task -> model.tasks[task].key(
                                sequence.starts[task], sequence.end(model.tasks[task]) > sequence.starts[task]))
                        .thenComparingInt(task -> ranks[task]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int machineOf(int task, Sequence sequence) {
        return model.options[task][sequence.options[task]].machine();
    }

    /** The share of a task's step that the plan has on this machine, or NONE. */
    private int twinOf(int task, int machine) {
        int lead = model.tasks[task].lead;
        if (homes[lead] == machine) {
            return lead;
        }
        return IntStream.of(model.sharesOf(lead))
                .filter(share -> homes[share] == machine)
                .findFirst()
                .orElse(Task.NONE);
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
