package org.jobshop.dsl.ui.harness;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.jobshop.dsl.ui.builder.ShopNature;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Gives each test a project of its own with the builder, and leaves no editor or job behind. */
public abstract class InProject {
    protected IProject project;

    @BeforeEach
    void createProject(TestInfo test) throws CoreException {
        project = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(test.getTestMethod().orElseThrow().getName());
        project.create(null);
        project.open(null);
        ShopNature.addTo(project);
    }

    @AfterEach
    protected void closeEverything() throws Throwable {
        Workbench.onUi(() -> Workbench.page().closeAllEditors(false));
        Workbench.settle();
    }

    protected IFile create(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.create(streamOf(text), IResource.NONE, null);
        return file;
    }

    protected static InputStream streamOf(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    protected static Path pathOf(IResource resource) {
        return resource.getLocation().toPath();
    }
}
