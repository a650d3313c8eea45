package org.jobshop.engine.solver.repair;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** A layout in which no kept step slips. One that would goes behind all others, with the rest of its lot. */
final class OnTime {
    private OnTime() {}

    /**
     * Empty if a frozen step would have to go.
     *
     * @param inTurn the kept plan's steps in their turns
     */
    static Optional<PartialSchedule> lay(Anchors anchors, Sequence inTurn) {
        TaskModel model = anchors.model;
        PartialSchedule board = new PartialSchedule(model);
        boolean[] putOff = new boolean[model.tasks.length];
        for (int position = 0; position < inTurn.size; position++) {
            Task task = model.tasks[inTurn.order[position]];
            int option = inTurn.options[task.id];
            putOff[task.id] = IntStream.of(model.predecessors.of(task.id)).anyMatch(before -> putOff[before])
                    || (!task.pinned
                            && !anchors.isNew(task.id)
                            && !anchors.isFrozen(task.id)
                            && board.probe(task, model.options[task.id][option]) > anchors.ends[task.id]);
            if (!putOff[task.id]) {
                board.place(task, option);
            } else if (anchors.isFrozen(task.id)) {
                return Optional.empty();
            }
        }
        for (int position = 0; position < inTurn.size; position++) {
            Task task = model.tasks[inTurn.order[position]];
            if (putOff[task.id]) {
                board.place(task, inTurn.options[task.id]);
            }
        }
        return Optional.of(board);
    }
}
