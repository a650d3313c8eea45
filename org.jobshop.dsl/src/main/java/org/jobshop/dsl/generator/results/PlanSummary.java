package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jobshop.engine.model.Words;

/**
 * What is kept of a plan to tell how the next one differs. No report file holds that, since it depends on more than the
 * spec.
 *
 * @param late the names of the late lots, the latest first
 * @param onTime the names of the lots that meet a due date
 * @param leftOut the names of those that stock does not cover
 * @param missed the names of those that miss their deadlines
 */
public record PlanSummary(
        long makespan,
        TimeText times,
        List<String> late,
        List<String> onTime,
        List<String> leftOut,
        List<String> missed) {
    private static final int MOST_NAMED = 5;

    public static PlanSummary of(Plan plan) {
        ScheduleDetails details = plan.details();
        return new PlanSummary(
                details.makespan(),
                details.times(),
                names(details.lateOrders()),
                names(details.orders().stream()
                        .filter(order -> order.slack().isPresent() && !order.isLate())
                        .toList()),
                details.shop().unplanned().stream()
                        .map(order -> order.lot().name())
                        .toList(),
                names(details.missedDeadlines()));
    }

    private static List<String> names(List<OrderRow> orders) {
        return orders.stream().map(order -> order.lot().name()).toList();
    }

    /** {@code Since the last save, the makespan grew by 2 h, from 20 h to 22 h. Now late: A. Now on time: B and C.} */
    public String sinceSave(PlanSummary before) {
        return "Since the last save, " + changeFrom(before);
    }

    /** The same without its opening words. */
    public String changeFrom(PlanSummary before) {
        List<String> nowLate = without(late, before.late);
        List<String> nowOnTime =
                onTime.stream().filter(Set.copyOf(before.late)::contains).toList();
        StringBuilder text = new StringBuilder(makespanFrom(before))
                .append(named("Now left out", without(leftOut, before.leftOut)))
                .append(named("Now past the deadline", without(missed, before.missed)))
                .append(named("Now late", nowLate))
                .append(named("Now on time", nowOnTime));
        if (nowLate.isEmpty() && nowOnTime.isEmpty() && !(late.isEmpty() && onTime.isEmpty())) {
            text.append(" No order became late or on time.");
        }
        return text.toString();
    }

    private static List<String> without(List<String> names, List<String> others) {
        Set<String> known = Set.copyOf(others);
        return names.stream().filter(name -> !known.contains(name)).toList();
    }

    private static String named(String heading, List<String> names) {
        return names.isEmpty() ? "" : " " + heading + ": " + some(names, MOST_NAMED) + ".";
    }

    private String makespanFrom(PlanSummary before) {
        if (makespan == before.makespan) {
            return "the makespan stayed at " + times.duration(makespan) + ".";
        }
        return "the makespan " + (makespan > before.makespan ? "grew" : "fell") + " by "
                + times.duration(Math.abs(makespan - before.makespan)) + ", from " + times.duration(before.makespan)
                + " to " + times.duration(makespan) + ".";
    }

    static String some(List<String> names, int most) {
        if (names.size() <= most) {
            return Words.listed(names);
        }
        List<String> first = new ArrayList<>(names.subList(0, most - 1));
        first.add(names.size() - first.size() + " more");
        return Words.listed(first);
    }
}
