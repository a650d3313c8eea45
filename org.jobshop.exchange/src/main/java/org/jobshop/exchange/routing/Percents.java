package org.jobshop.exchange.routing;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jobshop.exchange.table.BadFileException;

/** Reads a percentage. Programs write one as 95 %, as 95 or as 0.95, so a bare number must leave no doubt. */
final class Percents {
    static final BigDecimal WHOLE = BigDecimal.valueOf(100);

    private static final Pattern SAYS_PERCENT = Pattern.compile("(?i)%|pct|percent|prozent");

    private Percents() {}

    /** Of a yield or a speed, where a bare number up to the most is a factor. An empty cell or a 0 is 100. */
    static BigDecimal ofWhole(Cells row, String column, int mostFactor) throws BadFileException {
        if (!row.hasFigure(column)) {
            return WHOLE;
        }
        BigDecimal ratio = ratio(row, column);
        boolean factor = ratio.compareTo(BigDecimal.valueOf(mostFactor)) <= 0;
        if (hasSign(row, column) || ratio.compareTo(BigDecimal.ONE) == 0 || (factor && !isHeaded(row, column))) {
            return ratio.movePointRight(2);
        }
        if (factor) {
            throw row.refusal(
                    column,
                    "may be " + ratio.toPlainString() + " % or "
                            + ratio.movePointRight(2).toPlainString()
                            + " %. Write the one that is meant, with its sign.");
        }
        return ratio.compareTo(WHOLE) == 0 ? WHOLE : headed(row, column, ratio);
    }

    /** Of scrap, which is below 100. An empty cell is 0. */
    static BigDecimal ofLoss(Cells row, String column) throws BadFileException {
        if (!row.has(column) || !Omissions.isYes(row.entry().trimmed(column))) {
            return BigDecimal.ZERO;
        }
        BigDecimal ratio = ratio(row, column);
        BigDecimal percent = hasSign(row, column) ? ratio.movePointRight(2) : headed(row, column, ratio);
        if (percent.compareTo(WHOLE) >= 0) {
            throw row.entry().unreadable(column, "below 100 %", "the share that is lost, such as 5 %");
        }
        return percent;
    }

    private static BigDecimal ratio(Cells row, String column) throws BadFileException {
        return row.withinLimits(
                column,
                row.entry()
                        .ratio(column)
                        .filter(ratio -> ratio.signum() >= 0)
                        .orElseThrow(() -> row.entry()
                                .unreadable(
                                        column, "a percentage", "one such as 95 %, or " + row.flag("ignore", column))));
    }

    private static BigDecimal headed(Cells row, String column, BigDecimal number) throws BadFileException {
        if (!isHeaded(row, column)) {
            throw row.refusal(
                    column,
                    "may be a percentage or something else. If it is one, write % in the cells or in the heading.");
        }
        return number;
    }

    private static boolean hasSign(Cells row, String column) {
        return row.entry().trimmed(column).endsWith("%");
    }

    private static boolean isHeaded(Cells row, String column) {
        return SAYS_PERCENT.matcher(row.entry().sheet().heading(column).text()).find();
    }

    static String written(BigDecimal percent) {
        return percent.stripTrailingZeros().toPlainString() + " %";
    }
}
