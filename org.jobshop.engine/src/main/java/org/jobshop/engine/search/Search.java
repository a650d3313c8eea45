package org.jobshop.engine.search;

import org.jobshop.engine.schedule.LowerBounds;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.schedule.Scheduler;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.shop.CoreShops;
import org.jobshop.engine.shop.Shop;

/**
 * Looks for the shortest makespan, choosing routes and machine orders, until the run is stopped or the schedule is
 * proved. It is never worse than a dispatching rule, unless it is stopped before it has tried them.
 */
public final class Search implements Scheduler {
    @Override
    public Solution solve(Shop shop, Run run) {
        CoreShops.require(shop, "The search");
        OperationGraph graph = OperationGraph.of(shop);
        long bound = LowerBounds.makespan(graph);
        Plan best = Starts.best(graph, bound, () -> run.stop().reached(0));
        bound = new Rounds(graph, run, best, bound).search();
        Solution solution = new Solution(best.schedule(), bound);
        run.progress().report(1, solution.schedule().makespan(), bound);
        return solution;
    }
}
