package org.jobshop.exchange.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jobshop.exchange.table.Conventions.DecimalSign;
import org.jobshop.exchange.table.Grid.Cell;
import org.jobshop.exchange.table.Grid.Kind;
import org.jobshop.exchange.table.Grid.Row;

/** A table's rows, with only the columns that its reader knows. */
public final class Sheet {
    /** Stands for a first column that has no other meaning. */
    public static final String FIRST = "first column";

    static final int MOST_COLUMNS = 16_384;

    private static final Heading NO_HEADING = Heading.of("");

    /** Keeps a cell that cannot be read from passing for an empty one. */
    private static final String NO_VALUE = "#N/A";

    private static final Pattern THOUSANDS = Pattern.compile("(?i)000|thousand|million|\\b(k|tsd|mio)\\b");

    private final Optional<Header> header;
    private final List<String> titles;
    private final String name;
    private final IntFunction<String> places;
    private final String delimiter;
    private final LocalDate epoch;
    private final Conventions conventions;
    private final Decimals decimals;
    private final List<String> columns;
    private final List<Integer> positions;
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet filled = new BitSet();
    private final Map<String, Integer> slots = new HashMap<>();
    private final Map<String, Boolean> otherMeasures = new HashMap<>();
    private final Map<String, Boolean> withSeconds = new HashMap<>();

    /** For a list that has keys in place of a header, and whose numbers all have points. It names the places of its items itself. */
    public Sheet(List<String> keys, Conventions conventions, IntFunction<String> places) {
        this.places = places;
        header = Optional.empty();
        titles = List.of();
        name = "";
        delimiter = "";
        epoch = SerialDates.EPOCH;
        this.conventions = conventions;
        decimals = new Decimals(Optional.of(DecimalSign.POINT));
        columns = keys;
        positions = List.of();
        columns.forEach(column -> slots.put(column, slots.size()));
    }

    Sheet(Grid grid, Header header, List<String> titles, Conventions conventions) {
        this.titles = titles;
        this.header = Optional.of(header);
        name = grid.name();
        places = row -> placeOf(row, name);
        delimiter = grid.delimiter();
        epoch = grid.epoch();
        this.conventions = conventions;
        decimals = new Decimals(conventions.decimal());
        columns = new ArrayList<>(header.columns());
        positions = new ArrayList<>(columns.stream().map(header::positionOf).toList());
        if (!positions.contains(0)) {
            columns.add(FIRST);
            positions.add(0);
        }
        columns.forEach(column -> slots.put(column, slots.size()));
    }

    /** Adds the next item of a list, with a value for each key. */
    public void add(List<String> values) {
        entries.add(new Entry(
                this,
                entries.size() + 1,
                values.stream().map(value -> new Cell(value, Kind.TEXT)).toList()));
    }

    Entry add(Row row, Schema schema) throws BadFileException {
        boolean total = row.cells().stream().anyMatch(cell -> Entry.isSum(cell.text()));
        List<Cell> cells = new ArrayList<>();
        for (int slot = 0; slot < columns.size(); slot++) {
            Cell cell = row.cell(positions.get(slot));
            if (cell.kind() == Kind.TEXT && schema.numbers().contains(Entry.roleOf(columns.get(slot)))) {
                decimals.learn(Entry.trim(cell.text()));
            }
            cells.add(
                    switch (cell.kind()) {
                        case UNCALCULATED -> new Cell(NO_VALUE, cell.kind());
                        case SPANNED -> total || isCaption(row) ? Cell.EMPTY : new Cell(NO_VALUE, cell.kind());
                        default -> cell;
                    });
        }
        for (int position = filled.nextClearBit(0);
                position < row.cells().size();
                position = filled.nextClearBit(position + 1)) {
            filled.set(position, !row.cells().get(position).isBlank());
        }
        Entry entry = new Entry(this, row.number(), cells);
        for (int slot = 0; slot < columns.size(); slot++) {
            String column = columns.get(slot);
            // What a reader makes of a column may depend on all of its cells.
            if (cells.get(slot).kind() == Kind.UNCALCULATED
                    && !total
                    && schema.synonyms().containsKey(column)) {
                entry.requireNoError(column);
            }
        }
        entries.add(entry);
        return entry;
    }

    private static boolean isCaption(Row row) {
        return row.cells().stream().filter(cell -> !cell.isBlank()).limit(2).count() < 2;
    }

    /** Takes the point for the decimal sign if the table has commas and begins with these, as Job Shop writes it. */
    public void knowOwnHeadings(List<String> own) {
        List<String> headings = header.map(Header::headings).orElse(List.of()).stream()
                .limit(own.size())
                .map(Heading::text)
                .toList();
        if (hasCommas() && headings.equals(own)) {
            decimals.learn(DecimalSign.POINT);
        }
    }

    /** The column that stands first: one of the schema's, or else {@link #FIRST}. */
    public String first() {
        return columns.get(Math.max(0, positions.indexOf(0)));
    }

    /** Empty text for a text table. */
    public String name() {
        return name;
    }

    /** The texts above its header. */
    public List<String> titles() {
        return titles;
    }

    /** Whether it is a text table with commas between its cells. */
    public boolean hasCommas() {
        return delimiter.equals(",");
    }

    /** The rows that are not blank. */
    public List<Entry> entries() {
        return entries;
    }

    public boolean has(String column) {
        return slots.containsKey(column);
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

    boolean mayCountInThousands(String column) {
        return THOUSANDS.matcher(heading(column).text()).find();
    }

    boolean hasClockWithSeconds(String column) {
        return withSeconds.computeIfAbsent(
                column, any -> entries.stream().anyMatch(entry -> TimeCell.mayHaveSeconds(entry.trimmed(column))));
    }

    LocalDate epoch() {
        return epoch;
    }

    Decimals decimals() {
        return decimals;
    }

    int slotOf(String column) {
        return slots.getOrDefault(column, -1);
    }

    String placeOf(int row) {
        return places.apply(row);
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
