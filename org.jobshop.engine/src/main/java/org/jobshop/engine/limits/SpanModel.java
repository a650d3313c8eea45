package org.jobshop.engine.limits;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A limit model: it tells a span from load figures.
 *
 * @param rows how many shops or periods it was fitted to
 * @param traits those that any of them had
 * @param features the range of each feature in them; a polynomial is not to be trusted outside, so it stops near there
 * @param outcomes the same for log(span ÷ base)
 * @param centre gives log(span ÷ base)
 * @param logSpread gives the logarithm of the factor on the errors
 */
public record SpanModel(
        Source source,
        int rows,
        Base base,
        Set<Trait> traits,
        Map<Figure, Range> features,
        Range outcomes,
        Polynomial centre,
        Polynomial logSpread,
        ErrorCurve errors) {
    /** Limits the logarithms, so that no model gives a span or a spread that a double cannot hold. */
    private static final Range LOGARITHMS = new Range(-30, 30);

    private static final double REACH_IN_GAPS = 3;

    /** What a model was fitted to. */
    public enum Source {
        /** Random shops of many kinds, scheduled by the search. */
        DEFAULT,
        /** Order books of one plant, scheduled by the search. */
        SIMULATION,
        /** The spans that a shop really achieved. */
        HISTORY
    }

    public SpanModel {
        traits = Set.copyOf(traits);
        Map<Figure, Range> ordered = new EnumMap<>(Figure.class);
        ordered.putAll(features);
        features = Collections.unmodifiableMap(ordered);
    }

    /** Whether the figures are enough for a forecast. */
    public boolean suits(LoadFigures figures) {
        return Stream.of(Figure.values()).filter(this::needs).allMatch(figures::has);
    }

    public boolean needs(Figure figure) {
        return (figure == Figure.BOUND && base == Base.BOUND)
                || Stream.concat(centre.terms().stream(), logSpread.terms().stream())
                        .anyMatch(term -> term.factors().contains(figure));
    }

    /** For figures that it {@link #suits}. */
    public Forecast forecast(LoadFigures figures) {
        ToDoubleFunction<Figure> values =
                figure -> held(figures.feature(figure, base), Objects.requireNonNull(features.get(figure)));
        return new Forecast(
                base.of(figures),
                figures.least(),
                LOGARITHMS.nearest(held(centre.at(values), outcomes)),
                StrictMath.exp(LOGARITHMS.nearest(logSpread.at(values))),
                errors);
    }

    /** The fewer the rows, the further an ordinary new one may lie outside their range. */
    private double held(double value, Range range) {
        double reach = REACH_IN_GAPS * (range.most() - range.least()) / rows;
        return new Range(range.least() - reach, range.most() + reach).nearest(value);
    }

    /** How many terms it has beside the constants. */
    public int terms() {
        return centre.size() + logSpread.size();
    }
}
