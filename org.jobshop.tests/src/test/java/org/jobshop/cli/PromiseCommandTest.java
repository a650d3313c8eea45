package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jobshop.cli.PublishedShop.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.testing.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PromiseCommandTest {
    /** Each piece takes an hour of the one machine. */
    private static final String LATHE = "vary 0 %  machine Lathe  part Shaft { op turn on Lathe takes 1 }\n";
    /** B must be done by 5, so only two hours fit ahead of it, and A can wait until 8. */
    private static final String TWO =
            LATHE + "order A of Shaft { quantity 2  due 10 }  order B of Shaft { quantity 3  due 5 }\n";

    @TempDir
    Path folder;

    private PublishedShop shop(String text) throws IOException {
        return new PublishedShop(Cli.file(folder, "week.shop", text));
    }

    private static JsonNode promise(PublishedShop shop, int quantity, Object... flags) throws IOException {
        Stream<Object> asked = Stream.of("--part", "Shaft", "--quantity", quantity, "--format", "json");
        return shop.run("promise", Stream.concat(asked, Stream.of(flags)).toArray())
                .exits(0)
                .json();
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 6", "5, 8", "6, 11"})
    void othersGiveUpTheirSlackAndNoMore(int quantity, int earliest) throws IOException {
        JsonNode answer = promise(shop(TWO), quantity);
        assertThat(answer.get("earliest").asInt()).isEqualTo(earliest);
        assertThat(answer.get("safe").asInt()).isEqualTo(earliest);
        assertThat(rows(answer.at("/schedule/orders"), "lot", "lateness"))
                .containsExactlyInAnyOrder("A 0", "B 0", "quote 0");
        assertThat(answer.has("fits")).isFalse();
    }

    @Test
    void anOrderThatIsLateGetsNoLater() throws IOException {
        assertThat(promise(shop(LATHE + "order A of Shaft { quantity 4  due 1 }"), 1)
                        .get("earliest")
                        .asInt())
                .isEqualTo(5);
    }

    @Test
    void aDateThatDoesNotFitNamesWhoWouldPay() throws IOException {
        PublishedShop shop = shop(TWO);
        assertThat(promise(shop, 3, "--due", 6).get("fits").asBoolean()).isTrue();
        JsonNode tight = promise(shop, 3, "--due", 4);
        assertThat(rows(tight.get("slips"), "lot", "after")).containsExactly("B 6");
        assertThat(tight.get("summary").asText()).isEqualTo("No, not by 4 h. Offer 3 Shaft for 6 h.");
        assertThat(tight.get("fits").asBoolean()).isFalse();
        assertThat(tight.get("possible").asBoolean()).isTrue();
        assertThat(promise(shop, 3, "--due", 2).get("possible").asBoolean()).isFalse();
        assertThat(shop.run("promise", "--part", "Shaft", "--quantity", 3, "--due", 2)
                        .out())
                .contains("Even if all other work waited, it could not be complete before 3 h.");
    }

    @Test
    void theSafeDateIsKeptNineTimesInTen() throws IOException {
        // Lognormal, with sigma² = ln 1.09: 10 · exp(1.2816 sigma − sigma² / 2).
        PublishedShop shop = shop("vary 30 %  machine Lathe  machine Saw  part Shaft { op on Lathe takes 1 }"
                + "  part Bar { op on Saw takes 1 }  order A of Bar");
        JsonNode answer = promise(shop, 10, "--due", 12);
        assertThat(answer.get("safe").asDouble()).isCloseTo(13.95, within(0.3));
        assertThat(answer.get("summary").asText())
                .startsWith("Yes, 10 Shaft can be ready by 12 h, but with a chance of only 7");
    }

    /** Each order ends on its date. Pushing all of them back would cost as many hours as deferring one. */
    @Test
    void oneOrderGivesWayRatherThanAll() throws IOException {
        StringBuilder full = new StringBuilder("vary 0 %  machine A  machine B  machine C\n"
                + "part Shaft { op on A takes 1  op on B takes 1  op on C takes 1 }\n");
        for (int order = 0; order < 100; order++) {
            full.append("order O" + order + " of Shaft { due " + (order + 3) + " }\n");
        }
        JsonNode slips = promise(shop(full.toString()), 1, "--due", 3).get("slips");
        assertThat(rows(slips, "lot", "before", "after")).containsExactly("O0 3 103");
    }

    /** Behind A, the order would still be on time, but with nothing to spare. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTakenOrderKeepsThePlaceThatMadeItsDateSafe(boolean published) throws IOException {
        String text = LATHE + "order A of Shaft { quantity 8  due 50 }\n";
        PublishedShop shop = published ? PublishedShop.in(folder, text) : shop(text);

        JsonNode answer = promise(shop, 2, "--due", 10, "--take", "WO 7");

        JsonNode orders = shop.add(answer.at("/lines/0").asText()).schedule().get("orders");
        assertThat(rows(orders, "lot", "completion")).containsExactlyInAnyOrder("WO 7 2", "A 10");
        assertThat(shop.run("promise", "--part", "Shaft", "--quantity", 1, "--take", "A")
                        .exits(1)
                        .err())
                .contains("has an order \"A\" already");
    }

    @Test
    void pinsAndFrozenStepsStay() throws IOException {
        assertThat(promise(shop(LATHE + "order A of Shaft { quantity 2  pinned turn 1 }"), 2)
                        .get("earliest")
                        .asInt())
                .isEqualTo(5);
        String relaxed = LATHE + "order A of Shaft { quantity 2  due 50 }\n";
        PublishedShop published = PublishedShop.in(folder, relaxed);
        assertThat(promise(published, 1).get("earliest").asInt()).isEqualTo(1);
        assertThat(promise(published.add("schedule { freeze 1 h }"), 1)
                        .get("earliest")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void takesTheQuickerRouteWithItsChangeoverAndAFreeName() throws IOException {
        JsonNode answer = promise(shop("""
                family Steel, Brass
                machine Lathe { changeover any -> any 4 }  machine Mill
                part Bush { family Brass  op on Lathe takes 2 }
                part Shaft { family Steel  route Turned { op on Lathe takes 1 }  route Milled { op on Mill takes 5 } }
                order quote of Bush { due 3 }
                """), 1);
        assertThat(answer.get("earliest").asInt()).isEqualTo(5);
        assertThat(answer.at("/lines/0").asText()).startsWith("order quote2 of Shaft");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Shaf  | 1   | 2027-01-08 | There is no part "Shaf". Did you mean Shaft?
            Wheel | 1   | 2027-01-08 | The spec has Shaft.
            Shaft | 0   | 2027-01-08 | The quantity 0 will not do. Give a number of pieces above 0
            Shaft | 1,5 | 2027-01-08 | The quantity 1,5 will not do.
            Shaft | 1   | 2027-01-04 | is in the past: the plan begins at 2027-01-05 08:00.
            Shaft | 1   | 2027-02-30 | The due date 2027-02-30 cannot be read.
            Shaft | 1   | 20270108   | The due date 20270108 cannot be read.
            Shaft | 1.000 | 2027-01-08 | looks like a thousands mark. Write 1000
            Shaft | 1   | 99999999999 | too far ahead
            """)
    void refusesWhatMakesNoSense(String part, String quantity, String due, String message) throws IOException {
        Cli call = shop("start 2027-01-04 06:00  now 2027-01-05 08:00  " + LATHE)
                .run("promise", "--part", part, "--quantity", quantity, "--due", due)
                .exits(1);
        assertThat(call.err()).contains(message);
        assertThat(call.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "README.md, README.md, shop.shop",
        "docs/how-to/promise.md, docs/how-to/promise.md, week.shop",
        "docs/how-to/what-if.md, docs/how-to/promise.md, week.shop"
    })
    void theManualQuotesTheRealAnswers(String page, String pageOfSpec, String name) throws IOException {
        Cli.file(
                folder,
                name,
                Manual.blocks("shop", Manual.PROJECT.resolve(pageOfSpec)).get(0));
        Cli.file(folder, "repair.shop", String.join("", Manual.blocks("text", Manual.PROJECT.resolve(page))));
        List<String> sessions = Manual.blocks("console", Manual.PROJECT.resolve(page));
        assertThat(sessions).isNotEmpty();
        for (String session : sessions) {
            String[] callAndAnswer = session.split("\n", 2);
            Object[] call = Stream.of(callAndAnswer[0].split(" "))
                    .skip(2)
                    .map(word -> word.matches(".*\\.(shop|html)") ? folder.resolve(word) : word)
                    .toArray();
            assertThat(Cli.run(call).exits(0).out().replace(folder + File.separator, ""))
                    .startsWith(callAndAnswer[1]);
        }
    }
}
