package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearSolution;

/**
 * Turns a solution of the linear model into decimal quantities that meet the demands exactly, and whose lots keep to
 * the time limits even though each operation is rounded up to a tick.
 */
final class LotSizes {
    private static final int PLACES = 6;
    private static final int MAX_RESOLVES = 8;

    private final MixProblem problem;

    LotSizes(MixProblem problem) {
        this.problem = problem;
    }

    /** Where the demands leave no tick to spare, the quantities still meet them, and a limit is passed by a trifle. */
    List<BigDecimal> of(LinearModel model, List<Double> values, Function<LinearModel, LinearSolution> solver) {
        List<BigDecimal> first = round(values);
        List<BigDecimal> quantities = first;
        List<Row> rows = new ArrayList<>(model.rows());
        for (int resolves = 0; tighten(rows, quantities); resolves++) {
            if (resolves == MAX_RESOLVES) {
                return first;
            }
            LinearSolution tighter = solver.apply(model.withRows(rows));
            if (!tighter.found()) {
                return first;
            }
            quantities = round(tighter.values());
        }
        return quantities;
    }

    /** The smallest change in a choice's quantity. */
    BigDecimal step(int choice) {
        return BigDecimal.ONE.movePointLeft(places(choice));
    }

    /** Six, and more for a piece that takes longer than the horizon. */
    private int places(int choice) {
        if (problem.request.whole()) {
            return 0;
        }
        BigDecimal horizons = problem.choices
                .get(choice)
                .ticks()
                .divide(BigDecimal.valueOf(Math.max(1, problem.horizon)), 0, RoundingMode.FLOOR);
        return PLACES + (horizons.signum() == 0 ? 0 : horizons.precision());
    }

    List<BigDecimal> round(List<Double> values) {
        List<BigDecimal> quantities = new ArrayList<>();
        for (double value : values.subList(0, problem.choices.size())) {
            quantities.add(Decimals.clean(value, places(quantities.size()), RoundingMode.FLOOR));
        }
        IntStream.range(0, problem.choicesOfPart.size())
                .filter(part -> !problem.bill.isComponent(part))
                .forEach(part -> meetDemand(part, quantities));
        supply(quantities);
        problem.limits.forEach(limit -> trim(limit, quantities));
        return quantities.stream().map(Decimals::plain).toList();
    }

    /** Gives each component the pieces that its assemblies need. */
    void supply(List<BigDecimal> quantities) {
        problem.bill.components.forEach(part -> meetDemand(part, quantities));
    }

    /** The largest lots take up the difference. A component that earns nothing is not made for sale. */
    private void meetDemand(int part, List<BigDecimal> quantities) {
        List<Integer> lots = problem.choicesOfPart.get(part);
        if (lots.isEmpty()) {
            return;
        }
        BigDecimal forSale = problem.forSale(part, quantities);
        boolean sells = !problem.bill.isComponent(part)
                || lots.stream()
                        .anyMatch(lot -> problem.choices.get(lot).worth().signum() > 0);
        BigDecimal wanted = sells ? forSale.max(problem.least(part)) : problem.least(part);
        BigDecimal missing = wanted.min(problem.most(part).orElse(wanted)).subtract(forSale);
        missing = problem.request.whole() ? missing.setScale(0, RoundingMode.CEILING) : missing;
        for (int lot : lots.stream()
                .sorted(Comparator.comparing(quantities::get, Comparator.reverseOrder()))
                .toList()) {
            BigDecimal change = missing.max(quantities.get(lot).negate());
            quantities.set(lot, Decimals.plain(quantities.get(lot).add(change)));
            missing = missing.subtract(change);
        }
    }

    /** Takes a limit's excess off lots that have more than their demand, the least tidy first. */
    private void trim(TimeLimit limit, List<BigDecimal> quantities) {
        List<Integer> users = limit.users().keySet().stream()
                .filter(choice -> quantities.get(choice).signum() > 0)
                .filter(choice -> limit.perPiece(choice).signum() > 0)
                .sorted(Comparator.comparingInt(
                        choice -> -quantities.get(choice).scale()))
                .toList();
        for (int choice : users) {
            BigDecimal excess = limit.excess(quantities);
            if (excess.signum() <= 0) {
                return;
            }
            int part = problem.choices.get(choice).part();
            BigDecimal spare = problem.forSale(part, quantities)
                    .subtract(problem.least(part))
                    .max(BigDecimal.ZERO);
            BigDecimal available = spare.min(quantities.get(choice));
            BigDecimal ticks = excess.setScale(0, RoundingMode.CEILING)
                    .add(BigDecimal.valueOf(limit.loadsOf(choice).size() - 1L));
            BigDecimal cut = ticks.divide(limit.perPiece(choice), places(choice), RoundingMode.CEILING);
            quantities.set(choice, quantities.get(choice).subtract(cut.min(available)));
        }
    }

    /** Lowers each limit that these quantities pass by what rounding can add to it, and says if there was one. */
    private boolean tighten(List<Row> rows, List<BigDecimal> quantities) {
        boolean passed = false;
        for (int index = 0; index < problem.limits.size(); index++) {
            TimeLimit limit = problem.limits.get(index);
            BigDecimal margin = limit.excess(quantities);
            if (margin.signum() > 0) {
                for (int choice : limit.users().keySet()) {
                    if (quantities.get(choice).signum() > 0 && !problem.request.whole()) {
                        margin = margin.add(limit.perPiece(choice).multiply(step(choice)))
                                .add(BigDecimal.valueOf(limit.loadsOf(choice).size()));
                    }
                }
                rows.set(index, rows.get(index).withLimit(rows.get(index).limit() - problem.inUnit(margin)));
                passed = true;
            }
        }
        for (int material : problem.bill.needed) {
            BigDecimal shortfall = problem.bill.shortfall(problem, material, quantities);
            if (shortfall.signum() > 0) {
                int row = MixModel.rowOf(problem, material, rows.size());
                rows.set(row, rows.get(row).withLimit(rows.get(row).limit() - shortfall.doubleValue()));
                passed = true;
            }
        }
        return passed;
    }
}
