package org.jobshop.engine.solver.local.list;

import java.util.Arrays;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.Wish;

/** The order in which a board is to place the tasks, with their options and wishes. Each stays behind its predecessors. */
final class TaskOrder {
    /** By position. */
    final int[] tasks;

    /** By task, like the rest; NONE on a route that is not taken. */
    final int[] positions;

    final int[] options;
    final Wish[] wishes;
    int size;

    /** The first and the last position that have changed since it was set. */
    int from;

    int to;

    private final TaskModel model;

    TaskOrder(TaskModel model) {
        this.model = model;
        tasks = new int[model.open.length];
        positions = new int[model.tasks.length];
        options = new int[positions.length];
        wishes = Wish.none(model);
    }

    void set(Sequence sequence) {
        size = sequence.size;
        System.arraycopy(sequence.order, 0, tasks, 0, size);
        System.arraycopy(sequence.options, 0, options, 0, options.length);
        Arrays.setAll(wishes, task -> sequence.wishes[task].withDelay(Schedule.LONG_AGO));
        Arrays.fill(positions, Task.NONE);
        number(0, size - 1);
        forgetChanges();
    }

    void set(TaskOrder other) {
        size = other.size;
        System.arraycopy(other.tasks, 0, tasks, 0, size);
        System.arraycopy(other.positions, 0, positions, 0, positions.length);
        System.arraycopy(other.options, 0, options, 0, options.length);
        System.arraycopy(other.wishes, 0, wishes, 0, wishes.length);
        forgetChanges();
    }

    private void forgetChanges() {
        from = Integer.MAX_VALUE;
        to = Task.NONE;
    }

    boolean isChanged() {
        return to != Task.NONE;
    }

    boolean has(int task) {
        return positions[task] != Task.NONE;
    }

    Mode mode(int task) {
        return model.options[task][options[task]];
    }

    void choose(int task, int option) {
        options[task] = option;
        touch(positions[task]);
    }

    void wish(int task, Wish wish) {
        wishes[task] = wish;
        // The first share works what the others leave.
        touch(positions[model.tasks[task].lead]);
        touch(positions[task]);
    }

    private void touch(int position) {
        from = Math.min(from, position);
        to = Math.max(to, position);
    }

    /** Brings a task ahead of another that it is behind, with those that it waits for. */
    void putBefore(int task, int anchor) {
        if (positions[task] > positions[anchor]) {
            for (int arc = model.predecessors.begin(task); arc < model.predecessors.end(task); arc++) {
                putBefore(model.predecessors.at(arc), anchor);
            }
            shift(task, Math.max(positions[anchor], soonest(task)));
        }
    }

    /** Takes a task behind another that it is ahead of, with those that wait for it. */
    void putBehind(int task, int anchor) {
        if (has(task) && positions[task] < positions[anchor]) {
            for (int arc = model.successors.begin(task); arc < model.successors.end(task); arc++) {
                putBehind(model.successors.at(arc), anchor);
            }
            shift(task, Math.min(positions[anchor], latest(task)));
        }
    }

    /** Puts a task right behind another, from either side. */
    void putNextTo(int task, int anchor) {
        if (positions[task] > positions[anchor]) {
            putBefore(task, tasks[positions[anchor] + 1]);
        } else {
            putBehind(task, anchor);
        }
    }

    /** Draws the tasks that are tied to this one up to it. A tie that spans few tasks is cheap to settle, and seldom fails. */
    void closeUp(int task) {
        drawPredecessors(task);
        drawSuccessors(task);
    }

    private void drawPredecessors(int task) {
        for (int arc = model.predecessors.begin(task); arc < model.predecessors.end(task); arc++) {
            int before = model.predecessors.at(arc);
            if (has(before) && model.isTied(before, task)) {
                shift(before, latest(before));
                drawPredecessors(before);
            }
        }
    }

    private void drawSuccessors(int task) {
        for (int arc = model.successors.begin(task); arc < model.successors.end(task); arc++) {
            int next = model.successors.at(arc);
            if (has(next) && model.isTied(task, next)) {
                shift(next, soonest(next));
                drawSuccessors(next);
            }
        }
    }

    /** The first position behind its predecessors. */
    int soonest(int task) {
        int soonest = 0;
        for (int arc = model.predecessors.begin(task); arc < model.predecessors.end(task); arc++) {
            soonest = Math.max(soonest, positions[model.predecessors.at(arc)] + 1);
        }
        return soonest;
    }

    private int latest(int task) {
        int latest = size - 1;
        for (int arc = model.successors.begin(task); arc < model.successors.end(task); arc++) {
            latest = has(model.successors.at(arc)) ? Math.min(latest, positions[model.successors.at(arc)] - 1) : latest;
        }
        return latest;
    }

    void shift(int task, int position) {
        int was = positions[task];
        if (position == was) {
            return;
        }
        if (position < was) {
            System.arraycopy(tasks, position, tasks, position + 1, was - position);
        } else {
            System.arraycopy(tasks, was + 1, tasks, was, position - was);
        }
        tasks[position] = task;
        number(Math.min(was, position), Math.max(was, position));
        touch(was);
        touch(position);
    }

    void remove(int task) {
        int was = positions[task];
        System.arraycopy(tasks, was + 1, tasks, was, --size - was);
        positions[task] = Task.NONE;
        number(was, size - 1);
        touch(was);
    }

    /** At a position or as soon after it as its predecessors allow. What waits for it goes behind it. */
    void insert(int task, int option, int wanted) {
        int position = Math.min(size, Math.max(wanted, soonest(task)));
        System.arraycopy(tasks, position, tasks, position + 1, size++ - position);
        tasks[position] = task;
        options[task] = option;
        number(position, size - 1);
        touch(position);
        for (int arc = model.successors.begin(task); arc < model.successors.end(task); arc++) {
            putBehind(model.successors.at(arc), task);
        }
    }

    private void number(int first, int last) {
        for (int position = first; position <= last; position++) {
            positions[tasks[position]] = position;
        }
    }
}
