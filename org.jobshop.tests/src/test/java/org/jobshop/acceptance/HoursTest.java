package org.jobshop.acceptance;

import static org.jobshop.acceptance.Planned.DAYS;
import static org.jobshop.acceptance.Planned.MONDAY;

import org.junit.jupiter.api.Test;

/** Calendars, downtime and unbroken steps, worked by hand. */
class HoursTest {
    @Test
    void workPausesOverClosedTime() {
        // 8 h on Monday, 2 h on Tuesday.
        Planned.of(DAYS + """
                machine Saw { calendar Days }
                part A { op cut on Saw takes 10 }
                """).is("A.cut Saw Mon 4 06:00 .. Tue 5 08:00");
    }

    @Test
    void workThatFillsAShiftEndsWithIt() {
        // The second step finds the shift over, and starts with the next.
        Planned.of(DAYS + """
                machine Saw { calendar Days }
                part A { op cut on Saw takes 8  op trim on Saw takes 1 }
                """).is("A.cut Saw Mon 4 06:00 .. Mon 4 14:00", "A.trim Saw Tue 5 06:00 .. Tue 5 07:00");
    }

    @Test
    void theWeekRepeats() {
        // 5 x 8 h in each of two weeks, and 1 h in the third.
        Planned.of(DAYS + """
                machine Saw { calendar Days }
                part A { op cut on Saw takes 81 }
                """).endsAt("Mon 18 07:00");
    }

    @Test
    void aDayMayHaveSeveralShifts() {
        // 4 h before the break, 1 h after it.
        Planned.of(MONDAY + """
                calendar C { mon .. fri 06:00 .. 10:00, 10:30 .. 14:30 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 5 }
                """).endsAt("Mon 4 11:30");
    }

    @Test
    void aMachineWithoutACalendarIsAlwaysOpen() {
        // 6 x 24 h.
        Planned.of(DAYS + """
                machine Saw { calendar Days }
                machine Oven
                part A { op bake on Oven takes 144 }
                """).endsAt("Sun 10 06:00");
    }

    @Test
    void aNightShiftRunsIntoTheNextDay() {
        // Five nights of 8 h end on Saturday morning; the 41st hour is Monday's first.
        Planned.of(MONDAY + """
                calendar C { mon .. fri 22:00 .. 06:00 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 40 }
                """).is("A.cut Saw Mon 4 22:00 .. Sat 9 06:00");
        Planned.of(MONDAY + """
                calendar C { mon .. fri 22:00 .. 06:00 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 41 }
                """).endsAt("Mon 11 23:00");
    }

    @Test
    void aShiftFromTheDayBeforeTheStartCounts() {
        // Sunday's shift leaves 2 h of Monday; the third is next Sunday's first.
        Planned.of(MONDAY + """
                calendar C { sun 22:00 .. 08:00 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 3 }
                """).is("A.cut Saw Mon 4 06:00 .. Sun 10 23:00");
    }

    @Test
    void aShiftMayEndAtMidnight() {
        // 6 h on Monday, 1 h on Tuesday.
        Planned.of(MONDAY + """
                calendar C { mon .. fri 18:00 .. 24:00 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 7 }
                """).is("A.cut Saw Mon 4 18:00 .. Tue 5 19:00");
    }

    @Test
    void touchingHoursAreOneStretch() {
        // 12 unbroken hours fit in neither shift alone, within a day or across midnight.
        Planned.of(MONDAY + """
                calendar C { mon 06:00 .. 14:00, 14:00 .. 22:00 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 12 unbroken }
                """).endsAt("Mon 4 18:00");
        Planned.of(MONDAY + """
                calendar C { mon 16:00 .. 24:00  tue 00:00 .. 08:00 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 12 unbroken }
                """).is("A.cut Saw Mon 4 16:00 .. Tue 5 04:00");
    }

    @Test
    void closedRemovesADayOrARangeOfDays() {
        // 8 h on Monday, and 2 h on the next day that is left.
        Planned.of(MONDAY + """
                calendar C { mon .. fri 06:00 .. 14:00  closed 2027-01-05 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 10 }
                """).endsAt("Wed 6 08:00");
        Planned.of(MONDAY + """
                calendar C { mon .. fri 06:00 .. 14:00  closed 2027-01-05 .. 2027-01-07 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 10 }
                """).endsAt("Fri 8 08:00");
    }

    @Test
    void closedRemovesTheShiftsThatStartThatDay() {
        // Monday's night runs into the closed Tuesday in full; the ninth hour is Wednesday's first.
        Planned.of(MONDAY + """
                calendar C { mon .. fri 22:00 .. 06:00  closed 2027-01-05 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 9 }
                """).endsAt("Wed 6 23:00");
    }

    @Test
    void openAddsOvertime() {
        // 40 h by Friday, 3 h on Saturday.
        Planned.of(MONDAY + """
                calendar C { mon .. fri 06:00 .. 14:00  open 2027-01-09 08:00 .. 12:00 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 43 }
                """).endsAt("Sat 9 11:00");
    }

    @Test
    void openBeatsClosed() {
        // 8 h on Monday, 2 h of overtime on Tuesday, 1 h on Wednesday.
        Planned.of(MONDAY + """
                calendar C { mon .. fri 06:00 .. 14:00  closed 2027-01-05  open 2027-01-05 09:00 .. 11:00 }
                machine Saw { calendar C }
                part A { op cut on Saw takes 11 }
                """).endsAt("Wed 6 07:00");
    }

    @Test
    void anUnbrokenStepWaitsForAStretchThatHoldsItsSetupToo() {
        // After 3 h, 5 h are left of Monday: enough for 1 + 4 h, but not for 2 + 4 h.
        Planned.of(DAYS + """
                machine Saw { calendar Days }
                part A { op cut on Saw takes 3  op trim on Saw takes 4 setup 1 unbroken }
                """).has("A.trim Saw Mon 4 09:00 .. Mon 4 14:00");
        Planned.of(DAYS + """
                machine Saw { calendar Days }
                part A { op cut on Saw takes 3  op trim on Saw takes 4 setup 2 unbroken }
                """).has("A.trim Saw Tue 5 06:00 .. Tue 5 12:00");
    }

    @Test
    void anUnbrokenStepTakesItsChangeoverIntoTheStretch() {
        // 2 h of changeover and 4 h of work do not fit in the 5 h after A.
        Planned.of(DAYS + """
                family F, G
                machine Saw { calendar Days  changeover F -> G 2 }
                part A { family F  op cut on Saw takes 3 }
                part B { family G  op cut on Saw takes 4 unbroken }
                precedence { A -> B }
                """).has("B.cut Saw Tue 5 06:00 .. Tue 5 12:00");
    }

    @Test
    void downEndsAStretch() {
        // Only 3 of the 4 h fit before it.
        Planned.of("""
                machine Oven
                down Oven 3 .. 5
                part A { op bake on Oven takes 4 unbroken }
                """).is("A.bake Oven 5 .. 9");
    }

    @Test
    void aMachineThatIsDownPausesItsStep() {
        // 3 h before, 1 h after.
        Planned.of("""
                machine Saw
                down Saw 3 .. 5
                part A { op cut on Saw takes 4 }
                """).is("A.cut Saw 0 .. 6");
    }

    @Test
    void downClosesEveryUnitOfAResource() {
        // Each does 1 h before and 1 h after.
        Planned.of("""
                machine Saw  machine Mill
                resource Hand { count 2 }
                down Hand 1 .. 4
                part A { op cut on Saw takes 2 uses Hand }
                part B { op face on Mill takes 2 uses Hand }
                """).is("A.cut Saw 0 .. 5", "B.face Mill 0 .. 5");
    }

    @Test
    void aRangeOfBareDatesCoversItsLastDay() {
        // 18 h on Monday, none on Tuesday and Wednesday, 2 h on Thursday.
        Planned.of(MONDAY + """
                machine Saw
                down Saw 2027-01-05 .. 2027-01-06
                part A { op cut on Saw takes 20 }
                """).endsAt("Thu 7 02:00");
    }

    @Test
    void aPausedStepKeepsItsMachine() {
        // A pauses for the Hand from 14:00 to 06:00. B, released in that pause, cannot use the Saw's free night.
        Planned.of(DAYS + """
                machine Saw
                resource Hand { calendar Days }
                part A { op cut on Saw takes 10 uses Hand }
                part B { op cut on Saw takes 1 }
                order First of A { pinned cut 2027-01-04 06:00 }
                order Second of B { release 2027-01-04 15:00 }
                """)
                .is("First.cut Saw Mon 4 06:00 .. Tue 5 08:00", "Second.cut Saw Tue 5 08:00 .. Tue 5 09:00");
    }

    @Test
    void aPausedStepKeepsItsResource() {
        // A holds the Jig through the night in which the Saw is closed.
        Planned.of(DAYS + """
                machine Saw { calendar Days }
                machine Mill
                resource Jig { count 1 }
                part A { op cut on Saw takes 10 uses Jig }
                part B { op face on Mill takes 1 uses Jig }
                order First of A { pinned cut 2027-01-04 06:00 }
                order Second of B { release 2027-01-04 15:00 }
                """).has("Second.face Mill Tue 5 08:00 .. Tue 5 09:00");
    }

    @Test
    void aStepThatTakesNoTimeMayStandAtTheEndOfAStretch() {
        // The cut ends as the shift does; the count need not wait for Tuesday.
        Planned.of(DAYS + """
                machine Saw { calendar Days }
                part A { op cut on Saw takes 8  op tally on Saw takes 0 }
                """).endsAt("Mon 4 14:00");
    }
}
