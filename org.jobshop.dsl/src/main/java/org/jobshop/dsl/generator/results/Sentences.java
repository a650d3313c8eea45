package org.jobshop.dsl.generator.results;

import java.util.OptionalInt;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;

/** The answers in a planner's words. */
public final class Sentences {
    private Sentences() {}

    public static String done(Schedule schedule) {
        TimeText times = TimeText.of(schedule.shop());
        long end = schedule.makespan();
        if (isAllLeftOut(schedule.shop())) {
            return "Nothing can be planned until there is more stock.";
        }
        String all = schedule.shop().unplanned().isEmpty() ? "Everything" : "Everything else";
        if (times.clock().hasDates() && schedule.placements().stream().allMatch(step -> step.end() < 0)) {
            return all + " is done already.";
        }
        return all + " is done "
                + (times.clock().hasDates() ? "on " + times.spelledOut(end) : "after " + times.duration(end)) + ".";
    }

    static boolean isAllLeftOut(Shop shop) {
        return shop.lots().isEmpty() && !shop.unplanned().isEmpty();
    }

    public static String lotOrder(Shop shop, LotArc arc) {
        return arcEnd(shop, arc.from()) + " ends before " + arcEnd(shop, arc.to()) + " starts.";
    }

    private static String arcEnd(Shop shop, LotArc.End end) {
        String lot = shop.lots().get(end.lot()).name();
        int route = shop.routesOf(end.lot()).get(0);
        OptionalInt step = end.stepOn(route);
        if (step.isEmpty()) {
            return lot;
        }
        return lot + "’s step "
                + shop.operation(end.lot(), route, step.getAsInt())
                        .name()
                        .orElse(shop.code(end.lot(), route, step.getAsInt()).toString());
    }
}
