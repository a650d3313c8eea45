package org.jobshop.dsl.importing;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jobshop.engine.shop.Capacity;
import org.jobshop.engine.shop.Clock;
import org.jobshop.engine.shop.Unit;

/** Reads an entry's start and end, each of which may be given as a number, as a date, or as both. */
final class TimeCells {
    private static final String DATE = "Date";
    private static final String A_DATE = "a date and time such as 2027-01-04 06:00";
    private static final BigDecimal MOST_TICKS = BigDecimal.valueOf(2 * Capacity.MAX_TICKS);

    private final Clock clock;
    private final Unit unit;
    private final Map<String, Optional<WrittenDate>> dates = new HashMap<>();
    private boolean someDayFirst;
    private boolean someMonthFirst;

    record Times(long start, long end) {}

    TimeCells(Clock clock, List<Entry> entries) {
        this.clock = clock;
        unit = clock.timeline().unit();
        for (Entry entry : clock.hasDates() ? entries : List.<Entry>of()) {
            for (String column : List.of("start", "end")) {
                date(entry, column).ifPresent(date -> learnOrder(date, Optional.empty()));
                date(entry, column + DATE).ifPresent(date -> learnOrder(date, ticks(entry, column)));
            }
        }
    }

    private Optional<WrittenDate> date(Entry entry, String column) {
        return entry.number(column).isPresent()
                ? Optional.empty()
                : dates.computeIfAbsent(entry.trimmed(column), WrittenDate::parse);
    }

    /** Empty unless the cell is a number within the limits. */
    private Optional<Long> ticks(Entry entry, String column) {
        return entry.number(column)
                .filter(amount -> unit.exactTicks(amount).abs().compareTo(MOST_TICKS) <= 0)
                .map(unit::nearestTicks);
    }

    /** A file tells whether its days or its months come first by a day past 12, or by the number beside a date. */
    private void learnOrder(WrittenDate date, Optional<Long> number) {
        boolean open = date.readings().size() > 1;
        Predicate<LocalDateTime> fits = reading -> !open
                || number.flatMap(clock::dateOf)
                        .filter(instant -> date.shows(reading, instant))
                        .isPresent();
        boolean dayFirst = date.dayFirst().filter(fits).isPresent();
        boolean monthFirst = date.monthFirst().filter(fits).isPresent();
        someDayFirst |= dayFirst && !monthFirst;
        someMonthFirst |= monthFirst && !dayFirst;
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
        if (twice && entry.trimmed(column).isEmpty()) {
            return dateAlone(entry, beside);
        }
        boolean number = entry.number(column).isPresent();
        long tick = number
                ? ticks(entry, column)
                        .orElseThrow(() -> entry.fault(
                                "the " + column + " " + entry.cell(column) + " is too large. Check the number."))
                : dateAlone(entry, column);
        if (twice && clock.hasDates()) {
            WrittenDate date = required(entry, beside);
            if (!date.shows(reading(entry, beside, date), clock.dateOf(tick).orElseThrow())) {
                conflicts.add("the " + column + " " + entry.trimmed(column) + " is " + clock.instant(tick)
                        + ", but the " + beside + " is " + entry.trimmed(beside));
            }
        }
        return tick;
    }

    private long dateAlone(Entry entry, String column) throws BadFileException {
        WrittenDate date = required(entry, column);
        String given = "the " + column + " " + entry.trimmed(column);
        if (!clock.hasDates()) {
            throw entry.fault(given + " is a date, but the spec has no start. Add one, or give " + aNumber() + ".");
        }
        if (date.precision() == ChronoUnit.DAYS) {
            throw entry.fault(given + " has no time of day. Give " + A_DATE + ".");
        }
        return clock.tickOf(reading(entry, column, date));
    }

    private String aNumber() {
        return unit.word() + " from time 0, such as 12.5";
    }

    private WrittenDate required(Entry entry, String column) throws BadFileException {
        return date(entry, column).orElseThrow(() -> {
            if (column.endsWith(DATE)) {
                return entry.unreadable(column, "a date", A_DATE + ", or clear the cell");
            }
            return clock.hasDates()
                    ? entry.unreadable(column, "a number or a date", aNumber() + ", or " + A_DATE)
                    : entry.unreadable(column, "a number", aNumber());
        });
    }

    private LocalDateTime reading(Entry entry, String column, WrittenDate date) throws BadFileException {
        String given = "the " + column + " " + entry.trimmed(column);
        List<LocalDateTime> readings = date.readings();
        if (readings.size() > 1 && someDayFirst == someMonthFirst) {
            throw entry.fault(given + " may be " + date.dayOf(readings.get(0)) + " or " + date.dayOf(readings.get(1))
                    + ". Write it with the year first.");
        }
        LocalDateTime reading = readings.get(someDayFirst ? 0 : readings.size() - 1);
        DayOfWeek weekday = date.dayOf(reading).getDayOfWeek();
        if (date.weekday().orElse(weekday) != weekday) {
            throw entry.fault(given + " is a " + weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                    + ". Correct the date or the weekday.");
        }
        return reading;
    }
}
