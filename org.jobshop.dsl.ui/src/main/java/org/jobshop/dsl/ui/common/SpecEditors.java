package org.jobshop.dsl.ui.common;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.spec.IncludePaths;
import org.jspecify.annotations.Nullable;

/** Finds and opens the editor of a file. */
public final class SpecEditors {
    public static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private SpecEditors() {}

    /** The path that the spec gives a file, unless a link on the way makes that ambiguous. */
    public static Path plainPath(Path file) {
        Path plain = file.toAbsolutePath().normalize();
        Path identity = IncludePaths.identity(file);
        return IncludePaths.identity(plain).equals(identity) ? plain : identity;
    }

    /** What stands for a file in the workspace; first what is open, since it has the edits. */
    public static List<IFile> workspaceFiles(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::exists)
                .sorted(Comparator.comparing(found -> SpecFiles.bufferOf(found).isEmpty()))
                .toList();
    }

    public static Optional<ITextEditor> open(IWorkbenchPage page, Path file, boolean focus) {
        String name = String.valueOf(file.getFileName());
        try {
            String id = SpecFiles.isSpecName(name)
                    ? IDE.getEditorDescriptor(name, true, false).getId()
                    : name.matches("(?i).*\\.xls[xm]") ? IEditorRegistry.SYSTEM_EXTERNAL_EDITOR_ID : TEXT_EDITOR;
            return page.openEditor(inputOf(plainPath(file), page), id, focus) instanceof ITextEditor editor
                    ? Optional.of(editor)
                    : Optional.empty();
        } catch (PartInitException e) {
            ILog.of(SpecEditors.class).log(e.getStatus());
            return Optional.empty();
        }
    }

    /** A file may be in the workspace twice, and open from outside it too. */
    private static IEditorInput inputOf(Path file, IWorkbenchPage page) {
        List<IEditorInput> inputs = Stream.<IEditorInput>concat(
                        workspaceFiles(file).stream().map(FileEditorInput::new),
                        Stream.of(new FileStoreEditorInput(
                                EFS.getLocalFileSystem().fromLocalFile(file.toFile()))))
                .toList();
        return inputs.stream()
                .filter(input -> page.findEditor(input) != null)
                .findFirst()
                .orElse(inputs.get(0));
    }

    public static Optional<IDocument> documentOf(ITextEditor editor) {
        return Optional.ofNullable(editor.getDocumentProvider())
                .map(provider -> provider.getDocument(editor.getEditorInput()));
    }

    /** Says why a command did nothing, until the next key. */
    public static void tell(ITextEditor editor, String message) {
        IEditorStatusLine line = editor.getAdapter(IEditorStatusLine.class);
        if (line != null) {
            line.setMessage(true, LegacyActionTools.escapeMnemonics(message), null);
        }
    }

    /** A number that each edit changes. */
    public static long versionOf(@Nullable IDocument document) {
        return document instanceof IDocumentExtension4 stamped ? stamped.getModificationStamp() : 0;
    }
}
