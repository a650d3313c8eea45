package org.jobshop.engine.search;

import org.jobshop.engine.schedule.Adjacency;

/**
 * What lies before, or what lies after, each node. The two sides mirror each other, so one piece of code moves an
 * operation either way.
 */
final class Side {
    private static final int SEVERAL = -1;

    /** The neighbours in the technological order. */
    final Adjacency arcs;

    /** The neighbour on the machine, or the index past the last node for none. */
    final int[] onMachine;

    /** The longest path from the schedule's edge on this side up to and including the node; 0 off the routes taken. */
    final long[] reach;

    /** The step towards this side in the topological order. */
    final int direction;

    // Most nodes have at most one arc, and this spares them the list.
    private final int[] only;

    private long scannedArcs;

    Side(Adjacency arcs, int nodes, int direction) {
        this.arcs = arcs;
        this.direction = direction;
        onMachine = new int[nodes + 1];
        reach = new long[nodes + 1];
        only = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            only[node] = switch (arcs.count(node)) {
                case 0 -> nodes;
                case 1 -> arcs.at(arcs.begin(node));
                default -> SEVERAL;
            };
        }
    }

    /** The greatest reach among the node's technological neighbours. */
    long byArcs(int node) {
        int neighbour = only[node];
        return neighbour == SEVERAL ? bySeveralArcs(node) : reach[neighbour];
    }

    /** The arcs that were looked at since the last call. In a dense graph they are most of the work. */
    long takeScannedArcs() {
        long scanned = scannedArcs;
        scannedArcs = 0;
        return scanned;
    }

    private long bySeveralArcs(int node) {
        scannedArcs += arcs.count(node);
        long longest = 0;
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            longest = Math.max(longest, reach[arcs.at(arc)]);
        }
        return longest;
    }

    boolean touches(int node, boolean[] marked) {
        if (only[node] != SEVERAL) {
            return marked[onMachine[node]] || marked[only[node]];
        }
        scannedArcs += arcs.count(node);
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            if (marked[arcs.at(arc)]) {
                return true;
            }
        }
        return marked[onMachine[node]];
    }
}
