package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** Chooses a task's place in a booked plan, by what its own lateness and the tasks that must give way are likely to cost. */
final class Placing {
    private static final int MOST_DISPLACED = 4;

    // For each tick of a task's own end, and of the next one's slip. They only break ties.
    private static final double HASTE = 0.02;
    private static final double PUSH = 0.05;

    /** The choice; {@code behind} is OFF if there is none. */
    int option;

    int behind;

    /** How many times its least time the rest of a lot is expected to take. */
    double lead;

    /** The share of its expected cost at which a displaced task counts. */
    double regard;

    /** Whether a displaced task counts only as far as its time is taken, in the hope that others will use the rest. */
    boolean bold;

    private final BookedPlan table;
    private final TaskModel model;
    private final Lanes lanes;
    private final StepTimer timer;
    private final Leeway leeway;
    private final Rents rents;
    private final Drift drift;
    /** By task: the last trial in which it has chosen a place, from which nothing displaces it in that trial. */
    private final int[] chosenIn;

    private int trial;
    private final int[] inTheWay = new int[MOST_DISPLACED];

    Placing(BookedPlan table, Leeway leeway, Rents rents, Drift drift) {
        this.rents = rents;
        this.table = table;
        this.leeway = leeway;
        this.drift = drift;
        model = table.model;
        lanes = table.lanes;
        timer = table.timer;
        chosenIn = new int[model.tasks.length];
    }

    void beginTrial() {
        trial++;
    }

    /**
     * For a task that is on no machine.
     *
     * @param leads whether the rest of its lot is on none either. Only then may it displace others.
     */
    void choose(Task task, boolean leads, Guide guide, Dice dice) {
        behind = Lanes.OFF;
        chosenIn[task.id] = trial;
        double least = Double.POSITIVE_INFINITY;
        Mode[] modes = model.options[task.id];
        for (int tried = 0, first = dice.below(modes.length); tried < modes.length; tried++) {
            int each = (first + tried) % modes.length;
            Mode mode = modes[each];
            long arrival = table.arrival(task, mode);
            int node = lanes.lastBefore(mode.machine(), arrival);
            node = lanes.isHead(node) ? node : lanes.previous[node];
            do {
                table.work += 2;
                int next = lanes.next[node];
                long soonest = Math.max(arrival, lanes.until[node]) + mode.ticks();
                double own = ofEnd(task, soonest, leads, guide);
                if (own >= least) {
                    break;
                }
                double noise = 0.5 + dice.share();
                if (soonest <= Math.max(lanes.from[next], leeway.latestStarts[next])
                        || (leads && own + noise * ofDisplacing(next, mode, guide) < least)) {
                    table.work += 10;
                    table.probe(task, mode, node);
                    double cost = timer.end >= NEVER
                            ? Double.POSITIVE_INFINITY
                            : cost(task, mode, node, leads, guide, least, noise);
                    if (cost < least) {
                        least = cost;
                        option = each;
                        behind = node;
                    }
                }
                node = next;
            } while (!lanes.isHead(node));
        }
    }

    private double cost(Task task, Mode mode, int node, boolean leads, Guide guide, double least, double noise) {
        if (!drift.lets(task.id, node)) {
            return Double.POSITIVE_INFINITY;
        }

        double move = drift.wouldMove(task.id, node) ? guide.movePrice : 0;
        double cost = move + ofTimes(task, mode, node, leads, guide, noise);
        if (cost >= least || table.hasResources(task)) {
            return cost;
        }
        time(task, mode, node);
        return timer.end >= NEVER ? Double.POSITIVE_INFINITY : move + ofTimes(task, mode, node, leads, guide, noise);
    }

    private double ofTimes(Task task, Mode mode, int node, boolean leads, Guide guide, double noise) {
        double learnt = (leads ? regard : 1) * leeway.learnt(node, timer.machineFree);
        long changeover = table.changeover(node, task, mode);
        int next = lanes.next[node];
        if (lanes.from[next] >= timer.machineFree && !lanes.isHead(next)) {
            changeover +=
                    model.changeover(mode.machine(), task.family, model.tasks[next].family) - table.changeovers[next];
        }
        return rents.of(mode, timer.start, Math.max(0, changeover))
                + ofEnd(task, timer.end, leads, guide)
                + noise * Math.max(ofOthers(task, mode, node, leads, guide), learnt);
    }

    /** Has the timer time a task behind a node. It may use the resources of the tasks that it would overlap there. */
    void time(Task task, Mode mode, int node) {
        table.work += 8;
        table.probe(task, mode, node);

        if (table.hasResources(task)) {
            return;
        }
        table.work += 30;
        int count = 0;
        for (int next = lanes.next[node];
                count < MOST_DISPLACED && lanes.from[next] < timer.machineFree;
                next = lanes.next[next]) {
            if (table.holds(next)) {
                table.hold(next, false);
                inTheWay[count++] = next;
            }
        }
        table.awaitResources(task, mode, node);
        while (count > 0) {
            table.hold(inTheWay[--count], true);
        }
    }

    private boolean givesWay(int other, Task to) {
        return chosenIn[other] != trial && !model.tasks[other].pinned && model.tasks[other].lot != to.lot;
    }

    private double ofDisplacing(int other, Mode mode, Guide guide) {
        double taken = bold
                ? Math.min(
                        1,
                        (1.0 + (double) mode.ticks())
                                / (1.0 + (double) table.mode(other).ticks()))
                : 1;
        return regard * taken * leeway.ofDisplacing(other, guide);
    }

    private double ofEnd(Task task, long end, boolean leads, Guide guide) {
        double cost = HASTE * (double) end;
        if (!leads && end <= leeway.latestEnd(task)) {
            return cost;
        }
        double late = guide.cost(task.lot, end + (long) (lead * leeway.tails[task.id]));
        return leads
                ? cost + late
                : cost
                        + Math.max(0, late - guide.cost(task.lot, table.completion(task.lot)))
                        + guide.movePrice * leeway.stepsAfter[task.id];
    }

    /** For a task at the timer's times. */
    private double ofOthers(Task task, Mode mode, int node, boolean leads, Guide guide) {
        double cost = 0;

        int displaced = 0;
        for (int next = lanes.next[node]; !lanes.isHead(next); next = lanes.next[next]) {
            Task other = model.tasks[next];
            long longer = model.changeover(mode.machine(), task.family, other.family) - table.changeovers[next];
            long free = timer.machineFree + Math.max(0, longer);
            boolean stays = chosenIn[next] == trial;
            if (free <= lanes.from[next] || (!stays && free <= leeway.latestStarts[next])) {
                return cost + PUSH * (double) Math.max(0, free - lanes.from[next]);
            }
            if (!leads || !givesWay(next, task) || displaced++ == MOST_DISPLACED) {
                return Double.POSITIVE_INFINITY;
            }
            cost += ofDisplacing(next, mode, guide);
        }
        return cost;
    }
}
