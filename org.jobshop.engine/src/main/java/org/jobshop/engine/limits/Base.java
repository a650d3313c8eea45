package org.jobshop.engine.limits;

/** The time of which a model takes the span to be a multiple. */
public enum Base {
    /** The lower bound. */
    BOUND,
    /** The larger of the largest load and the largest part time, for figures that come without a bound. */
    LOADS;

    public double of(LoadFigures figures) {
        return this == BOUND
                ? figures.get(Figure.BOUND)
                : Math.max(figures.get(Figure.LARGEST_LOAD), figures.get(Figure.LARGEST_PART_TIME));
    }
}
