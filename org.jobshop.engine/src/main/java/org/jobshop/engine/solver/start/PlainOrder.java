package org.jobshop.engine.solver.start;

import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.bounds.LowerBounds;
import org.jobshop.engine.solver.proof.BranchAndBound;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Score;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.solver.tabu.MakespanSearch;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.graph.Durations;

/**
 * Openings from the tabu search, which sees the shop without its closed hours, changeovers, resources and batches. Where
 * those hold up all orders alike, as one shift for all machines does, its order is far better than the annealing's.
 */
public final class PlainOrder {
    // Shares of the run. After the first it goes on only if it has beaten the rules.
    private static final double TRIAL_SHARE = 0.03;
    private static final double MOST_SHARE = 0.5;

    private final SearchContext context;
    private final Run run;
    private final PartialSchedule board;

    public PlainOrder(SearchContext context, Run run) {
        this.context = context;
        this.run = run;
        board = new PartialSchedule(context.model());
    }

    public static boolean suits(TaskModel model, Goal goal) {
        return goal.objective == Objective.MAKESPAN
                && !BranchAndBound.suits(model)
                && !model.isCoupled()
                && !goal.hasDeadlines
                && model.shop.lots().stream().allMatch(lot -> lot.facts().isEmpty());
    }

    /** Returns whether it beat the openings that there were. */
    public boolean offerTo(InitialSchedules openings) {
        Workers workers = context.workers();
        if (workers.used() >= MOST_SHARE) {
            return false;
        }
        Score byRules = openings.best.score;
        Durations durations = new Durations(context.model().graph);
        long bound = LowerBounds.withSharedLoad(0, durations);
        MakespanSearch search =
                new MakespanSearch(durations, run.withStop(work -> run.stop().used(work) / MOST_SHARE), bound);
        long before = workers.done();
        long laid = Long.MAX_VALUE;
        boolean pays = true;
        while (pays && laid > bound && search.used() < 1 && openings.goesOn()) {
            search.round(() -> context.report(openings.best));
            workers.add(before + (long) (search.effort() * (double) workers.unit()) - workers.done());
            if (search.makespan() < laid) {
                laid = search.makespan();
                lay(search);
                openings.offer(board);
            }
            context.report(openings.best);
            pays = search.used() * MOST_SHARE < TRIAL_SHARE || openings.best.score.beats(byRules);
        }
        return openings.best.score.beats(byRules);
    }

    private void lay(MakespanSearch search) {
        TaskModel model = context.model();
        board.seek(0, board.placed);
        for (Placement step : search.inTimeOrder()) {
            int task = model.firstOf(step.lot(), step.route()) + step.step();
            board.place(model.tasks[task], model.optionOn(task, step.machine()));
        }
    }
}
