package org.jobshop.engine.mix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jobshop.engine.mix.Mixes.COST;
import static org.jobshop.engine.mix.Mixes.PROFIT;
import static org.jobshop.engine.mix.Mixes.quantities;
import static org.jobshop.engine.mix.Mixes.request;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Timeline;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.Models;
import org.jobshop.testing.RandomPlants;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BestMixTest {
    private static final Run BRIEF = Run.standard().withStop(StopRule.effort(0.2));
    private static final String TWO = "machine A  machine B ";
    private static final String DAYS = "start 2027-01-04 06:00  calendar Days { mon .. fri 06:00 .. 14:00 } ";

    private static Mix best(String spec, MixRequest request) {
        return Mixes.solve(Specs.valid(spec).shop(), request, MixMethod.BEST, new Search(), BRIEF);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 2 + q + 3 + q = 25
            horizon 25 machine A machine B part P { profit 1 op on A takes 1 setup 2 wait 3 op on B takes 1 } | 10 | true
            # Two setups would leave 12 h, worth 4 x 5 + 2 x 7 = 34. Q alone earns 3 x 16.
            horizon 20 machine A part P { profit 4 demand .. 5 op on A takes 1 setup 4 } part Q { profit 3 op on A takes 1 setup 4 } | 48 | true
            # A lot on each lathe. The saw cuts x and then y: x + 2x = 12 and x + y + 2y = 12.
            horizon 12 machine S machine L machine M part P { profit 3 op on S takes 1 op on L takes 2 or on M takes 2 } | 20 | true
            # The second step starts after one piece.
            horizon 21 machine A machine B part P { profit 1 op on A takes 1 transfer 1 op on B takes 1 } | 20 | false
            # One operator for both machines.
            horizon 10 machine A machine B resource R { count 1 } part P { profit 2 demand .. 4 op on A takes 1 uses R } part Q { profit 1 op on B takes 1 uses R } | 14 | true
            # P and then Q needs the short changeover: 4 + 1 + 5.
            horizon 10 family F, G machine A { changeover F -> G 1 changeover any -> any 5 } part P { family F profit 2 demand .. 4 op on A takes 1 } part Q { family G profit 1 op on A takes 1 } | 13 | false
            """)
    void findsWhatWasWorkedOutByHand(String spec, double profit, boolean proved) {
        Mix mix = best(spec, PROFIT);

        assertThat(mix.value().doubleValue()).isCloseTo(profit, within(0.01));
        assertThat(mix.bound().doubleValue()).isGreaterThanOrEqualTo(profit - 1e-6);
        assertThat(mix.optimal()).isEqualTo(proved);
    }

    @Test
    void followsEachMachinesCalendar() {
        // The furnace works Monday's 8 hours and the night; by Tuesday 14:00 the bench has had 8 hours for 8 pieces.
        Mix mix = best(
                DAYS + "horizon 32  machine Furnace  machine Bench { calendar Days }"
                        + " part P { profit 1  op on Furnace takes 2  op on Bench takes 1 }",
                request(MixGoal.PROFIT, true));

        assertThat(quantities(mix)).isEqualTo("8");
        assertThat(mix.optimal()).isTrue();
    }

    /** By Thursday 10:00, A has worked 28 hours; B needs the 28 hours from then on, and has 76 before. */
    @ParameterizedTest
    @ValueSource(strings = {"", "demand 5 .."})
    void closedHoursDoNotKeepAMixFromFitting(String demand) {
        String spec = DAYS + "horizon 104  machine A { calendar Days }  machine B  part Q { profit 1  op on B takes 1 }"
                + " part P { profit 10 " + demand + " op on A takes 1  op on B takes 1 }";

        assertThat(best(spec, PROFIT).value().doubleValue()).isCloseTo(280 + 76, within(0.01));
        for (MixMethod method : List.of(MixMethod.DERATED, MixMethod.DERATED_CAPPED)) {
            assertThat(Mixes.solve(Specs.valid(spec).shop(), PROFIT, method, new Search(), BRIEF)
                            .fits())
                    .isTrue();
        }
    }

    @Test
    void usesAMachineThatOpensLate() {
        String spec = TWO + "horizon 100  down A 0 .. 90  part P { profit 10  op on A takes 1  op on B takes 1 }"
                + " part Q { profit 5  op on B takes 1 }";

        assertThat(best(spec, PROFIT).value().doubleValue()).isCloseTo(5 * 10 + 95 * 5, within(0.01));
    }

    @Test
    @Slow
    void aBatchLargerThanAnyLotChangesNothing() throws IOException {
        String spec = Files.readString(Specs.example("product-mix")).replaceAll("(takes \\d+)", "$1 transfer 50");

        assertThat(Mixes.solve(Specs.valid(spec).shop(), PROFIT, MixMethod.BEST, new Search(), Run.standard())
                        .value()
                        .doubleValue())
                .isCloseTo(207.24, within(0.01));
    }

    @Test
    void aCostMixPaysForWhatTheCheapRouteCannotFinish() {
        String spec = TWO + "machine C  horizon 10  part P { quantity 8"
                + " route Cheap { cost 1  op on A takes 1  op on B takes 1 }  route Dear { cost 3  op on C takes 1 } }";

        assertThat(best(spec, COST).value().doubleValue()).isCloseTo(5 + 3 * 3, within(1e-4));
        assertThatThrownBy(() -> Mixes.solve(Specs.valid(spec).shop(), COST, MixMethod.DERATED))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("cannot be derated");
    }

    @Test
    void namesADemandThatCannotFinishAlone() {
        assertThatThrownBy(() ->
                        best(TWO + "horizon 10  part P { demand 6 ..  op on A takes 1  op on B takes 1 }", PROFIT))
                .isInstanceOf(NoMixException.class)
                .hasMessageContaining("least demand of P (6)", "at most 5 pieces");
    }

    @Test
    void namesDemandsThatFitTheHoursButNotEachOther() {
        String part = " { demand 4 ..  op on A takes 1  op on B takes 1 }";

        assertThatThrownBy(() -> best(TWO + "horizon 10  part P" + part + " part Q" + part, PROFIT))
                .isInstanceOf(NoMixException.class)
                .hasMessageContaining("P (4) and Q (4)", "once the lots wait for each other");
        assertThatThrownBy(() -> best(
                        DAYS + "machine A { calendar Days } machine B horizon 10  part P" + part + " part Q" + part,
                        PROFIT))
                .isInstanceOf(NoMixException.class)
                .hasMessageContaining("P (4) and Q (4)", "The closest ends 2 h late");
    }

    @Test
    void theParametricLpTakesItsEstimateFromANamedModel() {
        Shop shop = Specs.valid(TWO + "horizon 30  part P { profit 1  op on A takes 1  op on B takes 1 }")
                .shop();
        SpanModel slow = Models.times(1.4, 1.5, 1.6, SpanModel.Source.HISTORY);
        Mix mix = Mixes.chooser(shop, PROFIT, Optional.of(slow), new Search()).solve(MixMethod.PARAMETRIC, BRIEF);

        // 1.5 × 2q = 30. Lindsey's 0.8 × (q + 2q − q) would allow all 15.
        assertThat(mix.value().doubleValue()).isCloseTo(10, within(1e-4));
        assertThat(mix.path().orElseThrow().byModel()).isTrue();
    }

    @Test
    void aRunThatIsStoppedAtOnceStillGivesAMixThatFits() {
        Shop shop = Specs.valid(TWO + "horizon 30  part P { profit 1  op on A takes 1  op on B takes 1 }")
                .shop();
        Mix mix = Mixes.solve(shop, PROFIT, MixMethod.BEST, new Search(), BRIEF.withStop(StopRule.when(() -> true)));

        assertThat(mix.value().doubleValue()).isCloseTo(15, within(1e-4));
    }

    private static Shop randomPlant(int seed) {
        Shop plant = RandomPlants.mixed(seed, 4 + seed % 6);
        Random random = new Random(seed);
        List<Part> parts = new ArrayList<>();
        for (Part part : plant.parts()) {
            List<Route> routes = new ArrayList<>();
            part.routes()
                    .forEach(route -> routes.add(new Route(
                            route.name(),
                            route.operations(),
                            route.arcs(),
                            BigDecimal.valueOf(random.nextInt(1, 9)),
                            route.cost())));
            Part.Demand demand = new Part.Demand(
                    BigDecimal.valueOf(random.nextInt(4) / 3), Optional.of(BigDecimal.valueOf(random.nextInt(2, 40))));
            parts.add(new Part(part.number(), part.name(), routes, part.quantity(), demand, part.family()));
        }
        Timeline timeline = Mixes.withHorizon(plant.timeline(), random.nextInt(20, 120) * Unit.HOURS.ticks());
        return new Shop("", timeline, plant.machines(), plant.resources(), parts, List.of(), List.of(), false);
    }

    @Test
    @Slow
    void onRandomPlantsItFitsAndNoOtherMethodDoesBetter() {
        Run run = Run.standard().withStop(StopRule.effort(0.05));
        int compared = 0;
        for (int seed = 0; seed < 40; seed++) {
            Shop shop = randomPlant(seed);
            MixRequest request = request(MixGoal.PROFIT, seed % 2 == 0);
            Optional<Mix> best = tried(shop, request, MixMethod.BEST, run);
            if (best.isPresent()) {
                assertThat(Verifier.require(best.get().solution()).schedule().makespan())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(shop.timeline().horizon().orElseThrow());
                assertThat(tried(shop, request, MixMethod.BEST, run.withThreads(1)))
                        .as("seed %d", seed)
                        .isEqualTo(best);
            }
            for (MixMethod method : List.of(MixMethod.values()).subList(0, MixMethod.values().length - 1)) {
                Optional<Mix> other = tried(shop, request, method, run).filter(Mix::fits);
                if (other.isPresent()) {
                    compared++;
                    assertThat(other.get().value())
                            .as("seed %d, %s", seed, method)
                            .isLessThanOrEqualTo(best.orElseThrow().value());
                    assertThat(best.get().bound())
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(other.get().bound());
                }
            }
        }
        assertThat(compared).isGreaterThan(60);
    }

    private static Optional<Mix> tried(Shop shop, MixRequest request, MixMethod method, Run run) {
        try {
            return Optional.of(Mixes.solve(shop, request, method, new Search(), run));
        } catch (NoMixException none) {
            return Optional.empty();
        }
    }
}
