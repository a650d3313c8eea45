package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.model.Unplanned;
import org.jobshop.engine.rating.Measure;

/** How well a plan serves the customers. The page and the files all take these figures from here. */
public final class Outlook {
    private static final double DAY = (double) Duration.ofDays(1).toMillis();

    private final ScheduleDetails details;
    private final Map<Integer, Long> leadTimes = new TreeMap<>();
    private final Map<Integer, Long> workingDaysLate = new HashMap<>();

    Outlook(ScheduleDetails details) {
        this.details = details;
        long[] starts = new long[details.shop().lots().size()];
        Arrays.fill(starts, Long.MAX_VALUE);
        details.schedule()
                .placements()
                .forEach(step -> starts[step.lot()] = Math.min(starts[step.lot()], step.start()));
        KnownWork known = KnownWork.of(details.shop());
        for (OrderRow row : details.orders()) {
            // A lot that states no release has one of 0.
            long release = row.lot().release();
            long from = Math.min(starts[row.index()], release == 0 ? Long.MAX_VALUE : release);
            if (from <= row.completion().orElse(Long.MIN_VALUE) && (release != 0 || !beganUntimed(row, known))) {
                leadTimes.put(row.index(), row.completion().getAsLong() - from);
            }
        }
        countWorkingDays(details.lateOrders());
    }

    private boolean beganUntimed(OrderRow row, KnownWork known) {
        if (row.lot().facts().isEmpty()) {
            return false;
        }
        List<List<Integer>> before =
                StepOrder.of(details.shop().firstRoute(row.index())).before();
        return IntStream.range(0, before.size())
                .anyMatch(step ->
                        before.get(step).isEmpty() && known.state(row.index(), step) instanceof StepState.Finished);
    }

    private void countWorkingDays(List<OrderRow> late) {
        if (!late.isEmpty() && details.times().clock().hasDates()) {
            ShopDays days = new ShopDays(
                    details.shop(),
                    late.stream()
                            .mapToLong(row -> row.lot().due().orElseThrow())
                            .min()
                            .orElseThrow());
            late.forEach(row -> days.between(
                            row.lot().due().orElseThrow(), row.completion().orElseThrow())
                    .ifPresent(count -> workingDaysLate.put(row.index(), count)));
        }
    }

    /**
     * How many orders keep their due dates.
     *
     * @param rated those with a due date that have a completion, or are left out and so are not on time
     */
    public record Service(long onTime, long rated) {
        static Service of(List<OrderRow> planned, List<Lot> leftOut) {
            List<OrderRow> known =
                    planned.stream().filter(row -> row.slack().isPresent()).toList();
            return new Service(
                    known.stream().filter(row -> !row.isLate()).count(),
                    known.size()
                            + leftOut.stream()
                                    .filter(lot -> lot.due().isPresent())
                                    .count());
        }

        /** In percent. */
        public Optional<BigDecimal> share() {
            return rated == 0 ? Optional.empty() : Optional.of(Figures.share(onTime, rated));
        }
    }

    public Service service() {
        return Service.of(
                details.orders(),
                details.shop().unplanned().stream().map(Unplanned::lot).toList());
    }

    /** From its release or its first start, whichever is earlier, to its completion. */
    public OptionalLong leadTime(OrderRow row) {
        return known(leadTimes, row);
    }

    /** The mean that the weekly charts of shipped jobs take, so that the plan can be held against them. */
    public OptionalLong leadTime() {
        return Measure.meanLeadDays(
                        leadTimes.values().stream().map(Duration::ofMillis).toList())
                .stream()
                .mapToLong(days -> Math.round(days * DAY))
                .findFirst();
    }

    /** With a start, and from a day on, in days as the weekly charts give it. Empty text if it is unknown. */
    public String leadTimeText(OptionalLong ticks) {
        if (ticks.isEmpty()) {
            return "";
        }
        if (!details.times().clock().hasDates() || (double) ticks.getAsLong() < DAY) {
            return details.times().duration(ticks.getAsLong());
        }
        String days = Figures.rounded((double) ticks.getAsLong() / DAY);
        return days + (days.equals("1") ? " day" : " days");
    }

    /** For a late lot of a shop with a start. It is 0 for one that is still complete on the day on which it is due. */
    public OptionalLong workingDaysLate(OrderRow row) {
        return known(workingDaysLate, row);
    }

    /** The sum over the late lots; empty without a start, or if that of one lot is unknown. */
    public OptionalLong workingDaysLate() {
        return details.times().clock().hasDates()
                        && service().rated() > 0
                        && workingDaysLate.size() == details.lateOrders().size()
                ? OptionalLong.of(workingDaysLate.values().stream()
                        .mapToLong(Long::longValue)
                        .sum())
                : OptionalLong.empty();
    }

    private static OptionalLong known(Map<Integer, Long> byLot, OrderRow row) {
        Long value = byLot.get(row.index());
        return value == null ? OptionalLong.empty() : OptionalLong.of(value);
    }
}
