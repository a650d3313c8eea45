package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearSolution;
import org.jobshop.engine.mix.MixProblem.Way;

/** Finds the quantities with which one order of steps ends within the horizon, by the shop's real rules. */
final class Sizing {
    private static final int MOST_TRIES = 7;
    private static final int MOST_TRIES_IN_SHRINKING = 16;
    private static final double NOISE = 1e-9;
    /** A share with no answer may be a solver's trouble with a trifle, or a step that fits no shift: each try backs off further. */
    private static final double FIRST_BACK_OFF = 1e-6;

    private static final double BACK_OFF = 40;
    /** A schedule that comes this close to the horizon has used it. */
    private static final double CLOSE = 1e-4;

    private final MixProblem problem;
    private final BooleanSupplier stop;

    /** An order whose every lot has pieces in the answer of its model. */
    record Solved(Sequence sequence, OrderModel model, LinearSolution answer) {
        /** What the order promises, in fractions. */
        double gain() {
            return model.settled.sign() * answer.objective();
        }

        List<Draft> drafts() {
            return IntStream.range(0, sequence.ways().size())
                    .mapToObj(lot ->
                            new Draft(sequence.ways().get(lot), answer.values().get(lot)))
                    .toList();
        }
    }

    Sizing(MixProblem problem, BooleanSupplier stop) {
        this.problem = problem;
        this.stop = stop;
    }

    /** An empty lot would still cost its setups, and tie machines together; so those go, and it is solved again. */
    Optional<Solved> solve(Sequence order) {
        Sequence sequence = order;
        while (!sequence.ways().isEmpty()) {
            OrderModel model = new OrderModel(problem, sequence);
            LinearSolution answer = Solvers.quick(model.within((double) problem.horizon));
            if (!answer.found()) {
                break;
            }
            Sequence made = sequence.only(lot -> answer.values().get(lot) > NOISE);
            if (made.ways().size() == sequence.ways().size()) {
                return Optional.of(new Solved(sequence, model, answer));
            }
            sequence = made;
        }
        return Optional.empty();
    }

    /** Where the model is only near the truth, it is given a shorter or a longer horizon until the real one is met. */
    Optional<Fitted> fit(Solved solved) {
        int lots = solved.sequence.ways().size();
        return approach(
                MOST_TRIES,
                problem.request.whole() ? 1 : Double.POSITIVE_INFINITY,
                share -> Optional.of(
                                share == 1
                                        ? solved.answer
                                        : Solvers.quick(solved.model.within(share * (double) problem.horizon)))
                        .filter(LinearSolution::found)
                        .flatMap(
                                answer -> timed(solved.sequence, answer.values().subList(0, lots))));
    }

    /** Shrinks all lots alike, but no part under its least demand. */
    Optional<Fitted> shrink(Sequence sequence, List<BigDecimal> quantities) {
        double[] made = new double[problem.shop.parts().size()];
        for (int lot = 0; lot < quantities.size(); lot++) {
            made[sequence.ways().get(lot).part()] += quantities.get(lot).doubleValue();
        }
        return approach(MOST_TRIES_IN_SHRINKING, 1, share -> {
            List<Double> pieces = new ArrayList<>();
            for (int lot = 0; lot < quantities.size(); lot++) {
                int part = sequence.ways().get(lot).part();
                pieces.add(quantities.get(lot).doubleValue()
                        * Math.max(share, problem.least(part).doubleValue() / made[part]));
            }
            return timed(sequence, pieces);
        });
    }

    /** Looks for the largest share that fits: in proportion to the makespan at first, and then by halves. */
    private Optional<Fitted> approach(int tries, double most, DoubleFunction<Optional<Fitted>> attempt) {
        Optional<Fitted> best = Optional.empty();
        double horizon = (double) problem.horizon;
        double low = 0;
        double high = most;
        double share = 1;
        for (int tried = 1; tried <= tries; tried++) {
            Optional<Fitted> found = attempt.apply(share);
            best = Fitted.better(best, found);
            boolean fits = found.filter(Fitted::fits).isPresent();
            double makespan = found.map(each -> (double) each.schedule().makespan())
                    .orElse(horizon * (1 + Math.min(1, Math.pow(BACK_OFF, tried - 1) * FIRST_BACK_OFF)));
            if (fits && (share >= most || makespan >= (1 - CLOSE) * horizon || stop.getAsBoolean())) {
                break;
            }
            low = fits ? share : low;
            high = fits ? high : share;
            // Each step is rounded up to a tick, so the aim lies a little short.
            double steps = found.map(each -> each.sequence().steps().size()).orElse(0);
            double next =
                    share * (horizon - (tried == 1 && makespan - horizon > steps ? 0 : steps)) / Math.max(1, makespan);
            boolean halve = Double.isFinite(high) && (next <= low || next >= high || (low > 0 && tried > 2));
            share = halve ? (low + high) / 2 : Math.min(next, 2 * share);
        }
        return best;
    }

    /** Empty unless the pieces, once rounded, meet the demands and keep to the time limits. */
    Optional<Fitted> timed(Sequence sequence, List<Double> pieces) {
        return sequence.timed(problem, new LotSizes(problem.settled(sequence.ways())).round(pieces))
                .filter(found -> found.lots().meetsDemands()
                        && (!found.fits() || found.lots().keepsLimits()));
    }

    /** Rounding down to whole pieces leaves room. Adds pieces while they fit, those that earn most first. */
    Fitted fill(Sequence sequence, Fitted rounded) {
        if (!problem.request.whole() || problem.request.goal() != MixGoal.PROFIT || !rounded.fits()) {
            return rounded;
        }
        Map<Way, BigDecimal> pieces = new HashMap<>();
        rounded.lots().drafts().forEach(lot -> pieces.put(lot.way(), BigDecimal.valueOf((long) lot.pieces())));
        List<BigDecimal> quantities = new ArrayList<>();
        sequence.ways().forEach(way -> quantities.add(pieces.getOrDefault(way, BigDecimal.ZERO)));
        Fitted best = rounded;
        for (int lot : IntStream.range(0, quantities.size())
                .boxed()
                .sorted(Comparator.comparing(
                        lot -> sequence.ways().get(lot).steps().profit().negate()))
                .toList()) {
            for (int added = 0; added < MOST_TRIES && !stop.getAsBoolean(); added++) {
                quantities.set(lot, quantities.get(lot).add(BigDecimal.ONE));
                Fitted more = best.orBetter(sequence.timed(problem, quantities)
                        .filter(found ->
                                found.lots().meetsDemands() && found.lots().keepsLimits()));
                if (more.gain() == best.gain()) {
                    quantities.set(lot, quantities.get(lot).subtract(BigDecimal.ONE));
                    break;
                }
                best = more;
            }
        }
        return best;
    }
}
