package org.jobshop.engine.verify;

import static org.jobshop.engine.verify.Rows.accepts;
import static org.jobshop.engine.verify.Rows.rejects;

import org.junit.jupiter.api.Test;

/** People, crews and shares of a person, on cases worked by hand. Time 0 is Monday 06:00. */
class PeopleRulesTest {
    private static final String SHIFTS = """
            start 2027-01-04 06:00
            calendar Early { mon .. fri 06:00 .. 14:00 }
            calendar Late  { mon .. fri 14:00 .. 22:00 }
            person Ann { calendar Early  skills Setter, Operator }
            person Bob { calendar Late   skills Operator }
            machine M
            """;

    private static final String TWO = """
            person Ann { skills Setter, Fitter }  person Bob { skills Fitter }
            machine M  machine N  machine O
            """;

    @Test
    void anotherTakesOverAtTheEndOfAShiftOrTheStepPauses() {
        String spec = SHIFTS + "part A { op on M takes 12 uses Operator }";
        accepts(spec, "A 1 M 0 12: Ann from 0 to 8, Bob from 8 to 12");
        accepts(spec, "A 1 M 0 14: Ann from 0 to 8, Bob from 10 to 14");
        accepts(spec, "A 1 M 0 28: Ann from 0 to 8, Ann from 24 to 28");
        rejects(spec, "A 1 M 0 12: Ann", "wrong-stint", "Ann is off at Mon 2027-01-04 14:00");
        rejects(spec, "A 1 M 0 12: Ann from 0 to 8", "missing-people", "as Operator at Mon 2027-01-04 14:00");
        rejects(spec, "A 1 M 0 13: Ann from 0 to 8, Bob from 8 to 13", "wrong-duration", "Mon 2027-01-04 18:00.");
        rejects(spec, "A 1 M 0 12: Ann from 0 to 8, Bob from 8 to 13", "wrong-stint", "no time within its own");
    }

    @Test
    void aStepStartsWithItsPeopleAndKeepsThem() {
        String spec = TWO + "part A { op on M takes 4 uses Fitter }";
        accepts(spec, "A 1 M 0 4: Ann from 0 to 1, Bob from 1 to 4");
        rejects(spec, "A 1 M 0 4", "missing-people", "when it starts");
        rejects(spec, "A 1 M 0 5: Ann from 1 to 5", "missing-people", "when it starts");
        rejects(spec, "A 1 M 0 5: Ann from 0 to 1, Bob from 2 to 5", "missing-people", "though nobody goes off");
    }

    @Test
    void anUnbrokenStepMayBeHandedOverButNeverPauses() {
        String spec = SHIFTS + "part A { op on M takes 4 unbroken uses Operator }";
        accepts(spec, "A 1 M 6 10: Ann from 6 to 8, Bob from 8 to 10");
        rejects(spec, "A 1 M 6 11: Ann from 6 to 8, Bob from 9 to 11", "missing-people", "is unbroken");
    }

    @Test
    void theSetterLeavesAfterTheSetupAndTheWorkMayWaitForItsPeople() {
        String spec = TWO + "part A { op on M takes 2 setup 1 uses Setter for setup uses Fitter }";
        accepts(spec, "A 1 M 0 3: Ann as Setter from 0 to 1, Bob");
        accepts(spec, "A 1 M 0 5: Ann as Setter from 0 to 1, Bob from 0 to 1, Ann as Fitter from 3 to 5");
        rejects(spec, "A 1 M 0 3: Ann as Setter from 0 to 1, Ann as Fitter", "double-booked", "another seat");
        rejects(spec, "A 1 M 0 3: Bob as Setter from 0 to 1, Ann as Fitter", "wrong-person", "Take Ann.");
    }

    @Test
    void nobodyIsNamedForASkillThatTheStepDoesNotUse() {
        rejects(TWO + "part A { op on M takes 2 uses Fitter }", "A 1 M 0 2: Ann as Setter", "wrong-person", "not use");
    }

    @Test
    void nobodyWorksWhileTheMachineIsDown() {
        String spec = TWO + "down M 1 .. 2  part A { op on M takes 2 uses Fitter }";
        accepts(spec, "A 1 M 0 3: Ann from 0 to 1, Bob from 2 to 3");
        rejects(spec, "A 1 M 0 3: Ann", "wrong-stint", "M is closed at 1 h");
    }

    @Test
    void aCrewNeedsAllItsPeople() {
        String spec = TWO + "part A { op on M takes 2 uses 2 Fitter }";
        accepts(spec, "A 1 M 0 2: Ann, Bob");
        rejects(spec, "A 1 M 0 2: Ann", "missing-people", "too few people as Fitter");
        rejects(spec, "A 1 M 0 2: Ann, Ann", "double-booked", "another seat");
    }

    @Test
    void aPersonMindsTwoMachinesButNotThree() {
        String spec = TWO + """
                part A { op on M takes 2 uses Fitter 50 % }
                part B { op on N takes 2 uses Fitter 50 % }
                part C { op on O takes 2 uses Fitter 50 % }
                """;
        accepts(spec, "A 1 M 0 2: Ann | B 1 N 0 2: Ann | C 1 O 0 2: Bob");
        rejects(spec, "A 1 M 0 2: Ann | B 1 N 0 2: Ann | C 1 O 1 3: Ann", "double-booked", "of lot B until 2 h");
    }

    @Test
    void aCountedResourceIsPooled() {
        String spec = """
                resource Fitter { count 3 }  machine M  machine N  machine O
                part A { op on M takes 2 uses 2 Fitter }
                part B { op on N takes 2 uses 2 Fitter 50 % }
                part C { op on O takes 2 uses 2 Fitter }
                """;
        accepts(spec, "A 1 M 0 2 | B 1 N 1 3 | C 1 O 2 4");
        rejects(
                spec,
                "A 1 M 0 2 | B 1 N 4 6 | C 1 O 1 3",
                "over-count",
                "needs 2 Fitter from 1 h to 3 h, but at 1 h 2 of 3");
    }

    @Test
    void aLoadHoldsItsPeopleOnce() {
        accepts(
                TWO + "machine Oven { holds 2 }  part P { op on Oven takes 2 per lot uses Setter }"
                        + " order A of P  order B of P",
                "A 1 Oven 0 2: Ann | B 1 Oven 0 2: Ann");
    }

    @Test
    void aStartedStepGoesByWhoIsPresent() {
        String spec = SHIFTS
                + "now 2027-01-04 08:00  part A { op a on M takes 18 uses Operator  started a 2027-01-04 06:00 }";
        accepts(spec, "A 1 M 0 26");
        accepts(spec, "A 1 M 0 26: Ann from 2 to 8");
        rejects(spec, "A 1 M 0 18", "closed-hours", "too few people are there as Operator from Mon 2027-01-04 22:00");
        rejects(spec, "A 1 M 0 26: Ann from 2 to 9", "wrong-stint", "Ann is off");
    }

    @Test
    void aStepThatTakesNoTimeStandsWhereItsPeopleArePresent() {
        String spec = SHIFTS + "part A { op on M takes 0 uses Setter }";
        accepts(spec, "A 1 M 8 8");
        rejects(spec, "A 1 M 9 9", "closed-hours", "too few people are there as Setter");
    }
}
