package org.jobshop.engine.timing;

/** The tasks that a board has placed, in order, with their options and times. Indices are positions or task ids. */
public final class Sequence {
    /** By position. */
    public final int[] order;

    /** By task, like the rest. */
    public final int[] options;

    public final long[] starts;
    public final long[] setupEnds;

    /** By slot. */
    public final long[] times;

    /** By task; empty unless the shop is coupled. */
    public final Wish[] wishes;

    public int size;

    public Sequence(TaskModel model) {
        order = new int[model.open.length];
        options = new int[model.tasks.length];
        starts = new long[model.tasks.length];
        setupEnds = new long[model.tasks.length];
        times = new long[model.slotOwners.length];
        wishes = Wish.none(model);
    }

    public long end(Task task) {
        return times[task.endSlot];
    }

    public void set(Sequence other) {
        size = other.size;
        System.arraycopy(other.order, 0, order, 0, size);
        System.arraycopy(other.options, 0, options, 0, options.length);
        System.arraycopy(other.starts, 0, starts, 0, starts.length);
        System.arraycopy(other.setupEnds, 0, setupEnds, 0, setupEnds.length);
        System.arraycopy(other.times, 0, times, 0, times.length);
        System.arraycopy(other.wishes, 0, wishes, 0, wishes.length);
    }
}
