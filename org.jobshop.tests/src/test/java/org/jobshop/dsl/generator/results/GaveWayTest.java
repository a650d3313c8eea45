package org.jobshop.dsl.generator.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaveWayTest {
    private static final String SHOP = """
            machine M machine N
            part P { op cut on M takes 2 } part Q { op fit on N takes 1 }
            order Light of P { due 2 }
            """;

    private static String why(Objective objective, String orders, String... placements) {
        return Reasons.of(Placed.schedule(SHOP + orders, placements), objective, false)
                .forLot(0)
                .orElseThrow()
                .summary();
    }

    private static String behindHeavy(Objective objective, String facts) {
        return why(objective, "order Heavy of P { " + facts + " }", "Heavy.cut 0 2", "Light.cut 2 4");
    }

    @ParameterizedTest
    @EnumSource(names = {"TARDINESS", "LATE"})
    void namesTheHeavierOrder(Objective objective) {
        assertThat(behindHeavy(objective, "due 3  weight 5"))
                .isEqualTo("It gave way to the heavier Heavy (weight 5 against 1), which had M first."
                        + " It waited 2 h for M behind Heavy; the work took 2 h.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "due 2",
                "due 2  weight 0.5",
                "due 4  weight 5",
                "due 2  weight 5  pinned cut 0",
                "due 2  weight 5  started cut 0"
            })
    void isSilentWhereWeightDidNotDecide(String facts) {
        assertThat(behindHeavy(Objective.TARDINESS, facts)).startsWith("It waited 2 h for M behind Heavy");
    }

    @Test
    void isSilentWhereTheHeavierOrderTookOnlyMinutes() {
        String orders = "order Heavy of P { quantity 0.05  due 0.1  weight 5 } order Long of P { quantity 5 }";

        assertThat(why(Objective.TARDINESS, orders, "Heavy.cut 0 0.1", "Long.cut 0.1 10.1", "Light.cut 10.1 12.1"))
                .startsWith("It waited 10.1 h for M behind Heavy and Long");
    }

    @Test
    void isSilentWhereTheAimIgnoresWeights() {
        assertThat(behindHeavy(Objective.MAKESPAN, "due 2  weight 5")).doesNotContain("gave way");
    }

    @Test
    void namesTheAssemblyThatAPartWentFirstFor() {
        String orders = "order Shaft of P { } order Pump of Q { due 3  weight 4 } precedence { Shaft -> Pump }";

        assertThat(why(Objective.TARDINESS, orders, "Shaft.cut 0 2", "Light.cut 2 4", "Pump.fit 2 3"))
                .startsWith("It gave way to the heavier Pump (weight 4 against 1), for which Shaft had M first.");
    }

    @Test
    void itsOwnAssemblyIsNoRival() {
        String orders = "order Shaft of P { } order Pump of Q { due 5  weight 4 } precedence { Light, Shaft -> Pump }";

        assertThat(why(Objective.TARDINESS, orders, "Shaft.cut 0 2", "Light.cut 2 4", "Pump.fit 4 5"))
                .doesNotContain("gave way");
    }

    @Test
    void findsItFarBackInALongQueue() {
        String orders = IntStream.range(0, 6)
                .mapToObj(number -> "order O" + number + " of P { } ")
                .collect(Collectors.joining());
        String[] placements = Stream.concat(
                        IntStream.range(0, 6)
                                .mapToObj(number -> "O" + number + ".cut " + 2 * number + " " + (2 * number + 2)),
                        Stream.of("Heavy.cut 12 14", "Light.cut 14 16"))
                .toArray(String[]::new);

        assertThat(why(Objective.TARDINESS, orders + "order Heavy of P { due 14  weight 2 }", placements))
                .startsWith("It gave way to the heavier Heavy");
    }
}
