package org.jobshop.dsl.ui.importing;

import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Saves what {@code jobshop import} would print as a new spec, and opens it. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private final ImportPage page = new ImportPage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import");
        setNeedsProgressMonitor(true);
        page.startFrom(IDE.computeSelectedResources(selection));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.target();
        byte[] spec = page.spec().getBytes(StandardCharsets.UTF_8);
        try {
            getContainer().run(true, false, monitor -> {
                try {
                    // Without FORCE this fails for any file that is there, even one that Eclipse has not seen yet.
                    file.create(new ByteArrayInputStream(spec), IResource.NONE, monitor);
                } catch (CoreException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            IDE.openEditor(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
            return true;
        } catch (InvocationTargetException failure) {
            page.setErrorMessage(
                    "The spec was not saved. " + failure.getTargetException().getMessage());
        } catch (PartInitException failure) {
            page.setErrorMessage("The spec was saved, but cannot be opened. " + failure.getMessage());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
