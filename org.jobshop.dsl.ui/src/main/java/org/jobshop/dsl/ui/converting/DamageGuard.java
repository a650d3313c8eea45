package org.jobshop.dsl.ui.converting;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.spec.Conversion;
import org.jobshop.dsl.spec.TextFiles;
import org.jobshop.dsl.ui.builder.ShopNature;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.common.UiThread;

/** Eclipse drops the letters that it cannot decode, and a save would make that final. So no text editor keeps them. */
public final class DamageGuard {
    private DamageGuard() {}

    /** For each time that a file's text is read from disk. */
    public static void read(IFileBuffer buffer) {
        // Not in the background: nothing may be typed before this has run.
        UiThread.later(() -> SpecFiles.pathOf(buffer)
                .ifPresentOrElse(
                        DamageGuard::offerConversion,
                        () -> SpecFiles.workspaceFileOf(buffer).ifPresent(DamageGuard::refuse)));
    }

    /** Empty if a save would keep the file's letters, or if its project is not ours. */
    static Optional<String> damageTo(IFile file) {
        try {
            if (file.getLocation() != null && file.getProject().hasNature(ShopNature.ID)) {
                TextFiles.read(file.getLocation().toPath(), Charset.forName(file.getCharset()));
            }
            return Optional.empty();
        } catch (TextFiles.WrongEncodingException foreign) {
            return Optional.of(file.getName() + " is in another encoding, so a save would damage it.  "
                    + (SpecFiles.isSpecName(file.getName())
                            ? "Open it first, and convert it."
                            : "First choose that under File > Properties."));
        } catch (TextFiles.UnreadableException | CoreException | IllegalArgumentException unreadable) {
            // Eclipse meets the same fault, and words it.
            return Optional.empty();
        }
    }

    private static void offerConversion(Path spec) {
        if (!Conversion.isNeeded(spec)) {
            return;
        }
        for (ITextEditor editor : textEditors()) {
            IEditorInput input = editor.getEditorInput();
            if (SpecFiles.pathOf(input).equals(Optional.of(spec))) {
                IWorkbenchPage page = editor.getSite().getPage();
                boolean active = editor.equals(page.getActivePart());
                page.closeEditor(editor, false);
                try {
                    page.openEditor(input, ConversionEditor.ID, active);
                } catch (PartInitException failure) {
                    ILog.of(DamageGuard.class).log(failure.getStatus());
                }
            }
        }
    }

    /** A table belongs to the program that exports it, so it is not converted. */
    private static void refuse(IFile table) {
        List<ITextEditor> editors = textEditors().stream()
                .filter(editor -> table.equals(ResourceUtil.getFile(editor.getEditorInput())))
                .toList();
        if (!editors.isEmpty()) {
            damageTo(table).ifPresent(damage -> {
                editors.forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
                MessageDialog.openInformation(null, "Job Shop", damage);
            });
        }
    }

    private static List<ITextEditor> textEditors() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(open -> open.getEditor(false))
                .filter(ITextEditor.class::isInstance)
                .map(ITextEditor.class::cast)
                .toList();
    }
}
