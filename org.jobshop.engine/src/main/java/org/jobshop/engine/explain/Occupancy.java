package org.jobshop.engine.explain;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Who holds one machine or resource when. Every query is a binary search, however long the queue. */
final class Occupancy {
    private static final int NAMED = 4;
    private static final int MOST_SCANNED = 64;

    /** @param demand in percent of a unit */
    record Hold(Placement step, long from, long to, int demand) {
        static Hold whole(Placement step, long from, long to) {
            return new Hold(step, from, to, Operation.Use.WHOLE);
        }
    }

    private final OpenHours hours;
    private final List<Hold> byStart;
    private final List<Hold> byEnd;
    private final long[] starts;
    private final long[] ends;

    // A spell is a time in which too little is free.
    private final long[] spellStarts;
    private final long[] spellEnds;
    private final long[] idleBefore;

    Occupancy(List<Hold> holds, List<Span> spells, OpenHours hours) {
        this.hours = hours;
        byStart = holds.stream()
                .sorted(Comparator.comparingLong(Hold::from).thenComparingLong(Hold::to))
                .toList();
        byEnd = byStart.stream().sorted(Comparator.comparingLong(Hold::to)).toList();
        starts = byStart.stream().mapToLong(Hold::from).toArray();
        ends = byEnd.stream().mapToLong(Hold::to).toArray();

        spellStarts = spells.stream().mapToLong(Span::from).toArray();
        spellEnds = spells.stream().mapToLong(Span::to).toArray();
        idleBefore = new long[spells.size()];
        for (int spell = 1; spell < idleBefore.length; spell++) {
            idleBefore[spell] = idleBefore[spell - 1] + hours.between(spellEnds[spell - 1], spellStarts[spell]);
        }
    }

    /** It is full while more than so many percent of a unit are held. */
    static Occupancy above(long most, List<Hold> holds, OpenHours hours) {
        Map<Long, Long> changes = new TreeMap<>();
        for (Hold hold : holds) {
            changes.merge(hold.from(), (long) hold.demand(), Long::sum);
            changes.merge(hold.to(), (long) -hold.demand(), Long::sum);
        }
        List<Span> spells = new ArrayList<>();
        long held = 0;
        long since = 0;
        for (Map.Entry<Long, Long> change : changes.entrySet()) {
            boolean wasFull = held > most;
            held += change.getValue();
            if (!wasFull) {
                since = change.getKey();
            } else if (held <= most) {
                spells.add(new Span(since, change.getKey()));
            }
        }
        return new Occupancy(holds, spells, hours);
    }

    List<Span> spells() {
        return IntStream.range(0, spellStarts.length)
                .mapToObj(spell -> new Span(spellStarts[spell], spellEnds[spell]))
                .toList();
    }

    /** The next instant at which it fills up, or ceases to be full. */
    long nextChange(long tick) {
        int spell = upTo(spellEnds, tick);
        if (spell == spellEnds.length) {
            return NEVER;
        }
        return spellStarts[spell] > tick ? spellStarts[spell] : spellEnds[spell];
    }

    boolean isFull(long tick) {
        return upTo(spellStarts, tick) > upTo(spellEnds, tick);
    }

    /**
     * The end of the queue that is there at {@code tick}, and no later than the limit. It runs on over closed time, and
     * over all gaps if there are too many to tell one by one.
     */
    long queueEnd(long tick, long limit) {
        int spell = upTo(spellEnds, tick);
        int last = upTo(spellStarts, limit - 1) - 1;
        if (last - spell >= NAMED) {
            spell = last;
        }
        while (spell < last && idleBefore[spell + 1] == idleBefore[spell]) {
            spell++;
        }
        return Math.min(limit, spellEnds[spell]);
    }

    /** The open ticks with a free unit within a queue. */
    long idle(long from, long to) {
        return idleBefore[upTo(spellStarts, to - 1) - 1] - idleBefore[upTo(spellEnds, from)];
    }

    /** The open ticks of any span in which no unit is free. */
    long full(long from, long to) {
        int first = upTo(spellEnds, from);
        int last = upTo(spellStarts, to - 1) - 1;
        return first > last
                ? 0
                : hours.between(Math.max(from, spellStarts[first]), Math.min(to, spellEnds[last]))
                        - (idleBefore[last] - idleBefore[first]);
    }

    /** The number of steps that hold it at some time in this span. */
    int holders(long from, long to) {
        return upTo(starts, to - 1) - upTo(ends, from);
    }

    /** The first few steps to let go, of those that hold it in this span. */
    List<Placement> firstHolders(long from, long to) {
        return firstHolders(from, to, NAMED);
    }

    List<Placement> firstHolders(long from, long to, int most) {
        List<Placement> first = new ArrayList<>();
        int wanted = Math.min(most, holders(from, to));
        int begin = upTo(ends, from);
        for (int index = begin; first.size() < wanted && index < begin + MOST_SCANNED; index++) {
            if (byEnd.get(index).from() < to) {
                first.add(byEnd.get(index).step());
            }
        }
        return first;
    }

    /** The first hold that begins after this instant. */
    Optional<Hold> nextHold(long tick) {
        int next = upTo(starts, tick);
        return next < starts.length ? Optional.of(byStart.get(next)) : Optional.empty();
    }

    /** The first hold after this instant that takes the last free unit. */
    Optional<Hold> nextToFill(long tick) {
        int next = upTo(spellStarts, tick);
        // A spell of people may also begin when one of them goes home.
        return next < spellStarts.length
                ? nextHold(spellStarts[next] - 1).filter(hold -> hold.from() == spellStarts[next])
                : Optional.empty();
    }

    List<Hold> endingAt(long tick) {
        return byEnd.subList(upTo(ends, tick - 1), upTo(ends, tick));
    }

    /** How many of the sorted ticks are at or before this one. */
    private static int upTo(long[] sorted, long tick) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= tick) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
