package org.jobshop.testing;

import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.verify.Verifier;

/**
 * A small real shop with just one sensible plan, worked by hand.
 *
 * <pre>
 * Saw    A done Mon 06:00-07:00; C pinned Mon 12:00-13:00
 * Lathe  A started Mon 07:00, its last 6 pieces 08:00-10:00;
 *        B changeover 10:00-10:30, setup to 11:00, work to 14:00 and, after the downtime, Tue 07:00-09:00
 * </pre>
 */
public final class WorkedShop {
    public static final String TEXT = """
            shop "Worked" unit minutes start 2027-01-04 06:00 now 2027-01-04 08:00 horizon 30 h
            calendar Days { mon .. fri 06:00 .. 14:00 }
            family Steel, Brass
            machine Saw { calendar Days }
            machine Lathe { calendar Days  changeover Steel -> Brass 30 }
            resource Setter { count 1  calendar Days }
            down Lathe 2027-01-05 06:00 .. 2027-01-05 07:00
            part Shaft { family Steel
              op cut on Saw takes 6
              op turn on Lathe takes 20 setup 20 uses Setter for setup }
            part Gear { family Brass
              op turn on Lathe takes 30 setup 30 uses Setter for setup }
            part Pin { op cut on Saw takes 60 per lot }
            order A of Shaft { quantity 10  due 2027-01-04
              done cut 2027-01-04 06:00 .. 2027-01-04 07:00
              started turn 2027-01-04 07:00 left 6 }
            order B of Gear { quantity 10  due 2027-01-04 13:00  weight 2 }
            order C of Pin { release 2027-01-04 09:00  pinned cut 2027-01-04 12:00 }
            """;

    private WorkedShop() {}

    public static Solution solve(String text) {
        Spec spec = Specs.valid(text);
        return Verifier.require(new Search()
                .solve(spec.shop(), Run.standard().withObjective(spec.settings().objective())));
    }

    /** As a save plans a shop that is small enough for a short search, without limits and risk. */
    public static Plan plan(String text) {
        return Plan.scheduleOnly(
                Specs.valid(text).withEffort(0.02), Basis.NONE, Watch.patient(() -> false, done -> {}));
    }

    public static ScheduleDetails details(String text) {
        return new ScheduleDetails(solve(text).schedule());
    }
}
