package org.jobshop.engine.solver.exact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** A shop's weighted lateness as a whole number, its <em>cost</em>. */
final class Lateness {
    private static final int DECIMALS = 9;

    /** The makespan, whatever was asked for, when no due date has a weight. Every cost is then 0. */
    final Objective objective;
    /** In multiples of the greatest number that divides them all; 0 for a lot whose lateness does not count. */
    final long[] weights;
    /** The ticks that lateness is counted in. They divide the grain and every due date. */
    final long step;

    private final Shop shop;
    private final BigDecimal weightUnit;
    private final Function<Lot, OptionalLong> date;

    Lateness(Frame frame, Objective asked) {
        this(frame, asked, Lot::due, Lot::weight);
    }

    /** How many deadlines are missed, and then by how much in all. None for a shop that has none. */
    static List<Lateness> atDeadlines(Frame frame) {
        return Stream.of(Objective.LATE, Objective.TARDINESS)
                .map(measure -> new Lateness(frame, measure, Lot::deadline, lot -> BigDecimal.ONE))
                .filter(misses -> misses.objective != Objective.MAKESPAN)
                .toList();
    }

    private Lateness(
            Frame frame, Objective asked, Function<Lot, OptionalLong> date, Function<Lot, BigDecimal> weightOf) {
        this.date = date;
        shop = frame.model.shop;
        List<BigDecimal> given = shop.lots().stream()
                .map(lot -> asked != Objective.MAKESPAN && date.apply(lot).isPresent()
                        ? weightOf.apply(lot)
                        : BigDecimal.ZERO)
                .toList();
        weightUnit = WholeNumbers.greatestDivisor(given);
        objective = weightUnit.signum() == 0 ? Objective.MAKESPAN : asked;
        weights = new long[given.size()];
        long divisor = frame.grain();
        for (int lot = 0; lot < weights.length; lot++) {
            if (given.get(lot).signum() > 0) {
                divisor = ArithmeticUtils.gcd(divisor, due(lot));
                divisor = ArithmeticUtils.gcd(divisor, Math.max(0, frame.facts.completion(lot) - due(lot)));
            }
        }
        step = divisor;
        double end = (double) frame.horizon() * (double) frame.grain();
        double most = 0;
        for (int lot = 0; lot < weights.length; lot++) {
            if (given.get(lot).signum() > 0) {
                BigDecimal weight = given.get(lot).divideToIntegralValue(weightUnit);
                weights[lot] = weight.longValue();
                double span = (end + Math.max(0, -(double) due(lot))) / (double) step;
                most += weight.doubleValue() * (objective == Objective.LATE ? 1 : Math.max(1, span));
            }
        }
        if (most > Frame.MOST_COST) {
            throw new RefusedException("The exact method cannot add up this shop's lateness, with weights in steps of "
                    + Words.exact(weightUnit) + " and times in steps of " + step
                    + " ms. Round them, or use the search.");
        }
    }

    /** In ticks, for a lot with a weight. */
    long due(int lot) {
        return date.apply(shop.lots().get(lot)).orElseThrow();
    }

    /** What a lot with a weight adds to the cost, before its weight, if it is complete at this tick. */
    long of(int lot, long completion) {
        long late = Math.max(0, completion - due(lot));
        return objective == Objective.LATE ? Long.signum(late) : (late + step - 1) / step;
    }

    long cost(Schedule schedule) {
        long[] completions = schedule.completions();
        long cost = 0;
        for (int lot = 0; lot < weights.length; lot++) {
            cost += weights[lot] == 0 ? 0 : weights[lot] * of(lot, completions[lot]);
        }
        return cost;
    }

    /** A cost as a value of the objective, rounded down. */
    BigDecimal value(long cost) {
        BigDecimal weighted = weightUnit.multiply(BigDecimal.valueOf(cost));
        if (objective == Objective.TARDINESS) {
            weighted = weighted.multiply(BigDecimal.valueOf(step))
                    .divide(BigDecimal.valueOf(shop.unit().ticks()), DECIMALS, RoundingMode.FLOOR);
        }
        return weighted.stripTrailingZeros();
    }
}
