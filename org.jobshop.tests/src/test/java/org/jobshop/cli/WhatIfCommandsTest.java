package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.cli.PublishedShop.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhatIfCommandsTest {
    /** A ends on Tuesday at 08:00, 8 h late. */
    private static final String LATE = """
            start 2027-01-04 06:00
            calendar Days { mon .. fri 06:00 .. 14:00 }
            machine Lathe { calendar Days }
            part Shaft { op turn on Lathe takes 1 h }
            order A of Shaft { quantity 10  due 2027-01-04 }
            """;
    /** One of the two waits for the setter, and is 4 h late. */
    private static final String SHARED = """
            machine Lathe  machine Mill  resource Setter
            part A { op on Lathe takes 4 uses Setter  due 4 }
            part B { op on Mill takes 4 uses Setter  due 4 }
            """;

    @TempDir
    Path folder;

    private PublishedShop shop(String text, boolean published) throws IOException {
        return published ? PublishedShop.in(folder, text) : new PublishedShop(Cli.file(folder, "week.shop", text));
    }

    private JsonNode compare(PublishedShop shop, String lines) throws IOException {
        return shop.run("compare", Cli.file(folder, "if.shop", "include \"week.shop\"\n" + lines), "--format", "json")
                .exits(0)
                .json();
    }

    /** After checking that each gives its objective. */
    private static JsonNode suggestions(PublishedShop shop) throws IOException {
        JsonNode all = shop.run("suggest", "--format", "json").exits(0).json().get("suggestions");
        String text = Files.readString(shop.spec());
        for (JsonNode one : all) {
            for (JsonNode line : one.get("lines")) {
                shop.add(line.asText());
            }
            assertThat(shop.schedule().get("objective")).isEqualTo(one.get("objective"));
            Files.writeString(shop.spec(), text);
        }
        return all;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void suggestsTheLeastOvertimeAndThenALaterDate(boolean published) throws IOException {
        JsonNode all = suggestions(shop(LATE, published));
        assertThat(all.findValues("lines"))
                .map(JsonNode::toString)
                .containsExactly(
                        "[\"overtime Lathe 2027-01-04 14:00 .. 2027-01-04 16:00\"]",
                        "[\"amend order A { due 2027-01-05 }\"]");
        assertThat(rows(all, "objective", "addedHours")).containsExactly("0 2", "0 0");
    }

    @Test
    void overtimeBringsThePeopleThatItNeeds() throws IOException {
        JsonNode all = suggestions(
                shop(LATE + "resource Ann { calendar Days }  amend part Shaft { op turn { uses Ann } }\n", false));
        assertThat(all.at("/0/summary").asText())
                .isEqualTo("Work 4 h of overtime on Lathe and Ann from Mon 4 Jan 14:00: every order is on time.");
    }

    @Test
    void suggestsOneMoreOfAScarceResourceWithAPinThatMakesAPublishedPlanUseIt() throws IOException {
        JsonNode first = suggestions(shop(SHARED, false)).get(0);
        assertThat(first.at("/lines/0").asText()).isEqualTo("amend resource Setter { count 2 }");
        assertThat(first.get("objective").asInt()).isZero();
        JsonNode published = suggestions(shop(SHARED, true)).get(0);
        assertThat(published.at("/lines/1").asText()).matches("amend part . \\{ pinned .* 0.* }");
        assertThat(published.get("objective").asInt()).isZero();
    }

    @Test
    void suggestsNothingWhereNothingIsLate() throws IOException {
        assertThat(shop(PublishedShop.WEEK, false).run("suggest").exits(0).out())
                .isEqualTo("No order is late, so nothing needs adding.\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void comparesALossAndAGain(boolean published) throws IOException {
        PublishedShop shop = shop(SHARED, published);
        JsonNode gain = compare(shop, "amend resource Setter { count 2 }");
        assertThat(Stream.of("a", "b")
                        .flatMap(side -> Stream.of("objective", "late", "onTimePercent", "makespan")
                                .map(key -> gain.get(side).get(key).asInt())))
                .containsExactly(4, 1, 50, 8, 0, 0, 100, 4);
        assertThat(compare(shop, "down Setter 0 .. 1").get("summary").asText())
                .isEqualTo(
                        "With if.shop, 2 parts are late instead of 1, the weighted lateness grows from 4 h to 6 h and everything is done 1 h later.");
    }

    /** The published plan has B wait for the setter, though it could have gone first. */
    @Test
    void aFurtherPersonCountsEvenWhereASearchWouldGainAsMuch() throws IOException {
        PublishedShop shop = shop("""
                machine Lathe  machine Mill  machine Oven  resource Setter  schedule { move 100 % }
                part A { op a on Lathe takes 4 uses Setter  pinned a 0 }
                part B { op on Mill takes 1 uses Setter  due 1 }
                part C { op on Oven takes 9 }
                """, true).replace("pinned a 0", "");
        assertThat(compare(shop, "amend resource Setter { count 2 }").findValuesAsText("objective"))
                .startsWith("4", "0");
    }

    @Test
    void aFurtherMachineIsUsedEvenIfNothingIsLate() throws IOException {
        PublishedShop shop = shop(
                "machine Saw  part P { op cut on Saw takes 2 }  order A of P { due 9 }  order B of P { due 9 }\n",
                false);
        assertThat(compare(shop, "machine Spare  amend part P { op cut { or on Spare takes 2 } }")
                        .get("summary")
                        .asText())
                .isEqualTo("With if.shop, everything is done 2 h sooner.");
    }

    /** The search is cut so short that any further one finds a better plan. */
    @Slow
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatNoStepCanUseMakesNoDifference(boolean published) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("schedule { effort 0.02 }  machine M0  machine M1  machine M2\n");
        for (int part = 0; part < 30; part++) {
            text.append("part P" + part + " { due " + random.nextInt(100));
            random.ints(3, 0, 3)
                    .forEach(machine -> text.append(" op on M" + machine + " takes " + (1 + random.nextInt(9))));
            text.append(" }\n");
        }
        PublishedShop shop = shop(text.toString(), published);
        JsonNode same = compare(shop, "machine Spare  down M0 5000 .. 5001");
        assertThat(same.get("summary").asText()).isEqualTo("With if.shop, there is no difference.");
        assertThat(same.at("/b/objective")).isEqualTo(shop.schedule().get("objective"));
    }

    @Test
    void thePageKeepsNamesAsTextAndReplacesNoOtherFile() throws IOException {
        PublishedShop shop = shop(LATE.replace("order A", "order \"<b>A\""), false);
        Path other = Cli.file(folder, "if.shop", "include \"week.shop\"  overtime Lathe 2027-01-04 .. 2027-01-04");
        shop.run("compare", other, "--out", shop.beside("if.html")).exits(0);
        assertThat(shop.beside("if.html"))
                .content()
                .contains("no order is late instead of 1", "&lt;b&gt;A")
                .doesNotContain("<b>A");
        shop.run("compare", other, "--out", other).exits(1);
        assertThat(other).content().startsWith("include");
    }

    @Test
    void namesTheWhatIfThatIsFaultyOrOfAnotherShop() throws IOException {
        PublishedShop shop = shop(LATE, false);
        assertThat(shop.run("compare", Cli.file(folder, "typo.shop", "machin X"))
                        .exits(1)
                        .err())
                .contains("typo.shop:1");
        assertThat(shop.run("compare", Cli.file(folder, "far.shop", "machine X  part Y { op on X takes 1 }"))
                        .exits(1)
                        .err())
                .contains("far.shop: error: This spec has no order and no machine in common with week.shop.");
    }
}
