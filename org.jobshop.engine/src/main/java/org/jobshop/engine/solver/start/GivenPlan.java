package org.jobshop.engine.solver.start;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.solver.classic.ShopDispatcher;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.Wish;
import org.jobshop.engine.timing.graph.NodeHeap;

/**
 * Lays an earlier plan out in today's shop. Its steps keep their machines and their turns where they can, and make way for
 * the pins. New steps go in between.
 */
public final class GivenPlan {
    // How much of the time that its due date leaves a new step lets pass before it takes its turn.
    private static final double[] PATIENCES = {1, 0.75, 0.5, 0.25, 0};

    private final Anchors anchors;
    private final TaskModel model;
    private final Outlook outlook;
    private final double[] latestStarts;
    private final int[] routes;
    /** By task: its option on its old machine, or NONE. */
    private final int[] options;

    private final long[] keys;
    /** Whether a task waits for the one that was before it on its machine. */
    private final boolean[] inTurn;

    public GivenPlan(Anchors anchors, Outlook outlook) {
        this.anchors = anchors;
        this.outlook = outlook;
        model = anchors.model;
        latestStarts = outlook.latestStarts(task -> outlook.meanSpan);
        routes = routesOf(anchors);
        options = new int[model.tasks.length];
        keys = new long[options.length];
        inTurn = new boolean[options.length];
        for (int task : model.open) {
            Mode[] modes = model.options[task];
            options[task] = IntStream.range(0, modes.length)
                    .filter(option -> modes[option].machine() == anchors.homes[task])
                    .findFirst()
                    .orElse(Task.NONE);
        }
    }

    /** By lot: the route that it had, or else its quickest. */
    public static int[] routesOf(Anchors anchors) {
        int[] routes = ShopDispatcher.quickestRoutes(anchors.model);
        IntStream.of(anchors.model.open)
                .filter(task -> !anchors.isNew(task))
                .mapToObj(task -> anchors.model.tasks[task])
                .forEach(task -> routes[task.lot] = task.route);
        return routes;
    }

    /** Fills the board in a few ways, and hands over each. The first has the new steps behind all that do not wait for them. */
    public void lay(PartialSchedule board, Consumer<PartialSchedule> taker) {
        taker.accept(lay(board, task -> NEVER / 2 + (long) latestStarts[task], true));
        boolean hasNew = IntStream.of(model.open).anyMatch(task -> isTaken(task) && anchors.isNew(task));
        for (double patience : hasNew ? PATIENCES : new double[0]) {
            taker.accept(lay(board, task -> after(patience, task), true));
        }
        // A step that a pin holds back would otherwise keep its whole queue waiting.
        taker.accept(lay(board, task -> after(1, task), false));
    }

    private long after(double patience, int task) {
        long release = model.tasks[task].release;
        return Math.max(
                anchors.frozenUntil, release + (long) (patience * Math.max(0, latestStarts[task] - (double) release)));
    }

    private boolean isTaken(int task) {
        return routes[model.tasks[task].lot] == model.tasks[task].route;
    }

    private PartialSchedule lay(PartialSchedule board, IntToLongFunction wishes, boolean keepsTurns) {
        long[] deadlines = new long[keys.length];
        for (int rank = model.open.length - 1; rank >= 0; rank--) {
            if (isTaken(model.open[rank])) {
                rank(model.tasks[model.open[rank]], wishes, deadlines);
                inTurn[model.open[rank]] &= keepsTurns || anchors.isFrozen(model.open[rank]);
            }
        }
        board.seek(0, board.placed);
        System.arraycopy(anchors.wishes, 0, board.placed.wishes, 0, anchors.wishes.length);
        new Queues(board).empty();
        return board;
    }

    /** Sets a task's key from those of its successors. A deadline is the latest start that keeps the pins. */
    private void rank(Task task, IntToLongFunction wishes, long[] deadlines) {
        int id = task.id;
        long needed = NEVER;
        long wanted = NEVER;
        for (int next : model.successors.of(id)) {
            needed = isTaken(next) ? Math.min(needed, deadlines[next] - task.wait) : needed;
            wanted = isTaken(next) ? Math.min(wanted, keys[next] - task.wait) : wanted;
        }
        long span = (long) outlook.span(id);
        // Its successor needs only the first of its batches.
        boolean inTime =
                !anchors.isNew(id) && (task.batches() > 1 ? anchors.starts[id] < needed : anchors.ends[id] <= needed);
        inTurn[id] = inTime && !task.pinned && options[id] != Task.NONE;
        if (task.pinned) {
            keys[id] = task.pin();
        } else if (inTime) {
            keys[id] = anchors.starts[id];
        } else {
            keys[id] =
                    Math.min(anchors.isNew(id) ? wishes.applyAsLong(id) : NEVER, Math.min(needed, wanted) - 2 * span);
        }
        deadlines[id] = task.pinned ? task.pin() : Math.max(needed - span, keys[id]);
    }

    /** The tasks whose predecessors are placed, by their keys. */
    private final class Queues {
        private final PartialSchedule board;
        private final NodeHeap ready = new NodeHeap();
        /** Those that wait for their turn. The first goes anyway if today's precedence contradicts the old order. */
        private final NodeHeap early = new NodeHeap();

        private final int[] waiting = new int[keys.length];
        private final int[] ahead = new int[keys.length];
        private final int[] behind = new int[keys.length];

        Queues(PartialSchedule board) {
            this.board = board;
            Arrays.fill(behind, Task.NONE);
            int[] taken =
                    IntStream.of(model.open).filter(GivenPlan.this::isTaken).toArray();
            for (int task : taken) {
                int other = inTurn[task] ? anchors.before[task] : Task.NONE;
                while (other != Task.NONE && !inTurn[other]) {
                    other = anchors.before[other];
                }
                ahead[task] = other;
                if (other != Task.NONE) {
                    behind[other] = task;
                }
                waiting[task] = (int) IntStream.of(model.predecessors.of(task))
                        .filter(GivenPlan.this::isTaken)
                        .count();
            }
            IntStream.of(taken).forEach(this::offer);
        }

        private void offer(int task) {
            if (waiting[task] == 0 && !board.isPlaced(task)) {
                if (!inTurn[task]) {
                    keys[task] = Math.max(keys[task], board.arrival(model.tasks[task], model.options[task][0]));
                }
                (ahead[task] == Task.NONE || board.isPlaced(ahead[task]) ? ready : early).add(turn(task), task);
            }
        }

        private long turn(int task) {
            boolean joinsLoad = anchors.wishes.length > 0 && anchors.wishes[task].load() == Wish.Load.AWAITED;
            // Halved, all that take no time tie: the plan's turns order those on a machine.
            return (model.tasks[task].key(keys[task], model.leastTicks(task) > 0) >> 1) + (joinsLoad ? 1 : 0);
        }

        private boolean sharesLoad(int task, Mode mode, int pinned) {
            return mode.station().fill() != null
                    && anchors.homes[task] == anchors.homes[pinned]
                    && inTurn[task]
                    && anchors.starts[task] == anchors.starts[pinned]
                    && anchors.starts[pinned] == model.tasks[pinned].pin();
        }

        void empty() {
            while (!ready.isEmpty() || !early.isEmpty()) {
                Task task = model.tasks[(ready.isEmpty() ? early : ready).poll()];
                if (!board.isPlaced(task.id)) {
                    place(task);
                }
            }
        }

        private void place(Task task) {
            int kept = options[task.id];
            int option = kept == Task.NONE || board.probe(task, model.options[task.id][kept]) >= NEVER
                    ? board.quickest(task)
                    : kept;
            Mode mode = model.options[task.id][option];
            int pinned = task.pinned ? Task.NONE : board.nextPin(mode.machine());
            board.probe(task, mode);
            if (pinned != Task.NONE
                    && !sharesLoad(task.id, mode, pinned)
                    && board.timer.machineFree > model.tasks[pinned].pin()
                    && keys[task.id] <= keys[pinned]) {
                keys[task.id] = keys[pinned] + 1;
                ready.add(turn(task.id), task.id);
                return;
            }
            board.place(task, option);
            for (int next : model.successors.of(task.id)) {
                if (isTaken(next)) {
                    waiting[next]--;
                    offer(next);
                }
            }
            if (behind[task.id] != Task.NONE) {
                offer(behind[task.id]);
            }
        }
    }
}
