package org.jobshop.engine.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jobshop.engine.solver.exact.FloorOracle.Verdict;
import org.jobshop.testing.RandomFloors;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.Test;

/** A sample of what {@code scripts/benchmark-oracle} does with thousands of shops. */
@Slow
class FloorPropertiesTest {
    private static final int SHOPS = 40;

    private static List<Verdict> soundVerdicts(LongFunction<RandomFloors.Floor> floors, double effort) {
        return LongStream.range(0, SHOPS)
                .mapToObj(seed -> {
                    RandomFloors.Floor floor = floors.apply(seed);
                    FloorOracle.Finding finding =
                            FloorOracle.examine(floor.spec().shop(), seed, effort);
                    assertThat(finding.verdict().isFault())
                            .as("%s in\n%s", finding, floor.text())
                            .isFalse();
                    return finding.verdict();
                })
                .toList();
    }

    @Test
    void plansAndBoundsAreSoundAndTheSearchFindsTheOptimum() {
        List<Verdict> verdicts = soundVerdicts(RandomFloors::alwaysOpen, 1);
        assertThat(verdicts).filteredOn(Verdict.OPTIMUM_FOUND::equals).hasSizeGreaterThan(SHOPS * 2 / 3);
        assertThat(verdicts).filteredOn(Verdict.OPTIMUM_MISSED::equals).hasSizeLessThanOrEqualTo(1);
        assertThat(verdicts).doesNotContain(Verdict.PLAN_MISSED);
    }

    @Test
    void aRepairStartsNoStepAheadOfItsLotThatHasNothingToSetUp() {
        int seed = 101_706;
        assertThat(FloorOracle.examine(RandomFloors.withHours(seed).spec().shop(), seed, 0.05)
                        .verdict())
                .isEqualTo(Verdict.SOUND);
    }

    @Test
    void plansAndBoundsAreSoundWithCalendarsAndBatches() {
        assertThat(soundVerdicts(RandomFloors::withHours, 0.05))
                .filteredOn(Verdict.SOUND::equals)
                .hasSizeGreaterThan(SHOPS * 2 / 3);
    }
}
