package org.jobshop.dsl.ui.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jobshop.dsl.ui.harness.ReportPage.click;
import static org.jobshop.dsl.ui.harness.ReportPage.evaluate;
import static org.jobshop.dsl.ui.harness.ReportPage.mouse;
import static org.jobshop.dsl.ui.harness.ReportPage.number;
import static org.jobshop.dsl.ui.harness.ReportPage.picked;
import static org.jobshop.dsl.ui.harness.ReportPage.press;
import static org.jobshop.dsl.ui.harness.ReportPage.scrollToChart;
import static org.jobshop.dsl.ui.harness.ReportPage.texts;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.junit.jupiter.api.Test;

class ChartUiTest extends InProject {
    /** No two steps share a machine: A runs from 0 to 4 and on to 12, and B from 0 to 5. */
    private static final String SHOP = """
            machine M machine N machine O
            part A {
              op cut on M takes 4
              op mill on N takes 8
            }
            part B {
              op bend on O takes 5
            }
            """;

    private SpecEditor open(String name, String text) throws Throwable {
        SpecEditor editor = SpecEditor.open(create(name, text));
        eventually(() -> {
            assertThat(reportText()).contains("Planned from " + name);
            scrollToChart();
            assertThat(texts("path")).isNotEmpty();
            // Until then, a click leads nowhere.
            assertThat(evaluate("return typeof jobshopShowInSpec")).isEqualTo("function");
        });
        return editor;
    }

    private static void assertLabels(String... labels) throws Throwable {
        eventually(() -> assertThat(texts(".label:not(.dim)")).containsExactly(labels));
    }

    private static void assertSelected(String file, String line) throws Throwable {
        eventually(() -> assertThat(onUi(() -> {
                    ITextEditor editor = (ITextEditor) page().getActiveEditor();
                    return editor.getTitle() + ": "
                            + ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
                }))
                .isEqualTo(file + ": " + line));
    }

    @Test
    void keysAndMouseZoomAndPan() throws Throwable {
        open("zoom.shop", SHOP);
        assertLabels("A cut", "A mill", "B bend");
        press("+", "+", "Home");
        assertLabels("A cut", "B bend");
        press("End");
        assertLabels("A mill");
        press("0");
        assertLabels("A cut", "A mill", "B bend");

        mouse("A cut", "WheelEvent", "wheel", "ctrlKey: true, deltaY: -150");
        mouse("A cut", "WheelEvent", "wheel", "ctrlKey: true, deltaY: -150");
        assertLabels("A cut", "B bend");
        mouse("A cut", "PointerEvent", "pointerdown", "buttons: 1, shiftKey: true");
        mouse("A cut", "PointerEvent", "pointermove", "buttons: 1, clientX: x - 5000");
        assertLabels("A mill");
    }

    @Test
    void aLotAndTheCriticalChainStandOut() throws Throwable {
        open("lit.shop", SHOP);
        click("B bend");
        assertLabels("B bend");
        assertThat(picked()).contains("B, step 1", "On O from 0 to 5 h");
        press("Escape", "c");
        assertLabels("A cut", "A mill");
        press("c");
        assertLabels("A cut", "A mill", "B bend");
        evaluate("const field = document.querySelector('[type=search]'); field.value = 'a';"
                + "field.dispatchEvent(new Event('input'))");
        assertLabels("A cut", "A mill");
    }

    @Test
    void aBarInADaysChartIsLinkedToo() throws Throwable {
        open(
                "days.shop",
                "start 2027-01-04 06:00 machine M part P {\n" + "op on M takes 8\n".repeat(8)
                        + "op last on M takes 2\n}\norder O of P { }");
        evaluate("document.querySelector('#days details:last-of-type summary').click()");
        eventually(
                () -> evaluate(
                        "[...document.querySelectorAll('.day .step')].pop().dispatchEvent(new Event('click', {bubbles: true}))"));
        assertSelected("days.shop", "op last on M takes 2");
    }

    @Test
    void aSecondWithinYearsCanBeReached() throws Throwable {
        open("years.shop", """
                start 2027-01-04 06:00 machine M
                part P { op age on M takes 17544  op stamp on M takes 1 s  op rest on M takes 9000 }
                """);
        press("Shift+ArrowRight", "Shift+ArrowRight", "z");
        assertLabels("P age", "P stamp", "P rest");
        // 2028 is a leap year.
        assertThat(texts(".period")).containsExactly("Thu 4 Jan 2029");
        assertThat(texts(".mark")).anyMatch(mark -> mark.startsWith("06:00:01"));
    }

    @Test
    void aSaveKeepsTheScrollTheZoomAndTheHighlight() throws Throwable {
        SpecEditor editor = open("place.shop", SHOP);
        press("Shift+ArrowRight", "+", "+", "Home");
        assertLabels("A cut");
        double top = number("chart.getBoundingClientRect().top");
        assertThat(number("scrollY")).isPositive();

        // The horizon's warnings push the chart down the page.
        editor.replace("takes 8\n}", "takes 88\n}\nhorizon 50");
        editor.save();

        eventually(() -> assertThat(reportText()).contains("done after 92 h"));
        assertLabels("A cut");
        assertThat(texts(".label.dim")).containsExactly("B bend");
        assertThat(number("chart.getBoundingClientRect().top")).isCloseTo(top, within(2.0));
    }

    @Test
    void aSaveKeepsThePlaceFarDownALongPage() throws Throwable {
        StringBuilder text = new StringBuilder("schedule { effort 0.001 } shop \"Before\" machine M\n");
        text.append("part P { ").append("op on M takes 1 ".repeat(4)).append("}\n");
        for (int order = 0; order < 300; order++) {
            text.append("order O").append(order).append(" of P { }\n");
        }
        SpecEditor editor = open("long.shop", text.toString());
        String row = "document.querySelectorAll('.list tr')[400]";
        evaluate("document.querySelector('#next td a').click(); document.querySelector('#lists .more').click();" + row
                + ".scrollIntoView()");
        double top = number(row + ".getBoundingClientRect().top");
        assertThat(top).isBetween(0.0, 100.0);

        editor.replace("Before", "After");
        editor.save();

        eventually(() -> {
            assertThat(evaluate("return document.title")).isEqualTo("After");
            assertThat(number(row + ".getBoundingClientRect().top")).isCloseTo(top, within(2.0));
        });
    }

    @Test
    void goingBackFromALinkReturnsToThePlaceBefore() throws Throwable {
        open("back.shop", SHOP);
        double before = number("scrollY");

        evaluate("document.querySelector('nav a:last-child').click()");
        assertThat(number("scrollY")).isGreaterThan(before);
        evaluate("history.back()");

        eventually(() -> assertThat(number("scrollY")).isCloseTo(before, within(2.0)));
    }

    @Test
    void aClickSelectsTheLineOfItsStepDespiteUnsavedEdits() throws Throwable {
        SpecEditor editor = open("jump.shop", SHOP);
        click("B bend");
        assertSelected("jump.shop", "op bend on O takes 5");

        editor.replace("  op cut", "  op unfinished on\n\n  op cut");
        editor.replace("takes 5", "takes 6");
        click("A mill");
        assertSelected("jump.shop", "op mill on N takes 8");
        click("B bend");
        assertSelected("jump.shop", "op bend on O takes 6");
    }

    @Test
    void aClickOpensAnIncludedFileAndTheReportStays() throws Throwable {
        create("plant.shop", SHOP);
        open("week.shop", "include \"plant.shop\"\norder Rush of A { }\n");
        click("Rush mill");
        assertSelected("plant.shop", "op mill on N takes 8");

        SpecEditor plant = new SpecEditor(onUi(() -> (ITextEditor) page().getActiveEditor()));
        plant.replace("takes 8", "takes 9");
        plant.save();
        eventually(() -> assertThat(reportText()).contains("Planned from week.shop", "done after 13 h"));
        assertThat(reportBanner()).contains("week.shop");
        assertThat(pathOf(project).resolve("reports/week/index.html"))
                .content()
                .doesNotContain(pathOf(project).toString());

        eventually(() -> assertThat(picked()).startsWith("Rush, step 2"));
        assertThat(evaluate("return document.querySelector('[data-act=showLot]').hidden"))
                .isEqualTo(false);
        eventually(() -> assertThat(evaluate("return typeof jobshopShowInSpec")).isEqualTo("function"));
        press("o");
        assertSelected("week.shop", "order Rush of A { }");
    }

    @Test
    void namesStayText() throws Throwable {
        String name = "</script><b id=made>&amp;<!--";
        open("names.shop", "machine M\npart \"" + name + "\" {\n op cut on M takes 1\n}");
        assertLabels(name + " cut");
        click(name + " cut");
        assertSelected("names.shop", "op cut on M takes 1");
        assertThat(picked()).startsWith(name);
        assertThat(number("document.querySelectorAll('#made').length")).isZero();
    }
}
