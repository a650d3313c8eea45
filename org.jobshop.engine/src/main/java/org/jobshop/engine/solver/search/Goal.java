package org.jobshop.engine.solver.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;

/** An objective in plain numbers, for scoring many schedules quickly. */
public final class Goal {
    /** A tick by which a pin is missed counts like so many of lateness, where the two must be weighed. */
    public static final double MISSED_PIN = 3;
    /** There a late lot counts like a lateness of so many mean spans of a task. */
    public static final double LATE_STEP = 12;

    // One more missed deadline outranks any time by which the others are missed. This is some 300 years.
    private static final double MISS = 1e13;

    /** The makespan, whatever was asked for, when no lot has a due date. */
    public final Objective objective;

    public final long[] dues;

    /** NEVER for a lot without one. */
    public final long[] deadlines;

    public final boolean hasDeadlines;

    /** 0 for a lot without a due date. */
    public final double[] weights;

    public final double meanWeight;

    /** Present in a repair. */
    public final Optional<Leash> leash;

    public Goal(Shop shop, Objective asked) {
        this(shop, asked, Optional.empty());
    }

    public Goal(Shop shop, Objective asked, Optional<Leash> leash) {
        this.leash = leash;
        dues = shop.lots().stream()
                .mapToLong(lot -> lot.due().orElse(OpenHours.NEVER))
                .toArray();
        deadlines = shop.lots().stream()
                .mapToLong(lot -> lot.deadline().orElse(OpenHours.NEVER))
                .toArray();
        hasDeadlines = shop.lots().stream().anyMatch(lot -> lot.deadline().isPresent());
        weights = shop.lots().stream()
                .mapToDouble(lot -> lot.due().isPresent() ? lot.weight().doubleValue() : 0)
                .toArray();
        meanWeight =
                Arrays.stream(weights).filter(weight -> weight > 0).average().orElse(0);
        objective = meanWeight > 0 ? asked : Objective.MAKESPAN;
    }

    public double lateness(int lot, long completion) {
        if (objective == Objective.MAKESPAN || completion <= dues[lot]) {
            return 0;
        }
        return objective == Objective.LATE ? weights[lot] : weights[lot] * (double) (completion - dues[lot]);
    }

    /** It grows first with the number of missed deadlines, and then with the time by which they are missed. */
    public double missed(long[] completions) {
        double missed = 0;
        for (int lot = 0; hasDeadlines && lot < completions.length; lot++) {
            missed += completions[lot] > deadlines[lot] ? MISS + (double) (completions[lot] - deadlines[lot]) : 0;
        }
        return missed;
    }

    public int countMissed(long[] completions) {
        return (int) IntStream.range(0, completions.length)
                .filter(lot -> completions[lot] > deadlines[lot])
                .count();
    }

    /** Whether a schedule has won back all that the leash asks for. */
    public boolean hasEnough(long[] completions) {
        Score plain = score(0, completions);
        return plain.missed() == 0 && valueOf(plain) <= leash.orElseThrow().enough();
    }

    /** How many tasks of a whole sequence it takes to complete every late lot; all, if none is late. */
    public int lateUpTo(TaskModel model, Sequence placed) {
        for (int size = placed.size; size > 0; size--) {
            Task task = model.tasks[placed.order[size - 1]];
            if (placed.times[task.lastSlot] > Math.min(dues[task.lot], deadlines[task.lot])) {
                return size;
            }
        }
        return placed.size;
    }

    public static double missedIn(Schedule schedule) {
        return new Goal(schedule.shop(), Objective.MAKESPAN).missed(schedule.completions());
    }

    /** With what the leash makes of so many moved steps. */
    public Score score(double faults, long[] completions, int moved) {
        Score plain = score(faults, completions);
        return leash.map(held -> new Score(
                        faults,
                        plain.missed(),
                        held.value(valueOf(plain), moved),
                        held.anchors().unrest(completions)))
                .orElse(plain);
    }

    /** The objective's own part of a score without a leash. */
    public double valueOf(Score plain) {
        return objective == Objective.MAKESPAN ? (double) plain.makespan() : plain.lateness();
    }

    /** Without a leash. */
    public Score score(double faults, long[] completions) {
        double lateness = 0;
        long makespan = 0;
        for (int lot = 0; lot < completions.length; lot++) {
            lateness += lateness(lot, completions[lot]);
            makespan = Math.max(makespan, completions[lot]);
        }
        return new Score(faults, missed(completions), lateness, makespan);
    }

    /** A score without faults, in which each tick by which a pin is missed counts like several of lateness. */
    public Score softened(Score score, double span) {
        double ticks = MISSED_PIN * score.faults();
        return switch (objective) {
            case MAKESPAN -> new Score(0, score.missed(), 0, (long) ((double) score.makespan() + ticks));
            case TARDINESS -> new Score(0, score.missed(), score.lateness() + meanWeight * ticks, score.makespan());
            case LATE ->
                new Score(
                        0,
                        score.missed(),
                        score.lateness() + meanWeight * ticks / (LATE_STEP * span),
                        score.makespan());
        };
    }

    /** For a board with every lot placed. */
    public Score score(PartialSchedule board) {
        return score(
                board.faults(),
                board.completions(),
                leash.map(held -> held.anchors().countMoved(board.placed)).orElse(0));
    }
}
