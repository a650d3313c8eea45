package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import org.jobshop.engine.model.Code;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;

/**
 * A placement as every output shows it: by name, with its step from 1 and its times in the spec's unit.
 *
 * @param route empty text for a part that declares no routes
 * @param name the operation's, or empty text
 */
public record ScheduleRow(
        String lot,
        String part,
        String route,
        int step,
        Code code,
        String name,
        String machine,
        BigDecimal start,
        BigDecimal end) {
    public static String withRoute(String name, String route) {
        return route.isEmpty() ? name : name + ", route " + route;
    }

    public String lotAndRoute() {
        // A mix's lots have their route in their name.
        return withRoute(lot.equals(part + "/" + route) ? part : lot, route);
    }

    public String codeAndName() {
        return name.isEmpty() ? code.toString() : code + " " + name;
    }

    public String nameOrCode() {
        return name.isEmpty() ? code.toString() : name;
    }

    /** The pieces that a row works. */
    public static BigDecimal quantity(Shop shop, Placement placement) {
        return placement.share().orElseGet(() -> shop.pieces(placement.lot(), placement.route(), placement.step()));
    }

    public static ScheduleRow of(Shop shop, Placement placement) {
        Part part = shop.partOf(placement.lot());
        return new ScheduleRow(
                shop.lots().get(placement.lot()).name(),
                part.name(),
                part.routes().get(placement.route()).name(),
                placement.step() + 1,
                shop.code(placement.lot(), placement.route(), placement.step()),
                shop.operation(placement.lot(), placement.route(), placement.step())
                        .name()
                        .orElse(""),
                shop.machines().get(placement.machine()).name(),
                shop.unit().amount(placement.start()),
                shop.unit().amount(placement.end()));
    }
}
