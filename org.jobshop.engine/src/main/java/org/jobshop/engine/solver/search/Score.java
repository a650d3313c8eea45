package org.jobshop.engine.solver.search;

/**
 * How good a schedule is: feasibility first, then the deadlines, then lateness, then the makespan.
 *
 * In a repair, the {@link Leash} puts its value in place of the lateness, and the unrest in place of the makespan.
 *
 * @param missed 0 if every deadline is met; see {@link Goal#missed}
 * @param lateness in weighted ticks or weighted lots; 0 when only the makespan counts
 */
public record Score(double faults, double missed, double lateness, long makespan) {
    public static final Score WORST = new Score(Double.POSITIVE_INFINITY, 0, 0);

    // Sums of doubles that are equal on paper differ by no more than this share.
    private static final double ROUNDING = 1e-14;

    /** With no deadline missed. */
    public Score(double faults, double lateness, long makespan) {
        this(faults, 0, lateness, makespan);
    }

    public boolean beats(Score other) {
        if (faults != other.faults) {
            return faults < other.faults;
        }
        if (missed != other.missed) {
            return missed < other.missed;
        }
        return isAsLateAs(other) ? makespan < other.makespan : lateness < other.lateness;
    }

    public boolean isAsLateAs(Score other) {
        return missed == other.missed && Math.abs(lateness - other.lateness) <= ROUNDING * lateness;
    }
}
