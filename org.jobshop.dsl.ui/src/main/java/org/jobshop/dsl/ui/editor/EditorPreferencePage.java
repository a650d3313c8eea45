package org.jobshop.dsl.ui.editor;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.jobshop.dsl.ui.common.ReportOptions;

/** The editor's own preferences. Its colours, marks and keys are on Eclipse's pages. */
public final class EditorPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public EditorPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(ReportOptions.store());
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(
                InlineHints.HIDDEN, "&Hide the inline codes, loads and control limits", getFieldEditorParent()));
    }
}
