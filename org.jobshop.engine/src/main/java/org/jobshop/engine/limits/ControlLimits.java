package org.jobshop.engine.limits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import org.jobshop.engine.bounds.LowerBounds;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Shop;

/**
 * The makespan to expect of a well-run shop, in ticks: {@code lowerBound ≤ lower ≤ estimate ≤ upper}.
 *
 * @param confidence in percent
 * @param extrapolation a sentence for each way in which the shop is unlike those that the estimate was fitted to
 */
public record ControlLimits(
        long lowerBound,
        long estimate,
        long lower,
        long upper,
        double confidence,
        List<String> extrapolation,
        ShopVariables variables) {
    public ControlLimits {
        extrapolation = List.copyOf(extrapolation);
    }

    /** Equation 5.4 with its prediction interval, each value kept between the lower bound and the total work. */
    public static ControlLimits of(Shop shop, double confidencePercent) {
        requireConfidence(confidencePercent);
        Workload work = new Workload(shop);
        ShopVariables variables = ShopVariables.of(work, shop.unit());
        long bound = LowerBounds.makespan(shop);
        if (variables.meanTime() == 0) {
            List<String> reason = List.of("The shop has no work that takes time.");
            return new ControlLimits(bound, bound, bound, bound, confidencePercent, reason, variables);
        }
        // The fit knows only operations of about 50 units: shrink or stretch the shop to that, and the answer back.
        double[] fittedScale = {variables.sumOfMaxima() / variables.scale()};
        double ticksPerFittedUnit = variables.scale() * (double) shop.unit().ticks();
        Regression fit = Equation.E5_4.fit();
        double centre = fit.predict(fittedScale) * ticksPerFittedUnit;
        double margin = fit.margin(fittedScale, confidencePercent) * ticksPerFittedUnit;
        List<String> reasons = new ArrayList<>(Extrapolation.reasons(shop, work, variables));
        if (Math.round(centre + margin) < bound) {
            reasons.add("Equation 5.4 and its whole interval lie under the lower bound, so the limits are that bound.");
        }
        // A shop that takes longer than this has had all its machines idle at once.
        long serial = work.total();
        if (Math.round(centre + margin) > serial) {
            reasons.add(
                    "The interval reaches past the time for running one operation at a time, so it is cut off there.");
        }
        DoubleToLongFunction possible = ticks -> Math.max(bound, Math.min(serial, Math.round(ticks)));
        return new ControlLimits(
                bound,
                possible.applyAsLong(centre),
                possible.applyAsLong(centre - margin),
                possible.applyAsLong(centre + margin),
                confidencePercent,
                reasons,
                variables);
    }

    public boolean extrapolated() {
        return !extrapolation.isEmpty();
    }

    /** The limits themselves count as within. */
    public Verdict rate(long actualTicks) {
        if (actualTicks < lowerBound) {
            return Verdict.IMPOSSIBLE;
        }
        if (actualTicks < lower) {
            return Verdict.BELOW;
        }
        return actualTicks <= upper ? Verdict.WITHIN : Verdict.ABOVE;
    }

    private static void requireConfidence(double percent) {
        if (Double.isNaN(percent) || percent <= 0 || percent >= 100) {
            String given = Double.isFinite(percent)
                    ? BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString()
                    : String.valueOf(percent);
            throw new RefusedException(
                    "The confidence is " + given + ". Give a percentage above 0 and below 100, such as 95.");
        }
    }
}
