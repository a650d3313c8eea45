package org.jobshop.engine.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jobshop.engine.verify.Rows.accepts;
import static org.jobshop.engine.verify.Rows.rejects;
import static org.jobshop.engine.verify.Rows.schedule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepFact;
import org.jobshop.testing.Sketch;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each timing rule, on a case worked by hand. Rows are lot, step, machine, start and end, in hours. */
class RealShopRulesTest {
    /** Time 0 is Monday 06:00, so the shifts are hours 0 to 8, 24 to 32, and so on. */
    private static final String DAYS = """
            start 2027-01-04 06:00
            calendar Days { mon .. fri 06:00 .. 14:00 }
            machine Saw { calendar Days }
            """;

    private static final String PAINT = """
            family red, green, blue
            machine Booth { changeover any -> any 4  changeover any -> blue 3  changeover red -> any 2  changeover red -> green 1 }
            """;

    private static final String LINE = "machine Saw machine Mill machine Drill\n";

    @Test
    void aStepPausesOverClosedTime() {
        String spec = DAYS + "part A { op cut on Saw takes 10 }";
        accepts(spec, "A 1 Saw 0 26");
        accepts(spec, "A 1 Saw 96 170");
        assertThat(rejects(spec, "A 1 Saw 0 10", "closed-hours", ""))
                .isEqualTo(new Violation(
                        "closed-hours",
                        "Step 1 (111) cut of lot A runs from Mon 2027-01-04 06:00 to Mon 2027-01-04 16:00, but must pause, since Saw is closed from Mon 2027-01-04 14:00. End it at Tue 2027-01-05 08:00.",
                        Optional.of("A"),
                        OptionalInt.of(1),
                        OptionalLong.of(8 * Sketch.HOUR)));
        rejects(spec, "A 1 Saw 0 27", "wrong-duration", "takes 10 h on Saw and pauses when Saw is closed from Mon");
        rejects(
                spec,
                "A 1 Saw 8 50",
                "closed-hours",
                "when Saw is closed. Start it in open hours; the next begin at Tue 2027-01-05 06:00.");
    }

    @Test
    void aClosedDayDropsTheShiftsThatStartOnItAndOvertimeBeatsIt() {
        String spec = """
                start 2027-01-04 00:00
                calendar Nights { mon .. fri 22:00 .. 06:00  closed 2027-01-05  open 2027-01-05 12:00 .. 14:00 }
                machine Saw { calendar Nights }
                down Saw 2027-01-06 23:00 .. 2027-01-07 01:00
                part A { op on Saw takes 12 }
                """;
        // 8 h from Monday night, 2 h of overtime, Wednesday 22:00 to 23:00 and Thursday 01:00 to 02:00.
        accepts(spec, "A 1 Saw 22 74");
        rejects(spec, "A 1 Saw 46 100", "closed-hours", "the next begin at Wed 2027-01-06 22:00");
    }

    @Test
    void aStepOfAThousandYearsEndsOnTheHour() {
        // 52,000 weeks of 40 h end on a Friday at 14:00, 64 h short of 52,000 × 168 h.
        accepts(DAYS + "part A { op on Saw takes 2080000 }", "A 1 Saw 0 8735936");
        accepts(DAYS + "part A { op on Saw takes 1 }", "A 1 Saw 16800000000 16800000001");
    }

    @Test
    void hoursMayRunOut() {
        String spec = """
                start 2027-01-04 06:00
                calendar Once { open 2027-01-04 06:00 .. 14:00 }
                machine Saw { calendar Once }
                part A { op on Saw takes 3 }
                """;
        rejects(spec, "A 1 Saw 6 9", "closed-hours", "too few open hours follow");
        rejects(spec, "A 1 Saw 9 12", "closed-hours", "No open hours follow");
    }

    @Test
    void anUnbrokenStepFitsInOneStretch() {
        String spec = DAYS + "part A { op on Saw takes 3 setup 1 unbroken }";
        accepts(spec, "A 1 Saw 4 8");
        rejects(
                spec,
                "A 1 Saw 5 25",
                "broken-step",
                "Saw is closed from Mon 2027-01-04 14:00, before it is over. It takes 4 h (1 h of setup and 3 h of work).");
        rejects(spec, "A 1 Saw 5 9", "broken-step", "Start it where it fits in one open stretch.");
    }

    @Test
    void aStepWithoutTimeMayStandAtTheEndOfAStretch() {
        String spec = DAYS + "part A { op on Saw takes 0 }";
        accepts(spec, "A 1 Saw 8 8");
        rejects(spec, "A 1 Saw 9 9", "closed-hours", "when Saw is closed");
    }

    @Test
    void aStepTakesTheTimeOfTheMachineThatItIsOn() {
        String spec = LINE + "part A { quantity 4 op on Saw takes 1 setup 1 or on Mill takes 3 per lot setup 0.5 }";
        accepts(spec, "A 1 Saw 0 5");
        accepts(spec, "A 1 Mill 0 3.5");
        rejects(
                spec,
                "A 1 Mill 0 5",
                "wrong-duration",
                "takes 3.5 h (0.5 h of setup and 3 h of work) on Mill. End it at 3.5 h.");
        rejects(spec, "A 1 Drill 0 1", "wrong-machine", "on Drill, but needs Saw or Mill.");
    }

    @ParameterizedTest
    @CsvSource({"red, green, 1", "red, blue, 2", "green, blue, 3", "blue, red, 4"})
    void theMostExactChangeoverCounts(String from, String to, int hours) {
        String spec = PAINT + "part A { family " + from + " op on Booth takes 1 } part B { family " + to
                + " op on Booth takes 1 }";
        accepts(spec, "A 1 Booth 0 1 | B 1 Booth 1 " + (2 + hours));
        rejects(
                spec,
                "A 1 Booth 0 1 | B 1 Booth 1 2",
                "missing-changeover",
                "first needs " + hours + " h of changeover from " + from + " to " + to + " on Booth. End it at "
                        + (2 + hours) + " h.");
    }

    @Test
    void aMissingStepIsNotAlsoAFaultOfTheChangeoverAfterIt() {
        String spec = PAINT + "part A { family red op on Booth takes 1 } part B { family green op on Booth takes 1 }";
        String green = spec + "part C { family green op on Booth takes 1 }";
        rejects(green, "A 1 Booth 0 1 | C 1 Booth 3 4", "missing-operation", "B is not in the schedule");
        rejects(
                spec + "part C { family red op on Booth takes 1 }",
                "A 1 Booth 0 1 | C 1 Booth 3 8",
                "missing-operation",
                "B is not in the schedule");
        // B cannot have run between these two.
        assertThat(Verifier.check(schedule(green, "A 1 Booth 0 1 | C 1 Booth 1 2")))
                .extracting(Violation::code)
                .containsExactly("missing-operation", "missing-changeover");
    }

    @Test
    void neitherALotWithoutAFamilyNorAStepWithoutTimeClearsTheMachine() {
        String ends = PAINT + "part A { family red op on Booth takes 1 } part C { family green op on Booth takes 1 }";
        String plain = ends + "part B { op on Booth takes 1 }";
        accepts(plain, "A 1 Booth 0 1 | B 1 Booth 1 2 | C 1 Booth 2 4");
        assertThat(Verifier.check(schedule(plain, "A 1 Booth 0 1 | B 1 Booth 1 2 | C 1 Booth 2 3")))
                .extracting(Violation::code)
                .containsExactly("missing-changeover");
        accepts(ends + "part B { family blue op on Booth takes 0 }", "A 1 Booth 0 1 | B 1 Booth 1 1 | C 1 Booth 1 3");
    }

    @Test
    void finishedWorkSetsTheFamilyAndNeedsNoRow() {
        String spec = PAINT
                + "part A { family red op p on Booth takes 1 done p } part B { family green op on Booth takes 1 }";
        accepts(spec, "B 1 Booth 0 2");
        rejects(spec, "B 1 Booth 0 1", "missing-changeover", "from red to green");
        List<Placement> withRow =
                new ArrayList<>(schedule(spec, "B 1 Booth 0 2").placements());
        withRow.add(new Placement(0, 0, 0, 0, 1, 7));
        assertThat(Verifier.check(new Schedule(Specs.valid(spec).shop(), withRow)))
                .isEmpty();
    }

    @Test
    void aResourceHasOnlySoManyUnits() {
        String spec = LINE + """
                resource Crew { count 2 }
                part A { op on Saw takes 4 uses Crew }
                part B { op on Mill takes 2 setup 1 uses Crew for setup }
                part C { op on Drill takes 2 uses Crew }
                """;
        accepts(spec, "A 1 Saw 0 4 | B 1 Mill 0 3 | C 1 Drill 1 3");
        rejects(
                spec,
                "A 1 Saw 0 4 | B 1 Mill 0 3 | C 1 Drill 0.5 2.5",
                "over-count",
                "Step 1 (331) of lot C needs Crew from 0.5 h to 2.5 h, but at 0.5 h all 2 units are held by step 1 (221) of lot B until 1 h and step 1 (111) of lot A until 4 h.");
    }

    @Test
    void aSetterWhoIsAwayHoldsUpOnlyTheSetup() {
        String spec =
                "machine Saw resource Setter down Setter 2 .. 5 part A { op on Saw takes 2 setup 2 uses Setter for setup }";
        accepts(spec, "A 1 Saw 0 4");
        accepts(spec, "A 1 Saw 1 8");
        rejects(spec, "A 1 Saw 1 5", "closed-hours", "since Setter is closed from 2 h. End it at 8 h.");
    }

    @Test
    void nothingStartsBeforeNowOrItsRelease() {
        String spec = LINE + "now 2 part A { op on Saw takes 1 } part B { release 3 op on Mill takes 1 }";
        accepts(spec, "A 1 Saw 2 3 | B 1 Mill 3 4");
        rejects(spec, "A 1 Saw 1 2 | B 1 Mill 3 4", "before-now", "starts at 1 h, before now, 2 h.");
        rejects(spec, "A 1 Saw 2 3 | B 1 Mill -1 0", "before-release", "before the lot's release at 3 h.");
    }

    @Test
    void aWaitHoldsUpTheNextStepAndTheNextLot() {
        String spec = LINE
                + "part A { op on Saw takes 1 wait 2 op on Mill takes 1 wait 3 } part B { op on Drill takes 1 } precedence { A -> B }";
        accepts(spec, "A 1 Saw 0 1 | A 2 Mill 3 4 | B 1 Drill 7 8");
        rejects(
                spec,
                "A 1 Saw 0 1 | A 2 Mill 2 3 | B 1 Drill 7 8",
                "wait",
                "which ends at 1 h, and then for 2 h. Start it at 3 h or later.");
        rejects(spec, "A 1 Saw 0 1 | A 2 Mill 3 4 | B 1 Drill 6 7", "lot-precedence", "Start it at 7 h or later.");
    }

    @Test
    void aSuccessorKeepsPaceWithItsBatches() {
        String spec = LINE
                + "part A { quantity 5 op on Saw takes 2 wait 1 transfer 2 op on Mill takes 1 transfer 3 op on Drill takes 0.5 }";
        // Mill gets 2, 2 and 1 pieces at 5, 9 and 11, and passes on 3 at 10 and 2 at 12.
        accepts(spec, "A 1 Saw 0 10 | A 2 Mill 5 12 | A 3 Drill 10 13");
        rejects(
                spec,
                "A 1 Saw 0 10 | A 2 Mill 4 12 | A 3 Drill 10 13",
                "transfer",
                "the first batch from step 1 (111) of lot A arrives at 5 h.");
        rejects(
                spec,
                "A 1 Saw 0 10 | A 2 Mill 5 10 | A 3 Drill 10 13",
                "transfer",
                "the last of which arrives at 11 h. End it at 12 h.");
        rejects(spec, "A 1 Saw 0 10 | A 2 Mill 5 12 | A 3 Drill 9.5 13", "transfer", "arrives at 10 h.");
    }

    @Test
    void aStepPerLotWaitsForAllBatches() {
        String spec = LINE + "part A { quantity 4 op on Saw takes 1 transfer 1 op on Mill takes 1 per lot }";
        rejects(spec, "A 1 Saw 0 4 | A 2 Mill 3 4", "precedence", "which ends at 4 h.");
    }

    @Test
    void aPinStays() {
        String spec = LINE + "part A { op cut on Saw takes 1 or on Mill takes 1 pinned cut on Mill 5 }";
        accepts(spec, "A 1 Mill 5 6");
        rejects(spec, "A 1 Mill 4 5", "moved-pin", "starts on Mill at 4 h, but is pinned on Mill at 5 h.");
        rejects(spec, "A 1 Saw 5 6", "moved-pin", "starts on Saw at 5 h");
    }

    @Test
    void aDoneStepIsAsStatedWhateverTheRules() {
        String spec =
                DAYS + "part A { release 2 h op cut on Saw takes 1 unbroken op on Saw takes 1 done cut -9 h .. -2 h }";
        accepts(spec, "A 1 Saw -9 -2 | A 2 Saw 2 3");
        rejects(
                spec,
                "A 1 Saw -9 3 | A 2 Saw 2 3",
                "altered-fact",
                "but was done on Saw from Sun 2027-01-03 21:00 to Mon 2027-01-04 04:00.");
        rejects(spec, "A 2 Saw 2 3", "missing-operation", "Add it on Saw from Sun 2027-01-03 21:00 to");
    }

    @Test
    void aStartedStepCountsFromItsStartOrFromNow() {
        String part = LINE + "now 5 part A { quantity 4 op cut on Saw takes 1 setup 1 started cut ";
        accepts(part + "2 }", "A 1 Saw 2 7");
        accepts(part + "-3 }", "A 1 Saw -3 5");
        accepts(part + "2 left 3 }", "A 1 Saw 2 8");
        rejects(part + "-3 }", "A 1 Saw -3 2", "wrong-duration", "and is not done before now. End it at 5 h.");
        rejects(part + "2 left 3 }", "A 1 Saw 2 7", "wrong-duration", "has 3 h left on Saw at 5 h. End it at 8 h.");
        rejects(part + "2 }", "A 1 Saw 5 10", "altered-fact", "was started on Saw at 2 h.");
    }

    @Test
    void aTimePerLotIsNeededInFullWhilePiecesAreLeft() {
        accepts(
                LINE + "now 5 part A { quantity 4 op cut on Saw takes 8 per lot started cut 2 left 1 }",
                "A 1 Saw 2 13");
    }

    @Test
    void batchesOfFactsAreFinishedAtAnEvenPace() {
        String part = LINE + "now 8 part A { quantity 4 op cut on Saw takes 3 wait 7 transfer 1 op on Mill takes 1 ";
        accepts(part + "done cut 0 .. 8 }", "A 1 Saw 0 8 | A 2 Mill 9 16");
        // Pieces are finished at 4, 8, 11 and 14.
        accepts(part + "started cut 0 left 2 }", "A 1 Saw 0 14 | A 2 Mill 11 22");
        rejects(part + "started cut 0 left 2 }", "A 1 Saw 0 14 | A 2 Mill 10 22", "transfer", "arrives at 11 h.");
    }

    @Test
    void aStartedSuccessorImpliesARunningFeeder() {
        String spec = LINE
                + "now 1 part A { quantity 3 op on Saw takes 2 setup 1 transfer 1 op mill on Mill takes 1 started mill 0 }";
        accepts(spec, "A 1 Saw 0 4 | A 2 Mill 0 5");
        rejects(
                spec,
                "A 1 Saw 1 5 | A 2 Mill 0 5",
                "altered-fact",
                "feeds a step that has started, so it counts as started on Saw at 0 h.");
    }

    @Test
    void factsMayExceedACountButNewWorkMayNot() {
        String spec = LINE + """
                now 1 resource Crew
                part A { op a on Saw takes 4 uses Crew started a 0 }
                part B { op b on Mill takes 3 uses Crew started b 0 }
                part C { op on Drill takes 1 uses Crew }
                """;
        accepts(spec, "A 1 Saw 0 4 | B 1 Mill 0 3 | C 1 Drill 4 5");
        rejects(
                spec,
                "A 1 Saw 0 4 | B 1 Mill 0 3 | C 1 Drill 3 4",
                "over-count",
                "its only unit is held by step 1 (111) a of lot A until 4 h.");
    }

    @Test
    void newWorkComesAfterTheFactsOnItsMachine() {
        Shop shop = Sketch.shop("1:1", "1:1");
        Lot a = shop.lots().get(0);
        List<StepFact> done = List.of(
                new StepFact.Done(0, OptionalInt.empty(), Optional.of(new Span(5 * Sketch.HOUR, 6 * Sketch.HOUR))));
        Lot begun = new Lot("A", 0, a.route(), a.quantity(), 0, a.due(), a.weight(), a.family(), done);
        List<Placement> rows = List.of(
                new Placement(0, 0, 0, 0, 5 * Sketch.HOUR, 6 * Sketch.HOUR), new Placement(1, 0, 0, 0, 0, Sketch.HOUR));
        assertThat(Verifier.check(new Schedule(
                        shop.withLots(List.of(begun, shop.lots().get(1)), List.of()), rows)))
                .singleElement()
                .extracting(found -> found.code() + ": " + found.message())
                .isEqualTo(
                        "before-fact: Step 1 (121) of lot B runs on M1 from 0 h to 1 h, before step 1 (111) of lot A, which has begun there and runs from 5 h to 6 h. Start it at 6 h or later.");
    }

    @Test
    void precedenceIntoALotHoldsForItsStepsThatHaveNotBegun() {
        String spec = LINE
                + "now 1 part A { op on Saw takes 4 } part B { op b on Mill takes 2 op on Drill takes 1 started b 0 } precedence { A -> B }";
        accepts(spec, "A 1 Saw 1 5 | B 1 Mill 0 2 | B 2 Drill 5 6");
        rejects(
                spec,
                "A 1 Saw 1 5 | B 1 Mill 0 2 | B 2 Drill 2 3",
                "lot-precedence",
                "Step 2 (322) of lot B starts at 2 h");
    }

    @Test
    void noBoundMayExceedItsObjective() {
        Schedule late = schedule("machine Saw part A { due 1 weight 2 op on Saw takes 4 }", "A 1 Saw 0 4");
        Solution sound = new Solution(late, 0, BigDecimal.valueOf(6), BigDecimal.valueOf(2));
        assertThat(Verifier.require(sound)).isSameAs(sound);
        assertThatThrownBy(() -> Verifier.require(new Solution(late, 0, BigDecimal.valueOf(7), BigDecimal.ZERO)))
                .hasMessageContaining("7 h exceeds its tardiness of 6 h");
        assertThatThrownBy(() -> Verifier.require(new Solution(late, 0, BigDecimal.ZERO, BigDecimal.valueOf(3))))
                .hasMessageContaining("3 exceeds its count of late lots of 2");
    }
}
