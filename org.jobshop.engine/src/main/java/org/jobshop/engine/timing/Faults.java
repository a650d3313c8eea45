package org.jobshop.engine.timing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Declaration;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.NoPlanException.Clashing;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Says what makes a schedule infeasible, in a planner's words. */
public final class Faults {
    private Faults() {}

    /** The first thing that is wrong on a board with faults, as a clause. */
    public static String first(PartialSchedule board) {
        Task task = firstTask(board);
        String step = step(board.model.shop, task.lot, task.route, task.step);
        if (board.placed.end(task) >= OpenHours.NEVER) {
            return board.model.materialsOf(task.id).length > 0 && board.placer().lacksStock(task)
                    ? "there is not enough in stock for " + step
                    : "no open hours are left in which " + step + " fits";
        }
        Clock clock = Clock.of(board.model.shop);
        boolean missesPin = task.pinned && board.placed.starts[task.id] > task.pin();
        long from = missesPin ? board.placed.starts[task.id] : board.placer().ties.takenUp[task.id];
        return step + (from > board.placed.starts[task.id] ? " cannot have its lot" : " cannot start") + " before "
                + clock.instant(from) + (missesPin ? "" : brokenTie(board, task, clock));
    }

    private static String brokenTie(PartialSchedule board, Task task, Clock clock) {
        return board.placer()
                .ties
                .waitedTooLongAfter(task)
                .map(before ->
                        ", which is too long after " + step(board.model.shop, before.lot, before.route, before.step)
                                + " ends at " + clock.end(board.placed.starts[before.id], board.placed.end(before)))
                .orElse(", and until then its lot blocks a machine that is needed");
    }

    /** The first task that was placed with a fault. A started one comes before all. */
    public static Task firstTask(PartialSchedule board) {
        return tasks(board).findFirst().orElseThrow();
    }

    /** All that were placed with a fault. */
    public static Stream<Task> tasks(PartialSchedule board) {
        Task[] tasks = board.model.tasks;
        return Stream.concat(
                Stream.of(tasks).filter(task -> task.state.begun() && board.placed.end(task) >= OpenHours.NEVER),
                IntStream.range(0, board.placed.size)
                        .filter(position -> board.faultsBefore(position + 1) > board.faultsBefore(position))
                        .mapToObj(position -> tasks[board.placed.order[position]]));
    }

    public static String step(Shop shop, int lot, int route, int step) {
        String name = shop.operation(lot, route, step)
                .name()
                .orElse(shop.code(lot, route, step).toString());
        return "step " + name + " of " + shop.lots().get(lot).name();
    }

    /** No order of the other steps can mend this, so it is checked before any is tried. */
    public static void requireOneStartedPerMachine(TaskModel model) {
        Map<Integer, Task> running = new HashMap<>();
        for (Task task : model.tasks) {
            Task other = task.state instanceof StepState.Running state ? running.put(state.machine(), task) : null;
            if (other != null && !runTogether(model, other, task)) {
                throw new NoPlanException(
                        true,
                        "No plan exists, because these clash:",
                        List.of(started(model, other), started(model, task)),
                        "A machine does one step at a time. Mark one of them as done.");
            }
        }
    }

    /** At a supplier, or in one load of an oven. */
    private static boolean runTogether(TaskModel model, Task one, Task other) {
        Machine.Traits traits =
                model.shop.machines().get(model.options[one.id][0].machine()).traits();
        return traits.supplier()
                || (traits.holds().isPresent()
                        && ((StepState.Running) one.state).start() == ((StepState.Running) other.state).start());
    }

    private static Clashing started(TaskModel model, Task task) {
        Shop shop = model.shop;
        int item = shop.lots().get(task.lot).facts().stream()
                .map(StepFact::step)
                .toList()
                .indexOf(task.step);
        String machine =
                shop.machines().get(model.options[task.id][0].machine()).name();
        return new Clashing(
                new Declaration(Declaration.Kind.STARTED, task.lot, item),
                step(shop, task.lot, task.route, task.step) + " has started on " + machine);
    }
}
