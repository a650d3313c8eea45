package org.jobshop.dsl.importing;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jobshop.engine.limits.Figure;
import org.jobshop.engine.limits.LoadFigures;
import org.jobshop.engine.shop.Capacity;
import org.jobshop.engine.shop.Clock;
import org.jobshop.engine.shop.Unit;

/** Reads the numbers in one row of a history. A time without a unit is in its heading's, or else in the given one. */
record HistoryCells(Entry entry, Unit unit, Map<String, Unit> headed) {
    static final String SPAN = "span";

    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,80}?)\\h?(s|min|h)");
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9]))?");
    private static final BigDecimal MOST_TICKS = BigDecimal.valueOf(2 * Capacity.MAX_TICKS);
    private static final double MOST_COUNT = 1e9;
    private static final double MOST_RATIO = 1000;

    /** The figures of a row without a spec. */
    LoadFigures figures() throws BadFileException {
        Map<Figure, Double> values = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
            if (!entry.trimmed(figure.key()).isEmpty()) {
                values.put(figure, figure.isTime() ? (double) ticks(figure.key()) : number(figure));
            }
        }
        List<String> missing = LoadFigures.ESSENTIAL.stream()
                .filter(figure -> !values.containsKey(figure))
                .map(Figure::key)
                .toList();
        if (!missing.isEmpty()) {
            throw entry.fault("there is no spec, and no " + String.join(", ", missing)
                    + ". Name the period's spec, or give its load figures.");
        }
        LoadFigures figures = new LoadFigures(values);
        requireOrder(figures, Figure.MEAN_LOAD, Figure.LARGEST_LOAD);
        requireOrder(figures, Figure.MEAN_PART_TIME, Figure.LARGEST_PART_TIME);
        return figures;
    }

    private void requireOrder(LoadFigures figures, Figure mean, Figure largest) throws BadFileException {
        if (figures.get(mean) > figures.get(largest)) {
            throw entry.fault("the " + mean.key() + " " + entry.trimmed(mean.key()) + " is above the " + largest.key()
                    + " " + entry.trimmed(largest.key()) + ". Check whether they have changed places.");
        }
    }

    private double number(Figure figure) throws BadFileException {
        Optional<Double> number = entry.number(figure.key()).map(BigDecimal::doubleValue);
        return figure.isCount()
                ? number.filter(count -> count >= 1 && count <= MOST_COUNT && count % 1 == 0)
                        .orElseThrow(() -> entry.unreadable(figure.key(), "a count", "a whole number from 1"))
                : number.filter(ratio -> ratio >= 0 && ratio <= MOST_RATIO)
                        .orElseThrow(() -> entry.unreadable(figure.key(), "a ratio", "a number such as 0.25"));
    }

    long ticks(String column) throws BadFileException {
        Matcher clock = HOURS_AND_MINUTES.matcher(entry.trimmed(column));
        if (clock.matches() && !clock.group().matches("[0:]*")) {
            return Duration.ofHours(Long.parseLong(clock.group(1)))
                    .plusMinutes(Long.parseLong(clock.group(2)))
                    .plusSeconds(clock.group(3) == null ? 0 : Long.parseLong(clock.group(3)))
                    .toMillis();
        }
        Matcher parts = WITH_UNIT.matcher(entry.trimmed(column));
        Optional<Unit> own = parts.matches() ? Unit.withSymbol(parts.group(2)) : Optional.empty();
        Unit used = own.orElse(headed.getOrDefault(column, unit));
        return Entry.numberIn(own.isPresent() ? parts.group(1) : entry.trimmed(column))
                .filter(amount -> used.exactTicks(amount).abs().compareTo(MOST_TICKS) <= 0)
                .map(used::nearestTicks)
                .filter(ticks -> ticks > 0)
                .orElseThrow(() -> entry.unreadable(
                        column,
                        "a time that work can take",
                        used.word() + " above 0, such as 96.5, or a time such as 90 min"));
    }

    /** The end of a spec's work: a time from its time 0, or a date. */
    long end(Clock clock) throws BadFileException {
        Optional<WrittenDate> written = WrittenDate.parse(entry.trimmed(SPAN));
        if (written.isEmpty()) {
            return ticks(SPAN);
        }
        String given = "the span " + entry.trimmed(SPAN);
        List<LocalDateTime> readings = written.get().readings();
        if (!clock.hasDates()) {
            throw entry.fault(given + " is a date, but the spec has no start. Add one, or give " + unit.word() + ".");
        }
        if (readings.size() > 1 || written.get().precision() == ChronoUnit.DAYS) {
            throw entry.fault(given + " is not one clear instant. Write it with the year first and a time of day,"
                    + " such as 2027-01-08 14:30.");
        }
        return clock.tickOf(readings.get(0));
    }
}
