package org.jobshop.engine.mix.packing;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.timing.TaskModel;

/**
 * What a packing starts from. Threads can share it.
 *
 * @param model of a shop with the orders and a sample lot of each product
 * @param orders the steps of the orders' own plan, numbered as in that shop
 * @param deadlines by lot
 * @param profitPerMachine about what the mix may earn, over the number of machines; above 0
 */
public record Yard(
        TaskModel model,
        List<Placement> orders,
        IntToLongFunction deadlines,
        List<Product> products,
        Supplies supplies,
        long horizon,
        boolean whole,
        double profitPerMachine) {
    /** As a share of the time up to the horizon. */
    private static final double NO_SLACK = 1e-4;

    /** Whether the two steps of an arc must move together, which they cannot in a packing. */
    public static boolean ties(Route route, Route.Arc arc) {
        return route.operations().get(arc.from()).handling().blocks()
                || route.operations().get(arc.to()).handling().within().isPresent();
    }

    /** Slack counts from here, so that its logarithm is finite. */
    double leastSlack() {
        return Math.max(
                1,
                NO_SLACK * (double) (horizon - Math.max(0, model.shop.timeline().now())));
    }

    /** Each after its predecessors. */
    int[] tasksOf(Product product) {
        int first = model.graph.lotBegin(product.sample());
        List<Integer> backwards =
                StepOrder.of(model.shop.firstRoute(product.sample())).backwards();
        return IntStream.range(0, backwards.size())
                .map(index -> first + backwards.get(backwards.size() - 1 - index))
                .toArray();
    }
}
