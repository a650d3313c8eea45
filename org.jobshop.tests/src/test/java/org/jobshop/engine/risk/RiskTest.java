package org.jobshop.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.classic.DispatchRule;
import org.jobshop.engine.solver.classic.Dispatching;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.testing.RandomPlants;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With 30 %, a time's factor is e^(0.29356 z - 0.04309): 0.6575, 0.9578 and 1.3953 at 10, 50 and 90 %. */
class RiskTest {
    private static final long HOUR = Unit.HOURS.ticks();
    private static final String DAYS =
            "start 2027-01-04 00:00 zone \"UTC\" calendar C { mon .. sun 00:00 .. 12:00 }\nvary 30 %\n";

    private static Schedule plan(Shop shop) {
        return new Dispatching(DispatchRule.FCFS).solve(shop, Run.standard()).schedule();
    }

    private static Risk risk(String spec) {
        return Risk.of(plan(Specs.valid(spec).shop()), 1, 2);
    }

    private static void assertHours(long ticks, double hours) {
        assertThat((double) ticks / HOUR).isCloseTo(hours, within(0.02));
    }

    @Test
    void oneStepFollowsTheLognormalDistribution() {
        Risk risk = risk("vary 30 %  machine M  part P { due 12  op on M takes 10 }");
        assertThat(risk.replays()).isEqualTo(1000);
        assertThat(risk.assumed()).isFalse();
        assertThat(risk.lot(0).onTime()).hasValue(77.9);
        assertThat((double) risk.lot(0).p50() / HOUR).isCloseTo(9.58, within(0.005));
        assertHours(risk.lot(0).p10(), 6.575);
        assertHours(risk.lot(0).p90(), 13.953);
    }

    @ParameterizedTest
    @CsvSource({"deadline 12", "due 99 deadline 12", "due 12 deadline 99"})
    void onTimeIsByTheEarlierOfDueDateAndDeadline(String dates) {
        assertThat(risk("vary 30 %  machine M  part P { " + dates + "  op on M takes 10 }")
                        .lot(0)
                        .onTime())
                .hasValue(77.9);
    }

    /** With 20 %, the factor at 90 % is 1.2639. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            machine M  part P { op on M takes 10 }                                             | 12.639 | true
            vary 0 %  machine M  part P { op on M takes 10 }                                   | 10     | false
            vary 0 %  machine M { vary 30 % }  part P { op on M takes 10 }                     | 13.953 | false
            machine M { vary 30 % }  part P { op on M takes 10 vary 20 % }                     | 12.639 | false
            machine M { vary 0 % }  amend machine M { vary 30 % }  part P { op on M takes 10 } | 13.953 | false
            machine M  part P { op a on M takes 10 vary 0 % }  amend part P { op a { vary 30 % } } | 13.953 | false
            vary 30 %  machine M  part P { quantity 8  op on M takes 1 setup 2 wait 5 }        | 18.953 | false
            vary 30 %  machine M  part P { op a on M takes 10  pinned a 4 }                    | 17.953 | false
            vary 30 %  now 6  machine M  part P { op a on M takes 16  started a 0 }            | 19.953 | false
            vary 30 %  now 6  machine M  part P { quantity 40  op a on M takes 1  started a 0 left 10 } | 19.953 | false
            now 6  machine M  part P { op a on M takes 1  done a 0 .. 5 }                      | 5      | false
            vary 30 %  machine M  machine N  part P { quantity 10  op on M takes 1 transfer 1  op on N takes 0.1 vary 0 % } | 14.053 | false
            vary 30 %  machine M  machine N  part P { quantity 10  op on M takes 10 transfer 1  op on N takes 100 vary 0 % } | 1013.953 | false
            """)
    void theSafeCompletionIsAsWorkedByHand(String spec, double hours, boolean assumed) {
        Risk risk = risk(spec);
        assertHours(risk.lot(0).p90(), hours);
        assertThat(risk.lot(0).onTime()).isEmpty();
        assertThat(risk.assumed()).isEqualTo(assumed);
    }

    @Test
    void aStepThatRunsOverItsShiftEndsTheNextDay() {
        assertHours(
                risk(DAYS + "machine M { calendar C }  part P { op on M takes 10 }")
                        .lot(0)
                        .p90(),
                25.953);
    }

    @Test
    void anUnbrokenStepWaitsForAStretchThatItFitsAndPausesOnlyIfThereIsNone() {
        Risk.OfLot lot = risk(DAYS + "machine M { calendar C }  part P { release 3 h  op on M takes 10 unbroken }")
                .lot(0);
        assertHours(lot.p50(), 24 + 9.578);
        assertHours(lot.p90(), 48 + 1.953);
    }

    @Test
    void workThatOutlastsTheCalendarNeverEnds() {
        Risk.OfLot lot = risk("start 2027-01-04 00:00 calendar C { open 2027-01-04 00:00 .. 12:00 }\nvary 30 %\n"
                        + "machine M { calendar C }  part P { due 99 h  op on M takes 10 }")
                .lot(0);
        assertThat(lot.onTime()).hasValue(77.9);
        assertThat(lot.p90()).isEqualTo(OpenHours.NEVER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            op a on M takes 10            | op b on M takes 1 vary 0 %  release 1
            op a on M takes 10            | op b on M takes 1 vary 0 %  pinned b 10
            op a on M takes 10 uses Fritz | op b on N takes 1 vary 0 % uses Fritz  release 1
            """)
    void aStepWaitsForTheOneBeforeItOnItsMachineOrResource(String first, String second) {
        String spec =
                "vary 30 %  machine M  machine N  resource Fritz  part A { " + first + " }  part B { " + second + " }";
        assertHours(risk(spec).lot(1).p90(), 14.953);
    }

    /** A needs Fritz from 10 to 12, and B is ready for him at 11. */
    private static Schedule sharingFritz() {
        Shop shop = Specs.valid("vary 0 %  machine M  machine N  machine O  resource Fritz\n"
                        + "part A { op on M takes 10 vary 30 %  op on N takes 2 uses Fritz }\n"
                        + "part B { release 11  op on O takes 20 uses Fritz }")
                .shop();
        return new Schedule(
                shop,
                List.of(
                        new Placement(0, 0, 0, 0, 0, 10 * HOUR),
                        new Placement(0, 0, 1, 1, 10 * HOUR, 12 * HOUR),
                        new Placement(1, 0, 0, 2, 12 * HOUR, 32 * HOUR)));
    }

    @Test
    void aFreePersonTakesTheStepThatIsReadyAndDoesNotKnowWhenAnotherWillCome() {
        Risk risk = Risk.of(sharingFritz(), 1, 2);

        assertHours(risk.lot(0).p50(), 11.578);
        assertHours(risk.lot(0).p90(), 33);
        assertHours(risk.lot(1).p10(), 31);
    }

    @Test
    void aStepThatThePlanHoldsBackStartsNoSooner() {
        Shop shop =
                Specs.valid("vary 30 %  machine M  part P { op on M takes 10 }").shop();
        Schedule kept = new Schedule(shop, List.of(new Placement(0, 0, 0, 0, 5 * HOUR, 15 * HOUR)));
        assertHours(Risk.of(kept, 1, 1).lot(0).p10(), 11.575);
    }

    @Test
    void breakdownsComeAsOftenAndLastAsLongAsStated() {
        // No breakdown in 40 h has the chance e^-0.5.
        assertThat(risk("vary 0 %  machine M { fails every 80 h for 2 h }  part P { due 40  op on M takes 40 }")
                        .lot(0)
                        .onTime()
                        .orElseThrow())
                .isCloseTo(60.65, within(4.0));
        // n repairs of 2 h on average take 2n h, with a deviation of 2 sqrt(2n) h, and a median 1 h less.
        for (int expected : new int[] {50, 5000}) {
            Risk.OfLot lot = risk("vary 0 %  machine M { fails every 1 for 2 }  part P { op on M takes " + expected
                            + " }")
                    .lot(0);
            double deviation = 2 * Math.sqrt(2 * expected);
            assertThat((double) lot.p50() / HOUR).isCloseTo(3 * expected - 1, within(deviation / 8));
            assertThat((double) (lot.p90() - lot.p10()) / HOUR).isCloseTo(2.563 * deviation, within(deviation / 4));
        }
    }

    @Test
    void anOrderMeetsTheSameLuckBesideOthers() {
        String plant = "machine M  machine N  part P { op on M takes 3  op on M takes 4 }  part Q { op on N takes 1 }";
        assertThat(risk(plant + " order B of Q  order A of P").lot(1))
                .isEqualTo(risk(plant + " order A of P").lot(0));
    }

    @Test
    void onAnyPlantNoVariationGivesThePlanAndThreadsChangeNothing() {
        int planned = 0;
        for (long seed = 0; seed < 150; seed++) {
            try {
                Schedule plan = plan(RandomPlants.mixed(seed, 8).withVariation(0));
                assertThat(Risk.of(plan, 1, 1).lots().stream()
                                .mapToLong(Risk.OfLot::p90)
                                .toArray())
                        .as("seed %d", seed)
                        .isEqualTo(plan.completions());
                if (planned++ % 10 == 0) {
                    Schedule varied = new Schedule(plan.shop().withVariation(0.5), plan.placements());
                    Risk all = Risk.of(varied, 1, 3);
                    assertThat(all).isEqualTo(Risk.of(varied, 1, 1));
                    int lot = planned % all.lots().size();
                    assertThat(Risk.ofOnly(lot, varied, 1, 2, () -> false).lots())
                            .containsExactly(all.lot(lot));
                }
            } catch (NoPlanException clash) {
                // Random pins may clash.
            }
        }
        assertThat(planned).isGreaterThan(75);
    }

    @Test
    void canBeCancelled() {
        Schedule plan =
                plan(Specs.valid("machine M  part P { op on M takes 1 }").shop());
        assertThatThrownBy(() -> Risk.of(plan, 1, 2, () -> true)).isInstanceOf(CancellationException.class);
    }
}
