package org.jobshop.dsl.ui.rating;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.jobshop.dsl.generator.results.ShippedResult;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.importing.Flag;
import org.jobshop.dsl.ui.importing.OptionFields;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.history.ShippedReader;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;

/** Asks what to chart. It stays open with the message if the file cannot be read, so that a field can settle it. */
final class RateDialog extends TitleAreaDialog {
    private final Optional<Path> offered;
    private Optional<ShippedResult> result = Optional.empty();
    private Runnable reading = () -> {};

    RateDialog(Shell parent, Optional<Path> offered) {
        super(parent);
        this.offered = offered;
        setHelpAvailable(false);
    }

    /** Empty if the planner cancels. */
    Optional<ShippedResult> ask() {
        open();
        return result;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Rate Finished Work");
        setTitle("Chart lead time, on-time share and flow factor by week");
        setMessage("Choose a table of shipped jobs (order, release, due, shipped, hours), or a spec with bookings.");
        Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        new Label(area, SWT.NONE).setText("&File:");
        Text file = new Text(area, SWT.BORDER);
        file.setText(offered.map(Path::toString).orElse(""));
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(file);
        Button browse = new Button(area, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog files = new FileDialog(getShell(), SWT.OPEN);
            offered.map(Path::getParent).ifPresent(folder -> files.setFilterPath(folder.toString()));
            Optional.ofNullable(files.open()).ifPresent(file::setText);
        });
        OptionFields flags = OptionFields.ofOneTable(area);
        Text fault = new Text(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(300, 70).applyTo(fault);
        reading = () -> fault.setText(Flag.inPlainWords(read(file.getText().strip(), flags), false));
        return area;
    }

    /** Returns what is wrong, if anything. */
    private String read(String name, OptionFields flags) {
        if (name.isEmpty()) {
            return "Choose a file.";
        }
        try {
            Path file = Path.of(name);
            Conventions conventions = flags.conventions();
            Optional<Unit> unit = flags.unit();
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    result = Optional.of(
                            SpecFiles.isSpecName(name) ? ofSpec(file) : ShippedReader.read(file, unit, conventions));
                } catch (BadFileException faulty) {
                    throw new InvocationTargetException(faulty);
                }
            });
            return "";
        } catch (InvocationTargetException failure) {
            return String.valueOf(failure.getTargetException().getMessage());
        } catch (RefusedException | InvalidPathException refused) {
            return String.valueOf(refused.getMessage());
        } catch (InterruptedException cancelled) {
            return "";
        }
    }

    private static ShippedResult ofSpec(Path file) throws BadFileException {
        Spec spec = ShopLanguage.instance().readWithoutModel(file);
        Optional<Diagnostic> error =
                spec.diagnostics().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            throw new BadFileException(error.get().withPlace());
        }
        return ShippedResult.of(spec);
    }

    @Override
    protected void okPressed() {
        reading.run();
        if (result.isPresent()) {
            super.okPressed();
        } else {
            setErrorMessage("The file cannot be charted. The reason is below.");
        }
    }
}
