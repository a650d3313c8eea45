package org.jobshop.engine.explain;

import java.util.List;

/** The ticks from {@code from} to {@code to} of a chain, and what they went on. */
public record Leg(Cause cause, long from, long to) {
    public long duration() {
        return to - from;
    }

    /** Where legs that begin at an instant end. */
    static long endOf(List<Leg> legs, long from) {
        return legs.isEmpty() ? from : legs.get(legs.size() - 1).to;
    }

    /** Adds a leg unless it has no length. */
    static void add(List<Leg> legs, Cause cause, long from, long to) {
        if (to > from) {
            legs.add(new Leg(cause, from, to));
        }
    }
}
