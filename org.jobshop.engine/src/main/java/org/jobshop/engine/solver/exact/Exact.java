package org.jobshop.engine.solver.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.bounds.ShopBounds;
import org.jobshop.engine.solver.conflict.ProvedClash;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.timing.Faults;
import org.jobshop.engine.timing.TaskModel;

/**
 * Hands the search's schedule to CP-SAT, which betters it and its bound until they meet or the run is stopped. Throws a
 * {@code RefusedException} for a construct that it does not model, or where the solver's native library does not load.
 */
public final class Exact implements Scheduler {
    private final Scheduler opener;

    public Exact() {
        this(new Search());
    }

    /** Starts from another scheduler's solution. */
    Exact(Scheduler opener) {
        this.opener = opener;
    }

    /** What to tell the planner if this shop is too large for the solver, so that the search alone plans it. */
    public static Optional<String> caveat(Shop shop) {
        return ModelSize.of(shop)
                .excess()
                .map(excess -> "This shop is too large for the exact method, so the search alone plans it: it has "
                        + excess + ".");
    }

    @Override
    public Solution solve(Shop shop, Run run) {
        ShopModel.SUPPORT.require(shop);
        ModelSize size = ModelSize.of(shop);
        if (size.excess().isPresent()) {
            return opener.solve(shop, run);
        }
        NativeLibrary.require();
        TaskModel model = TaskModel.of(shop);
        Faults.requireOneStartedPerMachine(model);
        Frame frame = new Frame(model);
        Unstated.refuse(frame);
        Lateness lateness = new Lateness(frame, run.objective());
        Objective aim = lateness.objective;
        Budget budget = new Budget(run, size.share());
        Solution opening = opening(frame, budget);
        Deadlines deadlines = Deadlines.keep(frame, opening.schedule(), budget);
        Solution best = with(deadlines.best(), opening);
        for (Tactic tactic : List.of(Tactic.DESCEND, Tactic.ASCEND)) {
            if (!aim.isProvedBy(best)) {
                best = new Round(frame, deadlines, lateness, best, aim).run(tactic, budget, run.progress());
            }
        }
        if (aim.isProvedBy(best) && !best.optimal()) {
            best = new Round(frame, deadlines, lateness, best, Objective.MAKESPAN)
                    .run(Tactic.FINISH, budget, run.progress());
        }
        if (frame.isCoupled() && !best.schedule().equals(opening.schedule())) {
            best = with(earliest(frame, best.schedule(), budget), best);
        }
        run.progress().report(1, best.schedule().makespan(), best.lowerBound());
        return best;
    }

    private static Solution with(Schedule schedule, Solution bounds) {
        return new Solution(schedule, bounds.lowerBound(), bounds.tardinessBound(), bounds.lateBound());
    }

    private static Schedule earliest(Frame frame, Schedule found, Budget budget) {
        return Solver.solve(() -> Goals.earliest(frame, found), Tactic.TIDY, budget, standing -> {})
                .choices()
                .map(choices -> Choice.schedule(frame, choices))
                .orElse(found);
    }

    private static Answer anyPlan(Supplier<Frame> frame, Budget budget) {
        return Solver.solve(() -> new ShopModel(frame.get()), Tactic.FINISH, budget, standing -> {});
    }

    private Solution opening(Frame frame, Budget budget) {
        TaskModel model = frame.model;
        try {
            return opener.solve(model.shop, budget.forSearch(model.open.length));
        } catch (NoPlanException failure) {
            // The search's own proof names more than the pins, so it is the better one to show.
            if (failure.proved()) {
                throw failure;
            }
            Answer answer = anyPlan(() -> frame, budget);
            if (answer.infeasible()) {
                throw ProvedClash.of(
                        model.shop,
                        shop -> anyPlan(() -> new Frame(TaskModel.of(shop)), budget)
                                .infeasible());
            }
            Schedule found = Choice.schedule(frame, answer.choices().orElseThrow(() -> failure));
            return ShopBounds.of(model).with(frame.isCoupled() ? earliest(frame, found, budget) : found);
        }
    }
}
