package org.jobshop.engine.solver.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.timing.Rerun;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliefsTest {
    private static final long HOUR = Unit.HOURS.ticks();

    @ParameterizedTest
    @CsvSource({"Mill, true", "Lathe, false"})
    void aSecondSetterIsNeededOnlyIfTwoStepsRunAtOnce(String machine, boolean needed) {
        String shop = "machine Lathe  machine Mill  resource Setter { count %d }"
                + "  part A { op on Lathe takes 4 uses Setter }  part B { op on %s takes 4 uses Setter }";
        Schedule withTwo = new Search()
                .solve(Specs.valid(shop.formatted(2, machine)).shop(), Run.standard())
                .schedule();
        assertThat(Reliefs.isNeededBy(
                        withTwo, Specs.valid(shop.formatted(1, machine)).shop(), Objective.MAKESPAN))
                .isEqualTo(needed);
    }

    private static Schedule best(String shop) {
        return new Search().solve(Specs.valid(shop).shop(), Run.standard()).schedule();
    }

    @Test
    void aStepThatPausesForItsPersonGainsByOvertime() {
        String shop = """
                start 2027-01-04 06:00  zone "UTC"
                calendar Early { mon .. fri 06:00 .. 14:00 }
                machine Saw  person Ann { calendar Early }
                part A { op on Saw takes 10 uses Ann }
                """;
        Shop longer = Specs.valid(shop + "overtime Ann 8 h .. 10 h").shop();

        assertThat(Reliefs.closedUp(best(shop), longer).orElseThrow().makespan())
                .isEqualTo(10 * HOUR);
    }

    /** Bob is free from 0 to 2, but B would keep him until 4, and C can have nobody else. */
    @Test
    void noStepStartsSoonerWithSomebodyWhomAnotherCountsOn() {
        Schedule plan = best("""
                machine M { count 3 }  person Ann { skills Fitter }  person Bob { skills Fitter }
                part A { op a on "M 1" takes 1 uses Ann  pinned a 0 }
                part B { op on "M 2" takes 4 uses Fitter }
                part C { release 2  op on "M 3" takes 3 uses Bob }
                """);

        assertThat(Reliefs.closedUp(plan, plan.shop()).orElseThrow().completions())
                .containsExactly(HOUR, 5 * HOUR, 5 * HOUR);
    }

    @Test
    void ofTwoStepsThatTakeNoTimeTheOneThatHoldsTheMachineIsLast() {
        Schedule plan = best("machine M  part A { op on M takes 0 teardown 2 }  part B { op on M takes 0 }");

        assertThat(plan.completions()).containsExactly(0, 0);

        assertThat(new Rerun(plan).completions((task, mode) -> mode)).containsExactly(0, 0);
    }

    /** The share with the half piece is the later one, and Pin has its turn between the two. */
    @Test
    void aShareWithAFractionKeepsItsTurn() {
        Shop shop = Specs.valid("""
                machine M  machine N
                part Rod { quantity 2.5  op on M takes 1 or on N takes 1 split 2 }
                part Pin { op on M takes 1 }
                """).shop();
        Schedule plan = new Schedule(
                shop,
                List.of(
                        new Placement(0, 0, 0, 0, 0, HOUR, Optional.of(BigDecimal.ONE), List.of()),
                        new Placement(1, 0, 0, 0, HOUR, 2 * HOUR),
                        new Placement(
                                0, 0, 0, 1, 3 * HOUR, 9 * HOUR / 2, Optional.of(new BigDecimal("1.5")), List.of())));

        assertThat(new Rerun(plan).completions((task, mode) -> mode)).containsExactly(9 * HOUR / 2, 2 * HOUR);
        assertThat(Reliefs.closedUp(plan, shop).orElseThrow().completions()).containsExactly(3 * HOUR / 2, 2 * HOUR);
    }
}
