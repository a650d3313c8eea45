package org.jobshop.engine.mix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jobshop.engine.mix.Mixes.COST;
import static org.jobshop.engine.mix.Mixes.PROFIT;
import static org.jobshop.engine.mix.Mixes.demand;
import static org.jobshop.engine.mix.Mixes.numbers;
import static org.jobshop.engine.mix.Mixes.part;
import static org.jobshop.engine.mix.Mixes.quantities;
import static org.jobshop.engine.mix.Mixes.quantity;
import static org.jobshop.engine.mix.Mixes.request;
import static org.jobshop.engine.mix.Mixes.shop;
import static org.jobshop.engine.mix.Mixes.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jobshop.engine.lp.LpFormat;
import org.jobshop.engine.mix.Mix.Limit;
import org.jobshop.engine.mix.Mix.Limit.Kind;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.classic.Enumeration;
import org.junit.jupiter.api.Test;

class ProductMixTest {
    private static final Shop ONE_PART = shop(80, 1, part("A", "1 @ 1:3"));

    /** An hour on M1 at a cost of 2, on a route that earns 7 and costs 1 more. */
    private static Shop withOperationCost() {
        Alternative hour = new Alternative(0, BigDecimal.valueOf(3_600_000), false, 0, BigDecimal.valueOf(2));
        List<Operation> steps = List.of(Operation.of(Optional.empty(), hour));
        Route route = new Route("", steps, List.of(), BigDecimal.valueOf(7), BigDecimal.ONE);
        return shop(10, 1, quantity("4", Part.of(1, "A", route)));
    }

    @Test
    void roundsDownAndIsStillOptimal() {
        Mix mix = solve(ONE_PART, PROFIT);
        assertThat(quantities(mix)).isEqualTo("26.666666");
        assertThat(mix.value()).isEqualTo("26.666666");
        assertThat(mix.bound()).isEqualTo("26.666667");
        assertThat(mix.fits()).isTrue();
        assertThat(mix.optimal()).isTrue();
    }

    @Test
    void aMixThatFitsButKeepsTimeBackIsNotOptimal() {
        Mix mix = solve(ONE_PART, request(MixGoal.PROFIT, false, 25));
        assertThat(mix.value()).isEqualTo("20");
        assertThat(mix.limits().get(0).available()).isEqualTo(60);
        assertThat(mix.fits()).isTrue();
        assertThat(mix.optimal()).isFalse();
    }

    @Test
    void leavesRoomForEachOperationToRoundUpToATick() {
        Mix mix = solve(shop(1, 1, part("A", "1 @ 1:0.00001 1:0.00002 1:0.00004")), PROFIT);
        assertThat(mix.value().doubleValue()).isBetween(14_285.69, 14_285.715);
        assertThat(mix.fits()).isTrue();
    }

    @Test
    void keepsItsDigitsForAPieceFarLongerThanTheHorizon() {
        Mix mix = solve(shop(80, 1, part("A", "1000000000 @ 1:1000000000")), PROFIT);
        assertThat(mix.quantities().get(0).quantity()).isEqualByComparingTo("0.00000008");
        assertThat(mix.value()).isEqualTo("80");
    }

    @Test
    void demandBoundsAPartOverAllItsRoutes() {
        Part both = demand("0", "25", part("A", "5 @ 1:2", "4 @ 2:1"));
        Mix mix = solve(shop(40, 2, both, demand("3", "", part("B", "-1 @ 1:2"))), PROFIT);
        assertThat(quantities(mix)).isEqualTo("17 8 3");
        assertThat(mix.value()).isEqualTo("114");
        assertThat(mix.limits())
                .containsExactly(
                        new Limit(Kind.MACHINE, "M1", 0, 40, 40, OptionalDouble.of(0.5)),
                        new Limit(Kind.MACHINE, "M2", 0, 40, 8, OptionalDouble.of(0)));
    }

    @Test
    void wholePiecesAreNotJustRoundedDown() {
        Mix mix = solve(shop(10, 1, part("A", "8 @ 1:6"), part("B", "6 @ 1:5")), request(MixGoal.PROFIT, true));
        assertThat(quantities(mix)).isEqualTo("0 2");
        assertThat(mix.bound()).isEqualTo("12");
        assertThat(mix.optimal()).isTrue();
        assertThat(mix.limits().get(0).shadowPrice()).isEmpty();
    }

    @Test
    void aCostMixFillsTheCheapRouteFirst() {
        Mix mix = solve(shop(40, 2, quantity("30", part("A", "3 @ 1:2", "5 @ 2:1"))), COST);
        assertThat(quantities(mix)).isEqualTo("20 10");
        assertThat(mix.value()).isEqualTo("110");
        assertThat(Mixes.prices(mix)).containsExactly(1, 0);
        assertThat(mix.optimal()).isTrue();
    }

    @Test
    void aCostMixMakesExactlyItsQuantityWithinTheHours() {
        Mix mix = solve(shop(40, 2, quantity("20", part("A", "3 @ 1:3", "5 @ 2:1"))), COST);
        assertThat(numbers(quantities(mix))).containsExactly(new double[] {40 / 3.0, 20 / 3.0}, within(2e-6));
        assertThat(mix.quantities()
                        .get(0)
                        .quantity()
                        .add(mix.quantities().get(1).quantity()))
                .isEqualByComparingTo("20");
        assertThat(mix.fits()).isTrue();
        assertThat(mix.optimal()).isTrue();
    }

    @Test
    void aQuantityThatOnlyThirdsCanPlaceIsMadeAndDoesNotFit() {
        Mix mix = solve(shop(2, 2, quantity("1", part("A", "1 @ 1:3", "1 @ 2:6"))), COST);
        assertThat(quantities(mix)).isEqualTo("0.6666667 0.3333333");
        assertThat(mix.fits()).isFalse();
    }

    @Test
    void costsCountOnlyInACostMix() {
        assertThat(solve(withOperationCost(), COST).value()).isEqualTo("12");
        assertThat(solve(withOperationCost(), PROFIT).value()).isEqualTo("70");
    }

    @Test
    void makesNothingWhenNothingPays() {
        Mix mix = solve(shop(80, 1, part("A", "-2 @ 1:3")), PROFIT);
        assertThat(quantities(mix)).isEqualTo("0");
        assertThat(mix.solution().schedule().placements()).isEmpty();
        assertThat(mix.optimal()).isTrue();
    }

    @Test
    void ignoresTheShopsOwnLotsAndTheirOrder() {
        Shop shop = shop(10, 2, part("A", "1 @ 1:1"), part("B", "1 @ 2:1"));
        LotArc arc = new LotArc(LotArc.End.whole(0), LotArc.End.whole(1));
        Mix mix = solve(shop.withLots(shop.lots(), List.of(arc)), PROFIT);
        assertThat(quantities(mix)).isEqualTo("10 10");
        assertThat(mix.fits()).isTrue();
    }

    @Test
    void lotNamesNeverClash() {
        Mix mix = solve(shop(10, 2, part("A", "1 @ 1:1", "0 @ 1:1"), part("A/R1", "1 @ 2:1")), PROFIT);
        assertThat(mix.solution().schedule().shop().lots())
                .extracting(Lot::name)
                .containsExactly("A/R1", "A/R1 (2)");
    }

    @Test
    void aSmallMixSurvivesARunThatIsAlreadyStopped() {
        Run stopped = Run.standard().withStop(StopRule.when(() -> true));
        Mix mix = Mixes.solve(ONE_PART, request(MixGoal.PROFIT, true), MixMethod.LP, new Enumeration(), stopped);
        assertThat(mix.value()).isEqualTo("26");
    }

    @Test
    void doesNotTrustTheScheduler() {
        Scheduler forgetful = (shop, run) -> new Solution(new Schedule(shop, List.of()), 0);
        assertThatThrownBy(() -> Mixes.solve(ONE_PART, PROFIT, MixMethod.LP, forgetful, Run.standard()))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void theModelAddsUpReturnsToAMachineAndHasARowForEachLimit() {
        Shop shop = shop(
                80,
                3,
                demand("1", "9", part("A", "10 @ 1:2 2:0.5 1:3", "8 @ 2:4")),
                demand("2", "2", part("B", "1 @ 1:1")));
        assertThat(LpFormat.write(Mixes.model(shop, request(MixGoal.PROFIT, true, 20), MixMethod.CAPPED)))
                .endsWith("""
                        Maximize
                         profit: 10 A_R1 + 8 A_R2 + 1 B
                        Subject To
                         machine_M1: 5 A_R1 + 1 B <= 64
                         machine_M2: 0.5 A_R1 + 4 A_R2 <= 64
                         machine_M3: 0 A_R1 <= 64
                         cap_A: 5.5 A_R1 + 4 A_R2 <= 80
                         cap_B: 1 B <= 80
                         least_A: 1 A_R1 + 1 A_R2 >= 1
                         most_A: 1 A_R1 + 1 A_R2 <= 9
                         demand_B: 1 B = 2
                        Generals
                         A_R1
                         A_R2
                         B
                        End
                        """);
    }
}
