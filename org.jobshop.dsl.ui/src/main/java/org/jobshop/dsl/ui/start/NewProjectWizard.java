package org.jobshop.dsl.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.jobshop.dsl.ui.builder.ShopNature;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Creates a project whose specs are checked, and copies the examples into it. */
public final class NewProjectWizard extends OpeningWizard implements IExecutableExtension {
    public static final String ID = "org.jobshop.dsl.ui.newProject";

    private final Page page = new Page();
    private @Nullable IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        declaration = element;
    }

    @Override
    public void addPages() {
        setWindowTitle("New Job Shop Project");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        List<URL> examples = page.withExamples ? examples() : List.of();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    create(project, location, examples, SubMonitor.convert(monitor, "Creating the project", 3));
                }
            });
            Optional<IFile> first = ShopsProject.specToOpen(project);
            BasicNewProjectResourceWizard.updatePerspective(declaration);
            first.ifPresentOrElse(this::open, () -> selectAndReveal(project));
            return true;
        } catch (InvocationTargetException | CoreException | InterruptedException failure) {
            page.setErrorMessage("The project cannot be created. "
                    + Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
            return false;
        }
    }

    private static List<URL> examples() {
        Enumeration<URL> files = FrameworkUtil.getBundle(NewProjectWizard.class).findEntries("examples", "*.*", false);
        return Collections.list(Objects.requireNonNull(files, "the plug-in has no examples"));
    }

    /** The folder may hold files already. None is replaced. */
    private static void create(IProject project, @Nullable URI location, List<URL> examples, SubMonitor progress)
            throws CoreException {
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        project.create(description, progress.split(1));
        project.open(progress.split(1));
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), progress.split(1));
        ShopNature.addTo(project);
        for (URL example : examples) {
            IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
            if (!file.exists()) {
                try (InputStream content = example.openStream()) {
                    file.create(content, IResource.NONE, null);
                } catch (IOException unreadable) {
                    throw new CoreException(Status.error("The plug-in's " + file.getName() + " cannot be read."));
                }
            }
        }
    }

    private static final class Page extends WizardNewProjectCreationPage {
        private boolean withExamples = true;

        Page() {
            super("project");
            setTitle("Job Shop Project");
            setDescription("Create a project for specs and their reports.");
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            Button choice = new Button((Composite) getControl(), SWT.CHECK);
            choice.setText("Add the &examples");
            choice.setSelection(withExamples);
            choice.addListener(SWT.Selection, event -> withExamples = choice.getSelection());
        }
    }
}
