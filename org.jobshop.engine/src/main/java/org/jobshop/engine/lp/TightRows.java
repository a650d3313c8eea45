package org.jobshop.engine.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The dual of a vertex that is not degenerate is a square system of equations: the prices of the tight rows pay exactly
 * for each column in use. Solving that is quicker and more accurate than a simplex on the whole dual.
 */
final class TightRows {
    private static final double SINGULARITY = 1e-15;

    private TightRows() {}

    /** Each row's price; empty at a degenerate vertex. Only prices that the dual allows prove the vertex optimal. */
    static Optional<double[]> prices(DenseProgram program, double[] point) {
        int[] used = IntStream.range(0, program.columns())
                .filter(column -> point[column] > 0)
                .toArray();
        int[] tight = IntStream.range(0, program.rows())
                .filter(row -> program.tight(row, point) && program.size(row, point) > 0)
                .toArray();
        double[] prices = new double[program.rows()];
        if (used.length != tight.length || used.length == 0) {
            return used.length == 0 ? Optional.of(prices) : Optional.empty();
        }
        // Each entry is the share of a row that a column takes, so none is far above 1.
        double[] sizes =
                IntStream.of(tight).mapToDouble(row -> program.size(row, point)).toArray();
        double[][] shares = new double[used.length][tight.length];
        double[] gains = new double[used.length];
        for (int index = 0; index < used.length; index++) {
            int column = used[index];
            Arrays.setAll(shares[index], row -> program.matrix[tight[row]][column] * point[column] / sizes[row]);
            gains[index] = program.gains[column] * point[column];
        }
        return solve(MatrixUtils.createRealMatrix(shares), MatrixUtils.createRealVector(gains))
                .map(worth -> {
                    for (int index = 0; index < tight.length; index++) {
                        double price = worth.getEntry(index) / sizes[index];
                        prices[tight[index]] = program.equal[tight[index]] ? price : Math.max(0, price);
                    }
                    return prices;
                });
    }

    /** A second step on the residual makes small unknowns as accurate as large ones. */
    private static Optional<RealVector> solve(RealMatrix matrix, RealVector target) {
        DecompositionSolver solver = new LUDecomposition(matrix, SINGULARITY).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector first = solver.solve(target);
        return Optional.of(first.add(solver.solve(target.subtract(matrix.operate(first)))));
    }
}
