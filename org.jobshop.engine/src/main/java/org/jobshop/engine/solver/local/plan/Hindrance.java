package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.function.IntConsumer;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * Who is in the way of a task at the timer's times, on its machine and at its resources, and what it is likely to cost if
 * they give way. They slip if they have the leeway. Otherwise they must find other places, which only a leading lot may ask.
 */
final class Hindrance {
    private static final int MOST_DISPLACED = 4;
    // For each tick by which another task slips. It only breaks ties.
    private static final double PUSH = 0.05;

    /** The share of its expected cost at which a displaced task counts. */
    double regard;
    /** Whether a displaced task counts only as far as its time is taken, in the hope that others will use the rest. */
    boolean bold;
    /** After {@link #atResources}: when a unit changes hands of the first that was short, and so the next start to try. */
    long handover;

    private final BookedPlan table;
    private final TaskModel model;
    private final Lanes lanes;
    private final StepTimer timer;
    private final Leeway leeway;
    private final Holders holders;
    /** By task: the last trial in which it has chosen a place, from which nothing displaces it in that trial. */
    private final int[] chosenIn;

    private int trial;
    // The tasks whose resources are given back for a moment: first those on the machine, and then the ousted ones.
    private final int[] released = new int[2 * MOST_DISPLACED];
    private int releasedCount;
    private int firstOusted;

    Hindrance(BookedPlan table, Leeway leeway, Holders holders) {
        this.table = table;
        this.leeway = leeway;
        this.holders = holders;
        model = table.model;
        lanes = table.lanes;
        timer = table.timer;
        chosenIn = new int[lanes.next.length];
    }

    void beginTrial() {
        trial++;
    }

    void noteChosen(int task) {
        chosenIn[task] = trial;
    }

    boolean hasChosen(int node) {
        return chosenIn[node] == trial;
    }

    private boolean givesWay(int other, Task to) {
        return !hasChosen(other) && !model.tasks[other].pinned && model.tasks[other].lot != to.lot;
    }

    double ofDisplacing(int other, Mode mode, Guide guide) {
        double taken = bold
                ? Math.min(
                        1,
                        (1.0 + (double) mode.ticks())
                                / (1.0 + (double) table.mode(other).ticks()))
                : 1;
        return regard * taken * leeway.ofDisplacing(other, guide);
    }

    double onMachine(Task task, Mode mode, int behind, boolean leads, Guide guide) {
        double cost = 0;
        int displaced = 0;
        for (int next = lanes.next[behind]; !lanes.isHead(next); next = lanes.next[next]) {
            long free = timer.machineFree + Math.max(0, table.longerChangeover(task, mode, next));
            if (free <= lanes.from[next] || (!hasChosen(next) && free <= leeway.latestStarts[next])) {
                return cost + PUSH * (double) Math.max(0, free - lanes.from[next]);
            }
            if (!leads || !givesWay(next, task) || displaced++ == MOST_DISPLACED) {
                return Double.POSITIVE_INFINITY;
            }
            cost += ofDisplacing(next, mode, guide);
        }
        return cost;
    }

    /** Chooses whom to oust. It gives up at the limit. */
    double atResources(Task task, Mode mode, int behind, boolean leads, double limit, Guide guide) {
        releaseOverlapped(behind);
        handover = NEVER;
        double cost = 0;
        for (int use = 0; use < task.resources.length; use++) {
            int resource = task.resources[use];
            long to = BookedPlan.letsGo(timer, task, mode, use);
            // A setup is too short to be worth another task's place.
            boolean displaces = leads && !task.setupOnly[use];
            for (long at = table.firstShort(resource, timer.start, to);
                    at < to && cost < limit;
                    at = table.firstShort(resource, at, to)) {
                int count = holders.at(resource, at);
                handover = handover == NEVER ? holders.handover : handover;
                cost += oustOne(task, mode, count, at, to, displaces, guide);
            }
        }
        restore();
        table.work += 10L * releasedCount;
        return cost;
    }

    /** Of so many holders, the one that costs least for the time that it frees. */
    private double oustOne(Task task, Mode mode, int count, long from, long to, boolean displaces, Guide guide) {
        int best = Task.NONE;
        double cost = Double.POSITIVE_INFINITY;
        double rate = Double.POSITIVE_INFINITY;
        for (int index = 0; index < count && releasedCount < firstOusted + MOST_DISPLACED; index++) {
            int other = holders.found[index];
            boolean slips = leeway.latestStarts[other] >= to;
            if (givesWay(other, task) && (slips || displaces)) {
                double own = slips ? PUSH * (double) (to - lanes.from[other]) : ofDisplacing(other, mode, guide);
                double freed = (double) (Math.min(table.end(other), to) - from);
                if (own / freed < rate) {
                    best = other;
                    cost = own;
                    rate = own / freed;
                }
            }
        }
        if (best != Task.NONE) {
            release(best);
        }
        return cost;
    }

    boolean oustsAny() {
        return releasedCount > firstOusted;
    }

    /** Those that were chosen last. */
    void forOusted(IntConsumer action) {
        for (int index = firstOusted; index < releasedCount; index++) {
            action.accept(released[index]);
        }
    }

    /** Has the timer time a task so that it ousts nobody. It may use the resources of those that it overlaps on its machine. */
    void time(Task task, Mode mode, int behind, long arrival) {
        table.work += 8;
        table.probe(task, mode, behind, arrival);
        if (!table.hasResources(task, mode)) {
            table.work += 30;
            releaseOverlapped(behind);
            table.awaitResources(task, mode, behind);
            restore();
        }
    }

    private void releaseOverlapped(int behind) {
        releasedCount = 0;
        for (int next = lanes.next[behind];
                releasedCount < MOST_DISPLACED && lanes.from[next] < timer.machineFree;
                next = lanes.next[next]) {
            if (table.holds(next)) {
                release(next);
            }
        }
        firstOusted = releasedCount;
    }

    private void release(int task) {
        table.hold(task, false);
        released[releasedCount++] = task;
    }

    private void restore() {
        for (int index = 0; index < releasedCount; index++) {
            table.hold(released[index], true);
        }
    }
}
