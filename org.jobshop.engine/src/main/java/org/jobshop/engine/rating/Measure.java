package org.jobshop.engine.rating;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What is charted. Jobs are averaged on a scale of scores, on which a few very long ones do not outweigh the rest. */
public enum Measure {
    /** In days, as a geometric mean. */
    LEAD_TIME,
    /** In percent. */
    ON_TIME,
    /** The lead time over the hours of work, as a geometric mean. */
    FLOW_FACTOR;

    private static final double DAY = (double) Duration.ofDays(1).toMillis();

    /** Empty if too little is known of the job. */
    Optional<Double> score(ShippedJob job) {
        Optional<Double> lead = job.leadTime().map(Measure::millis);
        return switch (this) {
            case LEAD_TIME -> lead.map(millis -> Math.log(millis / DAY));
            case ON_TIME -> job.onTime().map(kept -> kept ? 1.0 : 0.0);
            case FLOW_FACTOR ->
                lead.flatMap(millis -> job.work().map(work -> Math.log(millis / (double) work.toMillis())));
        };
    }

    /** What {@link #LEAD_TIME} comes to for jobs that took so long. */
    public static OptionalDouble meanLeadDays(List<Duration> leadTimes) {
        return leadTimes.stream().mapToDouble(time -> StrictMath.log(millis(time) / DAY)).average().stream()
                .map(StrictMath::exp)
                .findFirst();
    }

    /** A job that left on the day of its release still took some time. */
    private static double millis(Duration leadTime) {
        return leadTime.isZero() ? DAY / 2 : (double) leadTime.toMillis();
    }

    double valueOf(double score) {
        return this == ON_TIME ? 100 * score : Math.exp(score);
    }

    public boolean isBetter(boolean higher) {
        return higher == (this == ON_TIME);
    }
}
