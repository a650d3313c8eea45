package org.jobshop.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jobshop.dsl.formatting.Formatter;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Operation.Use;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.late.Buffer;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.xmi.ModelText;
import org.jobshop.exchange.xmi.XmiFile;
import org.jobshop.exchange.xmi.XmiReader;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopFactsLoweringTest {
    private static final long HOUR = Unit.HOURS.ticks();
    private static final String ALL = """
            family Steel
            resource Crane
            machine 4 Mill { count 3  speed 80 %  uses Setter for setup  family Steel  setup ahead }
            supplier Plater { vary 40 % }
            machine Oven { holds 200 }
            group Either { Mill, Oven }
            person Ann { skills Setter, Fitter }
            person Bob { skills Fitter }
            amend person Bob { skills Minder }
            amend machine "Mill 2" { speed 50 % }
            down Mill 1 .. 2
            down "Mill 3" 5 .. 6
            down Ann 7 .. 8
            material Bar { stock 10  arrives 50 24 }
            amend material Bar { arrives 5 48 }
            part Gear {
              size 2
              op (411) mill on Mill takes 4 setup 1 split 2 yield 80 % needs 0.5 Bar blocks
              op bake on Oven takes 5 per lot within 4 uses 2 Fitter uses Crane 50 %
              op plate on Plater takes 3 days
            }
            part Box { op 10 on Either takes 1  op 20 on Oven takes 1 uses Bob needs 4 Gear }
            order G of Gear { quantity 8  parent B  deadline 90  pinned mill on "Mill 2" 10 }
            order B of Box { quantity 2  release 5h  release 20 30 }
            order S of Gear { quantity 8  stopped plate left 8 }
            schedule { buffer 2 days }
            """;

    private final Shop shop = Specs.valid(ALL).shop();

    @Test
    void aCountGivesLikeMachinesWithNumbersOfTheirOwn() {
        assertThat(shop.machines())
                .extracting(Machine::number, Machine::name)
                .containsExactly(
                        tuple(4, "Mill 1"),
                        tuple(5, "Mill 2"),
                        tuple(6, "Mill 3"),
                        tuple(7, "Plater"),
                        tuple(8, "Oven"));
        assertThat(shop.machines().get(2).traits())
                .isEqualTo(new Machine.Traits(
                        Optional.of("Steel"), List.of(new Use(1, true)), true, Optional.empty(), false));
        assertThat(shop.machines().get(0).availability().downtime()).containsExactly(new Span(HOUR, 2 * HOUR));
        assertThat(shop.machines().get(2).availability().downtime()).hasSize(2);
        assertThat(shop.operation(1, 0, 0).alternatives())
                .extracting(Alternative::machine)
                .containsExactly(0, 1, 2, 4);
    }

    @Test
    void aSpeedChangesTheWorkButNotTheSetup() {
        assertThat(shop.operation(0, 0, 0).alternatives())
                .extracting(each -> each.work(BigDecimal.ONE), Alternative::setup)
                .containsExactly(tuple(5 * HOUR, HOUR), tuple(8 * HOUR, HOUR), tuple(5 * HOUR, HOUR));
    }

    @Test
    void skillsAndNamedPeopleFollowTheCountedResources() {
        assertThat(shop.resources())
                .extracting(Resource::name, Resource::count)
                .containsExactly(
                        tuple("Crane", 1), tuple("Setter", 1), tuple("Fitter", 2), tuple("Minder", 1), tuple("Bob", 1));
        assertThat(shop.people()).extracting(Person::skills).containsExactly(List.of(1, 2), List.of(2, 3, 4));
        assertThat(shop.people().get(0).availability().downtime()).containsExactly(new Span(7 * HOUR, 8 * HOUR));
        assertThat(shop.operation(0, 0, 1).uses()).containsExactly(new Use(2, false, 2, 100), new Use(0, false, 1, 50));
    }

    @Test
    void stepsKeepTheirHandling() {
        Handling mill = shop.operation(0, 0, 0).handling();
        assertThat(List.of(mill.blocks(), mill.split(), mill.needs()))
                .containsExactly(true, 2, List.of(new Handling.Need(0, new BigDecimal("0.5"))));
        assertThat(shop.pieces(0, 0, 0)).isEqualByComparingTo("10");
        assertThat(shop.operation(0, 0, 1).handling().within()).hasValue(4 * HOUR);
        assertThat(shop.fill(0, shop.operation(0, 0, 1).first(), BigDecimal.TEN))
                .contains(BigDecimal.valueOf(20));
        Alternative plate = shop.operation(0, 0, 2).first();
        assertThat(List.of(plate.inDays(), plate.work(BigDecimal.TEN))).containsExactly(true, 72 * HOUR);
    }

    @Test
    void ordersKeepTheirDatesAndParents() {
        assertThat(shop.lots().get(0).deadline()).hasValue(90 * HOUR);
        assertThat(shop.lots().get(0).parent()).contains("B");
        assertThat(shop.lotArcs()).containsExactly(new LotArc(LotArc.End.whole(0), new LotArc.End(1, List.of(1))));
        assertThat(shop.lots().get(1).release()).isEqualTo(5 * HOUR);
        assertThat(shop.operation(1, 0, 1).handling().release()).isEqualTo(30 * HOUR);
        assertThat(shop.lots().get(2).facts()).extracting(StepFact::step).containsExactly(0, 1);
        assertThat(Specs.valid(ALL).settings().buffer()).contains(new Buffer(0, 2));
    }

    @Test
    void aNeededPartIsAMaterialToo() {
        assertThat(shop.materials())
                .extracting(
                        Material::name,
                        Material::part,
                        each -> each.deliveries().size())
                .containsExactly(tuple("Bar", OptionalInt.empty(), 2), tuple("Gear", OptionalInt.of(1), 0));
    }

    @Test
    void anOrderThatStockNeverCoversIsLeftOut() {
        Shop scarce = Specs.valid("""
                machine Saw  material Bar { stock 5 }  part Leg { op on Saw takes 1 needs Bar }
                order A of Leg { quantity 4 }  order B of Leg { quantity 4  weight 2 }
                """).shop();
        assertThat(scarce.lots()).extracting(Lot::name).containsExactly("B");
        assertThat(scarce.unplanned().get(0).shortfalls().get(0).missing()).isEqualByComparingTo("3");
    }

    /** Of 10 gears in stock, the finished order Gears has made so many for Boxes, which needs 8. */
    @ParameterizedTest
    @CsvSource({"8, '', 2", "12, '', 2", "6, '', 2", "8, started fit 0, 10"})
    void aFinishedComponentsPiecesCountOnce(int made, String progress, int left) {
        Shop covered = Specs.valid("""
                machine M  now 0
                part Gear { stock 10  op hob on M takes 1 }  part Box { op fit on M takes 1 needs 4 Gear }
                order Gears of Gear { quantity %d  parent Boxes  done hob }
                order Boxes of Box { quantity 2  weight 2  %s }  order More of Box { quantity 5 }
                """.formatted(made, progress)).shop();
        assertThat(covered.unplanned()).singleElement().satisfies(more -> {
            assertThat(more.lot().name()).isEqualTo("More");
            assertThat(more.shortfalls().get(0).missing()).isEqualByComparingTo(BigDecimal.valueOf(20 - left));
        });
    }

    @ParameterizedTest
    @CsvSource({"60, 1, 1", "60, 3, 3", "30, 7, 3", "30, 9, 3", "30, 10, 4", "50, 4, 2", "40, 2.5, 1", "40, 4.5, 2"})
    void anOvensLoadsHaveWholePieces(String size, BigDecimal pieces, int loads) {
        Shop oven = Specs.valid("machine Oven { holds 100 }  part P { size " + size + "  op on Oven takes 1 per lot }")
                .shop();
        assertThat(oven.work(0, oven.operation(0, 0, 0).alternatives().get(0), pieces))
                .isEqualTo(loads * HOUR);
    }

    @Test
    void xmiAndTheFormatterKeepItAll() throws BadFileException {
        String back = ModelText.of(XmiReader.read(XmiFile.text(Path.of("test.shop"), ALL)));
        assertThat(Specs.valid(back).shop()).isEqualTo(shop);
        assertThat(Specs.valid(Formatter.format(ALL)).shop()).isEqualTo(shop);
    }
}
