package org.jobshop.engine.classic;

import org.jobshop.engine.bounds.LowerBounds;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.RouteChoice;
import org.jobshop.engine.shop.CoreShops;
import org.jobshop.engine.shop.Shop;

/**
 * A shop as the classic methods take it.
 *
 * @param graph each lot on its route with the least total time
 * @param lowerBound for every choice of routes, not just that one
 * @param routesChosen whether any lot could have taken another route
 */
record Problem(OperationGraph graph, long lowerBound, boolean routesChosen) {
    static Problem of(Shop shop, String method) {
        CoreShops.require(shop, method);
        OperationGraph all = OperationGraph.of(shop);
        return new Problem(all.withRoutes(RouteChoice.leastWork(all)), LowerBounds.makespan(all), all.hasChoice());
    }
}
