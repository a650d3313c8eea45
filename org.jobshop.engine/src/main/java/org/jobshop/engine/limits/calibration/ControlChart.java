package org.jobshop.engine.limits.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.limits.Extrapolation;
import org.jobshop.engine.limits.Forecast;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.limits.Verdict;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Run;

/**
 * A history against its limits. Each period has other work, and so limits of its own; the run rules therefore look at
 * how many standard deviations a span lies from its own estimate.
 *
 * @param confidence in percent
 */
public record ControlChart(List<Point> points, double confidence) {
    /**
     * A period, and the model to rate it by, which must suit its figures.
     *
     * @param bySchedules present where quick schedules of its work stand in for the model
     */
    public record Period(String label, Observation observed, SpanModel model, Optional<Forecast> bySchedules) {
        /** With the limits that {@link ControlLimits} gives its work, if that is known. */
        public static Period of(
                String label, Observation observed, SpanModel model, Optional<Shop> work, double confidence, Run run) {
            return new Period(
                    label,
                    observed,
                    model,
                    work.map(shop -> ControlLimits.of(shop, model, confidence, run))
                            .filter(limits -> limits.trials().isPresent())
                            .flatMap(ControlLimits::forecast));
        }

        public Forecast forecast() {
            return bySchedules.orElseGet(() -> model.forecast(observed.figures()));
        }
    }

    /** A rated period, whose signals are the rules whose pattern it completes. */
    public record Point(
            int index, Period period, Forecast forecast, Verdict verdict, double sigmas, List<RunRule> signals) {
        /** In working ticks. */
        public long span() {
            return period.observed.span();
        }

        /** Where a time stands on the chart, whose centre line is 100. */
        public double percentOfEstimate(double ticks) {
            return 100 * ticks / forecast.estimate();
        }

        public List<String> extrapolation() {
            Observation observed = period.observed;
            return period.bySchedules.isPresent()
                    ? List.of()
                    : Extrapolation.reasons(
                            period.model, observed.figures(), observed.traits().orElse(Set.of()));
        }
    }

    public static ControlChart of(List<Period> periods, double confidence) {
        List<Forecast> forecasts = periods.stream().map(Period::forecast).toList();
        double[] sigmas = new double[periods.size()];
        Arrays.setAll(
                sigmas, at -> forecasts.get(at).sigmas(periods.get(at).observed.span()));
        List<Point> points = IntStream.range(0, periods.size())
                .mapToObj(at -> new Point(
                        at,
                        periods.get(at),
                        forecasts.get(at),
                        forecasts.get(at).rate(periods.get(at).observed.span(), confidence),
                        sigmas[at],
                        Arrays.stream(RunRule.values())
                                .filter(rule -> rule.firesAt(sigmas, at))
                                .toList()))
                .toList();
        return new ControlChart(points, confidence);
    }

    /** Whether no run rule fires. */
    public boolean inControl() {
        return points.stream().allMatch(point -> point.signals.isEmpty());
    }

    /** The sum of the estimates in percent of the sum of the spans. */
    public double efficiency() {
        return 100
                * points.stream()
                        .mapToDouble(point -> point.forecast.estimate())
                        .sum()
                / points.stream().mapToDouble(point -> (double) point.span()).sum();
    }
}
