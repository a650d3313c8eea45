package org.jobshop.engine.verify;

import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.shop.Shop;

/** Names a shop's lots, steps, machines and times as a planner knows them. */
record Wording(Shop shop) {
    String lot(int lot) {
        return "lot " + shop.lots().get(lot).name();
    }

    String route(int lot, int route) {
        String name = shop.partOf(lot).routes().get(route).name();
        return "route " + (name.isEmpty() ? String.valueOf(route + 1) : name);
    }

    String step(int lot, int route, int step) {
        return "step " + (step + 1) + " " + shop.code(lot, route, step) + " of " + lot(lot);
    }

    String step(Placement placement) {
        return step(placement.lot(), placement.route(), placement.step());
    }

    String machine(int machine) {
        return shop.machines().get(machine).name();
    }

    String time(long ticks) {
        return shop.unit().show(ticks);
    }

    String span(Placement placement) {
        return "from " + time(placement.start()) + " to " + time(placement.end());
    }

    String where(Placement placement) {
        return "on " + machine(placement.machine()) + " " + span(placement);
    }

    /** A violation whose message may begin with one of these phrases. */
    static Violation violation(String code, String message) {
        return new Violation(code, Character.toUpperCase(message.charAt(0)) + message.substring(1));
    }
}
