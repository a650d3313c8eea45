package org.jobshop.dsl.generator.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jobshop.dsl.files.FileVersion;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.testing.Exports;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadStartTest {
    private static final String ORDERS = "Order,Part,Qty\nA,Leg,3\n";
    private static final Watch PATIENT = Watch.patient(() -> false, done -> {});

    private final HeadStarts headStarts = new HeadStarts();
    private Exports exports;
    private Path orders;

    @BeforeEach
    void export(@TempDir Path folder) {
        orders = folder.resolve("orders.csv");
        exports = new Exports(folder)
                .with("routings.csv", "Part,Machine,Time (h)\nLeg,Saw,2\n")
                .with("orders.csv", ORDERS)
                .with("week.shop", "table routings \"routings.csv\"\ntable orders \"orders.csv\"\n");
    }

    private HeadStart readEarly() {
        HeadStart early = new HeadStart(exports.spec(), BigDecimal.ONE, Optional.empty());
        assertThat(early.spec().shop().lots()).hasSize(1);
        return early;
    }

    private static BigDecimal hoursOf(BestPlan best) {
        return best.plan()
                .shop()
                .unit()
                .amount(best.plan().solution().schedule().makespan());
    }

    @Test
    void theLatestIsHandedOutOnceAndOnlyWhenTheFileHasSettled() throws IOException {
        headStarts.begin(exports.spec(), BigDecimal.ONE);
        Files.writeString(orders, ORDERS + "B,Leg,2\n");
        headStarts.begin(exports.spec(), BigDecimal.ONE);

        HeadStart taken = headStarts.take(exports.spec(), BigDecimal.ONE).orElseThrow();

        assertThat(FileVersion.of(orders).untilQuiet()).isZero();
        assertThat(hoursOf(taken.plan(PATIENT))).isEqualByComparingTo("10");
        assertThat(headStarts.take(exports.spec(), BigDecimal.ONE)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"orders.csv", "routings.csv", "week.shop", "week.plan.json", "week.draft.json"})
    void anyInputThatIsWrittenAfterTheReadingVoidsIt(String name) throws IOException {
        HeadStart early = readEarly();
        assertThat(early.holdsFor(BigDecimal.ONE)).isTrue();

        Files.writeString(orders.resolveSibling(name), "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);

        assertThat(early.holdsFor(BigDecimal.ONE)).isFalse();
    }

    @Test
    void aFileThatIsFilledInPlaceUnderOneTimeStampIsReadAgain() throws IOException {
        HeadStart early = readEarly();
        FileTime stamp = Files.getLastModifiedTime(orders);
        Files.setLastModifiedTime(Files.writeString(orders, ORDERS.replace('3', '7')), stamp);

        assertThat(early.holdsFor(BigDecimal.ONE)).isFalse();
        Spec settled = ShopLanguage.instance().read(exports.spec());
        assertThat(hoursOf(BestPlan.search(settled, BigDecimal.ONE, PATIENT))).isEqualByComparingTo("14");
    }

    @ParameterizedTest
    @ValueSource(strings = {"orders.csv", "week.plan.json"})
    void aFaultIsLeftToTheUsualReading(String name) {
        exports.with(name, ORDERS + "B,Le");
        headStarts.begin(exports.spec(), BigDecimal.ONE);

        assertThat(headStarts.take(exports.spec(), BigDecimal.ONE)).isEmpty();
    }

    @Test
    void anotherEffortNeedsAnotherPlan() {
        headStarts.begin(exports.spec(), BigDecimal.ONE);

        assertThat(headStarts.take(exports.spec(), BigDecimal.TEN)).isEmpty();
    }
}
