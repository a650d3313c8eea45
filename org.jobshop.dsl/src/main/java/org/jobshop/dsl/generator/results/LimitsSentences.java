package org.jobshop.dsl.generator.results;

import static org.jobshop.dsl.generator.results.Figures.estimate;
import static org.jobshop.dsl.generator.results.Figures.time;

import java.util.OptionalDouble;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Unit;

/** The control limits in a planner's words. */
public final class LimitsSentences {
    public static final String EXTRAPOLATED =
            "Take these limits as a rough guide: this shop is unlike those that the model was fitted to.";

    private LimitsSentences() {}

    public static String limits(ControlLimits limits) {
        boolean dated = limits.clock().hasDates();
        String should = (limits.model().source() == SpanModel.Source.HISTORY
                        ? "Going by its history, this shop"
                        : "A well-run shop")
                + (dated ? " should be done with this work by " : " should need ");
        String work = dated ? "" : " for this work";
        if (limits.lower() == limits.upper()) {
            return should
                    + known(limits.estimate(), limits)
                    + work
                    + (limits.isProved()
                            ? ". It is proved that no schedule ends sooner, so both control limits lie there."
                            : "; both control limits lie there.");
        }
        return should + "about " + estimated(limits.estimate(), limits) + work + "; the "
                + Figures.rounded(limits.confidence()) + " % control limits are " + estimated(limits.lower(), limits)
                + " and " + estimated(limits.upper(), limits) + ".";
    }

    /** How sure the limits are, and what follows from them. */
    public static String conclusion(ControlLimits limits) {
        String upper = estimated(limits.upper(), limits);
        String later = limits.clock().hasDates() ? "If it is done after " + upper : "If it takes longer than " + upper;
        return (limits.lower() == limits.upper()
                        ? ""
                        : "With the stated times, a well-run shop ends between the limits in "
                                + Figures.rounded(limits.confidence()) + " cases out of 100. ")
                + later + ", look for a cause, such as a breakdown, a wrong time, or due dates that came first.";
    }

    /** Where the limits come from, and in whose hours they count. */
    public static String basis(ControlLimits limits) {
        return limits.trials()
                        .map(trials -> "The limits come from quick schedules of this very work, the best of which "
                                + (limits.clock().hasDates() ? "ends at " : "takes ") + known(trials.best(), limits)
                                + ".")
                        .orElseGet(() -> model(limits.model()))
                + limits.profile()
                        .hoursOf()
                        .map(name ->
                                " Working time counts in the hours in which most work is done, as on " + name + ".")
                        .orElse("");
    }

    static String model(SpanModel model) {
        return model.source() == SpanModel.Source.DEFAULT
                ? "The limits come from the default model, fitted to " + rows(model) + "."
                : "The limits come from the shop’s own model, calibrated on " + rows(model) + ".";
    }

    static String rows(SpanModel model) {
        return model.rows()
                + switch (model.source()) {
                    case DEFAULT -> " generated shops";
                    case SIMULATION -> " simulated order books";
                    case HISTORY -> " periods of history";
                };
    }

    /** For a shop that is unlike those that the model was fitted to. */
    public static String advice(SpanModel model) {
        return "For limits that fit, run jobshop calibrate "
                + switch (model.source()) {
                    case DEFAULT -> "on the spec or on the shop’s history.";
                    case SIMULATION -> "on this spec, or for work with progress or pins on a history of such specs.";
                    case HISTORY -> "on this spec, or on a history that names specs like it.";
                };
    }

    /** The chance of finishing within a horizon. */
    public static String chance(long horizon, ControlLimits limits) {
        String within = "within the horizon" + (limits.clock().hasDates() ? ", by " : " of ") + known(horizon, limits)
                + (limits.clock().hasDates() ? "," : "");
        if (horizon < limits.lowerBound()) {
            return "The chance of finishing " + within + " is nil: " + noSchedule(limits.lowerBound(), limits) + ".";
        }
        long percent = Math.round(100 * limits.chanceBy(horizon));
        return (limits.trials().isPresent() ? "If it is planned for the shortest span" : "Going by the loads alone")
                + ", the chance of finishing " + within + " is "
                + (percent < 1 ? "under 1" : percent > 99 ? "over 99" : "about " + percent) + " %.";
    }

    /** The verdict on a span that was really achieved, and its efficiency. */
    public static String actual(long span, ControlLimits limits) {
        String rating = rating("The actual span", span, limits);
        OptionalDouble efficiency = limits.efficiency(span);
        return efficiency.isEmpty() || span < limits.lowerBound()
                ? rating
                : rating + " Its efficiency, the estimate’s working time over its own, is "
                        + Figures.percent(efficiency.getAsDouble()) + ".";
    }

    /** A date, rounded up to the minute so that none lies under the lower bound; without a start, a span. */
    public static String estimated(long ticks, ControlLimits limits) {
        Clock clock = limits.clock();
        return clock.hasDates()
                ? clock.end(ticks + Math.floorMod(-ticks, Unit.MINUTES.ticks()))
                : estimate(ticks, clock.timeline().unit());
    }

    /** A date; without a start, a span. */
    public static String known(long ticks, ControlLimits limits) {
        Clock clock = limits.clock();
        return clock.hasDates()
                ? clock.end(new TimeText(clock).shown(ticks))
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
        return subject + (clock.hasDates() ? ", up to " + clock.end(span) + "," : " of " + known(span, limits)) + " "
                + verdict;
    }

    private static String excess(long ticks, ControlLimits limits) {
        Clock clock = limits.clock();
        return clock.hasDates()
                ? clock.duration(ticks + Math.floorMod(-ticks, Unit.MINUTES.ticks()))
                : estimate(ticks, clock.timeline().unit());
    }
}
