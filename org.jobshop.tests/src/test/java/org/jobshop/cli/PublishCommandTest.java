package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.cli.PublishedShop.WEEK;
import static org.jobshop.cli.PublishedShop.dates;
import static org.jobshop.cli.PublishedShop.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishCommandTest {
    /** Nothing is due, so B may go first and A may wait, which no search would choose. */
    private static final String RELAXED = WEEK.replaceAll("due [-0-9 :]+", "");

    private static final String ODD_PLAN = """
            lot,step,name,machine,start,end
            B,1,cut,Saw,2027-01-04 06:00:00.001,2027-01-04 09:00:00.001
            B,2,bore,Drill,2027-01-04 10:00,2027-01-04 11:00
            A,1,cut,Saw,2027-01-04 10:00,2027-01-04 12:00
            A,2,bore,Drill,2027-01-04 13:00,2027-01-04 16:00
            """;
    private static final List<String> ODD = List.of(
            "A cut Saw 2027-01-04 10:00 2027-01-04 12:00",
            "A bore Drill 2027-01-04 13:00 2027-01-04 16:00",
            "B cut Saw 2027-01-04 06:00:00.001 2027-01-04 09:00:00.001",
            "B bore Drill 2027-01-04 10:00 2027-01-04 11:00");

    @TempDir
    Path folder;

    private PublishedShop odd() throws IOException {
        PublishedShop shop = new PublishedShop(Cli.file(folder, "week.shop", RELAXED));
        shop.run("publish", "--keep", Cli.file(folder, "odd.csv", ODD_PLAN)).exits(0);
        return shop;
    }

    @Test
    void thePublishedPlanStaysUnlessItIsIgnored() throws IOException {
        PublishedShop shop = odd();
        assertThat(dates(shop.schedule())).isEqualTo(ODD);
        assertThat(shop.run("report").out()).contains("Nothing has changed since the published plan.");
        assertThat(shop.beside("reports/week/schedule.json"))
                .hasContent(shop.run("schedule", "--format", "json").out());
        assertThat(shop.schedule("--fresh").get("makespan").asInt()).isEqualTo(6);
        assertThat(shop.schedule("--fresh").has("changes")).isFalse();
        shop.run("verify", shop.plan()).exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        "start 2027-01-04 06:00, start 2026-10-01 00:00",
        "unit hours, unit seconds",
        "Europe/Berlin, America/Chicago",
        "machine Saw, machine Idle machine Saw",
        "part Leg, part Spare { op on Saw takes 1 h } part Leg"
    })
    void itSurvivesToTheMillisecond(String old, String other) throws IOException {
        PublishedShop shop = odd();
        shop.run("report").exits(0);
        shop.replace(old, other);
        assertThat(dates(shop.schedule())).isEqualTo(ODD);
        assertThat(shop.schedule().at("/changes/orders")).isEmpty();
        for (String kind : List.of("json", "csv", "xlsx")) {
            assertThat(dates(shop.schedule("--keep", shop.beside("reports/week/schedule." + kind))))
                    .as(kind)
                    .isEqualTo(ODD);
        }
    }

    @Test
    void aStartInTheHourThatComesTwiceIsKept() throws IOException {
        PublishedShop shop = PublishedShop.in(folder, RELAXED.replace("2027-01-04 06:00", "2027-10-31 02:30 winter"));
        assertThat(shop.run("schedule").out()).contains("Nothing has changed");
    }

    @Test
    void aFileOfTheFirstReleaseOpens() throws IOException {
        PublishedShop shop = odd();
        Files.writeString(
                shop.plan(), Files.readString(shop.plan()).replaceAll("\"(zone|now|nowDate|status)\": .*", ""));
        assertThat(dates(shop.schedule())).isEqualTo(ODD);
    }

    @Test
    void publishingKeepsThePlanBeforeAndIsHarmlessTwice() throws IOException {
        PublishedShop shop = odd();
        String first = Files.readString(shop.plan());
        assertThat(shop.run("publish").out()).contains("published already");
        assertThat(shop.beside("earlier-plans")).doesNotExist();
        assertThat(shop.run("publish", "--fresh").out())
                .contains(
                        "2 of 4 open steps have moved",
                        "Work lists to print again: Saw and Drill.",
                        "earlier-plans/week.plan-1.json");
        assertThat(shop.beside("earlier-plans/week.plan-1.json")).hasContent(first);
        shop.run("publish", "--keep", shop.beside("earlier-plans/week.plan-1.json"))
                .exits(0);
        assertThat(dates(shop.schedule())).isEqualTo(ODD);
        assertThat(shop.beside("earlier-plans/week.plan-2.json")).exists();
    }

    @Test
    void itRefusesAPlanThatTheLastReportDidNotShow() throws IOException {
        PublishedShop shop = odd();
        for (Path file : List.of(shop.spec(), shop.plan())) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        shop.run("report", "--fresh").exits(0);
        assertThat(shop.run("publish").exits(1).err()).contains("shows another plan", "publish --keep");
        shop.add("// edited since");
        assertThat(shop.run("publish").exits(0).err()).contains("The last report is older");
    }

    @Test
    void aLongerSearchIsKeptAsADraftUntilThePublish() throws IOException {
        PublishedShop shop = odd().add("schedule { move 100 % steady 1 min }");
        shop.schedule("--effort", "2");
        assertThat(shop.beside("week.draft.json")).doesNotExist();
        shop.run("report", "--effort", "2").exits(0);
        JsonNode drafted = shop.schedule();
        assertThat(drafted.get("makespan").asInt()).isEqualTo(6);
        assertThat(drafted.at("/changes/moved").asInt()).isEqualTo(2);
        assertThat(shop.beside("reports/week/index.html")).content().contains("week.draft.json");

        Path kept = Files.copy(shop.beside("week.draft.json"), shop.beside("kept.json"));
        shop.run("publish").exits(0);
        assertThat(shop.beside("week.draft.json")).doesNotExist();
        assertThat(dates(shop.schedule())).isEqualTo(dates(drafted));

        // A draft of an earlier plan has ended, even if its file is still there.
        shop.run("publish", "--keep", shop.beside("odd.csv")).exits(0);
        Files.writeString(
                shop.beside("week.draft.json"),
                Files.readString(kept).replaceAll("\"draftOf\": \"\\w+", "\"draftOf\": \"none"));
        assertThat(dates(shop.schedule())).isEqualTo(ODD);
    }

    @ParameterizedTest
    @CsvSource({"25, 1", "50, 2"})
    void aDraftAndItsRepairShareTheLimitOnMoves(int percent, int moved) throws IOException {
        PublishedShop shop = new PublishedShop(Cli.file(folder, "week.shop", """
            machine Saw  machine Drill
            part A { due 20  op cut on Saw takes 2 }
            part B { due 2  op cut on Saw takes 2 }
            part C { due 21  op bore on Drill takes 2 }
            part D { due 4  op bore on Drill takes 2 }
            schedule { move %d %% }
            """.formatted(percent)));
        shop.run("publish", "--keep", Cli.file(folder, "turns.csv", """
            lot,step,machine,start,end
            A,1,Saw,0,2
            B,1,Saw,2,4
            C,1,Drill,0,2
            D,1,Drill,2,4
            """)).exits(0);
        // The draft puts B first, which is one move in four steps. To put D first would be a second.
        shop.run("report", "--effort", "1").exits(0);
        assertThat(shop.schedule().at("/changes/moved").asInt()).isEqualTo(1);
        shop.replace("due 4", "due 2");
        assertThat(shop.schedule().at("/changes/moved").asInt()).isEqualTo(moved);
    }

    @Test
    void aWhatIfStartsFromThePlanOfTheSpecThatItIncludes() throws IOException {
        odd();
        PublishedShop whatIf =
                new PublishedShop(Cli.file(folder, "rush.shop", "include \"week.shop\"\nmachine Spare\n"));
        assertThat(dates(whatIf.schedule())).isEqualTo(ODD);
        whatIf.run("publish", "--fresh").exits(0);
        assertThat(whatIf.schedule().get("makespan").asInt()).isEqualTo(6);
        assertThat(dates(new PublishedShop(folder.resolve("week.shop")).schedule()))
                .isEqualTo(ODD);
    }

    @Test
    void aMethodThatIsNamedSimplyRuns() throws IOException {
        PublishedShop shop = odd();
        assertThat(dates(shop.schedule("--method", "spt")))
                .isEqualTo(dates(shop.schedule("--method", "spt", "--fresh")))
                .isNotEqualTo(ODD);
        assertThat(dates(shop.add("schedule { method exact }").schedule())).isEqualTo(ODD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?s).{300}$          |                 | is damaged: its JSON is broken or cut short at line
            (?s).*               |                 | is empty
            jobshop-schedule     | jobshop-mix     | is no plan
            "start": 4,          | "start": 5,     | "start" is 2027-01-04 11:00, which "startDate" contradicts
            "end": 6,            | "end": 1e400,   | "end" is out of range
            "step": 2            | "step": 1       | "step" repeats
            "([ABSD]\\w*)"       | "Other$1"       | is the plan of another shop
            """)
    void aBadPlanFileCostsNothing(String pattern, String replacement, String message) throws IOException {
        PublishedShop shop = odd();
        shop.run("report").exits(0);
        String page = Files.readString(shop.beside("reports/week/index.html"));
        String bad = Files.readString(shop.plan()).replaceAll(pattern, Objects.toString(replacement, ""));
        Files.writeString(shop.plan(), bad);
        for (String command : List.of("schedule", "report", "publish")) {
            assertThat(shop.run(command).exits(1).err())
                    .contains("week.plan.json", message, "Put a whole copy in its place");
        }
        assertThat(Files.readString(shop.plan())).isEqualTo(bad);
        assertThat(shop.beside("reports/week/index.html")).hasContent(page);
        shop.run("publish", "--fresh").exits(0);
        assertThat(Files.readString(shop.beside("earlier-plans/week.plan-1.json")))
                .isEqualTo(bad);
    }

    @Test
    void aTableTellsOfRowsThatItLeavesOut() throws IOException {
        PublishedShop shop = odd();
        Path typed = Cli.file(folder, "typed.csv", ODD_PLAN.replace("A,2,bore,Drill", "A,2,bore,Dril"));
        assertThat(shop.run("schedule", "--keep", typed).exits(0).err())
                .contains("1 row, the first for A step 2 on Dril.");
        Files.writeString(typed, ODD_PLAN.replace("2027-01-04 13:00", "soon"));
        assertThat(shop.run("schedule", "--keep", typed).exits(1).err()).contains("typed.csv", "soon");
        shop.run("schedule", "--keep", typed, "--fresh").exits(2);
    }

    @Test
    void aShareOfMovesIsAPercentage() throws IOException {
        assertThat(odd().add("schedule { move 120 % }").run("check").exits(1).out())
                .contains("from 0 % to 100 %");
    }

    @Test
    void changesNameTheOrdersAndSteps() throws IOException {
        PublishedShop shop = PublishedShop.in(folder, WEEK)
                .replace("order B of Top { due 2027-01-04 12:00 }", "order \"<C>\" of Top { release 2027-01-05 }")
                .replace("op bore on Drill takes 3 h", "op bore on Mill takes 3 h")
                .add("machine Mill  down Mill 2027-01-04 08:00 .. 2027-01-04 09:00");
        JsonNode changes = shop.schedule().get("changes");
        assertThat(changes.get("moved").asInt()).isEqualTo(1);
        assertThat(rows(changes.get("steps"), "lot", "step", "from", "to")).containsExactly("A 2 Drill Mill");
        assertThat(rows(changes.get("orders"), "lot", "before", "after"))
                .containsExactly("A 5 6", "<C> null 22", "B 6 null");
        assertThat(shop.run("report").out())
                .contains(
                        "Since the published plan, 1 order is now late, 1 order is new, 1 order has gone and 1 of 2 open steps has moved.\n"
                                + "Now late: A. Work lists to print again: Saw, Drill and Mill.");
        assertThat(shop.beside("reports/week/index.html"))
                .content()
                .containsSubsequence(
                        "id=\"answer\"",
                        "<h2>Changes</h2>",
                        "A bore can no longer run on its machine.",
                        "&lt;C&gt;",
                        "id=\"schedule\"")
                .doesNotContain("<C>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            down Saw 2027-01-04 07:00 .. 2027-01-05 07:00     | Saw is down from Mon 4 Jan 07:00 to Tue 07:00.
            amend order B { quantity 2 due 2027-01-04 16:00 } | It was due at Mon 4 Jan 12:00. B has 2 pieces in place of 1.
            now 2027-01-04 07:00                              | A cut has not started as planned.
            amend order B { pinned bore 2027-01-04 20:00 }    | B bore is pinned.
            now 2027-01-04 13:00 order C of Top { pinned cut 2027-01-04 13:00 } | A cut has not started as planned.
            now 2027-01-04 09:00 amend order A { done cut 2027-01-04 06:00 .. 2027-01-04 09:00 } | A cut was done later than planned.
            """)
    void aSlipIsTracedToItsCause(String change, String why) throws IOException {
        JsonNode orders = PublishedShop.in(folder, WEEK)
                .add(change)
                .add("schedule { freeze 100 h }")
                .schedule()
                .at("/changes/orders");
        assertThat(rows(orders, "lot", "why")).contains("B " + why);
    }
}
