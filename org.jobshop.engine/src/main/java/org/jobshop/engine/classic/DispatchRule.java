package org.jobshop.engine.classic;

/** Says which of the operations that compete for a machine goes first. Ties go to the earlier lot, then step. */
public enum DispatchRule {
    /** First come, first served: the one whose predecessors ended first. */
    FCFS,
    /** The shortest processing time. */
    SPT,
    /** The longest processing time. */
    LPT,
    /** The most work remaining: the longest chain of operations that begins with this one. */
    MWKR
}
