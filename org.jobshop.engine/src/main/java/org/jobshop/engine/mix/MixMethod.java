package org.jobshop.engine.mix;

/** How a mix is chosen. Neither method knows about waiting, so its mix may overrun the horizon. */
public enum MixMethod {
    /** Each machine's work is within its time. */
    LP,
    /** Also, each part's work, summed over its routes, is within the horizon. */
    CAPPED
}
