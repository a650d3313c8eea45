package org.jobshop.dsl.ui.importing;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.routing.SpecImport;
import org.jobshop.exchange.routing.SpecImport.ListReading;
import org.jobshop.exchange.routing.Status;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Conventions.ClockForm;
import org.jobshop.exchange.table.Conventions.DateForm;
import org.jobshop.exchange.table.Conventions.DecimalSign;
import org.jobshop.exchange.table.Conventions.HiddenRows;

/** The fields that say how any table is read. */
public final class OptionFields {
    private final Composite grid;
    private final Runnable changed;
    private final Supplier<Optional<Unit>> unit;
    private final Supplier<Optional<DateForm>> dates;
    private final Supplier<Optional<DecimalSign>> decimal;
    private final Supplier<Optional<ClockForm>> clock;
    private final Supplier<Optional<HiddenRows>> hiddenRows;
    private final Text sheets;
    private final Text encoding;
    private Supplier<List<String>> columns = List::of;

    OptionFields(Composite parent, Runnable changed) {
        this.changed = changed;
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(8, 4).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(grid);
        unit = choice(Flag.UNIT, List.of(Unit.values()));
        dates = choice(Flag.DATES, List.of(DateForm.values()));
        decimal = choice(Flag.DECIMAL, List.of(DecimalSign.values()));
        clock = choice(Flag.CLOCK, List.of(ClockForm.values()));
        hiddenRows = choice(Flag.HIDDEN_ROWS, List.of(HiddenRows.values()));
        encoding = text(Flag.ENCODING, "windows-1250");
        sheets = text(Flag.SHEET, "Routing; Orders");
    }

    /** With a field for the columns too. It takes a row of three columns. */
    public static OptionFields ofOneTable(Composite parent) {
        OptionFields fields = new OptionFields(parent, () -> {});
        Text columns = fields.text(Flag.COLUMN, "shipped=Left on; ignore=Start");
        GridDataFactory.fillDefaults().span(3, 1).applyTo(columns);
        fields.columns = () -> items(columns);
        return fields;
    }

    /** Adds the fields that only an import has. What it gives refuses a field that cannot be read. */
    Supplier<SpecImport.Options> forImport() {
        Text start = text(Flag.START, "2027-01-04 06:00");
        Text statuses = text(Flag.STATUS, "WIP=planned; Quote=hold");
        Supplier<Optional<ListReading>> machineLists = choice(Flag.MACHINE_LISTS, List.of(ListReading.values()));
        Text instance = text(Flag.INSTANCE, "la01 or 3");
        Button fillDown = new Button(grid, SWT.CHECK);
        fillDown.setText(Flag.FILL_DOWN.label());
        fillDown.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(fillDown);
        return () -> new SpecImport.Options(
                conventions(),
                unit.get(),
                filled(start)
                        .map(text -> SpecImport.startIn(text)
                                .orElseThrow(() -> new RefusedException(
                                        "The start is not one clear date. Write it as 2027-01-04 06:00."))),
                fillDown.getSelection(),
                Status.told(items(statuses)),
                machineLists.get(),
                filled(instance));
    }

    private <T> Supplier<Optional<T>> choice(Flag flag, List<T> values) {
        new Label(grid, SWT.NONE).setText(flag.label() + ":");
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.add("as the file says");
        flag.choices().forEach(combo::add);
        combo.select(0);
        watch(combo);
        return () -> Optional.of(combo.getSelectionIndex())
                .filter(index -> index > 0)
                .map(index -> values.get(index - 1));
    }

    private Text text(Flag flag, String example) {
        new Label(grid, SWT.NONE).setText(flag.label() + ":");
        Text text = new Text(grid, SWT.BORDER);
        text.setMessage("such as " + example);
        watch(text);
        return text;
    }

    private void watch(Control field) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        field.addListener(SWT.Modify, event -> changed.run());
    }

    public Optional<Unit> unit() {
        return unit.get();
    }

    /** Refuses an unknown encoding. */
    public Conventions conventions() {
        return new Conventions(
                dates.get(),
                decimal.get(),
                clock.get(),
                hiddenRows.get(),
                filled(encoding).map(OptionFields::charset),
                items(sheets),
                columns.get());
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new RefusedException("There is no encoding " + name + ". Name one such as windows-1250.");
        }
    }

    private static Optional<String> filled(Text field) {
        return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
    }

    private static List<String> items(Text field) {
        return Stream.of(field.getText().split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
