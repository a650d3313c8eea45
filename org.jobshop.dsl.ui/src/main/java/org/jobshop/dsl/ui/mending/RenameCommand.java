package org.jobshop.dsl.ui.mending;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.ui.documents.Caret;
import org.jobshop.dsl.ui.documents.CaretCommand;
import org.jobshop.dsl.ui.documents.OpenSpecs;

/** Renames the thing at the cursor. */
public final class RenameCommand extends CaretCommand {
    @Override
    protected void run(Caret caret) {
        caret.ask(
                "Finding the name",
                services -> Names.read(services.nameAt(caret.offset()).text()),
                old -> open(caret, old));
    }

    private static void open(Caret caret, String old) {
        RenameWizard wizard = new RenameWizard(
                name -> OpenSpecs.acrossFiles(caret.document()).orElseThrow().rename(caret.offset(), name),
                new AtomicReference<>(old));
        try {
            new RefactoringWizardOpenOperation(wizard)
                    .run(caret.editor().getSite().getShell(), "Rename");
        } catch (InterruptedException cancelled) {
            // Eclipse's way of saying that the user cancelled.
        }
    }
}
