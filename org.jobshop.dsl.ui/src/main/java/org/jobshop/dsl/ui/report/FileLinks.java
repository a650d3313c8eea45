package org.jobshop.dsl.ui.report;

import java.net.URI;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.browser.LocationAdapter;
import org.eclipse.swt.browser.LocationEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.jobshop.dsl.ui.common.UiThread;

/** Opens the report's links to its tables and models in a text editor, since the view has no way back to the page. */
final class FileLinks extends LocationAdapter {
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private final IWorkbenchPage page;

    FileLinks(IWorkbenchPage page) {
        this.page = page;
    }

    @Override
    public void changing(LocationEvent event) {
        if (event.location.matches("file:.*\\.(csv|lp|mps)")) {
            event.doit = false;
            URI file = Path.of(URI.create(event.location)).toUri();
            UiThread.later(() -> open(file));
        }
    }

    private void open(URI file) {
        try {
            IDE.openEditor(page, file, TEXT_EDITOR, true);
        } catch (PartInitException e) {
            ILog.of(FileLinks.class).log(e.getStatus());
        }
    }
}
