package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.WorkingTime;

/** A task's work, cut at every piece where it needs another batch or finishes one of its own. */
public final class TransferBatches {
    private final long[] work;
    // After that work: a slot to wait for, or the complement of a slot to fill.
    private final int[] slots;
    private final long rest;

    private record Cut(BigDecimal pieces, int slot) {}

    /** Works on from {@code done} pieces, fed in batches by the feeders. */
    TransferBatches(Task task, Alternative alternative, BigDecimal quantity, BigDecimal done, List<Task> feeders) {
        List<Cut> cuts = new ArrayList<>();
        for (int batch = 1; batch < task.batches(); batch++) {
            if (piecesIn(task, batch).compareTo(done) > 0) {
                cuts.add(new Cut(piecesIn(task, batch), ~(task.endSlot + batch)));
            }
        }
        for (Task feeder : feeders) {
            for (int batch = 1; batch <= feeder.batches(); batch++) {
                if (batch == feeder.batches() || goodIn(feeder, batch).compareTo(done) > 0) {
                    cuts.add(new Cut(goodIn(feeder, batch - 1).min(quantity).max(done), feeder.endSlot + batch));
                }
            }
        }
        // The sort is stable, so at one piece a batch is finished before the next is waited for.
        cuts.sort(Comparator.comparing(Cut::pieces));
        work = new long[cuts.size()];
        slots = new int[cuts.size()];
        long worked = ticksFor(alternative, done);
        for (int index = 0; index < work.length; index++) {
            long upTo = ticksFor(alternative, cuts.get(index).pieces());
            work[index] = upTo - worked;
            slots[index] = cuts.get(index).slot();
            worked = upTo;
        }
        rest = ticksFor(alternative, quantity) - worked;
    }

    private TransferBatches(long[] work, int[] slots, long rest) {
        this.work = work;
        this.slots = slots;
        this.rest = rest;
    }

    /** The same cuts in work that takes {@code actual} ticks in place of {@code planned}. */
    TransferBatches stretched(long planned, long actual) {
        double factor = (double) actual / (double) planned;
        long[] other = new long[work.length];
        long left = actual;
        for (int index = 0; index < work.length; index++) {
            other[index] = Math.min(left, (long) ((double) work[index] * factor));
            left -= other[index];
        }
        return new TransferBatches(other, slots, left);
    }

    /** The pieces in a task's first batches, none of which is its last. */
    static BigDecimal piecesIn(Task task, int batches) {
        return task.operation.transfer().orElse(BigDecimal.ZERO).multiply(BigDecimal.valueOf(batches));
    }

    private static BigDecimal goodIn(Task task, int batches) {
        return task.operation.handling().goodAmong(piecesIn(task, batches));
    }

    /** The work on the first pieces of a step that is timed per piece. */
    static long ticksFor(Alternative alternative, BigDecimal pieces) {
        return alternative
                .ticks()
                .multiply(pieces)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    int cuts() {
        return work.length;
    }

    /** Returns the end of work that may begin at {@code from}, and fills the slots of all batches but the last. */
    long run(long from, WorkingTime hours, long wait, long[] times) {
        long now = from;
        for (int index = 0; index < work.length; index++) {
            now = hours.after(now, work[index]);
            int slot = slots[index];
            if (slot < 0) {
                times[~slot] = now + wait;
            } else if (times[slot] > now) {
                now = times[slot];
            }
        }
        return hours.after(now, rest);
    }

    /** The latest of the arrivals that the work waits for, or {@code otherwise} if that is later. */
    long lastArrival(long[] times, long otherwise) {
        long last = otherwise;
        for (int slot : slots) {
            last = slot < 0 ? last : Math.max(last, times[slot]);
        }
        return last;
    }

    /** As {@link #run}, but fills no slot. */
    long end(long from, OpenHours hours, long[] times) {
        long now = from;
        for (int index = 0; index < work.length; index++) {
            now = Math.max(hours.after(now, work[index]), slots[index] < 0 ? now : times[slots[index]]);
        }
        return hours.after(now, rest);
    }

    /** The slot of the last batch, of those that arrive by {@code upTo}, that delays that work; NONE if none does. */
    int lastAwaited(long from, long upTo, OpenHours hours, long[] times) {
        int awaited = Task.NONE;
        long now = from;
        for (int index = 0; index < work.length && now < upTo; index++) {
            now = hours.after(now, work[index]);
            long arrival = slots[index] < 0 ? now : times[slots[index]];
            // Within closed time a batch delays nothing, unless no work follows it.
            if (now < arrival && (arrival == upTo || (arrival < upTo && hours.nextOpen(now) < arrival))) {
                awaited = slots[index];
            }
            now = Math.max(now, arrival);
        }
        return awaited;
    }

    /** The spans in which that work stands still for a batch. */
    List<Phase> stills(long from, OpenHours hours, long[] times) {
        List<Phase> stills = new ArrayList<>();
        long now = from;
        for (int index = 0; index < work.length; index++) {
            now = hours.after(now, work[index]);
            if (slots[index] >= 0 && times[slots[index]] > now) {
                stills.add(new Phase(Phase.Kind.STARVED, now, times[slots[index]]));
                now = times[slots[index]];
            }
        }
        return stills;
    }
}
