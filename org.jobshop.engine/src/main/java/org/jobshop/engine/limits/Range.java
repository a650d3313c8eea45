package org.jobshop.engine.limits;

/** The values that a model was fitted to. */
public record Range(double least, double most) {
    public Range {
        if (!(least <= most)) {
            throw new IllegalArgumentException("A range cannot run from " + least + " down to " + most + ".");
        }
    }

    public double nearest(double value) {
        return Math.max(least, Math.min(most, value));
    }
}
