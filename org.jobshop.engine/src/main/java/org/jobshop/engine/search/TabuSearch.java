package org.jobshop.engine.search;

import java.util.SplittableRandom;

/**
 * Moves operations within the blocks of a critical path: inner ones to a block's ends, and its ends inwards. Each move
 * is estimated from heads and tails, and for a while no move may put back a pair that another reversed.
 */
final class TabuSearch {
    private static final int TABU_BITS = 14;
    private static final int TENURE_SPREAD = 7;
    private static final int MOVE_WORK = 8;

    // Keeps the cost of a block in proportion to its length.
    private static final int FARTHEST_MOVE = 100;

    private final Sequences sequences;
    private final SplittableRandom random;
    private final CriticalPath path;
    private final int tenure;

    // Pairs are hashed. A collision merely forbids a move without need.
    private final long[] tabuUntil = new long[1 << TABU_BITS];

    private final Move best = new Move();
    private final Move fallback = new Move();
    private long iteration;
    private long aspiration;

    /** One of equally good moves, each as likely as any other. */
    private final class Move {
        int operation;
        int target;
        boolean forward;
        long estimate;
        int ties;

        void clear() {
            estimate = Long.MAX_VALUE;
            ties = 0;
        }

        void offer(int moved, int past, boolean later, long length) {
            ties = length < estimate ? 1 : ties + 1;
            if (ties == 1 || random.nextInt(ties) == 0) {
                operation = moved;
                target = past;
                forward = later;
                estimate = length;
            }
        }
    }

    TabuSearch(Sequences sequences, SplittableRandom random) {
        this.sequences = sequences;
        this.random = random;
        path = new CriticalPath(sequences, random);
        tenure = 2 + Math.min(10, sequences.graph.lotCount() / (2 * sequences.graph.machineCount()));
    }

    /** Lets every ban run out. */
    void forget() {
        iteration += tenure + TENURE_SPREAD;
    }

    /** Makes the best move that is not tabu or promises to beat {@code shortest}; false when the path offers none. */
    boolean step(long shortest) {
        aspiration = shortest;
        iteration++;
        best.clear();
        fallback.clear();
        path.find();
        int last = 0;
        for (int first = 0; first < path.length; first++) {
            if (!path.joined[first]) {
                considerBlock(first, last);
                last = first + 1;
            }
        }
        sequences.work += sequences.before.takeScannedArcs() + sequences.after.takeScannedArcs();
        Move move = best.ties > 0 ? best : fallback;
        if (move.ties == 0) {
            return false;
        }
        make(move);
        return true;
    }

    /** The indices are into the path, which runs backwards. Nothing is gained at the path's own two ends. */
    private void considerBlock(int first, int last) {
        int[] nodes = path.nodes;
        int farthest = Math.min(first - last, FARTHEST_MOVE);
        boolean atStart = first < path.length - 1;
        boolean atEnd = last > 0;
        for (int distance = 1; distance <= farthest; distance++) {
            if (atStart) {
                considerPair(nodes[first], nodes[first - distance], distance);
            }
            if (atEnd && !(atStart && distance == first - last)) {
                considerPair(nodes[last + distance], nodes[last], distance);
            }
        }
    }

    private void considerPair(int earlier, int later, int distance) {
        consider(earlier, later, sequences.before, sequences.after);
        if (distance > 1) {
            consider(later, earlier, sequences.after, sequences.before);
        }
    }

    private void consider(int operation, int target, Side back, Side front) {
        sequences.work += MOVE_WORK;
        if (!sequences.canMove(operation, target, back, front)) {
            return;
        }
        long estimate = estimate(operation, target, back, front);
        if (estimate > best.estimate) {
            return;
        }
        if (estimate < aspiration || !isTabu(operation, target, front)) {
            best.offer(operation, target, front.direction > 0, estimate);
        } else {
            fallback.offer(operation, target, front.direction > 0, 0);
        }
    }

    /** The longest path through the operations that change places, cut short once it loses to the best move. */
    private long estimate(int operation, int target, Side back, Side front) {
        long[] durations = sequences.durations;
        long time = back.reach[back.onMachine[operation]];
        long longest = 0;
        int node = operation;
        int passed = 0;
        do {
            node = front.onMachine[node];
            time = Math.max(time, back.byArcs(node)) + durations[node];
            longest = Math.max(longest, time + front.byArcs(node));
            passed++;
        } while (node != target && longest <= best.estimate);
        sequences.work += passed;
        time = Math.max(time, back.byArcs(operation)) + durations[operation];
        return Math.max(longest, time + Math.max(front.byArcs(operation), front.reach[front.onMachine[target]]));
    }

    private boolean isTabu(int operation, int target, Side front) {
        int node = operation;
        do {
            node = front.onMachine[node];
            if (tabuUntil[slot(node, operation, front)] >= iteration) {
                return true;
            }
        } while (node != target);
        return false;
    }

    private void make(Move move) {
        Side back = move.forward ? sequences.before : sequences.after;
        Side front = move.forward ? sequences.after : sequences.before;
        long until = iteration + tenure + random.nextInt(TENURE_SPREAD);
        int node = move.operation;
        do {
            node = front.onMachine[node];
            tabuUntil[slot(move.operation, node, front)] = until;
        } while (node != move.target);
        sequences.move(move.operation, move.target, back, front);
    }

    private static int slot(int behind, int ahead, Side front) {
        int earlier = front.direction > 0 ? behind : ahead;
        int later = behind + ahead - earlier;
        return (earlier * 0x9E3779B1 + later * 0x85EBCA6B) >>> (Integer.SIZE - TABU_BITS);
    }
}
