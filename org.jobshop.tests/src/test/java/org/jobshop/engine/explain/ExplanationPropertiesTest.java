package org.jobshop.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jobshop.dsl.generator.results.Reasons;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.classic.DispatchRule;
import org.jobshop.engine.solver.classic.Dispatching;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.RandomPlants;
import org.jobshop.testing.Slow;

@Slow
class ExplanationPropertiesTest {
    private static Optional<Schedule> planned(long seed) {
        Shop shop = seed % 2 == 0 ? RandomPlants.tiny(seed) : RandomPlants.mixed(seed, 14);
        DispatchRule rule = DispatchRule.values()[Math.floorMod(seed / 2, DispatchRule.values().length)];
        try {
            return Optional.of(Verifier.require(new Dispatching(rule).solve(shop, Run.standard()))
                    .schedule());
        } catch (NoPlanException none) {
            return Optional.empty();
        }
    }

    private static Schedule schedule(long seed) {
        Optional<Schedule> schedule = planned(seed);
        Assume.that(schedule.isPresent());
        return schedule.orElseThrow();
    }

    @Property(tries = 300, seed = "1")
    void theLegsTileTheTimeToTheCompletion(@ForAll long seed) {
        Schedule schedule = schedule(seed);
        Explanation explanation = Explanation.of(schedule);
        long beginning = schedule.shop().timeline().now();
        long[] completions = schedule.completions();
        for (int lot = 0; lot < completions.length; lot++) {
            long tick = beginning;
            for (ChainStep stage : explanation.chainOf(lot).map(Chain::stages).orElse(List.of())) {
                assertThat(stage.from()).isEqualTo(tick);
                for (Leg leg : stage.legs()) {
                    assertThat(leg.from()).as("%s", stage).isEqualTo(tick).isLessThan(leg.to());
                    tick = leg.to();
                }
                assertThat(stage.to()).as("%s", stage).isEqualTo(tick);
            }
            assertThat(tick).isEqualTo(Math.max(beginning, completions[lot]));
            assertThat(explanation.earliestCompletion(lot)).isLessThanOrEqualTo(completions[lot]);
        }
    }

    @Property(tries = 300, seed = "2")
    void everyCauseIsTrue(@ForAll long seed) {
        confirmCauses(schedule(seed));
    }

    private static void confirmCauses(Schedule schedule) {
        Explanation explanation = Explanation.of(schedule);
        Witness witness = new Witness(schedule);
        for (int lot = 0; lot < schedule.shop().lots().size(); lot++) {
            for (ChainStep stage : explanation.chainOf(lot).map(Chain::stages).orElse(List.of())) {
                stage.legs().forEach(leg -> witness.confirm(stage.step(), leg));
            }
        }
    }

    @Property(tries = 200, seed = "5")
    void everyChainCanBeWorded(@ForAll long seed) {
        Schedule schedule = schedule(seed);
        Reasons reasons = Reasons.of(schedule);
        Clock clock = Clock.of(schedule.shop());
        long[] completions = schedule.completions();
        for (int lot = 0; lot < completions.length; lot++) {
            Optional<Reasons.Reason> reason = reasons.forLot(lot);
            assertThat(reason.isPresent()).isEqualTo(completions[lot] != Schedule.LONG_AGO);
            if (reason.isPresent()) {
                assertThat(reason.get().steps())
                        .last()
                        .asString()
                        .startsWith(clock.end(completions[lot]
                                - (clock.hasDates() ? Math.floorMod(completions[lot], Unit.MINUTES.ticks()) : 0)));
            }
        }
        assertThat(reasons.forMakespan().isPresent() || schedule.makespan() == 0)
                .isTrue();
    }

    @Property(tries = 300, seed = "3")
    void theCriticalChainEndsThePlanAndEachLinkIsReal(@ForAll long seed) {
        Schedule schedule = schedule(seed);
        List<Placement> chain = Explanation.of(schedule).criticalChain();
        Assume.that(schedule.makespan() > 0);
        assertThat(schedule.completions()[chain.get(chain.size() - 1).lot()]).isEqualTo(schedule.makespan());
        Witness witness = new Witness(schedule);
        for (int index = 1; index < chain.size(); index++) {
            assertThat(witness.canHoldUp(chain.get(index - 1), chain.get(index)))
                    .as("%s", chain)
                    .isTrue();
        }
    }

    @Property(tries = 40, seed = "4")
    void noOtherPlanCompletesALotBeforeItsEarliestCompletion(@ForAll long seed) {
        Schedule schedule = schedule(seed);
        Explanation explanation = Explanation.of(schedule);
        Run run = Run.standard()
                .withObjective(Objective.TARDINESS)
                .withStop(StopRule.effort(0.002))
                .withThreads(1);
        Schedule other = new Search().solve(schedule.shop(), run).schedule();
        confirmCauses(other);
        long[] completions = other.completions();
        for (int lot = 0; lot < completions.length; lot++) {
            assertThat(explanation.earliestCompletion(lot)).isLessThanOrEqualTo(completions[lot]);
        }
    }
}
