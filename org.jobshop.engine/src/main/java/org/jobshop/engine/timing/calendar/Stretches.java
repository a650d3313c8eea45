package org.jobshop.engine.timing.calendar;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.Timeline;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.WorkCalendar;

/** Unrolls calendars and downtime into the stretches of an {@link HoursTable}. */
final class Stretches {
    static final long DAY = 24 * Unit.HOURS.ticks();
    static final long WEEK = 7 * DAY;

    // Most plans end within the table, where a query needs no division.
    private static final long LEAST_TABLE = 26 * WEEK;
    private static final long FARTHEST = (Capacity.MAX_YEARS + 1) * 366 * DAY;

    private final Clock clock;
    private final List<Span> table = new ArrayList<>();
    private long repeatsFrom = OpenHours.NEVER;
    private long holdsUntil = Long.MAX_VALUE;

    Stretches(List<Quorum> quorums, Timeline timeline, long since) {
        clock = new Clock(timeline);
        List<Availability> all =
                quorums.stream().flatMap(quorum -> quorum.members().stream()).toList();
        List<WorkCalendar> calendars =
                all.stream().flatMap(each -> each.calendar().stream()).toList();
        List<Span> downtime = Spans.merged(
                all.stream().flatMap(each -> each.downtime().stream()).toList());
        if (calendars.isEmpty()) {
            table.addAll(open(quorums, calendar -> List.of()));
            return;
        }
        if (!clock.hasDates()) {
            throw new RefusedException("Calendar " + calendars.get(0).name()
                    + " needs to know the date of time 0. Add a start, such as: start 2027-01-04 06:00");
        }
        long last = Math.max(LEAST_TABLE, lastException(calendars, downtime));
        if (last > FARTHEST || since < -FARTHEST) {
            throw new RefusedException("A date lies more than " + Capacity.MAX_YEARS
                    + " years from the start. Use dates that are nearer to it.");
        }
        long first = since - 4 * DAY;
        ClockChanges changes = new ClockChanges(clock, first, last);
        long settled = changes.count() == 0 ? last : Math.max(last, changes.resumes(changes.count() - 1));
        cut(open(quorums, calendar -> unrolled(calendar, changes, first, settled + 3 * WEEK)), settled);
        if (repeatsFrom < OpenHours.NEVER) {
            holdsUntil = clock.nextChange(last).orElse(Long.MAX_VALUE);
        }
    }

    private static List<Span> open(List<Quorum> quorums, Function<WorkCalendar, List<Span>> shifts) {
        List<Span> open = Spans.gaps(List.of());
        for (Quorum quorum : quorums) {
            List<Span> ofMembers = new ArrayList<>();
            for (Availability member : quorum.members()) {
                List<Span> up = Spans.gaps(Spans.merged(member.downtime()));
                ofMembers.addAll(member.calendar()
                        .map(shifts)
                        .map(hours -> Spans.shared(hours, up))
                        .orElse(up));
            }
            open = Spans.shared(open, Spans.heldBy(quorum.least(), ofMembers));
        }
        return open;
    }

    List<Span> table() {
        return table;
    }

    /** The start of the stretch with which the table's repeating week begins; NEVER if nothing repeats. */
    long repeatsFrom() {
        return repeatsFrom;
    }

    /** The first change of the clocks that moves the repeating week; past NEVER if there is none. */
    long holdsUntil() {
        return holdsUntil;
    }

    /** Keeps one whole week past the exceptions, from an opening to the same opening, so that no stretch is split. */
    private void cut(List<Span> open, long settled) {
        for (Span stretch : open) {
            if (stretch.from() > settled && repeatsFrom == OpenHours.NEVER) {
                repeatsFrom = stretch.from();
            }
            if (stretch.from() >= repeatsFrom + WEEK) {
                break;
            }
            boolean endless = stretch.from() <= settled && stretch.to() > settled + WEEK;
            table.add(endless ? new Span(stretch.from(), OpenHours.NEVER) : stretch);
        }
    }

    private long lastException(List<WorkCalendar> calendars, List<Span> downtime) {
        long last = downtime.isEmpty() ? 0 : downtime.get(downtime.size() - 1).to();
        for (WorkCalendar calendar : calendars) {
            Stream<LocalDate> days = Stream.concat(
                    calendar.closed().stream(), calendar.overtime().stream().map(WorkCalendar.Overtime::day));
            last = Math.max(
                    last,
                    days.max(Comparator.naturalOrder())
                            .map(day -> clock.tickOf(day.plusDays(2).atStartOfDay()))
                            .orElse(0L));
            last = calendar.ownOvertime().stream().mapToLong(Span::to).reduce(last, Math::max);
        }
        return last;
    }

    /** Days are counted off in readings of the clock, where each has 24 hours. */
    private List<Span> unrolled(WorkCalendar calendar, ClockChanges changes, long first, long until) {
        Set<LocalDate> closed = new HashSet<>(calendar.closed());
        List<Span> spans = new ArrayList<>(calendar.ownOvertime());
        LocalDateTime shown = clock.dateOf(first).orElseThrow();
        ToLongFunction<LocalDate> midnightOf =
                date -> first + Duration.between(shown, date.atStartOfDay()).toMillis();
        LocalDate day = shown.toLocalDate().plusDays(1);
        for (long midnight = midnightOf.applyAsLong(day); midnight < until; midnight += DAY) {
            for (WorkCalendar.Shift shift : calendar.shifts()) {
                if (shift.day() == day.getDayOfWeek() && !closed.contains(day)) {
                    spans.add(ticksOf(shift.hours(), midnight, changes));
                }
            }
            day = day.plusDays(1);
        }
        for (WorkCalendar.Overtime extra : calendar.overtime()) {
            spans.add(ticksOf(extra.hours(), midnightOf.applyAsLong(extra.day()), changes));
        }
        return Spans.merged(spans);
    }

    private static Span ticksOf(Span hours, long midnight, ClockChanges changes) {
        return new Span(changes.tickOf(midnight + hours.from()), changes.tickOf(midnight + hours.to()));
    }
}
