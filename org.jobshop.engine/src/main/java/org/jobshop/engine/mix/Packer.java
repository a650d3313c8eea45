package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.Background;
import org.jobshop.engine.lp.LinearSolution;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.mix.packing.Packed;
import org.jobshop.engine.mix.packing.Packing;
import org.jobshop.engine.mix.packing.Product;
import org.jobshop.engine.mix.packing.Supplies;
import org.jobshop.engine.mix.packing.Yard;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.timing.TaskModel;

/** Finds a mix for profit by {@link Packing}, and has it timed by the shop's real rules. */
final class Packer {
    /** The packings are independent, so the threads do not change the result. */
    private static final int PACKINGS = 2;

    private final MixProblem problem;
    private final Yard yard;
    private final boolean hasEveryProduct;

    private Packer(MixProblem problem, Yard yard, boolean hasEveryProduct) {
        this.problem = problem;
        this.yard = yard;
        this.hasEveryProduct = hasEveryProduct;
    }

    /**
     * Empty if there is nothing that it could make.
     *
     * @param largest bounds the lots of the choices that are routes
     */
    static Optional<Packer> of(MixProblem problem, double[] largest) {
        if (problem.request.goal() != MixGoal.PROFIT) {
            return Optional.empty();
        }
        // The orders' changeovers take time too, and their own plan tells how much.
        MixProblem beside = problem.beside(problem.backlog.plan).inFractions();
        LinearSolution lp = Solvers.quick(MixModel.of(beside));
        if (lp.duals().isEmpty() || lp.objective() <= 0) {
            return Optional.empty();
        }
        List<Product> products = new ArrayList<>();
        boolean hasEveryProduct = true;
        for (int sample = 0; sample < problem.routes.size(); sample++) {
            int choice = problem.routes.get(sample);
            Product product =
                    product(problem, sample, largest[choice], lp.values().get(choice));
            Route route = problem.choices.get(choice).way().steps();
            boolean loose = route.arcs().stream().noneMatch(arc -> Yard.ties(route, arc));
            if (loose && product.largest() > 0 && (product.profit() > 0 || product.least() > 0)) {
                products.add(product);
            }
            // A packing takes components from stock alone.
            hasEveryProduct &= product.planned() == 0 || (loose && !problem.bill.isComponent(product.part()));
        }
        try {
            return products.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Packer(problem, yard(beside, products, lp), hasEveryProduct));
        } catch (RefusedException tooLarge) {
            return Optional.empty();
        }
    }

    private static Product product(MixProblem problem, int sample, double largest, double planned) {
        Way way = problem.choices.get(problem.routes.get(sample)).way();
        return new Product(
                sample,
                way.part(),
                way.steps().profit().doubleValue(),
                problem.least(way.part()).doubleValue(),
                problem.most(way.part()).map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY),
                Double.isFinite(largest) ? largest : planned,
                planned);
    }

    private static Yard yard(MixProblem problem, List<Product> products, LinearSolution lp) {
        Backlog backlog = problem.backlog;
        int samples = problem.routes.size();
        Shop shop = MixSchedule.withOrders(
                new MixLots(problem, Collections.nCopies(problem.choices.size(), BigDecimal.ONE)),
                backlog.plan.placements());
        List<Double> prices = new ArrayList<>();
        lp.duals()
                .subList(0, problem.limits.size())
                .forEach(
                        dual -> prices.add(Math.abs(dual) / (double) shop.unit().ticks()));
        IntStream.range(0, shop.materials().size())
                .forEach(material -> prices.add(MixModel.priceOf(problem, material, lp.duals())));
        return new Yard(
                TaskModel.of(shop),
                Backlog.shifted(backlog.plan.placements(), samples),
                lot -> backlog.deadline(lot - samples),
                products,
                new Supplies(shop, problem.capacity.pools, backlog.spare, prices),
                problem.horizon,
                problem.request.whole(),
                lp.objective() / shop.machines().size());
    }

    /** Whether it can make all that the LP would. */
    boolean hasEveryProduct() {
        return hasEveryProduct;
    }

    /** @param until the share of the run's time at which it ends, if its own work does not end it sooner */
    Optional<Fitted> solve(Run run, double until, DoubleConsumer shown) {
        double begun = run.stop().used(0);
        DoubleUnaryOperator progress = work -> {
            // It leaves half of the work to a search that is needed for the other products.
            double byEither = run.stop().used(hasEveryProduct ? work : 2 * work);
            double byTime = run.stop().used(0);
            double share =
                    begun >= until ? 1 : Math.max(byEither > byTime ? byEither : 0, (byTime - begun) / (until - begun));
            shown.accept(Math.min(1, share));
            return share;
        };
        Sizing sizing = new Sizing(problem, () -> run.stop().reached(0));
        return Background.each(
                        PACKINGS,
                        run.threads(),
                        index -> timed(
                                new Packing(yard, new SplittableRandom(run.seed() * PACKINGS + index)).pack(progress),
                                sizing,
                                run))
                .stream()
                .reduce(Optional.empty(), Fitted::better);
    }

    /** A packing knows how many people are free, but not who. So there the real rules may ask for smaller lots. */
    private Optional<Fitted> timed(Packed packed, Sizing sizing, Run run) {
        List<Way> ways = packed.lots().stream().map(this::wayOf).toList();
        ToDoubleFunction<Sequence.Step> turn =
                step -> Sequence.turn(packed.lots().get(step.lot()).steps().get(step.step()));
        List<Placement> orders =
                problem.backlog.inTurn(Backlog.shifted(packed.orders(), -problem.routes.size()), Sequence::turn);
        Sequence sequence = Sequence.by(ways, turn).among(orders, turn, Sequence::turn);
        List<BigDecimal> pieces = packed.lots().stream().map(Packed.Lot::pieces).toList();
        return problem.backlog.isLarge()
                ? new Admission(sizing, sequence, pieces).best(() -> run.stop().reached(0))
                : sizing.shrink(sequence, pieces);
    }

    private Way wayOf(Packed.Lot lot) {
        Way way =
                problem.choices.get(problem.routes.get(lot.product().sample())).way();
        for (Placement step : lot.steps()) {
            Operation operation = way.steps().operations().get(step.step());
            way = Ways.on(way, step.step(), operation.on(step.machine()).orElseThrow());
        }
        return way;
    }
}
