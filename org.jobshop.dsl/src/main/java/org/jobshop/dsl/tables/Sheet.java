package org.jobshop.dsl.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jobshop.dsl.tables.Grid.Cell;
import org.jobshop.dsl.tables.Grid.Kind;
import org.jobshop.dsl.tables.Grid.Row;

/** A table's rows, with only the columns that its reader knows. */
public final class Sheet {
    /** Stands for a first column that has no other meaning. */
    public static final String FIRST = "first column";

    static final int MOST_COLUMNS = 16_384;

    private static final Heading NO_HEADING = Heading.of("");

    private final Optional<Header> header;
    private final String name;
    private final LocalDate epoch;
    private final Conventions conventions;
    private final Decimals decimals;
    private final List<String> columns;
    private final List<Integer> positions;
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet filled = new BitSet();
    private final Map<String, Boolean> otherMeasures = new HashMap<>();
    private Optional<String> doubt = Optional.empty();

    /** For a list that has keys in place of a header, and whose numbers all have points. */
    public Sheet(List<String> keys, Conventions conventions) {
        header = Optional.empty();
        name = "";
        epoch = SerialDates.EPOCH;
        this.conventions = conventions;
        decimals = new Decimals(Optional.empty(), true, ",");
        columns = keys;
        positions = List.of();
    }

    Sheet(Grid grid, Header header, Schema schema, Conventions conventions) {
        this.header = Optional.of(header);
        name = grid.name();
        epoch = grid.epoch();
        this.conventions = conventions;
        decimals = new Decimals(conventions.decimal(), schema.loneSignIsDecimal(), grid.delimiter());
        columns = new ArrayList<>(header.columns());
        positions = new ArrayList<>(columns.stream().map(header::positionOf).toList());
        if (!positions.contains(0)) {
            columns.add(FIRST);
            positions.add(0);
        }
    }

    /** Adds the next item of a list, with a value for each key. */
    public void add(List<String> values) {
        entries.add(new Entry(this, entries.size() + 1, values, -1));
    }

    void add(Row row, Schema schema) throws BadFileException {
        // A total may have the thousands separators that no other row needs.
        boolean total = schema.loneSignIsDecimal() && row.cells().stream().anyMatch(cell -> Entry.isSum(cell.text()));
        List<String> texts = new ArrayList<>();
        long numeric = 0;
        for (int slot = 0; slot < columns.size(); slot++) {
            int position = positions.get(slot);
            Cell cell = position < row.cells().size() ? row.cells().get(position) : Cell.EMPTY;
            if (cell.kind() == Kind.UNCALCULATED && !columns.get(slot).equals(FIRST)) {
                throw new BadFileException("In " + placeOf(row.number()) + ", cell " + letter(position) + row.number()
                        + " holds a formula without its result. Open the workbook in a spreadsheet, and save it.");
            }
            if (cell.kind() == Kind.NUMBER) {
                numeric |= 1L << slot;
            } else if (!total && schema.numbers().contains(columns.get(slot))) {
                decimals.learn(Entry.trim(cell.text()));
            }
            texts.add(cell.text());
        }
        for (int position = filled.nextClearBit(0);
                position < row.cells().size();
                position = filled.nextClearBit(position + 1)) {
            filled.set(position, !row.cells().get(position).isBlank());
        }
        entries.add(new Entry(this, row.number(), texts, numeric));
    }

    /** The rows that are not blank. */
    public List<Entry> entries() {
        return entries;
    }

    public boolean has(String column) {
        return columns.contains(column);
    }

    /** One without text if there is no such column. */
    public Heading heading(String column) {
        return header.filter(found -> has(column))
                .map(found -> found.headings().get(positions.get(slotOf(column))))
                .orElse(NO_HEADING);
    }

    /** Whether the user has said which heading is this column's. */
    public boolean wasTold(String column) {
        return header.filter(found -> found.wasTold(column)).isPresent();
    }

    /** The headings of the columns that hold something and are not read, or their letters where they have none. */
    public List<String> unread() {
        List<Heading> headings = header.map(Header::headings).orElse(List.of());
        return filled.stream()
                .filter(position -> !positions.contains(position) || (position == 0 && has(FIRST)))
                .mapToObj(position -> position < headings.size()
                                && !headings.get(position).text().isEmpty()
                        ? headings.get(position).text()
                        : "column " + letter(position))
                .toList();
    }

    /** For a message: {@code the table}, or {@code the sheet Orders}. */
    public String label() {
        return name.isEmpty() ? "the table" : "the sheet " + name;
    }

    public Conventions conventions() {
        return conventions;
    }

    boolean hasStrangeUnit(String column) {
        return !heading(column).remark().isEmpty() && !wasTold(column);
    }

    boolean hasOtherMeasure(String column) {
        return otherMeasures.computeIfAbsent(column, any -> heading(column).hasOtherMeasure());
    }

    /** Keeps the first warning of a number that might have been read otherwise. */
    void doubt(Supplier<String> warning) {
        doubt = doubt.or(() -> Optional.of(warning.get()));
    }

    Optional<String> doubt() {
        return doubt;
    }

    LocalDate epoch() {
        return epoch;
    }

    Decimals decimals() {
        return decimals;
    }

    int slotOf(String column) {
        return columns.indexOf(column);
    }

    String placeOf(int row) {
        return header.isEmpty() ? "operation " + row + " of the list" : placeOf(row, name);
    }

    static String placeOf(int row, String sheet) {
        return "row " + row + (sheet.isEmpty() ? "" : " of the sheet " + sheet);
    }

    Optional<String> letterOf(String column) {
        return header.filter(found -> has(column)).map(found -> letter(positions.get(slotOf(column))));
    }

    private static String letter(int position) {
        return (position < 26 ? "" : letter(position / 26 - 1)) + (char) ('A' + position % 26);
    }
}
