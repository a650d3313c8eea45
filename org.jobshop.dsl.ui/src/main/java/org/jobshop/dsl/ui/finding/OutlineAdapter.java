package org.jobshop.dsl.ui.finding;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jspecify.annotations.Nullable;

/** Gives the editor of a spec its outline. */
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof ITextEditor editor
                        && editor.getEditorInput() != null
                        && SpecFiles.pathOf(editor.getEditorInput()).isPresent()
                ? type.cast(new OutlinePage(editor))
                : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
