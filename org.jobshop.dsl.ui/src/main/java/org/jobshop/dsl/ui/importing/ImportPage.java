package org.jobshop.dsl.ui.importing;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A page of three columns. */
abstract class ImportPage extends WizardPage {
    ImportPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    @Override
    public final void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        fill(page);
        setControl(page);
    }

    abstract void fill(Composite page);

    final Text field(Composite page, String label, int style, String action, Runnable onAction) {
        new Label(page, SWT.NONE).setText(label);
        Text text = new Text(page, SWT.BORDER | style);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        Button button = new Button(page, SWT.PUSH);
        button.setText(action);
        button.addListener(SWT.Selection, event -> onAction.run());
        setButtonLayoutData(button);
        return text;
    }

    final Text messages(Composite page) {
        Text messages = new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(100, convertHeightInCharsToPixels(4))
                .applyTo(messages);
        return messages;
    }
}
