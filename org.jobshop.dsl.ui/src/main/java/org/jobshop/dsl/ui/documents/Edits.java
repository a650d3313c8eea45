package org.jobshop.dsl.ui.documents;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.edits.TextEditProcessor;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jobshop.dsl.formatting.Edit;

/** The services' edits as Eclipse's. */
public final class Edits {
    /** Beyond this many, the editor stops redrawing and tracking lines after each. */
    private static final int FEW = 50;

    private Edits() {}

    public static TextEdit of(List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
        return all;
    }

    /** Whether the file may be changed, for which a version control system may first ask the user. */
    public static boolean areAllowedIn(ITextEditor editor) {
        return !(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState();
    }

    /** Makes the edit and shows it. It saves, so that the report follows, unless that would save other edits too. */
    public static void enter(Edit edit, ITextEditor editor, IDocument document) {
        boolean hadEdits = editor.isDirty();
        apply(List.of(edit), document);
        String written = edit.text().strip();
        editor.selectAndReveal(edit.offset() + edit.text().indexOf(written), written.length());
        editor.getSite().getPage().activate(editor);
        if (!hadEdits) {
            editor.getSite().getPage().saveEditor(editor, false);
        }
    }

    /** As one step to undo. For the UI thread. */
    public static void apply(List<Edit> edits, IDocument document) {
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            TextEdit all = of(edits);
            (edits.size() > FEW
                            ? new RewriteSessionEditProcessor(document, all, TextEdit.NONE)
                            : new TextEditProcessor(document, all, TextEdit.NONE))
                    .performEdits();
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }
}
