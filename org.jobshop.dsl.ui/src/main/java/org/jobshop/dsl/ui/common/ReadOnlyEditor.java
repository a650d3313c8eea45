package org.jobshop.dsl.ui.common;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.part.EditorPart;

/** A page among the editors that never has anything to save. */
public abstract class ReadOnlyEditor extends EditorPart {
    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public final void doSaveAs() {
        // That is not allowed.
    }
}
