package org.jobshop.engine.verify;

import java.util.List;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** Names a shop's lots, steps, machines and times as a planner knows them. */
record Wording(Shop shop) {
    static final int MOST_NAMED = 3;

    String lot(int lot) {
        return "lot " + shop.lots().get(lot).name();
    }

    String route(int lot, int route) {
        String name = shop.route(lot, route).name();
        return "route " + (name.isEmpty() ? String.valueOf(route + 1) : name);
    }

    String step(int lot, int route, int step) {
        String name =
                shop.operation(lot, route, step).name().map(text -> " " + text).orElse("");
        return "step " + (step + 1) + " " + shop.code(lot, route, step) + name + " of " + lot(lot);
    }

    String step(Placement placement) {
        return step(placement.lot(), placement.route(), placement.step());
    }

    String machine(int machine) {
        return machine < 0 || machine >= shop.machines().size()
                ? "a machine that the shop does not have"
                : shop.machines().get(machine).name();
    }

    String machines(Operation operation) {
        return operation.alternatives().stream()
                .map(alternative -> machine(alternative.machine()))
                .collect(Collectors.joining(" or "));
    }

    String person(int person) {
        return shop.people().get(person).name();
    }

    /** {@code Ann as Setter from 1 h to 2 h}. */
    String stint(Placement.Stint stint) {
        boolean known = stint.skill() >= 0 && stint.skill() < shop.resources().size();
        return person(stint.person())
                + (known ? " as " + shop.resources().get(stint.skill()).name() : "") + " "
                + span(stint.from(), stint.to());
    }

    /** {@code Saw is closed}, or {@code too few people are there as Setter}. */
    static String closed(JointHours hours, long tick) {
        List<String> names = new JointHours(hours.members().stream()
                        .filter(member -> member.openings() instanceof ResourceCalendar)
                        .toList())
                .closedAt(tick);
        return names.isEmpty()
                ? "too few people are there as " + Words.listed(hours.closedAt(tick))
                : Words.listed(names) + (names.size() == 1 ? " is" : " are") + " closed";
    }

    String time(long tick) {
        return Clock.of(shop).instant(tick);
    }

    String end(long tick) {
        return Clock.of(shop).end(tick);
    }

    String length(long ticks) {
        return Clock.of(shop).duration(ticks);
    }

    String span(long from, long to) {
        return "from " + time(from) + " to " + Clock.of(shop).end(from, to);
    }

    String span(Placement placement) {
        return span(placement.start(), placement.end());
    }

    String where(Placement placement) {
        return "on " + machine(placement.machine()) + " " + span(placement);
    }

    /** Goes on from the name of a step that starts before another and its wait are over. */
    String tooEarly(Row row, Row before, long wait) {
        String ends = "starts at " + time(row.start()) + ", but must wait for " + step(before.placement)
                + ", which ends at " + end(before.end());
        return wait == 0
                ? ends + ". Start it then or later."
                : ends + ", and then for " + length(wait) + ". Start it at " + time(before.endOfWait()) + " or later.";
    }

    /** Goes on from the name of a step that takes its lot up later than its {@code within} allows. */
    String tooLate(Row row, Row before, long within) {
        long wait = before.operation.waitAfter();
        return (row.takeUp() > row.start() ? "takes its lot up at " : "starts at ") + time(row.takeUp())
                + ", but must do so within "
                + length(within) + " of " + step(before.placement) + ", which ends at " + end(before.end())
                + (wait == 0 ? "" : " and then waits " + length(wait)) + ". Move it to "
                + time(before.endOfWait() + within) + " or earlier, or end that step later.";
    }

    /** Goes on from the name of a step that starts too soon after a step that was done at an unknown time. */
    String withinWait(Row row, int lot, int route, int step, long until) {
        return "starts at " + time(row.start()) + ", but " + step(lot, route, step)
                + " is done without times, so its wait counts from now. Start it at " + time(until)
                + " or later, or give the times of that step in the spec.";
    }
}
