package org.jobshop.dsl.tables;

import java.math.BigDecimal;
import java.text.ParsePosition;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.engine.shop.Unit;

/**
 * A date and time as a person or a spreadsheet wrote it.
 *
 * @param dayFirst the reading of {@code 4/1/2027} as 4 January; both readings are the same where the text is clear
 * @param precision the smallest unit that is written
 */
public record WrittenDate(
        Optional<LocalDateTime> dayFirst,
        Optional<LocalDateTime> monthFirst,
        Optional<DayOfWeek> weekday,
        Duration timeOfDay,
        ChronoUnit precision) {
    private static final int LONGEST = 80;
    public static final int LAST_YEAR = 9999;
    private static final Pattern PARTS = Pattern.compile(
            "(?:(?<weekday>(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)[.,]? )?(?<day>.+?)"
                    + "(?:(?:[.,]? |T)(?<hour>\\d{1,2}):(?<minute>\\d\\d)"
                    + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?(?: ?(?<half>[ap])m)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final List<DateTimeFormatter> CLEAR = formats(
            "uuuu-M-d",
            "uuuu/M/d",
            "uuuu.M.d",
            "d.M.Y",
            "d MMM Y",
            "d-MMM-Y",
            "d/MMM/Y",
            "dMMMuuuu",
            "d MMMM Y",
            "MMM d Y",
            "MMMM d Y");
    private static final List<DateTimeFormatter> DAY_FIRST = formats("d/M/Y", "d-M-uuuu");
    private static final List<DateTimeFormatter> MONTH_FIRST = formats("M/d/Y", "M-d-uuuu");

    /** Y stands for a year of four digits, or of two in this century. */
    private static List<DateTimeFormatter> formats(String... patterns) {
        return Stream.of(patterns)
                .flatMap(pattern -> Stream.of(pattern.replace("Y", "uuuu"), pattern.replace("Y", "uu")))
                .distinct()
                .map(pattern -> new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(pattern)
                        .toFormatter(Locale.ENGLISH)
                        .withResolverStyle(ResolverStyle.STRICT))
                .toList();
    }

    public static Optional<WrittenDate> parse(String cell) {
        Matcher parts = PARTS.matcher(cell.length() > LONGEST ? "" : cell.replaceAll("\\h+", " "));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String day = parts.group("day").replaceAll("[.,] ", " ");
        Optional<LocalDate> clear = day(day, CLEAR);
        Optional<Duration> time = readTime(parts);
        WrittenDate date = new WrittenDate(
                at(clear.or(() -> day(day, DAY_FIRST)), time),
                at(clear.or(() -> day(day, MONTH_FIRST)), time),
                Optional.ofNullable(parts.group("weekday")).map(WrittenDate::weekday),
                time.orElse(Duration.ZERO),
                precision(parts));
        return date.readings().isEmpty() ? Optional.empty() : Optional.of(date);
    }

    private static Optional<LocalDateTime> at(Optional<LocalDate> day, Optional<Duration> time) {
        return day.flatMap(found -> time.map(found.atStartOfDay()::plus));
    }

    private static Optional<LocalDate> day(String text, List<DateTimeFormatter> formats) {
        for (DateTimeFormatter format : formats) {
            ParsePosition position = new ParsePosition(0);
            if (format.parseUnresolved(text, position) != null && position.getIndex() == text.length()) {
                try {
                    return Optional.of(LocalDate.parse(text, format))
                            .filter(day -> day.getYear() <= LAST_YEAR && day.getYear() > 0);
                } catch (DateTimeParseException noSuchDay) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Duration> readTime(Matcher parts) {
        int hour = digits(parts, "hour");
        String half = parts.group("half");
        if (digits(parts, "minute") > 59 || digits(parts, "second") > 59 || (half != null && (hour < 1 || hour > 12))) {
            return Optional.empty();
        }
        BigDecimal fraction = new BigDecimal("0." + Objects.requireNonNullElse(parts.group("fraction"), "0"));
        Duration time = Duration.ofHours(half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0))
                .plusMinutes(digits(parts, "minute"))
                .plusSeconds(digits(parts, "second"))
                .plusMillis(Unit.SECONDS.nearestTicks(fraction));
        return time.compareTo(Duration.ofDays(1)) <= 0 ? Optional.of(time) : Optional.empty();
    }

    private static int digits(Matcher parts, String group) {
        return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
    }

    private static DayOfWeek weekday(String name) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> day.name().regionMatches(true, 0, name, 0, 3))
                .findFirst()
                .orElseThrow();
    }

    private static ChronoUnit precision(Matcher parts) {
        if (parts.group("second") != null) {
            return parts.group("fraction") != null ? ChronoUnit.MILLIS : ChronoUnit.SECONDS;
        }
        return parts.group("hour") != null ? ChronoUnit.MINUTES : ChronoUnit.DAYS;
    }

    /** One instant, or two if day and month may be either way round. */
    public List<LocalDateTime> readings() {
        return Stream.concat(dayFirst.stream(), monthFirst.stream()).distinct().toList();
    }

    /** The day that is written, which for 24:00 is not the instant's. */
    LocalDate dayOf(LocalDateTime reading) {
        return reading.minus(timeOfDay).toLocalDate();
    }

    /** Whether a reading is this instant, but for seconds that a spreadsheet dropped or their rounded fraction. */
    public boolean shows(LocalDateTime reading, LocalDateTime instant) {
        long lost = Duration.between(reading, instant).toMillis();
        return switch (precision) {
            case MILLIS -> lost == 0;
            case SECONDS -> lost >= -500 && lost < Unit.SECONDS.ticks();
            default -> lost >= 0 && lost < Unit.MINUTES.ticks();
        };
    }
}
