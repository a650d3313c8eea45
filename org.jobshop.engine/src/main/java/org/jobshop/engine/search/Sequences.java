package org.jobshop.engine.search;

import java.util.Arrays;
import org.jobshop.engine.schedule.NodeHeap;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.Timetable;

/** A route for each lot and an order on each machine, with the longest paths kept up to date as operations move. */
final class Sequences {
    private static final int LOAD_WORK_PER_NODE = 25;

    final OperationGraph graph;

    /** Stands for no node. Its reach is 0. */
    final int none;

    final long[] durations;
    final Side before;
    final Side after;

    /** The last operation on each machine. */
    final int[] lasts;

    /** Steps taken so far, each about as costly as timing one node. */
    long work;

    private final int[] routes;
    private final int[] order;
    private final int[] places;
    private final int[] scratch;
    private final boolean[] marked;
    private final NodeHeap ready = new NodeHeap();
    private int size;
    private long makespan;

    Sequences(OperationGraph graph) {
        this.graph = graph;
        none = graph.nodes();
        durations = new long[none];
        Arrays.setAll(durations, graph::duration);
        before = new Side(graph.predecessors(), none, -1);
        after = new Side(graph.successors(), none, 1);
        lasts = new int[graph.machineCount()];
        routes = new int[graph.lotCount()];
        order = new int[none];
        places = new int[none];
        scratch = new int[none];
        marked = new boolean[none + 1];
    }

    long makespan() {
        return makespan;
    }

    long start(int node) {
        return before.reach[node] - durations[node];
    }

    void saveTo(Plan plan) {
        plan.set(routes, before.reach, makespan);
    }

    /**
     * Takes the plan's routes, and orders the machines by its start times as far as the technological order allows. So
     * the times need not be feasible; when they are, the result is no longer than the plan.
     */
    void load(Plan plan) {
        System.arraycopy(plan.routes, 0, routes, 0, routes.length);
        for (Side side : new Side[] {before, after}) {
            Arrays.fill(side.onMachine, none);
            Arrays.fill(side.reach, 0);
        }
        Arrays.fill(lasts, none);
        int[] waiting = scratch;
        for (int node = 0; node < none; node++) {
            waiting[node] = isTaken(node) ? 0 : -1;
            for (int arc = before.arcs.begin(node); waiting[node] >= 0 && arc < before.arcs.end(node); arc++) {
                waiting[node] += isTaken(before.arcs.at(arc)) ? 1 : 0;
            }
            if (waiting[node] == 0) {
                ready.add(rank(plan, node), node);
            }
        }
        size = 0;
        while (!ready.isEmpty()) {
            int node = ready.poll();
            append(node);
            for (int arc = after.arcs.begin(node); arc < after.arcs.end(node); arc++) {
                int next = after.arcs.at(arc);
                if (--waiting[next] == 0) {
                    ready.add(rank(plan, next), next);
                }
            }
        }
        work += (long) LOAD_WORK_PER_NODE * none;
        retime(0, size - 1);
    }

    private boolean isTaken(int node) {
        return graph.isGate(node) || node - graph.step(node) == routes[graph.lot(node)];
    }

    private long rank(Plan plan, int node) {
        return graph.isGate(node) ? Long.MIN_VALUE : Timetable.rank(plan.start(node), durations[node]);
    }

    private void append(int node) {
        put(node, size++);
        if (!graph.isGate(node)) {
            int machine = graph.machine(node);
            link(lasts[machine], node, before, after);
            lasts[machine] = node;
        }
    }

    /** Whether it is certain that moving an operation towards {@code front}, just past the target, closes no cycle. */
    boolean canMove(int operation, int target, Side back, Side front) {
        for (int arc = front.arcs.begin(operation); arc < front.arcs.end(operation); arc++) {
            int next = front.arcs.at(arc);
            boolean mayLeadToTarget = front.reach[next] >= front.reach[target] + durations[next]
                    && back.reach[target] >= back.reach[next] + durations[target]
                    && (places[target] - places[next]) * front.direction > 0;
            if (next == target || mayLeadToTarget) {
                return false;
            }
        }
        return true;
    }

    /** Makes a move that {@link #canMove} allows. */
    void move(int operation, int target, Side back, Side front) {
        link(back.onMachine[operation], front.onMachine[operation], back, front);
        link(operation, front.onMachine[target], back, front);
        link(target, operation, back, front);
        int machine = graph.machine(operation);
        while (after.onMachine[lasts[machine]] != none) {
            lasts[machine] = after.onMachine[lasts[machine]];
        }
        int from = places[operation];
        int to = places[target];
        reorder(from, to, back, front.direction);
        retime(Math.min(from, to), Math.max(from, to));
    }

    private void link(int behind, int ahead, Side back, Side front) {
        front.onMachine[behind] = ahead;
        back.onMachine[ahead] = behind;
    }

    /** Mends the order between the two places: the moved operation and all that depends on it go past the rest. */
    private void reorder(int from, int to, Side back, int direction) {
        int carried = 0;
        int free = from;
        for (int place = from; place != to + direction; place += direction) {
            int node = order[place];
            if (place == from || back.touches(node, marked)) {
                marked[node] = true;
                scratch[carried++] = node;
            } else {
                put(node, free);
                free += direction;
            }
        }
        for (int index = 0; index < carried; index++) {
            marked[scratch[index]] = false;
            put(scratch[index], free);
            free += direction;
        }
        work += Math.abs(to - from);
    }

    private void put(int node, int place) {
        order[place] = node;
        places[node] = place;
    }

    private void retime(int first, int last) {
        retime(before, first, size);
        retime(after, last, -1);
        makespan = 0;
        for (int operation : lasts) {
            makespan = Math.max(makespan, before.reach[operation]);
        }
        work += size - first + last + lasts.length;
    }

    private void retime(Side side, int from, int end) {
        long[] reach = side.reach;
        int[] onMachine = side.onMachine;
        int step = -side.direction;
        for (int place = from; place != end; place += step) {
            int node = order[place];
            long byArcs = side.byArcs(node);
            long lead = reach[onMachine[node]] - byArcs;
            // The larger of the two without a branch, which the processor could not predict here.
            reach[node] = byArcs + (lead & ~(lead >> (Long.SIZE - 1))) + durations[node];
        }
    }
}
