package org.jobshop.engine.timing.calendar;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The stretches in which some machines and resources are all open. A table holds the coming months, with the changes of
 * the clocks in them. Few plans reach past the next change after those, and only they pay for following it.
 */
public final class OpenHours implements WorkingTime {
    /** Later than any instant: the answer when the hours run out, and the end of a stretch that never closes. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    public static final OpenHours ALWAYS =
            new OpenHours(new HoursTable(List.of(new Span(-NEVER, NEVER)), NEVER), null, Long.MAX_VALUE);

    private final HoursTable table;
    private final @Nullable Clock clock;
    /** The first change of the clocks that moves shifts and is not in the table. */
    private final long tableHoldsUntil;

    private volatile @Nullable DistantHours distant;

    private OpenHours(HoursTable table, @Nullable Clock clock, long tableHoldsUntil) {
        this.table = table;
        this.clock = clock;
        this.tableHoldsUntil = tableHoldsUntil;
    }

    /**
     * The hours that all of these share.
     *
     * @param since the earliest instant that will be asked about
     */
    public static OpenHours of(List<Availability> all, Timeline timeline, long since) {
        return ofQuorums(all.stream().map(Quorum::of).toList(), timeline, since);
    }

    static OpenHours ofQuorums(List<Quorum> all, Timeline timeline, long since) {
        if (all.stream()
                .allMatch(quorum -> Collections.frequency(quorum.members(), Availability.ALWAYS) >= quorum.least())) {
            return ALWAYS;
        }
        Stretches stretches = new Stretches(all, timeline, since);
        return new OpenHours(
                new HoursTable(stretches.table(), stretches.repeatsFrom()),
                new Clock(timeline),
                stretches.holdsUntil());
    }

    /** The first open instant at or after this one. */
    public long nextOpen(long tick) {
        long open = table.nextOpen(tick);
        return open < tableHoldsUntil ? open : distant().nextOpen(tick);
    }

    /** The end of the stretch that holds this instant, or else of the next one. */
    public long nextClose(long tick) {
        long close = table.nextClose(tick);
        return close < tableHoldsUntil ? close : distant().nextClose(tick);
    }

    @Override
    public long after(long tick, long work) {
        long end = table.after(tick, work);
        return end <= tableHoldsUntil || work == 0 ? end : distant().after(tick, work);
    }

    /**
     * The last instant that leaves this much open time until {@code tick}, or the first that is asked about. It is for
     * estimates: past the table, it may be out by a change of the clocks.
     */
    public long before(long tick, long work) {
        return table.before(tick, work);
    }

    /** The open ticks from one instant to a later one. */
    public long between(long from, long to) {
        return to <= tableHoldsUntil || to <= from
                ? table.between(from, to)
                : distant().between(from, to);
    }

    /** The open stretches from one instant to a later one, cut to that range. */
    public List<Span> stretches(long from, long to) {
        List<Span> found = new ArrayList<>();
        for (long open = nextOpen(from); open < Math.min(to, NEVER); open = nextOpen(nextClose(open))) {
            found.add(new Span(open, Math.min(to, nextClose(open))));
        }
        return found;
    }

    /**
     * The longest stretch from this instant on: 0 if there is none, {@link #NEVER} if one never closes. The hour that a
     * night gains from a change of the clocks counts only up to {@link #settled}.
     */
    public long longestStretch(long from) {
        return table.longestStretch(from);
    }

    /** From this instant on, every week is like the one before, by the shop's clocks. */
    public long settled() {
        return table.settled();
    }

    /** Two threads may both make it, which does no harm. */
    private DistantHours distant() {
        DistantHours made = distant;
        if (made == null) {
            made = new DistantHours(
                    table,
                    new ClockChanges(Objects.requireNonNull(clock), tableHoldsUntil - 1, Capacity.LAST_CLOCK_CHANGE));
            distant = made;
        }
        return made;
    }
}
