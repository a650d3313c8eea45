package org.jobshop.engine.solver.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.timing.LeftShift;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.RandomFloors;
import org.jobshop.testing.RandomPlants;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RepairTest {
    private static final Run RUN =
            Run.standard().withObjective(Objective.TARDINESS).withThreads(1);
    private static final Steadiness LOOSE = new Steadiness(Unit.HOURS.ticks(), 1, 0);
    private static final long HOUR = Unit.HOURS.ticks();

    /** By the turns A, B, C, D they end at 2, 4, 6 and 8, which is just in time. */
    private static final String QUEUE = """
        machine Saw  machine Spare
        part Bar { op cut on Saw takes 2 }
        order A of Bar { due 2 }
        order B of Bar { due 4  weight 5 }
        order C of Bar { due 6  weight 2 }
        order D of Bar { due 8  weight 2 }
        """;

    /** The orders one after another on the first machine, two hours each, and worth what they then were. */
    private static KeptPlan inTurn(String text, int... lots) {
        Shop shop = Specs.valid(text).shop();
        return kept(
                new Schedule(
                        shop,
                        IntStream.range(0, lots.length)
                                .mapToObj(turn ->
                                        new Placement(lots[turn], 0, 0, 0, 2 * turn * HOUR, 2 * (turn + 1) * HOUR))
                                .toList()),
                Objective.TARDINESS);
    }

    private static KeptPlan kept(Schedule plan, Objective objective) {
        BigDecimal value = objective.valueOf(plan);
        return new KeptPlan(plan.placements(), Optional.of(new KeptPlan.Value(value, value)));
    }

    /** Each order with its end, by time. */
    private static String repaired(KeptPlan kept, Steadiness steadiness, boolean improves, String text) {
        Shop shop = Specs.valid(text).shop();
        return Verifier.require(new Repair(kept, steadiness, improves).solve(shop, RUN))
                .schedule()
                .placements()
                .stream()
                .sorted(Placement.IN_TIME)
                .map(step -> shop.lots().get(step.lot()).name() + step.end() / HOUR)
                .collect(Collectors.joining(" "));
    }

    private static String repaired(Steadiness steadiness, String text) {
        return repaired(inTurn(QUEUE, 0, 1, 2, 3), steadiness, false, text);
    }

    @Test
    void aPoorPlanThatHoldsStaysUntilALongerSearch() {
        KeptPlan poor = inTurn(QUEUE, 0, 2, 3, 1);
        assertThat(repaired(poor, LOOSE, false, QUEUE)).isEqualTo("A2 C4 D6 B8");
        assertThat(repaired(poor, LOOSE, true, QUEUE)).isEqualTo("A2 B4 C6 D8");
    }

    @Test
    void aNewOrderTakesNoGainThatThePlanAlreadyOffered() {
        assertThat(repaired(inTurn(QUEUE, 0, 2, 3, 1), LOOSE, false, QUEUE + "order E of Bar { due 20 }"))
                .isEqualTo("A2 C4 D6 B8 E10");
    }

    @Test
    void aRushOrderGoesInWithoutMovingAStep() {
        // Second it would be 2 h late at a weight of 20; first it costs 2 h each of weights that add up to 10.
        assertThat(repaired(new Steadiness(HOUR, 0, 0), QUEUE + "order E of Bar { due 2  weight 20 }"))
                .isEqualTo("E2 A4 B6 C8 D10");
    }

    @Test
    void aStepMovesOnlyIfThatGainsEnoughAndIsAllowed() {
        // In turn each is 2 h late, which weighs 20. With A last it alone is late, by 8: one move gains 12.
        String down = QUEUE + "down Saw 0 .. 2";
        assertThat(repaired(new Steadiness(11 * HOUR, 0.25, 0), down)).isEqualTo("B4 C6 D8 A10");
        assertThat(repaired(new Steadiness(13 * HOUR, 0.25, 0), down)).isEqualTo("A4 B6 C8 D10");
        assertThat(repaired(new Steadiness(HOUR, 0.24, 0), down)).isEqualTo("A4 B6 C8 D10");
    }

    @Test
    void nothingPassesAFrozenStep() {
        Steadiness frozen = new Steadiness(HOUR, 0, 3 * HOUR);
        assertThat(repaired(frozen, QUEUE + "order E of Bar { due 2  weight 20 }"))
                .isEqualTo("A2 B4 E6 C8 D10");
        assertThat(repaired(new Steadiness(HOUR, 1, 3 * HOUR), QUEUE + "down Saw 0 .. 2"))
                .isEqualTo("A4 B6 C8 D10");
    }

    @Test
    void byDefaultEvenASmallPlanLetsOthersPassAnOrderThatIsHeldUp() {
        // 5 % of four steps is none. Behind A, all three others would be late.
        String heldUp = QUEUE.replace("due 2", "release 10  due 12");
        assertThat(repaired(Steadiness.DEFAULT, heldUp)).isEqualTo("B2 C4 D6 A12");
        assertThat(repaired(new Steadiness(HOUR, 0.05, 0), heldUp)).isEqualTo("A12 B14 C16 D18");
    }

    @Test
    void aDraftIsFrozenByThePublishedTimes() {
        // The draft has all of them a day later, and so none in the frozen hours.
        KeptPlan published = inTurn(QUEUE, 0, 1, 2, 3);
        KeptPlan draft = new KeptPlan(
                published.steps().stream()
                        .map(step ->
                                new Placement(step.lot(), 0, 0, 0, step.start() + 24 * HOUR, step.end() + 24 * HOUR))
                        .toList(),
                published.value());
        Steadiness frozen = new Steadiness(HOUR, 1, 3 * HOUR);
        String down = QUEUE + "down Saw 0 .. 2";

        assertThat(repaired(draft, frozen, false, down)).isEqualTo("B4 C6 D8 A10");
        assertThat(repaired(draft.asDraftOf(published.steps()), frozen, false, down))
                .isEqualTo("A4 B6 C8 D10");
    }

    @Test
    void aPlanThatHoldsGivesWayOnlyToOneThatMissesFewerDeadlines() {
        assertThat(repaired(LOOSE, QUEUE.replace("due 8", "due 8  deadline 6"))).isEqualTo("A2 B4 D6 C8");
        // Only one of the two can be first, as A is already.
        assertThat(repaired(LOOSE, QUEUE.replace("due 2", "due 2  deadline 2").replace("due 8", "due 8  deadline 2")))
                .isEqualTo("A2 B4 C6 D8");
    }

    @ParameterizedTest
    @CsvSource({"0, true, 50", "1, false, 20", "1, true, 70", "5, false, 100", "20, true, 150"})
    void theDefaultLimitOnMovesFollowsTheChange(int newOrders, boolean troubled, int moves) {
        assertThat(Steadiness.DEFAULT.allowance(1000, newOrders, troubled)).isEqualTo(moves);
        assertThat(new Steadiness(HOUR, 0.05, 0).allowance(1000, newOrders, troubled))
                .isEqualTo(50);
    }

    @ParameterizedTest
    @EnumSource(names = {"TARDINESS", "LATE"})
    void aLargePlanGetsMovesAtAnyEffort(Objective objective) {
        // Each is just in time. With the new one first, all are late unless the light one gives way.
        String text = "machine Saw  part Bar { op cut on Saw takes 2 }"
                + IntStream.range(0, 300)
                        .mapToObj(lot ->
                                " order O%d of Bar { due %d  weight %d }".formatted(lot, 2 * lot + 2, lot == 0 ? 1 : 9))
                        .collect(Collectors.joining());
        List<Placement> steps = inTurn(text, IntStream.range(0, 300).toArray()).steps();
        KeptPlan plan = kept(new Schedule(Specs.valid(text).shop(), steps), objective);
        Shop today =
                Specs.valid(text + " order New of Bar { due 2  weight 9000 }").shop();

        Schedule found = Verifier.require(new Repair(plan, Steadiness.DEFAULT, false)
                        .solve(today, RUN.withObjective(objective).withStop(StopRule.effort(1e-5))))
                .schedule();

        assertThat(MovedSteps.between(steps, found).steps()).isNotEmpty();
        assertThat(Objective.LATE.valueOf(found)).isLessThan(BigDecimal.valueOf(1 + 299 * 9));
    }

    @Test
    void workAtASupplierHasNoTurnToLose() {
        Shop shop = Specs.valid(
                        "supplier Plater  supplier Other  part A { op on Plater takes 2 or on Other takes 2 }  part B { op on Plater takes 2 }")
                .shop();
        List<Placement> before = List.of(new Placement(0, 0, 0, 0, 0, 2), new Placement(1, 0, 0, 0, 1, 3));

        assertThat(MovedSteps.between(
                                before, new Schedule(shop, List.of(new Placement(0, 0, 0, 0, 2, 4), before.get(1))))
                        .steps())
                .isEmpty();
        assertThat(MovedSteps.between(
                                before, new Schedule(shop, List.of(new Placement(0, 0, 0, 1, 0, 2), before.get(1))))
                        .steps())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"01, 10, 0", "01, 02, 1", "01, 23, 1", "01, 1, 1", "0, 01, 1"})
    void sharesAreMatchedByTheirMachinesAndTheirStepCountsOnce(String before, String after, int moves) {
        Shop shop = Specs.valid(
                        "machine Mill { count 4 }  part P { op on Mill takes 1 split 2 }  order A of P { quantity 4 }")
                .shop();
        Function<String, List<Placement>> on = machines -> IntStream.range(0, machines.length())
                .mapToObj(at -> new Placement(
                        0,
                        0,
                        0,
                        machines.charAt(at) - '0',
                        at,
                        at + 2,
                        Optional.of(BigDecimal.valueOf(4 / machines.length())),
                        List.of()))
                .toList();
        MovedSteps moved = MovedSteps.between(on.apply(before), new Schedule(shop, on.apply(after)));
        TaskModel model = TaskModel.of(shop);

        assertThat(moved.steps()).hasSize(moves);
        assertThat(moved.compared()).isEqualTo(1);
        assertThat(new Anchors(model, on.apply(before), 0).countMoved(LeftShift.of(model, on.apply(after)).placed))
                .isEqualTo(moves);
    }

    @Test
    void nothingPassesAFrozenStepThatWaitsForItsOrder() {
        String text = """
            machine Saw  machine Drill
            part A { due 4  op on Saw takes 2  op on Drill takes 2 }
            part B { due 6  op on Drill takes 2 }
            """;
        KeptPlan plan = kept(
                new Schedule(
                        Specs.valid(text).shop(),
                        List.of(
                                new Placement(0, 0, 0, 0, 0, 2 * HOUR),
                                new Placement(0, 0, 1, 1, 2 * HOUR, 4 * HOUR),
                                new Placement(1, 0, 0, 1, 4 * HOUR, 6 * HOUR))),
                Objective.TARDINESS);
        String down = text + "down Saw 0 .. 6";
        assertThat(repaired(plan, LOOSE, false, down)).isEqualTo("B2 A8 A10");
        assertThat(repaired(plan, new Steadiness(HOUR, 1, 3 * HOUR), false, down))
                .isEqualTo("A8 A10 B12");
    }

    @Test
    void stepsOfNoLengthThatSlipToOneInstantHaveNotMoved() {
        Shop shop = Specs.valid("machine Gate  part A { op on Gate takes 0 }  part B { op on Gate takes 0 }")
                .shop();
        List<Placement> before = List.of(new Placement(0, 0, 0, 0, 2, 2), new Placement(1, 0, 0, 0, 1, 1));
        Schedule after = new Schedule(shop, List.of(new Placement(0, 0, 0, 0, 3, 3), new Placement(1, 0, 0, 0, 3, 3)));
        assertThat(MovedSteps.between(before, after).steps()).isEmpty();
    }

    @Test
    void aPinMovesItsStepThoughNoMoveIsAllowed() {
        assertThat(repaired(new Steadiness(HOUR, 0, 9 * HOUR), QUEUE.replace("due 8", "due 8  pinned cut 1")))
                .isEqualTo("D3 A5 B7 C9");
    }

    @Test
    void aStepLeavesAMachineThatItCanNoLongerUse() {
        assertThat(repaired(
                        new Steadiness(HOUR, 0, 0),
                        QUEUE.replace("order D of Bar", "part Rod { op cut on Spare takes 1 }\norder D of Rod")))
                .isEqualTo("D1 A2 B4 C6");
    }

    @Test
    void aNewPrecedenceOverridesTheOldTurns() {
        assertThat(repaired(new Steadiness(HOUR, 0, 0), QUEUE + "precedence { D -> C }"))
                .isEqualTo("A2 B4 D6 C8");
    }

    @Test
    void workThatEndedEarlyLeavesTheOtherStepsTheirTimes() {
        assertThat(repaired(LOOSE, QUEUE.replace("due 2", "due 2  done cut 0 .. 1") + "now 1"))
                .isEqualTo("A1 B4 C6 D8");
    }

    @Test
    void pinsThatClashAreNamed() {
        assertThatThrownBy(
                        () -> repaired(LOOSE, QUEUE.replace("due 8", "due 8  pinned cut 1") + "precedence { A -> D }"))
                .isInstanceOf(NoPlanException.class);
    }

    private static Optional<Schedule> planOf(Shop shop, Run run) {
        try {
            return Optional.of(new Search().solve(shop, run).schedule());
        } catch (NoPlanException none) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void onRandomPlantsItKeepsItsLimitsOnAnyNumberOfThreads(Objective objective) {
        Run run = RUN.withObjective(objective).withStop(StopRule.effort(0.02));
        int moved = 0;
        for (long seed = 0; seed < 12; seed++) {
            Shop whole = RandomPlants.mixed(seed, 30);
            // Without pins, no step is forced to move.
            List<Lot> lots =
                    whole.lots().stream().map(lot -> lot.withFacts(List.of())).toList();
            Shop today = whole.withLots(lots, List.of());
            Optional<Schedule> before = planOf(whole.withLots(lots.subList(0, 25), List.of()), run);
            if (before.isPresent() && planOf(today, run).isPresent()) {
                Repair repair = new Repair(kept(before.get(), objective), new Steadiness(HOUR / 10, 0.1, 0), false);
                Solution found = Verifier.require(repair.solve(today, run));
                MovedSteps moves = MovedSteps.between(before.get().placements(), found.schedule());
                assertThat(moves.steps())
                        .as("shop %d", seed)
                        .hasSizeLessThanOrEqualTo(before.get().placements().size() / 10);
                assertThat(repair.solve(today, run.withThreads(2))).isEqualTo(found);
                moved += moves.steps().size();
            }
        }
        assertThat(moved).isPositive();
    }

    @Test
    void onRandomFloorsAnUnchangedPlanStaysAndANewOrderKeepsTheLimits() {
        Run run = RUN.withStop(StopRule.effort(0.01));
        int repaired = 0;
        for (long seed = 0; seed < 40; seed++) {
            Shop shop = RandomFloors.withHours(seed).spec().shop();
            List<Lot> lots = new ArrayList<>(shop.lots());
            lots.add(Lot.of(
                            "New",
                            lots.get(0).part(),
                            OptionalInt.empty(),
                            lots.get(0).quantity())
                    .withDue(OptionalLong.of(0), BigDecimal.TEN));
            Shop today = shop.withLots(lots, shop.lotArcs());
            Optional<Schedule> before = planOf(shop, run).filter(plan -> Goal.missedIn(plan) == 0);
            if (before.isPresent()
                    && shop.materials().isEmpty()
                    && planOf(today, run).isPresent()) {
                Repair repair = new Repair(kept(before.get(), Objective.TARDINESS), new Steadiness(1, 0.25, 0), false);
                MovedSteps moves = MovedSteps.between(
                        before.get().placements(),
                        Verifier.require(repair.solve(today, run)).schedule());

                assertThat(repair.solve(shop, run).schedule().placements())
                        .as("floor %d", seed)
                        .containsExactlyInAnyOrderElementsOf(before.get().placements());
                assertThat(moves.steps()).as("floor %d", seed).hasSizeLessThanOrEqualTo(moves.compared() / 4);
                repaired++;
            }
        }
        assertThat(repaired).isGreaterThan(10);
    }

    @Test
    void pinsScatteredThroughAPlanCostNothingWhenTheSearchStartsFromIt() {
        Run run = RUN.withStop(StopRule.effort(0.05));
        for (long seed = 0; seed < 8; seed++) {
            Shop mixed = RandomPlants.mixed(seed, 30);
            Shop shop = mixed.withLots(
                    mixed.lots().stream().map(lot -> lot.withFacts(List.of())).toList(), mixed.lotArcs());
            Schedule plan = planOf(shop, run).orElseThrow();
            List<Lot> lots = new ArrayList<>(shop.lots());
            plan.placements().stream()
                    .filter(step -> step.step() == 1 && step.lot() % 2 == 0)
                    .forEach(step -> lots.set(
                            step.lot(),
                            lots.get(step.lot())
                                    .withRoute(OptionalInt.of(step.route()))
                                    .withFacts(List.of(new StepFact.Pinned(
                                            step.step(), OptionalInt.of(step.machine()), step.start())))));
            Schedule pinned = Verifier.require(new Search()
                            .solve(
                                    shop.withLots(lots, shop.lotArcs()),
                                    run.withStop(StopRule.effort(0.001)).withStart(plan.placements())))
                    .schedule();
            assertThat(Objective.TARDINESS.valueOf(pinned))
                    .as("shop %d", seed)
                    .isLessThanOrEqualTo(Objective.TARDINESS.valueOf(plan));
        }
    }
}
