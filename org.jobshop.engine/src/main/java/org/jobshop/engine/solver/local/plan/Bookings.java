package org.jobshop.engine.solver.local.plan;

import java.util.Arrays;

/** How many units of one resource are in use at each instant. Spans can be booked and given back in any order. */
final class Bookings {
    private final int count;
    private long[] times = new long[16];
    private int[] used = new int[16];
    private int steps;

    Bookings(int count) {
        this.count = count;
        clear();
    }

    void clear() {
        steps = 1;
        times[0] = Long.MIN_VALUE;
    }

    /** {@code from} if a unit is free until {@code to}; else the next instant from which that may be so. */
    long firstFree(long from, long to) {
        for (int step = stepAt(from); from < to && step + 1 < steps && times[step] < to; step++) {
            if (used[step] >= count) {
                int next = step + 1;
                while (used[next] >= count) {
                    next++;
                }
                return times[next];
            }
        }
        return from;
    }

    /** {@code to} if a unit is free since {@code from}; else the last instant until which that may be so. */
    long lastFree(long from, long to) {
        for (int step = stepAt(to - 1); from < to && step > 0; step--) {
            if (used[step] >= count) {
                int first = step;
                while (used[first - 1] >= count) {
                    first--;
                }
                return times[first];
            }
            if (times[step] <= from) {
                break;
            }
        }
        return to;
    }

    /** Negative units are given back. */
    void book(long from, long to, int units) {
        if (from < to) {
            int first = split(from);
            int last = split(to);
            for (int step = first; step < last; step++) {
                used[step] += units;
            }
        }
    }

    private int split(long tick) {
        int step = stepAt(tick);
        if (times[step] == tick) {
            return step;
        }
        if (steps == times.length) {
            times = Arrays.copyOf(times, 2 * steps);
            used = Arrays.copyOf(used, 2 * steps);
        }
        System.arraycopy(times, step, times, step + 1, steps - step);
        System.arraycopy(used, step, used, step + 1, steps++ - step);
        times[step + 1] = tick;
        return step + 1;
    }

    private int stepAt(long tick) {
        int found = Arrays.binarySearch(times, 0, steps, tick);
        return found >= 0 ? found : -found - 2;
    }
}
