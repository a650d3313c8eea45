package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Progress;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.bounds.LowerBounds;

/**
 * Chooses product mixes for one shop, and remembers what one method can use of another. A mix gets the time that
 * the {@link Backlog} leaves.
 */
public final class ProductMix {
    private static final int BOUND_PLACES = 6;
    private static final int PRICE_PLACES = 15;
    private static final List<MixMethod> RIVALS =
            List.of(MixMethod.LP, MixMethod.CAPPED, MixMethod.DERATED, MixMethod.DERATED_CAPPED, MixMethod.PARAMETRIC);

    private final MixProblem plain;
    private final TimeEstimate estimate;
    private final Scheduler scheduler;
    private final Map<MixMethod, LinearMix> chosen = new EnumMap<>(MixMethod.class);
    private final Map<MixMethod, Solution> schedules = new EnumMap<>(MixMethod.class);

    /** The limit model is for the parametric LP, and the scheduler for the lots that an LP chooses. */
    public ProductMix(Backlog backlog, MixRequest request, Optional<SpanModel> model, Scheduler scheduler) {
        plain = new MixProblem(backlog, request);
        // A model tells when all the work ends, which says nothing of the mix once the orders overrun.
        estimate = new TimeEstimate(model.filter(any -> backlog.lastDeadline() == backlog.horizon));
        this.scheduler = scheduler;
    }

    /**
     * Throws a {@link NoMixException} when the demands cannot be met or the lots have no schedule, and a
     * {@link RefusedException} when the profit has no limit or the run stops before there is a mix.
     */
    public Mix solve(MixMethod method, Run run) {
        if (!method.suits(plain.request.goal())) {
            throw new RefusedException(
                    "A cost mix makes given quantities, so it cannot be derated. Use the method best.");
        }
        if (method == MixMethod.BEST) {
            return best(run);
        }
        LinearMix linear = linear(method, run);
        Fitted found = fitted(method, run);
        boolean asChosen = found.lots().equals(linear.lots());
        double bound = linear(MixMethod.LP, run).bound(run);
        BigDecimal gap =
                BigDecimal.valueOf(bound).subtract(found.lots().value()).abs();
        boolean optimal =
                found.fits() && gap.compareTo(found.lots().roundingLoss().add(noise(bound))) <= 0;
        Solution solution = asChosen ? schedule(method, run) : MixSchedule.verified(found.schedule());
        return mix(
                method,
                found,
                solution,
                bound,
                optimal,
                asChosen ? linear.answer().duals() : List.of(),
                linear.path());
    }

    private static BigDecimal noise(double bound) {
        return BigDecimal.valueOf(Math.abs(bound) * 1e-11);
    }

    /** The model that a method solves, for other solvers. It is made even when it has no solution. */
    public LinearModel model(MixMethod method, Run run) {
        return switch (method) {
            case BEST -> MixProgram.of(forBest()).model();
            case PARAMETRIC -> linear(method, run).model();
            default -> MixModel.of(method.hasCaps() ? plain.withCaps(0) : plain);
        };
    }

    private static MixMethod basis(MixMethod method) {
        return switch (method) {
            case DERATED -> MixMethod.LP;
            case DERATED_CAPPED -> MixMethod.CAPPED;
            default -> method;
        };
    }

    private LinearMix linear(MixMethod method, Run run) {
        MixMethod basis = basis(method);
        LinearMix known = chosen.get(basis);
        if (known == null) {
            known = basis == MixMethod.PARAMETRIC
                    ? linear(MixMethod.CAPPED, run).lowered(estimate, run)
                    : LinearMix.of(basis.hasCaps() ? plain.withCaps(0) : plain, run);
            chosen.put(basis, known);
        }
        return known;
    }

    private Solution schedule(MixMethod method, Run run) {
        MixLots lots = linear(method, run).lots();
        return schedules.computeIfAbsent(basis(method), key -> MixSchedule.of(lots, scheduler, run));
    }

    private Fitted fitted(MixMethod method, Run run) {
        MixLots lots = linear(method, run).lots();
        Schedule schedule = schedule(method, run).schedule();
        Fitted found = new Fitted(Sequence.of(lots, schedule), lots, schedule);
        if (basis(method) == method || found.fits()) {
            return found;
        }
        return found.orBetter(new Sizing(plain, () -> false).shrink(found.sequence(), lots.made()));
    }

    /** The best mix may move the orders, unless time is kept back from the hours that their own plan leaves. */
    private MixProblem forBest() {
        return plain.request.loading().isEmpty() ? plain.relaxed() : plain;
    }

    private Mix best(Run run) {
        MixProblem problem = forBest();
        // It names what stands in the way of any mix.
        LinearMix linear = problem.equals(plain) ? linear(MixMethod.LP, run) : LinearMix.of(problem, run);
        BestMix search = new BestMix(problem, run);
        Optional<Fitted> found = search.solve(soFar -> {
            Optional<Fitted> leader = soFar;
            for (MixMethod rival : RIVALS) {
                leader = Fitted.better(leader, challenge(rival, leader, search, run));
            }
            return leader;
        });
        Fitted best = found.filter(Fitted::fits).orElse(null);
        if (best == null) {
            throw new Obstacles(plain).foundNothing(found);
        }
        double bound = Math.min(search.bound(), plain.sign() * linear.bound(run));
        return mix(
                MixMethod.BEST,
                best,
                MixSchedule.verified(best.schedule()),
                plain.sign() * bound,
                BestMix.meets(best, bound),
                List.of(),
                Optional.empty());
    }

    /** Another method's mix, unless it is plain that it cannot fit and be better, or a large shop has a mix already. */
    private Optional<Fitted> challenge(MixMethod rival, Optional<Fitted> best, BestMix search, Run run) {
        double bound = search.bound();
        boolean enough = search.isLarge()
                && best.filter(found -> found.fits() && !found.lots().drafts().isEmpty())
                        .isPresent();
        try {
            boolean hopeless = !rival.suits(plain.request.goal())
                    || (enough && !schedules.containsKey(basis(rival)))
                    || best.filter(found ->
                                    found.fits() && (found.gain() >= bound || cannotBeat(found.gain(), rival, run)))
                            .isPresent();
            return hopeless ? Optional.empty() : Optional.of(fitted(rival, run.withProgress(Progress.NONE)));
        } catch (NoMixException | RefusedException none) {
            return Optional.empty();
        }
    }

    private boolean cannotBeat(double gain, MixMethod rival, Run run) {
        if (rival == MixMethod.PARAMETRIC
                && !chosen.containsKey(rival)
                && new Parametric(
                                linear(MixMethod.CAPPED, run).problem(),
                                estimate,
                                () -> run.stop().reached(0))
                        .staysUnder(gain)) {
            return true;
        }
        MixLots lots = linear(rival, run).lots();
        double promised = plain.sign() * lots.value().doubleValue();
        if (promised <= gain || lots.drafts().isEmpty()) {
            return true;
        }
        long shortest = LowerBounds.makespan(MixSchedule.shopOf(lots));
        if (basis(rival) == rival) {
            return shortest > plain.horizon;
        }
        // With nothing but fixed times per piece, a derated mix earns in proportion to its makespan.
        return plain.hasFixedTimes()
                && lots.shrinksInProportion()
                && promised * (double) plain.horizon <= gain * (double) shortest;
    }

    private Mix mix(
            MixMethod method,
            Fitted found,
            Solution solution,
            double bound,
            boolean optimal,
            List<Double> duals,
            Optional<CapPath> path) {
        MixLots lots = found.lots();
        BigDecimal value = lots.value();
        int places = Math.max(BOUND_PLACES, value.stripTrailingZeros().scale());
        BigDecimal rounded = plain.request.goal() == MixGoal.PROFIT
                ? Decimals.clean(bound, places, RoundingMode.CEILING).max(value)
                : Decimals.clean(bound, places, RoundingMode.FLOOR).min(value);
        return new Mix(
                method,
                plain.request.goal(),
                Decimals.plain(value),
                Decimals.plain(rounded),
                optimal,
                found.fits(),
                lots.byRoute(),
                limits(method == MixMethod.BEST ? lots.beside(found.schedule()) : lots, duals),
                materials(lots, duals),
                solution,
                found.sequence().ways().size(),
                path);
    }

    private static List<Mix.Limit> limits(MixLots lots, List<Double> duals) {
        MixProblem problem = lots.problem();
        List<Mix.Limit> limits = new ArrayList<>();
        for (int row = 0; row < problem.limits.size(); row++) {
            TimeLimit limit = problem.limits.get(row);
            long sold =
                    switch (limit.kind()) {
                        case MACHINE -> problem.capacity.sold.machines().get(limit.index());
                        case RESOURCE -> problem.capacity.soldOf(problem.capacity.pools.get(limit.index()));
                        case PART_CAP -> 0;
                    };
            if (limit.kind() != Mix.Limit.Kind.MACHINE
                    || !problem.shop.machines().get(row).traits().supplier()) {
                limits.add(new Mix.Limit(
                        limit.kind(),
                        limit.owner(),
                        problem.inUnit(BigDecimal.valueOf(sold)),
                        problem.inUnit(limit.ticks()),
                        problem.inUnit(limit.used(lots.quantities())),
                        price(duals, row)));
            }
        }
        return limits;
    }

    private static List<Mix.Stock> materials(MixLots lots, List<Double> duals) {
        MixProblem problem = lots.problem();
        Bill bill = problem.bill;
        return bill.needed.stream()
                .map(material -> new Mix.Stock(
                        problem.shop.materials().get(material).name(),
                        Decimals.plain(bill.spare(material)),
                        Decimals.plain(bill.made(problem, material, lots.quantities())),
                        Decimals.plain(bill.taken(problem, material, lots.quantities())),
                        price(duals, MixModel.rowOf(problem, material, duals.size()))))
                .toList();
    }

    private static OptionalDouble price(List<Double> duals, int row) {
        return duals.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Decimals.clean(Math.abs(duals.get(row)), PRICE_PLACES, RoundingMode.HALF_UP)
                        .doubleValue());
    }
}
