package org.jobshop.engine.solver.local.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Leash;
import org.jobshop.engine.timing.Sequence;

/**
 * Counts the steps that have moved from an earlier plan, with a trail for undoing. Those that it takes as unmoved are
 * always in their old order, so between two loads it may count too many, but never too few.
 */
final class Drift {
    /** A repair gains more from many short trials, and gives up one that reaches more tasks. */
    static final int MOST_REACH = 700;

    final Leash leash;
    int count;

    private final Anchors anchors;
    private final Lanes lanes;
    private final int[] newTasks;
    private boolean[] moved = {};
    private int[] flipped = new int[16];
    private int flippedCount;
    private int[] touched = new int[16];
    private int touchedCount;
    private int priced;

    Drift(Leash leash, Lanes lanes) {
        this.leash = leash;
        this.lanes = lanes;
        anchors = leash.anchors();
        newTasks = IntStream.of(anchors.model.open).filter(anchors::isNew).toArray();
    }

    void load(Sequence sequence) {
        moved = anchors.moved(sequence);
        count = (int) IntStream.of(anchors.model.open).filter(this::hasMoved).count();
        keep();
    }

    boolean hasMoved(int task) {
        return moved[task];
    }

    /** A new task where only those may move, and otherwise the one that was drawn. */
    int pick(int drawn, Dice dice) {
        int task = leash.reach() == Leash.Reach.NEW_STEPS ? newTasks[dice.below(newTasks.length)] : drawn;
        return lanes.lane[task] == Lanes.OFF ? drawn : task;
    }

    /** Whether the leash lets a task go behind a node, or with OFF be taken out. */
    boolean lets(int task, int behind) {
        int next = behind == Lanes.OFF ? Lanes.OFF : lanes.next[behind];
        return leash.lets(task) && (next == Lanes.OFF || lanes.isHead(next) || leash.letsAheadOf(next));
    }

    /** Call before a task leaves its place. */
    void lift(int task) {
        if (isAtHome(task)) {
            flip(task);
        }
        if (touchedCount + 3 > touched.length) {
            touched = Arrays.copyOf(touched, 2 * touched.length);
        }
        touched[touchedCount++] = task;
        if (lanes.lane[task] != Lanes.OFF) {
            touched[touchedCount++] = lanes.previous[task];
            touched[touchedCount++] = lanes.next[task];
        }
    }

    /** Finds which of the lifted tasks and their neighbours are in turn, and returns how many more have moved than at the last call. */
    int settle() {
        for (; touchedCount > 0; touchedCount--) {
            int task = touched[touchedCount - 1];
            if (!lanes.isHead(task)
                    && moved[task]
                    && lanes.lane[task] != Lanes.OFF
                    && isInTurn(task, lanes.previous[task], lanes.next[task])) {
                flip(task);
            }
        }
        int more = count - priced;
        priced = count;
        return more;
    }

    /** Whether the earlier plan has the task, and it has not moved. */
    boolean isAtHome(int task) {
        return !moved[task] && !anchors.isNew(task);
    }

    /** Whether a task that is on no machine would count as moved behind a node. */
    boolean wouldMove(int task, int behind) {
        return !anchors.isNew(task) && !isInTurn(task, behind, lanes.next[behind]);
    }

    private boolean isInTurn(int task, int previous, int next) {
        if (lanes.lane[previous] != anchors.homes[task]) {
            return false;
        }
        if (anchors.model.shop.machines().get(anchors.homes[task]).traits().supplier()) {
            return true;
        }
        int before = atHome(lanes.previous, previous);
        int after = atHome(lanes.next, next);
        return (lanes.isHead(before) || anchors.ranks[before] < anchors.ranks[task])
                && (lanes.isHead(after) || anchors.ranks[after] > anchors.ranks[task]);
    }

    private int atHome(int[] along, int from) {
        int node = from;
        while (!lanes.isHead(node) && !isAtHome(node)) {
            node = along[node];
        }
        return node;
    }

    private void flip(int task) {
        if (flippedCount == flipped.length) {
            flipped = Arrays.copyOf(flipped, 2 * flippedCount);
        }
        flipped[flippedCount++] = task;
        toggle(task);
    }

    private void toggle(int task) {
        moved[task] = !moved[task];
        count += moved[task] ? 1 : -1;
    }

    void keep() {
        flippedCount = 0;
        touchedCount = 0;
        priced = count;
    }

    void undo() {
        for (int index = 0; index < flippedCount; index++) {
            toggle(flipped[index]);
        }
        keep();
    }
}
