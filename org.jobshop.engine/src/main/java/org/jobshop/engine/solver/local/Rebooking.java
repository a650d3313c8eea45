package org.jobshop.engine.solver.local;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.solver.local.plan.Displacement;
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

/** Lets late lots displace others, in rounds, at a price for each move that spreads the allowed ones over the run. */
public final class Rebooking {
    private static final int JOBS = 2;
    private static final long WORK_PER_TASK = 150;
    private static final long LAYING_PER_TASK = 40;

    // In mean spans of a task.
    private static final double FIRST_PRICE = 2;
    private static final double PRICE_STEP = 1.15;

    // The first temperature is this many mean spans of a task, but at most this share of what there is to win back.
    private static final double HEAT = 4;
    private static final double HEAT_PER_LOSS = 0.05;
    // With less work than this for each task, less heat can be won back.
    private static final double USUAL_WORK = 50_000;
    // In temperatures: what a round may lose. A bold trial may not pay, and closing holes can shift who gets a
    // resource.
    private static final double MOST_SETBACK = 3;
    // That of the second job, on average.
    private static final double BOLDNESS = 2;

    // Shares of the stage: by when all allowed moves may be spent, and how long it goes on without a gain.
    private static final double SPENT_BY = 0.4;
    private static final double PATIENCE = 0.6;

    private final SearchContext context;
    private final TaskModel model;
    private final Goal goal;
    private final Leash leash;
    private final boolean freeSlips;
    private final List<Displacement> crew;

    /**
     * The context's goal has the leash, and counts lateness.
     *
     * @param freeSlips whether lots that stay on time may end later at no cost. Otherwise they keep early places, which the
     *     orders of the next days will lack.
     */
    public Rebooking(SearchContext context, boolean freeSlips) {
        this.context = context;
        this.freeSlips = freeSlips;
        model = context.model();
        goal = context.goal();
        leash = goal.leash.orElseThrow();
        crew = Stream.generate(() -> new Displacement(model, goal, context.outlook()))
                .limit(JOBS)
                .toList();
    }

    /** The best schedule by the goal, which is never worse than the start, until this share of the run is used. */
    public PartialSchedule improve(PartialSchedule start, double until) {
        Workers workers = context.workers();
        double span = context.outlook().meanSpan;
        PinWeights pins = new PinWeights(model, span);
        Found best = new Found(model);
        best.offer(start.placed, goal.score(start));
        PartialSchedule leader = start;
        double price = FIRST_PRICE * span;
        double heat = Math.min(
                HEAT * span * Math.min(1, workers.budget() / start.placed.size / USUAL_WORK),
                HEAT_PER_LOSS * loss(start));
        double from = workers.used();
        double progress = 0;
        double gainedAt = 0;
        while (workers.used() < until && progress < gainedAt + PATIENCE && !goal.hasEnough(leader.completions())) {
            Guide guide = new Guide(goal, span, OptionalLong.empty(), pins, price);
            leader = round(leader, freeSlips ? guide.withFreeSlips() : guide, price, heat * (1 - progress));

            progress = (workers.used() - from) / (until - from);
            Score before = best.score;
            best.offer(leader.placed, goal.score(leader));
            gainedAt = !best.score.isAsLateAs(before) ? progress : gainedAt;
            boolean ahead = moved(leader) > leash.most() * Math.min(Tethered.FULL, progress / SPENT_BY);
            price = Math.max(Tethered.leastPrice(context), ahead ? price * PRICE_STEP : price / PRICE_STEP);
            context.progress()
                    .report(workers.used(), goal.score(0, leader.completions()).makespan(), 0);
        }

        return Priorities.leftShifted(model, best.sequence);
    }

    /** In the cost of a guide. */
    private double loss(PartialSchedule board) {
        double excess = Math.max(0, goal.score(0, board.completions()).lateness() - leash.enough()) / goal.meanWeight;
        return goal.objective == Objective.LATE ? excess * Goal.LATE_STEP * context.outlook().meanSpan : excess;
    }

    /** The cheapest of the jobs' schedules, once their holes are closed. */
    private PartialSchedule round(PartialSchedule start, Guide guide, double price, double temperature) {
        int size = start.placed.size;
        List<PartialSchedule> ended = context.workers().round(JOBS, (WORK_PER_TASK + LAYING_PER_TASK) * size, turn -> {
            Dice dice = new Dice(turn.random().nextLong());
            PartialSchedule board = new PartialSchedule(model);
            Displacement.Spell spell = new Displacement.Spell(
                    guide, WORK_PER_TASK * size, temperature, turn.job() * BOLDNESS * dice.exponential(), dice.coin());
            crew.get(turn.job()).anneal(start.placed, spell, dice).lay(board);
            return board.faults() == 0 && moved(board) <= leash.most() ? board : start;
        });
        ToDoubleFunction<PartialSchedule> cost = board -> guide.cost(board) + price * moved(board);
        PartialSchedule cheapest = Collections.min(ended, Comparator.comparingDouble(cost));
        return cost.applyAsDouble(cheapest) <= cost.applyAsDouble(start) + MOST_SETBACK * temperature
                ? cheapest
                : start;
    }

    private int moved(PartialSchedule board) {
        return leash.anchors().countMoved(board.placed);
    }
}
