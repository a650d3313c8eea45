package org.jobshop.dsl.lowering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Optional;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Deadline;
import org.jobshop.dsl.model.Due;
import org.jobshop.dsl.model.Duration;
import org.jobshop.dsl.model.Instant;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Period;
import org.jobshop.dsl.model.Start;
import org.jobshop.dsl.model.UnitChoice;
import org.jobshop.dsl.model.Zone;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Season;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.WallTime;
import org.jspecify.annotations.Nullable;

/**
 * Reads a spec's durations, instants, dates and clock times.
 *
 * @param zone UTC in place of an unknown one
 * @param start empty if the spec has none, or an impossible one
 */
public record Times(Unit unit, ZoneId zone, Optional<ZonedDateTime> start) {
    static final long DAY = 24 * Unit.HOURS.ticks();

    private static final String END_OF_DAY = "24:00";
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu-M-d", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .appendPattern("H:mm[:ss")
            .appendFraction(ChronoField.MILLI_OF_SECOND, 0, 3, true)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    public static Times of(SpecIndex index) {
        return index.cached(Times.class, () -> {
            Unit unit = index.first(UnitChoice.class)
                    .map(choice -> Unit.valueOf(choice.getUnit().toUpperCase(Locale.ROOT)))
                    .orElse(Unit.HOURS);
            ZoneId zone = index.first(Zone.class)
                    .map(named -> Zones.named(named.getId()).orElse(ZoneOffset.UTC))
                    .orElseGet(Zones::ofComputer);
            return new Times(
                    unit,
                    zone,
                    index.first(Start.class)
                            .flatMap(start -> instant(start.getDate(), start.getTime(), start.getSeason(), zone)));
        });
    }

    /** A day counts as 24 hours. */
    public BigDecimal exactTicks(Duration duration) {
        if (Members.isInDays(duration)) {
            return duration.getAmount().multiply(BigDecimal.valueOf(DAY));
        }
        Unit own = Optional.ofNullable(duration.getUnit())
                .flatMap(Unit::withSymbol)
                .orElse(unit);
        return own.exactTicks(duration.getAmount());
    }

    /** Only an instant may be negative, so only there is a large negative amount too large. */
    public boolean isWithinLimit(Duration duration) {
        BigDecimal ticks = exactTicks(duration);
        return (duration.eContainer() instanceof Instant ? ticks.abs() : ticks)
                        .compareTo(BigDecimal.valueOf(Capacity.MAX_TICKS))
                <= 0;
    }

    long ticks(Duration duration) {
        return exactTicks(duration).setScale(0, RoundingMode.CEILING).longValueExact();
    }

    long tick(Instant instant) {
        return read(instant).orElseThrow();
    }

    /** An instant's tick; empty if something is wrong with it. */
    public Optional<Long> read(Instant instant) {
        Duration offset = instant.getOffset();
        if (offset != null) {
            boolean clear = start.isEmpty() || offset.getUnit() != null;
            return clear && isWithinLimit(offset) ? Optional.of(ticks(offset)) : Optional.empty();
        }
        boolean dayEnd = instant.getTime() == null
                && (instant.eContainer() instanceof Due
                        || instant.eContainer() instanceof Deadline
                        || instant.eContainingFeature().equals(Literals.PERIOD__TO));
        String time = dayEnd ? END_OF_DAY : instant.getTime();
        return start.flatMap(zero -> instant(instant.getDate(), time, instant.getSeason(), zone)
                .map(written -> ChronoUnit.MILLIS.between(zero.toInstant(), written.toInstant())));
    }

    Span span(Period period) {
        return new Span(tick(period.getFrom()), tick(period.getTo()));
    }

    /** Empty if there is no such time, or the clocks show it twice and the season is missing. */
    public static Optional<ZonedDateTime> instant(
            String date, @Nullable String time, @Nullable String season, ZoneId zone) {
        Optional<WallTime> written = dateAndTime(date, time).map(shown -> new WallTime(shown, zone));
        return season == null && isEdgeOfDay(time)
                ? written.map(WallTime::reached)
                : written.flatMap(wall -> wall.instant(
                        Optional.ofNullable(season).map(word -> Season.valueOf(word.toUpperCase(Locale.ROOT)))));
    }

    /** A day begins and ends once, even where the clocks change at midnight. */
    public static boolean isEdgeOfDay(@Nullable String time) {
        return time == null || time.replace(" ", "").equals(END_OF_DAY);
    }

    /** Empty if there is no such day or time of day. */
    public static Optional<LocalDateTime> dateAndTime(String date, @Nullable String time) {
        Optional<Long> sinceMidnight = time == null ? Optional.of(0L) : clockTime(time);
        return date(date)
                .flatMap(day -> sinceMidnight.map(ticks -> day.atStartOfDay().plus(ticks, ChronoUnit.MILLIS)));
    }

    /** Empty if there is no such day. */
    public static Optional<LocalDate> date(String written) {
        return parse(written, DATE, LocalDate::from);
    }

    /** The ticks since midnight, up to 24:00; empty if there is no such time of day. */
    public static Optional<Long> clockTime(String written) {
        return isEdgeOfDay(written)
                ? Optional.of(DAY)
                : parse(written, TIME, time -> time.getLong(ChronoField.MILLI_OF_DAY));
    }

    private static <T> Optional<T> parse(String written, DateTimeFormatter format, TemporalQuery<T> query) {
        try {
            return Optional.of(format.parse(written.replace(" ", ""), query));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }
}
