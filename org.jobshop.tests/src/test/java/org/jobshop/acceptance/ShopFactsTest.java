package org.jobshop.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unplanned;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.classic.DispatchRule;
import org.jobshop.engine.solver.classic.Dispatching;
import org.jobshop.engine.solver.classic.Enumeration;
import org.jobshop.engine.solver.classic.HellerSampler;
import org.jobshop.engine.solver.classic.Johnson;
import org.jobshop.engine.solver.classic.RandomActive;
import org.jobshop.engine.solver.exact.Exact;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The least makespans, in hours and worked by hand, that the search and the exact method have to find. */
@Slow
class ShopFactsTest {
    /** On the way, each other method has to give a sound plan, or say what it cannot take. */
    private static Stream<Planned> byBoth(String spec) {
        Shop shop = Specs.valid(spec).shop();
        Stream<Scheduler> ofCoreShops = Stream.of(
                new Johnson(), new Enumeration(), new HellerSampler(5, Optional.empty()), new RandomActive(5));
        for (Scheduler method : Stream.concat(
                        ofCoreShops, Stream.of(DispatchRule.values()).map(Dispatching::new))
                .toList()) {
            try {
                Verifier.require(method.solve(shop, Run.standard()));
            } catch (RefusedException refused) {
                assertThat(method).isNotInstanceOf(Dispatching.class);
                assertThat(refused).hasMessageMatching(".* cannot handle [a-z].*\\(.+\\).*|Johnson.*");
            } catch (NoPlanException none) {
                assertThat(none.proved()).isFalse();
                assertThat(spec).contains("within 0");
            }
        }
        return Stream.of(Planned.of(spec), Planned.by(new Exact(), spec));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4  | machine Mill { count 3 }  part P { op p on Mill takes 2 }  order A of P  order B of P  order C of P  order D of P
            6  | machine M { speed 80 % }  part P { op p on M takes 4 setup 1 }
            4  | resource Op  machine M { uses Op }  machine N { uses Op }  part P { op p on M takes 2 }  part Q { op q on N takes 2 }
            3  | family Steel, Brass  machine M { family Steel  changeover any -> any 2 }  part P { family Brass  op p on M takes 1 }
            4  | machine M  machine N { setup ahead }  part P { op p on M takes 3  op q on N takes 1 setup 2 }
            10 | machine O { holds 200 }  part P { quantity 100  op p on O takes 5 per lot }  order A of P  order B of P  order C of P
            15 | machine O { holds 200 }  part P { size 2  quantity 201  op p on O takes 5 per lot }
            15 | machine O { holds 100 }  part P { size 60  quantity 3  op p on O takes 5 per lot }
            72 | supplier S  part P { op p on S takes 3 days }  order A of P  order B of P
            """)
    void machines(String makespan, String spec) {
        byBoth(spec).forEach(plan -> plan.endsAt(makespan));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 | 2 | 2 Fitter    | resource Fitter { count 3 }
            4 | 2 | 2 Fitter    | person Ann { skills Fitter }  person Bob { skills Fitter }  person Cy { skills Fitter }
            4 | 3 | Fitter 50 % | resource Fitter
            4 | 3 | Fitter 50 % | person Ann { skills Fitter }
            2 | 3 | Fitter 50 % | person Ann { skills Fitter }  person Bob { skills Fitter }
            """)
    void crewsAndShares(String makespan, int lots, String uses, String people) {
        String spec = people + " machine M { count 3 }  part P { op p on M takes 2 uses " + uses + " }"
                + " order A of P  order B of P" + (lots > 2 ? " order C of P" : "");
        byBoth(spec).forEach(plan -> plan.endsAt(makespan));
    }

    @Test
    void theOnlySetterIsKeptFreeForTheSetting() {
        byBoth("""
                person Ann { skills Fitter, Setter }  person Bob { skills Fitter }  machine M  machine N
                part P { op p on M takes 3 uses Fitter }  part Q { release 1  op q on N takes 2 uses Setter }
                """).forEach(plan -> plan.endsAt("3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9  | part P { op a on A takes 1 blocks  op b on B takes 3 }  part Q { op a on A takes 5 }  order X of P  order Y of P  order Z of Q
            7  | part P { op a on A takes 1         op b on B takes 3 }  part Q { op a on A takes 5 }  order X of P  order Y of P  order Z of Q
            9  | part P { op a on A takes 1  op b on B takes 3 within 0 }  part Q { op a on A takes 5 }  order X of P  order Y of P  order Z of Q
            8  | part P { op a on A takes 1  op b on B takes 3 within 1 }  part Q { op a on A takes 5 }  order X of P  order Y of P  order Z of Q
            5  | part P { op a on A takes 2 teardown 1 }  order X of P  order Y of P
            6  | part P { quantity 10  op a on A takes 1 setup 1 or on B takes 1 setup 1 split 2 }
            10 | part P { quantity 8  op a on A takes 1 yield 80 % }
            6  | part P { op a on A takes 1  op b on B takes 1 }  order X of P { release b 5 }
            8  | material Bar { stock 1  arrives 1 6 }  part P { op a on A takes 2 needs 1 Bar }  order X of P  order Y of P
            5  | part G { op a on A takes 1 }  part P { op b on B takes 1 needs 4 G }  order X of G { quantity 4 }  order Y of P
            """)
    void stepsAndMaterials(String makespan, String spec) {
        byBoth("machine A  machine B  " + spec).forEach(plan -> plan.endsAt(makespan));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The lot's own step has the machine, or the crane, until 2. Then come the setup and the work.
            4 | part P { op a on N takes 2  op n on N takes 1 setup 1 within 0 }
            4 | resource Crane  part P { op a on A takes 2 uses Crane  op n on N takes 1 setup 1 within 0.5 uses Crane }
            # The lot comes at 2, and the setup runs from now until 4.
            5 | now 1  part P { op a on A takes 2  op n on N takes 1 setup 3 within 0  started a 0 }
            # The lot leaves A at 1, while N is being set up, and Q has A from then.
            5 | part P { op a on A takes 1 blocks  op n on N takes 1 setup 3  pinned a 0 }  part Q { op a on A takes 4 }
            """)
    void aSetupAheadRulesOutNoPlan(String makespan, String spec) {
        byBoth("machine A  machine N { setup ahead }  " + spec).forEach(plan -> plan.endsAt(makespan));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # X is complete at 6. Y takes four of its pieces, and Z the other two; each then has B for an hour.
            8  | 0 | order X of G { quantity 6  parent Y }
            # With one piece to spare, Z is left out.
            6  | 1 | order X of G { quantity 5  parent Y }
            # Y has three from X and one from W, whose other two go to Z. X ends last, at 9 + 3.
            13 | 0 | order X of G { quantity 3  parent Y  release 9 }  order W of G { quantity 3  parent Y }
            # V needs none, and stands for an order of several parts, all of which wait for X until 6.
            9  | 0 | part R { op b on B takes 1 }  order V of R  order X of G { quantity 6  parent V }  precedence { X -> Y, Z }
            # The two in stock are W's spare ones, so Z need not wait for X and for Y.
            5  | 0 | now 0  amend part G { stock 2 }  order X of G { quantity 4  parent Y }  order W of G { quantity 2  parent Y  done a }
            """)
    void piecesThatAParentDoesNotNeedGoToStock(String makespan, int leftOut, String children) {
        byBoth("""
                machine A  machine B
                part G { op a on A takes 1 }
                part P { op b on B takes 1 needs 4 G }  part Q { op b on B takes 1 needs 2 G }
                order Y of P  order Z of Q { weight 9 }
                """ + children).forEach(plan -> {
            plan.endsAt(makespan);
            assertThat(plan.schedule().shop().unplanned()).hasSize(leftOut);
        });
    }

    @Test
    void aParentThatIsLeftOutKeepsItsShare() {
        byBoth("""
                machine A  material Bar
                part G { op a on A takes 1 }
                part P { op b on A takes 1 needs 4 G needs 1 Bar }  part Q { op b on A takes 1 needs 2 G }
                order X of G { quantity 6  parent Y }  order Y of P  order Z of Q  order Last of Q
                """).forEach(plan -> {
            plan.is("X.a A 0 .. 6", "Z.b A 6 .. 7");
            assertThat(plan.schedule().shop().unplanned())
                    .map(order -> order.lot().name())
                    .containsExactly("Y", "Last");
        });
    }

    @Test
    void aBlockingLotStaysOnItsMachineForOneOfTwoNextSteps() {
        String spec = """
            machine A  machine B
            part P { op a on A takes 1 blocks  op b on A takes 1  op c on B takes 1  precedence { a -> b, c }  release c 5  pinned a 0  pinned b 1 }
            part Q { op a on A takes 2 }
            """;
        Planned.of(spec).has("P.c B 5 .. 6", "Q.a A 5 .. 7");
        assertThatThrownBy(() -> Planned.by(new Exact(), spec))
                .hasMessageContaining("cannot handle a blocking step whose lot may stay on its machine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calendars                         | start 2027-01-04  calendar C { mon 06:00 .. 14:00 }  person Ann { calendar C }  part P { op a on A takes 1 uses Ann }
            calendars                         | start 2027-01-04  calendar C { mon 06:00 .. 14:00 }  supplier S { calendar C }  part P { op a on S takes 3 days }
            downtime                          | person Ann { skills F }  down Ann 1 .. 2  part P { op a on A takes 1 uses F }
            shared loads with a setup ahead   | machine O { holds 9  setup ahead }  part P { op a on O takes 1 per lot }
            a split step whose time per piece | part P { quantity 4  op a on A takes 0.0015 s or on B takes 1 s split 2 }
            a supplier's days over a change   | start 2027-03-27  zone "Europe/Berlin"  supplier S  part P { op a on S takes 3 days }
            a share of a person in a crew     | person Ann { skills F }  person Bob { skills F }  part P { op a on A takes 1 uses 2 F 50 % }
            shares of different sizes         | person Ann { skills F }  part P { op a on A takes 1 uses F 50 %  op b on B takes 1 uses F 25 % }
            shares of people whose skills     | person Ann { skills F, G }  person Bob { skills F }  part P { op a on A takes 1 uses F 50 %  op b on B takes 1 uses G }
            a started step with a share       | person Ann { skills F }  person Bob { skills F }  part P { op a on A takes 1 uses F 50 %  started a 0 }
            """)
    void theExactMethodNamesWhatItCannotState(String named, String rest) {
        String spec = "machine A  machine B  " + rest;
        Planned.of(spec);
        assertThatThrownBy(() -> Planned.by(new Exact(), spec))
                .isInstanceOf(RefusedException.class)
                .hasMessageStartingWith("The exact method cannot handle " + named);
    }

    @Test
    void aDeadlineOutranksAllLateness() {
        byBoth("""
                machine M  part P { op p on M takes 2 }
                order A of P { due 2  weight 100 }  order B of P { deadline 3 }
                """).forEach(plan -> plan.is("A.p M 2 .. 4", "B.p M 0 .. 2").scores(Objective.TARDINESS, "200"));
    }

    @Test
    void fewerMissedDeadlinesComeBeforeShorterMisses() {
        byBoth("""
                machine M
                part A { deadline 1  op p on M takes 5 }
                part B { deadline 5  op p on M takes 1 }
                """).forEach(plan -> plan.is("A.p M 1 .. 6", "B.p M 0 .. 1"));
    }

    @Test
    void aStoppedStepHasANewSetupOnAnyMachine() {
        byBoth("""
                machine Saw  machine M  machine N
                part P { op cut on Saw takes 9  op turn on M takes 1 setup 2 or on N takes 0.5 setup 2 }
                order A of P { quantity 40  stopped turn left 16 }
                """).forEach(plan -> plan.is("A.turn N 0 .. 10"));
    }

    @Test
    void anOrderThatStockNeverCoversIsLeftOut() {
        byBoth("""
                machine M  material Bar { stock 3 }  part P { op p on M takes 1 needs 1 Bar }
                order A of P { quantity 2 }  order B of P { quantity 2  weight 2 }
                """).forEach(plan -> {
            plan.is("B.p M 0 .. 2");
            assertThat(plan.schedule().shop().unplanned()).singleElement().satisfies(order -> {
                assertThat(order.lot().name()).isEqualTo("A");
                assertThat(order.shortfalls())
                        .map(Unplanned.Shortfall::missing)
                        .singleElement()
                        .satisfies(missing -> assertThat(missing).isEqualByComparingTo("1"));
            });
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The second lot may not join the load that has begun.
            10 | machine O { holds 9 }  part P { op p on O takes 5 per lot }  order X of P { started p 0 }  order Y of P
            # A load that has begun holds its crane and its person until its last step ends, and holds them once.
            7  | resource Crane  machine O { holds 9  uses Crane }  part P { op p on O takes 2 per lot  started p 0 }  part Q { op p on O takes 5 per lot  started p 0 }  part R { op a on A takes 2 uses Crane }
            7  | person Ann { skills F }  machine O { holds 9  uses F }  part P { op p on O takes 2 per lot  started p 0 }  part Q { op p on O takes 5 per lot  started p 0 }  part R { op a on A takes 2 uses F }
            5  | person Ann { skills F }  machine O { holds 9 }  part P { op p on O takes 2 per lot uses F  started p 0 }  part Q { op p on O takes 5 per lot  started p 0 }  part R { op a on A takes 2 uses F }
            # Each step of a mixed load has its own changeover, and the last to end leaves its family.
            9  | family x, y  machine O { holds 9  family x  changeover any -> any 2 }  part P { family y  op p on O takes 4 per lot  started p 0 }  part Q { family x  op p on O takes 1 per lot  started p 0 }  part R { family x  op p on O takes 1 per lot }
            # Two lots that are each too large have begun together, and both block.
            9  | machine O { holds 1 }  part P { quantity 2  op p on O takes 1 per lot blocks  op b on B takes 1 per lot  started p 0  release b 6 }  part Q { quantity 2  op p on O takes 2 per lot  started p 0 }  part R { op p on O takes 3 per lot }
            # Of three loads, one is left. A rest shares it with Y.
            5  | machine O { holds 9 }  part P { op p on O takes 5 per lot }  order X of P { quantity 25  rest p 7 }  order Y of P
            15 | now 10  machine O { holds 9 }  part P { quantity 25  op p on O takes 5 per lot  started p 0 left 7 }
            # It waits for the pinned one, and shares its load.
            8  | machine O { holds 9 }  part P { op p on O takes 5 per lot }  order X of P { pinned p 3 }  order Y of P
            # X stays on A until B is free at 4.
            7  | part P { op a on A takes 1 blocks  op b on B takes 1  done a 0 .. 1 }  part Q { op b on B takes 4  started b 0 }  part R { op a on A takes 3 }
            # A later fact on A shows that the lot has left it.
            7  | now 3  part P { op a on A takes 1 blocks  op b on B takes 1  done a 0 .. 1  release b 6 }  part Q { op a on A takes 2  op c on A takes 3  started a 2 }
            # Of two done steps that overlap, the one that ended last is still on A.
            9  | now 3  part P { op a on A takes 1 blocks  op b on B takes 1  done a 0 .. 2  release b 6 }  part Q { op a on A takes 1  op c on A takes 3  done a 0 .. 1 }
            # A step that is running on A shows that the lot has left it, even if it began first.
            7  | now 3  part P { op a on A takes 1 blocks  op b on B takes 1  done a 1 .. 2  release b 6 }  part Q { op a on A takes 4  op c on A takes 3  started a 0 }
            # The first step has to end just at the pin, and leaves no room for Q before it.
            8  | part P { op a on A takes 2  op b on B takes 1 within 0  pinned b 4 }  part Q { op a on A takes 4 }
            # What is done leaves B no time for Q first.
            7  | part P { op a on A takes 1  op b on B takes 1 within 0  done a 0 .. 1 }  part Q { op b on B takes 1  op a on A takes 4 }
            5  | machine N { setup ahead }  part P { op a on A takes 4  op n on N takes 1 setup 2  started a 0  pinned n 1 }
            # With nothing to set up, it holds its machine from the pin, and works once the lot is there.
            5  | machine N { setup ahead }  part P { op a on A takes 4  op n on N takes 1  started a 0  pinned n 1 }
            5  | person Ann { skills F }  part P { op a on A takes 3 uses F  started a 0 }  part Q { op b on B takes 2 uses F }
            10 | part P { quantity 10  op a on A takes 1 or on B takes 1 split 2  pinned a on A 0 }
            6  | now 2  part P { quantity 8  op a on A takes 1 yield 80 %  started a 0 left 4 }
            25 | now 1  supplier S  part P { op s on S takes 1 day }  order X of P { started s 0 }  order Y of P { started s 1 }
            # What has begun has taken its needs.
            4  | material Bar { stock 1 }  part P { op a on A takes 2 needs 1 Bar }  order X of P { started a 0 }  order Y of P
            """)
    void withPinsAndFinishedWork(String makespan, String spec) {
        byBoth("machine A  machine B  " + spec).forEach(plan -> plan.endsAt(makespan));
    }
}
