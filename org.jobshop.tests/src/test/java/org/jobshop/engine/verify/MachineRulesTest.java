package org.jobshop.engine.verify;

import static org.jobshop.engine.verify.Rows.accepts;
import static org.jobshop.engine.verify.Rows.rejects;

import org.junit.jupiter.api.Test;

/** Ovens, suppliers and the other traits of machines, on cases worked by hand. Time 0 is Monday 06:00. */
class MachineRulesTest {
    private static final String OVEN = """
            family red, blue
            machine Oven { holds 200  changeover any -> any 1 }
            resource Crane
            part Long  { family red  op bake on Oven takes 5 per lot }
            part Short { family red  size 2  op bake on Oven takes 3 per lot teardown 2 }
            part Blue  { family blue  op bake on Oven takes 5 per lot }
            part Heavy { family red  op bake on Oven takes 5 per lot uses Crane }
            part Slow  { family red  op bake on Oven takes 5 }
            """;

    private static final String OFFICE = """
            start 2027-01-04 06:00
            calendar Office { mon .. fri 08:00 .. 16:00 }
            supplier Plater { calendar Office }
            """;

    @Test
    void aMachineUsesItsResourceForEveryStep() {
        String spec = """
                resource Operator  machine M { uses Operator }  machine N { uses Operator }
                part A { op on M takes 2 }  part B { op on N takes 2 }
                """;
        accepts(spec, "A 1 M 0 2 | B 1 N 2 4");
        rejects(spec, "A 1 M 0 2 | B 1 N 1 3", "over-count", "its only unit is held by step 1 (111) of lot A");
    }

    @Test
    void aMachineIsSetUpForItsFamily() {
        String spec = "family Steel, Brass  machine M { family Steel  changeover any -> any 2 }"
                + " part A { family Brass  op on M takes 1 }";
        accepts(spec, "A 1 M 0 3");
        rejects(spec, "A 1 M 0 1", "missing-changeover", "2 h of changeover from Steel to Brass");
    }

    @Test
    void aSetupAheadMayRunBeforeTheLotComesButTheWorkMayNot() {
        String spec = "machine M  machine N { setup ahead }  part A { op on M takes 3  op on N takes 1 setup 2 }";
        accepts(spec, "A 1 M 0 3 | A 2 N 1 4");
        accepts(spec, "A 1 M 1 4 | A 2 N 0 5");
        accepts(spec, "A 1 M 0 3 | A 2 N 2 5");
        rejects(spec, "A 1 M 0 3 | A 2 N 0 3", "precedence", "the steps before it until 3 h. End it at 4 h.");
        rejects(spec, "A 1 M 0 3 | A 2 N 0 5", "wrong-duration", "End it at 4 h.");
    }

    @Test
    void aSetupAheadWaitsForReleasesAndItsWorkForOtherLots() {
        String spec = """
                machine M  machine N { setup ahead }
                part A { op on M takes 5 }  part B { release 1  op on N takes 1 setup 2 }
                precedence { A -> B }
                """;
        accepts(spec, "A 1 M 0 5 | B 1 N 1 6");
        rejects(spec, "A 1 M 0 5 | B 1 N 1 4", "precedence", "End it at 6 h.");
        rejects(spec, "A 1 M 0 5 | B 1 N 0 6", "before-release", "the lot's release at 1 h");
    }

    @Test
    void aLoadTakesItsLongestTimeAndItsLongestTeardown() {
        String spec = OVEN + "order A of Long { quantity 100 }  order B of Short { quantity 50 }  order C of Blue";
        accepts(spec, "A 1 Oven 0 5 | B 1 Oven 0 5 | C 1 Oven 7 13");
        accepts(spec, "C 1 Oven 0 5 | A 1 Oven 5 11 | B 1 Oven 5 11");
        rejects(spec, "A 1 Oven 0 3 | B 1 Oven 0 3 | C 1 Oven 7 13", "wrong-duration", "End it at 5 h.");
        rejects(spec, "A 1 Oven 0 5 | B 1 Oven 0 3 | C 1 Oven 7 13", "overlap", "start and end together");
        rejects(spec, "A 1 Oven 0 5 | B 1 Oven 0 5 | C 1 Oven 6 12", "overlap", "teardown");
    }

    @Test
    void onlyLikeStepsShareALoadAndOnlyIfTheyFit() {
        String together = "A 1 Oven 0 5 | B 1 Oven 0 5";
        String first = OVEN + "order A of Long { quantity 100 }  order B of ";
        rejects(first + "Short { quantity 51 }", together, "over-full", "Its size is 202, but Oven holds 200.");
        rejects(first + "Blue", together, "mixed-load", "has the family blue and that has the family red");
        rejects(first + "Heavy", together, "mixed-load", "uses other people or resources");
        rejects(first + "Slow", together, "overlap", "only if they are timed per lot");
        accepts(OVEN + "order A of Heavy  order B of Heavy", together);
    }

    @Test
    void aLargeLotTakesSeveralLoads() {
        String spec = OVEN + "order A of Long { quantity 401 }";
        accepts(spec, "A 1 Oven 0 15");
        rejects(spec, "A 1 Oven 0 10", "wrong-duration", "takes 15 h on Oven");
    }

    @Test
    void newWorkNeverJoinsALoadThatHasBegun() {
        String spec = OVEN + """
                now 0
                order A of Long { started bake 0 }  order B of Short { started bake 0 }  order C of Long
                """;
        accepts(spec, "A 1 Oven 0 5 | B 1 Oven 0 3 | C 1 Oven 5 10");
        rejects(spec, "A 1 Oven 0 5 | B 1 Oven 0 3 | C 1 Oven 0 5", "overlap", "Start it at 5 h or later.");
    }

    @Test
    void aSupplierTakesAnyNumberOfLotsForItsOpenDays() {
        String spec = OFFICE + "part P { op on Plater takes 3 days }  order A of P  order B of P";
        // Friday 10:00 is hour 100, and the next Wednesday 10:00 hour 220.
        accepts(spec, "A 1 Plater 100 220 | B 1 Plater 100 220");
        rejects(
                spec,
                "A 1 Plater 100 220 | B 1 Plater 100 172",
                "wrong-duration",
                "takes 3 open days on Plater. End it at Wed 2027-01-13 10:00.");
        rejects(spec, "A 1 Plater 100 220 | B 1 Plater 0 72", "closed-hours", "when Plater is closed");
    }

    @Test
    void aDayOnWhichASupplierIsOpenAtAllCounts() {
        String spec = OFFICE + "part A { op on Plater takes 1 day }  down Plater 2027-01-05 08:00 .. 2027-01-05 ";
        accepts(spec + "15:00", "A 1 Plater 4 28");
        accepts(spec + "16:00", "A 1 Plater 4 52");
    }

    @Test
    void aSuppliersHoursCountInItsOpenHoursAndItsDaysByTheClock() {
        accepts(OFFICE + "part A { op on Plater takes 10 h }", "A 1 Plater 2 28");
        accepts(
                "start 2027-03-27 12:00  zone \"Europe/Berlin\"  supplier Plater  part A { op on Plater takes 1 day }",
                "A 1 Plater 0 23");
    }
}
