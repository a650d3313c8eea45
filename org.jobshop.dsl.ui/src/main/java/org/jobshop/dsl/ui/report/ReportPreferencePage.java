package org.jobshop.dsl.ui.report;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.jobshop.dsl.ui.common.ReportOptions;

/** Edits the {@link ReportOptions}. */
public final class ReportPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public static final String ID = "org.jobshop.dsl.ui.preferences";

    public ReportPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(ReportOptions.store());
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(ReportOptions.ON_SAVE, "Make the &report on save", getFieldEditorParent()));
        explain("Without this, Project > Make Report makes it.");
        addText(
                ReportOptions.EFFORT,
                "&Effort:",
                ReportOptions::readEffort,
                "The effort must be a number from " + ReportOptions.LEAST_EFFORT + " to " + ReportOptions.MOST_EFFORT
                        + ", such as 0.5.");
        explain("Multiplies each spec's own effort. At 1, the report is that of \"jobshop report\".");
        addText(ReportOptions.FOLDER, "&Folder:", ReportOptions::readFolder, "Name a folder, such as reports.");
        explain("Relative to each spec's folder, or absolute. Every spec gets a folder of its own in it.");
    }

    private void addText(String key, String label, Function<String, Optional<?>> reader, String complaint) {
        StringFieldEditor field = new StringFieldEditor(key, label, getFieldEditorParent()) {
            @Override
            protected Text createTextWidget(Composite parent) {
                Text text = super.createTextWidget(parent);
                // The field itself checks only after a key, and so misses what the mouse pastes.
                text.addModifyListener(event -> valueChanged());
                return text;
            }

            @Override
            protected boolean doCheckState() {
                return reader.apply(getStringValue()).isPresent();
            }
        };
        field.setErrorMessage(complaint);
        addField(field);
    }

    private void explain(String text) {
        Label note = new Label(getFieldEditorParent(), SWT.WRAP);
        note.setText(text + "\n");
        GridDataFactory.fillDefaults().span(2, 1).hint(400, SWT.DEFAULT).applyTo(note);
    }
}
