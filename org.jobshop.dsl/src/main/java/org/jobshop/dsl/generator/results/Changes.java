package org.jobshop.dsl.generator.results;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.engine.solver.repair.MovedSteps;

/** How a plan differs from the one that the floor works to. */
public final class Changes {
    private final Basis.Source source;
    private final ScheduleDetails details;
    private final MovedSteps moved;
    private final List<Order> kept = new ArrayList<>();
    private final List<OrderRow> added = new ArrayList<>();
    private final Set<String> leftOut;
    private final Supplier<ChangedLists> lists;
    private final Supplier<Slips> slips;

    /** A lot that both plans have. */
    public record Order(AppliedPlan.Order before, OrderRow after) {
        public String name() {
            return before.name();
        }

        boolean endsOtherwise() {
            return !before.completion().equals(after.completion());
        }
    }

    public Changes(Basis.Source source, ScheduleDetails details) {
        this.source = source;
        this.details = details;
        leftOut = details.shop().unplanned().stream()
                .map(order -> order.lot().name())
                .collect(Collectors.toSet());
        moved = MovedSteps.between(source.plan().placements(), details.schedule());
        Map<Integer, AppliedPlan.Order> before = new HashMap<>();
        source.plan().orders().forEach(order -> before.put(order.lot(), order));
        for (OrderRow row : details.orders()) {
            AppliedPlan.Order order = before.get(row.index());
            if (order != null) {
                kept.add(new Order(order, row));
            } else if (row.completion().isPresent()) {
                added.add(row);
            }
        }
        lists = Suppliers.memoize(() -> ChangedLists.of(source.plan(), details));
        slips = Suppliers.memoize(() -> new Slips(source.plan(), details, moved));
    }

    /** Empty if there is nothing to compare with. */
    public static Optional<Changes> of(Basis basis, ScheduleDetails details) {
        return basis.published().map(source -> new Changes(source, details));
    }

    Basis.Source source() {
        return source;
    }

    public ScheduleDetails details() {
        return details;
    }

    /** Whether the two plans have the same lots, complete at the same times, and no step has moved. */
    public boolean isEmpty() {
        return moved.steps().isEmpty()
                && added.isEmpty()
                && gone().isEmpty()
                && nowLeftOut().isEmpty()
                && kept.stream().noneMatch(Order::endsOtherwise);
    }

    public MovedSteps moved() {
        return moved;
    }

    public ChangedLists lists() {
        return lists.get();
    }

    /** The late ones first. */
    List<Order> kept() {
        return kept;
    }

    List<OrderRow> added() {
        return added;
    }

    List<AppliedPlan.Order> gone() {
        return source.plan().orders().stream()
                .filter(order -> order.lot() == AppliedPlan.GONE && !leftOut.contains(order.name()))
                .toList();
    }

    /** The names of those that were planned, and that stock no longer covers. */
    List<String> nowLeftOut() {
        return source.plan().orders().stream()
                .map(AppliedPlan.Order::name)
                .filter(leftOut::contains)
                .toList();
    }

    List<Order> nowLate() {
        return kept.stream()
                .filter(order -> order.after.isLate() && order.before.lateness() == 0)
                .toList();
    }

    List<Order> nowOnTime() {
        return kept.stream()
                .filter(order -> !order.after.isLate() && order.before.lateness() > 0)
                .toList();
    }

    /** Those that are complete on another day, or without dates at another time. */
    List<Order> shifted() {
        return kept.stream()
                .filter(order -> order.before.completion().isPresent()
                        && order.after.completion().isPresent())
                .filter(order -> shipDay(order.before.completion().getAsLong())
                        != shipDay(order.after.completion().getAsLong()))
                .toList();
    }

    private long shipDay(long completion) {
        return details.times()
                .clock()
                .dateOf(completion - 1)
                .map(date -> date.toLocalDate().toEpochDay())
                .orElse(completion);
    }

    /** Why a lot's completion, or its standing against the due date, has changed. */
    String why(Order order) {
        List<String> reasons = new ArrayList<>();
        OptionalLong due = order.before.due();
        if (!due.equals(order.after.lot().due())) {
            reasons.add(
                    due.isEmpty()
                            ? "It had no due date."
                            : "It was due at " + details.times().end(due.getAsLong()) + ".");
        }
        if (order.endsOtherwise()) {
            slips.get().ofLot(order.after.index()).ifPresent(reason -> reasons.add(reason + "."));
        }
        return String.join(" ", reasons);
    }
}
