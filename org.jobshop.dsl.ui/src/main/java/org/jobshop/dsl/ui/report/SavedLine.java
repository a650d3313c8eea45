package org.jobshop.dsl.ui.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.report.SpecLines.Line;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.common.UiThread;

/** Selects a line of a file as it was planned, in an editor whose text may have changed since. */
record SavedLine(Line line) {
    /** By the path that the spec gives it, unless a link on the way makes that ambiguous. */
    Path file() {
        Path plain = line.file().path().toAbsolutePath().normalize();
        Path identity = line.file().identity();
        return IncludePaths.identity(plain).equals(identity) ? plain : identity;
    }

    void showIn(IWorkbenchPage page, boolean focus) {
        Path file = file();
        String name = String.valueOf(file.getFileName());
        try {
            String id = SpecFiles.isSpecName(name)
                    ? IDE.getEditorDescriptor(name, true, false).getId()
                    : FileLinks.TEXT_EDITOR;
            IEditorPart editor = page.openEditor(inputOf(file, page), id, focus);
            if (editor instanceof ITextEditor text) {
                documentOf(text).map(IDocument::get).ifPresent(now -> select(text, now));
            }
        } catch (PartInitException e) {
            ILog.of(SavedLine.class).log(e.getStatus());
        }
    }

    /** A file may be in the workspace twice, and open from outside it too: an open editor has the edits. */
    private static IEditorInput inputOf(Path file, IWorkbenchPage page) {
        List<IEditorInput> inputs = Stream.<IEditorInput>concat(
                        Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                                .filter(IFile::exists)
                                .map(FileEditorInput::new),
                        Stream.of(new FileStoreEditorInput(
                                EFS.getLocalFileSystem().fromLocalFile(file.toFile()))))
                .toList();
        return inputs.stream()
                .filter(input -> page.findEditor(input) != null)
                .findFirst()
                .orElse(inputs.get(0));
    }

    private static Optional<IDocument> documentOf(ITextEditor editor) {
        return Optional.ofNullable(editor.getDocumentProvider())
                .map(provider -> provider.getDocument(editor.getEditorInput()));
    }

    private void select(ITextEditor editor, String now) {
        PluginJob.startQuietly("Finding a line", monitor -> {
            int index = moved(line.number() - 1, new Text(line.file().text()), new Text(now));
            UiThread.later(() -> documentOf(editor).ifPresent(document -> select(editor, document, index)));
        });
    }

    private static void select(ITextEditor editor, IDocument document, int index) {
        try {
            IRegion whole = document.getLineInformation(Math.min(index, document.getNumberOfLines() - 1));
            int length = document.get(whole.getOffset(), whole.getLength())
                    .stripLeading()
                    .length();
            editor.selectAndReveal(whole.getOffset() + whole.getLength() - length, length);
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A line that was itself changed or deleted gives the nearest of those in its place. */
    private static int moved(int index, Text before, Text after) {
        int shift = 0;
        for (RangeDifference change : RangeDifferencer.findDifferences(before, after)) {
            if (index < change.leftStart()) {
                break;
            }
            if (index < change.leftEnd()) {
                return change.rightStart()
                        + Math.max(0, Math.min(index - change.leftStart(), change.rightLength() - 1));
            }
            shift = change.rightEnd() - change.leftEnd();
        }
        return index + shift;
    }

    /** Without its spaces, so that formatting changes no line. */
    private record Text(List<String> lines) implements IRangeComparator {
        Text(String text) {
            this(text.lines()
                    .map(line -> line.replace(" ", "").replace("\t", ""))
                    .toList());
        }

        @Override
        public int getRangeCount() {
            return lines.size();
        }

        @Override
        public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
            return lines.get(index).equals(((Text) other).lines.get(otherIndex));
        }

        @Override
        public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
            return false;
        }
    }
}
