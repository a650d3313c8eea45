package org.jobshop.exchange.schedule;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions.DateForm;
import org.jobshop.exchange.table.DateCell;
import org.jobshop.exchange.table.Dates;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.WrittenDate;
import org.jobshop.exchange.table.WrittenTime;

/** Reads an entry's start and end, each of which may be given as a number, as a date, or as both. */
final class TimeCells {
    private static final String DATE = "Date";
    private static final String A_DATE = "a date and time such as 2027-01-04 06:00";
    private static final BigDecimal MOST_TICKS = BigDecimal.valueOf(2 * Capacity.MAX_TICKS);

    private final Clock clock;
    private final Clock ofFile;
    private final Unit unit;
    private final Dates dates = new Dates();
    private final boolean mayBeSerial;

    private boolean byDates;

    record Times(long start, long end) {}

    /** A date that only stands beside a number may also be by the clocks that the file was made for. */
    TimeCells(Clock clock, Clock ofFile, List<Entry> entries) {
        this.ofFile = ofFile;
        this.clock = clock;
        unit = clock.timeline().unit();
        mayBeSerial = entries.stream().allMatch(entry -> isDayOfPlan(entry, "start") && isDayOfPlan(entry, "end"));
        for (Entry entry : clock.hasDates() ? entries : List.<Entry>of()) {
            for (String column : List.of("start", "end")) {
                dates.learn(entry, column, Optional.empty());
                dates.learn(entry, column + DATE, instantOfNumber(entry, column));
            }
        }
    }

    /** For an entry that stands in another sheet. */
    TimeCells forEntry(Entry entry) {
        return new TimeCells(clock, ofFile, List.of(entry));
    }

    /** A date cell that has lost its format is a number such as 46391.25. */
    private boolean isDayOfPlan(Entry entry, String column) {
        try {
            return entry.trimmed(column + DATE).isEmpty()
                    && entry.sheet().heading(column).unit().isEmpty()
                    && Dates.ofNumber(entry, column)
                            .flatMap(date -> clock.dateOf(0)
                                    .map(start -> ChronoUnit.YEARS.between(
                                            start, date.readings().get(0))))
                            .equals(Optional.of(0L));
        } catch (BadFileException toldWhenItsRowIsRead) {
            return false;
        }
    }

    private Optional<LocalDateTime> instantOfNumber(Entry entry, String column) {
        try {
            return entry.trimmed(column + DATE).isEmpty()
                    ? Optional.empty()
                    : ticks(entry, column).flatMap(clock::dateOf);
        } catch (BadFileException toldWhenItsRowIsRead) {
            return Optional.empty();
        }
    }

    /** Empty unless the cell is a length of time. */
    private Optional<Long> ticks(Entry entry, String column) throws BadFileException {
        Optional<WrittenTime> time = entry.time(column, unit);
        if (time.filter(found -> found.exactTicks().abs().compareTo(MOST_TICKS) > 0)
                .isPresent()) {
            throw entry.fault("the " + column + " " + Entry.shown(entry.cell(column)) + " is too large"
                    + entry.at(column) + ". Check the number.");
        }
        return time.map(found -> found.unit().nearestTicks(found.amount()));
    }

    /** Where most numbers are at odds with their dates, they count from another start or in another unit. */
    TimeCells byDatesIfShifted(List<Entry> entries) {
        byDates = 2 * entries.stream().filter(this::isAtOdds).count() > entries.size();
        return this;
    }

    private boolean isAtOdds(Entry entry) {
        List<String> conflicts = new ArrayList<>();
        try {
            time(entry, "end", conflicts);
            return !conflicts.isEmpty();
        } catch (BadFileException toldWhenItsRowIsRead) {
            return false;
        }
    }

    Times read(Entry entry) throws BadFileException {
        List<String> conflicts = new ArrayList<>();
        Times times = new Times(time(entry, "start", conflicts), time(entry, "end", conflicts));
        if (!conflicts.isEmpty()) {
            throw entry.fault(String.join("; and ", conflicts) + ". Correct or clear the one that you do not mean.");
        }
        return times;
    }

    private long time(Entry entry, String column, List<String> conflicts) throws BadFileException {
        String beside = column + DATE;
        boolean twice = !entry.trimmed(beside).isEmpty();
        if (twice && (byDates || entry.trimmed(column).isEmpty())) {
            return dateAlone(entry, beside);
        }
        Optional<DateForm> told = entry.sheet().conventions().dates();
        if (mayBeSerial && !told.equals(Optional.of(DateForm.NONE))) {
            if (told.isEmpty()) {
                throw entry.fault(entry.given(column) + " may be a date without its format, or count from the start."
                        + " Give --dates serial for the first, or --dates none for the second.");
            }
            return required(entry, column).tick(clock, dates);
        }
        Optional<Long> length = ticks(entry, column);
        if (length.isPresent()
                && clock.hasDates()
                && !twice
                && entry.cell(column).contains(":")) {
            throw entry.fault(entry.given(column) + " may be a time of day, or count from the start. Give " + A_DATE
                    + ", or " + aNumber() + ".");
        }
        long tick = length.isPresent() ? length.get() : dateAlone(entry, column);
        if (twice && clock.hasDates()) {
            DateCell date = required(entry, beside);
            if (!date.shows(tick, clock, dates) && !date.shows(tick, ofFile, dates)) {
                conflicts.add("the " + column + " " + entry.trimmed(column) + " is " + clock.instant(tick)
                        + ", but the " + beside + " is " + entry.trimmed(beside));
            }
        }
        return tick;
    }

    private long dateAlone(Entry entry, String column) throws BadFileException {
        DateCell date = required(entry, column);
        String given = entry.given(column);
        if (!clock.hasDates()) {
            throw entry.fault(given + " is a date, but the spec has no start. Add one, or give " + aNumber() + ".");
        }
        if (date.date().precision() == ChronoUnit.DAYS) {
            throw entry.fault(given + " has no time of day. Give " + A_DATE + ".");
        }
        return date.tick(clock, dates);
    }

    private String aNumber() {
        return unit.word() + " from time 0, such as 12.5";
    }

    private DateCell required(Entry entry, String column) throws BadFileException {
        Optional<WrittenDate> counted =
                column.endsWith(DATE) || mayBeSerial ? Dates.ofNumber(entry, column) : Optional.empty();
        return counted.map(date -> new DateCell(entry, column, date, Optional.empty()))
                .or(() -> DateCell.of(entry, column))
                .orElseThrow(() -> {
                    if (column.endsWith(DATE)) {
                        return entry.unreadable(column, "a date", A_DATE + ", or clear the cell");
                    }
                    return clock.hasDates()
                            ? entry.unreadable(column, "a number or a date", aNumber() + ", or " + A_DATE)
                            : entry.unreadable(column, "a number", aNumber());
                });
    }
}
