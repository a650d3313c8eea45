package org.jobshop.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludesUiTest extends InProject {
    private static final String PLANT = "machine Saw\npart Leg { op on Saw takes 2 }\n";
    private static final String SLOWER_PLANT = PLANT.replace("takes 2", "takes 11");
    private static final String ORDER = "order A of Leg { quantity 3 }\n";

    private static String including(Object file) {
        return "include \"" + file + "\"\n";
    }

    /** Waits out every job too, so that only what the test does next can change anything. */
    private static void awaitReport(String hours) throws Throwable {
        eventually(() -> {
            Job.getJobManager().join(PluginJob.class, null);
            assertThat(reportBanner()).endsWith("as last saved");
            assertThat(reportText()).contains("done after " + hours + " h");
        });
    }

    private static void awaitPage(Path folder, String hours) throws Throwable {
        eventually(() ->
                assertThat(folder.resolve("reports/week/index.html")).content().contains("done after " + hours + " h"));
    }

    @Test
    void aSaveRenewsTheReportsAndMarkersOfClosedSpecsThatIncludeItIndirectly() throws Throwable {
        IFile plant = create("plant.shop", PLANT);
        IFile cell = create("cell.shop", including("plant.shop"));
        IFile week = create("week.shop", including("cell.shop") + ORDER);
        SpecEditor editor = SpecEditor.open(plant);
        awaitReport("2");

        editor.replace("takes 2", "takes 11");
        editor.save();
        awaitPage(pathOf(project), "33");

        editor.replace("Leg", "Foot");
        editor.save();
        eventually(() -> assertThat(errorCodes(week)).containsExactly("unknown-name"));
        assertThat(errorCodes(cell)).isEmpty();
    }

    @Test
    void aChangeThatIsNoticedTogetherWithNewSpecsStillRenewsTheirReports() throws Throwable {
        IJobChangeListener delay = new JobChangeAdapter() {
            @Override
            public void aboutToRun(IJobChangeEvent event) {
                if (event.getJob() instanceof IncludeWatcher watcher) {
                    watcher.sleep();
                }
            }
        };
        Job.getJobManager().addJobChangeListener(delay);
        try {
            IFile plant = create("plant.shop", PLANT);
            create("week.shop", including("plant.shop") + ORDER);
            SpecEditor.open(create("open.shop", including("plant.shop") + ORDER));
            eventually(() -> assertThat(reportText()).contains("done after 6 h"));
            plant.setContents(streamOf(SLOWER_PLANT), IResource.NONE, null);
        } finally {
            Job.getJobManager().removeJobChangeListener(delay);
        }

        eventually(() -> {
            Job.getJobManager().wakeUp(IncludeWatcher.class);
            assertThat(reportText()).contains("done after 33 h");
        });
        awaitPage(pathOf(project), "33");
    }

    @Test
    void anErrorInTheIncludedFileIsUnderlinedOnTheInclude() throws Throwable {
        IFile plant = create("plant.shop", PLANT);
        SpecEditor week = SpecEditor.open(create("week.shop", including("plant.shop") + ORDER));
        awaitReport("6");

        plant.setContents(streamOf(PLANT.replace("on Saw", "on Sav")), IResource.NONE, null);

        eventually(() -> {
            assertThat(week.errors()).singleElement().satisfies(error -> {
                assertThat(error.text()).isEqualTo("\"plant.shop\"");
                assertThat(error.message()).startsWith("Line 2 of plant.shop: ");
            });
            assertThat(errorCodes(plant)).containsExactly("unknown-name");
            assertThat(reportBanner()).startsWith("Out of date.").contains("Line 2 of plant.shop: ");
        });
    }

    @Test
    void followsAFileOfAnyNameThatIsMadeChangedOutsideRenamedAndDeleted() throws Throwable {
        IFile week = create("week.shop", including("plant.txt") + ORDER);
        SpecEditor.open(week);
        eventually(() -> assertThat(errorCodes(week)).containsExactly("unreadable"));

        IFile plant = create("plant.txt", PLANT);
        awaitReport("6");
        eventually(() -> assertThat(errorCodes(week)).isEmpty());

        Files.setLastModifiedTime(
                Files.writeString(pathOf(plant), SLOWER_PLANT), FileTime.fromMillis(plant.getLocalTimeStamp() + 5000));
        plant.refreshLocal(IResource.DEPTH_ZERO, null);
        awaitReport("33");

        IFile renamed = project.getFile("old.txt");
        plant.move(renamed.getFullPath(), true, null);
        eventually(() -> assertThat(errorCodes(week)).containsExactly("unreadable"));
        renamed.move(plant.getFullPath(), true, null);
        eventually(() -> assertThat(errorCodes(week)).isEmpty());

        plant.delete(true, null);
        eventually(() -> assertThat(reportBanner()).startsWith("Out of date.").contains("no file \"plant.txt\""));
    }

    @Test
    void followsAFileInAnotherProjectUntilThatIsDeleted() throws Throwable {
        IProject other = project.getWorkspace().getRoot().getProject("plants");
        other.create(null);
        other.open(null);
        IFile plant = other.getFile("north.shop");
        plant.create(streamOf(PLANT), IResource.NONE, null);
        IFile week = create("week.shop", including("../plants/north.shop") + ORDER);
        SpecEditor.open(week);
        awaitReport("6");

        plant.setContents(streamOf(SLOWER_PLANT), IResource.NONE, null);
        awaitReport("33");

        other.delete(true, true, null);
        eventually(() -> assertThat(errorCodes(week)).containsExactly("unreadable"));
    }

    @Test
    void aSaveOutsideTheWorkspaceReachesSpecsInsideAndOutside(@TempDir Path outside) throws Throwable {
        Path plant = Files.writeString(outside.resolve("plant.shop"), PLANT);
        create("week.shop", including(plant) + ORDER);
        SpecEditor week = SpecEditor.openOutsideWorkspace(
                Files.writeString(outside.resolve("week.shop"), including("plant.shop") + ORDER));
        awaitReport("6");
        SpecEditor editor = SpecEditor.openOutsideWorkspace(plant);
        awaitReport("2");

        editor.replace("takes 2", "takes 11");
        editor.save();
        awaitPage(outside, "33");
        awaitPage(pathOf(project), "33");

        editor.replace("Leg", "Foot");
        editor.save();
        eventually(
                () -> assertThat(week.errors()).map(SpecEditor.Underlined::text).containsExactly("Leg"));
    }

    @Test
    void aPlantHasNoErrorAndNoReportAndTheViewSaysWhy() throws Throwable {
        IFile plant = create(
                "plant.shop", "calendar Days { mon .. fri 06:00 .. 14:00 }\nresource R { calendar Days }\n" + PLANT);
        SpecEditor.open(plant);
        eventually(() -> assertThat(reportBanner())
                .startsWith("plant.shop has no report of its own.")
                .contains("needs a start"));

        create("week.shop", including("plant.shop") + "start 2027-01-04");

        eventually(() -> assertThat(reportBanner()).contains("It is a part of week.shop"));
        assertThat(errorCodes(plant)).isEmpty();
        assertThat(pathOf(project).resolve("reports/plant")).doesNotExist();
    }

    @Test
    void aFileOfOrdersIsCorrectWhileASpecWithTheirPartsIncludesIt() throws Throwable {
        IFile orders = create("orders.shop", ORDER);
        eventually(() -> assertThat(errorCodes(orders)).containsExactly("unknown-name"));

        IFile week = create("week.shop", PLANT + including("orders.shop"));
        eventually(() -> assertThat(errorCodes(orders)).isEmpty());

        week.setContents(streamOf(PLANT), IResource.NONE, null);
        eventually(() -> assertThat(errorCodes(orders)).containsExactly("unknown-name"));
    }
}
