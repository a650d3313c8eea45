package org.jobshop.engine.limits;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;

/**
 * The variables X1 to X10 of Lindsey (1964), in that order, with times in the shop's unit. Each lot counts as a part,
 * with the setups and the work that are still to do. Machines without an operation do not count.
 *
 * @param meanTime of an operation, by which the equations are rescaled
 */
public record ShopVariables(
        double operations,
        double meanLoad,
        double meanPartTime,
        double maxLoad,
        double maxPartTime,
        double loadVariance,
        double partTimeVariance,
        double weightFactor,
        double ratio,
        double sumOfMaxima,
        double meanTime) {

    public static ShopVariables of(Shop shop) {
        return of(new Workload(shop), shop.unit());
    }

    static ShopVariables of(Workload work, Unit unit) {
        if (work.lots.isEmpty()) {
            return new ShopVariables(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        }
        long[] loadTicks = new long[work.machines.length];
        long[] positions = new long[work.machines.length];
        int operations = 0;
        for (Workload.Routing lot : work.lots) {
            for (int step = 0; step < lot.machines.length; step++) {
                int machine = Arrays.binarySearch(work.machines, lot.machines[step]);
                loadTicks[machine] += lot.tasks.get(step).load();
                positions[machine] += step;
                operations++;
            }
        }
        double[] loads = inUnit(loadTicks, unit);
        double[] partTimes =
                inUnit(work.lots.stream().mapToLong(Workload.Routing::total).toArray(), unit);
        double total = (double) Arrays.stream(loadTicks).sum() / (double) unit.ticks();
        double time =
                (double) work.lots.stream().mapToLong(Workload.Routing::total).sum() / (double) unit.ticks();
        return new ShopVariables(
                operations,
                total / loads.length,
                time / partTimes.length,
                StatUtils.max(loads),
                StatUtils.max(partTimes),
                StatUtils.variance(loads),
                StatUtils.variance(partTimes),
                weightFactor(positions),
                (double) partTimes.length / loads.length,
                StatUtils.max(loads) + StatUtils.max(partTimes),
                time / operations);
    }

    /** How many times longer the operations are than those of 1964. */
    double scale() {
        return meanTime / Table1.MEAN_TIME;
    }

    private static double[] inUnit(long[] ticks, Unit unit) {
        return Arrays.stream(ticks)
                .mapToDouble(time -> (double) time / (double) unit.ticks())
                .toArray();
    }

    /** The variance of the machines' summed route positions, with the integer division that table 1 was made with. */
    private static double weightFactor(long[] positions) {
        if (positions.length == 1) {
            return 0;
        }
        long sum = Arrays.stream(positions).sum();
        long mean = sum / positions.length;
        double squares = (double) mean * (double) (sum % positions.length);
        for (long position : positions) {
            squares += (double) (position - mean) * (double) (position - mean);
        }
        return squares / (positions.length - 1);
    }
}
