package org.jobshop.dsl.ui.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.ReportPage.evaluate;
import static org.jobshop.dsl.ui.harness.ReportPage.mouse;
import static org.jobshop.dsl.ui.harness.ReportPage.number;
import static org.jobshop.dsl.ui.harness.ReportPage.picked;
import static org.jobshop.dsl.ui.harness.ReportPage.scrollToChart;
import static org.jobshop.dsl.ui.harness.ReportPage.texts;
import static org.jobshop.dsl.ui.harness.Workbench.chooseFromProjectMenu;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportNews;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Keys;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Specs;
import org.junit.jupiter.api.Test;

class PublishUiTest extends InProject {
    /** A cuts on M from 0 to 4 and mills on N to 12. B has been bending on O since 0. */
    private static final String SHOP = """
            machine M machine N machine O machine P
            part A { op cut on M takes 4  op mill on N takes 8 or on P takes 9 }
            part B { op bend on O takes 5  started bend 0 }
            """;

    private SpecEditor open(String name, String text) throws Throwable {
        SpecEditor editor = SpecEditor.open(create(name, text));
        eventually(() -> assertThat(reportText()).contains("Planned from " + name));
        return editor;
    }

    private static void publish() throws Throwable {
        chooseFromProjectMenu("Publish");
        eventually(() -> assertThat(reportNews()).startsWith("Published as"));
        eventually(() -> assertThat(reportText()).contains("Nothing has changed since the published plan."));
    }

    @Test
    void aSaveIsComparedWithThePublishedPlanAndADamagedOneCostsNoReport() throws Throwable {
        SpecEditor editor = open("week.shop", SHOP);
        publish();
        editor.replace("takes 4", "takes 6");
        editor.save();
        eventually(() -> assertThat(reportText()).contains("1 completion has moved", "A cut takes longer"));

        IFile plan = project.getFile("week.plan.json");
        Files.writeString(pathOf(plan), "{\"format\":");
        plan.refreshLocal(IResource.DEPTH_ZERO, null);
        eventually(() -> assertThat(reportBanner()).startsWith("Out of date. week.plan.json is damaged"));
        assertThat(reportText()).contains("1 completion has moved");

        plan.delete(true, null);
        eventually(() -> assertThat(reportText()).contains("done after 14 h").doesNotContain("Changes"));
    }

    @Test
    void aPlanThatNobodyHasSeenIsNotPublished() throws Throwable {
        open("unseen.shop", SHOP);
        Files.writeString(pathOf(project).resolve("unseen.shop"), SHOP.replace("takes 4", "takes 6"));
        ReportJobs.INSTANCE.publish(pathOf(project).resolve("unseen.shop"));
        eventually(() -> assertThat(reportText()).contains("done after 14 h"));
        assertThat(pathOf(project).resolve("unseen.plan.json")).doesNotExist();
        project.refreshLocal(IResource.DEPTH_ONE, null);
    }

    @Test
    void asPlannedFollowsThePlanFile() throws Throwable {
        SpecEditor editor = open("morning.shop", SHOP);
        publish();
        editor.replace("machine M", "now 4.5 as planned machine M");
        editor.save();
        eventually(() -> assertThat(reportText()).contains("As of 4.5 h", "done after 12 h"));
        project.getFile("morning.plan.json").delete(true, null);
        eventually(() -> assertThat(errorCodes(project.getFile("morning.shop"))).containsExactly("bad-plan"));
    }

    @Test
    void aLongerSearchOutlivesASaveAndIsWhatIsPublished() throws Throwable {
        SpecEditor editor = open("hard.shop", Specs.square("0.001"));
        chooseFromProjectMenu("Search Longer");
        eventually(() -> assertThat(reportNews()).startsWith("The longer search found a better plan"));
        JsonNode found = new ObjectMapper()
                .readTree(pathOf(project).resolve("hard.draft.json").toFile());
        editor.replace("schedule {", "shop \"Saved\" schedule {");
        editor.save();
        eventually(() -> assertThat(reportText()).contains("Saved", "done after " + found.get("makespan") + " h"));
        publish();
        assertThat(new ObjectMapper()
                        .readTree(pathOf(project).resolve("hard.plan.json").toFile())
                        .get("operations"))
                .isEqualTo(found.get("operations"));
        assertThat(pathOf(project).resolve("hard.draft.json")).doesNotExist();
    }

    @Test
    void draggingABarPinsItInOneEdit() throws Throwable {
        SpecEditor editor = open("drag.shop", SHOP);
        eventually(() -> {
            scrollToChart();
            assertThat(texts(".label")).contains("A mill");
            assertThat(evaluate("return typeof jobshopPin")).isEqualTo("function");
        });
        mouse("B bend", "PointerEvent", "pointerdown", "buttons: 1");
        mouse("B bend", "PointerEvent", "pointermove", "buttons: 1, clientX: x + 50");
        assertThat(number("document.querySelectorAll('.ghost').length")).isZero();

        mouse("A mill", "PointerEvent", "pointerdown", "buttons: 1");
        mouse("A mill", "PointerEvent", "pointermove", "buttons: 1, clientY: box.top + 200");
        assertThat(number("document.querySelectorAll('.offered').length")).isEqualTo(2);
        mouse("A mill", "PointerEvent", "pointerup", "");
        Keys keys = new Keys(editor);
        eventually(() -> assertThat(keys.text()).isEqualTo(SHOP + "amend part A { pinned mill on P 4 h }\n"));
        eventually(() -> assertThat(reportText()).contains("done after 13 h"));
        eventually(() -> assertThat(picked()).isEqualTo("Pinned A mill on P at 4 h."));

        Keys.command("org.eclipse.ui.edit.undo");
        eventually(() -> assertThat(keys.text()).isEqualTo(SHOP));
    }
}
