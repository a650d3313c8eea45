package org.jobshop.engine.mix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.lp.LinearSolution;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.exact.OrToolsSolver;

/** Chooses quantities and schedule together: by search and packing, or for a small shop by search and its integer program. */
final class BestMix {
    private static final double MOST_PAIRS = 150;
    private static final double NODES = 4000;
    private static final double SHARE_BEFORE_PROOF = 0.1;
    private static final double SHARE_WITH_FLOW = 0.5;
    private static final double SHARE_WITH_PROOF = 0.6;
    private static final double SHARE_BEFORE_RIVALS = 0.7;
    private static final double SHARE_OF_PACKING_ALONE = 0.95;
    private static final int MOST_ROUTES_SEARCHED = 300;
    private static final double TOLERANCE = 1e-6;
    private static final double LARGE_EFFORT = 1e6;

    private final MixProblem problem;
    private final Run run;
    private final double[] largest;
    private final List<Double> duals;
    private final MixSearch search;
    /** On the gain of any mix that fits, whatever time the loading keeps back. */
    private double bound;
    /** On the gain of one that also keeps to the loading. */
    private double reachable;

    private boolean packedOnly;

    /** For a problem whose plain LP has a solution. */
    BestMix(MixProblem problem, Run run) {
        this.problem = problem;
        this.run = run;
        MixProblem fractions = problem.inFractions();
        largest = largestLots(fractions);
        LinearSolution loaded = boundOf(fractions, largest);
        duals = loaded.duals();
        reachable = problem.sign() * loaded.objective();
        bound = problem.request.loading().isEmpty()
                ? reachable
                : problem.sign()
                        * boundOf(fractions.relaxed(), largestLots(fractions.relaxed()))
                                .objective();
        search = new MixSearch(problem, new Proposals(fractions, MixModel.of(fractions), largest), run);
    }

    static double[] largestLots(MixProblem problem) {
        double[] largest = new double[problem.choices.size()];
        problem.routes.forEach(route -> largest[route] =
                problem.capacity.largestToFinish(problem.choices.get(route).way()));
        return largest;
    }

    /** The plain LP, with no lot larger than could finish with the shop to itself. */
    private LinearSolution boundOf(MixProblem fractions, double[] largestLots) {
        LinearModel plain = MixModel.bounding(fractions);
        List<Variable> variables = new ArrayList<>(plain.variables());
        for (int part = 0; part < fractions.choicesOfPart.size(); part++) {
            double room = 0;
            for (int choice : fractions.choicesOfPart.get(part)) {
                Variable route = variables.get(choice);
                Route steps = fractions.choices.get(choice).way().steps();
                double most = problem.request.whole() ? Math.floor(largestLots[choice]) : largestLots[choice];
                // A route has a lot for each choice of machines.
                double upper = Math.min(route.upper(), most == 0 ? 0 : most * Ways.count(steps));
                variables.set(choice, new Variable(route.name(), 0, upper, false, route.objective()));
                room += upper;
            }
            new Obstacles(problem).requireFinishing(part, room);
        }
        LinearSolution answer = Solvers.careful(MixModel.with(fractions, variables, plain.rows()), () -> false);
        if (!answer.found()) {
            throw new Obstacles(problem).neverFits();
        }
        return answer;
    }

    /**
     * Empty if no lots that meet the demands could be scheduled at all.
     *
     * @param rivals are shown the best mix while there is time left, and give a better one if they have it
     */
    Optional<Fitted> solve(UnaryOperator<Optional<Fitted>> rivals) {
        Optional<Packer> packer = isSmall() ? Optional.empty() : Packer.of(problem, largest);
        if (packer.isPresent() && isLarge()) {
            boolean alone = packer.get().hasEveryProduct();
            Optional<Fitted> packed = pack(packer.get(), alone ? SHARE_OF_PACKING_ALONE : SHARE_WITH_PROOF);
            packedOnly = alone && packed.filter(Fitted::fits).isPresent();
        } else {
            searchUntil(SHARE_BEFORE_PROOF);
            if (!isDone() && isSmall()) {
                prove();
            } else if (!isDone()) {
                packer.ifPresent(each -> pack(each, SHARE_WITH_PROOF));
            }
        }
        searchUntil(SHARE_BEFORE_RIVALS);
        search.offer(rivals.apply(search.best()));
        searchUntil(1);
        return search.best();
    }

    private void tighten(double gain) {
        reachable = Math.min(reachable, gain);
        bound = problem.request.loading().isEmpty() ? reachable : bound;
    }

    /** Enough for the integer program. */
    private boolean isSmall() {
        return problem.hasFixedTimes()
                && !problem.backlog.hasChoices()
                && Ways.pairs(problem.backlog) <= MOST_PAIRS
                && OrToolsSolver.isAvailable();
    }

    /** With so many steps, each trial of the search takes long, and can no longer move the orders. */
    boolean isLarge() {
        return problem.backlog.isLarge() || problem.routes.size() > MOST_ROUTES_SEARCHED;
    }

    private Optional<Fitted> pack(Packer packer, double until) {
        tighten(Flows.bound(problem, largest, duals, () -> run.stop().used(0) >= SHARE_WITH_FLOW));
        double begun = search.used();
        Optional<Fitted> packed =
                packer.solve(run, until, share -> report(begun + share * (isLarge() ? until - begun : 0)));
        search.offer(packed);
        return packed;
    }

    private void report(double share) {
        double value = search.best()
                .filter(Fitted::fits)
                .map(best -> problem.sign() * best.gain())
                .orElse(Double.NaN);
        run.progress().reportMix(Math.min(1, share), value, problem.sign() * bound);
    }

    /** No mix that fits gains more. */
    double bound() {
        return bound;
    }

    private void searchUntil(double share) {
        while (!packedOnly && !isDone() && search.used() < share) {
            search.round();
            report(search.used());
        }
    }

    private boolean isDone() {
        return search.best().filter(best -> meets(best, reachable)).isPresent();
    }

    /** But for the solvers' tolerance, and for the rounding of quantities to decimals and of steps to ticks. */
    static boolean meets(Fitted found, double gain) {
        MixProblem lots = found.lots().problem();
        double ticks =
                lots.request.whole() ? 0 : 2.0 * found.sequence().steps().size() / (double) Math.max(1, lots.horizon);
        double lost = found.lots().roundingLoss().doubleValue() + Math.abs(gain) * (TOLERANCE + Math.min(1e-3, ticks));
        return found.fits() && found.gain() >= gain - lost;
    }

    private void prove() {
        MixProgram program = MixProgram.of(problem);
        // A rule on work tells its effort by how much of it some work uses up; one on time has no limit on nodes.
        double effort =
                Math.min(LARGE_EFFORT, LARGE_EFFORT / Math.max(1, run.stop().used(LARGE_EFFORT)));
        LinearSolution answer = new OrToolsSolver((long) Math.ceil(NODES * effort))
                .solve(program.model(), () -> run.stop().used(0) >= SHARE_WITH_PROOF);
        if (answer.status() == LinearSolution.Status.INFEASIBLE
                && search.best().filter(Fitted::fits).isEmpty()) {
            throw new Obstacles(problem).neverFits();
        }
        if (answer.found()) {
            search.offer(sized(program, answer));
            double proved = problem.sign() * answer.bound();
            // A bound that a verified mix beats would be the solver's numerical trouble.
            if (search.best()
                    .filter(best -> best.fits() && best.gain() > proved + TOLERANCE * Math.abs(proved))
                    .isEmpty()) {
                tighten(proved);
            }
        }
    }

    private Optional<Fitted> sized(MixProgram program, LinearSolution answer) {
        Sizing sizing = new Sizing(problem, () -> false);
        Sequence order = program.sequence(answer.values());
        List<Double> pieces = answer.values().subList(0, order.ways().size());
        if (problem.request.whole()) {
            return sizing.timed(order, pieces.stream().map(Math::rint).toList());
        }
        return sizing.solve(order.only(lot -> pieces.get(lot) > TOLERANCE)).flatMap(sizing::fit);
    }
}
