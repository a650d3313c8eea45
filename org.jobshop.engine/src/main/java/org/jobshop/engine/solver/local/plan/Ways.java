package org.jobshop.engine.solver.local.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ways to book a lot's steps up to some step. Each is ready later than the one before, and costs less. */
final class Ways {
    private final List<Way> ways = new ArrayList<>();

    /**
     * A step's place, behind those of the steps before it.
     *
     * @param from no sooner does it start
     * @param ousts whether it takes its resources from others, rather than wait for them
     * @param ready when the lot can go on
     * @param cost of all these places
     */
    record Way(
            int option,
            int behind,
            long from,
            boolean ousts,
            long ready,
            double cost,
            @Nullable Way before) {}

    int size() {
        return ways.size();
    }

    Way get(int index) {
        return ways.get(index);
    }

    /** What a way that is ready then must beat. */
    double toBeat(long ready) {
        int index = countBefore(ready + 1);
        return index == 0 ? Double.POSITIVE_INFINITY : ways.get(index - 1).cost;
    }

    /** For one that beats those before it. */
    void add(Way way) {
        int index = countBefore(way.ready);
        while (index < ways.size() && ways.get(index).cost >= way.cost) {
            ways.remove(index);
        }
        ways.add(index, way);
    }

    private int countBefore(long tick) {
        int count = 0;
        while (count < ways.size() && ways.get(count).ready < tick) {
            count++;
        }
        return count;
    }
}
