package org.jobshop.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jobshop.page.Browser.ENTER;
import static org.jobshop.page.Browser.RIGHT;
import static org.jobshop.page.Browser.SHIFT;
import static org.jobshop.page.Browser.TAB;
import static org.jobshop.page.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.testing.Shell;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The report's page in Chromium and Firefox. The tests in the workbench have it in WebKit. */
@Slow
@ParameterizedClass
@MethodSource("browsers")
class ReportPageIT {
    private static final int DESK = 1280;
    private static final int PHONE = 375;
    private static final String ORDERS = "#orders tbody td:first-child";
    private static final String CHART = "#by-machine .panels";

    /** Shaft is in the oven until 10:00 and cools for 20 h, and then Pump is put together. */
    private static final String SHOP = """
            start 2026-12-28 08:00  now 2026-12-28 09:00  schedule { effort 0.01 }
            machine Saw machine Oven machine Bench
            part Bolt { op cut on Saw takes 5 }  part Nut { op cut on Saw takes 5 }
            part Axle { op harden on Oven takes 2 wait 20 }  part Unit { op fit on Bench takes 100 }
            order Shaft of Axle { started harden 2026-12-28 08:00 }
            order Pump of Unit { due 2026-12-31 }
            precedence { Shaft -> Pump }
            """;

    private static final List<Browser> BROWSERS = new ArrayList<>();

    @TempDir
    static Path folder;

    private static Path page;
    private static Path pumpWeek;
    private static Path hostile;

    @Parameter
    Browser browser;

    @BeforeAll
    static void start() throws IOException {
        BROWSERS.add(Browser.chromium(Files.createDirectory(folder.resolve("chromium"))));
        BROWSERS.add(Browser.firefox(Files.createDirectory(folder.resolve("firefox"))));
        // Order n runs from hour 6 n, into the new year. Each tenth is late, and the others have n times 20 minutes to
        // spare.
        page = report(
                "shop",
                SHOP
                        + IntStream.rangeClosed(1, 40)
                                .mapToObj(n -> "order O" + n + " of " + (n % 2 == 0 ? "Bolt" : "Nut") + " { pinned cut "
                                        + 6 * n + " h  due " + (n % 10 == 0 ? 360 * n : 360 * n + 300 + 20 * n)
                                        + " min  customer \"" + (n % 13 == 0 ? "Müller" : "Acme") + "\" }\n")
                                .collect(Collectors.joining()));
        for (String name : List.of(
                "pump-week.shop", "pump-plant.shop", "pump-orders.csv", "pump-routings.csv", "pump-bookings.csv")) {
            Files.copy(Specs.example("pump-week").resolveSibling(name), folder.resolve(name));
        }
        pumpWeek = report("week", "include \"pump-week.shop\"  schedule { effort 0.02 }");
        hostile = hostilePage();
    }

    private static Path report(String name, String text) throws IOException {
        Path spec = Files.writeString(folder.resolve(name + ".shop"), text);
        ShopGenerator.report(ShopLanguage.instance().read(spec), Watch.patient(() -> false, fraction -> {}))
                .writeTo(folder.resolve(name));
        return folder.resolve(name).resolve("index.html");
    }

    static List<Browser> browsers() {
        return BROWSERS;
    }

    @AfterEach
    void noScriptFailed() {
        List<String> errors = List.copyOf(browser.scriptErrors());
        browser.scriptErrors().clear();
        assertThat(errors).isEmpty();
    }

    @AfterAll
    static void stop() {
        BROWSERS.forEach(Browser::kill);
        BROWSERS.clear();
    }

    private void sortOrdersBy(String heading) {
        browser.press("mouse", "$$('#orders th button').find(each => each.textContent === '" + heading + "')", 0);
    }

    private static String label(String text) {
        return "$$('" + CHART + " .label').find(each => each.textContent.startsWith('" + text + "'))";
    }

    private void showChart() {
        browser.value("$('#by-machine').scrollIntoView()");
        eventually(() -> assertThat(browser.texts(CHART + " .label")).anyMatch(text -> text.startsWith("Pump")));
    }

    private void assertScrolledTo(double place) {
        eventually(() -> assertThat(browser.number("scrollY")).isCloseTo(place, within(2.0)));
    }

    private List<String> printedPages(Path pdf) throws Exception {
        String text =
                Shell.run(folder, "pdftotext -layout " + browser.print(pdf).getFileName() + " -", 0);
        return List.of(text.replaceAll("[ \n]+", " ").split("\f"));
    }

    @Test
    void aLongTableIsSortedByWhatItsCellsMean() {
        browser.open(page, "", DESK);
        assertThat(browser.texts(ORDERS)).hasSize(25).startsWith("Pump");

        sortOrdersBy("Completion");
        assertThat(browser.texts(ORDERS)).startsWith("O1", "O2", "Shaft", "O3");
        sortOrdersBy("Completion");
        assertThat(browser.texts(ORDERS)).startsWith("O40", "O39");
        sortOrdersBy("Slack");
        assertThat(browser.texts(ORDERS)).startsWith("O1", "O2", "O3", "O4");
        sortOrdersBy("Order");
        browser.click("#orders .more");
        assertThat(browser.texts(ORDERS)).hasSize(42).containsSequence("O9", "O10");
    }

    @Test
    void searchAndFiltersFindRowsThatWereNotShownAndOutliveAReload() {
        browser.open(page, "", DESK);

        browser.click("#orders .finder [value=late]");
        assertThat(browser.texts(ORDERS)).containsExactly("Pump", "O10", "O20", "O30", "O40");
        browser.click("#orders .finder [value=late]");
        browser.click("#orders .finder [type=search]");
        browser.type("muller");
        assertThat(browser.texts(ORDERS)).containsExactly("O13", "O26", "O39");
        browser.type(TAB + "N");
        eventually(() -> assertThat(browser.texts(ORDERS)).containsExactly("O13", "O39"));

        browser.reload();
        assertThat(browser.texts(ORDERS)).containsExactly("O13", "O39");
        assertThat(browser.texts("#orders .count")).containsExactly("2 of 42 rows");
    }

    @Test
    void anAssemblyShowsWhatItWaitsForWithTheLinkAndTheWait() {
        browser.open(page, "", DESK);
        showChart();
        assertThat(browser.texts(CHART + " .name.running")).containsExactly("Oven");
        assertThat(browser.texts(CHART + " :is(.link, .wait)")).isEmpty();

        browser.press("mouse", label("Pump"), 0);

        assertThat(browser.texts("#by-machine [role=status]").get(0)).endsWith("Pump waits for Shaft");
        eventually(() -> assertThat(browser.texts(CHART + " .link")).hasSize(1));
        String box = "$('" + CHART + " %s').getBBox().";
        double bar = browser.number(box.formatted(".chosen") + "width");
        assertThat(browser.number(box.formatted(".wait") + "width"))
                .as("20 h beside 100 h")
                .isCloseTo(bar / 5, within(1.0));
        assertThat(browser.number(box.formatted(".link") + "x"))
                .isCloseTo(browser.number(box.formatted(".chosen") + "x"), within(4.0));
        assertThat(browser.texts(CHART + " .running.outline:not(.dim)")).hasSize(1);
    }

    @Test
    void aLinkAReloadAndGoingBackEachKeepTheirPlace() {
        browser.open(page, "", DESK);
        browser.value("scrollTo(0, 321)");
        browser.click("nav [href='#next']");
        double next = browser.number("scrollY");
        browser.click("#next td a");
        assertThat(browser.value("$('#machine-1').open").booleanValue()).isTrue();
        double inList = browser.number("(scrollBy(0, 200), scrollY)");
        assertThat(inList).isGreaterThan(next + 200);

        browser.reload();
        assertScrolledTo(inList);
        browser.traverse(-1);
        assertScrolledTo(next);
        browser.traverse(-1);
        assertScrolledTo(321);
        browser.traverse(2);
        assertScrolledTo(inList);
        browser.go(page.resolveSibling("gantt.svg"), "");
        browser.traverse(-1);
        assertScrolledTo(inList);
    }

    @Test
    void aListPrintsAloneOnlyByItsButtonAndOnlyOnce() throws Exception {
        Path pdf = folder.resolve("list.pdf");
        browser.open(page, "#machine-1", DESK);
        // A browser without a window has no dialog to show.
        browser.run("window.print = () => {}");

        browser.click("#machine-1 [data-print]");

        assertThat(printedPages(pdf))
                .allMatch(sheet -> sheet.contains("Work list: Saw") && sheet.contains("Start End Order"))
                .anyMatch(sheet -> sheet.contains("O40"))
                .noneMatch(sheet -> sheet.contains("Everything is done"));
        assertThat(String.join("", printedPages(pdf)))
                .contains("Everything is done", "Work list: Saw", "Loads")
                .doesNotContain("Work list: Oven");
    }

    @Test
    void thePumpWeekPrintsOnAFewLightPages() throws Exception {
        Path pdf = folder.resolve("week.pdf");
        browser.open(pumpWeek, "", DESK);

        List<String> sheets = printedPages(pdf);

        assertThat(sheets).hasSizeBetween(4, 9);
        assertThat(Files.size(pdf)).isLessThan(1_000_000);
        assertThat(String.join("", sheets))
                .containsSubsequence(
                        "On-time share",
                        "By machine",
                        "Paint booth",
                        "Now and next",
                        "By week",
                        "Orders",
                        "WO-183",
                        "By order",
                        "WO-183");
        assertThat(browser.texts(ORDERS)).hasSize(25);
    }

    @Test
    void aFingerWorksThePageAtAPhonesWidth() {
        browser.open(pumpWeek, "", PHONE);
        browser.tap("nav [href='#next']");
        browser.tap("#next td a");
        eventually(() -> assertThat(browser.texts("#machine-1 h3")).containsExactly("Work list: Saw"));
        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(PHONE);
        assertThat(
                        browser.number(
                                "Math.max(...$$('#answer *, #machine-1 td, #next td').map(each => each.getBoundingClientRect().right))"))
                .isBetween(PHONE / 2.0, (double) PHONE);

        browser.open(page, "", PHONE);
        showChart();
        browser.press("touch", label("Pump"), 0);
        eventually(() ->
                assertThat(browser.texts("#by-machine [role=status]").get(0)).startsWith("Pump"));
        browser.tap("#by-machine [data-act=zoomIn]");
        String slider = "$('#by-machine [type=range]')";
        eventually(() ->
                assertThat(browser.value(slider + ".disabled").booleanValue()).isFalse());
        double before = browser.number(slider + ".valueAsNumber");
        browser.press("touch", "$('" + CHART + "')", -60);
        eventually(() -> assertThat(browser.number(slider + ".valueAsNumber")).isGreaterThan(before));
    }

    @Test
    void theKeyboardAloneReachesTheChartAndAWorkList() {
        browser.open(page, "", DESK);

        browser.type(TAB + TAB + TAB + ENTER);
        assertThat(browser.value("location.hash").asText()).isEqualTo("#schedule");
        // Past the buttons and the field above the chart.
        browser.type(TAB.repeat(6) + SHIFT + RIGHT + RIGHT);
        assertThat(browser.texts("#by-machine [role=status]").get(0)).startsWith("O2, step 1");

        browser.value("$('#next td a').focus()");
        browser.type(ENTER + TAB + "o17");
        assertThat(browser.texts("#machine-1 tbody td:nth-child(3)")).containsExactly("O17");
    }

    /** A word, and then whatever could end a text, a tag or a script. A longer name would get no filter. */
    private static String hostile(String kind) {
        return kind + " </script></noscript></td><i class=made>\"'`&amp;<!--";
    }

    private static String quoted(String kind) {
        return '"' + hostile(kind).replace("\"", "\"\"") + '"';
    }

    /** Big has the oven to itself. The others take the saw in their order, and Rare's is the last. */
    private static Path hostilePage() throws IOException {
        StringBuilder text = new StringBuilder("""
                start 2027-01-04 06:00  schedule { effort 0.01 }
                machine %1$s  machine %2$s
                part %3$s { op cut on %1$s takes 1 }  part %4$s { op bake on %2$s takes 40 }
                order %5$s of %4$s { customer %6$s }
                """.formatted(
                        quoted("Saw"), quoted("Oven"), quoted("Bolt"), quoted("Axle"), quoted("Big"), quoted("Acme")));
        for (int order = 1; order <= 40; order++) {
            text.append("order %s of %s { pinned cut %d h  customer %s }\n"
                    .formatted(quoted("O" + order), quoted("Bolt"), order, quoted(order == 40 ? "Rare" : "Acme")));
        }
        return report("hostile", text.toString());
    }

    private void assertNoNameWasMarkup() {
        assertThat(browser.texts(".made")).isEmpty();
    }

    @Test
    void hostileNamesStayTextInTheChart() {
        browser.open(hostile, "", DESK);
        browser.value("$('#by-machine').scrollIntoView()");
        eventually(() -> assertThat(browser.texts(CHART + " .label")).anyMatch(text -> text.startsWith("Big")));

        eventually(() -> {
            browser.point(label("Big"));
            assertThat(browser.texts(".tip:not([hidden])"))
                    .singleElement()
                    .asString()
                    .contains(hostile("Big"), hostile("Oven"));
        });
        browser.press("mouse", label("Big"), 0);
        assertThat(browser.texts("#by-machine [role=status]").get(0)).contains(hostile("Big"), hostile("Oven"));
        browser.click("#by-machine [type=search]");
        browser.value("$('#by-machine [type=search]').select()");
        browser.type("O40 </script>");
        assertThat(browser.value("[...$('#by-machine [type=search]').list.options].map(each => each.value)"))
                .map(JsonNode::asText)
                .containsExactly(hostile("O40"));
        assertNoNameWasMarkup();
    }

    @Test
    void hostileNamesStayTextInTablesAndWorkLists() {
        browser.open(hostile, "", DESK);

        browser.click("#orders .finder [type=search]");
        browser.type("o39 </noscript></td><i");
        assertThat(browser.texts("#orders tbody td")).startsWith(hostile("O39"), hostile("Bolt"), hostile("Acme"));
        assertThat(browser.texts("#orders [aria-label=Part] option"))
                .containsExactly("Part: all", hostile("Axle"), hostile("Bolt"));
        browser.value("$('#orders .finder [type=search]').select()");
        browser.type("\"'`" + TAB + TAB + "R");
        eventually(() -> assertThat(browser.texts(ORDERS)).containsExactly(hostile("O40")));
        assertNoNameWasMarkup();
        browser.reload();
        assertThat(browser.texts(ORDERS)).containsExactly(hostile("O40"));
        assertThat(browser.texts("#orders [aria-label=Customer] option:checked"))
                .containsExactly(hostile("Rare"));

        browser.click("#next td a");
        assertThat(browser.texts("#machine-1 h3")).containsOnly("Work list: " + hostile("Saw"));
        browser.click("#machine-1 [type=search]");
        browser.type("o38 <!--");
        assertThat(browser.texts("#machine-1 tbody td:nth-child(3)")).containsExactly(hostile("O38"));
        eventually(() -> {
            browser.value("$$('details').forEach(fold => fold.open = true)");
            assertThat(browser.texts("details > noscript")).isEmpty();
        });
        assertNoNameWasMarkup();
    }

    @Test
    void axeFindsNoFault() throws IOException {
        // A check takes seconds, so the browsers share the two looks.
        boolean dark = BROWSERS.indexOf(browser) == 0;
        browser.open(page, dark ? "?editor=dark" : "", dark ? DESK : PHONE);
        browser.value("$$('#machine-2, #day-1, #all-routes, #keys, #late details').forEach(fold => fold.open = true)");
        showChart();
        browser.run(Resources.toString(Resources.getResource("axe.min.js"), StandardCharsets.UTF_8));

        assertThat(browser.value("(await axe.run({ resultTypes: ['violations'] })).violations"
                        + ".map(fault => [fault.id, fault.nodes[0].target, fault.nodes[0].failureSummary])"))
                .isEmpty();
    }
}
