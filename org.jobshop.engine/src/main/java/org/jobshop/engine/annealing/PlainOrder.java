package org.jobshop.engine.annealing;

import org.jobshop.engine.bounds.LowerBounds;
import org.jobshop.engine.schedule.Durations;
import org.jobshop.engine.schedule.Objective;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.tabu.MakespanSearch;
import org.jobshop.engine.timing.Board;
import org.jobshop.engine.timing.TaskModel;

/**
 * Openings from the tabu search, which sees the shop without its closed hours, changeovers, resources and batches. Where
 * those hold up all orders alike, as one shift for all machines does, its order is far better than the annealing's.
 */
final class PlainOrder {
    // Shares of the run. After the first it goes on only if it has beaten the rules.
    private static final double TRIAL_SHARE = 0.03;
    private static final double MOST_SHARE = 0.5;

    private final Stage stage;
    private final Run run;
    private final Board board;

    PlainOrder(Stage stage, Run run) {
        this.stage = stage;
        this.run = run;
        board = new Board(stage.model());
    }

    static boolean suits(TaskModel model, Goal goal) {
        return goal.objective == Objective.MAKESPAN
                && !Exhaustion.suits(model)
                && model.shop.lots().stream().allMatch(lot -> lot.facts().isEmpty());
    }

    /** Returns whether it beat the openings that there were. */
    boolean offerTo(Openings openings) {
        Meter meter = stage.meter();
        if (meter.used() >= MOST_SHARE) {
            return false;
        }
        Score byRules = openings.best.score;
        Durations durations = new Durations(stage.model().graph);
        long bound = LowerBounds.withSharedLoad(0, durations);
        MakespanSearch search =
                new MakespanSearch(durations, run.withStop(work -> run.stop().used(work) / MOST_SHARE), bound);
        long before = meter.done();
        long laid = Long.MAX_VALUE;
        boolean pays = true;
        while (pays && laid > bound && search.used() < 1 && openings.goesOn()) {
            search.round(() -> stage.report(openings.best, run.progress()));
            meter.add(before + (long) (search.effort() * (double) meter.unit) - meter.done());
            if (search.makespan() < laid) {
                laid = search.makespan();
                lay(search);
                openings.offer(board);
            }
            stage.report(openings.best, run.progress());
            pays = search.used() * MOST_SHARE < TRIAL_SHARE || openings.best.score.beats(byRules);
        }
        return openings.best.score.beats(byRules);
    }

    private void lay(MakespanSearch search) {
        TaskModel model = stage.model();
        board.seek(0, board.placed);
        for (Placement step : search.inTimeOrder()) {
            int task = model.firstOf(step.lot(), step.route()) + step.step();
            board.place(model.tasks[task], model.optionOn(task, step.machine()));
        }
    }
}
