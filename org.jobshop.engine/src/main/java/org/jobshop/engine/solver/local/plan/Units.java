package org.jobshop.engine.solver.local.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** Gives each use of a resource a place on one of the resource's units. The lanes of the units follow the machines'. */
final class Units {
    // So many places are tried on a unit, from the instant at which the task is ready.
    private static final int MOST_TRIED = 3;

    /** The task of each node that is no head. A task's holds follow all the tasks' own nodes. */
    final int[] owners;

    final Lanes lanes;

    private final TaskModel model;
    private final int[] firstHolds;
    private final int[] resources;
    /** The place of each hold among its task's uses. */
    private final int[] uses;

    private final boolean[] setupOnly;
    private final boolean[] pinned;
    private final int[] firstLanes;

    Units(TaskModel model) {
        this.model = model;
        int tasks = model.tasks.length;
        int[] users = new int[model.resourceHours.length];
        Arrays.stream(model.tasks).forEach(task -> IntStream.of(task.resources).forEach(resource -> users[resource]++));
        firstLanes = new int[users.length + 1];
        firstLanes[0] = model.machineHours.length;
        for (int resource = 0; resource < users.length; resource++) {
            int count = model.shop.resources().get(resource).count();
            // With a unit for every user, nobody ever waits.
            firstLanes[resource + 1] = firstLanes[resource] + (count < users[resource] ? count : 0);
        }
        int[] holders = IntStream.range(0, tasks + IntStream.of(users).sum()).toArray();
        resources = new int[holders.length];
        uses = new int[holders.length];
        setupOnly = new boolean[holders.length];
        firstHolds = new int[tasks + 1];
        int node = tasks;
        for (Task task : model.tasks) {
            firstHolds[task.id] = node;
            for (int use = 0; use < task.resources.length; use++) {
                if (firstLanes[task.resources[use]] < firstLanes[task.resources[use] + 1]) {
                    holders[node] = task.id;
                    resources[node] = task.resources[use];
                    uses[node] = use;
                    setupOnly[node++] = task.setupOnly[use];
                }
            }
        }
        firstHolds[tasks] = node;
        owners = Arrays.copyOf(holders, node);
        lanes = new Lanes(node, firstLanes[users.length]);
        pinned = new boolean[lanes.next.length];
        IntStream.range(0, node).forEach(each -> pinned[each] = model.tasks[owners[each]].pinned);
    }

    int firstHold(int task) {
        return firstHolds[task];
    }

    int endOfHolds(int task) {
        return firstHolds[task + 1];
    }

    boolean isForSetup(int hold) {
        return setupOnly[hold];
    }

    boolean isPinned(int node) {
        return pinned[node];
    }

    long letsGo(int hold, long setupEnd, long end) {
        return model.tasks[owners[hold]].letsGo(uses[hold], setupEnd, end);
    }

    /** Whether a task in this mode holds the unit for any time at all. */
    boolean isNeeded(int hold, Mode mode, long changeover) {
        return mode.station().demand(uses[hold]) > 0
                && (setupOnly[hold] ? mode.setup() + changeover > 0 : !mode.instant() || mode.flow() != null);
    }

    /** Each unit is taken until one of the latest ends of the work that has begun. */
    void readFacts(PartialSchedule facts) {
        for (int hold = model.tasks.length; hold < owners.length; hold++) {
            Task task = model.tasks[owners[hold]];
            if (facts.isPlaced(task.id) && model.options[task.id][0].station().demand(uses[hold]) > 0) {
                int idlest = lanes.head(firstLanes[resources[hold]]);
                for (int head = idlest; head < lanes.head(firstLanes[resources[hold] + 1]); head++) {
                    idlest = lanes.until[head] < lanes.until[idlest] ? head : idlest;
                }
                long until = letsGo(hold, facts.placed.setupEnds[task.id], facts.placed.end(task));
                lanes.until[idlest] = Math.max(lanes.until[idlest], until > facts.placed.starts[task.id] ? until : 0);
            }
        }
    }

    /** Of the nodes before a task's on its machine and its units, the one that lets go last. */
    int lastWaitedFor(int task) {
        int last = lanes.previous[task];
        for (int hold = firstHold(task); hold < endOfHolds(task); hold++) {
            if (lanes.lane[hold] != Lanes.OFF && lanes.until[lanes.previous[hold]] > lanes.until[last]) {
                last = lanes.previous[hold];
            }
        }
        return last;
    }

    /** On any of the units of a task that is ready at this instant. A setter counts only if the task waits for one. */
    int heldBefore(int task, long ready, int turns, Dice dice) {
        int holds = endOfHolds(task) - firstHold(task);
        int node = holds == 0 ? Lanes.OFF : firstHold(task) + dice.below(holds);
        if (node == Lanes.OFF
                || lanes.lane[node] == Lanes.OFF
                || (setupOnly[node] && lanes.until[lanes.previous[node]] < ready)) {
            return Task.NONE;
        }
        for (int left = turns; left > 0 && !lanes.isHead(node); left--) {
            node = lanes.previous[node];
        }
        return lanes.isHead(node) ? Task.NONE : owners[node];
    }

    /** The last node of the unit that was let go most lately by this instant, or else of the one that is free first. */
    int lastFor(int hold, long start) {
        int best = lanes.previous[lanes.head(firstLanes[resources[hold]])];
        for (int unit = firstLanes[resources[hold]] + 1; unit < firstLanes[resources[hold] + 1]; unit++) {
            int last = lanes.previous[lanes.head(unit)];
            boolean later = lanes.until[last] > lanes.until[best];
            best = (lanes.until[best] > start ? !later : later && lanes.until[last] <= start) ? last : best;
        }
        return best;
    }

    /**
     * The node behind which a hold from one instant to another is best put, which is its present one unless another is
     * better. It takes any gap that delays nobody. Otherwise it goes ahead of the holds that start at its turn or later,
     * unless they are pinned.
     */
    int placeFor(int hold, long from, long to, long turn, Frontier frontier) {
        int best = Lanes.OFF;
        long least = Long.MAX_VALUE;
        if (lanes.lane[hold] != Lanes.OFF) {
            int next = lanes.next[hold];
            long start = Math.max(from, lanes.until[lanes.previous[hold]]);
            long overlap = Math.max(0, start + to - from - lanes.from[next]);
            if (overlap == 0 || yields(next, hold, from, frontier)) {
                best = lanes.previous[hold];
                least = start + overlap;
            }
        }
        int end = firstLanes[resources[hold] + 1];
        for (int unit = firstLanes[resources[hold]]; unit < end && least > from; unit++) {
            int node = lastSettled(unit, hold, from, frontier);
            for (int tried = 0;
                    Math.max(from, lanes.until[node]) < least && (tried < MOST_TRIED || best == Lanes.OFF);
                    tried++) {
                int next = lanes.next[node] == hold ? lanes.next[hold] : lanes.next[node];
                long start = Math.max(from, lanes.until[node]);
                long overlap = Math.max(0, start + to - from - lanes.from[next]);
                if (overlap == 0 || yields(next, hold, turn, frontier)) {
                    best = start + overlap < least ? node : best;
                    least = Math.min(least, start + overlap);
                    break;
                }
                node = next;
            }
        }
        return best;
    }

    private boolean yields(int node, int hold, long turn, Frontier frontier) {
        return lanes.isHead(node)
                || ((!pinned[node] || pinned[hold])
                        && (lanes.from[node] >= turn + (frontier.wasTimed(owners[node]) ? 1 : 0)
                                || frontier.isStale(owners[node])));
    }

    /** The last other hold on a unit that starts before an instant, and is not about to be delayed. */
    private int lastSettled(int unit, int hold, long tick, Frontier frontier) {
        int node = lanes.lastBefore(unit, tick);
        while (node == hold || (!lanes.isHead(node) && frontier.isStale(owners[node]))) {
            node = lanes.previous[node];
        }
        return node;
    }
}
