package org.jobshop.dsl.results;

import static org.jobshop.dsl.results.Figures.estimate;
import static org.jobshop.dsl.results.Figures.time;

import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.shop.Clock;
import org.jobshop.engine.shop.Unit;

/** The control limits in a planner's words. */
public final class LimitsSentences {
    public static final String EXTRAPOLATED =
            "Take these limits as a rough guide: this shop is unlike the 39 that the equations were fitted to.";

    private LimitsSentences() {}

    public static String limits(ControlLimits limits) {
        if (limits.clock().hasDates()) {
            return dated(limits);
        }
        if (limits.lower() == limits.upper()) {
            return "A well-run shop should need " + known(limits.estimate(), limits)
                    + " for this work; both control limits lie there.";
        }
        return "A well-run shop should need about " + estimated(limits.estimate(), limits) + " for this work; the "
                + Figures.rounded(limits.confidence()) + " % control limits are " + estimated(limits.lower(), limits)
                + " and " + estimated(limits.upper(), limits) + ".";
    }

    private static String dated(ControlLimits limits) {
        String done = "A well-run shop should be done with this work by ";
        if (limits.lower() == limits.upper()) {
            return done + known(limits.estimate(), limits) + "; both control limits lie there.";
        }
        return done + "about " + estimated(limits.estimate(), limits) + "; the "
                + Figures.rounded(limits.confidence()) + " % control limits are " + estimated(limits.lower(), limits)
                + " and " + estimated(limits.upper(), limits) + ".";
    }

    /** A date, rounded up to the minute so that none lies under the lower bound; without a start, a span. */
    public static String estimated(long ticks, ControlLimits limits) {
        Clock clock = limits.clock();
        return clock.hasDates()
                ? clock.instant(ticks + Math.floorMod(-ticks, Unit.MINUTES.ticks()))
                : estimate(ticks, clock.timeline().unit());
    }

    /** A date; without a start, a span. */
    public static String known(long ticks, ControlLimits limits) {
        Clock clock = limits.clock();
        return clock.hasDates()
                ? clock.instant(ticks)
                : time(ticks, clock.timeline().unit());
    }

    /** The lower bound as a sentence. */
    public static String bound(ControlLimits limits) {
        return "No schedule can " + (limits.clock().hasDates() ? "end before " : "take less than ")
                + known(limits.lowerBound(), limits) + ".";
    }

    /** Any bound as a clause. */
    public static String noSchedule(long bound, ControlLimits limits) {
        return "no schedule " + (limits.clock().hasDates() ? "ends before " : "takes less than ")
                + known(bound, limits);
    }

    /** How a span stands against the limits; the subject starts the sentence. */
    public static String rating(String subject, long span, ControlLimits limits) {
        String verdict =
                switch (limits.rate(span)) {
                    case IMPOSSIBLE ->
                        "is impossible: " + noSchedule(limits.lowerBound(), limits)
                                + ". Check it, and the times in the spec.";
                    case BELOW -> "is below the limits: faster than expected.";
                    case WITHIN -> "is within the limits.";
                    case ABOVE ->
                        "is above the limits by " + excess(span - limits.upper(), limits) + ": slower than expected.";
                };
        Clock clock = limits.clock();
        return subject + (clock.hasDates() ? ", up to " + clock.instant(span) + "," : " of " + known(span, limits))
                + " " + verdict;
    }

    private static String excess(long ticks, ControlLimits limits) {
        Clock clock = limits.clock();
        return clock.hasDates()
                ? clock.duration(ticks + Math.floorMod(-ticks, Unit.MINUTES.ticks()))
                : estimate(ticks, clock.timeline().unit());
    }
}
