package org.jobshop.engine.solver.start;

import java.util.Arrays;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.solver.classic.Priority;
import org.jobshop.engine.solver.start.Recipe.Setting;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Station;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * The apparent tardiness cost, with the queues of an earlier schedule as lead times and as prices of machine time, after
 * Morton and Pentico (1993). It also holds back a task that would only stand still for its batches.
 */
final class TunedRule implements Priority {
    private final double[] prices;
    private final double[] latestStarts;
    private final double[] laterCosts;
    private final double[] logWeights;
    private final double horizon;
    private final double peoplePrice;
    private final double changeover;
    private final double overlap;
    private final double pinAllowance;

    TunedRule(Recipe recipe, TaskModel model, Outlook outlook, Congestion seen) {
        prices = Arrays.stream(seen.prices)
                .map(price -> StrictMath.pow(price, recipe.get(Setting.PRICES)))
                .toArray();
        double byLength = recipe.get(Setting.LEAD_BY_LENGTH);
        double byQueue = recipe.get(Setting.LEAD_BY_QUEUE);
        latestStarts = outlook.latestStarts(
                id -> byLength * outlook.span(id) + byQueue * seen.waits[model.options[id][0].machine()]);
        horizon = recipe.get(Setting.LOOKAHEAD) * outlook.meanSpan;
        changeover = recipe.get(Setting.CHANGEOVER);
        peoplePrice = recipe.get(Setting.PEOPLE);
        overlap = recipe.get(Setting.OVERLAP);
        pinAllowance = recipe.get(Setting.PIN_ALLOWANCE) * outlook.meanSpan;
        laterCosts = new double[model.tasks.length];
        logWeights = new double[model.tasks.length];
        double share = recipe.get(Setting.LATER_COST);
        double power = recipe.get(Setting.WEIGHTS);
        for (int rank = model.open.length - 1; rank >= 0; rank--) {
            int id = model.open[rank];
            logWeights[id] = power * Math.log(outlook.weight(id));
            for (int arc = model.successors.begin(id); arc < model.successors.end(id); arc++) {
                int next = model.successors.at(arc);
                Mode option = model.options[next][0];
                double cost = share * prices[option.machine()] * (double) option.ticks();
                laterCosts[id] = Math.max(laterCosts[id], laterCosts[next] + cost);
            }
        }
    }

    @Override
    public double rank(PartialSchedule board, Task task, Mode option, long now) {
        double own = (double) option.ticks() + changeover * (double) board.changeover(task, option);
        double cost = 1 + prices[option.machine()] * own + peoplePrice * attended(option) + laterCosts[task.id];
        return Math.log(cost) - logWeights[task.id] + Math.max(0, latestStarts[task.id] - (double) now) / horizon;
    }

    /** The ticks of people's time that it takes. */
    private static double attended(Mode option) {
        double ticks = 0;
        for (Station.Seat seat : option.station().seats()) {
            ticks += (double) (seat.setupOnly() ? option.setup() : option.ticks())
                    * seat.percent()
                    / Operation.Use.WHOLE;
        }
        return ticks;
    }

    @Override
    public double pinAllowance() {
        return pinAllowance;
    }

    @Override
    public long heldUntil(PartialSchedule board, Task task, Mode option) {
        long whole = 0;
        for (int slot : option.gates()) {
            whole = Math.max(whole, board.placed.times[board.model.tasks[board.model.slotOwners[slot]].lastSlot]);
        }
        return (long) Math.max(0, (double) whole - overlap * (double) option.ticks());
    }
}
