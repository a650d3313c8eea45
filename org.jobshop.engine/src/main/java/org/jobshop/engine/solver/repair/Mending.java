package org.jobshop.engine.solver.repair;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.solver.Progress;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.bounds.ShopBounds;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.solver.local.Rebooking;
import org.jobshop.engine.solver.local.Tethered;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Leash;
import org.jobshop.engine.solver.search.Score;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.solver.start.GivenPlan;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;

/** The stages of a repair: lay the kept plan out, make it feasible, fit the new steps in, and win back what the change has cost. */
final class Mending {
    // A plan near a good one needs only a share of a search's work. A large plan gets less, so that a save stays quick.
    private static final double SMALL_PLAN_WORK = 0.5;
    private static final double LARGE_PLAN_WORK = 0.2;
    private static final double SMALL_PLAN_STEPS = 800;
    // With this share of new steps, as after a day, it gets all of it.
    private static final double MANY_NEW = 0.035;
    // However low the effort. With less, the first round would use it all, and no step would move.
    private static final double LEAST_WORK_PER_STEP = 1500;
    // Shares of the run.
    private static final double FEASIBLE_BY = 0.4;

    private static final double FITTING = 0.2;
    private static final double FIRST_FITTING = 0.03;
    private static final double LONG_REBOOKED_BY = 0.5;
    private static final double REBOOKED_BY = 0.95;
    // The share of the goal by which a repair may fall short, and still end after one pass.
    private static final double BEARABLE = 0.1;
    // Where two passes differ by less than this share of the loss, chance is not its cause.
    private static final double AGREEMENT = 0.1;
    // Under the count of late lots any gain will do, so a move counts only for this share of a lot.
    private static final double ANY_GAIN = 1e-6;
    // The kept plan's value was rounded in the shop's unit.
    private static final double ROUNDING = 1e-9;

    private final Repair repair;
    private final Anchors anchors;
    private final TaskModel model;
    private final Run run;
    private final Goal plain;
    private final SearchContext context;
    private final double newShare;
    /** As a share of a search's. */
    private final double work;

    /** By lot: the earliest completion that it could have with the shop to itself. */
    private final long[] soonest;

    Mending(Repair repair, Anchors anchors, ShopBounds bounds, Run run) {
        this.repair = repair;
        this.anchors = anchors;
        this.run = run;
        model = anchors.model;
        plain = new Goal(model.shop, run.objective());
        int[] routes = GivenPlan.routesOf(anchors);
        long steps = IntStream.of(model.open)
                .filter(task ->
                        !model.tasks[task].isShare() && model.tasks[task].route == routes[model.tasks[task].lot])
                .count();
        newShare = Math.max(0, 1 - (double) anchors.count() / (double) steps);

        soonest = bounds.completions();
        double least = Math.max(LARGE_PLAN_WORK, SMALL_PLAN_WORK * Math.min(1, SMALL_PLAN_STEPS / (double) steps));
        work = repair.improves() ? 1 : Math.min(1, least + StrictMath.pow(newShare / MANY_NEW, 2));
        context = new SearchContext(model, plain, new Outlook(model), Score.WORST, workers(0), run.progress());
    }

    /** Empty if no feasible plan was found near the kept one. */
    Optional<Schedule> plan() {
        List<PartialSchedule> layouts = new ArrayList<>();
        Consumer<PartialSchedule> taker = board -> layouts.add(copyOf(board));
        new GivenPlan(anchors, context.outlook()).lay(new PartialSchedule(model), taker);
        PartialSchedule calmest = calmestOf(layouts);
        if (calmest.faults() > 0) {
            return Optional.empty();
        }
        layouts.add(calmest);
        // Booked times know nothing of what couples steps, and a makespan has no late lots to book anew.
        boolean rebooks = !model.isCoupled() && plain.objective != Objective.MAKESPAN;
        if (rebooks) {
            OnTime.lay(anchors, layouts.get(0).placed).ifPresent(layouts::add);
        }
        if (!run.start().isEmpty()) {
            new GivenPlan(new Anchors(model, run.start(), LONG_AGO), context.outlook())
                    .lay(new PartialSchedule(model), taker);
        }
        int forced = moved(calmest);
        int most = forced + allowance(calmest);
        Leash leash = new Leash(anchors, Leash.Reach.UNFROZEN, most, gain(), enough());
        Leash fitting = new Leash(
                anchors,
                Leash.Reach.NEW_STEPS,
                most,
                gain(),
                Math.min(leash.enough(), undisturbed(calmest.completions())));
        PartialSchedule plan = bestOf(layouts, newShare > 0 ? fitting : leash);
        if (newShare > 0 && run.start().isEmpty()) {
            plan = rebooks
                    ? new Tethered(on(fitting, -1)).mend(plan, after(FIRST_FITTING))
                    : new Tethered(on(fitting, -1)).improve(plan, after(FITTING));
        }
        SearchContext aim = on(leash, leash.value(0, forced));
        return Optional.of((rebooks ? rebooked(plan, aim) : new Tethered(aim).improve(plan, 1)).schedule());
    }

    /**
     * The annealing also changes routes and slides whole queues, but needs a small plan or a long search to get anywhere. In
     * a large plan, which lots give way is settled early and by chance, so a short repair that falls short is tried anew.
     */
    private PartialSchedule rebooked(PartialSchedule start, SearchContext first) {
        if (repair.improves()) {
            return new Tethered(first).improve(rebooking(first).improve(start, LONG_REBOOKED_BY), 1);
        }
        Goal goal = first.goal();
        double enough = goal.leash.orElseThrow().enough();
        boolean small = start.placed.size <= SMALL_PLAN_STEPS;
        int passes = small ? 2 : (int) (1 / work);
        PartialSchedule best = rebookedOnce(start, first);
        for (int pass = 1; pass < passes && valueOf(best::completion) > (1 + BEARABLE) * enough; pass++) {
            SearchContext anew =
                    new SearchContext(model, goal, first.outlook(), first.bound(), workers(pass), Progress.NONE);
            PartialSchedule other = small ? new Tethered(anew).improve(best, 1) : rebookedOnce(start, anew);
            double value = valueOf(best::completion);
            best = goal.score(other).beats(goal.score(best)) ? other : best;
            if (Math.abs(valueOf(other::completion) - value) < AGREEMENT * (value - enough)) {
                break;
            }
        }
        return best;
    }

    /** After a small change the ship days matter most, and after a large one the lateness. */
    private Rebooking rebooking(SearchContext pass) {
        return new Rebooking(pass, work >= 1);
    }

    private PartialSchedule rebookedOnce(PartialSchedule start, SearchContext pass) {
        PartialSchedule plan = rebooking(pass).improve(start, REBOOKED_BY);
        return new Tethered(pass).mend(plan, Math.min(1, pass.workers().used() + 1 - REBOOKED_BY));
    }

    /** A round's length follows the unit, so a low effort shortens the rounds and leaves some for every stage. */
    private Workers workers(int pass) {
        double effort = 1 / Math.max(1, run.stop().used(1));
        double unit = Math.max(
                LEAST_WORK_PER_STEP * (double) model.open.length, effort * work * (double) Tethered.unit(model));
        return new Workers(
                run.withSeed(run.seed() + pass).withStop(done -> run.stop().used(done * effort)), 1 + (long) unit);
    }

    private double after(double share) {
        return Math.min(1, context.workers().used() + share);
    }

    private PartialSchedule copyOf(PartialSchedule board) {
        PartialSchedule copy = new PartialSchedule(model);
        copy.seek(board.placed.size, board.placed);
        return copy;
    }

    private int moved(PartialSchedule board) {
        return anchors.countMoved(board.placed);
    }

    private PartialSchedule bestOf(List<PartialSchedule> layouts, Leash leash) {
        Goal goal = on(leash, 0).goal();
        return layouts.stream()
                .filter(layout -> moved(layout) <= leash.most())
                .reduce((one, other) -> goal.score(other).beats(goal.score(one)) ? other : one)
                .orElseThrow();
    }

    /** Made feasible with as few moves as it can, and with frozen steps only if the others will not do. */
    private PartialSchedule calmestOf(List<PartialSchedule> layouts) {
        Comparator<PartialSchedule> byFaults =
                Comparator.comparingDouble(PartialSchedule::faults).thenComparingInt(this::moved);
        PartialSchedule soundest = Collections.min(layouts, byFaults);
        // One with fewer faults may have given up many turns that had no part in them.
        PartialSchedule stillest =
                Collections.min(layouts, Comparator.comparingInt(this::moved).thenComparing(byFaults));
        PartialSchedule plan = Collections.min(
                List.of(soundest, madeFeasible(stillest, Leash.Reach.UNFROZEN, FEASIBLE_BY / 2)), byFaults);
        return madeFeasible(madeFeasible(plan, Leash.Reach.UNFROZEN, FEASIBLE_BY), Leash.Reach.ALL, 1);
    }

    private PartialSchedule madeFeasible(PartialSchedule start, Leash.Reach reach, double until) {
        Leash leash = new Leash(anchors, reach, Integer.MAX_VALUE, gain(), Double.POSITIVE_INFINITY);
        return start.faults() == 0 ? start : new Tethered(on(leash, Double.POSITIVE_INFINITY)).improve(start, until);
    }

    private SearchContext on(Leash leash, double bound) {
        return context.aiming(new Goal(model.shop, run.objective(), Optional.of(leash)), new Score(0, bound, 0));
    }

    private double gain() {
        return plain.objective == Objective.LATE
                ? ANY_GAIN * plain.meanWeight
                : (double) repair.steadiness().gain();
    }

    /** The value at which the change is won back: that of then, with what the new lots would cost even in an empty shop. */
    private double enough() {
        double unavoidable = valueOf(lot -> soonest[lot]);
        if (repair.improves()) {
            return unavoidable;
        }
        double ofNew = valueOf(lot -> isUnplanned(lot) ? soonest[lot] : LONG_AGO);
        return Math.max(unavoidable, plain.objective == Objective.MAKESPAN ? then() : then() + ofNew);
    }

    /** What the kept plan was worth, without the lots that have gone. */
    private double then() {
        double unit = plain.objective == Objective.LATE
                ? 1
                : (double) model.shop.unit().ticks();
        return repair.kept()
                .value()
                .filter(unused -> plain.objective == run.objective())
                .map(value -> value.ofRemaining().doubleValue() * unit * (1 + ROUNDING))
                .orElseGet(() -> valueOf(lot -> isNew(lot) ? LONG_AGO : anchors.promised[lot]));
    }

    private int allowance(PartialSchedule calmest) {
        double ofOld = valueOf(lot -> isUnplanned(lot) ? LONG_AGO : calmest.completion(lot));
        boolean troubled = repair.improves() || plain.missed(calmest.completions()) > 0 || ofOld > then();
        return repair.steadiness()
                .allowance(
                        anchors.count(),
                        (int) IntStream.range(0, model.lots())
                                .filter(this::isUnplanned)
                                .count(),
                        troubled);
    }

    /** The value if the new lots took no time from the others, nor the others from them. */
    private double undisturbed(long[] completions) {
        return valueOf(lot -> isNew(lot) ? soonest[lot] : Math.min(completions[lot], anchors.promised[lot]));
    }

    private boolean isNew(int lot) {
        return anchors.promised[lot] == NEVER;
    }

    /** Whether it has steps to plan, of which the kept plan has none. */
    private boolean isUnplanned(int lot) {
        int[] open = IntStream.range(model.graph.lotBegin(lot), model.graph.lotEnd(lot))
                .filter(task -> !model.tasks[task].state.begun())
                .toArray();
        return isNew(lot) && open.length > 0 && IntStream.of(open).allMatch(anchors::isNew);
    }

    private double valueOf(IntToLongFunction completions) {
        return plain.valueOf(plain.score(
                0, IntStream.range(0, model.lots()).mapToLong(completions).toArray()));
    }
}
