package org.jobshop.engine.api;

/** What a plan should minimise. The makespan breaks ties. */
public enum Goal {
    /** The time at which all is done. */
    MAKESPAN,
    /** The sum of the times by which jobs are late. */
    TARDINESS,
    /** The number of late jobs. */
    LATE
}
