package org.jobshop.engine.solver.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Progress;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.classic.DispatchRule;
import org.jobshop.engine.solver.classic.Dispatching;
import org.jobshop.engine.solver.late.Buffer;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.solver.repair.KeptPlan;
import org.jobshop.engine.solver.repair.Repair;
import org.jobshop.engine.solver.repair.Steadiness;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.verify.Verifier;

/** Holds the search's plan against the verifier, and its value and bounds against what CP-SAT proves without them. */
public final class FloorOracle {
    /** Each lot's lateness is rounded in the shop's unit, so equal sums may differ in their last digits. */
    private static final BigDecimal ROUNDING = new BigDecimal("1e-7");

    private static final Buffer BUFFER = new Buffer(Unit.HOURS.ticks(), 0);
    private static final double REPAIR_EFFORT = 0.02;

    private final Shop shop;
    private final Run run;
    private final Objective objective;

    public enum Verdict {
        OPTIMUM_FOUND,
        OPTIMUM_MISSED,
        /** The search found no plan, but there is one. */
        PLAN_MISSED,
        NO_PLAN,
        /** The plan is sound, and no optimum is known. */
        SOUND,
        /** The search found no plan, and nothing shows whether there is one. */
        UNDECIDED,
        FAULTY_PLAN,
        BOUND_TOO_HIGH,
        CRASH;

        public boolean isFault() {
            return compareTo(FAULTY_PLAN) >= 0;
        }
    }

    public record Finding(Verdict verdict, String detail) {}

    /** @param proved that its plan is the best, or that there is none */
    private record Attempt(String maker, Optional<Solution> solution, boolean proved) {}

    private FloorOracle(Shop shop, Run run) {
        this.shop = shop;
        this.run = run;
        objective = run.objective();
    }

    /** The seed picks the objective, and a dispatching rule. Its plan, a repair of that, and a buffered plan are checked too. */
    public static Finding examine(Shop shop, long seed, double effort) {
        try {
            Run run = Run.standard().withObjective(objectiveFor(seed)).withThreads(1);
            DispatchRule rule = DispatchRule.values()[Math.floorMod(seed, DispatchRule.values().length)];
            return new FloorOracle(shop, run).examine(rule, StopRule.effort(effort));
        } catch (RuntimeException crash) {
            return new Finding(Verdict.CRASH, crash + " at " + crash.getStackTrace()[0]);
        }
    }

    public static Objective objectiveFor(long seed) {
        return Objective.values()[Math.floorMod(seed, Objective.values().length)];
    }

    private Finding examine(DispatchRule rule, StopRule effort) {
        Attempt exact = attempt("CP-SAT", Solving.FROM_NOTHING, run);
        Attempt search = search(exact, effort);
        Attempt dispatched = attempt("The rule " + rule, new Dispatching(rule), run);
        List<Attempt> all = new ArrayList<>(List.of(exact, search, dispatched));
        search.solution.ifPresent(early -> all.add(attempt("The buffer", (any, its) -> BUFFER.applyTo(early), run)));
        dispatched
                .solution
                .map(kept -> new Repair(
                        new KeptPlan(kept.schedule().placements(), Optional.empty()), Steadiness.LOOSE, true))
                .ifPresent(
                        repair -> all.add(attempt("The repair", repair, run.withStop(StopRule.effort(REPAIR_EFFORT)))));
        return all.stream()
                .flatMap(each -> violation(each).stream())
                .findFirst()
                .or(() -> all.stream()
                        .flatMap(one -> all.stream().flatMap(other -> refuted(one, other).stream()))
                        .findFirst())
                .orElseGet(() -> rank(search, exact));
    }

    private Attempt attempt(String maker, Scheduler scheduler, Run its) {
        try {
            Solution solution = scheduler.solve(shop, its);
            return new Attempt(maker, Optional.of(solution), objective.isProvedBy(solution));
        } catch (NoPlanException none) {
            return new Attempt(maker, Optional.empty(), none.proved());
        } catch (RefusedException refused) {
            if (!scheduler.equals(Solving.FROM_NOTHING)) {
                throw refused;
            }
            return new Attempt(maker, Optional.empty(), false);
        }
    }

    /** A search never gives up its best plan, so it need not go on once it has reached the optimum. */
    private Attempt search(Attempt exact, StopRule effort) {
        Optional<Schedule> best = exact.solution.filter(any -> exact.proved).map(Solution::schedule);
        if (best.isPresent()) {
            Arrival arrival = new Arrival(best.get());
            Attempt cut = attempt(
                    "The search",
                    new Search(),
                    run.withProgress(arrival).withStop(effort.or(StopRule.when(() -> arrival.reached))));
            if (!arrival.reached || rank(cut, exact).verdict == Verdict.OPTIMUM_FOUND) {
                return cut;
            }
        }
        return attempt("The search", new Search(), run.withStop(effort));
    }

    /** Hears when the search has the value of a plan. */
    private final class Arrival implements Progress {
        // By then the search has worked out its bounds, which a stop would cut short.
        private static final double LEAST_SHARE = 0.02;

        boolean reached;

        private final Schedule best;
        private double lateness;

        Arrival(Schedule best) {
            this.best = best;
        }

        @Override
        public void reportLateness(double value, double bound) {
            lateness = value;
        }

        @Override
        public void report(double fraction, long makespan, long bound) {
            boolean asGood = objective == Objective.MAKESPAN
                    ? makespan == best.makespan()
                    : makespan < Long.MAX_VALUE
                            && Math.abs(lateness - objective.valueOf(best).doubleValue()) <= ROUNDING.doubleValue();
            reached |= asGood && fraction >= LEAST_SHARE && fraction < 1;
        }
    }

    private static Optional<Finding> violation(Attempt attempt) {
        return attempt.solution
                .flatMap(
                        solution -> Verifier.check(solution.schedule()).stream().findFirst())
                .map(first -> new Finding(Verdict.FAULTY_PLAN, attempt.maker + ": " + first.message()));
    }

    /** A bound holds among the plans that miss the deadlines no more than its own. */
    private static Optional<Finding> refuted(Attempt claim, Attempt other) {
        if (other.solution.isEmpty() || (claim.solution.isEmpty() && !claim.proved)) {
            return Optional.empty();
        }
        if (claim.solution.isEmpty()) {
            return Optional.of(new Finding(
                    Verdict.BOUND_TOO_HIGH, claim.maker + " denies any plan. " + other.maker + " has one."));
        }
        Solution bounds = claim.solution.get();
        Schedule plan = other.solution.get().schedule();
        return Stream.of(Objective.values())
                .filter(each -> Goal.missedIn(plan) <= Goal.missedIn(bounds.schedule()))
                .filter(each -> exceeds(each.boundOf(bounds), each.valueOf(plan)))
                .findFirst()
                .map(each -> new Finding(
                        Verdict.BOUND_TOO_HIGH,
                        claim.maker + " bounds " + each.word() + " at " + each.boundOf(bounds) + ". " + other.maker
                                + " has " + each.valueOf(plan) + "."));
    }

    private static boolean exceeds(BigDecimal value, BigDecimal other) {
        return value.compareTo(other.add(ROUNDING)) > 0;
    }

    private Finding rank(Attempt search, Attempt exact) {
        if (search.solution.isEmpty()) {
            return exact.solution.isPresent()
                    ? new Finding(Verdict.PLAN_MISSED, "Only CP-SAT has a plan.")
                    : exact.proved || search.proved
                            ? new Finding(Verdict.NO_PLAN, "")
                            : new Finding(Verdict.UNDECIDED, "No method has a plan or a proof.");
        }
        if (exact.solution.isEmpty()) {
            return new Finding(Verdict.SOUND, "");
        }
        Schedule found = search.solution.get().schedule();
        Schedule best = exact.solution.get().schedule();
        double missed = Goal.missedIn(found) - Goal.missedIn(best);
        if (missed < 0 && exact.proved) {
            return new Finding(Verdict.BOUND_TOO_HIGH, "The search misses the deadlines less than CP-SAT's proof.");
        }
        if (missed > 0 || (missed == 0 && exceeds(objective.valueOf(found), objective.valueOf(best)))) {
            return new Finding(
                    Verdict.OPTIMUM_MISSED,
                    objective.word() + " " + objective.valueOf(found) + ", but CP-SAT has " + objective.valueOf(best)
                            + (missed > 0 ? " and misses the deadlines less" : ""));
        }
        return exact.proved
                ? new Finding(Verdict.OPTIMUM_FOUND, "")
                : new Finding(Verdict.SOUND, "CP-SAT has no proof");
    }
}
