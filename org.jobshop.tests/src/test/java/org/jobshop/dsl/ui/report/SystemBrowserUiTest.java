package org.jobshop.dsl.ui.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.chooseFromProjectMenu;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Specs;
import org.jobshop.dsl.ui.report.ReportState.Phase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Eclipse's external browser is a script here, which notes each address that it is given. */
class SystemBrowserUiTest extends InProject {
    private Path opened;

    @BeforeEach
    void installBrowser() throws IOException {
        Path script = pathOf(project).resolve("browser");
        Files.writeString(script, "#!/bin/sh\necho \"$1\" >> \"$0.log\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        opened = Files.createFile(pathOf(project).resolve("browser.log"));
        new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.eclipse.ui.browser")
                .setValue(
                        "browsers",
                        "<web-browsers current=\"0\"><external name=\"Stand-in\" location=\"" + script
                                + "\" parameters=\"%URL%\"/></web-browsers>");
    }

    /** Gives the view's texts after the last state. */
    private String showWithoutBrowser(Path page, Phase... phases) throws Exception {
        return onUi(() -> {
            Shell shell = new Shell();
            ReportPane pane = new ReportPane(shell, parent -> {
                throw new SWTError(SWT.ERROR_NO_HANDLES);
            });
            for (Phase phase : phases) {
                pane.show(new ReportState(pathOf(project).resolve("a.shop"), page, phase, "", true));
            }
            String texts = descendants(shell, Label.class).map(Label::getText).collect(Collectors.joining("\n"));
            shell.dispose();
            return texts;
        });
    }

    private List<Path> openedPages() throws IOException {
        return Files.readAllLines(opened).stream()
                .map(address -> Path.of(URI.create(address)))
                .toList();
    }

    @Test
    void withoutAnEmbeddedBrowserEachReportOpensOnce() throws Throwable {
        Path first = pathOf(project).resolve("reports/50% & #1/index.html");
        Path second = pathOf(project).resolve("reports/b/index.html");

        showWithoutBrowser(second, Phase.WORKING, Phase.BEHIND);
        showWithoutBrowser(first, Phase.WORKING, Phase.CURRENT, Phase.WORKING, Phase.CURRENT);
        showWithoutBrowser(first, Phase.CURRENT);
        eventually(() -> assertThat(openedPages()).containsExactly(first));
        assertThat(showWithoutBrowser(second, Phase.CURRENT)).contains(second + " was opened", "libwebkit2gtk");

        eventually(() -> assertThat(openedPages()).containsExactly(first, second));
    }

    @Test
    void theCommandOpensTheReport() throws Throwable {
        SpecEditor.open(create("a.shop", Specs.TWO_MACHINES));
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of a.shop as last saved"));
        chooseFromProjectMenu("Open Report in Browser");
        eventually(
                () -> assertThat(openedPages()).containsExactly(pathOf(project).resolve("reports/a/index.html")));
    }
}
