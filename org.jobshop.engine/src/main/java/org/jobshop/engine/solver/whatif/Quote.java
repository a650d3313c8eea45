package org.jobshop.engine.solver.whatif;

import java.util.Optional;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.repair.Steadiness;

/**
 * Plans with one more lot, which is their shop's last.
 *
 * @param earliest ends it as early as was found possible while no other lot's lateness grows
 * @param forced keeps its due date at others' cost, but not at that of a deadline; empty if it has none, if the first plan keeps it, or if none was found
 * @param bound no plan ends it sooner, even if all else waits
 */
public record Quote(Schedule earliest, Optional<Schedule> forced, long bound) {
    /** Refused if the lot does not fit the open hours. The run's objective does not count. */
    public static Quote of(Schedule plan, Lot lot, Steadiness steadiness, Run run) {
        return new Quoter(plan, lot, steadiness, run).quote();
    }
}
