package org.jobshop.dsl.ui.documents;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.ide.SpecServices;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.common.UiThread;
import org.jobshop.engine.model.RefusedException;

/** Where a command was given: an editor, its text and what is selected in it. */
public record Caret(ITextEditor editor, IDocument document, ITextSelection selection) {
    public static Optional<Caret> of(ExecutionEvent command) {
        return HandlerUtil.getActiveEditor(command) instanceof ITextEditor editor ? of(editor) : Optional.empty();
    }

    public static Optional<Caret> of(ITextEditor editor) {
        return SpecEditors.documentOf(editor)
                .map(document -> new Caret(editor, document, (ITextSelection)
                        editor.getSelectionProvider().getSelection()));
    }

    public int offset() {
        return selection.getOffset();
    }

    public boolean mayEdit() {
        return Edits.areAllowedIn(editor);
    }

    /** Asks in the background, and acts on the UI thread if the text is still the same. A refusal is shown. */
    public <T> void ask(String name, Function<SpecServices, T> question, Consumer<T> action) {
        OpenSpecs.acrossFiles(document)
                .ifPresent(services -> PluginJob.startQuietly(name, monitor -> {
                    try {
                        T answer = question.apply(services);
                        unlessChanged(services, () -> action.accept(answer));
                    } catch (RefusedException refused) {
                        unlessChanged(services, () -> SpecEditors.tell(editor, String.valueOf(refused.getMessage())));
                    }
                }));
    }

    private void unlessChanged(SpecServices services, Runnable action) {
        UiThread.later(() -> {
            if (SpecEditors.documentOf(editor).isPresent() && services.text().equals(document.get())) {
                action.run();
            }
        });
    }
}
