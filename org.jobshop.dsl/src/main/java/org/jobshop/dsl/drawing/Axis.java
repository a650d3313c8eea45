package org.jobshop.dsl.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.engine.shop.Unit;

/** A time axis from 0. Positions are percentages, so a chart fills any width while its text keeps its size. */
public record Axis(long end, Unit unit) {
    private static final int MOST_MARKS = 10;
    private static final int MOST_LABEL_LETTERS = 48;

    public Axis {
        end = end > 0 ? end : unit.ticks();
    }

    public record Mark(String x, String label) {}

    public String at(long ticks) {
        return share(ticks).toPlainString() + "%";
    }

    BigDecimal share(long ticks) {
        return BigDecimal.valueOf(ticks)
                .movePointRight(2)
                .divide(BigDecimal.valueOf(end), 4, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    /** At round numbers, and fewer where they are long. */
    public List<Mark> marks() {
        BigDecimal length = unit.amount(end);
        BigDecimal step = roundStep(length, MOST_MARKS);
        int letters = length.setScale(Math.max(0, step.scale()), RoundingMode.DOWN)
                .toPlainString()
                .length();
        BigDecimal spacing = roundStep(length, Math.min(MOST_MARKS, MOST_LABEL_LETTERS / (letters + 1)));
        return Stream.iterate(BigDecimal.ZERO, value -> value.compareTo(length) <= 0, spacing::add)
                .map(value -> new Mark(
                        at(unit.nearestTicks(value)), value.stripTrailingZeros().toPlainString()))
                .toList();
    }

    private static BigDecimal roundStep(BigDecimal length, int mostSteps) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(length.precision() - length.scale() - 2);
        return Stream.of(1, 2, 5, 10, 20, 50, 100)
                .map(factor -> power.multiply(BigDecimal.valueOf(factor)).stripTrailingZeros())
                .filter(step -> step.multiply(BigDecimal.valueOf(mostSteps)).compareTo(length) >= 0)
                .findFirst()
                .orElseThrow();
    }
}
