package org.jobshop.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Specs;
import org.jobshop.dsl.ui.harness.Workbench;
import org.jobshop.dsl.ui.problems.ProblemMarkers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class BuilderUiTest extends InProject {
    /** Leaves what a quit between a build and its checks does, for the next start to find. */
    @AfterAll
    static void leaveASpecUnchecked() throws Throwable {
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(Specs.UNCHECKED));
        file.getProject().create(null);
        file.getProject().open(null);
        ShopNature.addTo(file.getProject());
        file.create(streamOf(Specs.TWO_MACHINES + Specs.CYCLE), IResource.NONE, null);
        eventually(() -> assertThat(errorCodes(file)).isNotEmpty());
        Workbench.settle();
        file.deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO);
    }

    @Test
    void aSpecThatIsNotOpenGetsMarkersAndThenAReportWhenItIsMended() throws Throwable {
        IFile file = create("closed.shop", Specs.TWO_MACHINES + Specs.CYCLE);
        eventually(() -> assertThat(errorCodes(file)).containsExactly("precedence-cycle"));

        file.setContents(streamOf(Specs.TWO_MACHINES), IResource.NONE, null);

        eventually(() -> {
            assertThat(errorCodes(file)).isEmpty();
            assertThat(project.getFile("reports/closed/index.html").exists()).isTrue();
        });
    }

    @Test
    void emptyAndBinaryFilesGetOneErrorEach() throws Throwable {
        IFile empty = create("empty.shop", "");
        IFile binary = create("binary.shop", "\0\1\2\3");

        eventually(() -> {
            assertThat(errorCodes(empty)).hasSize(1);
            assertThat(errorCodes(binary)).hasSize(1);
        });
    }
}
