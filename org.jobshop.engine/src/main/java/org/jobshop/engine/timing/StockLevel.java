package org.jobshop.engine.timing;

import java.util.Arrays;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.calendar.OpenHours;

/** One material's stock over time, as its changes in order. At one instant, additions come first. */
final class StockLevel {
    private long[] keys = new long[8];
    private long[] changes = new long[8];
    private int size;
    private long last;

    /** The first instant from which the stock never falls below this amount; NEVER if it ends below. */
    long spares(long amount) {
        long level = last;
        if (level < amount) {
            return OpenHours.NEVER;
        }
        for (int index = size - 1; index >= 0; index--) {
            level -= changes[index];
            if (level < amount) {
                return keys[index] >> 1;
            }
        }
        return Schedule.LONG_AGO;
    }

    void add(long tick, long change) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            changes = Arrays.copyOf(changes, 2 * size);
        }
        long key = key(tick, change);
        int index = size++;
        for (; index > 0 && keys[index - 1] > key; index--) {
            keys[index] = keys[index - 1];
            changes[index] = changes[index - 1];
        }
        keys[index] = key;
        changes[index] = change;
        last += change;
    }

    /** Takes back a change that was added. */
    void remove(long tick, long change) {
        long key = key(tick, change);
        int index = --size;
        while (keys[index] != key || changes[index] != change) {
            index--;
        }
        System.arraycopy(keys, index + 1, keys, index, size - index);
        System.arraycopy(changes, index + 1, changes, index, size - index);
        last -= change;
    }

    private static long key(long tick, long change) {
        return 2 * Math.min(tick, OpenHours.NEVER) + (change < 0 ? 1 : 0);
    }
}
