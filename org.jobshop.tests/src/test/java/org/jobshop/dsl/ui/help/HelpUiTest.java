package org.jobshop.dsl.ui.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.choose;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.dialog;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.press;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.jobshop.dsl.ui.harness.InProject;
import org.junit.jupiter.api.Test;

class HelpUiTest extends InProject {
    private static void follow(String link) throws Throwable {
        choose("Help", "Welcome");
        Shell window = onUi(() -> page().getWorkbenchWindow().getShell());
        eventually(() -> onUi(() -> {
            Link found = descendants(window, Link.class)
                    .filter(each -> each.isVisible() && each.getText().contains(link))
                    .findFirst()
                    .orElseThrow(AssertionError::new);
            window.getDisplay().asyncExec(() -> found.notifyListeners(SWT.Selection, new Event()));
            return null;
        }));
    }

    private static String inManual(String script) throws Exception {
        return onUi(() -> {
            try {
                return String.valueOf(descendants(page().getWorkbenchWindow().getShell(), Browser.class)
                        .filter(browser -> browser.getUrl().contains("/manual/"))
                        .findFirst()
                        .orElseThrow(AssertionError::new)
                        .evaluate(script));
            } catch (SWTException loading) {
                throw new AssertionError(loading);
            }
        });
    }

    private static void awaitPage(String title) throws Throwable {
        eventually(() -> assertThat(inManual(
                        "return document.readyState === 'complete' && document.querySelector('h1').textContent"))
                .isEqualTo(title));
    }

    @Test
    void theWelcomePageLeadsToAnExampleTheImportAndTheTutorial() throws Throwable {
        follow("Open an example");
        eventually(() -> assertThat(reportText()).contains("Gear"));
        assertThat(onUi(() -> page().getActiveEditor().getTitle())).isEqualTo("gear-week.shop");

        follow("Import your tables");
        press(dialog("Spec from Tables"), "Cancel");

        follow("Follow the tutorial");
        awaitPage("From a spreadsheet to a report");
        closeEverything();
        ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").delete(true, null);
    }

    @Test
    void helpShowsTheManualWithItsLinksPicturesAndSearch() throws Throwable {
        choose("Help", "Job Shop Manual");
        awaitPage("The Job Shop manual");
        inManual("[...document.links].find(link => link.textContent === 'the editor').click()");
        awaitPage("The editor");
        eventually(() -> assertThat(
                        inManual(
                                "return [document.images[0].naturalWidth > 0, !!document.querySelector('#quick-fixes ~ table')].join()"))
                .isEqualTo("true,true"));

        inManual("document.querySelector('input').value = 'neovim SPECS'; document.forms[0].submit()");
        eventually(() -> assertThat(inManual("return document.querySelector('li:not([hidden]) a').textContent"))
                .isEqualTo("Edit specs in Neovim"));

        choose("Help", "Show Context Help");
        awaitPage("The editor");
    }

    @Test
    void aboutGivesTheVersion() throws Throwable {
        String version =
                Platform.getBundle("org.jobshop.dsl.ui").getVersion().toString().replaceFirst("\\.v.*", "");
        choose("Help", "About");
        Shell about = dialog("About Job Shop");
        String text = onUi(() ->
                descendants(about, StyledText.class).findFirst().orElseThrow().getText());
        press(about, "Close");
        assertThat(text).startsWith("Job Shop " + version + "\n");
        IProduct product = Platform.getProduct();
        assertThat(product.getDefiningBundle().getEntry(product.getProperty("windowImages")))
                .as("the menu's icon")
                .isNotNull();
    }
}
