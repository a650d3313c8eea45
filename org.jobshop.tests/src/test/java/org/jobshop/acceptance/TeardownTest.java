package org.jobshop.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jobshop.acceptance.Planned.DAYS;

import java.util.List;
import org.jobshop.dsl.generator.chart.RouteGraph;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.explain.Cause;
import org.jobshop.engine.explain.Explanation;
import org.jobshop.engine.explain.Leg;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.limits.Figure;
import org.jobshop.engine.limits.ShopProfile;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.classic.DispatchRule;
import org.jobshop.engine.solver.classic.Dispatching;
import org.jobshop.engine.solver.classic.Johnson;
import org.jobshop.engine.solver.exact.DisjunctiveModel;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class TeardownTest {
    private static final long HOUR = Unit.HOURS.ticks();
    private static final String TWO_LOTS = """
            machine Mill
            part Gear { op mill on Mill takes 2 teardown 1 h }
            order A of Gear
            order B of Gear
            """;

    @Test
    void holdsTheMachineBetweenTwoLots() {
        Planned.of(TWO_LOTS).endsAt("5");
        Planned.by(new Dispatching(DispatchRule.FCFS), TWO_LOTS).is("A.mill Mill 0 .. 2", "B.mill Mill 3 .. 5");
    }

    @Test
    void letsTheLotAndItsPeopleGoOn() {
        Planned.of("""
                machine Mill  machine Bench
                resource Fitter { count 1 }
                part Gear { op mill on Mill takes 2 uses Fitter teardown 4  op fit on Bench takes 1 uses Fitter }
                """).is("Gear.mill Mill 0 .. 2", "Gear.fit Bench 2 .. 3");
    }

    @Test
    void isPutLastWhereThatIsShortest() {
        Planned.of(
                        "machine Mill  part A { op a on Mill takes 1 teardown 9 }  part B { op b on Mill takes 3 teardown 1 }")
                .is("A.a Mill 4 .. 5", "B.b Mill 0 .. 3");
    }

    @Test
    void pausesOvernightAndFollowsWorkThatIsDone() {
        Planned.of(DAYS + """
                now 2027-01-04 13:00
                machine Mill { calendar Days }
                part Gear { op mill on Mill takes 2 teardown 3 }
                order A of Gear { done mill 2027-01-04 11:00 .. 2027-01-04 13:00 }
                order B of Gear
                """).has("B.mill Mill Tue 5 08:00 .. Tue 5 10:00");
    }

    @Test
    void isOverWhereADoneStepHasNoTimesOrNoMachine() {
        String shop = "now 10  machine Mill  machine Spare  part Gear { op mill on Mill takes 2 %s teardown 3 }"
                + " order A of Gear { done mill %s }  order B of Gear { pinned mill on Mill 10 }";
        Planned.of(shop.formatted("", "")).has("B.mill Mill 10 .. 12");
        Planned.of(shop.formatted("or on Spare takes 2", "8 .. 10")).has("B.mill Mill 10 .. 12");
    }

    @Test
    void theIntegerProgramAdvisesOnlyAMethodThatTakesTheShop() {
        String shop = "machine Mill  part Gear { op mill on Mill takes 2 %s }";
        assertThatThrownBy(() -> DisjunctiveModel.of(
                        Specs.valid(shop.formatted("teardown 1")).shop()))
                .hasMessageEndingWith("--method exact.");
        assertThatThrownBy(() -> DisjunctiveModel.of(
                        Specs.valid("down Mill 1 .. 2 " + shop.formatted("")).shop()))
                .hasMessageEndingWith("--method search.");
        assertThatThrownBy(() -> DisjunctiveModel.of(
                        Specs.valid(shop.formatted("setup 1")).shop()))
                .hasMessageEndingWith("--method exact.");
    }

    @Test
    void staysOutOfAPinsWay() {
        Planned.of(
                        "machine Mill  part A { op a on Mill takes 2 teardown 2 }  part B { op b on Mill takes 1  pinned b 3 }")
                .is("A.a Mill 4 .. 6", "B.b Mill 3 .. 4");
    }

    @Test
    void theVerifierNamesAStepInsideIt() {
        Schedule early = new Schedule(
                Specs.valid(TWO_LOTS).shop(),
                List.of(new Placement(0, 0, 0, 0, 0, 2 * HOUR), new Placement(1, 0, 0, 0, 3 * HOUR - 1, 5 * HOUR - 1)));
        assertThat(Verifier.check(early)).singleElement().satisfies(violation -> {
            assertThat(violation.code()).isEqualTo("overlap");
            assertThat(violation.message()).contains("while the teardown of", "from 2 h to 3 h");
        });
    }

    @Test
    void countsAsPartOfTheQueueThatExplainsALot() {
        Schedule schedule =
                Planned.by(new Dispatching(DispatchRule.FCFS), TWO_LOTS).schedule();
        List<Leg> wait = Explanation.of(schedule)
                .chainOf(1)
                .orElseThrow()
                .stages()
                .get(0)
                .before();
        assertThat(wait).singleElement().satisfies(leg -> {
            assertThat(leg.cause()).isInstanceOf(Cause.Queue.class);
            assertThat(leg.to()).isEqualTo(3 * HOUR);
        });
        assertThat(Explanation.of(schedule).criticalChain()).hasSize(2);
    }

    @Test
    void isNoLoadOnAResource() {
        Shop shop = Specs.valid("""
                        machine Mill  machine Lathe  resource Fitter
                        part Gear { op on Mill takes 2 uses Fitter teardown 1  op on Lathe takes 2 uses Fitter teardown 1 }
                        """).shop();
        assertThat(ShopProfile.of(shop).figures().orElseThrow().get(Figure.LARGEST_LOAD))
                .isEqualTo(4.0 * HOUR);
    }

    @Test
    void theControlLimitsCountIt() {
        Spec spec = Specs.valid(TWO_LOTS);
        ControlLimits limits = ControlLimits.of(spec.shop(), spec.limitModel(), 95);
        assertThat(limits.upper()).isBetween(5 * HOUR, 6 * HOUR);
        assertThat(limits.lowerBound()).isEqualTo(5 * HOUR);
    }

    @Test
    void methodsThatDoNotKnowItRefuseItByName() {
        Spec spec = Specs.valid(TWO_LOTS);
        String refusal = "cannot handle teardowns (step mill of Gear).";

        assertThatThrownBy(() -> new Johnson().solve(spec.shop(), Run.standard()))
                .hasMessageContaining(refusal);
    }

    @Test
    void standsInTheRouteOfTheReport() {
        Shop shop = Specs.valid("machine Mill  part Gear { op mill on Mill takes 2 teardown 1 }")
                .shop();

        assertThat(RouteGraph.upTo(1, shop).get(0).steps().get(0).notes()).isEqualTo("teardown 1 h");
    }
}
