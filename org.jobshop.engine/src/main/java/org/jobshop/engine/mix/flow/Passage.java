package org.jobshop.engine.mix.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece's way through the periods, up to some stage.
 *
 * @param ready when its lot can go on to the next stage
 * @param period in which the piece has its share of this one
 */
record Passage(
        long ready, double cost, int period, @Nullable Passage before) {
    /** The pieces from one share of a lot to another, where the lot has at least so many. */
    record Slice(double from, double to, double pieces) {}

    /**
     * Null if the lot cannot end by the horizon. A piece waits for those behind it to finish a stage, and for those
     * ahead of it to begin the next.
     *
     * @param prices for one piece, by stage and period
     */
    static @Nullable Passage cheapest(List<Stage> stages, Slice slice, double[][] prices, long[] edges) {
        List<Passage> ways = List.of(new Passage(edges[0], 0, 0, null));
        for (int index = 0; index < stages.size() && !ways.isEmpty(); index++) {
            Stage stage = stages.get(index);
            Passage last = ways.get(ways.size() - 1);
            ways = through(
                    stage,
                    stage.follows() ? ways : List.of(new Passage(edges[0], last.cost, last.period, last.before)),
                    slice,
                    prices[index],
                    edges);
        }
        return ways.isEmpty() ? null : ways.get(ways.size() - 1);
    }

    /** In both lists, each way is later and cheaper than the one before. */
    private static List<Passage> through(Stage stage, List<Passage> ways, Slice slice, double[] prices, long[] edges) {
        List<Passage> next = new ArrayList<>();
        int reached = 0;
        long turn = stage.after(ways.get(0).ready, slice.from, slice.pieces);
        for (int period = 0; period < prices.length; period++) {
            if (reached > 0) {
                extend(next, ways.get(reached - 1), edges[period], period, prices, stage, slice, edges);
            }
            while (reached < ways.size() && turn <= edges[period + 1]) {
                extend(next, ways.get(reached++), turn, period, prices, stage, slice, edges);
                turn = reached < ways.size() ? stage.after(ways.get(reached).ready, slice.from, slice.pieces) : turn;
            }
        }
        return next;
    }

    private static void extend(
            List<Passage> next,
            Passage way,
            long at,
            int period,
            double[] prices,
            Stage stage,
            Slice slice,
            long[] edges) {
        double cost = way.cost + prices[period];
        if (next.isEmpty() || cost < next.get(next.size() - 1).cost) {
            long ready = stage.after(at, 1 - slice.to, slice.pieces) + stage.waitAfter();
            if (ready <= edges[prices.length]) {
                next.add(new Passage(ready, cost, period, way));
            }
        }
    }
}
