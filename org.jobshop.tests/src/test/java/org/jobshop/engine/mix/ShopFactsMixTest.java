package org.jobshop.engine.mix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.jobshop.engine.mix.Mixes.COST;
import static org.jobshop.engine.mix.Mixes.PROFIT;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ovens, suppliers, people, scrap and stock in a mix. Every figure is worked by hand. */
@Slow
class ShopFactsMixTest {
    private static final Run BRIEF = Run.standard().withStop(StopRule.effort(0.1));
    private static final String HEAD = """
            start 2027-01-04 06:00  family F, G  machine A  machine B  machine C
            """;
    private static final String GEARS = """
            horizon 20  material Bar { stock 12 }
            part Gear { stock 2  op on A takes 1 needs 1 Bar }
            part Box  { profit 10  op on B takes 1 needs 4 Gear }
            """;

    private static Mix mix(String spec, MixRequest request, MixMethod method) {
        return Mixes.solve(Specs.valid(HEAD + spec).shop(), request, method, new Search(), BRIEF);
    }

    /** The figures are the plain LP's bound and the best profit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 10 pieces are worked for 8 good ones.
            horizon 10 part P { profit 1 op on A takes 1 yield 80 % } | 8 | 8
            # A works 2.5 for each good one. 8 good ones take 20 h there and 10 h on B.
            horizon 30 part P { profit 1 op on A takes 1 yield 50 % op on B takes 1 yield 80 % } | 12 | 8
            # A load holds 100 pieces. There are hours for 2.4 loads.
            horizon 12 machine O { holds 200 } part P { size 2 profit 1 op on O takes 5 per lot } | 240 | 200
            # One load, of 120 P and 80 Q.
            horizon 5 machine O { holds 200 } part P { profit 2 demand .. 120 op on O takes 5 per lot } part Q { profit 1 op on O takes 5 per lot } | 320 | 320
            # Two families cannot share it.
            horizon 5 machine O { holds 200 } part P { family F profit 2 demand .. 120 op on O takes 5 per lot } part Q { family G profit 1 op on O takes 5 per lot } | 320 | 240
            # Both lots are at the supplier from 10 to 20.
            horizon 20 supplier S part P { profit 1 op on A takes 1 op on S takes 10 } part Q { profit 1 op on B takes 1 op on S takes 10 } | 40 | 20
            # To be back by Thursday 12:00, it leaves on Monday at 12:00.
            horizon 78 calendar D { mon .. fri 06:00 .. 14:00 } supplier S { calendar D } part P { profit 1 op on A takes 1 op on S takes 3 days } | 78 | 6
            # Ann sets for 10 h, so only Bob's 10 h are left for operating.
            horizon 10 person Ann { skills Set, Run } person Bob { skills Run } part P { profit 3 op on A takes 1 uses Set } part Q { profit 1 op on B takes 1 uses Run } part R { profit 1 op on C takes 1 uses Run } | 40 | 40
            # Bob takes over from Ann.
            horizon 24 calendar E { mon .. fri 06:00 .. 14:00 } calendar L { mon .. fri 14:00 .. 22:00 } person Ann { calendar E skills Run } person Bob { calendar L skills Run } part P { profit 1 op on A takes 1 uses Run } | 16 | 16
            # 30 h of fitters are 15 h of a pair, but only one pair works at a time.
            horizon 10 resource Fitter { count 3 } part P { profit 1 op on A takes 1 uses 2 Fitter } part Q { profit 1 op on B takes 1 uses 2 Fitter } | 15 | 10
            # One operator minds two of the three machines.
            horizon 10 resource Op part P { profit 1 op on A takes 1 uses Op 50 % } part Q { profit 1 op on B takes 1 uses Op 50 % } part R { profit 1 op on C takes 1 uses Op 50 % } | 20 | 20
            horizon 10 resource Op machine M { uses Op } machine N { uses Op } part P { profit 2 op on M takes 1 } part Q { profit 1 op on N takes 1 } | 20 | 20
            # 4 P, their teardown, and 5 Q, whose teardown may overrun.
            horizon 10 part P { profit 2 demand .. 4 op on A takes 1 teardown 1 } part Q { profit 1 op on A takes 1 teardown 3 } | 14 | 13
            horizon 10 machine M { family G changeover any -> any 2 } part P { family F profit 1 op on M takes 1 } | 10 | 8
            # M is set up while A works.
            horizon 10 machine M { setup ahead } part P { profit 1 op on A takes 1 op on M takes 1 setup 2 } | 8 | 5
            # 4 P stay on A until B opens at 8, which leaves 4 h for Q.
            horizon 12 down A 4 h .. 6 h down B 0 h .. 8 h part P { profit 5 op on A takes 1 blocks op on B takes 1 } part Q { profit 1 op on A takes 1 } | 26 | 24
            # A closes at 4 and B opens at 6.
            horizon 12 down A 4 h .. 12 h down B 0 h .. 6 h part P { profit 1 demand .. 3 op on A takes 1 op on B takes 1 within 2 } | 3 | 3
            horizon 12 down A 4 h .. 12 h down B 0 h .. 6 h part P { profit 1 demand .. 3 op on A takes 1 op on B takes 1 within 1 } | 3 | 0
            horizon 6 group AB { A, B } part P { profit 1 op on AB takes 1 setup 1 split 2 } | 10 | 10
            horizon 20 material Bar { stock 10 } part P { profit 1 op on A takes 1 needs 2 Bar } | 5 | 5
            # Scrap takes material too.
            horizon 20 material Bar { stock 10 } part P { profit 1 op on A takes 1 needs 1 Bar yield 50 % } | 5 | 5
            # The one lot waits for the delivery.
            horizon 20 material Bar { stock 4 arrives 50 12 h } part P { profit 1 op on A takes 1 needs 1 Bar } | 20 | 8
            horizon 20 material Bar { stock 4 arrives 50 30 h } part P { profit 1 op on A takes 1 needs 1 Bar } | 4 | 4
            # 12 gears and then 3 boxes.
            horizon 18 part Gear { op on A takes 1 } part Box { profit 10 op on B takes 2 needs 4 Gear } | 45 | 30
            # With 6 in stock, 10 gears and then 4 boxes.
            horizon 18 part Gear { stock 6 op on A takes 1 } part Box { profit 10 op on B takes 2 needs 4 Gear } | 60 | 40
            # 13 gears, of which 5 are sold.
            horizon 20 part Gear { profit 1 demand .. 5 op on A takes 1 } part Box { profit 12 demand .. 2 op on A takes 2 needs 4 Gear } | 29 | 29
            # The order takes 6 of the 10 bars.
            horizon 20 material Bar { stock 10 } part P { profit 1 op on A takes 1 needs 1 Bar } order O of P { quantity 6 } | 4 | 4
            # The order's 8 gears go into stock at 8.
            horizon 10 part Gear { op on A takes 1 } part Box { profit 10 op on B takes 1 needs 4 Gear } order O of Gear { quantity 8 } | 25 | 20
            # The order is on B from 2 to 4, so A works 2 h for it first. The mix has the 8 h after that.
            horizon 10 part P { profit 1 op on A takes 1 op on C takes 1 } part Q { op on A takes 2 op on B takes 2 } order O of Q { deadline 4 h } | 8 | 4
            # The orders share a load, which leaves another.
            horizon 10 machine O { holds 200 } part P { profit 1 op on O takes 5 per lot } order X of P { quantity 100 due 5 h } order Y of P { quantity 100 due 5 h } | 200 | 200
            # The order is split, and has both machines until 5.
            horizon 8 group AB { A, B } part P { profit 1 op on AB takes 1 split 2 } order O of P { quantity 10 due 5 h } | 6 | 6
            """)
    void findsWhatWasWorkedOutByHand(String spec, double bound, double profit) {
        Mix best = mix(spec, PROFIT, MixMethod.BEST);

        assertThat(mix(spec, PROFIT, MixMethod.LP).bound().doubleValue()).isCloseTo(bound, within(1e-4));
        assertThat(best.value().doubleValue()).isCloseTo(profit, within(0.005 * profit));
        assertThat(best.bound().doubleValue()).isBetween(profit, bound + 1e-4);
        assertThat(best.fits()).isTrue();
        assertThat(Verifier.check(best.solution().schedule())).isEmpty();
    }

    /** The figures are the best profit, and a bound that counts only when the hours lie. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The order has A until 12, so B has work for 12 h of its 24. One lot of 4 takes those 12 h.
            horizon 24 part P { profit 1 op on A takes 1 op on B takes 2 } part Q { op on A takes 12 } order O of Q { due 12 h } | 4 | 6
            # The order has B from 12, so only A's first 12 h are of use.
            horizon 24 part P { profit 1 op on A takes 2 op on B takes 1 } part Q { op on B takes 12 } order O of Q { release 12 h } | 4 | 6
            """)
    void theBoundKnowsWhenTheOrdersNeedTheirHours(String spec, double profit, double byHours) {
        Backlog backlog = Backlog.of(
                Specs.valid(HEAD + spec).shop(),
                orders -> new Search().solve(orders, BRIEF).schedule());

        assertThat(Mixes.flowBound(backlog)).isBetween(profit, byHours);
    }

    @Test
    void makesAssembliesAndLooseLotsBesideAnOrderBookThatIsTooLargeToPlanAnew() {
        // There are hours enough. The bars give 10 gears, and so 5 boxes at 10. The 7 pins earn 1 each.
        String orders = IntStream.range(0, 70)
                .mapToObj("order O%d of Shim { due 1 h }\n"::formatted)
                .collect(Collectors.joining());
        Shop shop = Specs.valid(HEAD + """
                horizon 300  material Bar { stock 10 }  machine M { setup ahead }
                person Ann { skills Set, Run }  person Bob { skills Run }
                part Shim { op on A takes 1 uses Run  op on M takes 1 setup 1 uses Set for setup  op on B takes 1 uses Run }
                part Pin  { profit 1  demand .. 7  op on C takes 1 uses Run }
                part Gear { op on A takes 1 needs 1 Bar  op on B takes 1 within 1 }
                part Box  { profit 10  op on C takes 1 uses Run needs 2 Gear }
                """ + orders).shop();
        Backlog backlog = Backlog.of(
                shop,
                book -> new Search()
                        .solve(book, BRIEF.withStop(StopRule.effort(0.005)))
                        .schedule());

        Mix mix = new ProductMix(backlog, Mixes.request(MixGoal.PROFIT, true), Optional.empty(), new Search())
                .solve(MixMethod.BEST, BRIEF);

        assertThat(Mixes.quantities(mix)).isEqualTo("0 7 10 5");
        assertThat(Verifier.check(mix.solution().schedule())).isEmpty();
        long[] completions = mix.solution().schedule().completions();
        assertThat(IntStream.range(0, 70))
                .allMatch(order -> completions[mix.lotCount() + order] <= backlog.deadline(order));
    }

    @Test
    void listsEachMaterialWithItsWorth() {
        // 12 bars and 2 gears in stock give 3.5 boxes. One more of either is a quarter of a box.
        Mix mix = mix(GEARS, PROFIT, MixMethod.LP);

        assertThat(Mixes.quantities(mix)).isEqualTo("12 3.5");
        assertThat(mix.materials())
                .containsExactlyInAnyOrder(stock("Bar", "12", "0", "12"), stock("Gear", "2", "12", "14"));
    }

    private static Mix.Stock stock(String name, String available, String made, String used) {
        return new Mix.Stock(
                name, new BigDecimal(available), new BigDecimal(made), new BigDecimal(used), OptionalDouble.of(2.5));
    }

    @Test
    void makesNoMoreWholeComponentsThanTheAssembliesNeed() {
        assertThat(Mixes.quantities(mix(GEARS, Mixes.request(MixGoal.PROFIT, true), MixMethod.BEST)))
                .isEqualTo("10 3");
    }

    @Test
    void aCostMixPaysForComponentsAndScrap() {
        // 1 gear for itself and 8 for the boxes: 18 are worked, at 1 each. The boxes cost 5 each.
        Mix mix = mix("""
                horizon 30
                part Gear { op on A takes 1 at cost 1 yield 50 % }
                part Box  { quantity 2  cost 5  op on B takes 1 needs 4 Gear }
                """, COST, MixMethod.BEST);

        assertThat(Mixes.quantities(mix)).isEqualTo("9 2");
        assertThat(mix.value()).isEqualByComparingTo("28");
    }

    @Test
    void skillsThatSharePeopleHaveALimitTogetherAndASupplierHasNone() {
        Mix mix = mix("""
                horizon 10  supplier S  person Ann { skills Set, Run }
                part P { profit 3  demand .. 4  op on A takes 1 uses Set  op on S takes 1 }
                part Q { profit 1  op on B takes 1 uses Run }
                """, PROFIT, MixMethod.LP);

        assertThat(mix.limits().subList(3, mix.limits().size()))
                .extracting(
                        Mix.Limit::name,
                        Mix.Limit::used,
                        limit -> limit.shadowPrice().orElseThrow())
                .containsExactly(tuple("Set", 4.0, 0.0), tuple("Run", 6.0, 0.0), tuple("Set or Run", 10.0, 1.0));
    }

    @Test
    void namesTheMaterialThatADemandLacks() {
        // 5 boxes need 20 gears. 2 are in stock, and there are bars for 12.
        assertThatThrownBy(() -> mix(GEARS.replace("profit 10", "profit 10 demand 5 .."), PROFIT, MixMethod.BEST))
                .isInstanceOf(NoMixException.class)
                .hasMessageContainingAll("Box (5)", "6 more of Bar", "add a delivery");
    }

    @Test
    void theIntegerProgramRefusesWhatItCannotState() {
        assertThatThrownBy(() -> Mixes.model(Specs.valid(HEAD + GEARS).shop(), PROFIT, MixMethod.BEST))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("cannot handle materials (step");
    }
}
