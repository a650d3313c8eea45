package org.jobshop.dsl.ui.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportBrowser;
import static org.jobshop.dsl.ui.harness.Workbench.reportNews;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationEvent;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.widgets.Shell;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.limitfile.DefaultModels;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.ReportPage;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Specs;
import org.jobshop.engine.model.NoPlanException;
import org.junit.jupiter.api.Test;

class ReportViewUiTest extends InProject {
    @Test
    void aBrokenSaveKeepsTheLastReportAndMarksItOutOfDate() throws Throwable {
        SpecEditor editor = SpecEditor.open(create("kept.shop", Specs.TWO_MACHINES));
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of kept.shop as last saved"));
        Path index = pathOf(project).resolve("reports/kept/index.html");
        byte[] good = Files.readAllBytes(index);

        editor.typeAtEnd(Specs.CYCLE);
        editor.save();

        eventually(() -> {
            assertThat(reportBanner()).startsWith("Out of date. kept.shop was saved with errors. Line 7: ");
            assertThat(reportText()).contains("Two machines");
            assertThat(editor.errors()).hasSize(1);
        });
        assertThat(index).hasBinaryContent(good);

        editor.replace(Specs.CLOSING_ARC, "");
        editor.save();
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of kept.shop as last saved"));
    }

    @Test
    void theViewFollowsTheActiveSpec() throws Throwable {
        IFile first = create("first.shop", Specs.TWO_MACHINES.replace("Two machines", "North plant"));
        SpecEditor.open(first);
        eventually(() -> assertThat(reportText()).contains("North plant"));

        SpecEditor.open(create("second.shop", Specs.TWO_MACHINES.replace("Two machines", "South plant")));
        eventually(() -> assertThat(reportText()).contains("South plant"));

        SpecEditor.open(create("broken.shop", Specs.TWO_MACHINES + Specs.CYCLE));
        eventually(() -> assertThat(reportBanner()).startsWith("No report. broken.shop was saved with errors."));
        assertThat(reportText()).isEmpty();

        SpecEditor.open(first);
        eventually(() -> assertThat(reportText()).contains("North plant"));

        onUi(() -> page().closeAllEditors(false));
        eventually(() -> assertThat(reportBanner()).startsWith("Open a .shop file"));
    }

    @Test
    void aReportThatIsRenewedWhileItLoadsReplacesAnotherSpecs() throws Throwable {
        Path north = pathOf(create("north.html", "<p>North plant"));
        Path south = pathOf(create("south.html", "<p>South plant"));
        Shell shell = onUi(() -> new Shell(page().getWorkbenchWindow().getShell()));
        try {
            ReportPane pane = onUi(() -> new ReportPane(shell, parent -> new Browser(parent, SWT.NONE)));
            show(pane, north);
            eventually(() -> assertThat(textIn(shell)).contains("North plant"));
            show(pane, south, south);
            eventually(() -> assertThat(textIn(shell)).contains("South plant"));
        } finally {
            shell.getDisplay().syncExec(shell::dispose);
        }
    }

    private static void show(ReportPane pane, Path... pages) throws Exception {
        onUi(() -> {
            for (Path page : pages) {
                pane.show(new ReportState(page, page, ReportState.Phase.CURRENT, "", true));
            }
            return null;
        });
    }

    private static String textIn(Shell shell) throws Exception {
        return onUi(() ->
                descendants(shell, Browser.class).findFirst().orElseThrow().getText());
    }

    /** Each step fits only the long shift, and both do not. */
    @Test
    void aShopWithoutAPlanIsToldInPlainWords() throws Throwable {
        IFile file = create("full.shop", """
                start 2027-01-04 06:00
                calendar Once { open 2027-01-04 06:00 .. 09:00  open 2027-01-05 06:00 .. 07:30 }
                machine Oven { calendar Once }
                part A { op on Oven takes 2 unbroken }
                part B { op on Oven takes 2 unbroken }
                """);
        NoPlanException refusal = assertThrows(
                NoPlanException.class,
                () -> ShopGenerator.report(
                        ShopLanguage.instance().read(pathOf(file)), Watch.patient(() -> false, fraction -> {})));

        SpecEditor.open(file);

        eventually(() -> assertThat(reportBanner()).isEqualTo("No report. " + refusal.getMessage()));
    }

    /** A file in the folder's place stops even root, whom permissions do not. */
    @Test
    void aFolderThatCannotBeWrittenIsToldInPlainWords() throws Throwable {
        create("reports", "in the way");

        SpecEditor.open(create("a.shop", Specs.TWO_MACHINES));

        eventually(() -> assertThat(reportBanner())
                .startsWith("No report. ")
                .contains("reports")
                .doesNotContain("Exception"));
    }

    @Test
    void aSaveSaysWhatChangedAndKeepsThatOutOfTheFiles() throws Throwable {
        SpecEditor editor = SpecEditor.open(create("due.shop", """
                machine M machine N
                part A { due 5 op on M takes 4 }
                part B { due 5 op on N takes 6 }
                """));
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of due.shop as last saved"));
        assertThat(reportNews()).isEmpty();

        editor.replace("takes 4", "takes 9");
        editor.replace("takes 6", "takes 5");
        editor.save();

        eventually(() -> assertThat(reportNews())
                .isEqualTo("Since the last save, the makespan grew by 3 h, from 6 h to 9 h. Now late: A."
                        + " Now on time: B."));
        assertThat(pathOf(project).resolve("reports/due/index.html")).content().doesNotContain("last save");
    }

    @Test
    void aChangedLimitModelRenewsTheReport() throws Throwable {
        String model;
        try (InputStream usual = DefaultModels.class.getResourceAsStream("loads.limits.json")) {
            model = new String(usual.readAllBytes(), StandardCharsets.UTF_8);
        }
        IFile file = create("own.limits.json", model);
        SpecEditor.open(create("a.shop", Specs.TWO_MACHINES + "limits { model \"own.limits.json\" }"));
        eventually(() -> assertThat(reportText()).contains("fitted to 1500"));

        file.setContents(streamOf(model.replace("\"rows\": 1500", "\"rows\": 1234")), IResource.NONE, null);

        eventually(() -> assertThat(reportText()).contains("fitted to 1234"));
    }

    @Test
    void backStaysInTheReportOfTheSpecShown() throws Throwable {
        SpecEditor.open(create("a.shop", "shop \"First shop\" machine M part P { op on M takes 1 }"));
        eventually(() -> assertThat(reportText()).contains("First shop"));
        SpecEditor.open(create("b.shop", "shop \"Second shop\" machine M part P { op on M takes 2 }"));
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of b.shop as last saved"));
        eventually(() -> assertThat(reportText()).contains("Second shop", "Control limits"));
        String address = onUi(() -> reportBrowser().getUrl());
        ReportPage.evaluate("location.hash = 'elsewhere'");
        eventually(() -> assertThat(onUi(() -> reportBrowser().getUrl())).endsWith("#elsewhere"));
        onUi(() -> reportBrowser().back());
        eventually(() -> assertThat(ReportPage.evaluate("return location.href")).isEqualTo(address));

        CompletableFuture<LocationEvent> asked = new CompletableFuture<>();
        LocationListener listener = LocationListener.changingAdapter(event -> {
            if (!event.location.startsWith(address)) {
                asked.complete(event);
            }
        });
        onUi(() -> {
            reportBrowser().addLocationListener(listener);
            return null;
        });
        eventually(() -> assertThat(asked.isDone())
                .as(onUi(() ->
                        reportBrowser().back() + " from " + reportBrowser().getUrl()))
                .isTrue());
        LocationEvent back = asked.get();
        onUi(() -> {
            reportBrowser().removeLocationListener(listener);
            return null;
        });

        assertThat(back.doit).as(back.location).isFalse();
        eventually(() -> assertThat(onUi(() -> reportBrowser().getUrl())).isEqualTo(address));
        assertThat(reportText()).contains("Second shop");
    }
}
