package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jobshop.engine.limits.calibration.OrderBooks;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.risk.BookedVariation;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The questions, the risk and the changes for shops with deadlines, stock, people, ovens and suppliers. */
@Slow
class ShopFactsQuestionsTest {
    private static final String SHORT = "schedule { effort 0.02 }\n";

    private static final String STOCK = """
            machine Saw  material Bar { stock 4  arrives 3 10 }
            part Pin { op cut on Saw takes 1 needs Bar }  order A of Pin { quantity 4  due 4 }
            """;

    @TempDir
    Path folder;

    private Cli ask(String command, String spec, Object... flags) throws IOException {
        Path file = Cli.file(folder, "week.shop", SHORT + spec);
        return Cli.run(Stream.concat(Stream.of(command, file), Stream.of(flags)).toArray());
    }

    private JsonNode json(String command, String spec, Object... flags) throws IOException {
        return ask(
                        command,
                        spec,
                        Stream.concat(Stream.of(flags), Stream.of("--format", "json"))
                                .toArray())
                .exits(0)
                .json();
    }

    @Test
    void noQuoteMakesAnOrderMissItsDeadline() throws IOException {
        String shop = "machine Saw  part Pin { op cut on Saw takes 1 }  order A of Pin { quantity 4  %s }";
        for (String dates : List.of("deadline 5", "deadline 5  due 20")) {
            JsonNode quote = json("promise", shop.formatted(dates), "--part", "Pin", "--quantity", 2, "--due", 2);
            assertThat(quote.get("earliest").asInt()).isEqualTo(6);
            assertThat(quote.get("possible").asBoolean()).isFalse();
        }
        assertThat(json("promise", shop.formatted("deadline 6"), "--part", "Pin", "--quantity", 2)
                        .get("earliest")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aQuoteGetsOnlyTheStockThatOthersLeave() throws IOException {
        assertThat(ask("promise", STOCK, "--part", "Pin", "--quantity", 3)
                        .exits(0)
                        .out())
                .contains("after 13 h at the earliest", "The stock of Bar is short until 10 h");
        assertThat(ask("promise", STOCK, "--part", "Pin", "--quantity", 5)
                        .exits(1)
                        .err())
                .contains("stock is short: after the planned orders, it lacks 2 Bar");
    }

    @Test
    void aQuotedComponentIsShippedAndNotStocked() throws IOException {
        String shop = """
                machine Saw  part Gear { stock 1  op cut on Saw takes 1 }
                part Box { op fit on Saw takes 1 needs Gear }  order A of Box
                """;
        assertThat(json("promise", shop, "--part", "Gear", "--quantity", 2)
                        .at("/lines/0")
                        .asText())
                .endsWith("customer quote }");
    }

    @Test
    void aQuoteJoinsALoadThatHasRoom() throws IOException {
        String shop = """
                machine Oven { holds 10 }  part P { op bake on Oven takes 5 per lot }  order A of P { quantity 6  due 5 }
                """;
        assertThat(json("promise", shop, "--part", "P", "--quantity", 4)
                        .get("earliest")
                        .asInt())
                .isEqualTo(5);
        assertThat(json("promise", shop, "--part", "P", "--quantity", 5)
                        .get("earliest")
                        .asInt())
                .isEqualTo(10);
    }

    /** A is set up from 0 to 1 though its lot comes at 4, since Ann is B's from 1 to 5. Neither has time to spare. */
    @Test
    void aQuoteLeavesASetupAheadWhereThePlanHasIt() throws IOException {
        String shop = """
                machine Saw  machine Mill { setup ahead }  machine Bench  machine Drill  person Ann { skills Setter }
                part P { op cut on Saw takes 4  op face on Mill takes 1 setup 1 uses Setter for setup }
                part Q { op fit on Bench takes 4 uses Setter }  part R { op bore on Drill takes 1 }
                order A of P { due 5 }  order B of Q { release 1  due 5 }
                """;
        JsonNode quote = json("promise", shop, "--part", "R", "--quantity", 1);
        assertThat(quote.get("earliest").asInt()).isEqualTo(1);
        assertThat(quote.at("/schedule/objective").asInt()).isZero();
    }

    /** Without the delivery, the late B is left out, which is no gain. */
    @Test
    void aComparisonCountsTheOrdersThatAreLeftOut() throws IOException {
        String late = STOCK + "order B of Pin { quantity 3  due 7 }\n";
        Path without = Cli.file(folder, "without.shop", SHORT + late.replace("arrives 3 10", ""));
        JsonNode compared = json("compare", late, without);
        assertThat(compared.get("summary").asText()).contains("1 order is left out instead of none");
        assertThat(Stream.of("/a/onTimePercent", "/b/onTimePercent", "/b/leftOut")
                        .map(key -> compared.at(key).asInt()))
                .containsExactly(50, 50, 1);
    }

    @Test
    void aLaterDeliveryIsTheReasonForAChange() throws IOException {
        String late = STOCK + "order B of Pin { quantity 3  due 13 }\n";
        Path later = Cli.file(folder, "later.shop", SHORT + late.replace("3 10", "3 12"));
        assertThat(json("compare", late, later).at("/changes/orders/0/why").asText())
                .isEqualTo("B cut waits for the delivery of Bar at 12 h.");
    }

    /** The bench is always open, and 10 h of work have to be done by 16:00. */
    @Test
    void aPersonsOvertimeKeepsADeadline() throws IOException {
        JsonNode best = json("suggest", """
                start 2027-01-04 06:00  calendar Early { mon .. fri 06:00 .. 14:00 }
                person Ann { calendar Early  skills Fitter }  machine Bench
                part Box { op fit on Bench takes 10 uses Fitter }  order A of Box { deadline 2027-01-04 16:00 }
                """).at("/suggestions/0");
        assertThat(best.get("lines")).hasToString("[\"overtime Ann 2027-01-04 14:00 .. 2027-01-04 16:00\"]");
        assertThat(best.get("summary").asText()).contains("every deadline is kept");
    }

    @Test
    void oneMorePersonIsSuggested() throws IOException {
        JsonNode best = json("suggest", """
                person Ann { skills Fitter }  machine Bench { count 2 }
                part Box { op fit on Bench takes 4 per lot uses Fitter }  order A of Box { due 4 }  order B of Box { due 4 }
                """).at("/suggestions/0");
        assertThat(best.at("/lines/0").asText()).isEqualTo("person \"New Fitter\" { skills Fitter }");
        assertThat(best.get("objective").asInt()).isZero();
    }

    @Test
    void aSplitIsSuggested() throws IOException {
        JsonNode best = json("suggest", """
                machine Mill { count 2 }  part P { op face on Mill takes 1 setup 1 }  order A of P { quantity 10  due 6 }
                """).at("/suggestions/0");
        assertThat(best.at("/lines/0").asText()).isEqualTo("amend part P { op face { split 2 } }");
        assertThat(best.get("objective").asInt()).isZero();
    }

    /** The box takes the gear that is complete at 2, and not the one that takes until 5. */
    @Test
    void aReplayTakesTheComponentThatComesFirst() throws IOException {
        JsonNode box = json("schedule", """
                vary 0 %  machine Saw  machine Mill  machine Bench  resource Hand { count 1 }
                part Gear { route Slow { op cut on Saw takes 5 }  route Fast { op face on Mill takes 2 uses Hand } }
                part Box { op fit on Bench takes 1 needs Gear }
                order S of Gear { route Slow }  order F of Gear { route Fast }  order B of Box { due 3 }
                """).at("/orders/0");
        assertThat(box.at("/risk/p90").asInt()).isEqualTo(3);
    }

    @Test
    void anOvensLoadIsOneBooking() {
        Shop shop = Specs.valid("""
                machine Oven { holds 10 }  part P { op bake on Oven takes 2 per lot }  part Q { op bake on Oven takes 1 per lot }
                order A of P { done bake 0 .. 2 }  order B of Q { done bake 0 .. 2 }
                """).shop();
        assertThat(BookedVariation.of(shop))
                .extracting(BookedVariation::bookings)
                .containsExactly(1);
    }

    /** Its shortest span is 10 h, since no two of its lots fit one load. */
    @Test
    void aControlChartRatesThePeriodsOfAnOven() throws IOException {
        Cli.file(folder, "oven.shop", """
                machine Oven { holds 10 }  part P { op bake on Oven takes 5 per lot }
                order A of P { quantity 6 }  order B of P { quantity 6 }
                """);
        Path history = Cli.file(folder, "history.csv", "period,spec,span\n1,oven.shop,10\n2,oven.shop,14\n");
        assertThat(Cli.run("chart", history, "--format", "json").exits(0).json().findValuesAsText("verdict"))
                .containsExactly("within", "above");
    }

    /** A box whose gears went to another's box would be left out. */
    @Test
    void drawnOrderBooksKeepEachComponentWithItsParent() {
        Shop book = new OrderBooks(Specs.valid("""
                        machine Saw  part Gear { op cut on Saw takes 1 }  part Box { op fit on Saw takes 1 needs Gear }
                        order A of Box { quantity 10  deadline 40 }  order G of Gear { quantity 10  parent A }
                        """).shop()).draw(new SplittableRandom(1));
        assertThat(book.lots()).extracting(Lot::name).containsExactly("A #1", "G #2");
        assertThat(book.lots().get(1).parent()).hasValue("A #1");
        assertThat(book.lots().get(0).deadline()).isEmpty();
    }

    /** One load of 10 h with a variation of 30 % is done within 12 h in 77.9 % of all cases. */
    @Test
    void theOrdersOfALoadShareTheirRisk() throws IOException {
        JsonNode orders = json("schedule", """
                vary 30 %  machine Oven { holds 10 }  part P { op bake on Oven takes 10 per lot }
                order A of P { due 12 }  order B of P { due 12 }
                """).get("orders");
        assertThat(orders).hasSize(2).allMatch(order -> order.at("/risk/onTime").asDouble() == 77.9);
    }
}
