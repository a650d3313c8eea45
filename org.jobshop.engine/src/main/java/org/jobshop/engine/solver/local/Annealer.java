package org.jobshop.engine.solver.local;

import java.util.function.BooleanSupplier;
import org.jobshop.engine.solver.local.moves.Move;
import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.solver.local.plan.Guide;
import org.jobshop.engine.solver.local.plan.WorkingPlan;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.solver.search.Score;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jspecify.annotations.Nullable;

/** Simulated annealing on one plan, one spell at a time. */
final class Annealer {
    private static final int STEPS = 10;
    // In a larger shop nearly every kept move of a descent is a new best, and saving each would take all the time.
    private static final int MOST_WATCHED = 1000;
    private static final long WORK_BETWEEN_ASKS = 100_000;
    private static final double ROUNDING = 1e-9;

    final WorkingPlan plan;

    /** The best schedule of the last spell. */
    final Priorities best;

    Score bestScore = Score.WORST;

    private final Move[] wheel;
    private @Nullable PartialSchedule board;
    /**
     * A stretch of annealing. Temperatures are in the guide's cost.
     *
     * @param opening followed in the first steps, whose schedules do not count as found, to push the plan out of its valley
     */
    record Spell(Guide guide, long work, double hot, double cold, int openingSteps, Guide opening) {
        static Spell even(Guide guide, long work, double temperature) {
            return new Spell(guide, work, temperature, temperature, 0, guide);
        }
    }

    /** @param wheel each move as often as its share of the trials */
    Annealer(WorkingPlan plan, Move[] wheel) {
        this.plan = plan;
        this.wheel = wheel.clone();

        best = new Priorities(plan.model);
    }

    /** Lays a schedule out on a board that only this annealer uses. */
    PartialSchedule lay(Priorities priorities) {
        // The zones of a large shop share one layout, and a board for each would fill the memory.
        if (board == null) {
            board = new PartialSchedule(plan.model);
        }
        priorities.lay(board);
        return board;
    }

    /** Leaves the plan where the annealing has ended, which may be worse than its best. */
    void anneal(Sequence start, Spell spell, Dice dice, BooleanSupplier stopped) {
        long begun = plan.work;
        plan.guide = spell.opening();
        plan.load(start);
        bestScore = Score.WORST;
        boolean watches = start.size <= MOST_WATCHED || plan.goal.leash.isPresent();
        for (int step = 0; step < STEPS; step++) {
            double temperature = spell.hot() * StrictMath.pow(spell.cold() / spell.hot(), step / (STEPS - 1.0));
            long end = begun + spell.work() * (step + 1) / STEPS;
            if (step == spell.openingSteps() && plan.guide != spell.guide()) {
                plan.follow(spell.guide());
            }
            plan.tidy();
            while (plan.work < end && !stopped.getAsBoolean()) {
                hold(
                        Math.min(end, plan.work + WORK_BETWEEN_ASKS),
                        temperature,
                        dice,
                        watches && step >= spell.openingSteps());
            }
        }
        note();
    }

    private void hold(long until, double temperature, Dice dice, boolean watches) {
        while (plan.work < until) {
            double allowed = temperature * dice.exponential();
            plan.work += 3;
            Move move = wheel[dice.below(wheel.length)];
            if (!move.make(plan, plan.pick(dice), allowed, dice)) {
                continue;
            }
            if (!plan.passes(allowed)) {
                plan.undo();
                continue;
            }
            plan.keep();
            if (watches && mayBeBest()) {
                note();
            }
        }
    }

    private boolean mayBeBest() {
        if (plan.faults() != bestScore.faults()) {
            return plan.faults() < bestScore.faults();
        }
        if (plan.goal.leash.isPresent() || plan.goal.hasDeadlines) {
            return true;
        }
        return plan.guide.shortens
                ? plan.lateness() <= bestScore.lateness() * (1 + ROUNDING) + ROUNDING
                : plan.lateness() < bestScore.lateness() * (1 - ROUNDING);
    }

    private void note() {
        Score score = plan.score();
        if (score.beats(bestScore)) {
            bestScore = score;
            plan.save(best);
        }
    }
}
