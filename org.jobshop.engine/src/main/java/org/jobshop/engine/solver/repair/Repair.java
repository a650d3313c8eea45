package org.jobshop.engine.solver.repair;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.bounds.ShopBounds;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.timing.Faults;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.verify.Verifier;

/**
 * Answers with the kept plan if that still holds, and otherwise with a plan near it. One that holds but misses a deadline
 * gives way only to a plan that misses fewer.
 *
 * @param improves whether steps also move for gains that the kept plan already offered, as in a longer search
 */
public record Repair(KeptPlan kept, Steadiness steadiness, boolean improves) implements Scheduler {
    @Override
    public Solution solve(Shop shop, Run run) {
        TaskModel model = TaskModel.of(shop);
        Faults.requireOneStartedPerMachine(model);
        ShopBounds bounds = ShopBounds.of(model);
        Optional<Schedule> same = improves ? Optional.empty() : unchanged(model, run.objective());
        Goal goal = new Goal(shop, run.objective());
        int missed = same.map(held -> goal.countMissed(held.completions())).orElse(Integer.MAX_VALUE);
        Optional<Schedule> plan = same;
        if (missed > goal.countMissed(bounds.completions()) && bounds.allowsPlan()) {
            plan = mended(model, bounds, run)
                    .filter(found -> goal.countMissed(found.completions()) < missed)
                    .or(() -> same);
        }
        // The search either finds a plan far from the kept one, or names what clashes.
        Solution solution = plan.map(found -> bounded(bounds, found, run))
                .orElseGet(() -> new Search().solve(shop, run.withStart(kept.steps())));
        run.progress().report(1, solution.schedule().makespan(), solution.lowerBound());
        return solution;
    }

    private Optional<Schedule> mended(TaskModel model, ShopBounds bounds, Run run) {
        Anchors anchors = new Anchors(model, kept.steps(), kept.published(), steadiness.frozenUntil(model.shop));
        return anchors.count() == 0 ? Optional.empty() : new Mending(this, anchors, bounds, run).plan();
    }

    /** Today's facts with the kept plan's other steps, if they hold and are no worse than they were. */
    private Optional<Schedule> unchanged(TaskModel model, Objective objective) {
        KnownWork known = KnownWork.of(model.shop);
        Schedule same = new Schedule(
                model.shop,
                Stream.concat(
                                new PartialSchedule(model).schedule().placements().stream(),
                                kept.steps().stream()
                                        .filter(step -> !known.state(step.lot(), step.step())
                                                .begun()))
                        .sorted(Comparator.comparingInt(Placement::lot).thenComparingInt(Placement::step))
                        .toList());
        return Optional.of(same)
                .filter(plan -> Verifier.check(plan).isEmpty())
                .filter(plan -> kept.value().stream()
                        .allMatch(then -> objective.valueOf(plan).compareTo(then.whole()) <= 0));
    }

    private static Solution bounded(ShopBounds bounds, Schedule plan, Run run) {
        if (run.objective() == Objective.TARDINESS) {
            double ticks = Objective.TARDINESS.valueOf(plan).doubleValue()
                    * (double) plan.shop().unit().ticks();
            bounds.tighten(
                    ticks, plan.makespan(), () -> run.stop().cancellation().reached(0));
        }
        return bounds.with(plan);
    }
}
