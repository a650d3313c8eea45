package org.jobshop.engine.shop;

import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * How a shop counts time.
 *
 * @param start the local date and time of tick 0
 * @param now nothing new starts before this tick
 * @param horizon the length of the planning period
 */
public record Timeline(Unit unit, Optional<LocalDateTime> start, long now, OptionalLong horizon) {
    public static Timeline in(Unit unit) {
        return new Timeline(unit, Optional.empty(), 0, OptionalLong.empty());
    }

    public Timeline withHorizon(long ticks) {
        return new Timeline(unit, start, now, OptionalLong.of(ticks));
    }
}
