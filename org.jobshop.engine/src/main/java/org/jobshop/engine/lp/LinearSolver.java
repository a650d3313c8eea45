package org.jobshop.engine.lp;

import java.util.function.BooleanSupplier;

/** Solves linear models. */
@FunctionalInterface
public interface LinearSolver {
    /** Gives the best that it has once {@code stop} is true. A model that it cannot take is a RefusedException. */
    LinearSolution solve(LinearModel model, BooleanSupplier stop);
}
