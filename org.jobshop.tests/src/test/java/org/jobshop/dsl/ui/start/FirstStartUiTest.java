package org.jobshop.dsl.ui.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportBrowser;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewReference;
import org.jobshop.dsl.ui.harness.Specs;
import org.junit.jupiter.api.Test;

/** Runs before any other test has touched the workbench. */
class FirstStartUiTest {
    private static final Path FOLDER = Path.of(System.getProperty("jobshop.folder"));

    @Test
    void opensTheWelcomePageOverTheSimplestExampleAndBesideItsReport() throws Throwable {
        eventually(() -> assertThat(onUi(() -> Stream.of(page().getEditorReferences())
                        .map(IEditorReference::getTitle)
                        .toList()))
                .containsExactly("two-machines.shop", "Welcome"));
        assertThat(onUi(() -> page().getActiveEditor().getTitle())).isEqualTo("Welcome");
        eventually(() -> assertThat(reportText()).contains("Two machines"));
        onUi(() -> page().closeEditor(page().getActiveEditor(), false));

        eventually(() -> assertThat(reportText()).contains("Two machines").contains("done after 20 h"));

        assertThat(onUi(() -> page().getActiveEditor().getTitle())).isEqualTo("two-machines.shop");
        assertThat(onUi(() -> Stream.of(page().getViewReferences())
                        .map(IViewReference::getPartName)
                        .toList()))
                .containsExactlyInAnyOrder("Project Explorer", "Outline", "Report", "Problems");
        assertThat(onUi(() -> page().getWorkbenchWindow().getShell().getText())).endsWith("Job Shop");
        assertThat(onUi(() -> {
                    Control editor = page().getActiveEditor().getAdapter(Control.class);
                    return reportBrowser().toDisplay(0, 0).x - editor.toDisplay(editor.getSize()).x;
                }))
                .isBetween(0, 100);
    }

    @Test
    void marksTheSpecsThatAreNotOpen() throws Throwable {
        eventually(() -> assertThat(errorCodes(ShopsProject.handle().getFile("my shops/a-cycle.shop")))
                .containsExactly("precedence-cycle"));
    }

    @Test
    void writesNothingIntoTheFolderButReports() throws Throwable {
        eventually(() -> assertThat(ShopsProject.handle()
                        .getFile("my shops/reports/two-machines/index.html")
                        .exists())
                .isTrue());

        assertThat(FOLDER.toFile().list())
                .containsExactlyInAnyOrder(".project", "a-cycle.shop", "two-machines.shop", "reports");
        assertThat(FOLDER.resolve(".project")).hasContent(Specs.FOREIGN_PROJECT);
    }
}
