package org.jobshop.dsl.ui.editor;

import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.ui.common.SpecFiles;

/** Turns the editor's keys and menus on while a spec is active, and leaves other languages in the Generic Editor alone. */
final class SpecContext extends Expression {
    private static final String ID = "org.jobshop.dsl.ui.specEditor";

    private static boolean activated;

    private SpecContext() {}

    /** For the UI thread. */
    static void activate() {
        if (!activated) {
            activated = true;
            PlatformUI.getWorkbench().getService(IContextService.class).activateContext(ID, new SpecContext());
        }
    }

    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
        return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_PART_NAME) instanceof ITextEditor editor
                && editor.getEditorInput() != null
                && SpecFiles.pathOf(editor.getEditorInput()).isPresent());
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
        info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
    }
}
