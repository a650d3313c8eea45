package org.jobshop.engine.bounds;

import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.RouteChoice;

/**
 * A bound for work that routes can shift between machines. No weighted mean of the machines' loads exceeds the
 * makespan, and it is least when each lot takes its lightest route under those weights. Any weights give a bound;
 * raising those of the machines that come out busiest gives a good one.
 */
final class SharedLoadBound {
    private static final int ROUNDS = 40;

    // More than the rounding error of the sums, so that the bound stays one.
    private static final double CAUTION = 1 - 1e-9;

    private SharedLoadBound() {}

    static long of(OperationGraph graph) {
        double[] weights = new double[graph.machineCount()];
        for (int operation = 0; operation < graph.operations(); operation++) {
            weights[graph.machine(operation)] = 1;
        }
        double best = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double[] loads = lightestLoads(graph, weights);
            double weighted = 0;
            double total = 0;
            double busiest = 1;
            for (int machine = 0; machine < loads.length; machine++) {
                weighted += weights[machine] * loads[machine];
                total += weights[machine];
                busiest = Math.max(busiest, loads[machine]);
            }
            best = Math.max(best, weighted / total);
            for (int machine = 0; machine < loads.length; machine++) {
                weights[machine] *= 1 + loads[machine] / busiest * 4 / (round + 2);
            }
        }
        long grain = graph.grain();
        return (long) Math.ceil(best * CAUTION / (double) grain) * grain;
    }

    private static double[] lightestLoads(OperationGraph graph, double[] weights) {
        double[] loads = new double[weights.length];
        for (int lot = 0; lot < graph.lotCount(); lot++) {
            int lightest = RouteChoice.cheapest(
                    graph, lot, operation -> weights[graph.machine(operation)] * (double) graph.duration(operation));
            for (int operation = graph.routeEnd(lightest) - 1; operation >= lightest; operation--) {
                loads[graph.machine(operation)] += (double) graph.duration(operation);
            }
        }
        return loads;
    }
}
