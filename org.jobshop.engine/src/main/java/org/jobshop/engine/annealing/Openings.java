package org.jobshop.engine.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jobshop.engine.classic.DispatchRule;
import org.jobshop.engine.classic.Outlook;
import org.jobshop.engine.classic.Priority;
import org.jobshop.engine.classic.ShopDispatcher;
import org.jobshop.engine.classic.TardinessCost;
import org.jobshop.engine.classic.TardinessCost.Tuning;
import org.jobshop.engine.schedule.Objective;
import org.jobshop.engine.timing.Board;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** The schedules that the search may start from: every dispatching rule's, and tuned variants on balanced routes. */
final class Openings {
    private static final List<Tuning> TUNINGS = List.of(
            new Tuning(3, 1, 0.5, 3),
            new Tuning(8, 1, 0.5, 3),
            new Tuning(1.5, 0.5, 0.3, 2),
            new Tuning(5, 2, 1, 6),
            new Tuning(16, 1, 0.2, 2),
            new Tuning(5, 0.3, 0.1, 3));

    private static final long WORK_PER_TASK = 100;

    private final TaskModel model;
    private final Outlook outlook;
    private final Goal goal;
    private final Crew crew;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Recipe(int[] routes, Priority priority) {}

    Openings(TaskModel model, Outlook outlook, Goal goal, Crew crew) {
        this.model = model;
        this.outlook = outlook;
        this.goal = goal;
        this.crew = crew;
    }

    /** Goes on from what the board holds. Makes at least one schedule, and more until the best is enough. */
    Found best(Board begun, Predicate<Found> enough) {
        List<Recipe> recipes = recipes();
        Found[] found = new Found[Crew.WORKERS];
        crew.run(WORK_PER_TASK * model.open.length, worker -> {
            found[worker] = new Found(model);
            Board board = new Board(model);
            for (int index = worker; index < recipes.size(); index += Crew.WORKERS) {
                if (index == 0 || !enough.test(found[worker])) {
                    board.seek(0, begun.placed);
                    dispatch(board, begun, recipes.get(index));
                    found[worker].offer(board.placed, goal.score(board));
                }
            }
        });
        Arrays.stream(found).forEach(each -> found[0].offer(each.sequence, each.score));
        return found[0];
    }

    private void dispatch(Board board, Board begun, Recipe recipe) {
        board.seek(begun.placed.size, begun.placed);
        int[] routes = recipe.routes().clone();
        for (int position = 0; position < board.placed.size; position++) {
            Task task = model.tasks[board.placed.order[position]];
            routes[task.lot] = task.route;
        }
        ShopDispatcher.fill(board, routes, outlook, recipe.priority());
    }

    private List<Recipe> recipes() {
        int[] quickest = ShopDispatcher.quickestRoutes(model);
        List<Recipe> recipes = new ArrayList<>();
        DispatchRule[] rules = DispatchRule.values();
        // The rule that is most often best comes first, for a run that is stopped at once.
        for (int index = rules.length - 1; index >= 0; index--) {
            recipes.add(new Recipe(quickest, Priority.of(rules[index], outlook)));
        }
        int[] balanced = BalancedRoutes.of(model, quickest);
        if (goal.objective == Objective.MAKESPAN) {
            for (double reluctance : new double[] {0, 3, 10, 100}) {
                recipes.add(new Recipe(balanced, Priority.workLeft(outlook, reluctance)));
            }
        } else {
            for (int index = 0; index < TUNINGS.size(); index++) {
                recipes.add(new Recipe(
                        index % 3 == 2 ? quickest : balanced, new TardinessCost(outlook, TUNINGS.get(index))));
            }
        }
        return recipes;
    }
}
