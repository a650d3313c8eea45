package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;

/** Numbers as people read them. Files for programs keep every digit instead. */
public final class Figures {
    private static final int DECIMALS = 2;
    private static final int SIGNIFICANT_DIGITS = 3;
    private static final int MOST_EXACT_DECIMALS = 4;

    private Figures() {}

    /** To two decimals, or three significant digits where that is more. */
    public static String rounded(BigDecimal number) {
        int scale = Math.max(DECIMALS, SIGNIFICANT_DIGITS - number.precision() + number.scale());
        return Words.exact(number.setScale(scale, RoundingMode.HALF_UP));
    }

    public static String rounded(double number) {
        return rounded(BigDecimal.valueOf(number));
    }

    /** An estimated time, with its unit. */
    public static String estimate(long ticks, Unit unit) {
        return rounded(unit.amount(ticks)) + " " + unit.symbol();
    }

    /** A known time, with its unit: exact if that is short, and else marked as rounded. */
    public static String time(long ticks, Unit unit) {
        return unit.amount(ticks).scale() <= MOST_EXACT_DECIMALS ? unit.show(ticks) : "about " + estimate(ticks, unit);
    }

    public static String percent(long part, long whole) {
        return Words.exact(share(part, whole)) + " %";
    }

    /** In percent, to one decimal. */
    public static BigDecimal share(long part, long whole) {
        return whole == 0
                ? BigDecimal.ZERO
                : BigDecimal.valueOf(part).movePointRight(2).divide(BigDecimal.valueOf(whole), 1, RoundingMode.HALF_UP);
    }

    /** To one decimal. */
    public static String percent(double percent) {
        return BigDecimal.valueOf(percent).setScale(1, RoundingMode.HALF_UP).toPlainString() + " %";
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
