package org.jobshop.dsl.ui.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.chooseFromProjectMenu;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportBrowser;
import static org.jobshop.dsl.ui.harness.Workbench.reportNews;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Specs;
import org.junit.jupiter.api.Test;

class SearchLongerUiTest extends InProject {
    private int makespan() throws IOException {
        return new ObjectMapper()
                .readTree(pathOf(project).resolve("reports/hard/schedule.json").toFile())
                .get("makespan")
                .intValue();
    }

    @Test
    void theToolbarsButtonFindsABetterPlan() throws Throwable {
        SpecEditor.open(create("hard.shop", Specs.square("0.001")));
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of hard.shop as last saved"));
        int before = makespan();

        onUi(() -> {
            descendants(page().getWorkbenchWindow().getShell(), ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> "Search Longer".equals(item.getToolTipText()))
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
            return null;
        });

        eventually(() -> assertThat(reportNews()).startsWith("The longer search found a better plan"));
        assertThat(makespan()).isLessThan(before);
        assertThat(reportNews()).contains("from " + before + " h to " + makespan() + " h");
        eventually(() -> assertThat(reportText()).contains("done after " + makespan() + " h"));
    }

    @Test
    void stoppingItNeverLosesThePlan() throws Throwable {
        SpecEditor.open(create("hard.shop", Specs.endless()));
        eventually(() -> assertThat(ReportJobs.INSTANCE.jobOf(pathOf(project).resolve("hard.shop")))
                .hasValueSatisfying(job -> assertThat(job.progress().fraction()).isPositive()));
        ReportJobs.INSTANCE.jobOf(pathOf(project).resolve("hard.shop")).ifPresent(ReportJob::cancel);
        eventually(() -> assertThat(reportBanner()).startsWith("Stopped early."));
        int before = makespan();

        chooseFromProjectMenu("Search Longer");
        eventually(() -> assertThat(onUi(() -> descendants(reportBrowser().getParent(), Label.class)
                        .filter(Label::isVisible)
                        .map(Label::getText)
                        .toList()))
                .contains("Searching longer for a better plan of hard.shop…")
                .anyMatch(text -> text.matches("best .* h, bound .* h")));
        onUi(() -> {
            descendants(reportBrowser().getParent(), Button.class)
                    .forEach(stop -> stop.notifyListeners(SWT.Selection, new Event()));
            return null;
        });

        eventually(() -> assertThat(reportNews()).startsWith("Until it was stopped, the longer search found"));
        assertThat(makespan()).isLessThanOrEqualTo(before);
    }
}
