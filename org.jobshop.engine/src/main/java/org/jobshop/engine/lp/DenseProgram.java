package org.jobshop.engine.lp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Maximise {@code gains · x} over {@code x ≥ 0}, where each row of {@code matrix · x} is at most, or equals, its limit. */
final class DenseProgram {
    /** The relative error that an answer may have. */
    static final double TOLERANCE = 1e-9;

    final double[][] matrix;
    final double[] limits;
    final boolean[] equal;
    final double[] gains;

    DenseProgram(int rows, int columns) {
        matrix = new double[rows][columns];
        limits = new double[rows];
        equal = new boolean[rows];
        gains = new double[columns];
    }

    int rows() {
        return limits.length;
    }

    int columns() {
        return gains.length;
    }

    /** Has a column for each row, then a negated one for each equation, whose price may have either sign. */
    DenseProgram dual() {
        int[] equations = equations();
        DenseProgram dual = new DenseProgram(columns(), rows() + equations.length);
        for (int price = 0; price < dual.columns(); price++) {
            int row = price < rows() ? price : equations[price - rows()];
            int sign = price < rows() ? -1 : 1;
            dual.gains[price] = sign * limits[row];
            for (int column = 0; column < columns(); column++) {
                dual.matrix[column][price] = sign * matrix[row][column];
            }
        }
        Arrays.setAll(dual.limits, column -> -gains[column]);
        return dual;
    }

    /** Each row's price, from a solution of the {@link #dual}. */
    double[] prices(double[] dualPoint) {
        double[] prices = Arrays.copyOf(dualPoint, rows());
        int[] equations = equations();
        for (int index = 0; index < equations.length; index++) {
            prices[equations[index]] -= dualPoint[rows() + index];
        }
        return prices;
    }

    boolean allows(double[] point) {
        return IntStream.range(0, rows())
                .allMatch(row -> (!equal[row] && product(matrix[row], point) <= limits[row]) || tight(row, point));
    }

    boolean tight(int row, double[] point) {
        double excess = product(matrix[row], point) - limits[row];
        return Double.isFinite(excess) && Math.abs(excess) <= TOLERANCE * size(row, point);
    }

    /** What a row's rounding error is measured against. */
    double size(int row, double[] point) {
        return magnitude(matrix[row], point) + Math.abs(limits[row]);
    }

    /** A feasible point is optimal when these prices pay for every column, and value the limits at its gain. */
    boolean proves(double[] prices, double[] point) {
        for (int column = 0; column < columns(); column++) {
            double unpaid = gains[column];
            double size = Math.abs(unpaid);
            for (int row = 0; row < rows(); row++) {
                unpaid -= prices[row] * matrix[row][column];
                size += Math.abs(prices[row] * matrix[row][column]);
            }
            if (unpaid > TOLERANCE * size) {
                return false;
            }
        }
        double gap = product(gains, point) - product(limits, prices);
        return Math.abs(gap) <= TOLERANCE * (magnitude(gains, point) + magnitude(limits, prices));
    }

    private int[] equations() {
        return IntStream.range(0, rows()).filter(row -> equal[row]).toArray();
    }

    private static double product(double[] coefficients, double[] point) {
        double sum = 0;
        for (int column = 0; column < point.length; column++) {
            sum += coefficients[column] * point[column];
        }
        return sum;
    }

    private static double magnitude(double[] coefficients, double[] point) {
        double sum = 0;
        for (int column = 0; column < point.length; column++) {
            sum += Math.abs(coefficients[column] * point[column]);
        }
        return sum;
    }
}
