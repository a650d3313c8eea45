package org.jobshop.engine.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jobshop.engine.schedule.Chains;
import org.jobshop.engine.schedule.OperationGraph;

/** Disturbs a plan to give the tabu search a new start. The times that result only rank the operations. */
final class Kicks {
    private static final int ROUTE_TRIES = 30;
    private static final int MOST_REROUTED = 3;

    private final OperationGraph graph;
    private final SplittableRandom random;
    private final int[] openLots;
    private final long[] heads;
    private final long[] loads;

    Kicks(OperationGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        openLots = IntStream.range(0, graph.lotCount()).filter(graph::hasChoice).toArray();
        heads = Chains.heads(graph);
        loads = new long[graph.machineCount()];
    }

    boolean canReroute() {
        return openLots.length > 0;
    }

    /** Moves a whole lot earlier or later. */
    void shift(Plan plan) {
        int first = plan.routes[random.nextInt(graph.lotCount())];
        long by = random.nextLong(-plan.makespan, plan.makespan + 1) / 2;
        for (int operation = graph.routeEnd(first) - 1; operation >= first; operation--) {
            plan.ends[operation] += by;
        }
    }

    /**
     * Makes {@code plan} a copy of {@code home} with a few lots on other routes, if possible ones that load no machine
     * beyond the makespan. Returns the work that this took.
     */
    long reroute(Plan home, Plan plan) {
        int tries = 0;
        do {
            plan.set(home);
            for (int left = random.nextInt(MOST_REROUTED); left >= 0; left--) {
                rerouteLot(plan, openLots[random.nextInt(openLots.length)]);
            }
        } while (++tries < ROUTE_TRIES && overloads(plan));
        return (long) tries * (graph.operations() + loads.length);
    }

    /** Spreads the new route's steps over the time that the old one's took. */
    private void rerouteLot(Plan plan, int lot) {
        int old = plan.routes[lot];
        long from = Long.MAX_VALUE;
        long to = Long.MIN_VALUE;
        for (int operation = graph.routeEnd(old) - 1; operation >= old; operation--) {
            from = Math.min(from, plan.start(operation));
            to = Math.max(to, plan.ends[operation]);
        }
        int first = old;
        while (first == old) {
            int operation = random.nextInt(graph.lotBegin(lot), graph.lotEnd(lot));
            first = operation - graph.step(operation);
        }
        long earliest = Long.MAX_VALUE;
        long latest = 0;
        for (int operation = graph.routeEnd(first) - 1; operation >= first; operation--) {
            earliest = Math.min(earliest, heads[operation]);
            latest = Math.max(latest, heads[operation] + graph.duration(operation));
        }
        double stretch = (double) (to - from) / (double) Math.max(1, latest - earliest);
        for (int operation = graph.routeEnd(first) - 1; operation >= first; operation--) {
            long start = from + (long) (stretch * (double) (heads[operation] - earliest));
            plan.ends[operation] = start + graph.duration(operation);
        }
        plan.routes[lot] = first;
    }

    private boolean overloads(Plan plan) {
        Arrays.fill(loads, 0);
        for (int first : plan.routes) {
            for (int operation = graph.routeEnd(first) - 1; operation >= first; operation--) {
                loads[graph.machine(operation)] += graph.duration(operation);
                if (loads[graph.machine(operation)] > plan.makespan) {
                    return true;
                }
            }
        }
        return false;
    }
}
