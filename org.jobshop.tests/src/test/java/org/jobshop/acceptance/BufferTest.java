package org.jobshop.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.acceptance.Planned.DAYS;

import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class BufferTest {
    private static Planned planned(String text) {
        Spec spec = Specs.valid(text);
        Plan plan = Plan.scheduleOnly(spec, Basis.NONE, Watch.patient(() -> false, done -> {}));
        assertThat(spec.settings().buffer().orElseThrow().applyTo(plan.solution()))
                .as("a plan that keeps the buffer stays put")
                .isEqualTo(plan.solution());
        return new Planned(plan.solution().schedule(), spec.settings().objective());
    }

    @Test
    void anOrderEndsItsBufferBeforeItsDate() {
        planned("machine Saw  part A { op cut on Saw takes 2  due 100 }  schedule { buffer 10 }")
                .is("A.cut Saw 88 .. 90");
    }

    @Test
    void aLotIsSentOutInTheLastWholeMinute() {
        planned("""
            unit minutes  start 2027-01-04 00:00  zone "UTC"
            calendar Office { mon .. fri 08:00 .. 16:00 }
            machine Saw  supplier Plater { calendar Office }
            part A { op cut on Saw takes 60  op zinc on Plater takes 1 day  due 2027-01-06 07:00 }
            schedule { buffer 60 }
            """).is("A.cut Saw Mon 4 14:59 .. Mon 4 15:59", "A.zinc Plater Mon 4 15:59 .. Tue 5 15:59");
    }

    @Test
    void stepsKeepTheirOrderAndNoOrderGetsLater() {
        planned("""
            machine Saw  machine Mill
            part Bar { op cut on Saw takes 2 wait 1  op mill on Mill takes 3 }
            order Late of Bar { due 1  weight 9 }
            order Loose of Bar { due 50 }
            schedule { buffer 10 }
            """)
                .is(
                        "Late.cut Saw 0 .. 2",
                        "Late.mill Mill 3 .. 6",
                        "Loose.cut Saw 34 .. 36",
                        "Loose.mill Mill 37 .. 40");
    }

    @Test
    void aPinADeadlineAndAnOrderWithoutADateHoldTheirSteps() {
        planned("""
            machine Saw  machine Mill  machine Drill
            part A { op a on Saw takes 2  due 100  pinned a 5 }
            part B { op b on Mill takes 2  due 100  deadline 20 }
            part C { op c on Drill takes 2 }
            schedule { buffer 10 }
            """).is("A.a Saw 5 .. 7", "B.b Mill 18 .. 20", "C.c Drill 0 .. 2");
    }

    @Test
    void daysAreThoseOnWhichAMachineIsOpen() {
        planned(DAYS + """
            machine Saw { calendar Days }
            part A { op cut on Saw takes 7  due 2027-01-12 12:00 }
            schedule { buffer 2 days }
            """).is("A.cut Saw Thu 7 13:00 .. Fri 8 12:00");
    }

    @Test
    void twoStepsStillTakeTurnsWithTheirOnePerson() {
        planned("""
            machine Saw  machine Mill  person Ann { skills Hand }
            part A { op a on Saw takes 2 uses Hand  due 20  release 0 }
            part B { op b on Mill takes 3 uses Hand  due 20  release 2 }
            schedule { buffer 0 }
            """).is("A.a Saw 15 .. 17", "B.b Mill 17 .. 20");
    }

    @Test
    void aLoadMovesAsOneAndBringsTheStepsThatMustNotWait() {
        planned("""
            machine Oven { holds 2 }  machine Dip
            part A { op dip on Dip takes 1  op bake on Oven takes 5 per lot within 0  due 30 }
            part B { op bake on Oven takes 4 per lot  due 20 }
            schedule { buffer 0 }
            """).is("A.dip Dip 14 .. 15", "A.bake Oven 15 .. 20", "B.bake Oven 15 .. 20");
    }
}
