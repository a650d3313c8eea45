package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.SCRAP;
import static org.jobshop.exchange.routing.LiveColumns.DATE;
import static org.jobshop.exchange.routing.LiveColumns.DONE;
import static org.jobshop.exchange.routing.LiveColumns.END;
import static org.jobshop.exchange.routing.LiveColumns.END_DATE;
import static org.jobshop.exchange.routing.LiveColumns.FINAL;
import static org.jobshop.exchange.routing.LiveColumns.LEFT;
import static org.jobshop.exchange.routing.LiveColumns.PIECES;
import static org.jobshop.exchange.routing.LiveColumns.START;
import static org.jobshop.exchange.routing.LiveColumns.START_DATE;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.engine.model.WallTime;
import org.jobshop.exchange.routing.Booking.When;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.WrittenDate;

/** Reads the rows of one table of progress. */
final class BookingRows {
    private static final Pattern CLOCK = Pattern.compile("(?i)[0-9]{1,2}:[0-9:.]++(\\h?[ap]m)?");

    private final Optional<ZonedDateTime> zero;
    private final Moments moments;
    private final String piecesColumn;
    private final boolean counts;

    BookingRows(Table table, Optional<ZonedDateTime> zero, Remarks remarks) throws ImportException {
        this.zero = zero;
        moments = new Moments(table, List.of(START, END, DATE, START_DATE, END_DATE), remarks);
        piecesColumn = table.reads(DONE) ? DONE : PIECES;
        counts = table.reads(piecesColumn) || table.reads(LEFT);
        for (String column : counts ? List.<String>of() : Found.numbered(table.sheet(), Arrangement.SPARE)) {
            if (Omissions.mayCount(table.sheet().heading(column))) {
                Cells row = table.allRows().get(0);
                throw row.failure(table.sheet().heading(column).text()
                        + row.entry().at(column) + " may count the pieces. Give " + row.flag(DONE, column) + " or "
                        + row.flag(LEFT, column) + ". If a booking with an end finishes its step, give "
                        + row.flag("ignore", column) + ".");
            }
        }
    }

    /** Empty for a row that is cancelled, or only lists a step on which nothing has happened. */
    Optional<Booking> read(Cells row) throws BadFileException {
        Status status = row.has(Columns.STATUS) ? Progress.meaning(row, Columns.STATUS) : Status.PLANNED;
        if (status == Status.CANCELLED) {
            return Optional.empty();
        }
        Optional<When> start = start(row);
        Optional<When> end = end(row, start);
        Optional<BigDecimal> pieces = signed(row, piecesColumn);
        boolean isFinal = status == Status.DONE || isFinal(row);
        if (start.isEmpty()
                && end.isEmpty()
                && !isFinal
                && pieces.orElse(BigDecimal.ZERO).signum() == 0) {
            return Optional.empty();
        }
        return Optional.of(new Booking(
                row,
                row.name(Booking.stepColumnOf(row)),
                row.has(Columns.MACHINE) ? row.name(Columns.MACHINE) : "",
                start,
                end,
                pieces,
                row.has(LEFT) ? Optional.of(row.number(LEFT, true)) : Optional.empty(),
                signed(row, SCRAP).orElse(BigDecimal.ZERO),
                isFinal,
                counts));
    }

    /** A booking that takes another back has negative pieces. */
    private static Optional<BigDecimal> signed(Cells row, String column) throws BadFileException {
        return row.has(column)
                ? Optional.of(row.withinLimits(
                        column,
                        row.entry()
                                .number(column)
                                .orElseThrow(
                                        () -> row.entry().unreadable(column, "a number", "the pieces, such as 5"))))
                : Optional.empty();
    }

    private static boolean isFinal(Cells row) throws BadFileException {
        return row.isYes(FINAL, "if the column counts pieces, " + row.flag(DONE, FINAL));
    }

    private Optional<When> start(Cells row) throws BadFileException {
        Optional<Moment> moment = moment(row, START, START_DATE);
        return moment.isEmpty()
                ? Optional.empty()
                : Optional.of(when(moment.get(), row, row.has(START) ? START : START_DATE, Long.MIN_VALUE));
    }

    private Optional<When> end(Cells row, Optional<When> start) throws BadFileException {
        boolean onlyDate = Stream.of(START, START_DATE, END, END_DATE).noneMatch(row.table()::reads);
        Moment moment = (onlyDate ? moments.read(row, DATE) : moment(row, END, END_DATE)).orElse(null);
        if (moment == null) {
            return Optional.empty();
        }
        String column = Stream.of(END, END_DATE).filter(row::has).findFirst().orElse(DATE);
        long earliest = start.map(When::tick).orElse(Long.MIN_VALUE);
        When end = when(moment, row, column, earliest);
        // A day alone lasts to its end, and a time of day alone may be after midnight.
        if (moment instanceof Moment.OnDate on
                && (on.wholeDay() || (end.tick() < earliest && isClock(row, END) && !row.has(END_DATE)))) {
            end = when(new Moment.OnDate(on.date().plusDays(1), false), row, column, earliest);
        }
        if (end.tick() < earliest) {
            throw row.entry().fault(row.entry().given(column) + " is before the start. Correct one of them.");
        }
        return Optional.of(end);
    }

    private static boolean isClock(Cells row, String column) {
        return CLOCK.matcher(row.entry().trimmed(column)).matches();
    }

    /** The day may have a column of its own. */
    private Optional<Moment> moment(Cells row, String column, String dayColumn) throws BadFileException {
        if (!isClock(row, column) || zero.isEmpty()) {
            return moments.read(row, row.has(column) ? column : dayColumn);
        }
        String day = Stream.of(dayColumn, DATE, START_DATE, START)
                .filter(each -> row.has(each) && !isClock(row, each))
                .findFirst()
                .orElse("");
        Optional<Duration> time =
                WrittenDate.parse("2000-01-01 " + row.entry().trimmed(column)).map(WrittenDate::timeOfDay);
        if (moments.read(row, day).orElse(null) instanceof Moment.OnDate on && time.isPresent()) {
            return Optional.of(
                    new Moment.OnDate(on.date().toLocalDate().atStartOfDay().plus(time.get()), false));
        }
        throw row.entry()
                .unreadable(column, "a date with a time", "one such as 2027-01-08 06:30, or the day in a column date");
    }

    /** In the hour that the clocks repeat, it is the first of the two times unless that is too early. */
    private When when(Moment moment, Cells row, String column, long earliest) throws BadFileException {
        if (moment instanceof Moment.AfterStart after) {
            return new When(
                    after.time().exactTicks().longValue(), new Phrase(TimesWriter.withUnit(after.time()), row, column));
        }
        ZonedDateTime start = zero.orElseThrow(() -> row.entry()
                .fault(row.entry().given(column) + " is a date, but the spec has no start. Add a line such as: start "
                        + ((Moment.OnDate) moment).date().toLocalDate() + " 06:00"));
        ZonedDateTime time =
                ((Moment.OnDate) moment).date().truncatedTo(ChronoUnit.MILLIS).atZone(start.getZone());
        time = ChronoUnit.MILLIS.between(start, time) < earliest ? time.withLaterOffsetAtOverlap() : time;
        String season = time.equals(time.withEarlierOffsetAtOverlap()) ? " summer" : " winter";
        boolean repeated = new WallTime(time.toLocalDateTime(), time.getZone()).isRepeated();
        return new When(
                ChronoUnit.MILLIS.between(start, time),
                new Phrase(TimesWriter.date(time.toLocalDateTime(), false) + (repeated ? season : ""), row, column));
    }
}
