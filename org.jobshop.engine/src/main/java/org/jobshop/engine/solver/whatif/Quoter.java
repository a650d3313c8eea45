package org.jobshop.engine.solver.whatif;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Progress;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.solver.local.Tethered;
import org.jobshop.engine.solver.repair.Steadiness;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Leash;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.solver.search.Score;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.timing.LeftShift;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.TaskModel;

/** Puts a new lot into the plan's gaps and slack, and then tries earlier dates for it, for which other steps may move. */
final class Quoter {
    // A customer is waiting, so a large shop gets far less work than for a search. This is for each date that is tried.
    private static final long MOST_WORK = 2_500_000;
    private static final int MOST_MISSES = 4;
    private static final int MOST_TRIALS = 30;
    // A larger plan that has been heated does not cool down to no lateness at all in that time.
    private static final int MOST_HEATED = 150;
    private static final int FORCING_WORK = 3;
    private static final double OVERRIDING = 1e6;
    // Less than a tick, so that moves only break ties.
    private static final double ALL_MOVES = 0.5;

    private final Shop shop;
    private final int lot;
    private final Run run;
    /** By lot: its deadline, or its completion in the plan if that is later. No quote goes beyond these. */
    private final long[] firm;

    /** The same for the earlier of its deadline and its due date. */
    private final long[] limits;

    private final List<Placement> planned;

    private final TaskModel model;
    private final Outlook outlook;
    private final Anchors anchors;
    private final Leash leash;
    private final Insertion insertion;
    private final long work;
    private final PartialSchedule without;

    Quoter(Schedule plan, Lot added, Steadiness steadiness, Run run) {
        this.run = run;
        List<Lot> lots = new ArrayList<>(plan.shop().lots());
        lot = lots.size();
        long[] completions = plan.completions();
        planned = plan.placements();
        firm = IntStream.range(0, lot)
                .mapToLong(other -> Math.max(lots.get(other).deadline().orElse(NEVER), completions[other]))
                .toArray();
        limits = IntStream.range(0, lot)
                .mapToLong(other ->
                        Math.min(firm[other], Math.max(lots.get(other).due().orElse(NEVER), completions[other])))
                .toArray();
        lots.add(added);
        shop = plan.shop().withLots(lots, plan.shop().lotArcs());
        model = TaskModel.of(limited(0, BigDecimal.ONE, other -> BigDecimal.ONE));
        outlook = new Outlook(model);
        anchors = new Anchors(model, plan.placements(), steadiness.frozenUntil(shop));
        leash = new Leash(
                anchors,
                Leash.Reach.UNFROZEN,
                steadiness.allowance(anchors.count()),
                ALL_MOVES / (model.open.length + 1),
                0);
        insertion = new Insertion(anchors, lot, limits);
        work = Math.min(MOST_WORK, Tethered.unit(model));
        without = asPlanned();
    }

    /** In a coupled shop no step starts sooner than planned: it could take a person from another, and upset all the rest. */
    private PartialSchedule asPlanned() {
        PartialSchedule board = LeftShift.of(model, planned);
        if (model.isCoupled()) {
            Arrays.setAll(
                    board.placed.wishes,
                    task -> anchors.isNew(task)
                            ? anchors.wishes[task]
                            : anchors.wishes[task].withNotBefore(anchors.starts[task]));
            Priorities.of(model, board.placed).lay(board);
        }
        return board;
    }

    Quote quote() {
        long bound = new Relaxation(new PartialSchedule(model)).compute(0).completions[lot];
        PartialSchedule best = hastened(
                insertion
                        .into(without.placed)
                        .filter(this::keepsLimits)
                        .or(this::appended)
                        .orElseThrow(() -> new RefusedException("The open hours that are left cannot take this order."
                                + " Add hours, or ask for fewer pieces. An unbroken step must fit one stretch"
                                + (model.isCoupled() ? ", and 'within' and 'blocks' must leave a way." : "."))),
                bound);
        long due = shop.lots().get(lot).due().orElse(NEVER);
        Optional<PartialSchedule> forced = due < best.completion(lot) && due >= bound
                ? forced(best, due).filter(found -> keeps(firm, found))
                : Optional.empty();
        return forced.filter(this::keepsLimits)
                .map(harmless -> new Quote(schedule(refitted(harmless)), Optional.empty(), bound))
                .orElseGet(() -> new Quote(schedule(best), forced.map(this::schedule), bound));
    }

    /** After all other work, for steps that are tied to each other and find no room one by one. A search settles their ties. */
    private Optional<PartialSchedule> appended() {
        return shop.routesOf(lot).stream()
                .map(route -> {
                    PartialSchedule board = asPlanned();
                    IntStream.of(model.open)
                            .mapToObj(id -> model.tasks[id])
                            .filter(step -> step.lot == lot && step.route == route)
                            .forEach(step -> board.place(step, board.quickest(step)));
                    return board;
                })
                .filter(board -> board.completion(lot) < NEVER)
                .min(Comparator.comparingDouble(PartialSchedule::faults)
                        .thenComparingLong(board -> board.completion(lot)))
                .map(board -> keepsLimits(board)
                        ? board
                        : search(board, goal(NEVER, BigDecimal.ONE, other -> BigDecimal.ONE), new Workers(run, work)))
                .filter(this::keepsLimits);
    }

    /** Tries the bound, then halves the distance to the last date that was missed, and at last asks for any gain. */
    private PartialSchedule hastened(PartialSchedule first, long bound) {
        PartialSchedule best = first;
        long missed = bound;
        int misses = 0;
        long spent = 0;
        for (int trial = 0; trial < MOST_TRIALS && misses < MOST_MISSES && spent < (MOST_MISSES + 2) * work; trial++) {
            long end = best.completion(lot);
            if (end <= bound || run.stop().reached(0)) {
                break;
            }
            long aim = trial == 0 ? bound : misses == MOST_MISSES - 1 ? end - 1 : Math.min(end - 1, (missed + end) / 2);
            Workers workers = new Workers(run.withSeed(run.seed() + trial), work);
            PartialSchedule found = search(best, goal(aim, BigDecimal.ONE, other -> BigDecimal.ONE), workers);
            spent += workers.done();
            if (keepsLimits(found) && found.completion(lot) < end) {
                best = refitted(found);
            }
            if (best.completion(lot) > aim) {
                missed = aim;
                misses++;
            }
        }
        return best;
    }

    /** A weight that merely outweighs the others guides the search better, so the overriding one comes second. */
    private Optional<PartialSchedule> forced(PartialSchedule harmless, long due) {

        PartialSchedule rush =
                new Insertion(anchors, lot, firm).into(without.placed).orElse(harmless);
        double sum = shop.lots().stream()
                .mapToDouble(each -> each.weight().doubleValue())
                .sum();
        Goal guiding = goal(due, BigDecimal.valueOf(sum), Lot::weight);
        ToDoubleFunction<PartialSchedule> cost =
                found -> guiding.score(0, found.completions()).lateness();
        PartialSchedule start = new Deferral(anchors, guiding, lot)
                .in(without.placed)
                .filter(found -> anchors.countMoved(found.placed) <= leash.most())
                .filter(found -> cost.applyAsDouble(found) <= cost.applyAsDouble(rush))
                .orElse(rush);
        PartialSchedule plan = harmless;
        for (Goal goal : List.of(guiding, goal(due, BigDecimal.valueOf(OVERRIDING * sum), Lot::weight))) {
            plan = search(
                    goal.score(start).beats(goal.score(plan)) ? start : plan,
                    goal,
                    new Workers(run, FORCING_WORK * work));
            if (plan.completion(lot) <= due) {
                // For fewer moves alone, the search would spread one lot's delay over many.
                boolean gained = start.completion(lot) > due || cost.applyAsDouble(plan) < cost.applyAsDouble(start);
                return Optional.of(gained ? plan : start);
            }
        }
        return Optional.of(start).filter(last -> last.completion(lot) <= due);
    }

    private PartialSchedule search(PartialSchedule start, Goal goal, Workers workers) {
        Tethered search = new Tethered(
                new SearchContext(model, goal, outlook, new Score(0, ALL_MOVES, 0), workers, Progress.NONE));
        return start.placed.size <= MOST_HEATED ? search.improve(start, 1) : search.mend(start, 1);
    }

    /** The search stops at the date that it was given, though the room that it made may allow more. */
    private PartialSchedule refitted(PartialSchedule plan) {
        return insertion
                .into(plan.placed)
                .filter(again -> keepsLimits(again) && again.completion(lot) < plan.completion(lot))
                .orElse(plan);
    }

    private boolean keepsLimits(PartialSchedule plan) {
        return keeps(limits, plan);
    }

    private boolean keeps(long[] latest, PartialSchedule plan) {
        return plan.faults() == 0 && IntStream.range(0, lot).allMatch(other -> plan.completion(other) <= latest[other]);
    }

    private Goal goal(long due, BigDecimal weight, Function<Lot, BigDecimal> weights) {
        return new Goal(limited(due, weight, weights), Objective.TARDINESS, Optional.of(leash));
    }

    /** The shop in which a lot is late just if its lateness has grown. */
    private Shop limited(long due, BigDecimal weight, Function<Lot, BigDecimal> weights) {
        List<Lot> lots = new ArrayList<>();
        for (int other = 0; other < lot; other++) {
            Lot old = shop.lots().get(other);
            Lot held = limits[other] >= NEVER ? old : old.withDue(OptionalLong.of(limits[other]), weights.apply(old));
            lots.add(old.deadline().isEmpty() ? held : held.withDeadline(OptionalLong.of(firm[other])));
        }
        lots.add(shop.lots().get(lot).withDue(OptionalLong.of(due), weight));
        return shop.withLots(lots, shop.lotArcs());
    }

    private Schedule schedule(PartialSchedule plan) {
        return new Schedule(shop, plan.schedule().placements());
    }
}
