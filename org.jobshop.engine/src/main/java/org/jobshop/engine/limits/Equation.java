package org.jobshop.engine.limits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The estimating equations of Lindsey (1964), fitted afresh to its table 1. Their values are never clamped. */
public enum Equation {
    E5_1,
    E5_2,
    E5_3,
    E5_4,
    E5_5,
    E5_6;

    /** The rows, from 1, that 5.5 and 5.6 leave out: small shops whose makespan is just the largest load. */
    private static final Set<Integer> WITHOUT_DELAY = Set.of(1, 2, 3, 4, 5, 6, 7, 9, 11, 12, 15, 16);

    private static final MathContext SHOWN = new MathContext(5);
    private static final Map<Equation, Regression> FITS =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Function.identity(), Equation::fitToTable));

    /** Its number in the dissertation: {@code 5.4}. */
    public String label() {
        return "5." + name().charAt(name().length() - 1);
    }

    /** With the symbols of {@link ShopVariables#all}: {@code Y = -40.404 + 0.79977 X10}. */
    public String formula() {
        StringBuilder text = new StringBuilder("Y = ").append(shown(fit().intercept()));
        int[] terms = terms();
        for (int index = 0; index < terms.length; index++) {
            text.append(" + ").append(shown(fit().slope(index))).append(" X").append(terms[index]);
        }
        return text.toString();
    }

    /** The share of the variance of table 1's makespans that it explains. */
    public double rSquared() {
        return fit().rSquared();
    }

    /** As fitted, which suits operations of about 50 units. */
    public double raw(ShopVariables variables) {
        return fit().predict(predictors(variables));
    }

    /** With the intercept, and nothing else, multiplied by the mean operation time over 50. */
    public double rescaled(ShopVariables variables) {
        return raw(variables) + fit().intercept() * (variables.scale() - 1);
    }

    Regression fit() {
        return Objects.requireNonNull(FITS.get(this));
    }

    /** The numbers of its variables. */
    public int[] terms() {
        return switch (this) {
            case E5_1 -> new int[] {3, 9};
            case E5_2 -> new int[] {2, 3, 9};
            case E5_3 -> new int[] {4, 5, 9};
            case E5_4 -> new int[] {10};
            case E5_5 -> new int[] {2, 3};
            case E5_6 -> new int[] {4, 5};
        };
    }

    private double[] predictors(ShopVariables variables) {
        List<ShopVariables.Variable> all = variables.all();
        return IntStream.of(terms())
                .mapToDouble(number -> all.get(number - 1).value())
                .toArray();
    }

    /** The rows of table 1 that it is fitted to. */
    public List<Table1.Row> rows() {
        boolean everyRow = this != E5_5 && this != E5_6;
        return IntStream.range(0, Table1.ROWS.size())
                .filter(index -> everyRow || !WITHOUT_DELAY.contains(index + 1))
                .mapToObj(Table1.ROWS::get)
                .toList();
    }

    private Regression fitToTable() {
        List<Table1.Row> rows = rows();
        return new Regression(
                rows.stream().map(row -> predictors(row.variables())).toArray(double[][]::new),
                rows.stream().mapToDouble(Table1.Row::makespan).toArray());
    }

    private static String shown(double coefficient) {
        return new BigDecimal(coefficient).round(SHOWN).toPlainString();
    }
}
