package org.jobshop.engine.explain;

/** The kinds of closed time that a planner tells apart. */
public enum Closure {
    BREAK,
    NIGHT,
    BETWEEN_SHIFTS,
    WEEKEND,
    /** A day or more without shifts, other than a weekend. */
    DAYS_OFF,
    /** Closed time of less than two days that takes in shifts which the calendar's {@code closed} removes. */
    CLOSED_DAY,
    CLOSED_DAYS,
    /** Down in hours that would otherwise be open. */
    BREAKDOWN
}
