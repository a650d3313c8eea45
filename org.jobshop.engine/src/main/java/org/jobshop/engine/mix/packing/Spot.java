package org.jobshop.engine.mix.packing;

import java.util.List;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * Where and when a step stands in a timetable.
 *
 * @param free when the machine can take its next step
 * @param changeover the ticks that it has for one
 */
record Spot(Option option, long start, long setupEnd, long end, long free, long changeover) {
    /** It holds up no step before or after it. */
    static final Spot NOWHERE = new Spot(
            new Option(Task.NONE, Mode.NOTHING, List.of(), 0, 0),
            OpenHours.NEVER,
            OpenHours.NEVER,
            Schedule.LONG_AGO,
            Schedule.LONG_AGO,
            0);

    Spot preparing(long otherStart, long otherChangeover) {
        return new Spot(option, otherStart, setupEnd, end, free, otherChangeover);
    }

    Mode mode() {
        return option.mode();
    }
}
