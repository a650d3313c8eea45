package org.jobshop.dsl.generator.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class ChartDataTest {
    private static final long HOUR = 3_600_000;

    private static JsonNode dataOf(Spec spec) {
        return new ChartData(new GanttLayout(
                        Plan.compute(spec, () -> false, fraction -> {}).details()))
                .json();
    }

    @Test
    void everyStepHasOneBarOnItsMachineAndPhasesThatFillIt() throws IOException {
        JsonNode data = dataOf(ShopLanguage.instance().read(Specs.example("gear-week")));
        List<Integer> drawn = new ArrayList<>();
        for (int row = 0; row < data.get("byMachine").size(); row++) {
            JsonNode machine = data.get("byMachine").get(row);
            for (int at = 0; machine.has("colour") && at < machine.get("bars").size(); at += 3) {
                drawn.add(machine.get("bars").get(at).intValue());
                assertThat(data.get("steps")
                                .get(drawn.get(drawn.size() - 1))
                                .get(3)
                                .intValue())
                        .isEqualTo(row);
            }
        }
        assertThat(drawn)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, data.get("steps").size()).boxed().toList());
        for (JsonNode step : data.get("steps")) {
            assertThat(IntStream.iterate(10, at -> at < step.size(), at -> at + 2)
                            .mapToLong(at -> step.get(at).longValue())
                            .sum())
                    .isEqualTo(step.get(5).longValue());
        }
    }

    /** The still chart cuts off the first, and draws no nights over so long a span. */
    @Test
    void keepsWorkOfLongAgoAndTheNightsOfALongPlan() {
        JsonNode data = dataOf(Specs.valid("""
                start 2027-01-04 08:00 now 2027-07-05 08:00
                calendar Days { mon .. sun 08:00 .. 16:00 } machine M { calendar Days }
                part P { op a on M takes 1 op b on M takes 10 }
                order O of P { done a 2027-01-04 08:00 .. 2027-01-04 09:00 }
                """));
        assertThat(data.get("first").longValue()).isZero();
        assertThat(data.get("from").longValue()).isGreaterThan(100 * 24 * HOUR);
        assertThat(data.at("/closed/0/0").longValue()).isEqualTo(8 * HOUR);
        assertThat(data.at("/closed/0/1").longValue()).isEqualTo(24 * HOUR);
        assertThat(data.at("/steps/1").toString())
                .endsWith("\"work\",%d,\"pause\",%d,\"work\",%d]".formatted(8 * HOUR, 16 * HOUR, 2 * HOUR));
    }
}
