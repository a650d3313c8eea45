package org.jobshop.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.jobshop.dsl.ui.common.ReportOptions;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Another program writes the tables, in a folder that Eclipse knows nothing of. */
class TablesUiTest extends InProject {
    private static final String ORDERS = "Order,Part,Qty,Customer\nA,Leg,3,Miller\n";

    @Test
    void anExportRenewsMarkersAndReportAndAHalfWrittenOneKeepsTheReport(@TempDir Path erp) throws Throwable {
        Path orders = Files.writeString(erp.resolve("orders.csv"), ORDERS);
        create("routings.csv", "Part,Machine,Time (h)\nLeg,Saw,2\n");
        IFile week = create("week.shop", "table routings \"routings.csv\"\ntable orders \"" + orders + "\"\n");
        SpecEditor editor = SpecEditor.open(week);
        eventually(() -> assertThat(reportText()).contains("done after 6 h", "Miller"));

        Files.writeString(orders, ORDERS + "B,Le");
        eventually(() -> {
            assertThat(editor.errors()).singleElement().satisfies(error -> {
                assertThat(error.text()).endsWith("orders.csv\"");
                assertThat(error.message()).contains("ends in the middle of row 3");
            });
            assertThat(reportBanner()).contains("reads a table that has errors", "half written");
        });
        assertThat(reportText()).contains("done after 6 h");

        Files.writeString(orders, ORDERS + "B,Leg,2,\n");
        eventually(() -> assertThat(reportText()).contains("done after 10 h"));
        eventually(() -> assertThat(errorCodes(week)).isEmpty());

        Files.writeString(pathOf(project.getFile("routings.csv")), "Part,Machine,Time (h)\nLeg,Saw,3\n");
        eventually(() -> assertThat(reportText()).contains("done after 15 h"));
    }

    @Test
    void aTableThatChangesBeforeItIsWatchedRenewsTheMarkersWithoutAnyReport(@TempDir Path erp) throws Throwable {
        Path orders = Files.writeString(erp.resolve("orders.csv"), ORDERS + "B,Le");
        IJobManager jobs = Job.getJobManager();
        IJobChangeListener late = new JobChangeAdapter() {
            @Override
            public void aboutToRun(IJobChangeEvent event) {
                if (event.getJob() instanceof IncludeWatcher) {
                    event.getJob().sleep();
                }
            }
        };
        Workbench.settle();
        ReportOptions.store().setValue(ReportOptions.ON_SAVE, false);
        jobs.addJobChangeListener(late);
        try {
            IFile week = create(
                    "week.shop", "part Leg { op on Saw takes 2 }\nmachine Saw\ntable orders \"" + orders + "\"\n");
            eventually(() -> assertThat(errorCodes(week)).containsExactly("bad-table"));

            Files.writeString(orders, ORDERS);
            jobs.removeJobChangeListener(late);

            eventually(() -> {
                jobs.wakeUp(IncludeWatcher.class);
                assertThat(errorCodes(week)).isEmpty();
            });
            assertThat(pathOf(project).resolve("reports")).doesNotExist();
        } finally {
            jobs.removeJobChangeListener(late);
            ReportOptions.store().setToDefault(ReportOptions.ON_SAVE);
        }
    }
}
