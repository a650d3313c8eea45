package org.jobshop.engine.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jobshop.engine.bounds.LowerBounds;
import org.jobshop.engine.schedule.Adjacency;
import org.jobshop.engine.schedule.OperationGraph;

/** Branch and bound for small shops: over the lots' routes, then over the machines' orders. */
final class Prover {
    private static final int MOST_OPERATIONS = 250;
    private static final int MOST_PAIRS = 1500;
    private static final int GRAPH_WORK_PER_NODE = 150;

    private final OperationGraph all;
    private final Plan best;
    private final Budget budget;
    private final int[] openLots;
    private final int[] routes;

    private Prover(OperationGraph all, Plan best, Budget budget) {
        this.all = all;
        this.best = best;
        this.budget = budget;
        openLots = IntStream.range(0, all.lotCount()).filter(all::hasChoice).toArray();
        routes = new int[all.lotCount()];
        Arrays.fill(routes, OperationGraph.OPEN);
    }

    /** Whether the shop is small enough to try. The limit on pairs also keeps each machine under 64 operations. */
    static boolean suits(OperationGraph all) {
        Adjacency byMachine = all.byMachine();
        return all.operations() <= MOST_OPERATIONS
                && IntStream.range(0, all.machineCount())
                                .map(byMachine::count)
                                .map(queue -> queue * (queue - 1) / 2)
                                .sum()
                        <= MOST_PAIRS;
    }

    /** Improves the plan where it can, and says whether it has shown that no shorter one exists. */
    static boolean prove(OperationGraph all, Plan best, Budget budget) {
        return new Prover(all, best, budget).exhaust(0, all);
    }

    private boolean exhaust(int depth, OperationGraph graph) {
        spendOn(graph);
        if (LowerBounds.makespan(graph) >= best.makespan) {
            return true;
        }
        if (depth == openLots.length) {
            return exhaustOrders(graph);
        }
        int lot = openLots[depth];
        for (int route : all.shop().routesOf(lot)) {
            routes[lot] = route;
            if (budget.isSpent() || !exhaust(depth + 1, OperationGraph.of(all.shop(), routes))) {
                return false;
            }
        }
        routes[lot] = OperationGraph.OPEN;
        return true;
    }

    private boolean exhaustOrders(OperationGraph graph) {
        while (!budget.isSpent()) {
            spendOn(graph);
            DeadlineSearch search = new DeadlineSearch(graph, best.makespan - 1, budget);
            DeadlineSearch.Answer answer = search.decide();
            if (answer != DeadlineSearch.Answer.KEPT) {
                return answer == DeadlineSearch.Answer.IMPOSSIBLE;
            }
            best.set(Plan.of(all, search.timetable()));
        }
        return false;
    }

    private void spendOn(OperationGraph graph) {
        budget.spend((long) GRAPH_WORK_PER_NODE * (graph.nodes() + graph.machineCount()));
    }
}
