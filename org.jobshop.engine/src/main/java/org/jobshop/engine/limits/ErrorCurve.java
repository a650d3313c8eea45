package org.jobshop.engine.limits;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The distribution of a model's errors, from a few of its quantiles. Between and beyond them it runs as Student's t
 * does.
 */
public final class ErrorCurve {
    private final int freedom;
    private final List<Quantile> quantiles;
    private final TDistribution student;
    private final double[] scores;
    private final double[] errors;

    /** The error that is not exceeded with this probability. */
    public record Quantile(double probability, double error) {}

    /** The quantiles must rise, with the median among them and at least one on either side of it. */
    public ErrorCurve(int freedom, List<Quantile> quantiles) {
        this.freedom = freedom;
        this.quantiles = List.copyOf(quantiles);
        student = student(freedom);
        scores = quantiles.stream()
                .mapToDouble(quantile -> score(quantile.probability))
                .toArray();
        errors = quantiles.stream().mapToDouble(Quantile::error).toArray();
    }

    /** Student's t itself, stretched by a standard deviation. */
    public static ErrorCurve student(int freedom, double deviation) {
        double upper = student(freedom).inverseCumulativeProbability(0.975) * deviation;
        return new ErrorCurve(
                freedom, List.of(new Quantile(0.025, -upper), new Quantile(0.5, 0), new Quantile(0.975, upper)));
    }

    private static TDistribution student(int freedom) {
        // It never samples, and a random generator is slow to make.
        return new TDistribution(null, freedom);
    }

    public int freedom() {
        return freedom;
    }

    public List<Quantile> quantiles() {
        return quantiles;
    }

    double errorAt(double probability) {
        return along(scores, errors, score(probability));
    }

    /** The chance of an error up to this one. */
    double probabilityOf(double error) {
        double score = along(errors, scores, error);
        if (Double.isInfinite(score)) {
            return score > 0 ? 1 : 0;
        }
        return student.cumulativeProbability(score);
    }

    private double score(double probability) {
        return probability == 0.5 ? 0 : student.inverseCumulativeProbability(probability);
    }

    /** Follows the line through the points. Past an end, it keeps the mean slope from the middle to that end. */
    private static double along(double[] xs, double[] ys, double x) {
        int last = xs.length - 1;
        int above = 0;
        while (above <= last && xs[above] <= x) {
            above++;
        }
        int anchor = Math.max(0, above - 1);
        int other = above == 0 || above > last ? last / 2 : above;
        if (xs[anchor] == xs[other]) {
            return above == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return ys[anchor] + (x - xs[anchor]) * (ys[other] - ys[anchor]) / (xs[other] - xs[anchor]);
    }
}
