package org.jobshop.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Sketch.HOUR;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Shop;
import org.junit.jupiter.api.Test;

@Slow
class PlantOracleTest {
    @Test
    void eachObjectiveHasItsOwnBest() {
        Shop shop = Specs.valid("""
                        family x, y
                        machine Saw { changeover any -> any 1 }
                        part A { family x due 1 op on Saw takes 4 weight 10 }
                        part B { family y due 2 op on Saw takes 2 }
                        part C { family x due 5 op on Saw takes 1 }
                        """).shop();
        assertThat(PlantOracle.best(shop, Objective.MAKESPAN).orElseThrow().makespan())
                .isEqualTo(8 * HOUR);
        assertThat(PlantOracle.best(shop, Objective.TARDINESS).orElseThrow().completions())
                .containsExactly(4 * HOUR, 8 * HOUR, 5 * HOUR);
        assertThat(PlantOracle.best(shop, Objective.LATE).orElseThrow().completions())
                .containsExactly(8 * HOUR, 2 * HOUR, 4 * HOUR);
    }

    @Test
    void putsTheLongestTeardownLast() {
        Shop shop = Specs.valid(
                        "machine M  part A { op on M takes 1 teardown 9 }  part B { op on M takes 3 teardown 1 }")
                .shop();
        assertThat(PlantOracle.best(shop, Objective.MAKESPAN).orElseThrow().completions())
                .containsExactly(5 * HOUR, 3 * HOUR);
    }

    @Property(tries = 100, seed = "9")
    void agreesWithTheBruteForceOnCoreShops(@ForAll long seed) {
        Shop shop = RandomShops.mixed(seed, 3, 3, 3);
        assertThat(PlantOracle.best(shop, Objective.MAKESPAN).orElseThrow().makespan())
                .isEqualTo(BruteForce.makespan(shop));
    }

    @Test
    void randomPlantsUseEveryConstruct() {
        List<Shop> shops = Stream.concat(
                        LongStream.range(0, 100).mapToObj(RandomPlants::tiny),
                        LongStream.range(0, 120)
                                .mapToObj(seed ->
                                        RandomFloors.withHours(seed).spec().shop()))
                .toList();
        assertThat(EnumSet.complementOf(EnumSet.copyOf(Feature.CORE)))
                .allSatisfy(feature -> assertThat(
                                shops.stream().filter(shop -> Extent.ofAll(shop).uses(feature)))
                        .as(feature.words())
                        .hasSizeGreaterThan(15));
    }
}
