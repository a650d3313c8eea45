package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/**
 * Pieces of one part that run on one route.
 *
 * @param part index into the shop's parts
 * @param route index into the part's routes; empty when the scheduler chooses
 * @param quantity of good pieces
 * @param weight of lateness
 * @param deadline a firm date, whose miss outranks all lateness
 * @param parent the name of the lot that its pieces go to
 * @param surplus the pieces that its parent does not need, which go to stock
 */
public record Lot(
        String name,
        int part,
        OptionalInt route,
        BigDecimal quantity,
        long release,
        OptionalLong due,
        BigDecimal weight,
        Optional<String> family,
        Optional<String> customer,
        List<StepFact> facts,
        OptionalLong deadline,
        Optional<String> parent,
        BigDecimal surplus) {
    public Lot {
        facts = List.copyOf(facts);
        if (quantity.signum() <= 0) {
            throw new IllegalArgumentException("Lot " + name + " needs a quantity above 0, not " + quantity + ".");
        }
    }

    /** For no customer or parent, and with no deadline. */
    public Lot(
            String name,
            int part,
            OptionalInt route,
            BigDecimal quantity,
            long release,
            OptionalLong due,
            BigDecimal weight,
            Optional<String> family,
            List<StepFact> facts) {
        this(
                name,
                part,
                route,
                quantity,
                release,
                due,
                weight,
                family,
                Optional.empty(),
                facts,
                OptionalLong.empty(),
                Optional.empty(),
                BigDecimal.ZERO);
    }

    /** A lot that is ready at time 0 and promised for no date. */
    public static Lot of(String name, int part, OptionalInt route, BigDecimal quantity) {
        return new Lot(
                name, part, route, quantity, 0, OptionalLong.empty(), BigDecimal.ONE, Optional.empty(), List.of());
    }

    /** The earlier of its due date and its deadline. */
    public OptionalLong date() {
        return LongStream.concat(due.stream(), deadline.stream()).min();
    }

    public Lot withName(String otherName) {
        return new Lot(
                otherName, part, route, quantity, release, due, weight, family, customer, facts, deadline, parent,
                surplus);
    }

    public Lot withPart(int otherPart) {
        return new Lot(
                name, otherPart, route, quantity, release, due, weight, family, customer, facts, deadline, parent,
                surplus);
    }

    public Lot withRoute(OptionalInt otherRoute) {
        return new Lot(
                name,
                part,
                otherRoute,
                quantity,
                release,
                due,
                weight,
                family,
                customer,
                facts,
                deadline,
                parent,
                surplus);
    }

    public Lot withQuantity(BigDecimal otherQuantity) {
        return new Lot(
                name,
                part,
                route,
                otherQuantity,
                release,
                due,
                weight,
                family,
                customer,
                facts,
                deadline,
                parent,
                surplus);
    }

    public Lot withRelease(long otherRelease) {
        return new Lot(
                name,
                part,
                route,
                quantity,
                otherRelease,
                due,
                weight,
                family,
                customer,
                facts,
                deadline,
                parent,
                surplus);
    }

    public Lot withDue(OptionalLong otherDue, BigDecimal otherWeight) {
        return new Lot(
                name,
                part,
                route,
                quantity,
                release,
                otherDue,
                otherWeight,
                family,
                customer,
                facts,
                deadline,
                parent,
                surplus);
    }

    public Lot withFamily(Optional<String> otherFamily) {
        return new Lot(
                name,
                part,
                route,
                quantity,
                release,
                due,
                weight,
                otherFamily,
                customer,
                facts,
                deadline,
                parent,
                surplus);
    }

    public Lot withFacts(List<StepFact> otherFacts) {
        return new Lot(
                name,
                part,
                route,
                quantity,
                release,
                due,
                weight,
                family,
                customer,
                otherFacts,
                deadline,
                parent,
                surplus);
    }

    public Lot withCustomer(Optional<String> other) {
        return new Lot(
                name, part, route, quantity, release, due, weight, family, other, facts, deadline, parent, surplus);
    }

    public Lot withParent(Optional<String> other) {
        return new Lot(
                name, part, route, quantity, release, due, weight, family, customer, facts, deadline, other, surplus);
    }

    public Lot withDeadline(OptionalLong other) {
        return new Lot(
                name, part, route, quantity, release, due, weight, family, customer, facts, other, parent, surplus);
    }

    Lot withSurplus(BigDecimal other) {
        return new Lot(
                name, part, route, quantity, release, due, weight, family, customer, facts, deadline, parent, other);
    }

    /** What it adds to its part's stock when it is complete. */
    public BigDecimal forStock() {
        return customer.isPresent() ? BigDecimal.ZERO : parent.isPresent() ? surplus : quantity;
    }
}
