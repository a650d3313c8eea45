package org.jobshop.dsl.tables;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jobshop.dsl.tables.Conventions.DateForm;
import org.jobshop.engine.shop.Unit;

/** Reads one table's dates. It must learn from all of them before it can tell what {@code 3/4/2027} is. */
public final class Dates {
    /** The years 1980 to 2099, as a spreadsheet counts their days. */
    private static final BigDecimal FIRST_SERIAL = BigDecimal.valueOf(29_221);

    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(73_051);
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)[0-9]{2})([01][0-9])([0-3][0-9])");
    private static final Pattern YEAR_FIRST = Pattern.compile("[0-9]{4}");

    private boolean someDayFirst;
    private boolean someMonthFirst;

    /** The date that a number would be: a spreadsheet's count of days, or digits such as 20270104. */
    public static Optional<WrittenDate> ofNumber(Entry entry, String column) throws BadFileException {
        Matcher compact = COMPACT.matcher(entry.trimmed(column));
        if (compact.matches()) {
            return WrittenDate.parse(compact.replaceFirst("$1-$2-$3"));
        }
        return entry.number(column)
                .filter(days -> days.compareTo(FIRST_SERIAL) >= 0 && days.compareTo(LAST_SERIAL) < 0)
                .map(days -> SerialDates.ticks(days, Unit.SECONDS.ticks()))
                .flatMap(ticks ->
                        WrittenDate.parse(SerialDates.date(entry.sheet().epoch(), ticks, false)));
    }

    /** A table shows whether days or months come first by a day past 12, or by the instant that a date stands beside. */
    public void learn(Entry entry, String column, Optional<LocalDateTime> beside) {
        String text = entry.trimmed(column);
        if (YEAR_FIRST.matcher(text).lookingAt()) {
            return;
        }
        WrittenDate.parse(text).ifPresent(date -> {
            Predicate<LocalDateTime> fits = reading -> date.readings().size() == 1
                    || beside.filter(instant -> date.shows(reading, instant)).isPresent();
            boolean dayFirst = date.dayFirst().filter(fits).isPresent();
            boolean monthFirst = date.monthFirst().filter(fits).isPresent();
            someDayFirst |= dayFirst && !monthFirst;
            someMonthFirst |= monthFirst && !dayFirst;
        });
    }

    public LocalDateTime reading(Entry entry, String column, WrittenDate date) throws BadFileException {
        List<LocalDateTime> readings = date.readings();
        LocalDateTime reading = readings.get(0);
        if (readings.size() > 1) {
            DateForm form = formOf(entry.sheet(), column)
                    .orElseThrow(() -> entry.fault(entry.given(column) + " may be " + date.dayOf(readings.get(0))
                            + " or " + date.dayOf(readings.get(1)) + ". Write it with the year first. Or give"
                            + " --dates dmy for the first, or --dates mdy for the second."));
            reading = readings.get(form == DateForm.DMY ? 0 : 1);
        }
        DayOfWeek weekday = date.dayOf(reading).getDayOfWeek();
        if (date.weekday().orElse(weekday) != weekday) {
            throw entry.fault(entry.given(column) + " is a " + weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                    + ". Correct the date or the weekday.");
        }
        return reading;
    }

    private Optional<DateForm> formOf(Sheet sheet, String column) {
        String pattern = sheet.heading(column).remark().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        boolean headed = pattern.matches("(d+m+|m+d+)y+.*");
        boolean dayFirst = headed ? pattern.startsWith("d") : someDayFirst;
        return sheet.conventions()
                .dates()
                .filter(form -> form == DateForm.DMY || form == DateForm.MDY)
                .or(() -> Optional.of(dayFirst ? DateForm.DMY : DateForm.MDY)
                        .filter(form -> headed || someDayFirst != someMonthFirst));
    }
}
