package org.jobshop.engine.mix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.model.Operation;

/** Tells the makespan of lots without scheduling them: by a limit model, or else by Lindsey's equation. */
record TimeEstimate(Optional<SpanModel> model) {
    /** Equation 5.4, rescaled and rounded, is this times (largest load + largest lot time − mean operation time). */
    private static final double SLOPE = 0.8;

    private static final double ANY_CONFIDENCE = 95;

    boolean isByModel() {
        return model.isPresent();
    }

    /** In ticks from time 0. */
    long of(MixProblem problem, List<Draft> lots) {
        if (lots.isEmpty()) {
            return 0;
        }
        return model.map(own -> ControlLimits.of(
                                MixSchedule.withOrders(
                                        MixLots.roughly(problem, lots), problem.backlog.plan.placements()),
                                own,
                                ANY_CONFIDENCE)
                        .estimate())
                .orElseGet(() -> lindsey(problem, lots));
    }

    /** Working time counts in the hours of the busiest machine. */
    private static long lindsey(MixProblem problem, List<Draft> lots) {
        double[] loads = new double[problem.shop.machines().size()];
        double longest = 0;
        for (Draft lot : lots) {
            double time = 0;
            List<Operation> steps = lot.way().steps().operations();
            for (int step = 0; step < steps.size(); step++) {
                StepTime own = StepTime.of(problem.shop, lot.way(), step);
                loads[steps.get(step).first().machine()] += own.ticks(lot.pieces());
                time += own.ticks(lot.pieces()) + (double) (own.elapsed() - own.once());
            }
            longest = Math.max(longest, time);
        }
        int busiest = IntStream.range(0, loads.length)
                .boxed()
                .max(Comparator.comparingDouble(machine -> loads[machine] > 0
                        ? loads[machine]
                                + (double) problem.capacity.sold.machines().get(machine)
                        : 0))
                .orElseThrow();
        // Every lot counts as visiting every machine that any part can use, if only for no time.
        long machines = problem.limits.subList(0, loads.length).stream()
                .filter(limit -> !limit.users().isEmpty())
                .count();
        double meanTime = Arrays.stream(loads).sum() / (double) (Math.max(1, machines) * lots.size());
        return problem.capacity.after(busiest, Math.round(SLOPE * (loads[busiest] + longest - meanTime)));
    }
}
