package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.MACHINE;
import static org.jobshop.exchange.routing.Columns.OPERATION;
import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.PART;
import static org.jobshop.exchange.routing.Columns.QUANTITY;
import static org.jobshop.exchange.routing.Columns.ROUTE;
import static org.jobshop.exchange.routing.Columns.STEP;
import static org.jobshop.exchange.routing.Columns.TIME;
import static org.jobshop.exchange.routing.Columns.UNIT;
import static org.jobshop.exchange.routing.Columns.WEIGHT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Schema;
import org.jobshop.exchange.table.Sheet;

/** A routing table, an order table, or one that is both: its rows, and what its columns turn out to mean. */
final class Table {
    private static final Pattern HAS_DIGIT = Pattern.compile("[0-9]");
    private static final Pattern SUBSTEP = Pattern.compile("[0-9][.,][1-9]\\.?$");
    private static final Pattern DESCRIPTION =
            Pattern.compile("work|(work|job)?(description|descr?|details?|instructions?)|(short|step)?text|name"
                    + "|bezeichnung|beschreibung|kurztext|tatigkeit");
    private static final Pattern SUM =
            Pattern.compile("(?i)(.+ )?(sub-?)?total:?|total .+|(gesamt|zwischen)?summe:?|gesamt:?");

    private final Found found;
    private final Sheet sheet;
    private final Optional<Layout> layout;
    private final Optional<Unit> unit;
    private final Set<String> read = new HashSet<>();
    private final List<Cells> rows = new ArrayList<>();
    private final List<Entry> asides = new ArrayList<>();
    private final String stepColumn;
    private final boolean substeps;
    private final String descriptionColumn;
    private List<Cells> open = rows;
    private boolean listsOrders;
    private Optional<Schema> plain = Optional.empty();

    /** An order table has no layout. */
    Table(Found found, Optional<Layout> layout) throws ImportException {
        SpecImport.Options options = found.options();
        this.found = found;
        sheet = found.sheet();
        this.layout = layout;
        unit = found.unit().filter(any -> layout.isPresent()).or(options::unit);
        Entry above = null;
        for (Entry entry : sheet.entries()) {
            if (isAside(entry)) {
                asides.add(entry);
            } else {
                above = options.fillDown()
                                && above != null
                                && entry.trimmed(partColumn()).isEmpty()
                        ? above
                        : entry;
                rows.add(new Cells(this, entry, above));
            }
        }
        if (rows.isEmpty()) {
            throw new ImportException(found, "There are no rows below the header of " + sheet.label() + ". Add some.");
        }
        chooseColumns();
        stepColumn = findStepColumn();
        descriptionColumn = Found.numbered(sheet, Arrangement.SPARE).stream()
                .filter(column ->
                        DESCRIPTION.matcher(sheet.heading(column).key()).matches())
                .findFirst()
                .orElse("");
        substeps = any(stepColumn, SUBSTEP.asPredicate());
    }

    /** One that has neither routings nor orders. All of its columns are read. */
    static Table plain(Found found, Schema schema) throws ImportException {
        Table table = new Table(found, Optional.empty());
        table.plain = Optional.of(schema);
        table.read.addAll(schema.synonyms().keySet());
        return table;
    }

    private void chooseColumns() {
        read.add(LiveColumns.FAMILY);
        read.addAll(List.of(PART, ORDER, ROUTE, Columns.STATUS, Columns.STEP_STATUS));
        if (sheet.wasTold(UNIT) || any(UNIT, cell -> !Cells.isNothing(cell) && !Scale.isOnePiece(cell))) {
            read.add(UNIT);
        }
        if (layout.isEmpty()) {
            chooseLotColumns(false, true);
            return;
        }
        read.addAll(layout.get().columns());
        read.addAll(List.of(STEP, OPERATION));
        if (sheet.has(MACHINE)) {
            read.addAll(List.of(LiveColumns.PEOPLE, LiveColumns.SKILLS, LiveColumns.SUPPLIER, LiveColumns.DAYS));
            read.addAll(StepRules.COLUMNS);
        }
        if (reads(LiveColumns.PEOPLE) || reads(LiveColumns.SKILLS)) {
            read.add(LiveColumns.CREW);
        }
        Heading time = sheet.heading(TIME);
        if (!time.perLot() && time.pieces() == 1 && (read.contains(TIME) || !read.contains(Columns.LOT_TIME))) {
            read.add(Columns.BASE_QUANTITY);
        }
    }

    /** Beside order tables, a routing table says something of lots only if it names the same orders. */
    void chooseLotColumns(boolean besideOrders, boolean ofThoseOrders) {
        listsOrders = ofThoseOrders || (!besideOrders && sheet.has(ORDER) && sheet.has(PART));
        if (listsOrders || !besideOrders) {
            read.addAll(Columns.OF_LOT);
        }
        if (listsOrders) {
            read.addAll(List.of(LiveColumns.CUSTOMER, LiveColumns.PARENT));
        }
        // Weight (kg) is a part's, not its lateness's.
        if (!sheet.heading(WEIGHT).remark().isEmpty() && !sheet.wasTold(WEIGHT)) {
            read.remove(WEIGHT);
        }
    }

    boolean any(String column, Predicate<String> test) {
        return sheet.has(column)
                && rows.stream().anyMatch(row -> test.test(row.entry().trimmed(column)));
    }

    /** Either column may hold the numbers, and either the names. */
    private String findStepColumn() {
        if (any(STEP, cell -> HAS_DIGIT.matcher(cell).find())) {
            return STEP;
        }
        return sheet.has(OPERATION) && !any(OPERATION, cell -> !Cells.isStepNumber(cell)) ? OPERATION : "";
    }

    /** A total, or a comment. A row with a machine of its own is neither, so a part may be named Total. */
    private boolean isAside(Entry entry) {
        boolean byRows = isRouting() && sheet.has(MACHINE);
        if (byRows && !entry.trimmed(MACHINE).isEmpty()) {
            return entry.isSumIn(MACHINE);
        }
        if (!byRows && !entry.trimmed(ORDER).isEmpty() && !entry.trimmed(PART).isEmpty()) {
            return entry.isSumIn(PART);
        }
        boolean figures = Stream.concat(Stream.of(QUANTITY), layout.stream().flatMap(each -> each.columns().stream()))
                .anyMatch(column -> !entry.trimmed(column).isEmpty());
        return Stream.of(PART, ORDER, STEP, OPERATION, Sheet.FIRST, Arrangement.numbered(Arrangement.SPARE, 1))
                .anyMatch(column -> entry.isSumIn(column)
                        || SUM.matcher(entry.trimmed(column)).matches()
                        || (!figures && entry.trimmed(column).startsWith("# ")));
    }

    Found found() {
        return found;
    }

    Path file() {
        return found.file();
    }

    Sheet sheet() {
        return sheet;
    }

    boolean isRouting() {
        return layout.isPresent();
    }

    /** Of a routing table. */
    Layout layout() {
        return layout.orElseThrow();
    }

    /** Whether a row is one step, so that several machines in it are alternatives; else it is a whole route. */
    boolean hasRowForEachStep() {
        return sheet.has(MACHINE) || sheet.has(STEP) || sheet.has(OPERATION);
    }

    /** Of a time that has none. */
    Optional<Unit> unit() {
        return unit;
    }

    List<Cells> allRows() {
        return rows;
    }

    /** Those with work that is still to be done. */
    List<Cells> rows() {
        return open;
    }

    void leaveOut(Set<Cells> closed) {
        open = open.stream().filter(row -> !closed.contains(row)).toList();
    }

    /** Its totals and comments. */
    List<Entry> asides() {
        return asides;
    }

    boolean reads(String column) {
        return read.contains(column) && sheet.has(column);
    }

    void alsoRead(String column) {
        read.add(column);
    }

    /** Whether a heading could be given this meaning. */
    boolean mayRead(String column) {
        return plain.orElse(LiveColumns.WORK).synonyms().containsKey(column);
    }

    /** Whether each of its rows belongs to an order that is to be made. */
    boolean listsOrders() {
        return listsOrders;
    }

    /** Whether its rows are of orders, or without any of parts that are lots themselves. */
    boolean describesLots() {
        return read.contains(QUANTITY);
    }

    String partColumn() {
        return found.partColumn();
    }

    /** Empty text if the steps have no numbers. */
    String stepColumn() {
        return stepColumn;
    }

    /** Whether a step has one decimal, as in 1.9, so that 1.10 may be the next. */
    boolean hasSubsteps() {
        return substeps;
    }

    /** One that may describe the steps or their part; empty text for none. */
    String descriptionColumn() {
        return descriptionColumn;
    }

    /** The one with the steps' names; empty text for none. */
    String nameColumn() {
        return Stream.of(OPERATION, STEP)
                .filter(column -> sheet.has(column) && !column.equals(stepColumn))
                .findFirst()
                .orElse("");
    }
}
