package org.jobshop.engine.solver.local.list;

import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Station;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** Draws a change of the order that suits a task. */
final class ListMoves {
    // A tie is mostly drawn together again. Left apart, it lets two lots pass each other between their tied steps.
    private static final int MOST_TASKS_LEFT_APART = 60;

    private final TaskModel model;
    private final TaskOrder order;
    private final Turns turns;
    private final Wishes wishes;

    ListMoves(TaskModel model, TaskOrder order, Sequence kept, double span) {
        this.model = model;
        this.order = order;
        turns = new Turns(model, order, kept, span);
        wishes = new Wishes(model, order, kept, turns);
    }

    void tidy() {
        turns.tidy();
    }

    void make(int drawn, Dice dice) {
        int task = turns.works(drawn) ? drawn : model.tasks[drawn].lead;
        if (!makeSpecial(task, dice)) {
            makePlain(task, dice);
        }
        if (order.isChanged() && order.has(task) && dice.below(order.size > MOST_TASKS_LEFT_APART ? 20 : 2) > 0) {
            order.closeUp(task);
        }
    }

    private boolean makeSpecial(int task, Dice dice) {
        Task drawn = model.tasks[task];
        Station station = order.mode(task).station();
        int roll = dice.below(20);
        if (roll < 8 && station.fill() != null) {
            wishes.reload(task, dice);
        } else if (roll < 8 && drawn.operation.handling().split() > 1 && model.sharesOf(drawn.lead).length > 0) {
            wishes.resplit(drawn.lead, dice);
        } else if (roll == 8 && station.seats().length > 0) {
            wishes.restaff(task, dice);
        } else if (roll == 9 && model.graph.hasChoice(drawn.lot)) {
            turns.reroute(task, dice);
        } else if (roll >= 18
                && drawn.family != Task.NONE
                && model.hasChangeovers(order.mode(task).machine())) {
            turns.regroup(task, dice);
        } else {
            return false;
        }
        return true;
    }

    private void makePlain(int task, Dice dice) {
        int roll = dice.below(model.options[task].length > 1 ? 14 : 10);
        if (roll >= 10) {
            turns.reassign(task, dice);
        } else if (roll >= 8) {
            turns.hasten(task, dice);
        } else if (roll >= 6) {
            turns.defer(task, dice);
        } else {
            turns.overtake(task, roll < 4 ? -1 : 1, dice);
        }
    }
}
