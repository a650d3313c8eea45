package org.jobshop.benchmark;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jobshop.benchmark.OrderBook.Order;

/** What has happened to the first orders by {@code now}, and the pins. */
final class Facts {
    private static final int CUT_MINUTES = 40;
    private static final int CUTS_BEFORE_NOW = 5;
    /** At the start of the second working day, when nothing that has begun can be in the way on a saw. */
    private static final int PINNED_AT = WorkingTime.DAY;

    private final Map<String, String> texts = new HashMap<>();
    private final Set<String> pinned = new HashSet<>();
    private final Set<String> pinnedSaws = new HashSet<>();
    private final Set<String> busy = new HashSet<>();
    private final Map<String, Integer> cuts = new HashMap<>();

    Facts(List<Order> orders, Floor floor) {
        Set<String> components = new HashSet<>();
        orders.forEach(order -> order.components().forEach(component -> components.add(component.name())));
        for (Order order : orders) {
            if (order.release() > 0 || order.product().isAssembly()) {
                continue;
            }
            if (texts.size() - pinned.size() < floor.machines / 3) {
                begin(order);
            } else if (pinned.size() < 1 + floor.departments / 2 && !components.contains(order.name())) {
                pin(order);
            }
        }
    }

    String of(Order order) {
        String route = order.product().otherRoute().isEmpty() ? "" : "\n  route Usual";
        return texts.containsKey(order.name()) ? route + texts.get(order.name()) : "";
    }

    /** The working minutes by which a pin holds an order back. */
    int delayOf(Order order) {
        return pinned.contains(order.name()) ? PINNED_AT : 0;
    }

    /** The order is cut, and its second step has started or, if all its machines are busy, is done. */
    private void begin(Order order) {
        String saw = order.product().steps().get(0).machines().get(0);
        Step second = order.product().steps().get(1);
        int turn = cuts.merge(saw, 1, Integer::sum);
        String free = second.machines().stream()
                .filter(machine -> !busy.contains(machine))
                .findFirst()
                .orElse("");
        if (free.isEmpty() || turn > CUTS_BEFORE_NOW || texts.size() % 4 == 3) {
            texts.put(order.name(), "\n  done " + second.name());
            return;
        }
        busy.add(free);
        LocalDateTime cut = WorkingTime.START.plusMinutes((long) turn * CUT_MINUTES);
        texts.put(
                order.name(),
                "\n  done cut on " + saw + " " + WorkingTime.text(cut.minusMinutes(CUT_MINUTES)) + " .. "
                        + WorkingTime.text(cut) + "\n  started " + second.name() + " on " + free + " "
                        + WorkingTime.text(cut) + (busy.size() % 2 == 1 ? " left " + order.quantity() / 2 : ""));
    }

    /** A first step on a saw needs nothing else, and each saw has one pin at most. */
    private void pin(Order order) {
        String saw = order.product().steps().get(0).machines().get(0);
        if (pinnedSaws.add(saw)) {
            pinned.add(order.name());
            texts.put(order.name(), "\n  pinned cut on " + saw + " " + WorkingTime.text(WorkingTime.after(PINNED_AT)));
        }
    }
}
