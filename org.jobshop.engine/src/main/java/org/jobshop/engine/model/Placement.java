package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where and when one step of a lot runs, or one share of a split step. The first four are indices from 0; times are ticks.
 *
 * @param share its pieces; empty if it works all of the step's
 * @param staff who works on it when. The steps of one oven load each list the load's people.
 */
public record Placement(
        int lot,
        int route,
        int step,
        int machine,
        long start,
        long end,
        Optional<BigDecimal> share,
        List<Stint> staff) {
    public static final Comparator<Placement> IN_TIME = Comparator.comparingLong(Placement::start)
            .thenComparingLong(Placement::end)
            .thenComparingInt(Placement::lot)
            .thenComparingInt(Placement::step);

    public Placement {
        staff = List.copyOf(staff);
    }

    /** A whole step that needs nobody by name. */
    public Placement(int lot, int route, int step, int machine, long start, long end) {
        this(lot, route, step, machine, start, end, Optional.empty(), List.of());
    }

    public Placement withLot(int other) {
        return new Placement(other, route, step, machine, start, end, share, staff);
    }

    public long duration() {
        return end - start;
    }

    /** The person with this index works without a break as the resource {@code skill}. */
    public record Stint(int person, int skill, long from, long to) {}
}
