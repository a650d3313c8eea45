package org.jobshop.engine.mix.packing;

import java.util.List;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * A step on one of its machines, for some quantity.
 *
 * @param index among its task's options
 * @param preparing what a tick of changeover or setup could earn elsewhere
 * @param working what all its work and materials could
 */
record Option(int index, Mode mode, List<Claim> claims, double preparing, double working) {
    /** So much of the supply with this index. */
    record Claim(int supply, long amount, Term term) {
        long until(long setupEnd, long end) {
            return term == Term.SETUP ? setupEnd : term == Term.STEP ? end : OpenHours.NEVER;
        }
    }

    /** For how long a claim holds, from the step's start. */
    enum Term {
        SETUP,
        STEP,
        FOR_GOOD
    }
}
