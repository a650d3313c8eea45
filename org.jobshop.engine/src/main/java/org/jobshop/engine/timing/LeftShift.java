package org.jobshop.engine.timing;

import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Placement;

/**
 * Starts a plan's open steps as early as a shop lets them, each on its machine and in its turn. A step gains only with
 * people whom no other counts on, since taking them would upset all that follows.
 */
public final class LeftShift {
    private final TaskModel model;
    private final Transcript plan;
    private final List<Task> order;

    private LeftShift(TaskModel model, List<Placement> steps) {
        this.model = model;
        plan = new Transcript(model, steps);
        order = model.inOrder(
                        task -> plan.keyOf(model.tasks[task]),
                        task -> plan.turnOf(model.tasks[task]).isPresent())
                .mapToObj(task -> model.tasks[task])
                .toList();
    }

    /** The shop may have other hours, units or people than the plan's. */
    public static PartialSchedule of(TaskModel model, List<Placement> steps) {
        LeftShift shift = new LeftShift(model, steps);
        PartialSchedule early = shift.early();
        if (!model.isCoupled() || shift.delaysNothing(early)) {
            return early;
        }
        // A step that a later one has put off again may have taken anybody.
        PartialSchedule held = shift.held();
        return shift.delaysNothing(held) ? held : early;
    }

    private boolean delaysNothing(PartialSchedule board) {
        return board.faults() == 0
                && order.stream()
                        .allMatch(task -> board.placed.end(task) <= turnOf(task).end());
    }

    private PartialSchedule held() {
        PartialSchedule board = emptyBoard();
        order.forEach(task -> placeAsPlanned(task, board));
        return board;
    }

    private PartialSchedule early() {
        PartialSchedule board = emptyBoard();
        Claims claims = new Claims(model.presence.length);
        for (Task task : model.tasks) {
            if (hasOwnPeople(task)) {
                claims.add(
                        modeOf(task),
                        task.state.begun()
                                ? board.placer().staff.get(task.id)
                                : turnOf(task).staff());
            }
        }
        for (Task task : order) {
            if (hasOwnPeople(task)) {
                claims.remove(modeOf(task), turnOf(task).staff());
                placeWithPeople(task, claims, board);
                claims.add(modeOf(task), board.placer().staff.get(task.id));
            } else {
                board.place(task, optionOf(task));
            }
        }
        return board;
    }

    private void placeWithPeople(Task task, Claims claims, PartialSchedule board) {
        Wish planned = plan.wishes[task.id];
        int person = planned.planned().isEmpty()
                ? Task.NONE
                : planned.planned().get(0).person();
        board.placed.wishes[task.id] = planned.withPeople(person, List.of()).withClaims(claims);
        board.placer().probe(task, optionOf(task), true);
        if (mayBePutOff(task)
                || board.timer.start > turnOf(task).start()
                || board.timer.end >= turnOf(task).end()) {
            placeAsPlanned(task, board);
            return;
        }
        long start = board.timer.start;
        board.placer().keepProbe();
        board.place(task, optionOf(task));
        // The board may place it again, when the claims have moved on.
        board.placed.wishes[task.id] =
                planned.withPeople(Task.NONE, board.placer().staff.get(task.id)).withNotBefore(start);
    }

    /** By the rest of its load, or by a step that must follow it soon. */
    private boolean mayBePutOff(Task task) {
        return modeOf(task).station().fill() != null
                || IntStream.of(model.successors.of(task.id))
                        .anyMatch(next ->
                                model.tasks[next].operation.handling().within().isPresent());
    }

    private void placeAsPlanned(Task task, PartialSchedule board) {
        board.placed.wishes[task.id] =
                plan.wishes[task.id].withNotBefore(turnOf(task).start());
        board.place(task, optionOf(task));
    }

    private PartialSchedule emptyBoard() {
        PartialSchedule board = new PartialSchedule(model);
        System.arraycopy(plan.wishes, 0, board.placed.wishes, 0, plan.wishes.length);
        return board;
    }

    private boolean hasOwnPeople(Task task) {
        return task.staffed && plan.modeOf(task).isPresent() && plan.leaderOf(task).id == task.id;
    }

    private Placement turnOf(Task task) {
        return plan.turnOf(task).orElseThrow();
    }

    private int optionOf(Task task) {
        return model.optionOn(task.id, turnOf(task).machine());
    }

    private Mode modeOf(Task task) {
        return model.options[task.id][optionOf(task)];
    }
}
