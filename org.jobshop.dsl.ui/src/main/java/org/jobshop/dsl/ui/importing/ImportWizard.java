package org.jobshop.dsl.ui.importing;

import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.jobshop.engine.model.RefusedException;
import org.jspecify.annotations.Nullable;

/** Saves what {@code jobshop import} would print as a new spec, and opens it. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private final PreviewJob job = new PreviewJob(this::show);
    private @Nullable Pages pages;

    private record Pages(FilesPage files, ColumnsPage columns, SpecPage spec) {}

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Spec from Tables");
        List<IResource> selected = IDE.computeSelectedResources(selection);
        pages = new Pages(
                new FilesPage(selected, this::refresh),
                new ColumnsPage(this::refresh),
                new SpecPage(selected, this::targetChanged));
    }

    private Pages pages() {
        return Objects.requireNonNull(pages);
    }

    @Override
    public void addPages() {
        Stream.of(pages().files, pages().columns, pages().spec).forEach(this::addPage);
    }

    @Override
    public void createPageControls(Composite parent) {
        super.createPageControls(parent);
        refresh();
    }

    private void targetChanged() {
        if (pages().files.isLive()) {
            refresh();
        } else {
            pages().spec.judge();
        }
    }

    private void refresh() {
        job.withdraw();
        pages().columns.await();
        pages().spec.await();
        try {
            List<Path> files = pages().files.fileNames().map(Path::of).toList();
            if (!files.isEmpty()) {
                pages().spec.suggestTarget(files.get(0));
                Optional<Path> live = Optional.of(pages().spec.placeOfSpec(files.get(0)))
                        .filter(any -> pages().files.isLive());
                job.request(new Request(
                        files, pages().columns.options(), pages().columns.roles(), live));
            }
        } catch (RefusedException | InvalidPathException unreadable) {
            pages().columns.explain(List.of(Flag.inPlainWords(String.valueOf(unreadable.getMessage()), true)));
        }
    }

    private void show(Preview preview) {
        pages().columns.show(preview);
        pages().spec.show(preview);
    }

    /** Not before the user has seen the warnings, and where the spec goes. */
    @Override
    public boolean canFinish() {
        return pages().spec.equals(getContainer().getCurrentPage()) && super.canFinish();
    }

    @Override
    public void dispose() {
        job.withdraw();
        super.dispose();
    }

    @Override
    public boolean performFinish() {
        SpecPage page = pages().spec;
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
