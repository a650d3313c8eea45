package org.jobshop.engine.limits;

/** How a span that was really achieved stands against the control limits. */
public enum Verdict {
    /** Under the lower bound, so the spec and the record disagree. */
    IMPOSSIBLE,
    BELOW,
    WITHIN,
    ABOVE
}
