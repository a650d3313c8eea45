package org.jobshop.dsl.generator.results;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;

/**
 * How one lot stands against its promise.
 *
 * @param index of the lot in its shop
 * @param completion empty for a lot that was done at an unknown time
 */
public record OrderRow(int index, Lot lot, String part, OptionalLong completion, Status status) {
    /** The latest first; then open lots by due date, or else by completion; then those that are done. */
    static List<OrderRow> lateFirst(Schedule schedule) {
        Shop shop = schedule.shop();
        long[] completions = schedule.completions();
        KnownWork known = KnownWork.of(shop);
        return IntStream.range(0, completions.length)
                .mapToObj(lot -> new OrderRow(
                        lot,
                        shop.lots().get(lot),
                        shop.partOf(lot).name(),
                        completions[lot] == Schedule.LONG_AGO
                                ? OptionalLong.empty()
                                : OptionalLong.of(completions[lot]),
                        status(shop, known, lot)))
                .sorted(Comparator.comparingLong((OrderRow row) -> -row.lateness())
                        .thenComparing(row -> row.status() == Status.DONE)
                        .thenComparingLong(row -> row.lot().due().orElse(Long.MAX_VALUE))
                        .thenComparingLong(row -> row.completion().orElse(Schedule.LONG_AGO)))
                .toList();
    }

    private static Status status(Shop shop, KnownWork known, int lot) {
        if (shop.lots().get(lot).facts().isEmpty()) {
            return Status.PLANNED;
        }
        int route = shop.routesOf(lot).get(0);
        List<Status> steps = IntStream.range(
                        0, shop.partOf(lot).routes().get(route).operations().size())
                .mapToObj(step -> Status.of(known.state(lot, step)))
                .toList();
        if (steps.stream().allMatch(Status.DONE::equals)) {
            return Status.DONE;
        }
        return steps.contains(Status.DONE) || steps.contains(Status.STARTED) ? Status.STARTED : Status.PLANNED;
    }

    /** The time from completion to the due date, below zero for a late lot; empty if either is missing. */
    public OptionalLong slack() {
        return lot.due().isPresent() && completion.isPresent()
                ? OptionalLong.of(lot.due().getAsLong() - completion.getAsLong())
                : OptionalLong.empty();
    }

    /** Zero for a lot that is not late. */
    public long lateness() {
        return Math.max(0, -slack().orElse(0));
    }

    /** The time from its deadline to its completion; zero unless that is missed. */
    public long missedBy() {
        return lot.deadline().isPresent() && completion.isPresent()
                ? Math.max(0, completion.getAsLong() - lot.deadline().getAsLong())
                : 0;
    }

    /** Whether it is late, or misses its deadline. */
    public boolean isOverdue() {
        return isLate() || missedBy() > 0;
    }

    public boolean isLate() {
        return lateness() > 0;
    }
}
