package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;

/** The tasks that stand on each machine of a coupled board, and the loads that they form. Facts come first. */
final class MachineLines {
    /** By task: the mode that it was placed in. */
    final Mode[] modes;

    /** By task: the first of its load, which times it. That is itself, unless it has joined one. */
    final int[] leaders;

    private final TaskModel model;
    private final int[] last;
    private final int[] previous;
    private final int[] next;
    private final BigDecimal[] filled;

    MachineLines(TaskModel model) {
        this.model = model;
        modes = Stream.of(model.options).map(options -> options[0]).toArray(Mode[]::new);
        leaders = new int[modes.length];
        previous = new int[modes.length];
        next = new int[modes.length];
        filled = new BigDecimal[modes.length];
        last = new int[model.machineHours.length];
        Arrays.fill(last, Task.NONE);
        Arrays.fill(leaders, Task.NONE);
    }

    /** Whether a task stands on a machine. A share without pieces does not, nor does a step that was done who knows when. */
    boolean has(int task) {
        return leaders[task] != Task.NONE;
    }

    void add(int task, Mode mode, int leader) {
        int before = last[mode.machine()];
        modes[task] = mode;
        leaders[task] = leader;
        previous[task] = before;
        next[task] = Task.NONE;
        last[mode.machine()] = task;
        if (before != Task.NONE) {
            next[before] = task;
        }
        BigDecimal fill = mode.station().fill();
        if (fill != null && !model.tasks[task].state.begun()) {
            filled[task] = leader == task ? fill : filled[before].add(fill);
        }
    }

    /** Takes back the last task of its machine. */
    void remove(int task) {
        leaders[task] = Task.NONE;
        last[modes[task].machine()] = previous[task];
        if (previous[task] != Task.NONE) {
            next[previous[task]] = Task.NONE;
        }
    }

    int lastOn(int machine) {
        return last[machine];
    }

    /** The task that joined a load before this one did, or NONE. */
    int earlierInLoad(int task) {
        return leaders[task] == task ? Task.NONE : previous[task];
    }

    /** The last task on its machine before this one's load, or NONE. */
    int beforeLoad(int task) {
        return previous[leaders[task]];
    }

    /** The first task on its machine that is not in this one's load, or NONE. */
    int afterLoad(int task) {
        int later = next[task];
        while (later != Task.NONE && leaders[later] == leaders[task]) {
            later = next[later];
        }
        return later;
    }

    /** The leader of the oven's last load, if a task may join that; else NONE. A load is led by its longest task. */
    int loadFor(Task task, Mode mode) {
        BigDecimal fill = mode.station().fill();
        int before = last[mode.machine()];
        if (fill == null || before == Task.NONE) {
            return Task.NONE;
        }
        Task leader = model.tasks[leaders[before]];
        Mode led = modes[leader.id];
        BigDecimal holds =
                model.shop.machines().get(mode.machine()).traits().holds().orElseThrow();
        boolean joins = !leader.state.begun()
                && model.mayShareLoad(leader, led, task, mode)
                && Mode.LONGER.compare(mode, led) <= 0
                && filled[before].add(fill).compareTo(holds) <= 0;
        return joins ? leader.id : Task.NONE;
    }
}
