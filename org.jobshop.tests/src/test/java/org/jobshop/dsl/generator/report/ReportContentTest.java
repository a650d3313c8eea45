package org.jobshop.dsl.generator.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.jobshop.testing.Workbooks;
import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

@Slow
class ReportContentTest {
    @TempDir
    Path folder;

    private String page(String spec) throws IOException {
        ShopGenerator.report(Specs.valid(spec), Watch.patient(() -> false, fraction -> {}))
                .writeTo(folder);
        return Files.readString(folder.resolve("index.html"));
    }

    private String pageOfExample(String name) throws IOException {
        return page(Files.readString(Specs.example(name)));
    }

    @Test
    void provedLimitsSayThatItIsTheEndWhichIsProved() throws IOException {
        assertThat(page("""
                        start 2027-01-04 06:00  calendar Day { mon .. fri 06:00 .. 14:00 }
                        machine Saw { calendar Day }  part Leg { op on Saw takes 10 }
                        """))
                .contains("08:00. It is proved that no schedule ends sooner, so both control limits lie there.");
    }

    @Test
    void opensWithTheAnswerAndThenShowsEachPart() throws IOException {
        assertThat(pageOfExample("two-machines"))
                .containsSubsequence(
                        "<h1>Two machines</h1>",
                        "Everything is done after 20 h.",
                        "proved to be the best",
                        "The bottleneck is M1: it works for 16 h, 80 % of the time.",
                        "By machine",
                        "<title>A, step 1 (111)&#10;On M1 from 0 to 4 h (4 h)</title>",
                        "By part",
                        "<h2>Loads",
                        "<b>(232)</b>",
                        "Lower bound before the search: 19 h",
                        "This schedule: 20 h")
                .doesNotContain("Product mix", "id=\"orders\"", "Work list", "<pattern", "Changeover");
    }

    @Test
    void aRealShopsPageSpeaksInDatesAndSaysWhy() throws Exception {
        assertThat(page(WorkedShop.TEXT))
                .containsSubsequence(
                        "Everything is done on Tuesday 2027-01-05 at 09:00.",
                        "1 of 3 orders is late: B, by 20 h.",
                        "At Mon 4 Jan 08:00, 1 step is running.",
                        "<h2>Late</h2>",
                        "<td>B</td>",
                        "The chain, in",
                        "On Lathe from Mon 4 Jan 10:00 to Tue 09:00&#10;"
                                + "10 × Gear, changeover 30 min, setup 30 min, work 5 h&#10;With Setter (setup)",
                        "</svg>changeover</li>",
                        "</svg>running now</li>",
                        "What decides the end",
                        "<a href=\"#machine-2\">Lathe</a>",
                        "id=\"resource-1\"",
                        "Work list: Setter",
                        "Week of Mon 4 Jan",
                        "<tr class=\"late\"><td>B</td>",
                        "Lathe, 20 min<br><small>setup 20 min, Setter for setup</small>",
                        "Saw, 60 min per lot")
                .doesNotContain("waiting for pieces</li>", "http");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("gantt.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("Tue", "pause");
    }

    @Test
    void aFigureHasOneNameAndOneValueOnThePageAndInTheFiles() throws IOException {
        String page = page(WorkedShop.TEXT);
        JsonNode json =
                new ObjectMapper().readTree(folder.resolve("schedule.json").toFile());
        Map<String, String> workbook = Workbooks.unzip(Files.readAllBytes(folder.resolve("schedule.xlsx")));

        assertThat(page.replaceAll("(<[^>]*>\\s*)+", "|"))
                .contains(
                        "|On-time share|50 %|",
                        "|Working days late|1|",
                        "|Lead time|7 h 10 min|",
                        "|Due|Completion|Lateness|Working days late|Why|B|Gear|Mon 4 Jan 13:00|Tue 5 Jan 09:00|20 h|1|",
                        "|Lead time|Quantity|",
                        "|20 h|23 h|10|",
                        "|Lathe|8 of 37|");
        assertThat(Stream.of(
                                "/outlook/onTimePercent",
                                "/outlook/workingDaysLate",
                                "/outlook/leadTime",
                                "/orders/0/lateness",
                                "/orders/0/workingDaysLate",
                                "/orders/0/leadTime",
                                "/orders/0/quantity")
                        .map(key -> Math.round(json.at(key).doubleValue())))
                .containsExactly(50L, 1L, 430L, 1200L, 1L, 1380L, 10L);
        assertThat(workbook.get("xl/sharedStrings.xml"))
                .contains(
                        ">due<",
                        ">completion<",
                        ">lateness (min)<",
                        ">working days late<",
                        ">lead time (min)<",
                        ">quantity<");
        assertThat(workbook.values())
                .as("Orders, and the lathe's 8 of 37 h in Weeks")
                .anyMatch(sheet -> sheet.contains("<v>1200</v>") && sheet.contains("<v>1380</v>"))
                .anyMatch(sheet -> sheet.contains("<v>480</v>") && sheet.contains("<v>2220</v>"));
    }

    @Test
    void theNamesOfARealShopStayText() throws IOException {
        String spec = WorkedShop.TEXT.replaceAll("\\b(Setter|Lathe|Steel|Brass|Gear|turn|A|B)\\b", "\"<x>$1\"");
        assertThat(page(spec)).contains("&lt;x&gt;Setter", "&lt;x&gt;B").doesNotContain("<x>");
        assertThat(folder.resolve("gantt.svg")).content().doesNotContain("<x>");
    }

    @Test
    void aShopWithAllItsWorkDoneStillHasAReport() throws IOException {
        assertThat(page("start 2027-01-04 machine M part P { op a on M takes 1 } order O of P { done a }"))
                .contains("Everything is done already.", "No work is left.");
    }

    @Test
    void showsBothMixesAndTheModel() throws IOException {
        assertThat(pageOfExample("product-mix"))
                .contains(
                        "The plain LP promises a profit of 260, but its work needs 110 h, so it does not fit",
                        "The LP with part caps promises a profit of 232.73",
                        "6 X1 + 5 X2 + 2 X3 &lt;= 80");
    }

    @Test
    void aSpecAboutTheMixOpensWithItAndOneWithOrdersDoesNot() throws IOException {
        String shop = "horizon 10 machine M part P { profit 3 op on M takes 2 } mix { } ";
        String page = page(shop);

        assertThat(page)
                .containsSubsequence(
                        "class=\"lead\">The best mix has a profit of 15",
                        "<dt>P</dt><dd><b>5</b>",
                        "<section id=\"mix\"",
                        "<section id=\"schedule\"");
        assertThat(page.indexOf("Everything is done")).isGreaterThan(page.indexOf("<section id=\"schedule\""));
        assertThat(page(shop + "order O of P { }"))
                .containsSubsequence(
                        "Everything is done", "The best mix", "<section id=\"schedule\"", "<section id=\"mix\"");
    }

    @Test
    void hasItsChartsWithoutScriptToo() throws IOException {
        String withoutScript = pageOfExample("two-machines").replaceAll("(?s)<script.*?</script>", "");
        assertThat(withoutScript.split("<rect class=\"bar", -1)).hasSize(2 * 6 + 1);
        assertThat(withoutScript).doesNotContainPattern("<html[^>]*scripted");
    }

    @Test
    void needsNothingButItself() throws IOException {
        assertThat(pageOfExample("two-routes")).doesNotContain("<link", "src=", "http", "@import");
    }

    @Test
    void drawsEveryArcOfABranchingPart() throws IOException {
        assertThat(pageOfExample("branching-part").lines().filter(line -> line.contains("class=\"arc\"")))
                .hasSize(6);
    }

    @Test
    void tellsOfDatesOverrunsRatingsAndLotOrder() throws IOException {
        assertThat(page("""
                start 2027-01-04 22:00 horizon 3 machine M
                part A { op on M takes 2 } part B { op fit on M takes 2.5 }
                precedence { A -> B.fit } limits { actual 4 }
                """))
                .contains(
                        "done on Tuesday 2027-01-05 at 02:30.",
                        "overruns the horizon of Tue 5 Jan 01:00 by 1 h 30 min",
                        "The actual span, up to Tue 2027-01-05 02:00, is impossible",
                        "A ends before B’s step fit starts.",
                        "Line 1: Machine M has 4.5 h of work");
    }

    @Test
    void anActualSpanUnderTheProvedOptimumIsQueried() throws IOException {
        assertThat(page(Files.readString(Specs.example("two-machines")) + "limits { actual 19 }"))
                .contains("But the search proved that no schedule takes less than 20 h");
    }

    @Test
    void saysThatAMixLeavesOutTheOrderBetweenLots() throws IOException {
        assertThat(
                        page(
                                "horizon 9 machine M part A { op on M takes 1 } part B { op on M takes 1 } precedence { A -> B } mix { }"))
                .contains("the precedence between lots does not apply to it");
    }

    @Test
    void aShopWhoseWorkTakesNoTimeStillHasAReport() throws IOException {
        assertThat(page("machine M part P { op on M takes 0 }"))
                .contains("done after 0 h")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void namesStayText() throws Exception {
        String plain = pageOfExample("two-machines");
        String name = "\"=1+<script>alert('x')</script>&amp;\"\"]]>\\\"";
        String page = page("""
                shop NAME horizon 8 machine NAME machine Idle
                part NAME { route NAME { profit 1 op NAME on NAME takes 1 op b on NAME takes 1 precedence { b -> NAME } } }
                part Other { op on NAME takes 1 }
                precedence { NAME.NAME -> Other } mix { }
                """.replace("NAME", name));
        assertThat(page).doesNotContain("<script>alert", "'x'", "]]>").contains("&lt;script&gt;", "&amp;amp;");
        assertThat(page.split("</script>", -1)).hasSameSizeAs(plain.split("</script>", -1));
        NodeList titles = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("gantt.svg").toFile())
                .getElementsByTagName("title");
        assertThat(IntStream.range(0, titles.getLength())
                        .mapToObj(index -> titles.item(index).getTextContent()))
                .contains("=1+<script>alert('x')</script>&amp;\"]]>\\");
        assertThat(folder.resolve("schedule.csv")).content().contains("\"'=1+").doesNotContainPattern("(?m)(^|,)\"?=");
        assertThat(Files.readAllLines(folder.resolve("mix.lp")))
                .filteredOn(line -> line.contains("<script>"))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("\\"));
    }

    @Test
    void aCancelledRunGivesNoReport() {
        Spec spec = Specs.valid("machine M part P { op on M takes 1 }");
        assertThatThrownBy(() -> ShopGenerator.report(spec, Watch.patient(() -> true, fraction -> {})))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aFolderOutsideTheSpecsOwnKeepsNamesakesApart() {
        Path spec = Path.of("/plants/north/week.shop");
        assertThat(Reports.folderOf(spec, Path.of("out/plans"))).isEqualTo(Path.of("/plants/north/out/plans/week"));
        assertThat(Reports.folderOf(spec, Path.of("../plans"))).isEqualTo(Path.of("/plants/plans/north/week"));
        assertThat(Reports.folderOf(spec, Path.of("/plans"))).isEqualTo(Path.of("/plans/north/week"));
    }

    @Test
    void aNameOfDotsStaysInsideTheReportsFolder() {
        assertThat(Reports.folderOf(Path.of("a/...shop"))).isEqualTo(Path.of("a/reports/...shop"));
        assertThat(Reports.folderOf(Path.of("a/week.1.shop"))).isEqualTo(Path.of("a/reports/week.1"));
    }
}
