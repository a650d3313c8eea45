package org.jobshop.dsl.ui.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.ui.builder.ShopNature;
import org.jobshop.dsl.ui.harness.InProject;
import org.junit.jupiter.api.Test;

class WizardsUiTest extends InProject {
    /** Whether the wizard let itself be finished. */
    private boolean run(String id, Consumer<IWizardPage> fill) throws Exception {
        return onUi(() -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard(id)
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
            WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
            dialog.create();
            try {
                fill.accept(dialog.getCurrentPage());
                return wizard.canFinish() && wizard.performFinish();
            } finally {
                dialog.close();
            }
        });
    }

    private IProject newProject(String name, boolean withExamples) throws Exception {
        assertThat(run(NewProjectWizard.ID, page -> {
                    descendants(page.getControl(), Text.class)
                            .findFirst()
                            .orElseThrow()
                            .setText(name);
                    Button examples = descendants(page.getControl(), Button.class)
                            .filter(button -> button.getText().contains("examples"))
                            .findFirst()
                            .orElseThrow();
                    examples.setSelection(withExamples);
                    examples.notifyListeners(SWT.Selection, new Event());
                }))
                .isTrue();
        return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    }

    @Test
    void aNewProjectHasTheExamplesAndShowsTheFirstReport() throws Throwable {
        IProject made = newProject("With examples", true);

        eventually(() -> assertThat(reportText()).contains("Two machines", "done after 20 h"));
        assertThat(made.hasNature(ShopNature.ID)).isTrue();
        assertThat(pathOf(made).toFile().list()).contains("gear-plant.shop", "cell-2026.csv");
        assertThat(ShopLanguage.instance()
                        .read(pathOf(made).resolve("gear-week.shop"))
                        .isWhole())
                .isTrue();
        eventually(
                () -> assertThat(made.getFile("reports/two-machines/index.html").exists())
                        .isTrue());
        closeEverything();
        made.close(null);
    }

    @Test
    void theExamplesCanBeLeftOut() throws Exception {
        assertThat(pathOf(newProject("Bare", false)).toFile().list()).noneMatch(name -> name.endsWith(".shop"));
    }

    @Test
    void aNewSpecPlansAsItIsAndReplacesNoFile() throws Throwable {
        Consumer<IWizardPage> name = page -> ((WizardNewFileCreationPage) page).setFileName("My \"week\" 1");
        assertThat(run(NewSpecWizard.ID, name)).isTrue();

        Path file = pathOf(project).resolve("My \"week\" 1.shop");
        assertThat(ShopLanguage.instance().read(file).diagnostics()).isEmpty();
        eventually(() -> assertThat(reportText()).contains("My \"week\" 1", "Everything is done after 240 min"));
        String text = Files.readString(file);
        assertThat(run(NewSpecWizard.ID, name)).isFalse();
        assertThat(file).hasContent(text);
    }

    @Test
    void thePerspectiveOffersBoth() throws Exception {
        assertThat(onUi(() -> page().getNewWizardShortcuts())).contains(NewProjectWizard.ID, NewSpecWizard.ID);
    }
}
