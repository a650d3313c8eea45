package org.jobshop.dsl.ui.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorReference;
import org.jobshop.dsl.ui.harness.Specs;
import org.junit.jupiter.api.Test;

/** Runs in a second start on the same workspace. In between, two-machines.shop gained a cycle. */
class RestartUiTest {
    @Test
    void theOldReportIsShownAsOutOfDate() throws Throwable {
        eventually(() -> {
            assertThat(reportBanner()).startsWith("Out of date. two-machines.shop was saved with errors.");
            assertThat(reportText()).contains("Two machines");
        });
    }

    @Test
    void theWelcomePageDoesNotComeAgain() throws Throwable {
        eventually(() -> assertThat(reportText()).contains("Two machines"));
        assertThat(onUi(() -> page().getEditorReferences()))
                .extracting(IEditorReference::getTitle)
                .doesNotContain("Welcome");
    }

    @Test
    void aSpecThatWasLeftUncheckedInAnyProjectIsChecked() throws Throwable {
        IFile left = ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(Specs.UNCHECKED));

        eventually(() -> assertThat(errorCodes(left)).containsExactly("precedence-cycle"));
    }

    @Test
    void theFolderIsLinkedOnceAndCheckedAgain() throws Throwable {
        eventually(() -> assertThat(errorCodes(ShopsProject.handle().getFile("my shops/two-machines.shop")))
                .containsExactly("precedence-cycle"));

        assertThat(ShopsProject.handle().members())
                .filteredOn(IResource::isLinked)
                .extracting(IResource::getName)
                .containsExactly("my shops");
    }
}
