package org.jobshop.engine.timing.calendar;

import java.util.List;
import org.jobshop.engine.model.Availability;

/** Open whenever at least so many of its members are, as a skill is while enough of its people are at work. */
record Quorum(int least, List<Availability> members) {
    static Quorum of(Availability only) {
        return new Quorum(1, List.of(only));
    }
}
