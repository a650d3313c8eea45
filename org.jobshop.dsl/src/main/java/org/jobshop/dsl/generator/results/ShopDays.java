package org.jobshop.dsl.generator.results;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * The working days of a shop with a start: those on which its machines' calendars are open for at least half as long as
 * on the fullest day of the coming weeks. So neither one machine's overtime nor the end of Friday's night shift makes
 * Saturday a working day. Without calendars, every day is one.
 */
final class ShopDays {
    private static final int COMING_DAYS = 28;
    /** Days before and after now. */
    private static final int REACH = 3_660;

    private final Clock clock;
    private final LocalDate today;
    private final Map<OpenHours, Long> machinesByHours = new HashMap<>();
    private final Map<LocalDate, Long> openTicks = new HashMap<>();
    private final long fullest;

    /** @param since the earliest instant that will be asked about */
    ShopDays(Shop shop, long since) {
        clock = Clock.of(shop);
        today = clock.dateOf(shop.timeline().now()).orElseThrow().toLocalDate();
        long from = Math.max(midnight(today.minusDays(REACH)), Math.min(since, midnight(today)));
        shop.machines().stream()
                .filter(machine -> !machine.traits().supplier())
                .map(machine -> new Availability(machine.availability().calendar(), List.of()))
                .filter(hours -> hours.calendar().isPresent())
                .collect(Collectors.groupingBy(hours -> hours, Collectors.counting()))
                .forEach((hours, machines) ->
                        machinesByHours.put(OpenHours.of(List.of(hours), shop.timeline(), from), machines));
        fullest = today.datesUntil(today.plusDays(COMING_DAYS))
                .mapToLong(this::openOn)
                .max()
                .orElseThrow();
    }

    /** Those after the day of one end, up to the day of a later one. Empty if either is more than ten years from now. */
    OptionalLong between(long due, long completion) {
        LocalDate first = dayAfter(due);
        LocalDate beyond = dayAfter(completion);
        return ChronoUnit.DAYS.between(first, today) > REACH || ChronoUnit.DAYS.between(today, beyond) > REACH
                ? OptionalLong.empty()
                : OptionalLong.of(first.datesUntil(beyond)
                        .filter(day -> 2 * openOn(day) >= fullest)
                        .count());
    }

    /** Midnight closes the day before. */
    private LocalDate dayAfter(long end) {
        return clock.dateOf(end - 1).orElseThrow().toLocalDate().plusDays(1);
    }

    private long openOn(LocalDate day) {
        return openTicks.computeIfAbsent(
                day,
                key -> machinesByHours.entrySet().stream()
                        .mapToLong(each ->
                                each.getValue() * each.getKey().between(midnight(day), midnight(day.plusDays(1))))
                        .sum());
    }

    private long midnight(LocalDate day) {
        return clock.tickOf(day.atStartOfDay());
    }
}
