package org.jobshop.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.jobshop.acceptance.Planned.MONDAY;

import java.util.List;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

/** Where {@code within} or {@code blocks} leaves no plan, the message names what clashes, and nothing else. */
@Slow
class TiesClashTest {
    private static final String BYSTANDER =
            "machine Spare  part Other { op a on Spare takes 1 blocks  op b on Spare takes 1 within 0 }\n";

    private static List<String> clash(String text) {
        NoPlanException none = catchThrowableOfType(
                NoPlanException.class,
                () -> new Search().solve(Specs.read(BYSTANDER + text).shop(), Run.standard()));
        return none.getMessage()
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(String::strip)
                .toList();
    }

    @Test
    void aLongestWaitThatTwoCalendarsNeverAllow() {
        assertThat(clash(MONDAY + """
            calendar Early { mon .. fri 06:00 .. 10:00 }  calendar Late { mon .. fri 16:00 .. 20:00 }
            machine Dip { calendar Early }  machine Oven { calendar Late }
            part Rim { op dip on Dip takes 1  op bake on Oven takes 1 within 4 h }
            """))
                .containsExactly(
                        "step bake of Rim must start within 4 h of the step before it",
                        "Dip works only in the hours of Early",
                        "Oven works only in the hours of Late");
    }

    @Test
    void aBlockedMachineThatAPinNeeds() {
        assertThat(clash("""
            machine Press  machine Oven
            part Rim { op press on Press takes 1 blocks  op bake on Oven takes 1  pinned press 0 }
            part Hub { op press on Press takes 1  pinned press 3 }
            down Oven 0 .. 8
            """))
                .containsExactly(
                        "step press of Rim is pinned on Press at 0 h",
                        "step press of Hub is pinned on Press at 3 h",
                        "step press of Rim blocks its machine until the next step starts",
                        "Oven is down from 0 h to 8 h");
    }

    @Test
    void aTeardownThatKeepsTheNextStepWaiting() {
        assertThat(clash(
                        "machine Dip  part Rim { op dip on Dip takes 1 teardown 1  op rinse on Dip takes 1 within 0 }"))
                .containsExactly(
                        "step rinse of Rim must start within 0 h of the step before it",
                        "step dip of Rim has a teardown of 1 h");
    }

    @Test
    void theOrdersThatMakeAMissingComponentAreNotListed() {
        assertThat(clash("""
            machine Saw  machine Dip  machine Bench
            part Pin { op cut on Saw takes 9 }
            part Rim { op dip on Dip takes 1  op fit on Bench takes 1 within 0 needs 1 Pin }
            order A of Pin  order B of Pin  order R of Rim { pinned dip 0 }
            """))
                .containsExactly(
                        "step dip of R is pinned on Dip at 0 h",
                        "step fit of R must start within 0 h of the step before it",
                        "Pin has only its stock and what arrives or is made");
    }

    @Test
    void aWaitAfterAStartedStepIsProvedTooLong() {
        assertThatThrownBy(() -> Planned.of("""
            now 1  machine Dip  machine Oven  down Oven 0 .. 9
            part Rim { op dip on Dip takes 2  op bake on Oven takes 1 within 4  started dip 0 }
            """)).hasMessage("""
            No plan exists, because these clash:
              step dip of Rim started on Dip at 0 h
              step bake of Rim must start within 4 h of the step before it
              Oven is down from 0 h to 9 h
            With them, step bake of Rim cannot start before 9 h, which is too long after step dip of Rim ends at 2 h. \
            Change or remove one of them.""");
    }

    @Test
    void aReleaseIsNotBlamedThatOnlyAnEarlierEndWouldMiss() {
        assertThat(clash("""
            now 4  machine Dip  machine Oven  down Oven 6 .. 9
            part Rim {
              op dip on Dip takes 1 wait 1  op bake on Oven takes 1 within 0
              quantity 4  release bake 5.5  started dip 3 left 1
            }
            """))
                .contains("Oven is down from 6 h to 9 h", "now is 4 h")
                .noneMatch(line -> line.contains("released"));
    }

    @Test
    void aLongestWaitThatADeliveryComesTooLateFor() {
        assertThat(clash("""
            now 1  machine Dip  machine Booth  material Paint { arrives 5 20 }
            part Rim { op dip on Dip takes 2  op coat on Booth takes 1 within 4 needs 1 Paint  started dip 0 }
            """))
                .contains(
                        "step coat of Rim must start within 4 h of the step before it",
                        "Paint has only its stock and what arrives or is made");
    }
}
