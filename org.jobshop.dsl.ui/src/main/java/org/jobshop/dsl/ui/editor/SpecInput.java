package org.jobshop.dsl.ui.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jspecify.annotations.Nullable;

/** Lets {@code plugin.xml} ask whether an editor's input is a spec, in the workspace or outside it. */
public final class SpecInput extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, @Nullable Object expected) {
        return receiver instanceof IEditorInput input && SpecFiles.pathOf(input).isPresent();
    }
}
