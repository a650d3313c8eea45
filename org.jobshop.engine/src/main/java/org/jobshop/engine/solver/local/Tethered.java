package org.jobshop.engine.solver.local;

import java.util.List;
import java.util.OptionalLong;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.local.plan.Guide;
import org.jobshop.engine.solver.local.plan.PinWeights;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Leash;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.solver.search.Score;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;

/** Anneals on a leash: each moved step has a price, which falls until the moves that are allowed are used, or enough is won. */
public final class Tethered {
    // Most small changes need no heat. Heat then lets late orders change places, and the cold takes needless moves
    // back.
    private static final Stage MEND = new Stage(0.05, 0.1, 0.03);
    private static final Stage REORDER = new Stage(0.92, 8, 0.3);
    private static final Stage TIDY = new Stage(1, 0.02, 0.01);
    // A larger plan gets less heat, since the work would not win as much back.
    private static final double HOTTEST_TASKS = 300;
    private static final double HEAT_FALL = 0.75;
    // In mean spans of a task, and in temperatures. Below that, moves would be spent by chance.
    private static final double LEAST_PRICE = 0.1;
    private static final double PRICE_PER_HEAT = 1;
    private static final double PRICE_STEP = 1.25;
    // Where only faults and moves count. A list cannot take moves back, so none may be made for lateness.
    private static final double FORCED_PRICE = 100;
    // The price rises from this share of the allowed moves on, so that a better move can still take a poor one's place.
    static final double FULL = 0.95;

    /** It ends at a share of the work. Temperatures are in mean spans of a task. */
    private record Stage(double until, double hot, double cold) {}

    private final SearchContext context;
    private final Leash leash;
    private final double span;

    /** The context's goal has the leash, and its bound is the score at which the search ends. */
    public Tethered(SearchContext context) {
        this.context = context;
        leash = context.goal().leash.orElseThrow();
        span = context.outlook().meanSpan;
    }

    /** The work of all threads together at effort 1. */
    public static long unit(TaskModel model) {
        return Effort.unit(model, false);
    }

    /** The best schedule by the goal, which is never worse than the start, until this share of the run is used. */
    public PartialSchedule improve(PartialSchedule start, double until) {
        return improve(start, until, List.of(MEND, REORDER, TIDY));
    }

    /** The same without heat. */
    public PartialSchedule mend(PartialSchedule start, double until) {
        return improve(start, until, List.of(new Stage(1, MEND.hot(), MEND.cold())));
    }

    private PartialSchedule improve(PartialSchedule start, double until, List<Stage> stages) {
        Found best = new Found(context.model());
        best.offer(start.placed, context.goal().score(start));
        Annealers annealers = new Annealers(context, false);
        double from = context.workers().used();
        double heat = span * Math.min(1, StrictMath.pow(HOTTEST_TASKS / start.placed.size, HEAT_FALL));
        for (Stage stage : stages) {
            anneal(annealers, best, from + stage.until() * (until - from), heat * stage.hot(), heat * stage.cold());
        }
        return Priorities.leftShifted(context.model(), best.sequence);
    }

    private void anneal(Annealers annealers, Found best, double until, double hot, double cold) {
        Goal goal = context.goal();
        Workers workers = context.workers();
        Rounds race = Rounds.race(context, annealers, best, best.sequence);
        PinWeights pins = new PinWeights(context.model(), span);
        double price = 0;
        double from = workers.used();
        for (Score last = Score.WORST; workers.used() < until && goesOn(best, last); ) {
            last = best.score;
            double cooled = (workers.used() - from) / (until - from);
            double temperature = hot * StrictMath.pow(cold / hot, cooled);
            price = Math.max(price, Math.max(leastPrice(context), PRICE_PER_HEAT * temperature));
            Score plain = goal.score(race.leader().faults(), race.leader().completions());
            OptionalLong makespan =
                    goal.objective == Objective.MAKESPAN ? OptionalLong.of(plain.makespan()) : OptionalLong.empty();
            race.round(new Guide(goal, span, makespan, pins, price), temperature, 1);
            pins.learn(race.leader(), 1);
            boolean spent = leash.anchors().countMoved(race.leader().placed) > FULL * leash.most();
            boolean enough = goal.hasEnough(race.leader().completions());
            price = spent || enough ? price * PRICE_STEP : price / PRICE_STEP;
            context.progress().report(workers.used(), plain.faults() == 0 ? plain.makespan() : Long.MAX_VALUE, 0);
        }
    }

    /** At the bound only the unrest can fall, which is worth a round as long as the last one has lowered it. */
    private boolean goesOn(Found best, Score last) {
        return !best.isFeasible()
                || best.score.missed() > context.bound().missed()
                || best.score.lateness() > context.bound().lateness()
                || (!last.equals(Score.WORST) && best.score.beats(last));
    }

    /** Of a move, in the cost of a guide. */
    static double leastPrice(SearchContext context) {
        Goal goal = context.goal();
        if (context.model().isCoupled() && goal.leash.orElseThrow().countsOnlyMoves()) {
            return FORCED_PRICE * context.outlook().meanSpan;
        }
        double gain = goal.leash.orElseThrow().gain();
        return Math.max(
                LEAST_PRICE * context.outlook().meanSpan,
                goal.objective == Objective.TARDINESS ? gain / goal.meanWeight : 0);
    }
}
