package org.jobshop.dsl.results;

import static org.jobshop.dsl.results.Figures.estimate;
import static org.jobshop.dsl.results.Figures.time;

import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.shop.Unit;

/** The control limits in a planner's words. */
public final class LimitsSentences {
    public static final String EXTRAPOLATED =
            "Take these limits as a rough guide: this shop is unlike the 39 that the equations were fitted to.";

    private LimitsSentences() {}

    public static String limits(ControlLimits limits, Unit unit) {
        if (limits.lower() == limits.upper()) {
            return "A well-run shop should need " + time(limits.estimate(), unit)
                    + " for this work; both control limits lie there.";
        }
        return "A well-run shop should need about " + estimate(limits.estimate(), unit) + " for this work; the "
                + Figures.rounded(limits.confidence()) + " % control limits are " + estimate(limits.lower(), unit)
                + " and " + estimate(limits.upper(), unit) + ".";
    }

    /** How a span stands against the limits; the subject starts the sentence. */
    public static String rating(String subject, long span, ControlLimits limits, Unit unit) {
        String verdict =
                switch (limits.rate(span)) {
                    case IMPOSSIBLE ->
                        "is impossible: no schedule takes less than " + time(limits.lowerBound(), unit)
                                + ". Check it, and the times in the spec.";
                    case BELOW -> "is below the limits: faster than expected.";
                    case WITHIN -> "is within the limits.";
                    case ABOVE ->
                        "is above the limits by " + estimate(span - limits.upper(), unit) + ": slower than expected.";
                };
        return subject + " of " + time(span, unit) + " " + verdict;
    }
}
