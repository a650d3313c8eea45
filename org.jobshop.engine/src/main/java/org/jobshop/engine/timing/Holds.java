package org.jobshop.engine.timing;

import java.util.Arrays;
import org.jobshop.engine.timing.calendar.OpenHours;

/** How much of a resource or a material is free over time. Unlike a schedule's profile, it lets go of any span at any time. */
public final class Holds {
    private long[] times = new long[16];
    private long[] free = new long[16];
    private int steps = 1;

    public Holds(long amount) {
        times[0] = Long.MIN_VALUE;
        free[0] = amount;
    }

    /** A negative amount is given back. */
    public void take(long from, long to, long amount) {
        if (from < to) {
            int first = split(from);
            int last = split(to);
            for (int step = first; step < last; step++) {
                free[step] -= amount;
            }
            join(last);
            join(first);
        }
    }

    /** Wherever this much is free, the other amount is. */
    public void replace(long amount, long other) {
        for (int step = 0; step < steps; step++) {
            free[step] = free[step] == amount ? other : free[step];
        }
    }

    /** The first instant of a span at which less than this is free; its end if there is none. */
    public long firstShort(long from, long to, long amount) {
        for (int step = stepAt(from); from < to && step < steps && times[step] < to; step++) {
            if (free[step] < amount) {
                return Math.max(from, times[step]);
            }
        }
        return to;
    }

    /** The first instant from this one on at which so much is free. */
    public long nextFree(long from, long amount) {
        int step = stepAt(from);
        while (step < steps && free[step] < amount) {
            step++;
        }
        return step < steps ? Math.max(from, times[step]) : OpenHours.NEVER;
    }

    /** Since when so much has been free at the end of a span; the span's start at the earliest. */
    public long freeSince(long from, long to, long amount) {
        long since = to;
        for (int step = stepAt(to - 1); since > from && free[step] >= amount; step--) {
            since = times[step];
        }
        return Math.max(from, since);
    }

    /** Since when less than this has been free, at an instant at which it is. */
    public long shortSince(long tick, long amount) {
        int step = stepAt(tick);
        while (step > 0 && free[step - 1] < amount) {
            step--;
        }
        return times[step];
    }

    private int stepAt(long tick) {
        int found = Arrays.binarySearch(times, 0, steps, tick);
        return found >= 0 ? found : -found - 2;
    }

    private int split(long tick) {
        int step = stepAt(tick);
        if (times[step] == tick) {
            return step;
        }
        if (steps == times.length) {
            times = Arrays.copyOf(times, 2 * steps);
            free = Arrays.copyOf(free, 2 * steps);
        }
        System.arraycopy(times, step, times, step + 1, steps - step);
        System.arraycopy(free, step, free, step + 1, steps - step);
        steps++;
        times[step + 1] = tick;
        return step + 1;
    }

    private void join(int step) {
        if (free[step] == free[step - 1]) {
            steps--;
            System.arraycopy(times, step + 1, times, step, steps - step);
            System.arraycopy(free, step + 1, free, step, steps - step);
        }
    }
}
