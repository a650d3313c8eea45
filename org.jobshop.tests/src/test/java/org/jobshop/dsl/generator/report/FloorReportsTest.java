package org.jobshop.dsl.generator.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jobshop.dsl.generator.questions.Inquiry;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Load;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.engine.explain.Chain;
import org.jobshop.engine.explain.ChainStep;
import org.jobshop.engine.explain.Explanation;
import org.jobshop.engine.explain.Leg;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.repair.Steadiness;
import org.jobshop.engine.solver.whatif.Quote;
import org.jobshop.engine.solver.whatif.Reliefs;
import org.jobshop.engine.timing.Rerun;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.RandomFloors;
import org.jobshop.testing.Slow;

/** Random shops that mix people, ovens, suppliers, stock and ties with all other constructs. */
@Slow
class FloorReportsTest {
    private static final int TRIES = 40;

    private static Plan planned(RandomFloors.Floor floor) {
        try {
            return Plan.scheduleOnly(
                    floor.spec().withEffort(0.003), Basis.NONE, Watch.patient(() -> false, done -> {}));
        } catch (NoPlanException none) {
            Assume.that(false);
            throw none;
        }
    }

    private static RandomFloors.Floor floor(long seed) {
        return seed % 3 == 0 ? RandomFloors.alwaysOpen(seed) : RandomFloors.withHours(seed);
    }

    @Property(shrinking = ShrinkingMode.OFF, tries = TRIES, seed = "1")
    void eachHasAReportWhoseLoadsFitAndWhoseReasonsAccountForAllTime(@ForAll long seed) {
        RandomFloors.Floor floor = floor(seed);
        Plan plan = planned(floor);
        ScheduleDetails details = plan.details();
        ControlLimits limits = ControlLimits.of(plan.shop(), plan.spec().limitModel(), 95);
        assertThat(limits.lowerBound()).as(floor.text()).isLessThanOrEqualTo(details.makespan());
        ReportInput input =
                ReportInput.of(Plan.of(plan.spec(), plan.solution(), Optional.of(limits), plan.mixes(), Basis.NONE));
        assertThat(input.parts()).allMatch(part -> part.content(input).length > 0);
        assertThat(Stream.concat(Load.ofMachines(details).stream(), Load.ofPeople(details).stream()))
                .as(floor.text())
                .allMatch(load -> load.busy() + load.otherwise() <= load.open());
        Explanation explanation = Explanation.of(details.schedule());
        long[] completions = details.schedule().completions();
        for (int lot = 0; lot < completions.length; lot++) {
            long tick = details.now();
            for (ChainStep stage : explanation.chainOf(lot).map(Chain::stages).orElse(List.of())) {
                for (Leg leg : stage.legs()) {
                    assertThat(leg.from()).as("%s%n%s", floor.text(), stage).isEqualTo(tick);
                    tick = leg.to();
                }
            }
            assertThat(tick).as(floor.text()).isEqualTo(Math.max(details.now(), completions[lot]));
            assertThat(details.reasons().forLot(lot).isPresent()).isEqualTo(completions[lot] != LONG_AGO);
        }
        assertIsBroughtBack(details.schedule(), floor.text());
    }

    private static void assertIsBroughtBack(Schedule plan, String text) {
        long[] completions = plan.completions();
        assertThat(new Rerun(plan).completions((task, mode) -> mode)).as(text).containsExactly(completions);
        Schedule closedUp = Reliefs.closedUp(plan, plan.shop()).orElseThrow(() -> new AssertionError(text));
        assertThat(Verifier.check(closedUp)).as(text).isEmpty();
        for (int lot = 0; lot < completions.length; lot++) {
            assertThat(closedUp.completions()[lot]).as(text).isLessThanOrEqualTo(completions[lot]);
        }
    }

    @Property(shrinking = ShrinkingMode.OFF, tries = TRIES, seed = "2")
    void aQuoteIsFeasibleAndKeepsEveryDateThatThePlanKept(@ForAll long seed) {
        RandomFloors.Floor floor = floor(seed);
        Schedule plan = planned(floor).solution().schedule();
        Lot lot;
        try {
            lot = new Inquiry("P" + Math.floorMod(seed, 2), "2", "12 h", "").lotIn(plan.shop());
        } catch (RefusedException shortOfStock) {
            assertThat(shortOfStock).hasMessageContaining("stock is short");
            return;
        }
        Quote quote = Quote.of(
                plan, lot, Steadiness.LOOSE, Run.standard().withThreads(1).withStop(StopRule.effort(0.05)));
        long[] before = plan.completions();
        for (Schedule quoted : Stream.concat(Stream.of(quote.earliest()), quote.forced().stream())
                .toList()) {
            assertThat(Verifier.check(quoted)).as(floor.text()).isEmpty();
            long[] after = quoted.completions();
            for (int other = 0; other < before.length; other++) {
                Lot old = plan.shop().lots().get(other);
                long due = quoted.equals(quote.earliest()) ? old.due().orElse(NEVER) : NEVER;
                assertThat(after[other])
                        .as(floor.text())
                        .isLessThanOrEqualTo(Math.max(
                                before[other], Math.min(due, old.deadline().orElse(NEVER))));
            }
        }
    }
}
