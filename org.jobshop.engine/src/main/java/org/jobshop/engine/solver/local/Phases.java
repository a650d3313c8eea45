package org.jobshop.engine.solver.local;

import org.jobshop.engine.model.Objective;
import org.jobshop.engine.solver.Workers;
import org.jobshop.engine.solver.proof.BranchAndBound;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.timing.Sequence;

/** Improves a schedule for any goal and any construct, until the run is stopped or the schedule is proved. */
final class Phases {
    // Up to this many tasks a population pays, and from this many on a division into zones.
    private static final int MOST_BRED = 100;
    private static final int LEAST_ZONED = 1000;
    // Temperatures in mean spans of a task, at this much work for each task. With less work, less heat can be won back.
    private static final double USUAL_WORK = 3e5;
    private static final double HEAT_GROWTH = 0.6;
    private static final double MOST_HEAT = 1.25;
    private static final Cooling LESS_LATE = new Cooling(false, 0.97, 0.4, 0.04);
    private static final Cooling SHORTER = new Cooling(true, 1, 0.3, 0.03);
    private static final Cooling GENTLY_SHORTER = new Cooling(true, 1, 0.06, 0.03);

    // A proof is tried after this share of the default work, and anew each time the work has grown so many times.
    private static final double FIRST_PROOF = 0.1;
    private static final int PROOF_GROWTH = 12;

    private final SearchContext context;
    private final Workers workers;
    private final Found best;
    private final boolean fastPath;
    private long nextProof;
    private boolean proved;

    /** Improves {@code best} in place. */
    Phases(SearchContext context, Found best, boolean fastPath) {
        this.context = context;
        this.best = best;
        this.fastPath = fastPath;
        workers = context.workers();
        nextProof =
                BranchAndBound.suits(context.model()) ? (long) (FIRST_PROOF * (double) workers.unit()) : Long.MAX_VALUE;
    }

    /**
     * Returns whether the best schedule is proved.
     *
     * @param gently whether heat would lose more of the start than the search could win back
     */
    boolean search(Sequence start, boolean gently) {
        if (!goesOn()) {
            return isProved();
        }
        Annealers annealers = new Annealers(context, fastPath);
        double heat = Math.min(MOST_HEAT, StrictMath.pow(workers.budget() / start.size / USUAL_WORK, HEAT_GROWTH));
        if (context.goal().objective == Objective.MAKESPAN) {
            (gently ? GENTLY_SHORTER : SHORTER).scaled(heat).run(context, rounds(annealers, start), best, this::goesOn);
            return isProved();
        }
        if ((fastPath || start.size <= MOST_BRED)
                && context.model().pins.isEmpty()
                && !context.model().isCoupled()) {
            new Evolution(context, annealers, best).run(start, LESS_LATE.until(), this::mayBeLessLate);
        } else {
            LESS_LATE.scaled(heat).run(context, rounds(annealers, start), best, this::mayBeLessLate);
        }
        // The rest of the run shortens the makespan among the least late schedules.
        GENTLY_SHORTER.scaled(heat).run(context, rounds(annealers, best.sequence), best, this::goesOn);
        return isProved();
    }

    private Rounds rounds(Annealers annealers, Sequence start) {
        return start.size >= LEAST_ZONED && !context.model().isCoupled()
                ? new Zones(context, annealers, best, start)
                : Rounds.race(context, annealers, best, start);
    }

    private boolean mayBeLessLate() {
        return goesOn() && !(best.isFeasible() && best.score.isAsLateAs(context.bound()));
    }

    private boolean goesOn() {
        context.report(best);
        if (workers.done() >= nextProof && !isProved()) {
            long work = Math.min(workers.done(), Math.max(workers.done() / 40, workers.unit() / 10));
            nextProof = PROOF_GROWTH * workers.done();
            proved = BranchAndBound.prove(context.model(), context.goal(), best, work, workers::stopped);
        }
        return !isProved() && !workers.stopped();
    }

    private boolean isProved() {
        return proved || !context.bound().beats(best.score) || best.sequence.size == 0;
    }
}
