package org.jobshop.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws the orders of a plant, and dates them from their release and their work alone. */
final class OrderBook {
    /** Work is released during this share of the planning period. */
    private static final double RELEASES_END = 0.75;

    private static final double RELEASED_AT_ONCE = 0.25;
    private static final int ROOM_FOR_AN_ASSEMBLY = 30;

    /**
     * @param release in working minutes
     * @param slack multiplies the time that it is allowed
     * @param components the orders that an assembly waits for
     */
    record Order(
            String name, Product product, int quantity, int release, int weight, double slack, List<Order> components) {
        double due(double tightness) {
            double ready = components.stream()
                    .mapToDouble(component -> component.due(tightness))
                    .reduce(release, Math::max);
            return ready + tightness * slack * product.content(quantity);
        }
    }

    final List<Order> orders = new ArrayList<>();
    private final Random random;
    private final double period;
    private int stepsLeft;

    OrderBook(Catalogue catalogue, Random random, int operations, double period) {
        this.random = random;
        this.period = period;
        stepsLeft = operations;
        for (int turn = 0; stepsLeft > 0; turn++) {
            int release = release(1 - (double) stepsLeft / operations);
            if (turn % 6 == 5 && stepsLeft >= ROOM_FOR_AN_ASSEMBLY) {
                List<Order> components = List.of(
                        add(draw(catalogue.machined), release, List.of()),
                        add(draw(catalogue.machined), release, List.of()));
                add(draw(catalogue.assemblies), release, components);
            } else {
                add(draw(catalogue.machined), release, List.of());
            }
        }
    }

    /** Work is released twice a day, at the start of a shift. */
    private int release(double shareBefore) {
        double minutes = (shareBefore - RELEASED_AT_ONCE) / (1 - RELEASED_AT_ONCE) * RELEASES_END * period;
        int shift = WorkingTime.DAY / 2;
        return Math.max(0, (int) Math.ceil(minutes / shift)) * shift;
    }

    /** One that leaves a number of steps that other orders can make up exactly. */
    private Product draw(List<Product> products) {
        while (true) {
            Product product = products.get(random.nextInt(products.size()));
            int left = stepsLeft - product.steps().size();
            if (left == 0 || left >= Catalogue.FEWEST_STEPS) {
                return product;
            }
        }
    }

    private Order add(Product product, int release, List<Order> components) {
        int quantity = product.usualQuantity() + 5 * (random.nextInt(5) - 2);
        int weight = List.of(1, 1, 1, 1, 1, 1, 2, 2, 2, 4).get(random.nextInt(10));
        double slack = 0.6 + 0.8 * random.nextDouble();
        Order order = new Order("WO" + (10001 + orders.size()), product, quantity, release, weight, slack, components);
        orders.add(order);
        stepsLeft -= product.steps().size();
        return order;
    }

    void write(StringBuilder text, Facts facts, double tightness) {
        for (Order order : orders) {
            text.append("order " + order.name + " of " + order.product.name() + " { quantity " + order.quantity);
            if (order.release > 0) {
                text.append("  release " + WorkingTime.text(WorkingTime.after(order.release)));
            }
            double due = facts.delayOf(order) + order.due(tightness);
            text.append("  due " + WorkingTime.text(WorkingTime.after(due)));
            text.append((order.weight > 1 ? "  weight " + order.weight : "") + facts.of(order) + " }\n");
        }
        text.append("\nprecedence {\n");
        for (Order order : orders) {
            if (!order.components.isEmpty()) {
                List<String> names = order.components.stream().map(Order::name).toList();
                text.append("  " + String.join(", ", names) + " -> " + order.name + ".fit\n");
            }
        }
        text.append("}\n");
    }
}
