package org.jobshop.dsl.ui.start;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A wizard that ends by opening a spec. */
abstract class OpeningWizard extends BasicNewResourceWizard {
    final void open(IFile spec) {
        selectAndReveal(spec);
        IWorkbenchWindow window = getWorkbench().getActiveWorkbenchWindow();
        try {
            if (window != null && window.getActivePage() != null) {
                IDE.openEditor(window.getActivePage(), spec);
            }
        } catch (PartInitException e) {
            ILog.of(OpeningWizard.class).log(e.getStatus());
        }
    }
}
