package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Does one operation at a time, unless its traits make it an oven or a supplier.
 *
 * @param number the m of an operation code
 * @param variation of its steps' times, as a share of them; empty if it is the shop's
 */
public record Machine(
        int number,
        String name,
        Availability availability,
        List<Changeover> changeovers,
        OptionalDouble variation,
        Optional<Breakdowns> breakdowns,
        Traits traits) {
    public Machine {
        changeovers = List.copyOf(changeovers);
    }

    /** One that varies as the shop does, and never fails. */
    public Machine(int number, String name, Availability availability, List<Changeover> changeovers) {
        this(number, name, availability, changeovers, OptionalDouble.empty(), Optional.empty(), Traits.PLAIN);
    }

    public static Machine of(int number, String name) {
        return new Machine(number, name, Availability.ALWAYS, List.of());
    }

    /** The ticks between lots of these two families. */
    public long changeover(String from, String to) {
        return changeovers.stream()
                .filter(rule -> !from.equals(to)
                        && rule.fromFamily.orElse(from).equals(from)
                        && rule.toFamily.orElse(to).equals(to))
                .max(Changeover.SPECIFICITY)
                .map(Changeover::ticks)
                .orElse(0L);
    }

    public long longestChangeover() {
        return changeovers.stream().mapToLong(Changeover::ticks).max().orElse(0);
    }

    public Machine withName(String otherName) {
        return new Machine(number, otherName, availability, changeovers, variation, breakdowns, traits);
    }

    public Machine withAvailability(Availability otherAvailability) {
        return new Machine(number, name, otherAvailability, changeovers, variation, breakdowns, traits);
    }

    public Machine withChangeovers(List<Changeover> otherChangeovers) {
        return new Machine(number, name, availability, otherChangeovers, variation, breakdowns, traits);
    }

    public Machine withTraits(Traits other) {
        return new Machine(number, name, availability, changeovers, variation, breakdowns, other);
    }

    /**
     * What sets a machine apart.
     *
     * @param family what it is set up for now
     * @param uses what every step on it holds
     * @param setsUpAhead whether changeover and setup may run before the lot arrives
     * @param holds the size of an oven's load
     * @param supplier whether it works any number of lots at once, outside the shop
     */
    public record Traits(
            Optional<String> family,
            List<Operation.Use> uses,
            boolean setsUpAhead,
            Optional<BigDecimal> holds,
            boolean supplier) {
        public static final Traits PLAIN = new Traits(Optional.empty(), List.of(), false, Optional.empty(), false);
        public static final Traits SUPPLIER = new Traits(Optional.empty(), List.of(), false, Optional.empty(), true);

        public Traits {
            uses = List.copyOf(uses);
        }

        public Traits withFamily(Optional<String> other) {
            return new Traits(other, uses, setsUpAhead, holds, supplier);
        }

        public Traits withUses(List<Operation.Use> others) {
            return new Traits(family, others, setsUpAhead, holds, supplier);
        }
    }

    /** The mean ticks of work from one breakdown to the next, and the mean open ticks of a repair. */
    public record Breakdowns(long every, long repair) {}

    /** Machine time between lots of two families; an empty family stands for any. */
    public record Changeover(Optional<String> fromFamily, Optional<String> toFamily, long ticks) {
        /** Of two rules that match, the greater counts. */
        public static final Comparator<Changeover> SPECIFICITY = Comparator.comparing(
                        (Changeover rule) -> rule.fromFamily.isPresent())
                .thenComparing(rule -> rule.toFamily.isPresent());
    }
}
