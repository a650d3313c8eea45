package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jobshop.engine.mix.Mix.Limit.Kind;
import org.jobshop.engine.model.Operation;

/** The ticks that a machine, a pool of resources or a part has, and the steps that use them, by the index of their choice. */
record TimeLimit(Kind kind, int index, String owner, BigDecimal ticks, SortedMap<Integer, List<Load>> users) {
    TimeLimit(Kind kind, int index, String owner, BigDecimal ticks) {
        this(kind, index, owner, ticks, new TreeMap<>());
    }

    /**
     * What one step takes.
     *
     * @param once for a lot of any size
     * @param sharedBy the pieces over which the linear model spreads that; it does not if they are 0 or infinite
     */
    record Load(BigDecimal perPiece, long once, double sharedBy) {
        /** For so many percent of a unit. */
        Load times(int percent) {
            BigDecimal share =
                    BigDecimal.valueOf(percent).divide(BigDecimal.valueOf(Operation.Use.WHOLE), MathContext.UNLIMITED);
            return new Load(
                    perPiece.multiply(share),
                    share.multiply(BigDecimal.valueOf(once)).longValue(),
                    sharedBy);
        }

        private BigDecimal coefficient() {
            return once > 0 && sharedBy > 0 ? perPiece.add(BigDecimal.valueOf((double) once / sharedBy)) : perPiece;
        }

        private BigDecimal of(BigDecimal quantity) {
            return quantity.signum() == 0
                    ? BigDecimal.ZERO
                    : perPiece.multiply(quantity)
                            .setScale(0, RoundingMode.CEILING)
                            .add(BigDecimal.valueOf(once));
        }
    }

    void add(int choice, Load load) {
        if (load.perPiece.signum() > 0 || load.once > 0) {
            users.computeIfAbsent(choice, key -> new ArrayList<>()).add(load);
        }
    }

    List<Load> loadsOf(int choice) {
        return users.getOrDefault(choice, List.of());
    }

    BigDecimal perPiece(int choice) {
        return sum(choice, Load::perPiece);
    }

    /** The ticks for each piece in the linear model. */
    BigDecimal coefficient(int choice) {
        return sum(choice, Load::coefficient);
    }

    BigDecimal once(int choice) {
        return sum(choice, load -> BigDecimal.valueOf(load.once));
    }

    /** The setups and times per lot of all choices. */
    BigDecimal once() {
        return users.keySet().stream().map(this::once).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The ticks that lots of these sizes take, each operation rounded up as in a schedule. */
    BigDecimal used(List<BigDecimal> quantities) {
        return users.keySet().stream()
                .map(choice -> sum(choice, load -> load.of(quantities.get(choice))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal excess(List<BigDecimal> quantities) {
        return used(quantities).subtract(ticks);
    }

    private BigDecimal sum(int choice, Function<Load, BigDecimal> measure) {
        return loadsOf(choice).stream().map(measure).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
