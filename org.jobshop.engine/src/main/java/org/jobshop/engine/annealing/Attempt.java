package org.jobshop.engine.annealing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jobshop.engine.bounds.ShopBounds;
import org.jobshop.engine.classic.Outlook;
import org.jobshop.engine.schedule.Objective;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.timing.Board;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.TaskModel;

/**
 * The best that a search made of a shop.
 *
 * @param board holds that schedule, which may have faults
 * @param proved whether nothing beats it; with faults, that no plan exists
 */
public record Attempt(Board board, ShopBounds bounds, Objective objective, boolean proved) {
    public static Attempt of(TaskModel model, Run run) {
        return of(model, run, false, new Board(model));
    }

    /** Stops at the first feasible schedule. */
    public static Attempt atAnyPlan(TaskModel model, Run run) {
        return of(model, run.withObjective(Objective.MAKESPAN), true, new Board(model));
    }

    /** Also tries the schedules that go on from what a board holds. */
    public static Attempt from(Board begun, Run run) {
        return of(begun.model, run, false, begun);
    }

    private static Attempt of(TaskModel model, Run run, boolean anyPlan, Board begun) {
        ShopBounds bounds = ShopBounds.of(model);
        Goal goal = new Goal(model.shop, run.objective());
        Outlook outlook = new Outlook(model);
        Score bound = new Score(
                0, goal.score(0, bounds.completions()).lateness(), anyPlan ? Long.MAX_VALUE : bounds.makespan());

        Stage stage = new Stage(model, goal, outlook, bound, new Meter(run.stop(), model), new Crew(run.threads()));
        SplittableRandom random = new SplittableRandom(run.seed());
        Openings openings = new Openings(stage, begun);
        if (bounds.allowsPlan()) {
            openings.make(random);
        } else {
            openings.makeAny();
        }
        boolean ordered = bounds.allowsPlan()
                && !anyPlan
                && begun.placed.size == 0
                && PlainOrder.suits(model, goal)
                && openings.goesOn()
                && new PlainOrder(stage, run).offerTo(openings);
        Found best = openings.best;
        boolean proved = !bounds.allowsPlan()
                || new Cooling(stage, best, ordered).search(openings.promising.sequence, random, run.progress());
        return new Attempt(leftShifted(model, best.sequence), bounds, goal.objective, proved);
    }

    /** Places the tasks again in the order of their starts, until none moves: then none waits without a cause. */
    private static Board leftShifted(TaskModel model, Sequence sequence) {
        Board board = new Board(model);
        board.seek(sequence.size, sequence);
        Current sorted = new Current(model);
        do {
            sorted.take(board, 0);
            board.seek(0, sequence);
            for (int position = 0; position < sorted.size(); position++) {
                board.place(sorted.at(position), sorted.sequence.options[sorted.at(position).id]);
            }
        } while (board.faults() == 0 && !Arrays.equals(board.placed.starts, sorted.sequence.starts));
        return board;
    }

    public boolean isFeasible() {
        return board.faults() == 0;
    }

    /** For a feasible attempt. */
    public Solution solution() {
        Schedule schedule = board.schedule();
        Solution bounded = bounds.with(schedule);
        if (!proved) {
            return bounded;
        }
        return new Solution(
                schedule,
                objective == Objective.MAKESPAN ? schedule.makespan() : bounded.lowerBound(),
                objective == Objective.TARDINESS ? objective.valueOf(schedule) : bounded.tardinessBound(),
                objective == Objective.LATE ? objective.valueOf(schedule) : bounded.lateBound());
    }
}
