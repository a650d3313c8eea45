package org.jobshop.cli;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers of options, and says what is wanted in place of a wrong one. */
final class Numbers {
    static final String DECIMAL = "[0-9]{1,12}(\\.[0-9]{0,12})?|\\.[0-9]{1,12}";

    private Numbers() {}

    private static TypeConversionException wrong(String text, String wanted) {
        return new TypeConversionException("'" + text + "' will not do. Give " + wanted + ".");
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) == 0) {
                throw wrong(text, "a whole number from 1");
            }
            return Integer.valueOf(text);
        }
    }

    static final class Positive implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (!text.matches(DECIMAL) || Double.parseDouble(text) == 0) {
                throw wrong(text, "a number above 0, such as 2.5");
            }
            return Double.valueOf(text);
        }
    }

    static final class Percentage implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            if (!text.strip().matches(DECIMAL) || Double.parseDouble(text) > 100) {
                throw wrong(text, "a percentage from 0 to 100");
            }
            return new BigDecimal(text.strip());
        }
    }
}
