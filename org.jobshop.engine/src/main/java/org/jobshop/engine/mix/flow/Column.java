package org.jobshop.engine.mix.flow;

import java.util.Map;

/**
 * One piece of a lot in some range of sizes, whose slices each take their way through the periods.
 *
 * @param takes its coefficients, by row
 */
record Column(double profit, Map<Integer, Double> takes) {
    /** Beyond what it takes at these prices. */
    double gain(double[] prices) {
        double gain = profit;
        for (Map.Entry<Integer, Double> take : takes.entrySet()) {
            gain -= prices[take.getKey()] * take.getValue();
        }
        return gain;
    }
}
