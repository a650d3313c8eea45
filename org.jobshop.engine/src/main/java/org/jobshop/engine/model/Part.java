package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Something that the shop makes.
 *
 * @param number the j of an operation code
 * @param quantity its lot size where no order says otherwise, and what a cost mix must make
 * @param family of its lots in a mix
 * @param size of a piece in an oven
 */
public record Part(
        int number,
        String name,
        List<Route> routes,
        BigDecimal quantity,
        Demand demand,
        Optional<String> family,
        BigDecimal size) {
    public Part {
        routes = List.copyOf(routes);
        if (routes.isEmpty()) {
            throw new IllegalArgumentException("Part " + name + " needs at least one route.");
        }
    }

    /** With pieces of size 1. */
    public Part(
            int number, String name, List<Route> routes, BigDecimal quantity, Demand demand, Optional<String> family) {
        this(number, name, routes, quantity, demand, family, BigDecimal.ONE);
    }

    /** One piece, made in one way. */
    public static Part of(int number, String name, Route route) {
        return new Part(number, name, List.of(route), BigDecimal.ONE, Demand.ANY, Optional.empty());
    }

    public Part withRoutes(List<Route> otherRoutes) {
        return new Part(number, name, otherRoutes, quantity, demand, family, size);
    }

    public Part withStep(int route, int step, Operation other) {
        List<Operation> operations = new ArrayList<>(routes.get(route).operations());
        operations.set(step, other);
        List<Route> others = new ArrayList<>(routes);
        others.set(route, routes.get(route).withOperations(operations));
        return withRoutes(others);
    }

    public Part withDemand(BigDecimal otherQuantity, Demand otherDemand) {
        return new Part(number, name, routes, otherQuantity, otherDemand, family, size);
    }

    /** Bounds on a part's quantity in a mix, over all its routes. */
    public record Demand(BigDecimal least, Optional<BigDecimal> most) {
        public static final Demand ANY = new Demand(BigDecimal.ZERO, Optional.empty());
    }
}
