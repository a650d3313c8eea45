package org.jobshop.engine.shop;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** Writes instants and durations for a planner: as dates and clock times when the shop has a start. */
public record Clock(Timeline timeline) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE", Locale.ENGLISH);

    public static Clock of(Shop shop) {
        return new Clock(shop.timeline());
    }

    public boolean hasDates() {
        return timeline.start().isPresent();
    }

    public Optional<LocalDateTime> dateOf(long tick) {
        return timeline.start().map(start -> start.plus(Duration.ofMillis(tick)));
    }

    /** The inverse of {@link #dateOf}, for a shop with a start. */
    public long tickOf(LocalDateTime date) {
        return Duration.between(timeline.start().orElseThrow(), date).toMillis();
    }

    /** As a spec writes it, with no tick lost: {@code 2027-01-04 06:00}, or {@code 1.5 h} without a start. */
    public String written(long tick) {
        return dateOf(tick)
                .map(date -> date.toLocalDate() + " " + date.toLocalTime())
                .orElseGet(() -> timeline.unit().show(tick));
    }

    /** {@code Mon 2027-01-04 06:00}, or {@code 1.5 h} without a start. */
    public String instant(long tick) {
        return dateOf(tick).map(date -> DAY.format(date) + " ").orElse("") + written(tick);
    }

    /** As {@link #written}, for an end or a due date, where midnight closes the day before: {@code 2027-01-05 24:00}. */
    public String writtenEnd(long tick) {
        return dateOf(tick)
                .filter(date -> date.toLocalTime().equals(LocalTime.MIDNIGHT))
                .map(date -> date.toLocalDate().minusDays(1) + " 24:00")
                .orElseGet(() -> written(tick));
    }

    /** The same with its weekday: {@code Tue 2027-01-05 24:00}. */
    public String end(long tick) {
        return dateOf(tick - 1).map(date -> DAY.format(date) + " ").orElse("") + writtenEnd(tick);
    }

    /** With dates in hours and minutes, such as {@code 26 h 30 min}; otherwise in the shop's unit. */
    public String duration(long ticks) {
        if (!hasDates() || ticks <= 0) {
            return timeline.unit().show(ticks);
        }
        long hours = ticks / Unit.HOURS.ticks();
        long minutes = ticks % Unit.HOURS.ticks() / Unit.MINUTES.ticks();
        BigDecimal seconds = Unit.SECONDS.amount(ticks % Unit.MINUTES.ticks());
        return ((hours > 0 ? hours + " h " : "")
                        + (minutes > 0 ? minutes + " min " : "")
                        + (seconds.signum() > 0 ? seconds.toPlainString() + " s" : ""))
                .strip();
    }
}
