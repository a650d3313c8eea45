package org.jobshop.engine.solver.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * Where and when a feasible schedule runs a task that has not begun, or a share of it. Times are ticks.
 *
 * @param leader the task that times its load; its own if it has joined none
 */
record Choice(
        Task task,
        int option,
        long start,
        long setupEnd,
        long workStart,
        long end,
        Optional<BigDecimal> share,
        Task leader) {
    /** With only what a hint needs. */
    private Choice(Task task, int option, long start, long end) {
        this(task, option, start, start, start, end, Optional.empty(), task);
    }

    /** The facts and these choices. Where steps do not hold each other back, each starts as early as its turn allows. */
    static Schedule schedule(Frame frame, List<Choice> choices) {
        if (!frame.isCoupled()) {
            return leftShifted(frame.model, choices).schedule();
        }
        Map<Choice, List<Placement.Stint>> staff = Staffing.of(
                frame,
                choices.stream()
                        .filter(choice -> choice.leader.equals(choice.task))
                        .toList());
        Map<Task, List<Placement.Stint>> ofLoads = new HashMap<>();
        staff.forEach((choice, stints) -> ofLoads.put(choice.task, stints));
        List<Placement> placements = new ArrayList<>(frame.facts.schedule().placements());
        for (Choice choice : choices) {
            Task task = choice.task;
            placements.add(new Placement(
                    task.lot,
                    task.route,
                    task.step,
                    frame.model.options[task.id][choice.option].machine(),
                    choice.start,
                    choice.end,
                    choice.share,
                    choice.leader.equals(task)
                            ? staff.getOrDefault(choice, List.of())
                            : ofLoads.getOrDefault(choice.leader, List.of())));
        }
        return new Schedule(frame.model.shop, placements);
    }

    static List<Choice> allOf(TaskModel model, Schedule schedule) {
        List<Choice> choices = new ArrayList<>();
        for (Placement placed : schedule.placements()) {
            Task task = model.tasks[model.firstOf(placed.lot(), placed.route()) + placed.step()];
            if (!task.state.begun()) {
                choices.add(new Choice(task, model.optionOn(task.id, placed.machine()), placed.start(), placed.end()));
            }
        }
        return choices;
    }

    /** The solver leaves idle time wherever it does no harm. This starts every task as early as its turn allows. */
    private static PartialSchedule leftShifted(TaskModel model, List<Choice> choices) {
        int[] ranks = new int[model.tasks.length];
        for (int rank = 0; rank < model.open.length; rank++) {
            ranks[model.open[rank]] = rank;
        }
        Comparator<Choice> inTurn = Comparator.comparingLong(Choice::start)
                .thenComparingLong(Choice::end)
                .thenComparingInt(choice -> ranks[choice.task.id]);
        List<Choice> current = choices;
        while (true) {
            List<Choice> sorted = current.stream().sorted(inTurn).toList();
            PartialSchedule board = new PartialSchedule(model);
            current = new ArrayList<>();
            for (Choice choice : sorted) {
                board.place(choice.task, choice.option);
                current.add(new Choice(choice.task, choice.option, board.timer.start, board.timer.end));
            }
            if (current.equals(sorted)) {
                return board;
            }
        }
    }
}
