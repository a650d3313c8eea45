package org.jobshop.dsl.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jspecify.annotations.Nullable;

/** Which files, and whether the spec reads them in place. */
final class FilesPage extends ImportPage {
    private final List<? extends IResource> selected;
    private final Runnable changed;
    private @Nullable Text files;
    private boolean live;

    FilesPage(List<? extends IResource> selected, Runnable changed) {
        super("Files", "Add your tables of routings and orders (CSV, TSV or xlsx), or a benchmark file, or XMI.");
        this.selected = selected;
        this.changed = changed;
    }

    @Override
    void fill(Composite page) {
        files = field(page, "&Files, one on\neach line:", SWT.MULTI | SWT.V_SCROLL, "&Add...", this::addFiles);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, convertHeightInCharsToPixels(6))
                .applyTo(files);
        files.setText(selected.stream()
                .filter(each ->
                        each instanceof IFile && each.getLocation() != null && !SpecFiles.isSpecName(each.getName()))
                .map(each -> each.getLocation().toOSString())
                .collect(Collectors.joining("\n")));
        Button inPlace = new Button(page, SWT.CHECK);
        inPlace.setText("&" + Flag.LIVE.label() + ", so that each new export renews the plan");
        inPlace.setSelection(true);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 10).applyTo(inPlace);
        Label otherwise = new Label(page, SWT.NONE);
        otherwise.setText("Otherwise the spec gets a copy of their rows.");
        GridDataFactory.fillDefaults().span(3, 1).applyTo(otherwise);
        Runnable read = () -> {
            inPlace.setEnabled(fileNames().allMatch(name -> name.matches("(?is).*\\.([ct]sv|xls[xm])")));
            live = inPlace.getEnabled() && inPlace.getSelection();
            setPageComplete(fileNames().findAny().isPresent());
        };
        read.run();
        Listener listener = event -> {
            read.run();
            changed.run();
        };
        files.addListener(SWT.Modify, listener);
        inPlace.addListener(SWT.Selection, listener);
    }

    private Text files() {
        return Objects.requireNonNull(files);
    }

    private void addFiles() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
        if (dialog.open() != null) {
            Stream<String> added = Stream.of(dialog.getFileNames())
                    .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString());
            files().setText(Stream.concat(fileNames(), added).distinct().collect(Collectors.joining("\n")));
        }
    }

    Stream<String> fileNames() {
        return files().getText().lines().map(String::strip).filter(name -> !name.isEmpty());
    }

    boolean isLive() {
        return live;
    }
}
