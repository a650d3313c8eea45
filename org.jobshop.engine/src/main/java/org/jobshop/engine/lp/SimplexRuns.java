package org.jobshop.engine.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.jobshop.engine.lp.LinearSolution.Status;

/**
 * Runs the simplex of Commons Math on one program, under one setting after another. Rounding can make a run end on a
 * point that breaks a row, or deny that there is one, so each point is checked and no single failure is believed.
 */
final class SimplexRuns {
    // Dantzig's rule can cycle until the cap on pivots. Bland's cannot, but is far slower, so it comes second.
    private static final List<Setting> SETTINGS = List.of(
            new Setting(PivotSelectionRule.DANTZIG, 1e-10, 10), new Setting(PivotSelectionRule.BLAND, 1e-12, 100));
    private static final int ULPS = 10;
    private static final double NOISE = 1e-3;

    private final DenseProgram program;
    private final WorkMeter meter;
    private int runs;
    private int infeasible;
    private int unbounded;

    SimplexRuns(DenseProgram program, WorkMeter meter) {
        this.program = program;
        this.meter = meter;
    }

    /** The next feasible point that a run calls optimal; empty when the settings are used up. */
    Optional<double[]> next() {
        Scaling.Kind[] kinds = Scaling.Kind.values();
        while (runs < kinds.length * SETTINGS.size()) {
            Scaling scaling = new Scaling(program, kinds[runs % kinds.length]);
            Optional<double[]> point = run(scaling, SETTINGS.get(runs++ / kinds.length));
            if (point.filter(program::allows).isPresent()) {
                return point;
            }
        }
        return Optional.empty();
    }

    /** Why no run gave a point. */
    Status failure() {
        if (infeasible == unbounded) {
            return Status.UNKNOWN;
        }
        return infeasible > unbounded ? Status.INFEASIBLE : Status.UNBOUNDED;
    }

    private Optional<double[]> run(Scaling scaling, Setting setting) {
        double tolerance = setting.tolerance();
        double[] gains = new double[program.columns()];
        Arrays.setAll(gains, column -> program.gains[column] * scaling.columns[column] * scaling.objective);
        try {
            double[] scaled = new MeteredSimplex(tolerance)
                    .optimize(
                            new LinearObjectiveFunction(gains, 0),
                            constraints(scaling),
                            GoalType.MAXIMIZE,
                            new NonNegativeConstraint(true),
                            setting.rule(),
                            new MaxIter(setting.pivotsPerLine() * (1 + program.rows() + program.columns())))
                    .getPoint();
            Arrays.setAll(
                    scaled,
                    column -> scaled[column] < NOISE * tolerance ? 0 : scaled[column] * scaling.columns[column]);
            return Optional.of(scaled);
        } catch (NoFeasibleSolutionException e) {
            infeasible++;
        } catch (UnboundedSolutionException e) {
            unbounded++;
        } catch (TooManyIterationsException e) {
            return Optional.empty();
        }
        return Optional.empty();
    }

    private LinearConstraintSet constraints(Scaling scaling) {
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int row = 0; row < program.rows(); row++) {
            double[] coefficients = new double[program.columns()];
            for (int column = 0; column < coefficients.length; column++) {
                coefficients[column] = program.matrix[row][column] * scaling.rows[row] * scaling.columns[column];
            }
            Relationship relation = program.equal[row] ? Relationship.EQ : Relationship.LEQ;
            constraints.add(new LinearConstraint(coefficients, relation, program.limits[row] * scaling.rows[row]));
        }
        return new LinearConstraintSet(constraints);
    }

    private record Setting(PivotSelectionRule rule, double tolerance, int pivotsPerLine) {}

    private final class MeteredSimplex extends SimplexSolver {
        MeteredSimplex(double tolerance) {
            super(tolerance, ULPS, tolerance);
        }

        @Override
        protected void incrementIterationCount() {
            super.incrementIterationCount();
            meter.add((long) program.rows() * (program.rows() + program.columns()));
        }
    }
}
