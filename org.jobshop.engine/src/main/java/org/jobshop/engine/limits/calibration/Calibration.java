package org.jobshop.engine.limits.calibration;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jobshop.engine.limits.Figure;
import org.jobshop.engine.limits.Forecast;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.model.RefusedException;

/**
 * A fitted model, and how it does on rows that it has not seen.
 *
 * @param confidence of the limits that were tried, in percent
 * @param outliers the rows that lie so far from what the others forecast that they may be slips
 */
public record Calibration(SpanModel model, double confidence, Accuracy crossValidated, List<Integer> outliers) {
    public static final int FOLDS = 10;
    /** A row for each fold, and enough for the first term. */
    public static final int LEAST_ROWS = ModelFitter.ROWS_PER_TERM;

    // In logarithms: about five standard deviations, and at least a factor of 1.35.
    private static final double OUTLYING_MEDIANS = 7.5;
    private static final double LEAST_OUTLYING = 0.3;

    /** Each fold is forecast by a model that chose its terms, too, without it. */
    public static Calibration of(List<Observation> rows, SpanModel.Source source, double confidence) {
        if (rows.size() < LEAST_ROWS) {
            throw new RefusedException("A calibration needs at least " + LEAST_ROWS + " rows, and there "
                    + (rows.size() == 1 ? "is 1" : "are " + rows.size()) + ". Add " + (LEAST_ROWS - rows.size())
                    + " more, or calibrate on order books that are simulated from a spec.");
        }
        List<Observation> alike = withCommonFigures(rows);
        List<SpanModel> withoutFold = IntStream.range(0, FOLDS)
                .mapToObj(fold -> ModelFitter.fit(
                        IntStream.range(0, alike.size())
                                .filter(row -> row % FOLDS != fold)
                                .mapToObj(alike::get)
                                .toList(),
                        source))
                .toList();
        IntFunction<Forecast> unseen =
                row -> withoutFold.get(row % FOLDS).forecast(rows.get(row).figures());
        Accuracy accuracy = Accuracy.of(rows, unseen, confidence);
        double[] errors = IntStream.range(0, rows.size())
                .mapToDouble(row -> Math.log(
                        (double) rows.get(row).span() / unseen.apply(row).estimate()))
                .toArray();
        return new Calibration(ModelFitter.fit(alike, source), confidence, accuracy, outliers(errors));
    }

    /** Medians are not drawn towards an outlier, as the model and its limits are. */
    private static List<Integer> outliers(double[] errors) {
        double middle = StatUtils.percentile(errors, 50);
        double[] distances =
                DoubleStream.of(errors).map(error -> Math.abs(error - middle)).toArray();
        double far = Math.max(LEAST_OUTLYING, OUTLYING_MEDIANS * StatUtils.percentile(distances, 50));
        return IntStream.range(0, errors.length)
                .filter(row -> distances[row] > far)
                .boxed()
                .toList();
    }

    /** A fold must not use a figure that only the rows outside it have. */
    private static List<Observation> withCommonFigures(List<Observation> rows) {
        Set<Figure> common = EnumSet.allOf(Figure.class);
        rows.forEach(row -> common.retainAll(row.figures().values().keySet()));
        return rows.stream().map(row -> row.withOnly(common)).toList();
    }

    /** How the fitted model does on other rows. */
    public Accuracy tryOn(List<Observation> rows) {
        return Accuracy.of(rows, row -> model.forecast(rows.get(row).figures()), confidence);
    }
}
