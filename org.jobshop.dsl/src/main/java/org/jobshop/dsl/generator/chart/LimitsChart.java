package org.jobshop.dsl.generator.chart;

import static org.jobshop.dsl.generator.results.LimitsSentences.estimated;
import static org.jobshop.dsl.generator.results.LimitsSentences.known;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.dsl.generator.results.AgainstLimits;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.model.Unit;

/**
 * The spans that are drawn against the control limits, one above the other.
 *
 * @param marks dates for a shop with a start, and else amounts of the unit that the caption names
 */
public record LimitsChart(Axis axis, List<Axis.Mark> marks, String caption, List<Span> spans) {
    /** The kind names its style. */
    public record Span(String label, long ticks, String figure, String kind) {}

    public static LimitsChart of(AgainstLimits plan) {
        ControlLimits limits = plan.limits();
        Unit unit = plan.spec().shop().unit();
        long makespan = plan.solution().schedule().makespan();
        List<Span> spans = new ArrayList<>();
        spans.add(new Span(
                "Lower bound before the search", limits.lowerBound(), known(limits.lowerBound(), limits), "bound"));
        spans.add(new Span("Estimate", limits.estimate(), estimated(limits.estimate(), limits), "estimate"));
        spans.add(new Span("This schedule", makespan, known(makespan, limits), "planned"));
        plan.spec()
                .settings()
                .actual()
                .ifPresent(span -> spans.add(new Span("Actual", span, known(span, limits), "actual")));
        long end = Math.max(
                limits.upper(), spans.stream().mapToLong(Span::ticks).max().orElse(0));
        Axis axis = new Axis(end + end / 20, unit);
        return limits.clock().hasDates()
                ? new LimitsChart(axis, DateRuler.few(axis, limits.clock()), "", spans)
                : new LimitsChart(axis, axis.marks(), unit.word(), spans);
    }
}
