package org.jobshop.engine.limits;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.portfolio.Search;

/**
 * What two quick searches for the shortest span have made of a shop. Instants are ticks from time 0.
 *
 * @param best the shorter of the two spans
 * @param bound the best span itself if that is proved
 */
public record Trials(long bound, long best) {
    private static final double ROUGH_EFFORT = 0.05;
    private static final double EFFORT = 0.25;

    /** Empty if they find no plan. The run gives the threads, and may be cancelled. */
    public static Optional<Trials> of(Shop shop, Run run) {
        try {
            Solution rough = search(shop, run, ROUGH_EFFORT, 2);
            Solution better = rough.optimal() ? rough : search(shop, run, EFFORT, 3);
            long span = rough.schedule().makespan();
            return Optional.of(new Trials(
                    Math.max(rough.lowerBound(), better.lowerBound()),
                    Math.min(span, better.schedule().makespan())));
        } catch (NoPlanException none) {
            return Optional.empty();
        }
    }

    /** Deadlines would come before the span. */
    private static Solution search(Shop shop, Run run, double effort, long seed) {
        List<Lot> lots = shop.lots().stream()
                .map(lot -> lot.withDeadline(OptionalLong.empty()))
                .toList();
        return new Search()
                .solve(
                        shop.withLots(lots, shop.lotArcs()),
                        Run.standard()
                                .withSeed(seed)
                                .withThreads(run.threads())
                                .withStop(StopRule.effort(effort).or(run.stop().cancellation())));
    }

    public boolean isProved() {
        return bound >= best;
    }
}
