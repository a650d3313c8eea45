package org.jobshop.engine.lp;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as model files hold them: short, and read back as the same double. */
final class FileNumbers {
    private static final int SAFE_DIGITS = 15;

    private FileNumbers() {}

    // Double.toString would do, but its digits differ between Java versions.
    static String text(double number) {
        BigDecimal exact = new BigDecimal(number);
        BigDecimal rounded = exact.round(new MathContext(SAFE_DIGITS));
        for (int digits = SAFE_DIGITS + 1; rounded.doubleValue() != number; digits++) {
            rounded = exact.round(new MathContext(digits));
        }
        BigDecimal shortest = rounded.stripTrailingZeros();
        return Math.abs(number) >= 1 && Math.abs(number) < 1e15 ? shortest.toPlainString() : shortest.toString();
    }
}
