package org.jobshop.benchmark.instances;

import java.util.List;
import java.util.Locale;

/** What one method reached on one instance, in the instance's own unit of time. */
record Outcome(long makespan, long bound, double seconds, long megabytes) {
    /** In place of the makespan, when the method gave no schedule. */
    static final long NONE = -1;

    static Outcome parse(List<String> cells) {
        return new Outcome(
                Long.parseLong(cells.get(0)),
                Long.parseLong(cells.get(1)),
                Double.parseDouble(cells.get(2)),
                Long.parseLong(cells.get(3)));
    }

    String asText() {
        return String.format(Locale.ROOT, "%d,%d,%.2f,%d", makespan, bound, seconds, megabytes);
    }

    double percentAbove(long known) {
        return 100.0 * (double) (makespan - known) / (double) known;
    }
}
