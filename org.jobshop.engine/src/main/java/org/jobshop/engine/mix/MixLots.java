package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearSolution;
import org.jobshop.engine.mix.MixProblem.Spread;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.model.Schedule;

/**
 * The lots that carry out a solution of the linear model, each with one machine for each step and its setups in full.
 *
 * @param quantities one for each of the problem's choices
 */
record MixLots(MixProblem problem, List<BigDecimal> quantities) {
    private static final double NOISE = 1e-9;
    private static final double[] SHARES_TO_SUPPLY = {1, 0.97, 0.9, 0.8, 0.6, 0.4, 0.2};
    private static final MathContext NINE_DIGITS = new MathContext(9);

    static MixLots of(
            MixProblem problem,
            LinearModel model,
            LinearSolution answer,
            Function<LinearModel, LinearSolution> solver) {
        boolean linear = problem.spreads.isEmpty()
                && problem.limits.stream().allMatch(limit -> limit.once().signum() == 0);
        if (linear) {
            return new MixLots(problem, new LotSizes(problem).of(model, answer.values(), solver));
        }
        List<Draft> drafts = split(problem, answer.values());
        return resized(problem, drafts, solver).orElseGet(() -> rounded(problem, drafts, solver));
    }

    /** The lots for the values of the problem's choices, in the order of their parts. */
    static List<Draft> split(MixProblem problem, List<Double> values) {
        List<Draft> drafts = new ArrayList<>();
        problem.choicesOfPart.forEach(routes -> routes.forEach(choice -> split(problem, choice, values, drafts)));
        return drafts;
    }

    /** Lots to be scheduled or estimated, with no care for the demands and limits. */
    static MixLots roughly(MixProblem problem, List<Draft> lots) {
        return new MixLots(
                settled(problem, lots),
                lots.stream()
                        .map(lot -> new BigDecimal(lot.pieces(), NINE_DIGITS))
                        .toList());
    }

    /** Lots like these, or somewhat smaller, that have their materials and components. */
    static Optional<MixLots> supplied(MixProblem problem, List<Draft> lots) {
        if (problem.bill.needed.isEmpty()) {
            return Optional.of(roughly(problem, lots));
        }
        MixProblem settled = settled(problem, lots);
        return DoubleStream.of(SHARES_TO_SUPPLY)
                .mapToObj(share -> new MixLots(
                        settled,
                        new LotSizes(settled)
                                .round(lots.stream()
                                        .map(lot -> share * lot.pieces())
                                        .toList())))
                .filter(found -> problem.bill.covers(settled, found.quantities))
                .findFirst()
                .filter(found -> !found.drafts().isEmpty())
                .map(found -> new MixLots(settled(problem, found.drafts()), found.made()));
    }

    /** The quantities of its {@link #drafts}. */
    List<BigDecimal> made() {
        return quantities.stream().filter(pieces -> pieces.signum() > 0).toList();
    }

    /** Lines a route's pieces up, and starts a new lot wherever one of its steps goes on to its next machine. */
    private static void split(MixProblem problem, int choice, List<Double> values, List<Draft> drafts) {
        double pieces = values.get(choice);
        if (pieces <= 0) {
            return;
        }
        List<Spread> spreads = problem.spreads.stream()
                .filter(spread -> spread.choice() == choice)
                .toList();
        TreeSet<Double> ends = new TreeSet<>(List.of(pieces));
        for (Spread spread : spreads) {
            double end = 0;
            for (int share : spread.shares()) {
                end += values.get(share);
                ends.add(Math.min(end, pieces));
            }
        }
        Way way = problem.choices.get(choice).way();
        double from = 0;
        for (double end : ends) {
            if (end - from > NOISE * pieces) {
                drafts.add(new Draft(wayOfPiece(way, (from + end) / 2, spreads, values), end - from));
                from = end;
            }
        }
    }

    private static Way wayOfPiece(Way way, double piece, List<Spread> spreads, List<Double> values) {
        Way chosen = way;
        for (Spread spread : spreads) {
            int taken = 0;
            double end = values.get(spread.shares().get(0));
            while (end < piece && taken + 1 < spread.shares().size()) {
                end += values.get(spread.shares().get(++taken));
            }
            chosen = Ways.on(
                    chosen,
                    spread.step(),
                    way.steps().operations().get(spread.step()).alternatives().get(taken));
        }
        return chosen;
    }

    /** Solves again with the setups taken off the limits, and without the lots that come out empty or leave no room. */
    private static Optional<MixLots> resized(
            MixProblem problem, List<Draft> drafts, Function<LinearModel, LinearSolution> solver) {
        List<Draft> lots = new ArrayList<>(drafts);
        while (!lots.isEmpty()) {
            MixProblem settled = settled(problem, lots);
            LinearSolution answer = solver.apply(MixModel.of(settled));
            if (answer.found()) {
                List<Draft> made = IntStream.range(0, lots.size())
                        .mapToObj(lot ->
                                new Draft(lots.get(lot).way(), answer.values().get(lot)))
                        .filter(lot -> lot.pieces() > 0)
                        .toList();
                if (made.size() == lots.size()) {
                    return Optional.of(rounded(problem, made, solver));
                }
                lots.clear();
                lots.addAll(made);
            } else {
                Optional<Integer> spare = smallestInTheWay(settled, lots);
                if (spare.isEmpty() || answer.status() != LinearSolution.Status.INFEASIBLE) {
                    return Optional.empty();
                }
                lots.remove(spare.get().intValue());
            }
        }
        return Optional.of(rounded(problem, lots, solver));
    }

    /** Among the lots that set up on an overloaded limit, and that their part's demand may do without. */
    private static Optional<Integer> smallestInTheWay(MixProblem settled, List<Draft> lots) {
        List<BigDecimal> pieces =
                lots.stream().map(lot -> BigDecimal.valueOf(lot.pieces())).toList();
        return settled.limits.stream()
                .filter(limit -> limit.excess(pieces).signum() > 0)
                .flatMap(limit -> limit.users().keySet().stream()
                        .filter(lot -> limit.once(lot).signum() > 0))
                .filter(lot -> {
                    int part = lots.get(lot).way().part();
                    return settled.least(part).signum() == 0
                            || settled.choicesOfPart.get(part).size() > 1;
                })
                .min(Comparator.comparing(pieces::get));
    }

    private static MixProblem settled(MixProblem problem, List<Draft> lots) {
        return problem.settled(lots.stream().map(Draft::way).toList());
    }

    private static MixLots rounded(MixProblem problem, List<Draft> lots, Function<LinearModel, LinearSolution> solver) {
        MixProblem settled = settled(problem, lots);
        List<Double> values = lots.stream().map(Draft::pieces).toList();
        return new MixLots(
                settled, lots.isEmpty() ? List.of() : new LotSizes(settled).of(MixModel.of(settled), values, solver));
    }

    /** Those that have pieces, as its schedule numbers them. */
    List<Draft> drafts() {
        return IntStream.range(0, quantities.size())
                .filter(lot -> quantities.get(lot).signum() > 0)
                .mapToObj(lot -> new Draft(
                        problem.choices.get(lot).way(), quantities.get(lot).doubleValue()))
                .toList();
    }

    /** The same lots, against the hours that the orders leave in this schedule. */
    MixLots beside(Schedule schedule) {
        List<Way> ways = problem.choices.stream().map(MixProblem.Choice::way).toList();
        return new MixLots(problem.beside(schedule).settled(ways), quantities);
    }

    /** With no more materials and components than there are. */
    boolean meetsDemands() {
        return problem.bill.covers(problem, quantities)
                && IntStream.range(0, problem.choicesOfPart.size()).allMatch(part -> {
                    BigDecimal made = problem.forSale(part, quantities);
                    return made.compareTo(problem.least(part)) >= 0
                            && made.compareTo(problem.most(part).orElse(made)) <= 0;
                });
    }

    /** For lots that fit the horizon, and so can pass only a limit that keeps time back. */
    boolean keepsLimits() {
        return problem.request.loading().isEmpty()
                || problem.limits.stream()
                        .allMatch(limit -> limit.excess(quantities).signum() <= 0);
    }

    /** Whether all lots may shrink alike, and their steps and waits with them. */
    boolean shrinksInProportion() {
        return drafts().stream()
                .allMatch(lot ->
                        problem.least(lot.way().part()).signum() == 0 && Ways.isProportional(problem.shop, lot.way()));
    }

    /** What the lots earn or cost. */
    BigDecimal value() {
        return IntStream.range(0, quantities.size())
                .mapToObj(lot -> problem.choices.get(lot).worth().multiply(quantities.get(lot)))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .subtract(
                        problem.request.goal() == MixGoal.PROFIT
                                ? problem.bill.forgone(problem, quantities)
                                : BigDecimal.ZERO);
    }

    /** What the last decimal place of each quantity is worth; it is lost once in rounding and once for ticks. */
    BigDecimal roundingLoss() {
        LotSizes sizes = new LotSizes(problem);
        BigDecimal loss = BigDecimal.ZERO;
        for (int index = 0; index < quantities.size(); index++) {
            if (quantities.get(index).scale() > 0) {
                loss = loss.add(problem.choices.get(index).worth().abs().multiply(sizes.step(index)));
            }
        }
        return loss.add(loss);
    }

    /** One for every route of every part. */
    List<Mix.Quantity> byRoute() {
        List<Mix.Quantity> all = new ArrayList<>();
        for (int part = 0; part < problem.choicesOfPart.size(); part++) {
            BigDecimal[] pieces =
                    new BigDecimal[problem.shop.parts().get(part).routes().size()];
            Arrays.fill(pieces, BigDecimal.ZERO);
            for (int lot : problem.choicesOfPart.get(part)) {
                int route = problem.choices.get(lot).way().route();
                pieces[route] = pieces[route].add(quantities.get(lot));
            }
            for (int route = 0; route < pieces.length; route++) {
                all.add(new Mix.Quantity(part, route, Decimals.plain(pieces[route])));
            }
        }
        return all;
    }
}
