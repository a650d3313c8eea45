package org.jobshop.dsl.ui.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import java.nio.file.Path;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Specs;
import org.junit.jupiter.api.Test;

class CancellationUiTest extends InProject {
    @Test
    void theNextSaveCancelsTheRunningJob() throws Throwable {
        SpecEditor editor = SpecEditor.open(create("slow.shop", Specs.TWO_MACHINES));
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of slow.shop as last saved"));
        editor.replace(Specs.TWO_MACHINES, Specs.endless());
        editor.save();
        Job first = runningJob();
        eventually(() -> assertThat(reportBanner()).startsWith("Updating the report of slow.shop"));

        editor.replace(Specs.endless(), Specs.TWO_MACHINES + Specs.LONG_PART);
        editor.save();

        eventually(() -> assertThat(reportText()).contains("done after 116 h"));
        assertThat(first.getResult().getSeverity()).isEqualTo(IStatus.CANCEL);
    }

    @Test
    void cancellingTheSearchGivesTheBestPlanSoFar() throws Throwable {
        assertCancelGivesAReport(Specs.endless());
    }

    @Test
    void cancellingTheExactMethodGivesTheBestPlanSoFar() throws Throwable {
        assertCancelGivesAReport(Specs.endless().replace("schedule {", "schedule { method exact"));
    }

    private void assertCancelGivesAReport(String spec) throws Throwable {
        SpecEditor.open(create("slow.shop", spec));

        runningJob().cancel();

        eventually(
                () -> assertThat(reportBanner()).startsWith("Stopped early. The report of slow.shop shows the best"));
        eventually(() -> assertThat(reportText()).contains("Everything is done after", "longer than the best"));
        assertThat(pathOf(project).resolve("reports/slow/schedule.json"))
                .content()
                .contains("\"optimal\": false");
    }

    private Job runningJob() throws Throwable {
        Path spec = pathOf(project).resolve("slow.shop");
        eventually(() -> assertThat(Job.getJobManager().find(ReportJob.class))
                .singleElement()
                .isSameAs(ReportJobs.INSTANCE.jobOf(spec).orElse(null))
                .matches(job -> job.getState() == Job.RUNNING && !job.isSystem())
                // One that is only about to run has that state too, and a cancel would leave it no plan.
                .matches(job -> job.getThread() != null));
        return ReportJobs.INSTANCE.jobOf(spec).orElseThrow();
    }
}
