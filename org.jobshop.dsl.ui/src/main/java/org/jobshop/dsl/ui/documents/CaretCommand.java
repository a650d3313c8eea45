package org.jobshop.dsl.ui.documents;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** A command that works where the cursor is. */
public abstract class CaretCommand extends AbstractHandler {
    protected abstract void run(Caret caret);

    @Override
    public final @Nullable Object execute(ExecutionEvent command) {
        Caret.of(command).ifPresent(this::run);
        return null;
    }
}
