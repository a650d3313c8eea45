package org.jobshop.engine.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final String GEARS = """
        machine Hob  machine Bench
        material Bar { stock 6  arrives 4 50 }
        part Gear { op hob on Hob takes 1 needs 1 Bar }
        part Box { op fit on Bench takes 1 needs 4 Gear }
        """;

    private static List<String> leftOut(String text) {
        Shop shop = Specs.read(text).shop();
        return shop.unplanned().stream()
                .map(order -> order.lot().name()
                        + order.shortfalls().stream()
                                .map(lack -> " lacks "
                                        + lack.missing().stripTrailingZeros().toPlainString() + " "
                                        + shop.materials().get(lack.material()).name())
                                .collect(Collectors.joining())
                        + order.waitsFor().map(" follows "::concat).orElse(""))
                .toList();
    }

    @Test
    void aDeadlineComesBeforeWeightAndWeightBeforeTheDueDate() {
        assertThat(leftOut(GEARS + """
            order Early of Gear { quantity 4  due 1 }
            order Heavy of Gear { quantity 4  due 90  weight 5 }
            order Firm of Gear { quantity 4  deadline 99 }
            order Small of Gear { quantity 2  due 95 }
            """)).containsExactly("Early lacks 2 Bar");
    }

    @Test
    void anAssemblyBringsItsComponentsAheadOfOtherOrders() {
        assertThat(leftOut(GEARS + """
            order Spares of Gear { quantity 8  weight 2  customer "Acme" }
            order ForStock of Gear { quantity 8 }
            order Boxes of Box { quantity 2  weight 3 }
            """)).containsExactly("Spares lacks 6 Bar");
    }

    @Test
    void anAssemblyThatCannotBeCoveredTakesNothingFromOthers() {
        assertThat(leftOut(GEARS + """
            order Spares of Gear { quantity 8  weight 2  customer "Acme" }
            order ForStock of Gear { quantity 8 }
            order Boxes of Box { quantity 3  weight 3 }
            """)).containsExactly("ForStock lacks 6 Bar", "Boxes lacks 4 Gear");
    }

    @Test
    void whatFollowsAnOrderThatIsLeftOutIsLeftOutToo() {
        assertThat(leftOut(GEARS + """
            order Many of Gear { quantity 11 }
            order Next of Gear
            precedence { Many -> Next }
            """)).containsExactly("Many lacks 1 Bar", "Next follows Many");
    }

    @Test
    void aRouteThatNeedsLessIsTakenIfOnlyThatIsCovered() {
        Shop shop = Specs.read("""
            machine Hob  material Bar { stock 1 }
            part Gear { route Quick { op on Hob takes 1 needs 2 Bar }  route Thrifty { op on Hob takes 3 needs 1 Bar } }
            """).shop();
        assertThat(shop.lots().get(0).route()).hasValue(1);
    }

    @Test
    void theStartedStepOfAnOrderThatIsLeftOutStillHoldsItsMachine() {
        Shop shop = Specs.read("""
            now 1  machine Hob  material Paint { stock 0 }
            part Gear { op hob on Hob takes 5  op paint on Hob takes 1 needs 1 Paint  started hob 0 }
            part Pin { op turn on Hob takes 2 }
            """).shop();
        assertThat(new Search().solve(shop, Run.standard()).schedule().makespan())
                .isEqualTo(7 * Unit.HOURS.ticks());
    }
}
