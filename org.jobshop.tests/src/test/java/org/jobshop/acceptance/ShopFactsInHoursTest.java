package org.jobshop.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.acceptance.Planned.DAYS;
import static org.jobshop.testing.Sketch.HOUR;

import org.jobshop.engine.model.Placement.Stint;
import org.junit.jupiter.api.Test;

/** People, suppliers, ovens and the handling of steps under calendars. Days are from 06:00 to 14:00. */
class ShopFactsInHoursTest {
    @Test
    void anotherTakesOverAtTheEndOfAShift() {
        Planned plan = Planned.of(DAYS + """
                calendar Late { mon .. fri 14:00 .. 22:00 }
                person Ann { calendar Days  skills Operator }  person Bob { calendar Late  skills Operator }
                machine M  part A { op a on M takes 12 uses Operator }
                """).endsAt("Mon 4 18:00");
        assertThat(plan.schedule().placements().get(0).staff())
                .containsExactly(new Stint(0, 0, 0, 8 * HOUR), new Stint(1, 0, 8 * HOUR, 12 * HOUR));
    }

    @Test
    void aStepPausesForAnAbsenceAndGoesOnInOvertime() {
        Planned.of(DAYS + """
                person Ann { calendar Days  skills Operator }
                down Ann 2027-01-04 08:00 .. 2027-01-04 10:00  overtime Ann 2027-01-04 14:00 .. 2027-01-04 17:00
                machine M  part A { op a on M takes 8 uses Operator }
                """).is("A.a M Mon 4 06:00 .. Mon 4 16:00");
    }

    @Test
    void aCrewWorksOnlyWhileAllAreThere() {
        Planned.of(DAYS + """
                calendar Late { mon .. fri 12:00 .. 20:00 }
                person Ann { calendar Days  skills Fitter }  person Bob { calendar Late  skills Fitter }
                machine M  part A { op a on M takes 3 uses 2 Fitter }
                """).is("A.a M Mon 4 12:00 .. Tue 5 13:00");
    }

    @Test
    void whatIsSentOnFridayIsBackOnWednesday() {
        Planned.of(DAYS + """
                supplier Plater { calendar Days }
                part A { release 2027-01-08 10:00  op plate on Plater takes 3 days }
                """).is("A.plate Plater Fri 8 10:00 .. Wed 13 10:00");
    }

    @Test
    void aSetupAheadUsesTheDayBeforeTheLotComes() {
        Planned.of(DAYS + """
                machine M  machine N { calendar Days  setup ahead }
                part A { op a on M takes 12  op b on N takes 1 setup 2 }
                """).endsAt("Tue 5 07:00");
    }

    @Test
    void anUnbrokenMemberKeepsItsLoadInOneDay() {
        Planned.of(DAYS + """
                now 2027-01-04 11:00  machine Oven { calendar Days  holds 2 }
                part A { op a on Oven takes 5 per lot }  part B { op b on Oven takes 4 per lot unbroken }
                """).is("A.a Oven Tue 5 06:00 .. Tue 5 11:00", "B.b Oven Tue 5 06:00 .. Tue 5 11:00");
    }

    @Test
    void anUnbrokenMemberKeepsItsLoadInOneShiftOfItsPeople() {
        Planned.of(DAYS + """
                now 2027-01-04 11:00  person Ann { calendar Days  skills Fitter }  machine Oven { holds 2  uses Fitter }
                part A { op a on Oven takes 5 per lot }  part B { op b on Oven takes 4 per lot unbroken }
                """).is("A.a Oven Tue 5 06:00 .. Tue 5 11:00", "B.b Oven Tue 5 06:00 .. Tue 5 11:00");
    }

    @Test
    void aStepIsPutOffSoThatItsLotDoesNotWaitOvernight() {
        Planned.of(DAYS + """
                machine M  machine N { calendar Days }
                part A { op a on M takes 10  op b on N takes 1 within 2 }
                """).has("A.b N Tue 5 06:00 .. Tue 5 07:00");
    }

    @Test
    void aLotBlocksItsMachineOvernight() {
        Planned.of(DAYS + """
                machine M  machine N { calendar Days }
                part A { op a on M takes 10 blocks  op b on N takes 1  started a 2027-01-04 06:00 }
                part B { op a on M takes 2 }
                """).has("B.a M Tue 5 06:00 .. Tue 5 08:00");
    }

    @Test
    void theMachineThatIsOpenLongerGetsMorePieces() {
        Planned.of(DAYS + """
                machine M { calendar Days }  machine N
                part A { quantity 20  op a on M takes 1 or on N takes 1 split 2 }
                """).endsAt("Mon 4 18:00");
    }

    @Test
    void aDeliveryInTheEveningIsWorkedInTheMorningWithItsScrap() {
        Planned.of(DAYS + """
                material Bar { stock 4  arrives 1 2027-01-04 18:00 }  machine M { calendar Days }
                part A { quantity 4  op a on M takes 1 yield 80 % needs 1 Bar }
                """).is("A.a M Tue 5 06:00 .. Tue 5 11:00");
    }
}
