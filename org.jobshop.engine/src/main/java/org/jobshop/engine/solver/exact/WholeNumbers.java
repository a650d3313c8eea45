package org.jobshop.engine.solver.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Words;

/** Counts some decimal numbers in the greatest one that divides them all, since the solver knows only integers. */
record WholeNumbers(BigDecimal unit) {
    /** @param what names the numbers in the refusal of those that add up to too many units */
    static WholeNumbers of(List<BigDecimal> numbers, String what) {
        BigDecimal unit = greatestDivisor(numbers);
        BigDecimal sum = numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (sum.doubleValue() > unit.doubleValue() * Frame.MOST_COST) {
            throw new RefusedException("The exact method cannot add up " + what + " in steps of " + Words.exact(unit)
                    + ". Round them, or use the search.");
        }
        return new WholeNumbers(unit);
    }

    static BigDecimal greatestDivisor(List<BigDecimal> numbers) {
        int scale = numbers.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        return new BigDecimal(
                numbers.stream()
                        .map(number -> number.movePointRight(scale).toBigIntegerExact())
                        .reduce(BigInteger.ZERO, BigInteger::gcd),
                scale);
    }

    long of(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.divideToIntegralValue(unit).longValueExact();
    }
}
