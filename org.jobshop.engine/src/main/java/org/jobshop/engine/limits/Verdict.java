package org.jobshop.engine.limits;

/** How a span that was really achieved stands against the control limits. */
public enum Verdict {
    /** Under the lower bound, so the spec and the record disagree. */
    IMPOSSIBLE,
    BELOW,
    WITHIN,
    ABOVE;

    /** The limits themselves count as within. */
    static Verdict of(long span, long lowerBound, long lower, long upper) {
        if (span < lowerBound) {
            return IMPOSSIBLE;
        }
        if (span < lower) {
            return BELOW;
        }
        return span <= upper ? WITHIN : ABOVE;
    }
}
