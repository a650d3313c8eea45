package org.jobshop.engine.mix.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jobshop.engine.mix.flow.Passage.Slice;
import org.jobshop.engine.model.Unit;

/**
 * Finds the lots that gain at given prices. A lot in a range of sizes flows as fast as the smallest, and its pieces bear
 * its setups as in the largest. The rows are the hours of each owner in each period, then each line's lots, and then each
 * line's demand.
 */
final class Pricing {
    static final double HOUR = (double) Unit.HOURS.ticks();

    /** The sizes of a line's lots fall into so many ranges, each of which ends at {@code RATIO} times its start. */
    private static final int RANGES = 16;

    private static final double RATIO = 1.3;
    /** The shares of a lot that each find their own way. */
    private static final int SLICES = 5;

    private final Periods periods;
    private final List<Line> lines;

    Pricing(Periods periods, List<Line> lines) {
        this.periods = periods;
        this.lines = lines;
    }

    int hoursRow(int owner, int period) {
        return owner * Periods.COUNT + period;
    }

    int lotsRow(int line) {
        return periods.open.length * Periods.COUNT + line;
    }

    int demandRow(int line) {
        return lotsRow(lines.size() + line);
    }

    /** The best of each range of sizes in which one gains, the best first. */
    List<Column> gaining(int index, double[] prices) {
        Line line = lines.get(index);
        List<Column> found = new ArrayList<>();
        double most = line.largest();
        double free = leastCost(line, prices) + prices[demandRow(index)];
        for (int range = 1; range <= RANGES && free + prices[lotsRow(index)] / most < line.profit(); range++) {
            double least = range < RANGES ? most / RATIO : 0;
            add(index, least, most, prices, found);
            most = least;
        }
        found.sort(Comparator.comparingDouble(column -> -column.gain(prices)));
        return found;
    }

    /** Of a piece that waits for no other, and bears the least of setups. */
    private double leastCost(Line line, double[] prices) {
        Passage way =
                Passage.cheapest(line.stages(), new Slice(0, 0, 0), costs(line, line.largest(), prices), periods.edges);
        return way == null ? Double.POSITIVE_INFINITY : way.cost();
    }

    private void add(int index, double least, double most, double[] prices, List<Column> found) {
        Line line = lines.get(index);
        double[][] costs = costs(line, most, prices);
        List<Passage> ways = new ArrayList<>();
        double gain = line.profit() - prices[demandRow(index)] - prices[lotsRow(index)] / most;
        for (int slice = 0; slice < SLICES; slice++) {
            Passage way = Passage.cheapest(
                    line.stages(),
                    new Slice((double) slice / SLICES, (slice + 1.0) / SLICES, least),
                    costs,
                    periods.edges);
            gain -= way == null ? Double.POSITIVE_INFINITY : way.cost() / SLICES;
            if (way == null || gain <= 0) {
                return;
            }
            ways.add(way);
        }
        Map<Integer, Double> takes = new TreeMap<>(Map.of(lotsRow(index), 1 / most, demandRow(index), 1.0));
        for (Passage last : ways) {
            int stage = line.stages().size();
            for (Passage way = last; way != null && stage > 0; way = way.before()) {
                for (Stage.Claim claim : line.stages().get(--stage).claims()) {
                    takes.merge(hoursRow(claim.owner(), way.period()), hours(claim, most) / SLICES, Double::sum);
                }
            }
        }
        found.add(new Column(line.profit(), takes));
    }

    private double[][] costs(Line line, double pieces, double[] prices) {
        double[][] costs = new double[line.stages().size()][Periods.COUNT];
        for (int stage = 0; stage < costs.length; stage++) {
            for (Stage.Claim claim : line.stages().get(stage).claims()) {
                double hours = hours(claim, pieces);
                for (int period = 0; period < Periods.COUNT; period++) {
                    costs[stage][period] += hours * prices[hoursRow(claim.owner(), period)];
                }
            }
        }
        return costs;
    }

    /** For each piece of a lot of so many. */
    private static double hours(Stage.Claim claim, double pieces) {
        return (claim.perPiece() + claim.once() / pieces) / HOUR;
    }
}
