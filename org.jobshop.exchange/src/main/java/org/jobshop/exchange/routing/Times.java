package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.BASE_QUANTITY;
import static org.jobshop.exchange.routing.Columns.UNIT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.WrittenTime;

/** Reads the times in a routing's row, in the unit that the cell, its heading, its row or the table gives. */
final class Times {
    // Rounding down keeps a lot's time from passing a whole millisecond that it meets exactly.
    private static final MathContext PER_PIECE = new MathContext(12, RoundingMode.DOWN);
    private static final Pattern DAYS =
            Pattern.compile("(?i)([0-9]{1,4})(?:[.,]0{1,2})?\\h*+(d|(?:working |work)?days?|tage?)?");
    private static final int HOURS_OF_A_DAY = 24;
    private static final Heading NO_MEASURE = Heading.of("");

    /** A step's time for each piece, or for the lot. A supplier's open days count here as 24 hours each. */
    record Run(WrittenTime time, boolean perLot, boolean inDays) {
        String written(TimesWriter spec) {
            return inDays
                    ? time.amount().intValueExact() / HOURS_OF_A_DAY + " days"
                    : spec.time(time) + (perLot ? " per lot" : "");
        }
    }

    private Times() {}

    static boolean isUnit(String cell) {
        return measureOf(cell).unit().isPresent();
    }

    /** A unit may say as much as a heading: {@code min/100}. */
    private static Heading measureOf(String unit) {
        return Heading.of("Zeit (" + unit + ")");
    }

    private static Heading measureOf(Cells row) {
        return row.has(UNIT) ? measureOf(row.entry().trimmed(UNIT)) : NO_MEASURE;
    }

    /** A supplier takes open days or hours, whatever the pieces. */
    static Run outside(Cells row, String column) throws BadFileException {
        Matcher days = DAYS.matcher(row.entry().trimmed(column));
        if (days.matches() && (days.group(2) != null || column.equals(LiveColumns.DAYS))) {
            return new Run(
                    new WrittenTime(BigDecimal.valueOf(Long.parseLong(days.group(1)) * HOURS_OF_A_DAY), Unit.HOURS),
                    true,
                    true);
        }
        if (column.equals(LiveColumns.DAYS) || !row.has(column)) {
            throw row.entry().unreadable(column, "a count of days", "whole days, such as 3 days");
        }
        Run run = run(row, column);
        // Beside a work centre, the supplier may only be that of the material.
        boolean beside = row.hasFigure(LiveColumns.SUPPLIER)
                && row.has(Columns.MACHINE)
                && !row.name(Columns.MACHINE).equalsIgnoreCase(row.name(LiveColumns.SUPPLIER));
        boolean byPiece = beside
                || saysPerPiece(row.entry().sheet().heading(column))
                || saysPerPiece(measureOf(row))
                || row.table().reads(Columns.LOT_TIME);
        if (!run.perLot() && (byPiece || !run.time().equals(read(row, column, measureOf(row))))) {
            throw row.entry()
                    .fault(row.entry().given(column)
                            + " may go by the piece, but a supplier takes its time for the whole lot. Give its days, such as 3 days."
                            + (beside
                                    ? " If the step stays in the shop, give " + row.flag("ignore", LiveColumns.SUPPLIER)
                                            + "."
                                    : ""));
        }
        return new Run(run.time(), true, false);
    }

    static Run run(Cells row, String column) throws BadFileException {
        if (column.equals(LiveColumns.DAYS)) {
            throw row.refusal(
                    column, "is for outside work, but the row names no supplier. Name one in a column supplier.");
        }
        Heading heading = row.entry().sheet().heading(column);
        Heading own = measureOf(row);
        WrittenTime time = read(row, column, own);
        if (row.isBare(column)
                && own.unit().isPresent()
                && heading.unit().isPresent()
                && !heading.unit().equals(own.unit())) {
            throw row.entry()
                    .fault(row.entry().given(UNIT) + " is not that of the heading " + heading.text()
                            + ". Change the heading, or give " + row.flag("ignore", UNIT) + ".")
                    .settledByFlag();
        }
        BigDecimal pieces = row.has(BASE_QUANTITY) && !column.equals(Columns.LOT_TIME)
                ? row.number(BASE_QUANTITY, false)
                : BigDecimal.valueOf(Math.max(heading.pieces(), own.pieces()));
        return new Run(
                row.withinLimits(
                        column,
                        pieces.compareTo(BigDecimal.ONE) == 0
                                ? time
                                : new WrittenTime(time.amount().divide(pieces, PER_PIECE), time.unit())),
                heading.perLot() || own.perLot() || (column.equals(Columns.LOT_TIME) && !saysPerPiece(heading)),
                false);
    }

    static boolean saysPerPiece(Heading heading) {
        return !heading.perLot() && Heading.words(heading.text()).matches(".* (per|each|pro|je)\\b.*");
    }

    /** The sum of times that count once for each lot; empty if none is given. */
    static Optional<WrittenTime> once(Cells row, String... columns) throws BadFileException {
        Optional<WrittenTime> sum = Optional.empty();
        for (String column : columns) {
            if (row.has(column)) {
                Heading heading = row.entry().sheet().heading(column);
                if (row.hasFigure(column) && saysPerPiece(heading)) {
                    throw row.entry()
                            .fault(row.entry().given(column) + " goes by the piece, but such a time"
                                    + " counts once for each lot. Convert the column and change its heading.");
                }
                WrittenTime time = read(row, column, measureOf(row));
                sum = Optional.of(row.withinLimits(
                        column, sum.map(earlier -> plus(earlier, time)).orElse(time)));
            }
        }
        return sum;
    }

    private static WrittenTime plus(WrittenTime one, WrittenTime other) {
        Unit unit = one.unit().ticks() < other.unit().ticks() ? one.unit() : other.unit();
        return new WrittenTime(one.exactTicks().add(other.exactTicks()).divide(BigDecimal.valueOf(unit.ticks())), unit);
    }

    private static WrittenTime read(Cells row, String column, Heading own) throws BadFileException {
        Entry entry = row.entry();
        boolean needed =
                row.isBare(column) && entry.sheet().heading(column).unit().isEmpty();
        if (row.table().reads(UNIT)
                && own.unit().isEmpty()
                && (needed || (row.has(UNIT) && !Scale.isOnePiece(entry.trimmed(UNIT))))) {
            throw entry.unreadable(UNIT, "a unit of time", "s, min or h, or " + row.flag("ignore", UNIT))
                    .settledByFlag();
        }
        return entry.time(column, own.unit().or(row.table()::unit))
                .filter(found -> found.amount().signum() >= 0)
                .orElseThrow(
                        () -> entry.unreadable(column, "a time", "one such as 1.5, 90 min or 1:30, and not below 0"));
    }
}
