package org.jobshop.dsl.ui.start;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.jobshop.dsl.ui.builder.ShopBuilder;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.UiThread;

/** Opens the folder that the system property {@code jobshop.folder} names, if any, and has all specs checked. */
public final class FolderStartup implements IStartup {
    private static final int WIDEST_WINDOW = 1700;
    private static final int TALLEST_WINDOW = 1050;

    @Override
    public void earlyStartup() {
        Optional<String> folder = Optional.ofNullable(System.getProperty("jobshop.folder"));
        if (folder.isPresent()) {
            // The manual would open behind the dialog that asked for it.
            TrayDialog.setDialogHelpAvailable(false);
        }
        new PluginJob(folder.map(name -> "Opening " + name).orElse("Looking for specs")) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                folder.ifPresent(name -> open(Path.of(name), monitor));
                try {
                    ShopBuilder.checkAllProjects(monitor);
                    return Status.OK_STATUS;
                } catch (CoreException e) {
                    return e.getStatus();
                }
            }
        }.schedule();
    }

    private static void open(Path folder, IProgressMonitor monitor) {
        boolean first = !ShopsProject.handle().exists();
        if (first) {
            inWindow(window -> enlarge(window.getShell()));
        }
        try {
            IFolder link = ShopsProject.link(folder, monitor);
            Optional<IFile> spec = ShopsProject.specToOpen(link);
            inWindow(window -> show(window, link, spec, first));
        } catch (CoreException e) {
            inWindow(window -> MessageDialog.openError(
                    window.getShell(), "Job Shop", "Cannot open " + folder + ". " + e.getMessage()));
        }
    }

    private static void enlarge(Shell shell) {
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(screen.width, WIDEST_WINDOW);
        int height = Math.min(screen.height, TALLEST_WINDOW);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        shell.setMaximized(width == screen.width || height == screen.height);
    }

    private static void show(IWorkbenchWindow window, IFolder folder, Optional<IFile> first, boolean welcome) {
        try {
            IWorkbenchPage page = window.getWorkbench().showPerspective(ShopPerspective.ID, window);
            // After a restart, the spec that was left open in this folder stays in front.
            Optional<IFile> spec = Optional.ofNullable(page.getActiveEditor())
                    .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                    .filter(file -> file.exists() && folder.getFullPath().isPrefixOf(file.getFullPath()))
                    .or(() -> first);
            if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
                explorer.selectReveal(new StructuredSelection(
                        spec.<IResource>map(file -> file).orElse(folder)));
            }
            if (spec.isPresent()) {
                IDE.openEditor(page, spec.get());
            }
            if (welcome) {
                // After the report view has seen the spec, so that its report stands beside the page.
                UiThread.later(() -> Welcome.open(page));
            }
        } catch (WorkbenchException e) {
            ILog.of(FolderStartup.class).log(e.getStatus());
        }
    }

    private static void inWindow(Consumer<IWorkbenchWindow> work) {
        UiThread.later(() -> Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .findFirst()
                .ifPresent(work));
    }
}
