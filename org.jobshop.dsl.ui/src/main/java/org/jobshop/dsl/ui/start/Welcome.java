package org.jobshop.dsl.ui.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jobshop.dsl.ui.common.ReadOnlyEditor;
import org.jobshop.dsl.ui.help.Manual;
import org.jobshop.dsl.ui.importing.ImportWizard;
import org.jspecify.annotations.Nullable;

/** The first page: ways to begin. It stands among the editors, and has no file. */
public final class Welcome extends ReadOnlyEditor {
    private static final String ID = "org.jobshop.dsl.ui.welcome";
    private static final Input INPUT = new Input();

    private @Nullable Composite page;

    public static final class Command extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
            open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
            return null;
        }
    }

    private interface Way {
        void take() throws CoreException;
    }

    static void open(IWorkbenchPage page) {
        try {
            page.openEditor(INPUT, ID);
        } catch (PartInitException e) {
            ILog.of(Welcome.class).log(e.getStatus());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(28, 24).applyTo(page);
        Label title = new Label(page, SWT.NONE);
        title.setText("Welcome to Job Shop");
        title.setFont(JFaceResources.managerFor(page)
                .create(FontDescriptor.createFrom(page.getFont()).setHeight(20).setStyle(SWT.BOLD)));
        say(
                page,
                "Describe your machines, parts and orders in a .shop file. Each save plans them, and renews the report.");
        offer(
                page,
                "Open an example",
                "A week in a gear shop, with shifts and orders. Change it, and save.",
                this::openExample);
        offer(
                page,
                "Import your tables",
                "Make a spec of routings and orders from a spreadsheet or your ERP.",
                () -> run(new ImportWizard()));
        offer(
                page,
                "Follow the tutorial",
                "From a spreadsheet to a report, step by step.",
                () -> Manual.open(Manual.TUTORIAL));
        offer(page, "Read the manual", "The language, the report and the editor.", () -> Manual.open(Manual.CONTENTS));
    }

    private static void say(Composite page, String text) {
        Label label = new Label(page, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    }

    private static void offer(Composite page, String title, String text, Way way) {
        Link link = new Link(page, SWT.NONE);
        link.setText("<a>" + title + "</a>");
        link.setFont(JFaceResources.getBannerFont());
        GridDataFactory.swtDefaults().indent(0, 18).applyTo(link);
        link.addListener(SWT.Selection, event -> {
            try {
                way.take();
            } catch (CoreException failure) {
                StatusManager.getManager().handle(Status.error(title + " failed.", failure), StatusManager.SHOW);
            }
        });
        say(page, text);
    }

    private void openExample() throws CoreException {
        IDE.openEditor(getSite().getPage(), Examples.week());
    }

    private void run(IWorkbenchWizard wizard) {
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(getSite().getShell(), wizard).open();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void setFocus() {
        if (page != null) {
            page.setFocus();
        }
    }

    private static final class Input extends PlatformObject implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return ImageDescriptor.getMissingImageDescriptor();
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public String getToolTipText() {
            return getName();
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }
    }
}
