package org.jobshop.engine.solver.exact;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;

/**
 * How large a shop's CP-SAT model is.
 *
 * @param steps on all routes and machines
 * @param pairs of steps that may need a changeover, share a load or compete for a material
 */
record ModelSize(long steps, long pairs) {
    // At these sizes CP-SAT already gets no further than the schedule that it is given.
    private static final long MOST_STEPS = 5_000;
    private static final long MOST_PAIRS = 100_000;

    static ModelSize of(Shop shop) {
        long[] stepsOn = new long[shop.machines().size()];
        long[] needing = new long[shop.materials().size()];
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            for (int route : shop.routesOf(lot)) {
                for (Operation step : shop.route(lot, route).operations()) {
                    step.alternatives().forEach(each -> stepsOn[each.machine()]++);
                    step.handling().needs().forEach(need -> needing[need.material()]++);
                }
            }
        }
        LongStream onMachines = IntStream.range(0, stepsOn.length)
                .filter(machine -> !shop.machines().get(machine).changeovers().isEmpty()
                        || shop.machines().get(machine).traits().holds().isPresent())
                .mapToLong(machine -> stepsOn[machine]);
        return new ModelSize(
                LongStream.of(stepsOn).sum(),
                LongStream.concat(onMachines, LongStream.of(needing))
                        .map(steps -> steps * (steps - 1))
                        .sum());
    }

    /** What makes the shop too large to be worth a model. */
    Optional<String> excess() {
        if (steps > MOST_STEPS) {
            return Optional.of(steps + " steps on all its routes and machines, and the limit is " + MOST_STEPS);
        }
        return pairs > MOST_PAIRS
                ? Optional.of(pairs
                        + " pairs of steps that may need a changeover, share a load or compete for a material, and the limit is "
                        + MOST_PAIRS)
                : Optional.empty();
    }

    /** As a share of the largest. */
    double share() {
        return Math.max((double) steps / MOST_STEPS, (double) pairs / MOST_PAIRS);
    }
}
