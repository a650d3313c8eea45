package org.jobshop.engine.solver.proof;

import java.util.function.BooleanSupplier;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * Branch and bound for very small shops. Placing the tasks of any schedule in the order of their starts ends none of them
 * later, so it is enough to try the orders in which starts never fall.
 */
public final class BranchAndBound {
    // It recurses once for each task.
    private static final int MOST_TASKS = 40;

    private final TaskModel model;
    private final Goal goal;
    private final Found best;
    private final PartialSchedule board;
    private final Relaxation relaxation;
    private final BooleanSupplier stopped;
    private final int[] routes;
    private long left;

    private BranchAndBound(TaskModel model, Goal goal, Found best, long work, BooleanSupplier stopped) {
        this.model = model;
        this.goal = goal;
        this.best = best;
        this.stopped = stopped;
        left = work;
        board = new PartialSchedule(model);
        relaxation = new Relaxation(board);
        routes = new int[model.lots()];
    }

    /** In a coupled shop, the orders of the tasks do not make every schedule. */
    public static boolean suits(TaskModel model) {
        return model.open.length <= MOST_TASKS && !model.isCoupled();
    }

    /** Improves {@code best} in place, and returns whether nothing can beat it. If it has faults, no plan then exists. */
    public static boolean prove(TaskModel model, Goal goal, Found best, long work, BooleanSupplier stopped) {
        return new BranchAndBound(model, goal, best, work, stopped).explore(0, Task.NONE);
    }

    private boolean explore(long floor, int previous) {
        left -= model.tasks.length;
        if (left < 0 || stopped.getAsBoolean()) {
            return false;
        }
        relaxation.compute(floor);
        if (!relaxation.isFeasible() || !goal.score(0, relaxation.completions).beats(best.score)) {
            return true;
        }
        boolean whole = true;
        for (int id : model.open) {
            Task task = model.tasks[id];
            if (!board.isPlaced(id) && isPossible(task)) {
                whole = false;
                if (isReady(task) && !branch(task, floor, previous)) {
                    return false;
                }
            }
        }
        if (whole) {
            best.offer(board.placed, goal.score(board));
        }
        return true;
    }

    private boolean branch(Task task, long floor, int previous) {
        routes[task.lot] = task.route;
        for (int option = 0; option < model.options[task.id].length; option++) {
            board.place(task, option);
            long start = board.timer.start;
            boolean inTurn = start > floor || (start == floor && !commutes(previous, task, option));
            boolean explored = board.faults() > 0 || !inTurn || explore(start, task.id);
            board.takeBack();
            if (!explored) {
                return false;
            }
        }
        return true;
    }

    /** Whether the other order of two tasks that start together gives the same, and is the one that is tried. */
    private boolean commutes(int previous, Task task, int option) {
        if (previous < task.id) {
            return false;
        }
        for (int arc = model.predecessors.begin(task.id); arc < model.predecessors.end(task.id); arc++) {
            if (model.predecessors.at(arc) == previous) {
                return false;
            }
        }
        int machine = model.options[previous][board.placed.options[previous]].machine();
        return machine != model.options[task.id][option].machine();
    }

    private boolean isPossible(Task task) {
        return board.placedOf(task.lot) == 0 || routes[task.lot] == task.route;
    }

    private boolean isReady(Task task) {
        for (int arc = model.predecessors.begin(task.id); arc < model.predecessors.end(task.id); arc++) {
            Task before = model.tasks[model.predecessors.at(arc)];
            boolean possible = before.lot == task.lot || isPossible(before);
            if (possible && !board.isPlaced(before.id)) {
                return false;
            }
        }
        return true;
    }
}
