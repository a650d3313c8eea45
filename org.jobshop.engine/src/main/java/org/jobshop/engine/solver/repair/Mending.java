package org.jobshop.engine.solver.repair;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.math.BigDecimal;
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
    // The share grows this many times as fast as that of the new steps.
    private static final double WORK_GROWTH = 8;
    // However low the effort. With less, the first round of a large plan would use it all, and no step would move.
    private static final double LEAST_WORK_PER_STEP = 1500;
    // Shares of the run.
    private static final double FEASIBLE_BY = 0.4;
    private static final double FITTING = 0.15;
    private static final double REBOOKED_BY = 0.75;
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
    private final int allowance;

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
        allowance = repair.steadiness().allowance(anchors.count());
        soonest = bounds.completions();
        double least = Math.max(LARGE_PLAN_WORK, SMALL_PLAN_WORK * Math.min(1, SMALL_PLAN_STEPS / (double) steps));
        double work = repair.improves() ? 1 : Math.min(1, least + WORK_GROWTH * newShare);
        double owed = LEAST_WORK_PER_STEP * (double) steps * run.stop().used(1);
        Workers workers = new Workers(run, 1 + (long) Math.max(owed, work * (double) Tethered.unit(model)));
        context = new SearchContext(model, plain, new Outlook(model), Score.WORST, workers, run.progress());
    }

    /** Empty if no feasible plan was found near the kept one. */
    Optional<Schedule> plan() {
        List<PartialSchedule> layouts = new ArrayList<>();
        Consumer<PartialSchedule> taker = board -> layouts.add(copyOf(board));
        new GivenPlan(anchors, context.outlook()).lay(new PartialSchedule(model), taker);
        PartialSchedule calmest = madeFeasible(Collections.min(
                layouts, Comparator.comparingDouble(PartialSchedule::faults).thenComparingInt(this::moved)));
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
        Leash leash = new Leash(anchors, Leash.Reach.UNFROZEN, forced + allowance, gain(), enough());
        Leash fitting = new Leash(
                anchors,
                Leash.Reach.NEW_STEPS,
                forced + allowance,
                gain(),
                Math.min(leash.enough(), undisturbed(calmest.completions())));
        PartialSchedule plan = bestOf(layouts, newShare > 0 ? fitting : leash);
        if (newShare > 0 && run.start().isEmpty()) {
            plan = new Tethered(on(fitting, -1)).improve(plan, after(FITTING));
        }
        SearchContext winningBack = on(leash, leash.value(0, forced));
        if (rebooks) {
            plan = new Rebooking(winningBack).improve(plan, REBOOKED_BY);
        }
        return Optional.of(new Tethered(winningBack).improve(plan, 1).schedule());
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

    /** With as few moves as it can, and with frozen steps only if the others will not do. */
    private PartialSchedule madeFeasible(PartialSchedule start) {
        PartialSchedule plan = start;
        for (Leash.Reach reach : List.of(Leash.Reach.UNFROZEN, Leash.Reach.ALL)) {
            Leash leash = new Leash(anchors, reach, Integer.MAX_VALUE, gain(), Double.POSITIVE_INFINITY);
            plan = plan.faults() == 0
                    ? plan
                    : new Tethered(on(leash, Double.POSITIVE_INFINITY))
                            .improve(plan, reach == Leash.Reach.ALL ? 1 : FEASIBLE_BY);
        }
        return plan;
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
        Optional<BigDecimal> known = repair.kept()
                .value()
                .filter(unused -> plain.objective == run.objective())
                .map(KeptPlan.Value::ofRemaining);
        double unit = plain.objective == Objective.LATE
                ? 1
                : (double) model.shop.unit().ticks();
        double then = known.map(value -> value.doubleValue() * unit * (1 + ROUNDING))
                .orElseGet(() -> valueOf(lot -> isNew(lot) ? LONG_AGO : anchors.promised[lot]));
        double ofNew = valueOf(lot -> isNew(lot) && isUnplanned(lot) ? soonest[lot] : LONG_AGO);
        return Math.max(unavoidable, plain.objective == Objective.MAKESPAN ? then : then + ofNew);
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
        return open.length > 0 && IntStream.of(open).allMatch(anchors::isNew);
    }

    private double valueOf(IntToLongFunction completions) {
        return plain.valueOf(plain.score(
                0, IntStream.range(0, model.lots()).mapToLong(completions).toArray()));
    }
}
