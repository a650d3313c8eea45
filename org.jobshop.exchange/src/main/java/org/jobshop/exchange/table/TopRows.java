package org.jobshop.exchange.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The top of a sheet, kept so that it can be read again. A workbook gives each sheet only once. */
final class TopRows implements Grid {
    private static final int ROWS = MOST_TITLE_ROWS + 100;

    private final Grid sheet;
    private final List<Kept> rows;
    private int read;

    private record Kept(Row row, List<Integer> mergedWithNext) {}

    private TopRows(Grid sheet, List<Kept> rows) {
        this.sheet = sheet;
        this.rows = rows;
    }

    static Glance.Source of(Grid sheet) throws BadFileException {
        List<Kept> rows = new ArrayList<>();
        for (Optional<Row> row = sheet.next(); row.isPresent() && rows.size() < ROWS; row = sheet.next()) {
            if (!row.get().isBlank()) {
                rows.add(new Kept(row.get(), sheet.mergedWithNext()));
            }
        }
        return () -> new TopRows(sheet, rows);
    }

    @Override
    public String name() {
        return sheet.name();
    }

    @Override
    public String delimiter() {
        return sheet.delimiter();
    }

    @Override
    public LocalDate epoch() {
        return sheet.epoch();
    }

    @Override
    public boolean hides(int column) {
        return sheet.hides(column);
    }

    @Override
    public List<Integer> mergedWithNext() {
        return read == 0 ? List.of() : rows.get(read - 1).mergedWithNext;
    }

    @Override
    public Optional<Row> candidate() {
        return read < MOST_TITLE_ROWS ? next() : Optional.empty();
    }

    @Override
    public Optional<Row> next() {
        return read < rows.size() ? Optional.of(rows.get(read++).row) : Optional.empty();
    }
}
