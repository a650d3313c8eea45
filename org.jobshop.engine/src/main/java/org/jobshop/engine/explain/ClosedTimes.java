package org.jobshop.engine.explain;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.WorkCalendar;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;

/** Says whose hours kept a step from advancing, and what kind of closed time it was. */
final class ClosedTimes {
    private static final long HOUR = Unit.HOURS.ticks();
    private static final long DAY = 24 * HOUR;
    private static final long LONGEST_BREAK = 2 * HOUR;
    private static final long LONGEST_WEEKEND = 4 * DAY;
    private static final LocalTime DEAD_OF_NIGHT = LocalTime.of(2, 0);

    private final Shop shop;
    private final Clock clock;
    private final long since;
    private final ShopHours open;
    private final Map<Need, Hours> hours = new HashMap<>();

    private record Hours(OpenHours actual, OpenHours byCalendar, List<Span> removedShifts) {}

    ClosedTimes(Shop shop) {
        this.shop = shop;
        clock = Clock.of(shop);
        since = KnownWork.of(shop).earliest() - LONGEST_WEEKEND;
        open = ShopHours.since(shop, since);
    }

    OpenHours actual(Need need) {
        return hoursOf(need).actual();
    }

    OpenHours byCalendar(Need need) {
        return hoursOf(need).byCalendar();
    }

    OpenHours presence(int person) {
        return open.person(person);
    }

    /**
     * Adds the legs for a span in which the holders are never all open. A calendar is blamed before a breakdown, which
     * costs nothing while the step would rest anyway, and of several calendars the one that stays closed longest.
     */
    void tell(List<Need> holders, long from, long to, List<Leg> legs) {
        for (long tick = from; tick < to; ) {
            Need blamed = closedLongest(holders, tick, this::byCalendar);
            long until = byCalendar(blamed).nextOpen(tick);
            Closure closure = Closure.BREAKDOWN;
            if (until > tick) {
                closure = kindOf(hoursOf(blamed), tick, Math.min(until, to), until);
            } else {
                blamed = closedLongest(holders, tick, this::actual);
                until = actual(blamed).nextOpen(tick);
                for (Need holder : holders) {
                    until = Math.min(until, byCalendar(holder).nextClose(tick));
                }
            }
            if (until <= tick) {
                throw new IllegalArgumentException("Only a feasible schedule can be explained. Verify it first.");
            }
            Leg.add(legs, new Cause.Closed(blamed.holder(), closure), tick, Math.min(until, to));
            tick = until;
        }
    }

    private static Need closedLongest(List<Need> holders, long tick, Function<Need, OpenHours> hours) {
        Need longest = holders.get(0);
        for (Need holder : holders) {
            if (hours.apply(holder).nextOpen(tick) > hours.apply(longest).nextOpen(tick)) {
                longest = holder;
            }
        }
        return longest;
    }

    /** Names the span that was waited, which may be only a part of the closed time that ends at {@code opens}. */
    private Closure kindOf(Hours of, long from, long to, long opens) {
        if (of.removedShifts().stream().anyMatch(shift -> shift.from() < to && shift.to() > from)) {
            return to - from < 2 * DAY ? Closure.CLOSED_DAY : Closure.CLOSED_DAYS;
        }
        LongPredicate closedSince = tick -> of.byCalendar().nextOpen(tick) == opens;
        if (!closedSince.test(opens - LONGEST_BREAK - 1)) {
            return Closure.BREAK;
        }
        LocalDateTime first = clock.dateOf(from).orElseThrow();
        if (closedSince.test(opens - DAY)) {
            if (meetsWeekend(first, to) && isWeekend(closedSince, opens)) {
                return Closure.WEEKEND;
            }
            boolean meetsDayOff = Stream.of(
                            first.toLocalDate(), first.toLocalDate().plusDays(1))
                    .map(day -> clock.hoursOn(day, new Span(0, DAY)))
                    .anyMatch(day -> day.from() < to && day.to() <= opens && closedSince.test(day.from()));
            if (meetsDayOff || to - from >= DAY) {
                return Closure.DAYS_OFF;
            }
        }
        long night = clock.tickOf(first.with(DEAD_OF_NIGHT));
        return (night >= from ? night : clock.tickOf(first.plusDays(1).with(DEAD_OF_NIGHT))) < to
                ? Closure.NIGHT
                : Closure.BETWEEN_SHIFTS;
    }

    private boolean meetsWeekend(LocalDateTime from, long to) {
        LocalDateTime saturday =
                from.with(TemporalAdjusters.nextOrSame(DayOfWeek.SATURDAY)).with(LocalTime.MIDNIGHT);
        return from.getDayOfWeek() == DayOfWeek.SUNDAY || clock.tickOf(saturday) < to;
    }

    private boolean isWeekend(LongPredicate closedSince, long opens) {
        LocalDateTime reopening = clock.dateOf(opens).orElseThrow();
        return !closedSince.test(opens - LONGEST_WEEKEND)
                && Stream.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY)
                        .map(day -> reopening
                                .minusHours(12)
                                .with(TemporalAdjusters.previousOrSame(day))
                                .with(LocalTime.NOON))
                        .anyMatch(noon -> closedSince.test(clock.tickOf(noon)));
    }

    private Hours hoursOf(Need need) {
        return hours.computeIfAbsent(need, key -> key.holder().isSkillIn(shop) ? ofPeople(key) : ofOne(key.holder()));
    }

    private Hours ofOne(Holder holder) {
        Availability given = holder.availabilityIn(shop);
        OpenHours actual = OpenHours.of(List.of(given), shop.timeline(), since);
        return new Hours(
                actual,
                given.downtime().isEmpty() ? actual : OpenHours.of(List.of(neverDown(given)), shop.timeline(), since),
                given.calendar().map(this::removedShifts).orElse(List.of()));
    }

    private Hours ofPeople(Need need) {
        Shop neverAbsent = shop.withPeople(shop.people().stream()
                .map(person -> person.withAvailability(neverDown(person.availability())))
                .toList());
        return new Hours(
                open.enoughFor(need.asUse()),
                ShopHours.since(neverAbsent, since).enoughFor(need.asUse()),
                shop.skilledIn(need.holder().index()).stream()
                        .flatMap(person -> shop.people().get(person).availability().calendar().stream())
                        .distinct()
                        .flatMap(calendar -> removedShifts(calendar).stream())
                        .toList());
    }

    private static Availability neverDown(Availability given) {
        return new Availability(given.calendar(), List.of());
    }

    private List<Span> removedShifts(WorkCalendar calendar) {
        List<Span> removed = new ArrayList<>();
        for (LocalDate day : calendar.closed()) {
            calendar.shifts().stream()
                    .filter(shift -> shift.day() == day.getDayOfWeek())
                    .forEach(shift -> removed.add(clock.hoursOn(day, shift.hours())));
        }
        return removed;
    }
}
