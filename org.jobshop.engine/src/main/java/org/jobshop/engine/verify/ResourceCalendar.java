package org.jobshop.engine.verify;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.WorkCalendar;

/** When one machine, resource or person is open: a week that repeats, and the spans in which it does not hold. */
final class ResourceCalendar implements Openings {
    static final long WEEK = Duration.ofDays(7).toMillis();

    /** Later than any schedule reaches, yet safe to add to. */
    static final long NEVER = Long.MAX_VALUE / 4;

    /** A shift runs at most into the next day. */
    private static final int REACH_IN_DAYS = 1;

    private enum State {
        OPEN,
        CLOSED,
        AS_EVERY_WEEK
    }

    /** Each state lasts until the next key. The week counts on the clock, from what it shows at time 0. */
    private final NavigableMap<Long, State> week = new TreeMap<>();

    private final NavigableMap<Long, State> exceptions = new TreeMap<>();

    private final Optional<ZonedDateTime> startOfWeeks;
    /** The one that was last asked for. */
    private ClockSetting setting = ClockSetting.UNCHANGING;

    ResourceCalendar(Availability availability, Clock clock) {
        exceptions.put(Long.MIN_VALUE, availability.calendar().isPresent() ? State.AS_EVERY_WEEK : State.OPEN);
        availability.calendar().ifPresent(calendar -> {
            if (!clock.hasDates()) {
                throw new RefusedException("The calendar " + calendar.name()
                        + " needs to know the date of time 0. Add a line such as: start 2027-01-04 06:00");
            }
            paintWeek(calendar, clock);
            paintDays(calendar, clock);
        });
        startOfWeeks =
                availability.calendar().flatMap(calendar -> clock.timeline().start());
        startOfWeeks.ifPresent(start -> setting = ClockSetting.at(0, start));
        availability.downtime().forEach(down -> paint(exceptions, down, State.CLOSED));
    }

    private void paintWeek(WorkCalendar calendar, Clock clock) {
        week.put(Long.MIN_VALUE, State.CLOSED);
        LocalDateTime zero = clock.dateOf(0).orElseThrow();
        for (int later = -REACH_IN_DAYS; later <= 7; later++) {
            LocalDate day = zero.toLocalDate().plusDays(later);
            long midnight = Duration.between(zero, day.atStartOfDay()).toMillis();
            for (WorkCalendar.Shift shift : calendar.shifts()) {
                if (shift.day() == day.getDayOfWeek()) {
                    paint(
                            week,
                            new Span(
                                    midnight + shift.hours().from(),
                                    midnight + shift.hours().to()),
                            State.OPEN);
                }
            }
        }
    }

    private void paintDays(WorkCalendar calendar, Clock clock) {
        Set<LocalDate> closed = new TreeSet<>(calendar.closed());
        closed.forEach(day -> shiftsOn(day, calendar, clock).forEach(shift -> paint(exceptions, shift, State.CLOSED)));
        // A neighbour's shift may overlap one that was dropped.
        for (LocalDate day : closed) {
            for (LocalDate neighbour : List.of(day.minusDays(REACH_IN_DAYS), day.plusDays(REACH_IN_DAYS))) {
                if (!closed.contains(neighbour)) {
                    shiftsOn(neighbour, calendar, clock).forEach(shift -> paint(exceptions, shift, State.OPEN));
                }
            }
        }
        calendar.overtime().forEach(extra -> paint(exceptions, clock.hoursOn(extra.day(), extra.hours()), State.OPEN));
        calendar.ownOvertime().forEach(extra -> paint(exceptions, extra, State.OPEN));
    }

    private static List<Span> shiftsOn(LocalDate day, WorkCalendar calendar, Clock clock) {
        return calendar.shifts().stream()
                .filter(shift -> shift.day() == day.getDayOfWeek())
                .map(shift -> clock.hoursOn(day, shift.hours()))
                .toList();
    }

    private static void paint(NavigableMap<Long, State> line, Span span, State state) {
        if (span.from() < span.to()) {
            State afterwards = stateAt(line, span.to());
            line.subMap(span.from(), span.to()).clear();
            line.put(span.from(), state);
            line.put(span.to(), afterwards);
        }
    }

    private static State stateAt(NavigableMap<Long, State> line, long tick) {
        return line.floorEntry(tick).getValue();
    }

    @Override
    public Spell spellAt(long tick) {
        State state = stateAt(exceptions, tick);
        long until = repeatsUntil(tick);
        if (state != State.AS_EVERY_WEEK) {
            return new Spell(state == State.OPEN, until);
        }
        ClockSetting clocks = settingAt(tick);
        if (clocks.repeats()) {
            long shownLast = Math.floorMod(clocks.until() + clocks.ahead() - 1, WEEK);
            return new Spell(stateAt(week, shownLast) == State.OPEN, until);
        }
        long offset = Math.floorMod(tick + clocks.ahead(), WEEK);
        long change = Math.min(WEEK, Objects.requireNonNullElse(week.higherKey(offset), WEEK));
        return new Spell(stateAt(week, offset) == State.OPEN, Math.min(until, tick - offset + change));
    }

    @Override
    public long repeatsUntil(long tick) {
        long exception = Math.min(NEVER, Objects.requireNonNullElse(exceptions.higherKey(tick), NEVER));
        return Math.min(exception, settingAt(tick).until());
    }

    private ClockSetting settingAt(long tick) {
        if (!setting.holds(tick)) {
            setting = ClockSetting.at(tick, startOfWeeks.orElseThrow());
        }
        return setting;
    }
}
