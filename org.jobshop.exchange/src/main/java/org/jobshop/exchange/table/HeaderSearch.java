package org.jobshop.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.exchange.table.Grid.Cell;
import org.jobshop.exchange.table.Grid.Kind;
import org.jobshop.exchange.table.Grid.Row;

/** Looks for a schema's header below a table's titles. */
final class HeaderSearch {
    private static final int MOST_KEPT_CELLS = 200;

    /** What a row of units has where there is no time. */
    private static final Pattern UNIT_CELL = Pattern.compile("(?i)[(\\[]?(|[-–]|pcs|pieces|ea|stk)\\.?[)\\]]?");

    private final Grid grid;
    private final Schema schema;
    private final List<String> options;
    private final List<Row> above = new ArrayList<>();
    private final List<List<Cell>> lines = new ArrayList<>();
    private Optional<Header> best = Optional.empty();

    HeaderSearch(Grid grid, Schema schema, List<String> options) {
        this.grid = grid;
        this.schema = schema;
        this.options = options;
    }

    /** Leaves the grid just below it. */
    Optional<Header> find() throws BadFileException {
        for (Optional<Row> row = grid.candidate(); row.isPresent(); row = grid.candidate()) {
            lines.clear();
            lines.add(row.get().cells());
            Header header = headerOf(row.get());
            if (grid.mergedWithNext().stream()
                    .anyMatch(position -> isKnown(lines.get(0).get(position).text()))) {
                Row lower = grid.next().orElseThrow();
                lines.add(lower.cells());
                header = headerOf(stacked(row.get(), lower));
            }
            if (schema.lacking().apply(header.columns()).isEmpty()) {
                return Optional.of(header);
            }
            above.add(new Row(
                    row.get().number(),
                    row.get().cells().stream().limit(MOST_KEPT_CELLS).toList()));
            if (best.isEmpty() || likeness(header) > likeness(best.get())) {
                best = Optional.of(header);
            }
        }
        return Optional.empty();
    }

    private Header headerOf(Row row) {
        return new Header(row, schema, options);
    }

    private boolean isKnown(String heading) {
        return !headerOf(new Row(1, List.of(new Cell(heading, Kind.TEXT))))
                .columns()
                .isEmpty();
    }

    /** A header of two rows, such as {@code Time (min)} over {@code Setup} and {@code Run}, as one. */
    private Row stacked(Row upper, Row lower) {
        List<Cell> cells = new ArrayList<>();
        String over = "";
        for (int at = 0; at < Math.max(upper.cells().size(), lower.cells().size()); at++) {
            boolean spanned = upper.cell(at).kind() == Kind.SPANNED;
            over = spanned ? over : Entry.oneLine(upper.cell(at).text());
            String own = Entry.oneLine(lower.cell(at).text());
            boolean group = spanned || upper.cell(at + 1).kind() == Kind.SPANNED;
            String text = own.isEmpty() || own.equals(over) ? upper.cell(at).text() : joined(over, own, group);
            cells.add(new Cell(text, Kind.TEXT));
        }
        return new Row(lower.number(), cells);
    }

    private String joined(String over, String own, boolean group) {
        String both = (over + " " + own).strip();
        int bracket = Math.max(over.lastIndexOf('('), over.lastIndexOf('['));
        String alone = bracket < 0 ? own : own + " " + over.substring(bracket);
        return Stream.of(both, own + " " + over, alone)
                .filter(this::isKnown)
                .findFirst()
                .orElse(group ? alone : both);
    }

    /** The header with the units that stand in the row below it; empty if that row holds anything else. */
    Optional<Header> withUnitsIn(Row below, Header header) {
        if (!below.cell(0).isBlank() && !UNIT_CELL.matcher(below.cell(0).text()).matches()) {
            return Optional.empty();
        }
        List<Cell> cells = new ArrayList<>(header.row().cells());
        for (int at = 0; at < below.cells().size(); at++) {
            String text = Entry.oneLine(below.cell(at).text());
            Heading said = Heading.of("time " + text);
            if (at > 0
                    && at < header.headings().size()
                    && said.stem().equals("time")
                    && said.unit().isPresent()) {
                Heading own = header.headings().get(at);
                if (own.unit().isEmpty()) {
                    cells.set(at, new Cell(own.text() + " " + text, Kind.TEXT));
                } else if (!own.unit().equals(said.unit()) || said.perLot() || said.pieces() > 1) {
                    return Optional.empty();
                }
            } else if (!UNIT_CELL.matcher(text).matches()) {
                return Optional.empty();
            }
        }
        return Optional.of(headerOf(new Row(header.row().number(), cells)))
                .filter(joined -> schema.lacking().apply(joined.columns()).isEmpty());
    }

    /** The texts above the header. */
    List<String> titles() {
        return above.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.isBlank())
                .map(cell -> Heading.of(cell.text()).text())
                .toList();
    }

    /** A printed list has its header again on each page. */
    boolean isRepeatedBy(Row row) {
        return lines.contains(row.cells());
    }

    /** The first row above the header that has the look of this one below it. */
    Optional<Row> dataAbove(Header header, Row below) {
        return above.stream()
                .filter(title -> header.wouldHead(title, schema.numbers()))
                .filter(title -> header.columns().stream()
                        .map(header::positionOf)
                        .noneMatch(
                                at -> isDate(title.cell(at)) && !below.cell(at).isBlank() && !isDate(below.cell(at))))
                .findFirst();
    }

    private static boolean isDate(Cell cell) {
        return WrittenDate.parse(Entry.trim(cell.text())).isPresent();
    }

    /** A hidden column is read, but not in place of one that the planner sees. */
    void requireNoHiddenRival(Header header) throws BadFileException {
        Row row = header.row();
        Header visible = headerOf(new Row(
                row.number(),
                IntStream.range(0, row.cells().size())
                        .mapToObj(at -> grid.hides(at) ? Cell.EMPTY : row.cell(at))
                        .toList()));
        for (String column : visible.columns()) {
            if (header.columns().contains(column) && grid.hides(header.positionOf(column))) {
                String hidden = header.headings().get(header.positionOf(column)).text();
                String shown = header.headings().get(visible.positionOf(column)).text();
                if (!header.wasTold(column)) {
                    throw new BadFileException("In " + Sheet.placeOf(row.number(), grid.name()) + ", both '" + shown
                            + "' and the hidden column '" + hidden + "' may be the " + Entry.roleOf(column)
                            + ". Say which, as in --column \"" + Entry.roleOf(column) + "=" + shown + "\".");
                }
            }
        }
    }

    /** The row most like a header, where none was found. */
    Optional<Header> best() {
        return best;
    }

    boolean sawRows() {
        return best.isPresent();
    }

    /** After a space, what the row most like a header lacks; empty text if no row is like one. */
    String lack() {
        return best.filter(header -> header.headings().size() > 1)
                .map(this::lackOf)
                .orElse("");
    }

    private static long likeness(Header header) {
        return (long) header.columns().size() * Sheet.MOST_COLUMNS
                + header.row().cells().stream().filter(cell -> !cell.isBlank()).count();
    }

    private String lackOf(Header header) {
        List<String> lacking = schema.lacking().apply(header.columns());
        List<String> headings = header.headings().stream()
                .map(heading -> Entry.shown(heading.text()))
                .filter(heading -> !heading.isEmpty())
                .toList();
        return " If " + Sheet.placeOf(header.row().number(), grid.name()) + " is the header ("
                + TableFile.listed(headings) + "), it lacks " + TableFile.listed(lacking)
                + ": name each heading, as in --column " + lacking.get(0) + "=HEADING.";
    }
}
