package org.jobshop.engine.solver.local.list;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.solver.local.plan.Guide;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Leash;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** One line of annealing. A trial places the tasks again from the first that has changed, and is given up once it looks poor. */
public final class ListAnnealer {
    // In placements.
    private static final long TRIAL_WORK = 8;

    // A trial is judged from so many tasks behind its last change on, by this share of the shifts of unfinished lots.
    private static final int LOOKAHEAD = 30;
    private static final double TRUST = 0.3;
    // After so many tasks that are where they were, the rest will be too.
    private static final int CALM = 60;
    // The share of such trials without a gain that are seen through, so that the plan drifts where it is flat.
    private static final double NEUTRAL = 0.15;
    // A fault counts like so many ticks of lateness, plus this many mean spans.
    private static final double FAULT_PRICE = 10;

    /** The best schedule so far. */
    public final Found best;

    public final PartialSchedule board;

    private final TaskModel model;
    private final Goal goal;
    private final double span;
    private final Sequence kept;
    private final TaskOrder order;
    private final TaskOrder keptOrder;
    private final ListMoves moves;
    private final long[] completions;
    private final double[] costs;
    private final double[] foreseen;
    private double cost;
    private double faults;
    private double faultPrice = FAULT_PRICE;
    private int moved;
    private int frozenUntil;
    private int[] draws = new int[0];
    private int drawn;
    /** The work beside the board's, in placements. */
    private long chores;

    public ListAnnealer(SearchContext context) {
        model = context.model();
        goal = context.goal();
        span = context.outlook().meanSpan;
        best = new Found(model);
        board = new PartialSchedule(model);
        kept = new Sequence(model);
        order = new TaskOrder(model);
        keptOrder = new TaskOrder(model);
        moves = new ListMoves(model, order, kept, span);
        completions = new long[model.lots()];
        costs = new double[completions.length];
        foreseen = new double[completions.length];
    }

    /** Goes on from another schedule. */
    public void take(Sequence start) {
        board.rewind(0);
        keptOrder.set(start);
        order.set(keptOrder);
        draws = new int[0];
    }

    /** The guide's cost of where the annealing stands. */
    public double cost() {
        return cost;
    }

    /** Leaves the board with the schedule at which the annealing stands. */
    public void anneal(Guide guide, long work, double temperature, Dice dice, BooleanSupplier stopped) {
        long until = work() + work;
        faultPrice = faults > 0 ? 2 * faultPrice : Math.max(FAULT_PRICE, faultPrice / 2);
        layWhole();
        keep(guide, countMoved());
        for (int trial = 0; work() < until && (trial % 16 > 0 || !stopped.getAsBoolean()); trial++) {
            chores += TRIAL_WORK;
            if (drawn >= draws.length) {
                beginSweep(guide, dice);
            } else {
                change(draws[drawn++], dice);
            }
            if (order.isChanged()
                    && !(order.from >= frozenUntil && passes(guide, temperature * dice.exponential(), dice))) {
                board.rewind(order.from);
                order.set(keptOrder);
            }
        }
        layWhole();
    }

    private long work() {
        return board.work() + PartialSchedule.WORK_PER_PLACEMENT * chores;
    }

    private void change(int task, Dice dice) {
        if (order.has(task)) {
            moves.make(task, dice);
        }
        // Some schedules of a small shop lie two changes apart, with nothing feasible between them.
        for (int more = order.size > LOOKAHEAD ? 0 : dice.length(0.7) - 1; more > 0; more--) {
            int other = order.tasks[dice.below(order.size)];
            if (mayMove(other) && kept.times[model.tasks[other].endSlot] != Schedule.LONG_AGO) {
                moves.make(other, dice);
            }
        }
    }

    private boolean mayMove(int task) {
        return goal.leash.map(leash -> leash.lets(task)).orElse(true);
    }

    private void beginSweep(Guide guide, Dice dice) {
        layWhole();
        draws = Pressure.draws(board, goal, guide, this::mayMove, dice);
        drawn = 0;
        chores += order.size / 4;
        if (order.size > LOOKAHEAD) {
            moves.tidy();
        }
    }

    private void layWhole() {
        while (board.placed.size < order.size) {
            placeNext();
        }
    }

    private Task placeNext() {
        Task task = model.tasks[order.tasks[board.placed.size]];
        board.placed.wishes[task.id] = order.wishes[task.id];
        if (task.operation.handling().split() > 1) {
            for (int share : model.sharesOf(task.id)) {
                board.placed.wishes[share] = order.wishes[share];
            }
        }
        board.place(task, order.options[task.id]);
        return task;
    }

    private boolean passes(Guide guide, double allowed, Dice dice) {
        board.rewind(order.from);
        boolean judges = faults == 0 && order.size > 2 * LOOKAHEAD;
        if (judges && !looksWell(guide, allowed, dice)) {
            return false;
        }
        while (board.placed.size < order.size && priceOf(board.faults(), guide) <= cost + allowed) {
            placeNext();
        }
        return board.placed.size == order.size && isAccepted(guide, allowed);
    }

    /** Places tasks until the trial looks poor, or the rest looks as it was. */
    private boolean looksWell(Guide guide, double allowed, Dice dice) {
        Arrays.fill(foreseen, 0);
        double expected = 0;
        int lastShifted = order.to;
        while (board.placed.size < order.size) {
            Task task = placeNext();
            long shift = keptOrder.has(task.id) ? board.placed.end(task) - kept.end(task) : 0;
            if (shift != 0 || foreseen[task.lot] != 0) {
                expected += foresee(task, shift, guide);
                lastShifted = Math.max(lastShifted, board.placed.size);
            }
            if (board.faults() > 0 || (board.placed.size > order.to + LOOKAHEAD && expected > allowed)) {
                return false;
            }
            if (board.placed.size > lastShifted + CALM) {
                return expected < 0 || dice.share() < NEUTRAL;
            }
        }
        return true;
    }

    /** What a task's shift adds to the cost that is expected for its lot. */
    private double foresee(Task task, long shift, Guide guide) {
        boolean working = board.placed.end(task) != Schedule.LONG_AGO && kept.end(task) != Schedule.LONG_AGO;
        double before = foreseen[task.lot];
        if (working) {
            foreseen[task.lot] = (model.isExit(task.id) ? 1 : TRUST)
                    * (guide.cost(task.lot, completions[task.lot] + shift) - costs[task.lot]);
        }
        return foreseen[task.lot] - before;
    }

    private boolean isAccepted(Guide guide, double allowed) {
        double other = priceOf(board.faults(), guide);
        for (int lot = 0; lot < costs.length; lot++) {
            other += guide.cost(lot, board.completion(lot));
        }
        // The moves are costly to count, and a trial seldom takes back more than a few.
        if (other + guide.movePrice * Math.max(0, moved - 4) > cost + allowed) {
            return false;
        }
        int nowMoved = countMoved();
        boolean tooMany =
                nowMoved > moved && nowMoved > goal.leash.map(Leash::most).orElse(0);
        if (tooMany || other + guide.movePrice * nowMoved > cost + allowed) {
            return false;
        }
        keep(guide, nowMoved);
        return true;
    }

    private int countMoved() {
        chores += goal.leash.isPresent() ? order.size / 4 : 0;
        return goal.leash.map(leash -> leash.anchors().countMoved(board.placed)).orElse(0);
    }

    private double priceOf(double itsFaults, Guide guide) {
        return itsFaults == 0 ? 0 : guide.pinPriority * faultPrice * (span + itsFaults);
    }

    private void keep(Guide guide, int nowMoved) {
        kept.set(board.placed);
        keptOrder.set(kept);
        order.set(keptOrder);
        faults = board.faults();
        moved = nowMoved;
        cost = priceOf(faults, guide) + guide.movePrice * moved;
        for (int lot = 0; lot < costs.length; lot++) {
            completions[lot] = board.completion(lot);
            costs[lot] = guide.cost(lot, completions[lot]);
            cost += costs[lot];
        }
        best.offer(kept, goal.score(faults, completions, moved));
        goal.leash.ifPresent(leash -> {
            for (frozenUntil = kept.size; frozenUntil > 0 && leash.letsAheadOf(kept.order[frozenUntil - 1]); ) {
                frozenUntil--;
            }
        });
        chores += order.size / 8;
    }
}
