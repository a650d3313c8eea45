package org.jobshop.engine.mix;

/** What a mix is chosen for. */
public enum MixGoal {
    /** The most profit, from any quantities that the demands allow. */
    PROFIT,
    /** The least cost, with each part's quantity spread over its routes. */
    COST
}
