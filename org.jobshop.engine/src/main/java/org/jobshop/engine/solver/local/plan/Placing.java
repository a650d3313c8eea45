package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jobshop.engine.solver.local.plan.Ways.Way;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jspecify.annotations.Nullable;

/**
 * Chooses places in a booked plan for some steps of a lot, by what its own lateness and the tasks that must give way are
 * likely to cost. It goes from step to step, and keeps each way that no sooner one undercuts.
 */
final class Placing {
    /** The share of its least time that the rest of a lot is hoped to take. */
    static final double HOPE = 0.5;

    // For each tick of a task's own end. It only breaks ties.
    private static final double HASTE = 0.02;
    // In mean spans of a task: what a later way must save to be kept.
    private static final double LEAST_SAVING = 0.05;
    // For one place, where a resource is short.
    private static final int MOST_STARTS = 2;

    private static final Way START = new Way(Task.NONE, Lanes.OFF, LONG_AGO, false, LONG_AGO, 0, null);

    /** How many times its least time the rest of a lot is expected to take. */
    double lead;
    /** The width of the range, around 1, of the random factors on what others are likely to lose. */
    double noise;

    private final BookedPlan table;
    private final TaskModel model;
    private final Lanes lanes;
    private final StepTimer timer;
    private final Leeway leeway;
    private final Hindrance hindrance;
    private final Rents rents;
    private final Drift drift;
    private final double leastSaving;

    Placing(BookedPlan table, Leeway leeway, Hindrance hindrance, Rents rents, Drift drift, double span) {
        this.table = table;
        this.leeway = leeway;
        this.hindrance = hindrance;
        this.rents = rents;
        this.drift = drift;
        model = table.model;
        lanes = table.lanes;
        timer = table.timer;
        leastSaving = LEAST_SAVING * span;
    }

    /**
     * For tasks that are on no machine, each after the one before. Empty if no way costs less than the budget.
     *
     * @param leads whether the rest of their lot is on none either
     */
    Deque<Way> choose(int[] tasks, boolean leads, double budget, Guide guide, Dice dice) {
        Choice choice = new Choice(leads, budget, guide, dice);
        Ways ways = new Ways();
        ways.add(START);
        for (int index = 0; index < tasks.length; index++) {
            ways = choice.extend(ways, model.tasks[tasks[index]], index == tasks.length - 1);
        }
        Deque<Way> places = new ArrayDeque<>();
        for (Way way = choice.best; way != null && way.before() != null; way = way.before()) {
            places.addFirst(way);
        }
        return places;
    }

    private final class Choice {
        private final boolean leads;
        private final Guide guide;
        private final Dice dice;
        private double least;
        private @Nullable Way best;
        // The step at hand.
        private boolean last;
        private Way before = START;
        private Ways further = new Ways();

        Choice(boolean leads, double budget, Guide guide, Dice dice) {
            this.leads = leads;
            this.guide = guide;
            this.dice = dice;
            least = budget;
        }

        Ways extend(Ways ways, Task task, boolean isLast) {
            last = isLast;
            further = new Ways();
            Mode[] modes = model.options[task.id];
            int first = dice.below(modes.length);
            for (int index = 0; index < ways.size(); index++) {
                before = ways.get(index);
                // From then on, the next way is there too, and cheaper.
                long until = index + 1 < ways.size() ? ways.get(index + 1).ready() : NEVER;
                for (int tried = 0; tried < modes.length; tried++) {
                    int option = (first + tried) % modes.length;
                    long arrival = before.before() == null
                            ? table.arrival(task, modes[option])
                            : Math.max(task.earliest, before.ready());
                    scan(task, option, arrival, until);
                }
            }
            return further;
        }

        private void scan(Task task, int option, long arrival, long until) {
            Mode mode = model.options[task.id][option];
            int node = lanes.lastBefore(mode.machine(), arrival);
            node = lanes.isHead(node) ? node : lanes.previous[node];
            // It only falls along the machine.
            double room = Double.POSITIVE_INFINITY;
            do {
                table.work++;
                int next = lanes.next[node];
                long soonest = Math.max(arrival, lanes.until[node]) + mode.ticks();
                boolean fits = soonest <= Math.max(lanes.from[next], leeway.latestStarts[next]);
                if (fits || (leads && arrival < lanes.until[next])) {
                    double factor = 1 + noise * (dice.share() - 0.5);
                    double likely = fits ? 0 : factor * hindrance.ofDisplacing(next, mode, guide);
                    room = likely < room ? room(task, soonest) : room;
                    if (likely < room && drift.lets(task.id, node)) {
                        tryPlace(task, option, node, arrival, factor);
                    }
                }
                node = next;
            } while (!lanes.isHead(node) && lanes.until[node] < until && room > 0);
        }

        /** What a place may cost, if the task ends then. */
        private double room(Task task, long end) {
            table.work += 2;
            double most = last
                    ? least - ofEnd(task, end)
                    : Math.min(
                            further.toBeat(end + task.wait) - leastSaving,
                            least - guide.cost(task.lot, end + (long) (HOPE * leeway.tails[task.id])));
            return end >= NEVER ? 0 : most - before.cost();
        }

        /** Where a resource is short, the task may take it from others, at once or as it changes hands, or wait for it. */
        private void tryPlace(Task task, int option, int behind, long arrival, double factor) {
            Mode mode = model.options[task.id][option];
            long from = arrival;
            for (int tries = 0; tries < MOST_STARTS && from < NEVER; tries++) {
                table.work += 10;
                table.probe(task, mode, behind, from);
                double room = room(task, timer.end);
                double cost = ofPlace(task, mode, behind, factor);
                if (cost >= room) {
                    return;
                }
                boolean lacks = !table.hasResources(task, mode);
                cost += lacks
                        ? factor * hindrance.atResources(task, mode, behind, leads, (room - cost) / factor, guide)
                        : 0;
                boolean ousts = lacks && hindrance.oustsAny();
                if (cost < room) {
                    note(task, option, behind, ousts ? from : LONG_AGO, ousts, cost);
                    if (!ousts) {
                        return;
                    }
                }
                from = hindrance.handover;
            }
            hindrance.time(task, mode, behind, arrival);
            double cost = ofPlace(task, mode, behind, factor);
            if (cost < room(task, timer.end)) {
                note(task, option, behind, LONG_AGO, false, cost);
            }
        }

        private void note(Task task, int option, int behind, long from, boolean ousts, double cost) {
            Way way = new Way(option, behind, from, ousts, timer.end + task.wait, before.cost() + cost, before);
            if (last) {
                least = way.cost() + ofEnd(task, timer.end);
                best = way;
            } else {
                further.add(way);
            }
        }

        /** At the timer's times, but for the task's own lateness and its resources. */
        private double ofPlace(Task task, Mode mode, int behind, double factor) {
            if (timer.end >= NEVER) {
                return Double.POSITIVE_INFINITY;
            }
            int next = lanes.next[behind];
            long changeover = table.changeover(behind, task, mode)
                    + (lanes.from[next] >= timer.machineFree ? table.longerChangeover(task, mode, next) : 0);
            double learnt = (leads ? hindrance.regard : 1) * leeway.learnt(behind, timer.machineFree);
            return (drift.wouldMove(task.id, behind) ? guide.movePrice : 0)
                    + rents.of(mode, timer.start, Math.max(0, changeover))
                    + factor * Math.max(hindrance.onMachine(task, mode, behind, leads, guide), learnt);
        }

        private double ofEnd(Task task, long end) {
            double cost = HASTE * (double) (end - table.end(task.id));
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
    }
}
