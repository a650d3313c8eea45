package org.jobshop.engine.mix.packing;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.engine.timing.Task;
import org.jspecify.annotations.Nullable;

/** One step of an order or of a mix's lot, which moves about in a timetable. */
final class Slot {
    final Task task;
    final Option[] options;
    /** Null for an order's. */
    final @Nullable GrowingLot lot;

    final List<Slot> before = new ArrayList<>();
    final List<Slot> after = new ArrayList<>();
    long release;
    long latestEnd;
    /** Whether it keeps the times that it came with. */
    boolean fixed;

    Spot at = Spot.NOWHERE;
    /** The open ticks by which it could be longer, when it was last moved. */
    double slack;
    /** The sweep in which that was. */
    int sweep;

    Slot(Task task, Option[] options, @Nullable GrowingLot lot) {
        this.task = task;
        this.options = options;
        this.lot = lot;
        release = task.earliest;
    }

    void follow(Slot earlier) {
        before.add(earlier);
        earlier.after.add(this);
    }

    /** The first start that the steps before it allow. */
    long ready() {
        long ready = release;
        for (int index = 0; index < before.size(); index++) {
            Slot earlier = before.get(index);
            ready = Math.max(ready, earlier.at.end() + earlier.task.wait);
        }
        return ready;
    }

    /** The last end that the steps after it allow. */
    long due() {
        long due = latestEnd;
        for (int index = 0; index < after.size(); index++) {
            due = Math.min(due, after.get(index).at.start() - task.wait);
        }
        return due;
    }

    boolean setsFamily() {
        return task.setsFamily(at.mode());
    }
}
