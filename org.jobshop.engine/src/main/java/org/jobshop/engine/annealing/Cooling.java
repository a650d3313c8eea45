package org.jobshop.engine.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jobshop.engine.schedule.Objective;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.timing.TaskModel;

/**
 * Runs the annealers in rounds of fixed work at a falling temperature. They exchange results only between rounds, and the
 * stop rule hears of a round's work only once it is over, so threads cannot change where a rule on work stops the run.
 */
final class Cooling {
    // Each worker's work at effort 1 grows with the square root of the shop's size; very small shops get less.
    private static final double WORK_PER_ROOT = 600_000;
    private static final double FULL_SIZE = 100;
    private static final int ROUNDS_PER_EFFORT = 200;
    // In mean spans of a task. The less work there is for each task, the cooler the start.
    private static final double HOT = 1;
    private static final double COLD = 0.03;
    // Where lateness is the aim, the end of the run shortens the makespan among the least late schedules.
    private static final double TIES_FROM = 0.94;
    private static final double FIRST_PROOF = 0.1;
    private static final double BORROW = 1;

    private final TaskModel model;
    private final Goal goal;
    private final Run run;
    private final Crew crew;
    private final Found best;
    private final Score bound;
    private final double span;
    private final long unit;
    private final List<Annealer> workers = new ArrayList<>();
    private long done;
    private double shortensFrom = Double.NaN;

    /** The rounds improve {@code best} in place. */
    Cooling(TaskModel model, Goal goal, Run run, Crew crew, Found best, Score bound, double span) {
        this.model = model;
        this.goal = goal;
        this.run = run;
        this.crew = crew;
        this.best = best;
        this.bound = bound;
        this.span = span;
        double size = Math.max(1, best.sequence.size);
        unit = (long) (WORK_PER_ROOT * Math.sqrt(size) * Math.min(1, size / FULL_SIZE));
    }

    /** Searches until the run is stopped, and returns whether the best schedule is proved. */
    boolean search() {
        SplittableRandom seeds = new SplittableRandom(run.seed());
        boolean proofAhead = Exhaustion.suits(model);
        while (bound.beats(best.score) && !stopped() && best.sequence.size > 0) {
            while (workers.size() < Crew.WORKERS) {
                workers.add(new Annealer(model, goal, best.sequence, seeds.split(), span));
            }
            run.progress().report(Math.min(1, used()), best.score.makespan(), bound.makespan());
            round();
            if (proofAhead && (double) done >= FIRST_PROOF * (double) unit) {
                proofAhead = false;
                if (Exhaustion.prove(model, goal, best, unit * 4, this::stopped)) {
                    return true;
                }
            }
        }
        return !bound.beats(best.score) || best.sequence.size == 0;
    }

    private void round() {
        double used = Math.min(1, used());
        boolean settled = goal.objective == Objective.MAKESPAN || used >= TIES_FROM || best.score.isAsLateAs(bound);
        if (Double.isNaN(shortensFrom) && settled && best.isFeasible()) {
            shortensFrom = used;
            workers.forEach(worker -> worker.load(best.sequence));
        }
        boolean shortens = !Double.isNaN(shortensFrom);
        double cooled = shortens ? (used - shortensFrom) / (1 - shortensFrom) : used / TIES_FROM;
        double temperature = span * HOT * StrictMath.pow(COLD / HOT, Math.min(1, cooled)) * (shortens ? 0.3 : 1);
        Guide guide = new Guide(goal, span, shortens, best.score.makespan());
        long work = Math.max(1, unit / ROUNDS_PER_EFFORT);
        crew.run(work, worker -> workers.get(worker).anneal(work, guide, temperature, bound, this::stopped));
        exchange(guide);
        done += work;
    }

    /** The worker that is ahead tries what helped the others, and they all go on from its schedule. */
    private void exchange(Guide guide) {
        Annealer leader = workers.get(0);
        for (Annealer worker : workers) {
            boolean level = worker.current.faults == leader.current.faults;
            if (level ? worker.current.cost() < leader.current.cost() : worker.current.faults < leader.current.faults) {
                leader = worker;
            }
        }
        for (Annealer worker : workers) {
            if (!worker.equals(leader) && BORROW > 0) {
                leader.borrow(worker.gains, guide, this::stopped);
            }
        }
        for (Annealer worker : workers) {
            best.offer(worker.best.sequence, worker.best.score);
            if (!worker.equals(leader)) {
                worker.load(leader.current.sequence);
            }
        }
    }

    private boolean stopped() {
        return used() >= 1;
    }

    private double used() {
        return run.stop().used((double) done / (double) unit);
    }
}
