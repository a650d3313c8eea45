package org.jobshop.dsl.routings;

import static org.jobshop.dsl.routings.Columns.MACHINE;
import static org.jobshop.dsl.routings.Columns.OPERATION;
import static org.jobshop.dsl.routings.Columns.ORDER;
import static org.jobshop.dsl.routings.Columns.PART;
import static org.jobshop.dsl.routings.Columns.QUANTITY;
import static org.jobshop.dsl.routings.Columns.ROUTE;
import static org.jobshop.dsl.routings.Columns.SETUP;
import static org.jobshop.dsl.routings.Columns.STEP;
import static org.jobshop.dsl.routings.Columns.TIME;
import static org.jobshop.dsl.routings.Columns.UNIT;
import static org.jobshop.dsl.routings.Columns.WEIGHT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.dsl.tables.Entry;
import org.jobshop.dsl.tables.Sheet;
import org.jobshop.dsl.tables.TableFile;
import org.jobshop.dsl.tables.WrittenTime;
import org.jobshop.engine.shop.Unit;

/** A routing table, an order table, or one that is both: its rows, and what its columns turn out to mean. */
final class Table {
    private static final Pattern HAS_DIGIT = Pattern.compile("[0-9]");
    private static final Pattern SUBSTEP = Pattern.compile("[0-9][.,][1-9]\\.?$");

    private final Path file;
    private final Sheet sheet;
    private final Set<String> read = new HashSet<>();
    private final List<Cells> rows = new ArrayList<>();
    private final String stepColumn;
    private final boolean substeps;

    Table(Path file, Sheet sheet, boolean besideOrders, SpecImport.Options options, Remarks remarks)
            throws ImportException {
        this.file = file;
        this.sheet = sheet;
        chooseColumns(besideOrders);
        Entry above = null;
        for (Entry entry : sheet.entries()) {
            if (isAside(entry)) {
                remarks.warn(file, "In " + entry.place() + ", there is a total or a comment, which is left out.");
            } else {
                above = options.fillDown()
                                && above != null
                                && entry.trimmed(partColumn()).isEmpty()
                        ? above
                        : entry;
                rows.add(new Cells(this, entry, above, options.unit().orElse(Unit.HOURS)));
            }
        }
        if (rows.isEmpty()) {
            throw new ImportException(file, "There are no rows below the header of " + sheet.label() + ". Add some.");
        }
        stepColumn = findStepColumn();
        substeps = any(stepColumn, SUBSTEP.asPredicate());
        List<String> unread = new ArrayList<>(sheet.unread());
        new TreeSet<>(Columns.SCHEMA.synonyms().keySet())
                .stream()
                        .filter(column -> sheet.has(column) && !read.contains(column))
                        .forEach(column -> unread.add(sheet.heading(column).text()));
        if (!unread.isEmpty()) {
            remarks.warn(
                    file, "These columns of " + sheet.label() + " are not read: " + TableFile.listed(unread) + ".");
        }
    }

    static boolean isRouting(Sheet sheet) {
        return sheet.has(MACHINE) && sheet.has(TIME);
    }

    private void chooseColumns(boolean besideOrders) {
        read.addAll(List.of(partColumn(), ROUTE));
        if (isRouting(sheet)) {
            read.addAll(List.of(STEP, OPERATION, MACHINE, TIME, SETUP));
            if (sheet.wasTold(UNIT) || any(UNIT, WrittenTime::isUnit)) {
                read.add(UNIT);
            }
            if (!sheet.heading(TIME).perLot() && sheet.heading(TIME).pieces() == 1) {
                read.add(Columns.BASE_QUANTITY);
            }
        }
        if (!isRouting(sheet) || !besideOrders) {
            read.add(ORDER);
            read.addAll(Columns.OF_LOT);
        }
        // Weight (kg) is a part's, not its lateness's.
        if (!sheet.heading(WEIGHT).remark().isEmpty() && !sheet.wasTold(WEIGHT)) {
            read.remove(WEIGHT);
        }
    }

    boolean any(String column, Predicate<String> test) {
        return sheet.has(column) && sheet.entries().stream().anyMatch(entry -> test.test(entry.trimmed(column)));
    }

    /** Either column may hold the numbers, and either the names. */
    private String findStepColumn() {
        if (any(STEP, cell -> HAS_DIGIT.matcher(cell).find())) {
            return STEP;
        }
        boolean numbers = sheet.has(OPERATION)
                && rows.stream().allMatch(row -> Cells.isStepNumber(row.entry().trimmed(OPERATION)));
        return numbers ? OPERATION : "";
    }

    private boolean isAside(Entry entry) {
        boolean empty = isRouting(sheet)
                ? entry.trimmed(MACHINE).isEmpty()
                : entry.trimmed(ORDER).isEmpty() || entry.trimmed(PART).isEmpty();
        boolean figures = !entry.trimmed(isRouting(sheet) ? TIME : QUANTITY).isEmpty();
        return empty
                && Stream.of(PART, ORDER, STEP, Sheet.FIRST)
                        .anyMatch(column -> entry.isSumIn(column)
                                || (!figures && entry.trimmed(column).startsWith("# ")));
    }

    Path file() {
        return file;
    }

    Sheet sheet() {
        return sheet;
    }

    List<Cells> rows() {
        return rows;
    }

    boolean reads(String column) {
        return sheet.has(column) && read.contains(column);
    }

    /** Whether its rows name orders, besides their parts. */
    boolean hasOrders() {
        return reads(ORDER) && sheet.has(PART);
    }

    String partColumn() {
        return sheet.has(PART) ? PART : ORDER;
    }

    /** Empty text if the steps have no numbers. */
    String stepColumn() {
        return stepColumn;
    }

    /** Whether a step has one decimal, as in 1.9, so that 1.10 may be the next. */
    boolean hasSubsteps() {
        return substeps;
    }

    /** The one with the steps' names; empty text for none. */
    String nameColumn() {
        return Stream.of(OPERATION, STEP)
                .filter(column -> sheet.has(column) && !column.equals(stepColumn))
                .findFirst()
                .orElse("");
    }
}
