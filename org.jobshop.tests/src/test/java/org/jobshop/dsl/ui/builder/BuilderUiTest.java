package org.jobshop.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Specs;
import org.jobshop.dsl.ui.harness.Workbench;
import org.jobshop.dsl.ui.problems.ProblemMarkers;
import org.junit.jupiter.api.Test;

class BuilderUiTest extends InProject {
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
    void aSpecThatChangesWhileAnotherIsCheckedIsCheckedToo() throws Throwable {
        IFile slow = create("slow.shop", Specs.TWO_MACHINES);
        IFile other = create("other.shop", Specs.TWO_MACHINES);
        Workbench.settle();

        // A check needs this lock to write its markers.
        synchronized (ProblemMarkers.class) {
            slow.setContents(streamOf(Specs.TWO_MACHINES + Specs.LONG_PART), IResource.NONE, null);
            eventually(() -> assertThat(Thread.getAllStackTraces().values())
                    .anyMatch(stack -> stack.length > 0
                            && stack[0].getClassName().equals(ProblemMarkers.class.getName())
                            && stack[0].getMethodName().equals("replace")));
            other.setContents(streamOf(Specs.TWO_MACHINES + Specs.CYCLE), IResource.NONE, null);
        }

        eventually(() -> assertThat(errorCodes(other)).containsExactly("precedence-cycle"));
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
