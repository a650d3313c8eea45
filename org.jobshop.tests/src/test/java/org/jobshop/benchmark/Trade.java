package org.jobshop.benchmark;

import org.jobshop.benchmark.WorkingTime.Calendar;

/** A kind of machine, with how many of them there are in a plant of twelve. */
enum Trade {
    SAW("Saw", 1, Calendar.DAYS, false, 0.6),
    LATHE("Lathe", 3, Calendar.TWO_SHIFTS, true, 0.9),
    MILL("Mill", 3, Calendar.TWO_SHIFTS, true, 0.9),
    DRILL("Drill", 1, Calendar.TWO_SHIFTS, false, 0.8),
    FURNACE("Furnace", 1, Calendar.SIX_DAYS, false, 0.65),
    GRINDER("Grinder", 2, Calendar.TWO_SHIFTS, true, 0.8),
    BENCH("Bench", 1, Calendar.DAYS, false, 0.6);

    final String title;
    final int inTwelve;
    final Calendar calendar;
    /** Whether a setter sets it up, and it changes over between families. */
    final boolean needsSetter;
    /** The share of its hours in the planning period that the orders fill. */
    final double load;

    Trade(String title, int inTwelve, Calendar calendar, boolean needsSetter, double load) {
        this.title = title;
        this.inTwelve = inTwelve;
        this.calendar = calendar;
        this.needsSetter = needsSetter;
        this.load = load;
    }
}
