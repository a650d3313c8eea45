package org.jobshop.engine.mix.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Relation;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Sense;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.lp.LinearSolution;

/**
 * Bounds a mix's profit by prices for each period's hours. Any prices give a bound: what the hours that the orders leave
 * are worth, plus what the best pieces gain beyond their price. Column generation looks for the lowest.
 */
public final class FlowBound {
    private static final int ROUNDS = 30;
    /** New lots are sought at prices that lie this near to the best so far, as the LP's own jump about. */
    private static final double STEADINESS = 0.7;
    /** For each line, at one set of prices. */
    private static final int NEW_COLUMNS = 3;
    /** A column goes when it loses this share of its profit. */
    private static final double HOPELESS = 0.1;
    /** It ends once the bound could fall by no more than this share. */
    private static final double CLOSE = 0.003;

    private final Periods periods;
    private final List<Line> lines;
    private final Pricing pricing;
    private final double[] limits;
    private final double[] mostPieces;
    private final Set<Column> columns = new LinkedHashSet<>();

    private double[] best;
    private double bound = Double.POSITIVE_INFINITY;

    public FlowBound(Periods periods, List<Line> lines) {
        this.periods = periods;
        this.lines = lines;
        pricing = new Pricing(periods, lines);
        limits = new double[pricing.demandRow(lines.size())];
        for (int owner = 0; owner < periods.open.length; owner++) {
            for (int period = 0; period < Periods.COUNT; period++) {
                limits[pricing.hoursRow(owner, period)] = periods.left(owner, period) / Pricing.HOUR;
            }
        }
        mostPieces = lines.stream().mapToDouble(this::mostPieces).toArray();
        for (int line = 0; line < lines.size(); line++) {
            limits[pricing.lotsRow(line)] = lines.get(line).lots();
            limits[pricing.demandRow(line)] = mostPieces[line];
        }

        best = new double[limits.length];
    }

    private double mostPieces(Line line) {
        return line.stages().stream()
                .flatMap(stage -> stage.claims().stream())
                .filter(claim -> claim.perPiece() > 0)
                .mapToDouble(claim -> Math.max(
                                0,
                                Arrays.stream(periods.open[claim.owner()]).sum()
                                        - periods.due[claim.owner()][Periods.COUNT - 1])
                        / claim.perPiece())
                .reduce(Math.min(line.demand(), line.lots() * line.largest()), Math::min);
    }

    /** No mix earns more. It starts from these prices for a tick of each owner. */
    public double solve(double[] first, Function<LinearModel, LinearSolution> solver, BooleanSupplier stop) {
        double[] prices = new double[limits.length];
        for (int row = 0; row < first.length * Periods.COUNT; row++) {
            prices[row] = first[row / Periods.COUNT] * Pricing.HOUR;
        }
        tryPrices(prices);
        // At the LP's own prices no lot gains, so lower ones bring the first columns.
        tryPrices(Arrays.stream(prices).map(price -> STEADINESS * price).toArray());
        for (int round = 0; round < ROUNDS && !stop.getAsBoolean(); round++) {
            LinearSolution answer = solver.apply(model());
            if (answer.duals().isEmpty() || answer.objective() >= (1 - CLOSE) * bound) {
                break;
            }
            double[] duals = answer.duals().stream().mapToDouble(Math::abs).toArray();
            columns.removeIf(column -> column.gain(duals) < -HOPELESS * column.profit()
                    && column.gain(best) < -HOPELESS * column.profit());
            double[] from = best;
            for (double steadiness : new double[] {STEADINESS, STEADINESS / 2}) {
                tryPrices(IntStream.range(0, duals.length)
                        .mapToDouble(row -> steadiness * from[row] + (1 - steadiness) * duals[row])
                        .toArray());
            }
        }
        return bound;
    }

    private void tryPrices(double[] prices) {
        double worth = IntStream.range(0, limits.length)
                .mapToDouble(row -> prices[row] * limits[row])
                .sum();
        for (int owner = 0; owner < periods.open.length; owner++) {
            for (int period = 0; period + 1 < Periods.COUNT; period++) {
                int row = pricing.hoursRow(owner, period);
                worth += Math.max(0, prices[row + 1] - prices[row]) * periods.ahead(owner, period) / Pricing.HOUR;
            }
        }
        for (int line = 0; line < lines.size(); line++) {
            List<Column> gaining = pricing.gaining(line, prices);
            worth += gaining.isEmpty() ? 0 : mostPieces[line] * gaining.get(0).gain(prices);
            gaining.stream().limit(NEW_COLUMNS).forEach(columns::add);
        }
        if (worth < bound) {
            bound = worth;
            best = prices;
        }
    }

    /** Its variables are the columns, and then the orders' work that is done ahead by the end of each period. */
    private LinearModel model() {
        List<Variable> variables = new ArrayList<>();
        List<List<Term>> terms = new ArrayList<>();
        Arrays.stream(limits).forEach(limit -> terms.add(new ArrayList<>()));
        for (Column column : columns) {
            column.takes().forEach((row, amount) -> terms.get(row).add(new Term(variables.size(), amount)));
            variables.add(Variable.nonNegative("", false, column.profit()));
        }
        for (int owner = 0; owner < periods.open.length; owner++) {
            for (int period = 0; period + 1 < Periods.COUNT; period++) {
                terms.get(pricing.hoursRow(owner, period)).add(new Term(variables.size(), 1));
                terms.get(pricing.hoursRow(owner, period + 1)).add(new Term(variables.size(), -1));
                variables.add(new Variable("", 0, periods.ahead(owner, period) / Pricing.HOUR, false, 0));
            }
        }
        return new LinearModel(
                "",
                Sense.MAXIMIZE,
                "",
                variables,
                IntStream.range(0, limits.length)
                        .mapToObj(row -> new Row("", terms.get(row), Relation.AT_MOST, limits[row]))
                        .toList());
    }
}
