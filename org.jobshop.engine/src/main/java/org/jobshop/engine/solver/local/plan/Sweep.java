package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * A window that sweeps over a plan in order of time. It keeps the slack fresh there, and draws the tasks to change, more
 * often those under pressure. So the cost of a move does not grow with the plan.
 */
final class Sweep {
    private static final int WINDOW = 300;
    private static final int STRIDE = 60;
    // Tasks after the window whose slack is worked out with it; about as many as lie within one order's lead time.
    private static final int LOOKAHEAD = 400;
    // The work for each of those tasks after which the window moves on.
    private static final long STALENESS = 80;
    // The odds of a task are this, plus its pressure up to a limit.
    private static final double LEAST_ODDS = 0.2;
    private static final double MOST_PRESSURE = 5;
    // The cost of each tick by which a task behind a wall would be delayed.
    private static final double WALL = 100;
    private static final int DRAWS = 1024;

    private final GeneralPlan plan;
    private final TaskModel model;
    private final Lanes lanes;
    private final Slack slack;
    private final TaskTimes times;
    private final Units units;
    private final TimeQueue queue;
    private final int[] order;
    /** The task that each one waits for last. */
    private final int[] parents;

    private final int[] draws = new int[DRAWS];
    private final boolean[] listed;
    private int size;
    private int zoneFrom;
    private int zoneTo;
    private int position;
    private long staleAt;

    Sweep(GeneralPlan plan, TaskTimes times, Units units, TimeQueue queue) {
        this.plan = plan;
        this.times = times;
        this.units = units;
        this.queue = queue;
        model = plan.model;
        lanes = plan.lanes;
        slack = plan.slack;
        order = new int[model.open.length];
        parents = new int[model.tasks.length];
        listed = new boolean[parents.length];
    }

    /** Lists the tasks anew, and works out the slack of all. */
    void restart() {
        size = 0;
        for (int task : model.open) {
            order[size] = task;
            listed[task] = plan.has(task);
            size += listed[task] ? 1 : 0;
        }
        refresh(0, size);
        zoneFrom = 0;
        zoneTo = size;
        for (int at = 0; at < size; at++) {
            zoneFrom = plan.zone.has(order[zoneFrom]) ? zoneFrom : at;
            zoneTo = plan.zone.has(order[at]) ? at + 1 : zoneTo;
        }
        staleAt = 0;
    }

    boolean lists(int task) {
        return listed[task];
    }

    int pick(Dice dice) {
        if (plan.work >= staleAt) {
            advance();
        }
        return draws[dice.below(DRAWS)];
    }

    private void advance() {
        position = position + 2 * STRIDE > zoneTo || position < zoneFrom - WINDOW
                ? zoneFrom - WINDOW + STRIDE
                : position + STRIDE;
        boolean whole = zoneTo - zoneFrom <= WINDOW * 3 / 2;
        int from = whole ? zoneFrom : Math.max(zoneFrom, position);
        int to = whole ? zoneTo : Math.min(zoneTo, position + WINDOW);
        refresh(from, Math.min(size, to + LOOKAHEAD));
        double sum = 0;
        for (int at = from; at < to; at++) {
            sum += weight(order[at]);
        }
        double reached = 0;
        for (int at = from, draw = 0; at < to; at++) {
            reached += weight(order[at]);
            for (; draw < DRAWS && (draw + 0.5 < reached / sum * DRAWS || at == to - 1); draw++) {
                draws[draw] = order[at];
            }
        }
        staleAt = plan.work
                + STALENESS * Math.min(size - from, to - from + LOOKAHEAD) * (to - from) / (whole ? to - from : WINDOW);
    }

    private double weight(int task) {
        return LEAST_ODDS + Math.min(MOST_PRESSURE, slack.pressure[task]);
    }

    private void refresh(int from, int to) {
        for (int at = from; at < to; at++) {
            queue.add(order[at], lanes.from[order[at]]);
        }
        for (int at = from; at < to; at++) {
            order[at] = queue.poll();
        }
        for (int at = to - 1; at >= from; at--) {
            if (plan.has(order[at])) {
                Task task = model.tasks[order[at]];
                inLot(task);
                inShop(task, times.mode(task.id));
            }
        }
        plan.work += 4L * (to - from);
    }

    private void inLot(Task task) {
        int id = task.id;
        double pressure = 0;
        long latest = NEVER;
        double rate = 0;
        if (model.isExit(id)) {
            long completion = plan.completions[task.lot];
            pressure = times.slots[task.lastSlot] == completion ? plan.guide.slope(task.lot, completion) : 0;
            latest = plan.guide.steepFrom(task.lot, completion) - task.wait;
            rate = plan.guide.steepSlope(task.lot, completion);
        }
        for (int arc = model.successors.begin(id); arc < model.successors.end(id); arc++) {
            int next = model.successors.at(arc);
            if (plan.has(next)) {
                pressure += parents[next] == id ? slack.pressure[next] : 0;
                long allowed = task.batches() > 1
                        ? times.slots[task.endSlot] + slack.latestStart[next] - lanes.from[next]
                        : slack.latestStart[next] - task.wait;
                rate = allowed < latest ? slack.lateRate[next] : rate;
                latest = Math.min(latest, allowed);
            }
        }
        slack.ownPressure[id] = pressure;
        slack.ownLatestEnd[id] = latest;
        slack.ownRate[id] = Math.max(rate, pressure);
    }

    private void inShop(Task task, Mode mode) {
        int id = task.id;
        long end = times.slots[task.endSlot];
        double pressure = slack.ownPressure[id];
        long latest = slack.ownLatestEnd[id];
        double rate = slack.ownRate[id];
        int next = lanes.next[id];
        if (!lanes.isHead(next) && !mode.station().outside()) {
            pressure += parents[next] == id && model.tasks[next].lot != task.lot ? slack.pressure[next] : 0;
            long allowed = slack.latestStart[next] - (lanes.until[id] - Math.min(end, lanes.until[id]));
            rate = allowed < latest ? slack.lateRate[next] : rate;
            latest = Math.min(latest, allowed);
        }
        for (int hold = units.firstHold(id); hold < units.endOfHolds(id); hold++) {
            int waiting = lanes.lane[hold] == Lanes.OFF || lanes.isHead(lanes.next[hold])
                    ? next
                    : units.owners[lanes.next[hold]];
            pressure += waiting != next && parents[waiting] == id && model.tasks[waiting].lot != task.lot
                    ? slack.pressure[waiting]
                    : 0;
            if (waiting != next && !units.isForSetup(hold) && slack.latestStart[waiting] < latest) {
                latest = slack.latestStart[waiting];
                rate = slack.lateRate[waiting];
            }
        }
        settle(task, mode, pressure, latest, rate);
    }

    private void settle(Task task, Mode mode, double ofEnd, long latestEnd, double rateAfter) {
        int id = task.id;
        long end = times.slots[task.endSlot];
        double pressure = ofEnd;
        long latest = latestEnd;
        double rate = rateAfter;
        if (plan.zone.isFixed(id)) {
            pressure = 0;
            rate = WALL;
            latest = lanes.from[id];
        } else if (task.pinned || end >= NEVER) {
            rate = plan.guide.pinPriority * plan.guide.pins.of(id);
            pressure = times.missedBy[id] > 0 || end >= NEVER ? pressure + rate : 0;
            latest = lanes.from[id];
        } else if (latest < NEVER) {
            latest = mode.setupHours()
                    .before(mode.workHours().before(latest, mode.work()), mode.setup() + times.changeover(task, mode));
        }
        slack.pressure[id] = pressure;
        slack.latestStart[id] = Math.max(latest, lanes.from[id]);
        slack.lateRate[id] = Math.max(rate, pressure);
        parents[id] = parentOf(id, mode);
    }

    private int parentOf(int task, Mode mode) {
        for (int slot : mode.gates()) {
            if (times.slots[slot] >= times.ready[task]) {
                return model.slotOwners[slot];
            }
        }
        return plan.rival(task);
    }
}
