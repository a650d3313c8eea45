package org.jobshop.engine.limits;

import org.apache.commons.math3.special.Erf;

/**
 * What a model expects of one period's span, in working ticks: log(span ÷ base) = centre + spread × error.
 *
 * @param least no span is shorter
 */
public record Forecast(double base, double least, double centre, double spread, ErrorCurve errors) {
    private static final double MOST_SIGMAS = 6;

    public double estimate() {
        return quantile(0.5);
    }

    public double lower(double confidencePercent) {
        return quantile((100 - confidencePercent) / 200);
    }

    public double upper(double confidencePercent) {
        return quantile((100 + confidencePercent) / 200);
    }

    /** The span that is not exceeded with this probability. */
    public double quantile(double probability) {
        return Math.max(least, base * StrictMath.exp(centre + spread * errors.errorAt(probability)));
    }

    /** The limits themselves count as within. */
    public Verdict rate(long span, double confidencePercent) {
        return Verdict.of(
                span, Math.round(least), Math.round(lower(confidencePercent)), Math.round(upper(confidencePercent)));
    }

    /** The estimate in percent of a span: 100 is as good as expected, and more is better. */
    public double efficiency(long span) {
        return 100 * estimate() / (double) span;
    }

    public double chanceWithin(double span) {
        return span < least ? 0 : errors.probabilityOf((StrictMath.log(span / base) - centre) / spread);
    }

    /** How unusual a span is, in the standard deviations of a normal distribution; negative under the estimate. */
    public double sigmas(long span) {
        if (span == Math.round(estimate())) {
            return 0;
        }
        double sigmas = Math.sqrt(2) * Erf.erfInv(2 * chanceWithin((double) span) - 1);
        return Math.max(-MOST_SIGMAS, Math.min(MOST_SIGMAS, sigmas));
    }

    /** The inverse of {@link #sigmas}. */
    public double atSigmas(double sigmas) {
        return quantile((1 + Erf.erf(sigmas / Math.sqrt(2))) / 2);
    }
}
