package org.jobshop.dsl.ui.report;

import java.net.URI;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.browser.LocationAdapter;
import org.eclipse.swt.browser.LocationEvent;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.common.UiThread;

/** Opens the report's links to its other files outside the view, which has no way back to the page. */
final class FileLinks extends LocationAdapter {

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
        } else if (event.location.matches("file:.*\\.xlsx")) {
            event.doit = false;
            Path file = Path.of(URI.create(event.location));
            UiThread.later(() -> launch(file));
        }
    }

    private void launch(Path workbook) {
        if (!Program.launch(workbook.toString())) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(),
                    "Job Shop",
                    "No program on this computer opens " + workbook + ". Install a spreadsheet program, or use the"
                            + " schedule.csv beside it.");
        }
    }

    private void open(URI file) {
        try {
            IDE.openEditor(page, file, SpecEditors.TEXT_EDITOR, true);
        } catch (PartInitException e) {
            ILog.of(FileLinks.class).log(e.getStatus());
        }
    }
}
