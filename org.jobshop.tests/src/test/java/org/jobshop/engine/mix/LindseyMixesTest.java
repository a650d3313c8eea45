package org.jobshop.engine.mix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jobshop.engine.mix.Mixes.PROFIT;
import static org.jobshop.engine.mix.Mixes.numbers;
import static org.jobshop.engine.mix.Mixes.part;
import static org.jobshop.engine.mix.Mixes.prices;
import static org.jobshop.engine.mix.Mixes.quantities;
import static org.jobshop.engine.mix.Mixes.request;
import static org.jobshop.engine.mix.Mixes.shop;
import static org.jobshop.engine.mix.Mixes.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jobshop.engine.shop.Lot;
import org.jobshop.engine.shop.Shop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mixes of Lindsey (1964), chapter VI and appendix B, with their misprints mended. */
class LindseyMixesTest {
    private static final Shop EXAMPLE_1 =
            shop(80, 3, part("X1", "10 @ 2:6 1:5 3:2"), part("X2", "14 @ 1:2 2:5 3:4"), part("X3", "8 @ 1:4 2:2"));
    private static final Shop EXAMPLE_2 = shop(
            80,
            3,
            part("X1", "10 @ 2:6 1:5 3:2", "8 @ 1:3 2:4 3:5"),
            part("X2", "14 @ 1:2 2:6 3:4", "18 @ 3:3 2:2 1:6"),
            part("X3", "8 @ 1:4 2:2", "4 @ 1:4 3:4"));

    private static double hours(Mix mix) {
        return mix.solution().schedule().makespan() / 3_600_000.0;
    }

    @ParameterizedTest(name = "figure {0}")
    @CsvSource({
        "16, 1, 0, 0 10 15, 260, .75 2.5 0, 110, 189.09, 260",
        "17, 1, 20, 0 8 12, 208, .75 2.5 0, 88, 189.09, 260",
        "18, 1, 25 0 25, 0 12.5 8.75, 245, .75 2.5 0, 137.5, 142.55, 260",
        "23, 2, 0, 0 0 10 10 0 0, 320, 2.5 1.5 0, 150, 170.67, 320"
    })
    void plainMixesOverrunTheHorizon(
            int figure,
            int example,
            String loading,
            String pieces,
            BigDecimal profit,
            String duals,
            double makespan,
            double derated,
            BigDecimal bound) {
        int[] kept =
                Arrays.stream(loading.split(" ")).mapToInt(Integer::parseInt).toArray();
        Mix mix = solve(example == 1 ? EXAMPLE_1 : EXAMPLE_2, request(MixGoal.PROFIT, false, kept));
        assertThat(quantities(mix)).isEqualTo(pieces);
        assertThat(mix.value()).isEqualTo(profit);
        assertThat(mix.bound()).isEqualTo(bound);
        assertThat(prices(mix)).containsExactly(numbers(duals));
        assertThat(hours(mix)).isEqualTo(makespan);
        assertThat(mix.value().doubleValue() * 80 / hours(mix)).isCloseTo(derated, within(0.01));
        assertThat(mix.fits()).isFalse();
        assertThat(mix.optimal()).isFalse();
    }

    @Test
    void figure20HasManyOptimaAndNoneFits() {
        Mix mix = solve(EXAMPLE_1, PROFIT, MixMethod.CAPPED);
        assertThat(mix.value().doubleValue()).isCloseTo(232.73, within(0.01));
        assertThat(prices(mix)).containsExactly(numbers("2 0 0 0 .909 0"), within(0.001));
        assertThat(hours(mix)).isBetween(90.38, 94.56);
        assertThat(mix.bound()).isEqualTo("260");
        assertThat(mix.fits()).isFalse();
    }

    @Test
    void figure25CapsEachPartOverItsRoutes() {
        Mix mix = solve(EXAMPLE_2, PROFIT, MixMethod.CAPPED);
        assertThat(numbers(quantities(mix))).containsExactly(numbers("0 6.667 5.025 1.791 9.801 0"), within(0.001));
        assertThat(mix.value().doubleValue()).isCloseTo(234.33, within(0.01));
        assertThat(prices(mix)).containsExactly(numbers("1.716 .567 0 .049 .597 0"), within(0.001));
        assertThat(hours(mix)).isCloseTo(100.10, within(0.01));
        assertThat(mix.value().doubleValue() * 80 / hours(mix)).isCloseTo(187.28, within(0.01));
        // A mix that earns 253.51 fits, so the capped profit would be no bound.
        assertThat(mix.bound()).isEqualTo("320");
        assertThat(mix.solution().schedule().shop().lots())
                .extracting(Lot::name)
                .containsExactly("X1/R2", "X2/R1", "X2/R2", "X3/R1");
    }

    @Test
    void appendixB() {
        Shop shop = shop(30, 4, part("P1", "1 @ 1:5 2:7 3:10"), part("P2", "1 @ 1:6 2:4 4:7"));
        BigDecimal twoHours = new BigDecimal("6.666666666666666666");
        MixRequest limits =
                new MixRequest(MixGoal.PROFIT, false, List.of(BigDecimal.ZERO, twoHours, BigDecimal.ZERO, twoHours));
        Mix plain = solve(shop, limits, MixMethod.LP);
        assertThat(quantities(plain)).isEqualTo("2.181818 3.181818");
        assertThat(plain.value().doubleValue()).isCloseTo(5.364, within(0.001));
        Mix capped = solve(shop, limits, MixMethod.CAPPED);
        assertThat(quantities(capped)).isEqualTo("1.363636 1.764705");
        assertThat(capped.value().doubleValue()).isCloseTo(3.128, within(0.001));
    }
}
