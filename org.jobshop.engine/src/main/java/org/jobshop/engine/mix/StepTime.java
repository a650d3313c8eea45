package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;

/**
 * The ticks for which a step of a mix's lot holds one of its machines, as a line that no lot falls below. A lot is
 * counted in good pieces. In an oven it pays for the room that it takes, and others may pay for the setup.
 *
 * @param once for a lot of any size
 * @param setup the part of that for which it needs the resources of its setup
 * @param elapsed what a lot of any size takes when it has the machine to itself; at a supplier, that is not held
 */
record StepTime(BigDecimal perPiece, long once, long setup, long elapsed) {
    private static final BigDecimal MANY = BigDecimal.TEN.pow(18);
    private static final MathContext DOWN = new MathContext(15, RoundingMode.FLOOR);

    static StepTime of(Shop shop, Way way, int step, Alternative on) {
        Machine.Traits traits = shop.machines().get(on.machine()).traits();
        long once = on.setup() + (on.perLot() ? on.work(BigDecimal.ONE) : 0);
        if (traits.supplier()) {
            return new StepTime(BigDecimal.ZERO, 0, 0, once);
        }
        if (on.perLot() && traits.holds().isEmpty()) {
            return new StepTime(BigDecimal.ZERO, once, on.setup(), once);
        }
        BigDecimal perPiece = on.ticks().multiply(worked(way.steps(), step));
        if (!on.perLot()) {
            return new StepTime(perPiece, once, on.setup(), once);
        }
        BigDecimal size = shop.parts().get(way.part()).size();
        return new StepTime(perPiece.multiply(size).divide(traits.holds().orElseThrow(), DOWN), 0, 0, on.setup());
    }

    /** On the only machine of a lot's step. */
    static StepTime of(Shop shop, Way way, int step) {
        return of(shop, way, step, way.steps().operations().get(step).first());
    }

    /** The pieces that a step works for each good one, before they are rounded up. */
    static BigDecimal worked(Route route, int step) {
        BigDecimal pieces = route.pieces(MANY).get(step);
        return pieces.compareTo(MANY) == 0 ? BigDecimal.ONE : Decimals.plain(pieces.divide(MANY, DOWN));
    }

    double ticks(double pieces) {
        return (double) once + perPiece.doubleValue() * pieces;
    }
}
