package org.jobshop.engine.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jobshop.engine.shop.Unit.HOURS;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jobshop.engine.shop.LotArc;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlLimitsTest {
    private static final Shop TWO_MACHINES = Routings.shop(HOURS, 2, "1:4 2:6", "1:5 2:3", "1:7 2:6");

    private static double[] hours(ControlLimits limits) {
        return LongStream.of(limits.lower(), limits.estimate(), limits.upper())
                .mapToDouble(ticks -> ticks / 3_600_000.0)
                .toArray();
    }

    private static List<String> reasons(Shop shop) {
        return ControlLimits.of(shop, 95).extrapolation();
    }

    // Computed apart from this code: a + bx ± t s sqrt(1 + 1/n + (x - mean)² / Sxx), with t by Simpson's rule.
    @ParameterizedTest
    @CsvSource({
        "80, 798.645733, 844.084217, 889.522701",
        "95, 773.526832, 844.084217, 914.641602",
        "99, 749.526497, 844.084217, 938.641937"
    })
    void areStudentsPredictionInterval(double confidence, double lower, double estimate, double upper) {
        assertThat(hours(ControlLimits.of(Shops1964.row(34), confidence)))
                .containsExactly(new double[] {lower, estimate, upper}, within(1e-5));
    }

    @Test
    void riseToTheLowerBoundWhereTheIntervalFallsUnderIt() {
        // M1's 16 hours, then at least 3 on M2. The interval starts at 11.53.
        ControlLimits limits = ControlLimits.of(TWO_MACHINES, 95);
        assertThat(limits.lowerBound()).isBetween(19 * HOURS.ticks(), 20 * HOURS.ticks());
        assertThat(limits.lower()).isEqualTo(limits.lowerBound());
        assertThat(hours(limits)[2]).isCloseTo(26.509075, within(1e-5));
        assertThat(Equation.E5_4.rescaled(limits.variables())).isCloseTo(19.018196, within(1e-5));
    }

    @Test
    void sayWhenTheWholeIntervalIsUnderTheLowerBound() {
        Shop queue = Routings.shop(HOURS, 1, Collections.nCopies(200, "1:1").toArray(String[]::new));
        ControlLimits limits = ControlLimits.of(queue, 95);
        assertThat(hours(limits)).containsExactly(200, 200, 200);
        assertThat(limits.extrapolation()).anyMatch(reason -> reason.contains("under the lower bound"));
        assertThat(Equation.E5_4.rescaled(limits.variables())).isCloseTo(159.946, within(0.001));
    }

    @Test
    void neverExceedRunningOneOperationAtATime() {
        ControlLimits limits = ControlLimits.of(Routings.shop(HOURS, 1, "1:10 1:10 1:10 1:10"), 95);
        assertThat(hours(limits)).containsExactly(40, 40, 40);
        assertThat(limits.extrapolation()).anyMatch(reason -> reason.contains("one operation at a time"));
        assertThat(Equation.E5_4.rescaled(limits.variables())).isCloseTo(-40.404 / 5 + 0.79977 * 80, within(0.01));
    }

    @Test
    void equalRoutesShareTheLoad() {
        Shop shop = Routings.shop(
                HOURS, 4, Collections.nCopies(12, "1:10 | 2:10 | 3:10 | 4:10").toArray(String[]::new));
        assertThat(ControlLimits.of(shop, 95).variables().maxLoad()).isEqualTo(30);
    }

    @Test
    void ratesASpanWithTheLimitsIncluded() {
        ControlLimits limits = ControlLimits.of(Shops1964.row(34), 95);
        assertThat(limits.rate(limits.lowerBound() - 1)).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(limits.rate(limits.lowerBound())).isEqualTo(Verdict.BELOW);
        assertThat(limits.rate(limits.lower() - 1)).isEqualTo(Verdict.BELOW);
        assertThat(limits.rate(limits.lower())).isEqualTo(Verdict.WITHIN);
        assertThat(limits.rate(limits.upper())).isEqualTo(Verdict.WITHIN);
        assertThat(limits.rate(limits.upper() + 1)).isEqualTo(Verdict.ABOVE);
    }

    @Test
    void aShopWithoutWorkNeedsNoTime() {
        for (Shop shop : List.of(Routings.shop(HOURS, 2), Routings.shop(HOURS, 2, "1:0 2:0", "2:0"))) {
            ControlLimits limits = ControlLimits.of(shop, 95);
            assertThat(hours(limits)).containsExactly(0, 0, 0);
            assertThat(limits.extrapolated()).isTrue();
            assertThat(Equation.E5_4.rescaled(limits.variables())).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 100, -5, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAConfidenceThatIsNoPercentage(double confidence) {
        assertThatThrownBy(() -> ControlLimits.of(TWO_MACHINES, confidence))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("above 0 and below 100");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 99.99999999999999})
    void keepTheirOrderAtAnExtremeConfidence(double confidence) {
        assertThat(hours(ControlLimits.of(Shops1964.row(34), confidence))).isSorted();
    }

    @Test
    void noFittedShopIsAnExtrapolation() {
        assertThat(IntStream.rangeClosed(1, 39).mapToObj(row -> reasons(Shops1964.row(row))))
                .allSatisfy(reasons -> assertThat(reasons).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1:4,1:5,1:6,1:5;                          machines in use is 1
            1:4 2:6,2:5 1:3;                          number of lots is 2
            1:4 2:6 3:5,3:4 2:5 1:6;                  lots per machine is 0.67
            1:5 2:5,2:5 1:5;                          times is 0 % of their mean
            1:1 2:1,2:1 1:9;                          times is 133 % of their mean
            1:6 2:4,2:4 1:6;                          load is 1.2 times the mean
            1:6 2:6,2:2 1:2;                          lot's time is 1.5 times the mean
            1:4 2:6 1:5,2:5 1:3;                      returns to a machine
            1:4 2:6,2:5;                              skips a machine
            1:4 2:6,1:5 2:3;                          in the same order
            1:4 2:6 | 2:6 1:5,2:5 1:3;                choice of routes
            """)
    void namesWhatIsUnlikeTheFittedShops(String parts, String words) {
        assertThat(reasons(Routings.shop(HOURS, 3, parts.split(",")))).anyMatch(reason -> reason.contains(words));
    }

    @Test
    void namesOrderBetweenLots() {
        Shop fitted = Shops1964.row(34);
        LotArc arc = new LotArc(LotArc.End.whole(0), LotArc.End.whole(1));
        assertThat(reasons(fitted.withLots(fitted.lots(), List.of(arc))))
                .contains("Some lots must wait for others; in the fitted shops lots were independent.");
    }

    @Test
    void tellsABranchFromAChainWithAShortcut() {
        Route.Arc first = new Route.Arc(0, 1);
        Route.Arc shortcut = new Route.Arc(0, 2);
        assertThat(reasons(withArcs(first, shortcut))).anyMatch(reason -> reason.contains("at the same time"));
        assertThat(reasons(withArcs(first, shortcut, new Route.Arc(2, 1))))
                .noneMatch(reason -> reason.contains("at the same time"));
    }

    private static Shop withArcs(Route.Arc... arcs) {
        Route route =
                new Route("", Routings.steps(HOURS, "1:4 2:5 3:6"), List.of(arcs), BigDecimal.ZERO, BigDecimal.ZERO);
        return Shop.of("", Timeline.in(HOURS), Routings.machines(3), List.of(Part.of(1, "P", route)));
    }
}
