package org.jobshop.dsl.ui.importing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jspecify.annotations.Nullable;

/** The spec that the files give, and where it is to go. */
final class SpecPage extends ImportPage {
    private final List<? extends IResource> selected;
    private final Runnable changed;
    private Preview preview = Preview.failed();
    private @Nullable Fields fields;
    private String suggested = "";

    private record Fields(Text spec, Text messages, Text target) {}

    SpecPage(List<? extends IResource> selected, Runnable changed) {
        super("Spec", "Reading...");
        this.selected = selected;
        this.changed = changed;
    }

    @Override
    void fill(Composite page) {
        Text spec = new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        spec.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(100, 100)
                .applyTo(spec);
        fields = new Fields(
                spec, messages(page), field(page, "&Save as:", SWT.SINGLE, "F&older...", this::chooseFolder));
        fields.target.addListener(SWT.Modify, event -> changed.run());
    }

    private Fields fields() {
        return Objects.requireNonNull(fields);
    }

    private void chooseFolder() {
        ContainerSelectionDialog dialog = new ContainerSelectionDialog(getShell(), null, false, "The spec's folder:");
        if (dialog.open() == ContainerSelectionDialog.OK && dialog.getResult().length == 1) {
            String name = Objects.requireNonNullElse(targetPath().lastSegment(), "imported.shop");
            fields().target.setText(((IPath) dialog.getResult()[0]).append(name).toString());
        }
    }

    /** While the target is no place to save, the preview is that of a spec beside the first table. */
    Path placeOfSpec(Path table) {
        IPath location = targetPath().segmentCount() < 2 ? null : target().getLocation();
        return location == null ? table.resolveSibling("imported.shop") : location.toPath();
    }

    /** Until the user types a name of their own. */
    void suggestTarget(Path first) {
        Stream<IContainer> folders = Stream.concat(
                selected.stream().map(each -> each instanceof IContainer folder ? folder : each.getParent()),
                Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                        .sorted(Comparator.comparing(
                                project -> !usersOwn(project).isLinked())));
        if (fields().target.getText().equals(suggested)) {
            suggested = folders.filter(IContainer::isAccessible)
                    .findFirst()
                    .map(SpecPage::usersOwn)
                    .map(folder -> folder.getFullPath()
                            .append(Spec.nameOf(first) + ".shop")
                            .toString())
                    .orElse("");
            if (!fields().target.getText().equals(suggested)) {
                fields().target.setText(suggested);
            }
        }
    }

    /** A project that only links to the user's folder lies in the workspace, where nobody would look for the spec. */
    private static IContainer usersOwn(IContainer folder) {
        try {
            return Stream.of(folder.members())
                    .filter(member -> folder instanceof IProject && member.isLinked() && member instanceof IContainer)
                    .map(IContainer.class::cast)
                    .findFirst()
                    .orElse(folder);
        } catch (CoreException closed) {
            return folder;
        }
    }

    /** The last text stays in view. */
    void await() {
        preview = Preview.failed();
        judge();
    }

    void show(Preview found) {
        preview = found;
        fields().spec.setText(found.opening());
        fields().messages.setText(String.join("\n", found.messages()));
        judge();
    }

    void judge() {
        boolean remarks = !preview.messages().isEmpty();
        Optional<String> fault = faultOfTarget()
                .or(() -> Optional.of("There is no spec. The messages below say why.")
                        .filter(any -> remarks && preview.spec().isEmpty()));
        setErrorMessage(fault.orElse(null));
        setMessage(
                preview.spec().isEmpty()
                        ? "Reading..."
                        : preview.summary() + (remarks ? ". Read the warnings below the spec." : "."),
                remarks ? WARNING : NONE);
        setPageComplete(preview.spec().isPresent() && fault.isEmpty());
    }

    private IPath targetPath() {
        return IPath.fromOSString(fields().target.getText().strip()).makeAbsolute();
    }

    private Optional<String> faultOfTarget() {
        boolean valid = ResourcesPlugin.getWorkspace()
                .validatePath(targetPath().toString(), IResource.FILE)
                .isOK();
        if (!valid || !target().getParent().isAccessible()) {
            return Optional.of("Save it in a folder of an open project, as in /project/plant.shop.");
        }
        if (!SpecFiles.isSpecName(target().getName())) {
            return Optional.of("End the spec's name in .shop.");
        }
        return Optional.of(target().getName() + " exists already, and is never replaced. Give another name.")
                .filter(text -> target().exists());
    }

    /** Of a page that is complete, as is the spec. */
    IFile target() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(targetPath());
    }

    String spec() {
        return preview.spec().orElseThrow();
    }
}
