package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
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
    private static final int MOST_TRIES = 10;
    private static final int MOST_TRIES_IN_SHRINKING = 30;
    private static final int MOST_TRIES_FOR_A_LOT = 6;
    private static final BigDecimal LEAST_GROWTH = new BigDecimal("0.02");
    private static final double NOISE = 1e-9;
    /** A schedule that comes this close to the horizon has used it. */
    private static final double CLOSE = 1e-5;

    // Over closed hours, a makespan need not fall with the work. So until a try fits, each cuts more than the last.
    private static final double FIRST_CUT = 1e-7;
    private static final double CUT_GROWTH = 12;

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
        long origin = problem.backlog.origin;
        Optional<Fitted> found = approach(
                MOST_TRIES,
                problem.request.whole() ? 1 : Double.POSITIVE_INFINITY,
                share -> Optional.of(
                                share == 1
                                        ? solved.answer
                                        : Solvers.quick(solved.model.within(
                                                (double) origin + share * (double) (problem.horizon - origin))))
                        .filter(LinearSolution::found)
                        .flatMap(
                                answer -> timed(solved.sequence, answer.values().subList(0, lots))));
        if (problem.backlog.isEmpty() || found.filter(Fitted::fits).isPresent()) {
            return found;
        }
        // A shorter horizon does not help where an order's deadline or pin is what limits a lot.
        List<BigDecimal> pieces = solved.answer.values().subList(0, lots).stream()
                .map(BigDecimal::valueOf)
                .toList();
        return Fitted.better(found, shrink(solved.sequence, pieces));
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
        double low = 0;
        double high = most;
        double share = 1;
        for (int tried = 1; tried <= tries; tried++) {
            Optional<Fitted> found = attempt.apply(share);
            best = Fitted.better(best, found);
            double next = found.map(this::aim).orElse(1.0) * share;
            if (found.filter(Fitted::fits).isEmpty()) {
                high = share;
                double cut = Math.min(0.5, FIRST_CUT * Math.pow(CUT_GROWTH, tried - 1));
                next = found.isPresent() && tried == 1 ? next : Math.min(next, (1 - cut) * share);
            } else if (share >= most
                    || next <= (1 + CLOSE) * share
                    || high <= (1 + CLOSE) * share
                    || stop.getAsBoolean()) {
                break;
            } else {
                low = share;
            }
            share = low > 0 && Double.isFinite(high) ? (low + high) / 2 : Math.min(next, 2 * share);
        }
        return best;
    }

    /** The factor that would bring the end of the lots to the horizon, less a tick for the rounding of each step. */
    private double aim(Fitted found) {
        long span = problem.horizon - problem.backlog.origin;
        double ticks = (double) (span - found.sequence().steps().size());
        return Math.max(ticks, (double) span / 2) / (double) Math.max(1, found.end() - problem.backlog.origin);
    }

    /** Empty unless the pieces, once rounded, meet the demands and keep to the time limits. */
    Optional<Fitted> timed(Sequence sequence, List<Double> pieces) {
        return sequence.timed(problem, new LotSizes(problem.settled(sequence.ways())).round(pieces))
                .filter(found -> found.lots().meetsDemands()
                        && (!found.fits() || found.lots().keepsLimits()));
    }

    /** Rounding to whole pieces, and a model that is not exact, leave room. Grows each lot, those that earn most first. */
    Fitted fill(Sequence sequence, Fitted start) {
        boolean exact = problem.hasFixedTimes() && !problem.request.whole();
        if (exact || problem.request.goal() != MixGoal.PROFIT || !start.fits()) {
            return start;
        }
        Map<Way, BigDecimal> pieces = new HashMap<>();
        IntStream.range(0, start.sequence().ways().size())
                .forEach(lot -> pieces.put(
                        start.sequence().ways().get(lot),
                        start.lots().quantities().get(lot)));
        List<BigDecimal> quantities = new ArrayList<>();
        sequence.ways().forEach(way -> quantities.add(pieces.getOrDefault(way, BigDecimal.ZERO)));
        Fitted best = start;
        for (int lot : IntStream.range(0, quantities.size())
                .boxed()
                .sorted(Comparator.comparing(
                        lot -> sequence.ways().get(lot).steps().profit().negate()))
                .toList()) {
            best = grow(sequence, quantities, lot, best);
        }
        return best;
    }

    /** Doubles the step while the lot fits, and gives up when the smallest step does not. */
    private Fitted grow(Sequence sequence, List<BigDecimal> quantities, int lot, Fitted start) {
        BigDecimal least = problem.request.whole()
                ? BigDecimal.ONE
                : quantities.get(lot).multiply(LEAST_GROWTH).round(new MathContext(2));
        BigDecimal step = least;
        Fitted best = start;
        for (int tried = 0; tried < MOST_TRIES_FOR_A_LOT && least.signum() > 0 && !stop.getAsBoolean(); tried++) {
            Fitted more = with(sequence, quantities, lot, quantities.get(lot).add(step), best);
            if (more.gain() > best.gain()) {
                best = more;
                step = step.add(step);
            } else if (step.compareTo(least) == 0) {
                break;
            } else {
                step = least;
            }
        }
        // Loads, scrap and deliveries mostly draw the line at a whole piece.
        BigDecimal whole = quantities.get(lot).setScale(0, RoundingMode.CEILING);
        return whole.compareTo(quantities.get(lot)) > 0 ? with(sequence, quantities, lot, whole, best) : best;
    }

    /** Gives a lot these pieces, and its components theirs, if that is better than the best. */
    private Fitted with(Sequence sequence, List<BigDecimal> quantities, int lot, BigDecimal pieces, Fitted best) {
        List<BigDecimal> more = new ArrayList<>(quantities);
        more.set(lot, Decimals.plain(pieces));
        if (!problem.bill.components.isEmpty()) {
            new LotSizes(problem.settled(sequence.ways())).supply(more);
        }
        Fitted found = best.orBetter(sequence.timed(problem, more)
                .filter(other -> other.lots().meetsDemands() && other.lots().keepsLimits()));
        if (found.gain() > best.gain()) {
            Collections.copy(quantities, more);
        }
        return found;
    }
}
