package org.jobshop.engine.search;

import java.util.SplittableRandom;

/** One longest path, picked at random among equals, as blocks of operations that follow each other on a machine. */
final class CriticalPath {
    /** The path's nodes, last first. */
    final int[] nodes;

    /** Whether the node at each index waits for the next one in {@link #nodes} because of its machine. */
    final boolean[] joined;

    int length;

    private final Sequences sequences;
    private final SplittableRandom random;

    CriticalPath(Sequences sequences, SplittableRandom random) {
        this.sequences = sequences;
        this.random = random;
        nodes = new int[sequences.none];
        joined = new boolean[sequences.none];
    }

    /** The makespan must be above 0. */
    void find() {
        Side before = sequences.before;
        int node = sequences.none;
        int ties = 0;
        for (int last : sequences.lasts) {
            if (before.reach[last] == sequences.makespan() && wins(++ties)) {
                node = last;
            }
        }
        length = 0;
        for (long start = sequences.start(node); start > 0; start = sequences.start(node)) {
            int next = before.onMachine[node];
            joined[length] = true;
            ties = before.reach[next] == start ? 1 : 0;
            for (int arc = before.arcs.begin(node); arc < before.arcs.end(node); arc++) {
                if (before.reach[before.arcs.at(arc)] == start && wins(++ties)) {
                    next = before.arcs.at(arc);
                    joined[length] = false;
                }
            }
            nodes[length++] = node;
            node = next;
        }
        joined[length] = false;
        nodes[length++] = node;
        sequences.work += 3L * length + sequences.lasts.length;
    }

    private boolean wins(int ties) {
        return ties == 1 || random.nextInt(ties) == 0;
    }
}
