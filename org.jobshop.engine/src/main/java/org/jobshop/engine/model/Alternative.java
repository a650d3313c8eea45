package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * One machine that can do an operation, and what the operation takes there.
 *
 * @param machine index into the shop's machines
 * @param ticks time per piece, or per lot; unrounded, because a piece may take less than a tick
 * @param cost per piece
 * @param inDays whether a supplier takes the time as whole open days, each of which stands in the ticks as 24 hours
 * @param rest the pieces that an interrupted step still has to do. They alone fill an oven; a time per piece is scaled.
 */
public record Alternative(
        int machine,
        BigDecimal ticks,
        boolean perLot,
        long setup,
        BigDecimal cost,
        boolean inDays,
        Optional<BigDecimal> rest) {
    public static final long DAY = 24 * Unit.HOURS.ticks();

    public Alternative {
        if (ticks.signum() < 0 || setup < 0) {
            throw new IllegalArgumentException("An operation's time cannot be negative; use 0 or more.");
        }
    }

    /** With its time in open hours. */
    public Alternative(int machine, BigDecimal ticks, boolean perLot, long setup, BigDecimal cost) {
        this(machine, ticks, perLot, setup, cost, false);
    }

    public Alternative(int machine, BigDecimal ticks, boolean perLot, long setup, BigDecimal cost, boolean inDays) {
        this(machine, ticks, perLot, setup, cost, inDays, Optional.empty());
    }

    public static Alternative of(int machine, BigDecimal ticksPerPiece) {
        return new Alternative(machine, ticksPerPiece, false, 0, BigDecimal.ZERO);
    }

    /** With its working time multiplied by a fraction. */
    public Alternative scaled(BigDecimal numerator, BigDecimal denominator) {
        // Rounding down keeps the work, which is rounded up, from gaining a tick.
        MathContext digits = new MathContext(MathContext.DECIMAL128.getPrecision(), RoundingMode.DOWN);
        return new Alternative(
                machine, ticks.multiply(numerator).divide(denominator, digits), perLot, setup, cost, inDays, rest);
    }

    /** For a rest of so many pieces. */
    public Alternative withRest(BigDecimal left, BigDecimal pieces) {
        return new Alternative(
                machine, perLot ? ticks : scaled(left, pieces).ticks, perLot, setup, cost, inDays, Optional.of(left));
    }

    /** Whether there is neither setup nor work. */
    public boolean takesNoTime() {
        return setup == 0 && ticks.signum() == 0;
    }

    /** A lot's working time, without setup, rounded up to a tick. */
    public long work(BigDecimal quantity) {
        BigDecimal exact = perLot ? ticks : ticks.multiply(quantity);
        return exact.setScale(0, RoundingMode.CEILING).longValueExact();
    }
}
