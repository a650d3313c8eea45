package org.jobshop.engine.mix.flow;

import java.util.Arrays;
import java.util.List;
import org.jobshop.engine.timing.calendar.OpenHours;

/** The time up to the horizon in periods, with what each capacity has in them and what the orders ask of it. */
public final class Periods {
    static final int COUNT = 16;
    /** Above 1, periods get shorter towards the horizon, where the first steps of the routes run out of work. */
    private static final double TAPER = 1.5;

    /** One more than there are periods. */
    final long[] edges;

    // In ticks, by owner and period.
    final double[][] open;
    /** The orders' work that must be done by the period's end. */
    final double[][] due;
    /** Their work that can be done by then. */
    final double[][] released;

    /** Some machines or people that can stand in for each other. */
    @FunctionalInterface
    public interface Owner {
        double openTicks(long from, long to);
    }

    /** The edges divide these hours, so that no period is spent on a weekend. */
    public Periods(OpenHours hours, long origin, long horizon, List<Owner> owners) {
        double all = (double) hours.between(origin, horizon);
        edges = new long[COUNT + 1];
        Arrays.setAll(
                edges,
                edge -> hours.after(origin, (long) (all * (1 - StrictMath.pow(1 - (double) edge / COUNT, TAPER)))));
        edges[0] = origin;
        edges[COUNT] = horizon;
        open = new double[owners.size()][COUNT];
        due = new double[owners.size()][COUNT];
        released = new double[owners.size()][COUNT];
        for (int owner = 0; owner < owners.size(); owner++) {
            Owner each = owners.get(owner);
            Arrays.setAll(open[owner], period -> each.openTicks(edges[period], edges[period + 1]));
        }
    }

    /** Adds an order's work. No stage starts before its release, and all end by the deadline. */
    public void book(List<Stage> stages, long[] releases, long deadline) {
        long[] latestEnds = new long[stages.size()];
        long next = deadline;
        for (int index = stages.size() - 1; index >= 0; index--) {
            Stage stage = stages.get(index);
            latestEnds[index] = next - stage.waitAfter();
            next = stage.follows() ? stage.latestStart(latestEnds[index]) : deadline;
        }
        long passedOn = edges[0];
        for (int index = 0; index < stages.size(); index++) {
            Stage stage = stages.get(index);
            long start = Math.max(releases[index], stage.follows() ? passedOn : edges[0]);
            for (int period = 0; period < COUNT; period++) {
                for (Stage.Claim claim : stage.claims()) {
                    long edge = edges[period + 1];
                    due[claim.owner()][period] += claim.once() * (1 - stage.shareWithin(edge, latestEnds[index]));
                    released[claim.owner()][period] += claim.once() * stage.shareWithin(start, edge);
                }
            }
            passedOn = stage.after(start, 1, 0) + stage.waitAfter();
        }
    }

    /** What a period has left if the orders' work is done as late as it can be. It may be less than nothing. */
    double left(int owner, int period) {
        return open[owner][period] - due[owner][period] + (period == 0 ? 0 : due[owner][period - 1]);
    }

    /** The most of the orders' later work that can be done by a period's end. */
    double ahead(int owner, int period) {
        return Math.max(0, released[owner][period] - due[owner][period]);
    }
}
