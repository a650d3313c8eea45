package org.jobshop.engine.lp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Factors that bring a program's numbers near 1, because the simplex of Commons Math has absolute tolerances.
 */
final class Scaling {
    private static final int BALANCING_PASSES = 4;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    final double[] rows;
    final double[] columns;
    final double objective;

    Scaling(DenseProgram program, Kind kind) {
        rows = new double[program.rows()];
        columns = new double[program.columns()];
        Arrays.fill(rows, 1);
        Arrays.fill(columns, 1);
        switch (kind) {
            case BY_LIMITS -> byLimits(program);
            case BY_GAINS -> byGains(program);
            case BALANCED -> balance(program);
        }
        // After its first phase, that simplex takes two identical columns for one, and gives the wrong one a value.
        Arrays.setAll(columns, column -> columns[column] * (1 + (column + 1) * GOLDEN_RATIO % 1));
        objective = factor(columns.length, column -> program.gains[column] * columns[column], kind == Kind.BALANCED);
    }

    private void byLimits(DenseProgram program) {
        scaleRows(program, false);
        Arrays.setAll(rows, row -> program.limits[row] == 0 ? rows[row] : inverse(program.limits[row]));
        scaleColumns(program, false);
    }

    private void byGains(DenseProgram program) {
        scaleColumns(program, false);
        Arrays.setAll(columns, column -> program.gains[column] == 0 ? columns[column] : inverse(program.gains[column]));
        scaleRows(program, false);
        centreLimits(program);
    }

    private void balance(DenseProgram program) {
        for (int pass = 0; pass < BALANCING_PASSES; pass++) {
            scaleRows(program, true);
            scaleColumns(program, true);
        }
        centreLimits(program);
    }

    private void scaleRows(DenseProgram program, boolean centred) {
        Arrays.setAll(
                rows, row -> factor(columns.length, column -> program.matrix[row][column] * columns[column], centred));
    }

    private void scaleColumns(DenseProgram program, boolean centred) {
        Arrays.setAll(columns, column -> factor(rows.length, row -> program.matrix[row][column] * rows[row], centred));
    }

    private void centreLimits(DenseProgram program) {
        double factor = factor(rows.length, row -> program.limits[row] * rows[row], true);
        Arrays.setAll(rows, row -> rows[row] * factor);
        Arrays.setAll(columns, column -> columns[column] / factor);
    }

    /** Brings the largest number to 1 or, when centred, the geometric mean of the largest and the smallest. */
    private static double factor(int count, IntToDoubleFunction numbers, boolean centred) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int index = 0; index < count; index++) {
            double size = Math.abs(numbers.applyAsDouble(index));
            if (size > 0) {
                least = Math.min(least, size);
                most = Math.max(most, size);
            }
        }
        if (most == 0) {
            return 1;
        }
        return inverse(centred ? Math.sqrt(least) * Math.sqrt(most) : most);
    }

    private static double inverse(double number) {
        return Math.scalb(1.0, -Math.getExponent(number));
    }

    /** No one way suits every program whose numbers span many powers of ten. */
    enum Kind {
        BALANCED,
        BY_LIMITS,
        BY_GAINS
    }
}
