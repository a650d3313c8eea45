package org.jobshop.engine.lp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.lp.LinearSolution.Status;
import org.jspecify.annotations.Nullable;

/** Dives from the most promising open node until it is closed. A gain is the objective, signed to be maximised. */
final class BranchAndBound {
    // Large models have slow nodes: this much work ends the search, or a few times more while it has no solution.
    private static final long MAX_CELLS = 3_000_000_000L;
    private static final int PATIENCE = 5;
    private static final double NOISE = 1e-11;

    private final LinearModel model;
    private final WorkMeter meter;
    private final Rounding rounding;
    private final double gainStep;
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.comparingDouble((Node node) -> -node.bound()).thenComparingInt(node -> -node.serial()));
    private int serial;
    private double[] best = new double[0];
    private double bestGain = Double.NEGATIVE_INFINITY;
    private double unsolvedBound = Double.NEGATIVE_INFINITY;

    BranchAndBound(LinearModel model, WorkMeter meter) {
        this.model = model;
        this.meter = meter;
        rounding = new Rounding(model);
        gainStep = gainStep(model);
    }

    LinearSolution solve(double[] lower, double[] upper, LinearSolution relaxed, int maxNodes) {
        double[] values =
                relaxed.values().stream().mapToDouble(Double::doubleValue).toArray();
        Node node = branch(new Node(null, 0, 0, 0, Double.POSITIVE_INFINITY, serial++), values, lower, upper);
        long firstCell = meter.cells();
        int visited = 1;
        while (node != null && visited++ < maxNodes && hasWorkLeft(meter.cells() - firstCell)) {
            try {
                node = visit(node, lower.clone(), upper.clone());
            } catch (CancellationException e) {
                break;
            }
        }
        return result(node);
    }

    private boolean hasWorkLeft(long cells) {
        return cells < (best.length == 0 ? PATIENCE * MAX_CELLS : MAX_CELLS);
    }

    /** Solves a node and gives the next. */
    private @Nullable Node visit(Node node, double[] lower, double[] upper) {
        for (Node step = node; step.parent() != null; step = step.parent()) {
            lower[step.variable()] = Math.max(lower[step.variable()], step.lower());
            upper[step.variable()] = Math.min(upper[step.variable()], step.upper());
        }
        StandardForm form = new StandardForm(model, lower, upper);
        SimplexRuns runs = new SimplexRuns(form.program, meter);
        Optional<double[]> point = runs.next();
        if (point.isPresent()) {
            return branch(node, form.values(point.get()), lower, upper);
        }
        if (runs.failure() != Status.INFEASIBLE) {
            unsolvedBound = Math.max(unsolvedBound, node.bound());
        }
        return nextOpen();
    }

    private @Nullable Node branch(Node node, double[] values, double[] lower, double[] upper) {
        int variable = mostFractional(values);
        if (variable < 0) {
            offer(values);
            return nextOpen();
        }
        rounding.near(values).ifPresent(this::offer);
        double bound = Math.min(node.bound(), reachable(gain(values)));
        if (!promising(bound)) {
            return nextOpen();
        }
        double floor = Math.floor(values[variable]);
        Node down = new Node(node, variable, lower[variable], floor, bound, serial++);
        Node up = new Node(node, variable, floor + 1, upper[variable], bound, serial++);
        boolean nearerUp = values[variable] - floor > 0.5;
        open.add(nearerUp ? down : up);
        return nearerUp ? up : down;
    }

    private @Nullable Node nextOpen() {
        Node node = open.poll();
        return node != null && promising(node.bound()) ? node : null;
    }

    private int mostFractional(double[] values) {
        int chosen = -1;
        double furthest = 0;
        for (int index = 0; index < values.length; index++) {
            double distance = Math.abs(values[index] - Math.rint(values[index]));
            if (model.variables().get(index).integer() && distance > furthest) {
                chosen = index;
                furthest = distance;
            }
        }
        return chosen;
    }

    private void offer(double[] values) {
        if (gain(values) > bestGain) {
            best = values;
            bestGain = gain(values);
        }
    }

    private double gain(double[] values) {
        return model.sense().sign() * model.objectiveAt(values);
    }

    private boolean promising(double bound) {
        return Double.isFinite(bound) && bound - NOISE * Math.abs(bound) > bestGain;
    }

    /** The most that integers can gain where fractions gain this much. */
    private double reachable(double gain) {
        if (gainStep == 0) {
            return gain;
        }
        double steps = gain / gainStep;
        return Math.min(gain, gainStep * Math.floor(steps + DenseProgram.TOLERANCE * Math.abs(steps) + 1e-6));
    }

    private LinearSolution result(@Nullable Node unvisited) {
        double bound = unsolvedBound;
        if (unvisited != null) {
            open.add(unvisited);
            bound = Math.max(bound, open.element().bound());
        }
        boolean proved = !promising(bound);
        if (best.length == 0) {
            return LinearSolution.none(proved ? Status.INFEASIBLE : Status.UNKNOWN);
        }
        double objective = model.objectiveAt(best);
        return new LinearSolution(
                proved ? Status.OPTIMAL : Status.FEASIBLE,
                objective,
                proved ? objective : model.sense().sign() * bound,
                LinearSolution.listOf(best),
                List.of());
    }

    /** The number of which every solution's gain is a multiple, or 0. */
    private static double gainStep(LinearModel model) {
        BigDecimal step = BigDecimal.ZERO;
        for (Variable variable : model.variables()) {
            if (!variable.integer() && variable.objective() != 0) {
                return 0;
            }
            BigDecimal coefficient = BigDecimal.valueOf(variable.objective());
            int scale = Math.max(step.scale(), coefficient.scale());
            BigInteger digits = coefficient.movePointRight(scale).toBigIntegerExact();
            step = new BigDecimal(digits.gcd(step.movePointRight(scale).toBigIntegerExact()), scale);
        }
        return step.doubleValue();
    }

    /** Its parent's bounds, with one variable's narrowed; no solution within them gains more than {@code bound}. */
    private record Node(@Nullable Node parent, int variable, double lower, double upper, double bound, int serial) {}
}
