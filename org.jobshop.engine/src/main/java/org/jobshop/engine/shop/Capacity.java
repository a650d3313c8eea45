package org.jobshop.engine.shop;

/** The largest shop that the readers accept. Within these limits, no sum of times overflows a {@code long}. */
public final class Capacity {
    public static final int MAX_OPERATIONS = 1_000_000;

    /** For the numbers of machines and parts. */
    public static final int MAX_NUMBER = 999_999_999;

    /** For all of a shop's work added up, and for any single time. */
    public static final long MAX_HOURS = 10_000_000_000L;

    public static final long MAX_TICKS = MAX_HOURS * Unit.HOURS.ticks();

    private Capacity() {}
}
