package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * One step of a route.
 *
 * @param unbroken whether it must fit in one open stretch
 * @param waitAfter elapsed ticks before a successor may start
 * @param transfer the batch in which pieces move on; empty when the lot moves whole
 * @param teardown open ticks for which the machine stays held after the work
 * @param variation of its times, as a share of them; empty if it is its machine's
 */
public record Operation(
        Optional<String> name,
        List<Alternative> alternatives,
        List<Use> uses,
        boolean unbroken,
        long waitAfter,
        Optional<BigDecimal> transfer,
        long teardown,
        OptionalDouble variation,
        Handling handling) {
    public Operation {
        alternatives = List.copyOf(alternatives);
        uses = List.copyOf(uses);
        if (alternatives.isEmpty()) {
            throw new IllegalArgumentException("An operation needs a machine.");
        }
    }

    /** One that varies as its machine does. */
    public Operation(
            Optional<String> name,
            List<Alternative> alternatives,
            List<Use> uses,
            boolean unbroken,
            long waitAfter,
            Optional<BigDecimal> transfer,
            long teardown) {
        this(name, alternatives, uses, unbroken, waitAfter, transfer, teardown, OptionalDouble.empty(), Handling.PLAIN);
    }

    public static Operation of(Optional<String> name, Alternative only) {
        return of(name, List.of(only));
    }

    public static Operation of(Optional<String> name, List<Alternative> alternatives) {
        return new Operation(name, alternatives, List.of(), false, 0, Optional.empty(), 0);
    }

    public Operation withAlternatives(List<Alternative> others) {
        return new Operation(name, others, uses, unbroken, waitAfter, transfer, teardown, variation, handling);
    }

    public Operation withUses(List<Use> others) {
        return new Operation(name, alternatives, others, unbroken, waitAfter, transfer, teardown, variation, handling);
    }

    public Operation withUnbroken(boolean other) {
        return new Operation(name, alternatives, uses, other, waitAfter, transfer, teardown, variation, handling);
    }

    public Operation withTeardown(long other) {
        return new Operation(name, alternatives, uses, unbroken, waitAfter, transfer, other, variation, handling);
    }

    public Operation withHandling(Handling other) {
        return new Operation(name, alternatives, uses, unbroken, waitAfter, transfer, teardown, variation, other);
    }

    /** With only a rest of its pieces to do. It has begun, so it has taken the lot and its needs, and stays whole. */
    public Operation withRest(BigDecimal rest, BigDecimal pieces) {
        return withHandling(handling.withRelease(0)
                        .withNeeds(List.of())
                        .withWithin(OptionalLong.empty())
                        .withSplit(1))
                .withAlternatives(alternatives.stream()
                        .map(each -> each.withRest(rest, pieces))
                        .toList());
    }

    /** The alternative whose machine stands in the operation's code. */
    public Alternative first() {
        return alternatives.get(0);
    }

    /** The alternative on this machine, if it is one of the operation's. */
    public Optional<Alternative> on(int machine) {
        return alternatives.stream().filter(each -> each.machine() == machine).findFirst();
    }

    /**
     * Holds the resource with this index, throughout or only for setup and changeover.
     *
     * @param heads how many units or people at once
     * @param percent the share of each that it takes
     */
    public record Use(int resource, boolean setupOnly, int heads, int percent) {
        public static final int WHOLE = 100;

        /** One whole unit. */
        public Use(int resource, boolean setupOnly) {
            this(resource, setupOnly, 1, WHOLE);
        }

        /** In percent of a unit. */
        public int demand() {
            return heads * percent;
        }
    }
}
