package org.jobshop.engine.timing;

import java.util.Arrays;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * The spans for which units of one resource are held, in percent of a unit, as a stack. Questions go to a profile of the units in use, which is
 * rebuilt after a span is taken back, and only as far into the past as it is asked about.
 */
public final class ResourceProfile {
    private static final int NEAR_THE_END = 6;
    private static final int MOST_SCANNED = 24;
    private static final long UNKNOWN = Long.MIN_VALUE;

    private final long capacity;
    private long[] froms = new long[8];
    private long[] tos = new long[8];
    private long[] latestTos = new long[8];
    private int[] demands = new int[8];
    private int size;
    // The profile has the spans from this index on.
    private int loaded;
    private long[] times = new long[16];
    private int[] used = new int[16];
    private int steps;

    ResourceProfile(int count) {
        capacity = (long) count * Operation.Use.WHOLE;
        forgetProfile();
    }

    /** {@code from} if so much is free until {@code to}; else the next instant from which that may be so. */
    long firstFree(long from, long to, int demand) {
        long most = capacity - demand;
        if (most < 0) {
            return OpenHours.NEVER;
        }
        if (heldUntil() <= from) {
            return from;
        }
        long ofOne = capacity == Operation.Use.WHOLE ? freeOfOne(from, to, most) : UNKNOWN;
        if (ofOne != UNKNOWN) {
            return ofOne;
        }
        load(from);
        for (int step = stepAt(from); step < steps && times[step] < to; step++) {
            if (used[step] > most) {
                int free = step + 1;
                while (used[free] > most) {
                    free++;
                }
                return times[free];
            }
        }
        return from;
    }

    /** For a single unit, such as a person, the last few spans mostly tell. */
    private long freeOfOne(long from, long to, long most) {
        long free = from;
        long overlapping = 0;
        for (int span = size - 1; span >= 0 && latestTos[span] > from; span--) {
            if (span < size - MOST_SCANNED) {
                return UNKNOWN;
            }
            if (froms[span] < to && tos[span] > Math.max(from, froms[span])) {
                overlapping += demands[span];
                free = demands[span] > most ? Math.max(free, tos[span]) : free;
            }
        }
        return free > from || overlapping <= most ? free : UNKNOWN;
    }

    /** The fewest whole units that are free at any instant of a span. */
    public int spare(long from, long to) {
        load(from);
        int most = 0;
        for (int step = stepAt(from); step < steps && times[step] < to; step++) {
            most = Math.max(most, used[step]);
        }
        return (int) ((capacity - most) / Operation.Use.WHOLE);
    }

    /** From this instant on, nothing is held. */
    long heldUntil() {
        return size == 0 ? Schedule.LONG_AGO : latestTos[size - 1];
    }

    void push(long from, long to, int demand) {
        if (size == froms.length) {
            froms = Arrays.copyOf(froms, 2 * size);
            tos = Arrays.copyOf(tos, 2 * size);
            latestTos = Arrays.copyOf(latestTos, 2 * size);
            demands = Arrays.copyOf(demands, 2 * size);
        }
        froms[size] = from;
        demands[size] = demand;
        tos[size] = to;
        latestTos[size] = size == 0 ? to : Math.max(to, latestTos[size - 1]);
        if (loaded == size++) {
            loaded = size;
        } else {
            occupy(from, to, demand);
        }
    }

    void pop() {
        size--;
        forgetProfile();
    }

    private void forgetProfile() {
        loaded = size;
        steps = 1;
        times[0] = Long.MIN_VALUE;
    }

    private void load(long from) {
        while (loaded > 0 && latestTos[loaded - 1] > from) {
            loaded--;
            occupy(froms[loaded], tos[loaded], demands[loaded]);
        }
    }

    private void occupy(long from, long to, int demand) {
        if (to <= from) {
            return;
        }
        if (steps + 2 > times.length) {
            times = Arrays.copyOf(times, 2 * times.length);
            used = Arrays.copyOf(used, times.length);
        }
        int step = split(stepAt(from), from);
        int first = step;
        while (step + 1 < steps && times[step + 1] <= to) {
            step++;
        }
        int last = split(step, to);
        for (int each = first; each < last; each++) {
            used[each] += demand;
        }
    }

    /** Makes a step begin at an instant that lies in this one, and returns it. */
    private int split(int step, long tick) {
        if (times[step] == tick) {
            return step;
        }
        for (int moved = steps++; moved > step; moved--) {
            times[moved] = times[moved - 1];
            used[moved] = used[moved - 1];
        }
        times[step + 1] = tick;
        return step + 1;
    }

    private int stepAt(long tick) {
        for (int step = steps - 1; step >= steps - NEAR_THE_END; step--) {
            if (times[step] <= tick) {
                return step;
            }
        }
        int found = Arrays.binarySearch(times, 0, steps, tick);
        return found >= 0 ? found : -found - 2;
    }
}
