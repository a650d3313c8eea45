package org.jobshop.engine.mix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.lp.LinearSolution;
import org.jobshop.engine.mix.MixProblem.Way;

/** Proposes lots for the search to schedule. Small lots flow past each other, so most proposals cap their size. */
final class Proposals {
    static final double LEAST_CAP = 0.12;

    private static final double PROFIT_NOISE = 0.08;
    private static final double SIZE_NOISE = 0.2;

    private final MixProblem problem;
    private final LinearModel model;
    private final double[] largest;

    /** The model is the plain LP in fractions, and {@code largest} bounds those of its variables that are routes. */
    Proposals(MixProblem problem, LinearModel model, double[] largest) {
        this.problem = problem;
        this.model = model;
        this.largest = largest.clone();
    }

    /** The LP's lots if each may be this share of its largest, and the machines are loaded to that share. */
    List<Draft> fresh(double cap, double load, double noise, SplittableRandom random) {
        List<Variable> variables = new ArrayList<>(model.variables());
        for (List<Integer> routes : problem.choicesOfPart) {
            for (int choice : routes) {
                Variable plain = variables.get(choice);
                double least = problem.least(problem.choices.get(choice).part()).doubleValue();
                double most = Math.max(cap * largest[choice], least * Math.max(cap, 1.0 / routes.size()));
                double worth = plain.objective() * StrictMath.exp(noise * random.nextGaussian());
                variables.set(choice, new Variable("", 0, Math.min(plain.upper(), most), false, worth));
            }
        }
        List<Row> rows = new ArrayList<>(model.rows());
        for (int limit = 0; limit < problem.limits.size(); limit++) {
            rows.set(limit, rows.get(limit).withLimit(load * rows.get(limit).limit()));
        }
        LinearSolution answer = Solvers.quick(new LinearModel("", model.sense(), "", variables, rows));
        return answer.found() ? MixLots.split(problem, answer.values()) : List.of();
    }

    /** Lots like these: stirred, with one less, or moved towards a fresh proposal. */
    List<Draft> near(List<Draft> lots, SplittableRandom random) {
        Map<Way, Double> pieces = new LinkedHashMap<>();
        int kind = random.nextInt(4);
        double pull = kind == 0 ? 0 : random.nextDouble(0.1, 0.6);
        for (Draft lot : lots) {
            double noise = kind == 0 ? SIZE_NOISE * random.nextDouble() : 0;
            pieces.put(lot.way(), lot.pieces() * (1 - pull) * StrictMath.exp(noise * random.nextGaussian()));
        }
        if (pull > 0) {
            fresh(
                            random.nextDouble(LEAST_CAP, 1),
                            random.nextDouble(0.7, 1),
                            PROFIT_NOISE * random.nextDouble(2),
                            random)
                    .forEach(lot -> pieces.merge(lot.way(), pull * lot.pieces(), Double::sum));
        }
        if (kind <= 1 && lots.size() > 1) {
            Way way = lots.get(random.nextInt(lots.size())).way();
            if (problem.least(way.part()).signum() == 0
                    || pieces.keySet().stream()
                                    .filter(other -> other.part() == way.part())
                                    .count()
                            > 1) {
                pieces.remove(way);
            }
        }
        return pieces.entrySet().stream()
                .map(lot -> new Draft(lot.getKey(), lot.getValue()))
                .sorted(Comparator.comparingInt((Draft lot) -> lot.way().part())
                        .thenComparingInt(lot -> lot.way().route()))
                .toList();
    }
}
