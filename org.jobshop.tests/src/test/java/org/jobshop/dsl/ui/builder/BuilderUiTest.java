package org.jobshop.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Specs;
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
    void emptyAndBinaryFilesGetOneErrorEach() throws Throwable {
        IFile empty = create("empty.shop", "");
        IFile binary = create("binary.shop", "\0\1\2\3");

        eventually(() -> {
            assertThat(errorCodes(empty)).hasSize(1);
            assertThat(errorCodes(binary)).hasSize(1);
        });
    }
}
