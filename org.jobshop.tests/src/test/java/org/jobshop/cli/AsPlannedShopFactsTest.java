package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.cli.PublishedShop.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each shop has one best plan, which is published and then followed up to some hour. */
class AsPlannedShopFactsTest {
    private static final String SPLIT = """
            machine Mill { count 2 }
            part Gear { quantity 10  op mill on Mill takes 1 setup 1 split 2 }
            part Pin { release 2  op turn on "Mill 1" takes 1 }
            part Key { release 2  op turn on "Mill 2" takes 1 }
            """;
    private static final String OVEN = """
            machine Oven { holds 2 }
            part A { op bake on Oven takes 5 per lot }
            part B { op bake on Oven takes 3 per lot }
            """;

    @TempDir
    Path folder;

    private List<String> followed(String shop, String more) throws IOException {
        return rows(
                PublishedShop.in(folder, shop).add(more).schedule().get("operations"),
                "lot",
                "name",
                "status",
                "start",
                "end");
    }

    @Test
    void sharesThatRunEndAsPlannedAndHoldBothMachines() throws IOException {
        assertThat(followed(SPLIT, "now 3 as planned"))
                .containsExactlyInAnyOrder("Gear mill started 0 6", "Pin turn planned 6 7", "Key turn planned 6 7");
    }

    @Test
    void sharesThatRunOutlivePublishing() throws IOException {
        PublishedShop shop = PublishedShop.in(folder, SPLIT);
        shop.add("now 3 as planned").run("publish").exits(0);
        shop.replace("now 3", "now 4").run("publish").exits(0);
        shop.replace("now 4", "now 5");

        assertThat(rows(shop.schedule("--fresh").get("operations"), "lot", "start", "end"))
                .containsExactlyInAnyOrder("Gear 0 6", "Pin 6 7", "Key 6 7");
    }

    @Test
    void sharesThatAreOverAreOneDoneStep() throws IOException {
        assertThat(followed(SPLIT, "now 6.5 as planned"))
                .containsExactlyInAnyOrder("Gear mill done 0 6", "Pin turn started 6 7", "Key turn started 6 7");
    }

    @Test
    void aShareThatCouldNotBeginIsTheRestOfItsStep() throws IOException {
        String shop = "machine Mill { count 2 }  part Gear { quantity 10  op mill on Mill takes 1 setup 1 split 2 }\n";
        assertThat(followed(shop, "now 7 as planned  down \"Mill 2\" 0 .. 99"))
                .containsExactly("Gear mill planned 7 13");
    }

    @Test
    void theRestOfASplitStepOutlivesPublishing() throws IOException {
        PublishedShop shop = PublishedShop.in(
                folder,
                "machine Mill { count 2 }  part Gear { quantity 10  op mill on Mill takes 1 setup 1 split 2 }\n");
        shop.add("now 7 as planned  down \"Mill 2\" 0 .. 99").run("publish").exits(0);

        assertThat(rows(shop.schedule().get("operations"), "status", "rest", "start", "end"))
                .containsExactly("planned 5 7 13");
        shop.replace("now 7", "now 9").run("publish").exits(0);
        assertThat(rows(shop.schedule().get("operations"), "status", "rest", "start", "end"))
                .containsExactly("started 5 7 13");
        shop.run("report").exits(0);
        assertThat(shop.beside("reports/week/index.html")).content().contains("started, rest of 5");
    }

    @Test
    void aFamilyThatWasPublishedGivesWayToLaterWorkAndANewOneDoesNot() throws Exception {
        PublishedShop shop = PublishedShop.in(folder, """
                family Steel  family Brass  family Iron
                machine Lathe { family Steel  changeover any -> any 2 }
                part A { family Brass  op turn on Lathe takes 1 }
                part B { family Brass  release 9  op turn on Lathe takes 1 }
                """);
        Callable<List<String>> steps = () -> rows(shop.schedule().get("operations"), "lot", "start", "end");

        shop.add("now 1 as planned");
        assertThat(steps.call()).containsExactly("A 0 3", "B 9 10");
        shop.replace("now 1", "now 5");
        assertThat(steps.call()).containsExactly("A 0 3", "B 9 10");
        assertThat(shop.run("publish").exits(0).err()).contains("has since set Lathe up for Brass");
        shop.replace("now 5", "now 6");
        assertThat(steps.call()).containsExactly("A 0 3", "B 9 10");
        shop.replace("{ family Steel", "{ family Iron");
        assertThat(steps.call()).containsExactly("A 0 3", "B 9 12");
    }

    @Test
    void aStopThatWasPublishedGoesOnAsPlannedAndANewOneDoesNot() throws Exception {
        PublishedShop shop = PublishedShop.in(
                folder,
                "machine Lathe  part A { quantity 9  op turn on Lathe takes 1 setup 1  stopped turn left 4 }\n");
        Callable<List<String>> steps = () -> rows(shop.schedule().get("operations"), "status", "start", "end");

        shop.add("now 2 as planned");
        assertThat(steps.call()).containsExactly("started 0 5");
        shop.run("publish").exits(0);
        shop.replace("now 2", "now 6");
        assertThat(steps.call()).containsExactly("done 0 5");
        shop.replace("stopped turn left 4", "rest turn 4");
        assertThat(steps.call()).containsExactly("planned 6 11");
        shop.replace("rest turn 4", "stopped turn left 2");
        assertThat(steps.call()).containsExactly("planned 6 9");
    }

    @Test
    void aLoadStaysTogether() throws IOException {
        assertThat(followed(OVEN, "now 4 as planned"))
                .containsExactlyInAnyOrder("A bake started 0 5", "B bake started 0 5");
    }

    @Test
    void aLoadFollowsWhatIsStatedOfOneOfItsSteps() throws IOException {
        assertThat(followed(OVEN, "now 8 as planned  amend part A { done bake 1 .. 7 }"))
                .containsExactlyInAnyOrder("A bake done 1 7", "B bake done 1 7");
    }

    @Test
    void lotsAtASupplierDoNotWaitForEachOther() throws IOException {
        String shop =
                "supplier Plater  part A { op out on Plater takes 1 day }  part B { release 1  op out on Plater takes 1 day }\n";
        assertThat(followed(shop, "now 4 as planned"))
                .containsExactlyInAnyOrder("A out started 0 24", "B out started 1 25");
    }

    @Test
    void nothingIsDoneWhileItsPersonIsAway() throws IOException {
        String shop = "machine Saw  person Ann { skills Sawyer }  part A { op cut on Saw takes 3 uses Sawyer }\n";
        assertThat(followed(shop, "now 4 as planned  down Ann 1 .. 3")).containsExactly("A cut started 0 5");
    }

    @Test
    void aBlockedMachineTakesNothingUntilItsLotHasMovedOn() throws IOException {
        String shop = """
                machine Jig  machine Booth
                part A { op weld on Jig takes 1 blocks  op paint on Booth takes 9 }
                part B { release 1  op weld on Jig takes 9 }
                """;
        assertThat(followed(shop, "now 4 as planned  down Booth 0 .. 3"))
                .contains("A paint started 3 12", "B weld started 3 12");
    }

    @Test
    void aStepThatSetUpAheadEndsAsPlanned() throws IOException {
        String shop =
                "machine Saw  machine Press { setup ahead }  part A { op cut on Saw takes 3  op bend on Press takes 4 setup 2 }\n";
        assertThat(followed(shop, "now 4 as planned"))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("A bend started")
                .endsWith(" 7");
    }
}
