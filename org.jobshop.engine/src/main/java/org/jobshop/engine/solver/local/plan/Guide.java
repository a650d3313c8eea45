package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.timing.PartialSchedule;

/**
 * The cost that the search follows, as a sum over the lots, in ticks. The objectives themselves are flat almost
 * everywhere, so it also rewards what prepares a gain: finishing sooner, being less late, and easing the last lots.
 */
public final class Guide {
    // For each tick of any lot's completion, and for each past its completion in a kept plan.
    private static final double FLOW = 0.005;
    private static final double SLIP = 0.05;
    // In mean spans of a task.
    private static final double LATE_RAMP = 6;
    private static final double LAST_BAND = 4;
    // While ties are broken, lateness outweighs any gain in the makespan.
    private static final double TIE_PRIORITY = 1e6;
    // A repair has too few moves to pass through missed pins and come out again.
    private static final double KEPT_PIN_PRIORITY = 1000;

    // A tick past a deadline counts like so many of the heaviest lot's lateness, and a pin outranks that again.
    private static final double FIRMNESS = 300;

    final PinWeights pins;
    /** Multiplies the cost of missed pins. */
    public final double pinPriority;

    public final boolean shortens;
    /** For each step that has moved from a kept plan. */
    public final double movePrice;

    private final Goal goal;
    private final OptionalLong makespan;
    private final long[] dues;
    private final long[] promised;
    private final double[] weights;
    private final double deadlineWeight;
    private final double span;
    private final boolean counts;
    private final double band;
    private final double bandFrom;
    private double slip = SLIP;

    /** @param makespan present when the makespan is the aim, with lateness only kept from growing */
    public Guide(Goal goal, double span, OptionalLong makespan, PinWeights pins, double movePrice) {
        this.goal = goal;
        this.pins = pins;
        this.span = span;
        this.makespan = makespan;
        this.movePrice = movePrice;
        shortens = makespan.isPresent();
        boolean dated = goal.objective != Objective.MAKESPAN;
        counts = goal.objective == Objective.LATE;
        dues = goal.dues;
        promised = goal.leash
                .map(leash -> leash.anchors().promised)
                .orElseGet(() -> LongStream.of(dues).map(due -> NEVER).toArray());
        weights = Arrays.stream(goal.weights)
                .map(weight -> dated ? weight / goal.meanWeight * (shortens ? TIE_PRIORITY : 1) : 0)
                .toArray();
        deadlineWeight = FIRMNESS * Math.max(1, Arrays.stream(weights).max().orElse(0));
        double ofPins =
                shortens && dated ? TIE_PRIORITY * TIE_PRIORITY : goal.leash.isPresent() ? KEPT_PIN_PRIORITY : 1;
        pinPriority = goal.hasDeadlines ? Math.max(ofPins, FIRMNESS * deadlineWeight) : ofPins;
        band = Math.max(1, Math.min(LAST_BAND * span, (double) makespan.orElse(0) / 4));
        bandFrom = (double) makespan.orElse(0) - band;
    }

    /** The same, with one lot's lateness counting so many times as much. */
    public Guide favouring(int lot, double factor) {
        Guide other = copy();
        other.weights[lot] *= factor;
        return other;
    }

    /** The same, but a lot pays nothing for ending later than in a kept plan. */
    public Guide withFreeSlips() {
        Guide other = copy();
        other.slip = 0;
        return other;
    }

    private Guide copy() {
        Guide other = new Guide(goal, span, makespan, pins, movePrice);
        System.arraycopy(weights, 0, other.weights, 0, weights.length);
        other.slip = slip;
        return other;
    }

    /** Whether the cost is a sum of weighted tardiness and of completions, and nothing else. */
    boolean isLinear() {
        return !shortens && !counts && goal.leash.isEmpty() && !goal.hasDeadlines;
    }

    double linearCost(int lot, long completion) {
        return FLOW * (double) completion + weights[lot] * (double) Math.max(0, completion - dues[lot]);
    }

    /** For a board with every lot placed. Moved steps are not priced. */
    public double cost(PartialSchedule board) {
        return IntStream.range(0, dues.length)
                        .mapToDouble(lot -> cost(lot, board.completion(lot)))
                        .sum()
                + pinPriority
                        * pins.cost(task -> Math.max(0, board.placed.starts[task] - board.model.tasks[task].pin()));
    }

    public double cost(int lot, long completion) {
        if (completion >= NEVER || completion <= 0) {
            return 0;
        }
        double cost = FLOW * (double) completion + slip * (double) Math.max(0, completion - promised[lot]);
        if (completion > goal.deadlines[lot]) {
            cost += deadlineWeight * (Goal.LATE_STEP * span + (double) (completion - goal.deadlines[lot]));
        }
        if (shortens) {
            double share = intoBand(completion);
            cost += band * share * share * share / 3;
        }
        double late = (double) (completion - dues[lot]);
        if (late <= 0) {
            return cost;
        }
        if (counts) {
            return cost
                    + weights[lot] * Goal.LATE_STEP * span * (shortens ? 1 : 0.5 + late / (late + LATE_RAMP * span));
        }
        return cost + weights[lot] * late;
    }

    private double intoBand(long completion) {
        return Math.max(0, (double) completion - bandFrom) / band;
    }

    /** What it is worth to finish a lot one tick sooner. */
    public double slope(int lot, long completion) {
        double slope = (completion > dues[lot] ? weights[lot] : 0)
                + (completion > promised[lot] ? slip : 0)
                + (completion > goal.deadlines[lot] ? deadlineWeight : 0);
        return FLOW + (shortens ? slope + intoBand(completion) * intoBand(completion) : slope);
    }

    /** The completion after which a lot's cost rises at least at its {@link #steepSlope}. */
    long steepFrom(int lot, long completion) {
        long due = Math.min(goal.deadlines[lot], weights[lot] > 0 ? dues[lot] : NEVER);
        return Math.max(completion, shortens ? Math.min(due, (long) (bandFrom + band)) : due);
    }

    double steepSlope(int lot, long completion) {
        return slope(lot, Math.min(NEVER, steepFrom(lot, completion)) + 1);
    }
}
