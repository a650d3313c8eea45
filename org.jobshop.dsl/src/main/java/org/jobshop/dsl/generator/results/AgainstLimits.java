package org.jobshop.dsl.generator.results;

import java.util.Optional;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Solution;

/** How a schedule, the horizon and an actual span stand against the control limits. */
public record AgainstLimits(Spec spec, Solution solution, ControlLimits limits) {
    /** Whether even the best schedule is proved to end after the upper limit. */
    public boolean areOutOfReach() {
        return solution.lowerBound() > limits.upper();
    }

    /** Empty without an actual span. The search may know more than the limits. */
    public Optional<String> rating() {
        return spec.settings().actual().stream()
                .mapToObj(span -> {
                    String rating = LimitsSentences.actual(span, limits);
                    return span >= limits.lowerBound() && span < solution.lowerBound()
                            ? rating + " But the search proved that "
                                    + LimitsSentences.noSchedule(solution.lowerBound(), limits)
                                    + ", so check it, and the times in the spec."
                            : rating;
                })
                .findFirst();
    }

    /** Empty without a horizon. */
    public Optional<String> chance() {
        return spec.shop().timeline().horizon().stream()
                .mapToObj(horizon -> horizon >= limits.lowerBound() && horizon < solution.lowerBound()
                        ? "The work cannot be done within the horizon: the search proved that "
                                + LimitsSentences.noSchedule(solution.lowerBound(), limits) + "."
                        : LimitsSentences.chance(horizon, limits))
                .findFirst();
    }

    /** How the schedule's own span stands against the limits. */
    public String standing() {
        long span = solution.schedule().makespan();
        return LimitsSentences.rating("This schedule’s span", span, limits) + why(span);
    }

    private String why(long span) {
        if (span < limits.lower()) {
            return " The limits are an estimate, which the search has beaten: trust the schedule.";
        }
        if (span <= limits.upper()) {
            return "";
        }
        boolean datesCameFirst = spec.settings().objective() != Objective.MAKESPAN
                || spec.settings().buffer().isPresent()
                || Extent.ofLots(spec.shop()).uses(Feature.DEADLINES);
        return datesCameFirst
                ? " It was planned for the due dates, not for the shortest span."
                : " A longer search may shorten it, or a fresh plan if this one keeps to a published one.";
    }
}
