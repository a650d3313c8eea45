package org.jobshop.dsl.generator.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Solution;
import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;

class HeadlineTest {
    private static final long HOUR = 3_600_000;
    private static final Schedule WORKED = WorkedShop.solve(WorkedShop.TEXT).schedule();

    private static List<String> lines(Objective objective, int endBound, int tardinessBound, int lateBound) {
        Solution solution = new Solution(
                WORKED, endBound * HOUR, BigDecimal.valueOf(tardinessBound * 60L), BigDecimal.valueOf(lateBound));
        return new Headline(new ScheduleDetails(WORKED), solution, objective).lines();
    }

    private static List<String> lines(String spec) {
        Solution solution = WorkedShop.solve(spec);
        return new Headline(new ScheduleDetails(solution.schedule()), solution, Objective.TARDINESS).lines();
    }

    private static String json(Solution solution, Objective objective) {
        return Json.text(ResultJson.schedule(solution, objective)).replaceAll("\\s", "");
    }

    @Test
    void itTellsTheEndTheLatenessAndTheProof() {
        assertThat(lines(Objective.TARDINESS, 27, 40, 0))
                .containsExactly(
                        "Everything is done on Tuesday 2027-01-05 at 09:00.",
                        "1 of 3 orders is late: B, by 20 h.",
                        "The aim is the least weighted lateness. This schedule has 40 h, which is proved to be the least.",
                        "No schedule can end sooner.",
                        "The busiest machine is Lathe: it is in use for 100 % of its open hours.",
                        "The work fits the horizon of Tue 5 Jan 12:00, with 3 h to spare.");
    }

    @Test
    void aProofHoldsOnlyAmongTheSchedulesThatKeepTheDeadlines() {
        assertThat(String.join(
                        " ",
                        lines("machine M  part A { due 2  op on M takes 2 }  part B { deadline 2  op on M takes 2 }")))
                .contains("That is among the schedules that keep the deadlines as well as this one.");
    }

    @Test
    void theMakespansGapIsNoFaultWhenLatenessIsTheAim() {
        assertThat(String.join(" ", lines(Objective.TARDINESS, 25, 30, 0)))
                .contains(
                        "has 40 h, which is not proved to be the least: no schedule can have less than 30 h.",
                        "Even without them, no schedule could end before Tue 5 Jan 07:00.")
                .doesNotContain("than the best", "proved to be the best");
    }

    @Test
    void theGapIsInTheObjectivesUnitAndAShareOfTheBound() {
        assertThat(String.join(" ", lines(Objective.TARDINESS, 25, 30, 0))).contains("The gap is 10 h (33.4 %).");
        assertThat(String.join(" ", lines(Objective.LATE, 25, 0, 0))).contains("The gap is 2.");
        Solution solution = new Solution(WORKED, 25 * HOUR, BigDecimal.valueOf(30 * 60), BigDecimal.ZERO);
        assertThat(json(solution, Objective.MAKESPAN)).contains("\"gap\":120,\"gapPercent\":8,");
        assertThat(json(solution, Objective.TARDINESS)).contains("\"gap\":600,\"gapPercent\":33.334,");
        assertThat(json(solution, Objective.LATE)).contains("\"gap\":2,\"gapPercent\":null,");
    }

    @Test
    void aProvedMakespanProvesNothingAboutLateness() {
        assertThat(String.join(" ", lines(Objective.LATE, 27, 0, 0)))
                .contains("count of late orders. This schedule has 2, which is not proved")
                .doesNotContain("the best");
    }

    @Test
    void anAimOfMakespanSaysThatItIgnoresDueDates() {
        assertThat(String.join(" ", lines(Objective.MAKESPAN, 25, 0, 0)))
                .contains("before Tue 5 Jan 07:00, so this one ends at most 2 h later", "whatever the due dates");
    }

    @Test
    void latenessAddsUpWithoutWeights() {
        assertThat(lines("""
                machine M machine N
                part P { due 1 weight 5 op on M takes 2 } part Q { due 1 op on N takes 4 }
                """))
                .contains("2 of 2 parts are late, by 4 h in all. The latest is Q, by 3 h.")
                .anyMatch(line -> line.contains("This schedule has 8 h"));
    }

    @Test
    void aResourceThatIsBusierThanAnyMachineIsNamed() {
        assertThat(lines("""
                machine M machine N resource Ann { count 1 }
                part P { due 9 op on M takes 3 uses Ann } part Q { op on N takes 1 uses Ann }
                """))
                .contains(
                        "No part is late.",
                        "The busiest machine is M: it is in use for 75 % of its open hours.",
                        "Ann is busier still, at 100 %.");
    }
}
