package org.jobshop.engine.solver.local;

import java.util.List;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.bounds.ShopBounds;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.solver.local.plan.FixedLines;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.solver.search.Score;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.solver.search.SearchResult;
import org.jobshop.engine.solver.search.ShopSearch;
import org.jobshop.engine.solver.start.InitialSchedules;
import org.jobshop.engine.solver.start.PlainOrder;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;

/** Makes first schedules and anneals the best of them, for any goal and any construct. */
public final class LocalSearch implements ShopSearch {
    @Override
    public SearchResult best(PartialSchedule begun, Run run) {
        return search(begun, run, false);
    }

    @Override
    public SearchResult any(TaskModel model, Run run) {
        return search(
                new PartialSchedule(model),
                run.withObjective(Objective.MAKESPAN).withStart(List.of()),
                true);
    }

    private static SearchResult search(PartialSchedule begun, Run run, boolean anyPlan) {
        TaskModel model = begun.model;
        ShopBounds bounds = ShopBounds.of(model);
        Goal goal = new Goal(model.shop, run.objective());
        boolean fastPath = FixedLines.suits(model);
        Workers workers = new Workers(run, Effort.unit(model, fastPath));
        double missed = anyPlan ? Double.POSITIVE_INFINITY : goal.missed(bounds.completions());
        Score bound =
                new Score(0, missed, bounds.lateness(goal.objective), anyPlan ? Long.MAX_VALUE : bounds.makespan());
        SearchContext context = new SearchContext(model, goal, new Outlook(model), bound, workers, run.progress());
        InitialSchedules openings = new InitialSchedules(context, begun);
        Found best = openings.best;
        if (!bounds.allowsPlan()) {
            openings.makeAny();
            return new SearchResult(Priorities.leftShifted(model, best.sequence), bounds, goal.objective, true);
        }
        openings.make(run.start(), fastPath);
        boolean ordered = !anyPlan
                && begun.placed.size == 0
                && PlainOrder.suits(model, goal)
                && openings.goesOn()
                && new PlainOrder(context, run).offerTo(openings);
        if (goal.objective == Objective.TARDINESS && best.isFeasible()) {
            bounds.tighten(best.score.lateness(), best.score.makespan(), workers::stopped);
            context = context.aiming(goal, new Score(0, missed, bounds.lateness(goal.objective), bound.makespan()));
        }
        boolean proved = new Phases(context, best, fastPath).search(openings.promising.sequence, ordered);
        return new SearchResult(Priorities.leftShifted(model, best.sequence), bounds, goal.objective, proved);
    }
}
