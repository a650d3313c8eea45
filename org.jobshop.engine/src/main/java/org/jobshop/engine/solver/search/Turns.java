package org.jobshop.engine.solver.search;

import java.util.Arrays;
import org.jobshop.engine.model.Shop;

/**
 * What counts as a move: a step has moved if it is on another machine, or falls outside the longest common subsequence
 * of its machine's old and new order. A supplier works all lots at once, so there is no order to fall out of.
 */
public final class Turns {
    private Turns() {}

    /**
     * Marks the moved steps. The arrays list the steps in their new order.
     *
     * @param ranks numbers that rise along the old order; negative for a step that was not on its machine. A trial may put two
     * shares of a step on one machine, and then one of them has moved.
     */
    public static boolean[] moved(Shop shop, int[] machines, int[] ranks) {
        boolean[] moved = new boolean[ranks.length];
        boolean[] queued = new boolean[ranks.length];
        int[] ends = new int[shop.machines().size() + 1];
        for (int step = 0; step < ranks.length; step++) {
            moved[step] = ranks[step] < 0;
            queued[step] = !moved[step]
                    && !shop.machines().get(machines[step]).traits().supplier();
            ends[machines[step] + 1] += queued[step] ? 1 : 0;
        }
        Arrays.parallelPrefix(ends, Integer::sum);
        int[] queues = new int[ranks.length];
        for (int step = 0; step < ranks.length; step++) {
            if (queued[step]) {
                queues[ends[machines[step]]++] = step;
            }
        }
        for (int machine = 0, from = 0; machine < ends.length - 1; from = ends[machine++]) {
            boolean[] inTurn = longestRise(Arrays.stream(queues, from, ends[machine])
                    .map(step -> ranks[step])
                    .toArray());
            for (int at = 0; at < inTurn.length; at++) {
                moved[queues[from + at]] = !inTurn[at];
            }
        }
        return moved;
    }

    /** Marks the positions of one longest rising subsequence. */
    private static boolean[] longestRise(int[] numbers) {
        int[] lastNumbers = new int[numbers.length];
        int[] lengths = new int[numbers.length];
        int longest = 0;
        for (int at = 0; at < numbers.length; at++) {
            int found = Arrays.binarySearch(lastNumbers, 0, longest, numbers[at]);
            lengths[at] = found < 0 ? -found : found + 1;
            lastNumbers[lengths[at] - 1] = numbers[at];
            longest = Math.max(longest, lengths[at]);
        }
        boolean[] marked = new boolean[numbers.length];
        for (int at = numbers.length - 1; at >= 0; at--) {
            marked[at] = lengths[at] == longest;
            longest -= marked[at] ? 1 : 0;
        }
        return marked;
    }
}
