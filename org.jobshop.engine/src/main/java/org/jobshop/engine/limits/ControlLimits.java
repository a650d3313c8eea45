package org.jobshop.engine.limits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import org.jobshop.engine.bounds.LowerBounds;
import org.jobshop.engine.shop.Capacity;
import org.jobshop.engine.shop.Clock;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Shop;

/**
 * The makespan to expect of a well-run shop, in ticks from time 0: {@code lowerBound ≤ lower ≤ estimate ≤ upper}.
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
        ShopVariables variables,
        Clock clock) {
    public ControlLimits {
        extrapolation = List.copyOf(extrapolation);
    }

    /**
     * Equation 5.4 with its prediction interval, counted in open hours from {@code now}. Each value is kept between the
     * lower bound and the end of a run of one operation at a time.
     */
    public static ControlLimits of(Shop shop, double confidencePercent) {
        requireConfidence(confidencePercent);
        long bound = LowerBounds.makespan(shop);
        Workload work = new Workload(shop);
        ShopVariables variables = ShopVariables.of(work, shop.unit());
        if (variables.meanTime() == 0) {
            List<String> reason = List.of("The shop has no work that takes time.");
            return new ControlLimits(bound, bound, bound, bound, confidencePercent, reason, variables, Clock.of(shop));
        }
        Pace pace = Pace.of(work);
        double ticksPerUnit = (double) shop.unit().ticks();
        double sumOfMaxima = (double) pace.load() / ticksPerUnit + variables.maxPartTime();
        // The fit knows only operations of about 50 units: shrink or stretch the shop to that, and the answer back.
        double[] fittedScale = {sumOfMaxima / variables.scale()};
        double ticksPerFittedUnit = variables.scale() * ticksPerUnit;
        Regression fit = Equation.E5_4.fit();
        double centre = fit.predict(fittedScale) * ticksPerFittedUnit;
        double margin = fit.margin(fittedScale, confidencePercent) * ticksPerFittedUnit;
        long waits = work.lots.stream()
                .max(Comparator.comparingLong(lot -> lot.total() + lot.waits()))
                .orElseThrow()
                .waits();
        DoubleToLongFunction instant =
                ticks -> pace.after(Math.max(0, Math.min(Capacity.MAX_TICKS * 2, Math.round(ticks)))) + waits;

        List<String> reasons = new ArrayList<>(Extrapolation.reasons(work, variables, pace));
        if (instant.applyAsLong(centre + margin) < bound) {
            reasons.add("Equation 5.4 and its whole interval lie under the lower bound, so the limits are that bound.");
        }
        // A shop that takes longer than this has had all its machines idle at once, with no need.
        long serial = Pace.oneAtATime(work);
        if (instant.applyAsLong(centre + margin) > serial) {
            reasons.add(
                    "The interval reaches past the time for running one operation at a time, so it is cut off there.");
        }
        DoubleToLongFunction possible = ticks -> Math.max(bound, Math.min(serial, instant.applyAsLong(ticks)));
        return new ControlLimits(
                bound,
                possible.applyAsLong(centre),
                possible.applyAsLong(centre - margin),
                possible.applyAsLong(centre + margin),
                confidencePercent,
                reasons,
                variables,
                Clock.of(shop));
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
