package org.jobshop.dsl.ui.start;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.jspecify.annotations.Nullable;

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
        List<URL> examples = page.withExamples ? Examples.all() : List.of();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    Examples.create(
                            project, location, examples, SubMonitor.convert(monitor, "Creating the project", 3));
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
