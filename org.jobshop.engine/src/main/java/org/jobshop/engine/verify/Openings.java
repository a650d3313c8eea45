package org.jobshop.engine.verify;

/** When something that a step needs is there. */
interface Openings {
    /** The time from an instant until something may change. */
    record Spell(boolean open, long until) {}

    Spell spellAt(long tick);

    /** From this tick up to the result, every week is like the one before. */
    long repeatsUntil(long tick);
}
