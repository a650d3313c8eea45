package org.jobshop.dsl.ui.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.chooseFromProjectMenu;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.ui.common.ReportOptions;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Specs;
import org.jobshop.dsl.ui.harness.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesUiTest extends InProject {
    @AfterEach
    void restoreDefaults() throws Exception {
        onUi(() -> page().closeAllEditors(false));
        List.of(ReportOptions.ON_SAVE, ReportOptions.EFFORT, ReportOptions.FOLDER)
                .forEach(ReportOptions.store()::setToDefault);
    }

    /** Fills in the page, and applies it if it may be. Gives its complaint, or empty text. */
    private static String enter(String effort, String folder) throws Exception {
        return onUi(() -> {
            PreferenceDialog dialog =
                    PreferencesUtil.createPreferenceDialogOn(null, ReportPreferencePage.ID, null, null);
            try {
                PreferencePage page = (PreferencePage) dialog.getSelectedPage();
                List<Text> fields = descendants(page.getControl(), Text.class).toList();
                fields.get(1).setText(folder);
                fields.get(0).setText(effort);
                return page.isValid() && page.performOk() ? "" : page.getErrorMessage();
            } finally {
                dialog.close();
            }
        });
    }

    @Test
    void theEditorsPageStandsUnderJobShopAndHidesTheHints() throws Throwable {
        String page = "org.jobshop.dsl.ui.editorPreferences";
        assertThat(onUi(() ->
                        PlatformUI.getWorkbench().getPreferenceManager().find(ReportPreferencePage.ID + "/" + page)))
                .isNotNull();
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> PreferencesUtil.createPreferenceDialogOn(null, page, null, null)
                        .open());
        Shell dialog = Workbench.dialog("Preferences");
        try {
            Workbench.press(dialog, "Hide the inline");
            Workbench.press(dialog, "Apply and Close");
            assertThat(ReportOptions.store().getBoolean("editor.hideHints")).isTrue();
        } finally {
            ReportOptions.store().setToDefault("editor.hideHints");
        }
    }

    @Test
    void theEffortAndTheFolderApplyAtOnce(@TempDir Path expected) throws Throwable {
        IFile file = create("hard.shop", Specs.square("0.001"));
        SpecEditor.open(file);
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of hard.shop as last saved"));

        assertThat(enter("0", "out/plans")).startsWith("The effort must be a number from 0.01 to 1000");
        assertThat(enter("5", "out/plans")).isEmpty();

        eventually(() -> assertThat(project.getFile("out/plans/hard/index.html").exists())
                .isTrue());
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of hard.shop as last saved"));
        assertThat(ReportOptions.folderOf(pathOf(file)))
                .isEqualTo(pathOf(project).resolve("out/plans/hard"));
        ShopGenerator.report(
                        ShopLanguage.instance().read(pathOf(file), Specs.square("0.005")),
                        Watch.patient(() -> false, done -> {}))
                .writeTo(expected);
        assertThat(Files.readString(pathOf(project).resolve("out/plans/hard/schedule.csv")))
                .isEqualTo(Files.readString(expected.resolve("schedule.csv")))
                .isNotEqualTo(Files.readString(pathOf(project).resolve("reports/hard/schedule.csv")));
    }

    @Test
    void withReportOnSaveOffOnlyTheCommandMakesIt() throws Throwable {
        ReportOptions.store().setValue(ReportOptions.ON_SAVE, false);
        SpecEditor editor = SpecEditor.open(create("off.shop", Specs.TWO_MACHINES));
        eventually(() -> assertThat(reportBanner()).startsWith("No report. Report on save is off"));
        assertThat(pathOf(project).resolve("reports")).doesNotExist();

        chooseFromProjectMenu("Make Report");
        eventually(() -> assertThat(reportText()).contains("done after 20 h"));

        editor.typeAtEnd(Specs.LONG_PART);
        editor.save();
        eventually(() -> assertThat(reportBanner()).startsWith("May be out of date. Report on save is off"));
        assertThat(reportText()).contains("done after 20 h");

        ReportOptions.store().setValue(ReportOptions.ON_SAVE, true);
        eventually(() -> assertThat(reportText()).contains("done after 116 h"));
    }
}
