package org.jobshop.dsl.ui.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jobshop.exchange.routing.SpecImport;
import org.jobshop.exchange.table.Glance;
import org.jspecify.annotations.Nullable;

/** Each table with the roles of its columns, how its cells are read, and what is still unclear. */
final class ColumnsPage extends ImportPage {
    private static final Glance NO_TABLE = new Glance("", List.of(), List.of(), List.of());

    private final Runnable changed;
    private Preview preview = Preview.failed();
    private @Nullable Fields fields;

    private record Fields(Combo table, ColumnGrid grid, Supplier<SpecImport.Options> options, Text messages) {}

    ColumnsPage(Runnable changed) {
        super("Columns", "Reading...");
        this.changed = changed;
    }

    @Override
    void fill(Composite page) {
        new Label(page, SWT.NONE).setText("&Table:");
        Combo table = new Combo(page, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(table);
        table.addListener(SWT.Selection, event -> showTable());
        ColumnGrid grid = new ColumnGrid(page, changed);
        fields = new Fields(table, grid, new OptionFields(page, changed).forImport(), messages(page));
    }

    private Fields fields() {
        return Objects.requireNonNull(fields);
    }

    /** Refuses a field that cannot be read. */
    SpecImport.Options options() {
        return fields().options.get();
    }

    Map<String, String> roles() {
        return fields().grid.chosen();
    }

    void await() {
        setErrorMessage(null);
        setMessage("Reading...");
        setPageComplete(false);
    }

    void show(Preview found) {
        boolean otherFault = !found.tableAtFault().equals(preview.tableAtFault());
        preview = found;
        String[] names = found.tables().stream().map(Preview.Table::name).toArray(String[]::new);
        if (!Arrays.equals(names, fields().table.getItems())) {
            fields().table.setItems(names);
            fields().table.select(0);
        }
        if (otherFault) {
            found.tableAtFault().map(fields().table::indexOf).ifPresent(fields().table::select);
        }
        showTable();
        explain(found.messages());
        if (found.spec().isPresent()) {
            setErrorMessage(null);
            setMessage(
                    found.summary() + ". Check the role under each heading of each table.",
                    found.messages().isEmpty() ? NONE : WARNING);
            setPageComplete(true);
        }
    }

    /** Says why there is no spec, and leaves the table in view. */
    void explain(List<String> messages) {
        fields().messages.setText(String.join("\n", messages));
        setErrorMessage("There is no spec yet. The messages below say why.");
    }

    private void showTable() {
        int index = fields().table.getSelectionIndex();
        fields().grid.show(index < 0 ? NO_TABLE : preview.tables().get(index).glance(), preview.roles());
    }
}
