package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.DUE;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jobshop.dsl.lowering.Zones;
import org.jobshop.engine.model.WallTime;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions.DateForm;
import org.jobshop.exchange.table.Dates;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Sheet;
import org.jobshop.exchange.table.WrittenDate;
import org.jobshop.exchange.table.WrittenTime;

/** Reads one table's instants, such as releases and due dates, each a date or a time from the start. */
final class Moments {
    private static final List<String> DUE_DATES = List.of(DUE, Columns.DEADLINE);
    private static final int YEAR_OF_NO_DATE = 1900;
    private static final Pattern SAYS_DATE = Pattern.compile("date|yy");

    /** Such as 270108, or 202702 for a week. */
    private static final Pattern LONG_NUMBER = Pattern.compile("[0-9]{6,}");

    private final Sheet sheet;
    private final Dates dates = new Dates();
    private final Set<String> withWrittenDates = new HashSet<>();
    private final Set<String> withOtherNumbers = new HashSet<>();
    private final Set<String> dueAtMidnight = new HashSet<>();
    private final Set<String> dueAtOtherTimes = new HashSet<>();

    Moments(Table table, List<String> columns, Remarks remarks) {
        sheet = table.sheet();
        for (Cells row : table.allRows()) {
            columns.stream().filter(row::has).forEach(column -> learn(row.entry(), column));
        }
        for (String column : columns) {
            Heading heading = sheet.heading(column);
            if (withOtherNumbers.contains(column)
                    && saysDate(heading)
                    && heading.unit().isEmpty()
                    && sheet.conventions().dates().isEmpty()) {
                remarks.warn(
                        table.found(),
                        "The numbers under " + heading.text() + " are no dates, and are read as times from the"
                                + " start. Write dates such as 2027-01-08, or confirm this with --dates none.");
            }
        }
        for (String column : DUE_DATES) {
            if (isWholeDays(column)) {
                remarks.note(
                        table.found(),
                        "Every " + (column.equals(DUE) ? "due date" : column) + " of " + sheet.label()
                                + " is at 00:00, and is taken as the whole of its day.");
            }
        }
    }

    private boolean isWholeDays(String column) {
        return dueAtMidnight.contains(column) && !dueAtOtherTimes.contains(column);
    }

    /** The end of a sentence about a time that a change of the clocks skips or repeats. */
    static Optional<String> doubtOf(LocalDateTime shown) {
        return Optional.of(new WallTime(shown, Zones.ofComputer()))
                .filter(time -> time.isSkipped() || time.isRepeated())
                .map(time -> " is in the hour that the clocks of " + time.zone()
                        + (time.isSkipped() ? " skip" : " repeat") + " on that day. Give a time before or after it.");
    }

    private static boolean saysDate(Heading heading) {
        return SAYS_DATE.matcher(heading.key()).find();
    }

    private void learn(Entry entry, String column) {
        dates.learn(entry, column, Optional.empty());
        WrittenDate.parse(entry.trimmed(column)).ifPresent(date -> {
            withWrittenDates.add(column);
            if (DUE_DATES.contains(column) && date.precision() != ChronoUnit.DAYS) {
                (date.timeOfDay().isZero() ? dueAtMidnight : dueAtOtherTimes).add(column);
            }
        });
        try {
            if (entry.number(column).filter(number -> number.signum() != 0).isPresent()
                    && Dates.ofNumber(entry, column).isEmpty()) {
                withOtherNumbers.add(column);
            }
        } catch (BadFileException toldWhenItsRowIsRead) {
            withOtherNumbers.add(column);
        }
    }

    Optional<Moment> read(Cells row, String column) throws BadFileException {
        if (!row.has(column)) {
            return Optional.empty();
        }
        Entry entry = row.entry();
        Optional<WrittenDate> date = WrittenDate.parse(entry.trimmed(column));
        boolean bare = date.isEmpty()
                && entry.number(column).filter(number -> number.signum() != 0).isPresent();
        date = bare ? ofNumber(entry, column) : date;
        if (date.isPresent()) {
            boolean wholeDay = date.get().precision() == ChronoUnit.DAYS
                    || (DUE_DATES.contains(column)
                            && !dueAtOtherTimes.contains(column)
                            && date.get().timeOfDay().isZero());
            LocalDateTime reading = dates.reading(entry, column, date.get());
            if (reading.getYear() > WrittenDate.LAST_YEAR) {
                throw entry.unreadable(column, "a date", "one before the year 10000");
            }
            if (reading.getYear() <= YEAR_OF_NO_DATE) {
                throw entry.fault(entry.given(column) + " is what a database writes for no date. Empty the cell, or"
                        + " give the date.");
            }
            // A spec has a zone of its own, and checks that itself.
            Optional<String> doubt = doubtOf(reading)
                    .filter(any -> !wholeDay && !row.table().found().isLive());
            if (doubt.isPresent()) {
                throw entry.fault(entry.given(column) + doubt.get());
            }
            return Optional.of(new Moment.OnDate(reading, wholeDay));
        }
        boolean clockAmongDates = entry.cell(column).contains(":") && !withWrittenDates.isEmpty();
        boolean amongDates = clockAmongDates || (bare && withWrittenDates.contains(column));
        Optional<WrittenTime> offset =
                amongDates ? Optional.empty() : entry.time(column, row.table().unit());
        WrittenTime time = offset.orElseThrow(() ->
                entry.unreadable(column, "a date", "one such as 2027-01-08, or a time from the start such as 40 h"));
        return Optional.of(new Moment.AfterStart(row.withinLimits(column, time)));
    }

    /** Empty for a number that is a time from the start. */
    private Optional<WrittenDate> ofNumber(Entry entry, String column) throws BadFileException {
        Optional<WrittenDate> date = Dates.ofNumber(entry, column);
        Optional<DateForm> told = sheet.conventions().dates();
        Heading heading = sheet.heading(column);
        if (told.equals(Optional.of(DateForm.SERIAL)) && date.isEmpty()) {
            throw entry.unreadable(column, "the number of a day from 1980 to 2099", "a date such as 2027-01-08");
        }
        if (date.isEmpty()
                && told.isEmpty()
                && saysDate(heading)
                && heading.unit().isEmpty()
                && LONG_NUMBER.matcher(entry.trimmed(column)).matches()) {
            throw entry.fault(
                            entry.given(column) + " is no date that is known. Write one such as 2027-01-08. If it is a"
                                    + " time from the start, give --dates none.")
                    .settledByFlag();
        }
        if (date.isEmpty()
                || told.equals(Optional.of(DateForm.NONE))
                || heading.unit().isPresent()) {
            return Optional.empty();
        }
        boolean saysDate = saysDate(heading) && !withOtherNumbers.contains(column);
        if (told.isPresent() || !withWrittenDates.isEmpty() || saysDate) {
            return date;
        }
        throw entry.fault(entry.given(column) + " may be the date "
                        + date.get().readings().get(0).toLocalDate()
                        + ", or a time from the start. Give --dates serial for"
                        + " the first, or --dates none for the second.")
                .settledByFlag();
    }
}
