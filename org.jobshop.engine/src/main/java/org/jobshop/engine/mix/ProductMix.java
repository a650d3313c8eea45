package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jobshop.engine.lp.DenseSolver;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearSolution;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.schedule.Scheduler;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Shop;

/** Chooses a product mix by linear programming, then schedules it to see whether it fits the horizon. */
public final class ProductMix {
    private static final int BOUND_PLACES = 6;
    private static final int PRICE_PLACES = 15;

    private final MixProblem problem;
    private final MixMethod method;
    private final Run run;
    private final LinearModel model;

    private ProductMix(MixProblem problem, MixMethod method, Run run) {
        this.problem = problem;
        this.method = method;
        this.run = run;
        model = MixModel.of(problem);
    }

    /**
     * The shop's own lots, and the arcs between them, play no part. Throws a {@link NoMixException} when the demands
     * cannot be met or the lots have no schedule, and a {@link RefusedException} when the profit has no limit or the
     * run stops before there is a mix.
     */
    public static Mix solve(Shop shop, MixRequest request, MixMethod method, Scheduler scheduler, Run run) {
        return new ProductMix(new MixProblem(shop, request, method), method, run).mix(scheduler);
    }

    private Mix mix(Scheduler scheduler) {
        new Obstacles(problem).requireNoneInSight();
        LinearSolution answer = require(optimise(model));
        MixLots lots = MixLots.of(problem, model, answer, this::optimise);
        BigDecimal value = lots.value();
        BigDecimal bound = bound(answer, value);
        Solution solution = MixSchedule.of(lots, scheduler, run);
        boolean fits = solution.schedule().makespan() <= problem.horizon;
        boolean optimal = fits && bound.subtract(value).abs().compareTo(lots.roundingLoss()) <= 0;
        return new Mix(
                method,
                problem.request.goal(),
                Decimals.plain(value),
                Decimals.plain(bound),
                optimal,
                fits,
                lots.byRoute(),
                limits(answer, lots),
                solution,
                model);
    }

    private LinearSolution optimise(LinearModel any) {
        return DenseSolver.STANDARD.solve(any, () -> run.stop().reached(0));
    }

    private LinearSolution require(LinearSolution answer) {
        return switch (answer.status()) {
            case OPTIMAL, FEASIBLE -> answer;
            case INFEASIBLE -> throw new Obstacles(problem).explain(model, this::optimise);
            case UNBOUNDED ->
                throw new RefusedException("The profit is too large for the solver, because a part takes next to no"
                        + " time. Give such parts a largest demand, such as 'demand .. 100'.");
            case UNKNOWN ->
                throw new RefusedException(
                        run.stop().reached(0)
                                ? "The run was stopped before a mix was found. Allow it more time."
                                : "No mix of whole pieces was found, though one may exist. Allow fractions, or export"
                                        + " the model as LP or MPS and solve it with GLPK or CBC.");
        };
    }

    /** Caps and loading shut out mixes that would fit, so only the model without them gives a bound. */
    private BigDecimal bound(LinearSolution answer, BigDecimal value) {
        MixRequest unloaded = new MixRequest(problem.request.goal(), problem.request.whole(), List.of());
        LinearModel plain = MixModel.of(problem.shop, unloaded, MixMethod.LP);
        double bound = plain.equals(model) ? answer.bound() : plainBound(plain);
        int places = Math.max(BOUND_PLACES, value.stripTrailingZeros().scale());
        return problem.request.goal() == MixGoal.PROFIT
                ? Decimals.clean(bound, places, RoundingMode.CEILING).max(value)
                : Decimals.clean(bound, places, RoundingMode.FLOOR).min(value);
    }

    /** A run that is stopped once it has a mix still reports it, so the plain LP in fractions is solved regardless. */
    private double plainBound(LinearModel plain) {
        LinearSolution answer = optimise(plain);
        if (!answer.found()) {
            MixRequest fractions = new MixRequest(problem.request.goal(), false, List.of());
            answer = DenseSolver.STANDARD.solve(MixModel.of(problem.shop, fractions, MixMethod.LP), () -> false);
        }
        return require(answer).bound();
    }

    private List<Mix.Limit> limits(LinearSolution answer, MixLots lots) {
        List<Mix.Limit> limits = new ArrayList<>();
        for (TimeLimit limit : lots.problem().limits) {
            OptionalDouble price = OptionalDouble.empty();
            if (!answer.duals().isEmpty()) {
                double dual = Math.abs(answer.duals().get(limits.size()));
                price = OptionalDouble.of(
                        Decimals.clean(dual, PRICE_PLACES, RoundingMode.HALF_UP).doubleValue());
            }
            double used = problem.inUnit(limit.used(lots.quantities()));
            limits.add(new Mix.Limit(limit.kind(), limit.index(), problem.inUnit(limit.ticks()), used, price));
        }
        return limits;
    }
}
