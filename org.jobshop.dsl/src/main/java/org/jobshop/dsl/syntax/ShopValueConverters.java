package org.jobshop.dsl.syntax;

import com.google.inject.Singleton;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Turns tokens into the model's values. None of them fails: the {@link SyntaxChecker} reports what is malformed. */
@Singleton
public class ShopValueConverters extends AbstractDeclarativeValueConverterService {
    private static final String DIGITS = "[0-9]{1," + TokenRules.MOST_DIGITS + "}";
    private static final Pattern DECIMAL = Pattern.compile("-?" + DIGITS + "(\\." + DIGITS + ")?");

    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return new Converter<>(Names::read, Names::written);
    }

    @ValueConverter(rule = "StepName")
    public IValueConverter<String> stepName() {
        return new Converter<>(Names::read, Names::writtenStep);
    }

    @ValueConverter(rule = "TEXT")
    public IValueConverter<String> text() {
        return new Converter<>(Names::unquoted, Names::quoted);
    }

    @ValueConverter(rule = "Decimal")
    public IValueConverter<BigDecimal> decimal() {
        return new Converter<>(ShopValueConverters::readDecimal, BigDecimal::toPlainString);
    }

    private static BigDecimal readDecimal(String written) {
        String number = written.replace(" ", "");
        return DECIMAL.matcher(number).matches() ? new BigDecimal(number) : BigDecimal.ZERO;
    }

    private record Converter<T>(Function<String, T> read, Function<T, String> write) implements IValueConverter<T> {
        @Override
        public T toValue(@Nullable String written, @Nullable INode node) {
            return read.apply(written == null ? "" : written);
        }

        @Override
        public String toString(T value) {
            return write.apply(value);
        }
    }
}
