package org.jobshop.engine.solver.search;

import java.util.Arrays;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.Wish;

/** A schedule as a choice of machines and routes, and a key for each task. Tasks are placed by their keys, least first. */
public final class Priorities {
    public final long[] keys;
    /** NONE for the tasks of a route that is not taken. */
    public final int[] options;

    private final TaskModel model;

    /** By task; empty unless the shop is coupled. */
    private final Wish[] wishes;

    public Priorities(TaskModel model) {
        this.model = model;
        keys = new long[model.tasks.length];
        options = new int[model.tasks.length];
        Arrays.fill(options, Task.NONE);
        wishes = Wish.none(model);
    }

    /** In a coupled shop the tasks keep their very order, which decides more than who is first on a machine. */
    public static Priorities of(TaskModel model, Sequence sequence) {
        Priorities made = new Priorities(model);
        Arrays.setAll(made.wishes, task -> sequence.wishes[task].withDelay(Schedule.LONG_AGO));
        for (int position = 0; position < sequence.size; position++) {
            int task = sequence.order[position];
            made.set(task, sequence.options[task], sequence.starts[task], sequence.end(model.tasks[task]));
            // Even, as most keys of times are, so that halving them loses nothing.
            made.keys[task] = model.isCoupled() ? 2L * position : made.keys[task];
        }
        return made;
    }

    /** Places the tasks again in the order of their starts, until none moves: then none waits without a cause. */
    public static PartialSchedule leftShifted(TaskModel model, Sequence sequence) {
        PartialSchedule board = new PartialSchedule(model);
        board.seek(sequence.size, sequence);
        long[] before;
        do {
            before = board.placed.starts.clone();
            of(model, board.placed).lay(board);
        } while (board.faults() == 0 && !Arrays.equals(board.placed.starts, before));
        return board;
    }

    public void set(int task, int option, long start, long end) {
        options[task] = option;
        keys[task] = model.tasks[task].key(start, end > start);
    }

    /** Makes every task go before those of a later zone. */
    public void keepApart(int[] zones) {
        for (int task : model.open) {
            keys[task] = Math.min(keys[task], (1L << 55) - 1) + ((long) zones[task] << 55);
        }
    }

    /** Empties the board and places every task, each after its predecessors. */
    public void lay(PartialSchedule board) {
        board.seek(0, board.placed);
        System.arraycopy(wishes, 0, board.placed.wishes, 0, wishes.length);
        model.inOrder(task -> keys[task], task -> options[task] != Task.NONE)
                .forEach(task -> board.place(model.tasks[task], options[task]));
    }
}
