package org.jobshop.dsl.lowering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Optional;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Duration;
import org.jobshop.dsl.model.UnitChoice;
import org.jobshop.engine.shop.Unit;

/** Reads a spec's durations, dates and clock times. */
public record Times(Unit unit) {
    public static Times of(SpecIndex index) {
        return new Times(index.first(UnitChoice.class)
                .map(choice -> Unit.valueOf(choice.getUnit().toUpperCase(Locale.ROOT)))
                .orElse(Unit.HOURS));
    }

    public BigDecimal exactTicks(Duration duration) {
        Unit own = Optional.ofNullable(duration.getUnit())
                .flatMap(Unit::withSymbol)
                .orElse(unit);
        return own.exactTicks(duration.getAmount());
    }

    long ticks(Duration duration) {
        return exactTicks(duration).setScale(0, RoundingMode.CEILING).longValueExact();
    }

    /** Empty if there is no such day. */
    public static Optional<LocalDate> date(String written) {
        return parse(written, "uuuu-M-d", LocalDate::from);
    }

    /** Empty if there is no such time of day. */
    public static Optional<LocalTime> clockTime(String written) {
        return parse(written, "H:mm", LocalTime::from);
    }

    private static <T> Optional<T> parse(String written, String pattern, TemporalQuery<T> query) {
        try {
            return Optional.of(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                    .withResolverStyle(ResolverStyle.STRICT)
                    .parse(written.replace(" ", ""), query));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }
}
