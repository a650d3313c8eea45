package org.jobshop.engine.mix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jobshop.engine.Background;
import org.jobshop.engine.mix.Sizing.Solved;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.portfolio.Search;

/**
 * Alternates between quantities and order: the search orders proposed lots, and a linear program sizes them for that
 * order.
 */
final class MixSearch {
    /** The trials of one round are independent, so the threads do not change the result. */
    private static final int TRIALS = 2;

    private static final double[] OPENING_CAPS = {1, 0.5, 0.7, 0.35, 0.25, 0.16};
    /** The work at effort 1, in steps that are ordered and sized. Larger mixes take longer over each. */
    private static final double WORK = 9000;

    private static final double SMALL_STEPS = 60;
    private static final double REAL_SHOP_COST = 2;
    // For each step, beside a large order book.
    private static final double ORDERING_COST = 0.5;
    private static final double TIMING_COST = 0.05;
    private static final double NEAR_BEST = 0.9;
    private static final double SEARCH_EFFORT = 0.012;
    /** The size up to which the search's own effort grows with the shop. */
    private static final double FULL_STEPS = 200;

    private final MixProblem problem;
    private final Proposals proposals;
    private final Sizing sizing;
    private final Run run;
    private final SplittableRandom seeds;
    private Optional<Fitted> best;
    private Optional<Solved> leader = Optional.empty();
    private int trials;
    private double work;

    /** What one trial found, and the steps that it worked on. */
    private record Outcome(Optional<Solved> solved, Optional<Fitted> fitted, double steps) {}

    MixSearch(MixProblem problem, Proposals proposals, Run run) {
        this.problem = problem;
        this.proposals = proposals;
        this.run = run;
        sizing = new Sizing(problem, this::isStopped);
        seeds = new SplittableRandom(run.seed());
        best = new Sequence(List.of(), List.of(), List.of())
                .after(problem.backlog.steps())
                .timed(problem, List.of())
                .filter(nothing -> nothing.lots().meetsDemands());
    }

    Optional<Fitted> best() {
        return best;
    }

    /** The share of the run that is used up. */
    double used() {
        return run.stop().used(work);
    }

    /** By the clock or the user, rather than by its work. */
    private boolean isStopped() {
        return run.stop().reached(0);
    }

    void offer(Optional<Fitted> found) {
        best = Fitted.better(best, found);
    }

    void round() {
        List<Supplier<Outcome>> jobs = new ArrayList<>();
        for (int job = 0; job < TRIALS; job++) {
            int trial = trials++;
            SplittableRandom random = seeds.split();
            Supplier<Outcome> attempt = () -> attempt(trial, random);
            jobs.add(job > 0 && run.threads() > 1 ? Background.start(attempt)::join : attempt);
        }
        List<Outcome> outcomes = jobs.stream().map(Supplier::get).toList();
        for (Outcome outcome : outcomes) {
            offer(outcome.fitted);
            if (outcome.solved.filter(this::leads).isPresent()) {
                leader = outcome.solved;
            }
            work += outcome.steps / WORK;
        }
    }

    private boolean leads(Solved solved) {
        return leader.filter(other -> other.gain() > solved.gain()).isEmpty();
    }

    private Outcome attempt(int trial, SplittableRandom random) {
        Optional<MixLots> lots = Optional.of(propose(trial, random))
                .filter(drafts -> !drafts.isEmpty())
                .flatMap(drafts -> MixLots.supplied(problem, drafts));
        Optional<Run> brief = lots.map(found -> brief(found, random.nextLong()));
        Optional<Schedule> alone = lots.flatMap(found -> alone(found, brief.orElseThrow()));
        if (alone.isPresent() && problem.backlog.isLarge() && problem.request.goal() == MixGoal.PROFIT) {
            return admitted(lots.orElseThrow(), alone.get(), trial);
        }
        Optional<Sequence> order = alone.flatMap(found -> order(lots.orElseThrow(), found, brief.orElseThrow()));
        double cost = Math.sqrt(SMALL_STEPS
                * (SMALL_STEPS
                        + order.map(found ->
                                        found.steps().size() + found.orders().size())
                                .orElse(0)));
        Optional<Solved> solved = order.flatMap(sizing::solve);
        Optional<Fitted> fitted = solved.filter(this::mayGain)
                .flatMap(found -> sizing.fit(found).map(sized -> filled(found.sequence(), sized)));
        if (order.isPresent() && (solved.isEmpty() || !problem.hasFixedTimes())) {
            // Where the LP is not exact, the lots as they were proposed may do better.
            fitted = Fitted.better(
                    fitted,
                    sizing.shrink(order.get(), lots.orElseThrow().quantities())
                            .map(shrunk -> filled(order.get(), shrunk)));
        }
        return new Outcome(solved, fitted, problem.hasFixedTimes() ? cost : REAL_SHOP_COST * cost);
    }

    /** Beside so many orders, an LP of the whole order is slow, and far from the real times. */
    private Outcome admitted(MixLots lots, Schedule alone, int trial) {
        Interleaving among = new Interleaving(lots);
        Admission admission = best.filter(found -> trial % 2 == 0 && found.gain() > 0)
                .map(found -> Admission.beside(found, sizing, Sequence.of(lots, alone), lots.made()))
                .orElseGet(() ->
                        new Admission(sizing, trial % 4 == 3 ? among.inGaps(alone) : among.last(alone), lots.made()));
        Optional<Fitted> fitted = admission.best(this::isStopped);
        int steps =
                alone.placements().size() + problem.backlog.plan.placements().size();
        return new Outcome(Optional.empty(), fitted, steps * (ORDERING_COST + TIMING_COST * admission.tries()));
    }

    /** Where times are fixed, the LP's gain is the most that its order can reach. */
    private boolean mayGain(Solved solved) {
        return !problem.hasFixedTimes()
                || best.filter(other -> other.fits() && other.gain() >= solved.gain())
                        .isEmpty();
    }

    /** Filling up is slow, so it is kept for what is near the best. */
    private Fitted filled(Sequence order, Fitted found) {
        return best.filter(other -> other.fits() && other.gain() * NEAR_BEST > found.gain())
                        .isPresent()
                ? found
                : sizing.fill(order, found);
    }

    private List<Draft> propose(int trial, SplittableRandom random) {
        if (trial < OPENING_CAPS.length) {
            return proposals.fresh(OPENING_CAPS[trial], trial == 0 ? 1 : 0.85, 0, random);
        }
        List<Draft> from = leader.filter(any -> random.nextBoolean())
                .map(Solved::drafts)
                .or(() -> best.map(found -> found.lots().drafts()))
                .orElse(List.of());
        return proposals.near(from, random);
    }

    private Run brief(MixLots lots, long seed) {
        int steps = lots.drafts().stream()
                .mapToInt(lot -> lot.way().steps().operations().size())
                .sum();
        StopRule brief =
                StopRule.effort(SEARCH_EFFORT * Math.max(1, steps / FULL_STEPS)).or(StopRule.when(this::isStopped));
        return Run.standard().withSeed(seed).withStop(brief).withThreads(1);
    }

    /** Without the orders; empty if the lots have no schedule. */
    private static Optional<Schedule> alone(MixLots lots, Run brief) {
        try {
            return Optional.of(
                    new Search().solve(MixSchedule.shopOf(lots), brief).schedule());
        } catch (NoPlanException | RefusedException unschedulable) {
            return Optional.empty();
        }
    }

    private Optional<Sequence> order(MixLots lots, Schedule alone, Run brief) {
        try {
            return (problem.backlog.isEmpty() ? Optional.of(alone) : new Interleaving(lots).schedule(alone, brief))
                    .map(schedule -> Sequence.of(lots, schedule));
        } catch (RefusedException tooLarge) {
            return Optional.empty();
        }
    }
}
