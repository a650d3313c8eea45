package org.jobshop.engine.timing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongSupplier;

/**
 * Settles the objections that a task raises to those placed before it. It delays them and places all again from there, in
 * the same order, until none is left. If that does not come to rest, the objections count as faults.
 */
final class Delays {
    // The placements that one task may cause, beyond those of a few rounds. Closed hours can take many short rounds.
    private static final int MOST_WORK = 500;
    private static final int LEAST_ROUNDS = 4;

    private final PartialSchedule board;
    private final CoupledPlacer placer;
    private final Sequence placed;
    private final int[] positions;

    /** By position: the first position that was placed again for its task's sake. */
    private final int[] reach;

    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final Ties.Objection delaying = this::delay;
    private final Ties.Objection faulting = this::fault;
    private int again;

    Delays(PartialSchedule board, CoupledPlacer placer) {
        this.board = board;
        this.placer = placer;
        placed = board.placed;
        positions = new int[placed.options.length];
        reach = new int[placed.order.length];
    }

    void place(Task task, int option) {
        int own = placed.size;
        placed.order[own] = task.id;
        placed.options[task.id] = option;
        int first = own;
        long limit = board.work() + MOST_WORK * PartialSchedule.WORK_PER_PLACEMENT;
        undo.clear();
        for (int rounds = 0; placed.size <= own; ) {
            again = Integer.MAX_VALUE;
            placeNext(true);
            first = Math.min(first, again);
            board.takeBackTo(again);
            if (again < Integer.MAX_VALUE && ++rounds > LEAST_ROUNDS && board.work() > limit) {
                giveUp(first, own);
            }
        }
        reach[own] = first;
    }

    private void giveUp(int first, int own) {
        board.takeBackTo(first);
        undo.forEach(Runnable::run);
        int task = placed.order[own];
        if (placed.wishes[task].load() == Wish.Load.AWAITED) {
            placed.wishes[task] = placed.wishes[task].withLoad(Wish.Load.IF_THERE);
        }
        while (placed.size <= own) {
            placeNext(false);
        }
    }

    /** For a task whose wish holds the delays that it had in a whole schedule. */
    void placeAsBefore(Task task, int option) {
        placed.order[placed.size] = task.id;
        placed.options[task.id] = option;
        // What caused a delay is not known.
        reach[placed.size] = 0;
        placeNext(false);
    }

    private void placeNext(boolean mayDelay) {
        int task = placed.order[placed.size];
        positions[task] = placed.size;
        placer.place(board.model.tasks[task], placed.options[task], mayDelay, mayDelay ? delaying : faulting);
    }

    private void delay(Task early, long by, LongSupplier soonestStart) {
        if (early.pinned || early.state.begun()) {
            fault(early, by, soonestStart);
            return;
        }
        Wish before = placed.wishes[early.id];
        undo.push(() -> placed.wishes[early.id] = before);
        placed.wishes[early.id] = before.withDelay(Math.max(before.delayedTo(), soonestStart.getAsLong()));
        again = Math.min(again, positions[early.id]);
    }

    @SuppressWarnings("UnusedVariable") // It is an objection.
    private void fault(Task early, long by, LongSupplier soonestStart) {
        board.addFault((double) by);
    }

    /** The last position, up to this one, before which no task was delayed for the sake of one from there on. */
    int cutAt(int position) {
        int cut = Math.min(position, placed.size);
        for (int at = placed.size - 1; at >= cut && cut > 0; at--) {
            cut = Math.min(cut, reach[at]);
        }
        return cut;
    }
}
