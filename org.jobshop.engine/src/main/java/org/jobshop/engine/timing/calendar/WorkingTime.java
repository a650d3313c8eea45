package org.jobshop.engine.timing.calendar;

/** Time in which work advances. */
@FunctionalInterface
public interface WorkingTime {
    /** The instant at which this much of it has passed since {@code tick}. */
    long after(long tick, long work);
}
