package org.jobshop.engine.timing;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;

/** The order in which people are called to a step: those who will be missed least elsewhere come first. */
final class CallOrder {
    private final Shop shop;
    /** By resource: the work for each of its units. */
    private final double[] loads;

    /** For these tasks. Without any, the least versatile come first. */
    CallOrder(Shop shop, Task... tasks) {
        this.shop = shop;
        loads = new double[shop.resources().size()];
        if (!shop.people().isEmpty()) {
            Stream.of(tasks)
                    .filter(task -> !task.isShare() && !task.state.begun())
                    .forEach(this::add);
        }
    }

    private void add(Task task) {

        Alternative first = task.operation.first();
        for (Operation.Use use : shop.usesOn(task.operation, first.machine())) {
            double ticks = (double) (first.setup() + (use.setupOnly() ? 0 : shop.work(task.lot, first, task.pieces)));
            loads[use.resource()] +=
                    ticks * use.demand() / shop.resources().get(use.resource()).count();
        }
    }

    int[] of(int skill) {
        return shop.skilledIn(skill).stream()
                .sorted(Comparator.comparingDouble(this::demandFor))
                .mapToInt(person -> person)
                .toArray();
    }

    private double demandFor(int person) {
        return shop.people().get(person).skills().stream()
                .mapToDouble(skill -> 1 + loads[skill])
                .sum();
    }
}
