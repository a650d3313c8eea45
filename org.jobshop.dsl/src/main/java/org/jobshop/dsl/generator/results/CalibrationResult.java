package org.jobshop.dsl.generator.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jobshop.dsl.limitfile.DefaultModels;
import org.jobshop.engine.Background;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.limits.calibration.Accuracy;
import org.jobshop.engine.limits.calibration.Calibration;
import org.jobshop.engine.limits.calibration.ControlChart.Period;
import org.jobshop.engine.limits.calibration.ModelFitter;
import org.jobshop.engine.limits.calibration.Observation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Run;

/**
 * A calibration beside the default model, in words and as JSON.
 *
 * @param fresh on order books that were drawn after the fit
 */
public record CalibrationResult(Calibration calibration, Comparison crossValidated, Optional<Comparison> fresh) {
    /** Quick schedules take as long as a book's own search, so only so many rows get them. */
    private static final int MOST_SCHEDULED = 40;

    /** On the same rows, or the default on some of them. Lindsey's error is that of {@link Accuracy#ofLindsey}. */
    public record Comparison(Accuracy calibrated, Accuracy byDefault, OptionalDouble lindseyError) {}

    /**
     * There need be no fresh rows.
     *
     * @param work of each row where it is known, by its index; the fresh rows follow the others
     * @param run gives the threads
     */
    public static CalibrationResult of(
            Calibration calibration,
            List<Observation> fitted,
            List<Observation> fresh,
            IntFunction<Optional<Shop>> work,
            Run run) {
        double confidence = calibration.confidence();
        return new CalibrationResult(
                calibration,
                new Comparison(
                        calibration.crossValidated(),
                        byDefault(fitted, work, confidence, run),
                        Accuracy.ofLindsey(fitted)),
                Optional.of(fresh)
                        .filter(rows -> !rows.isEmpty())
                        .map(rows -> new Comparison(
                                calibration.tryOn(rows),
                                byDefault(rows, row -> work.apply(fitted.size() + row), confidence, run),
                                Accuracy.ofLindsey(rows))));
    }

    private static Accuracy byDefault(
            List<Observation> rows, IntFunction<Optional<Shop>> work, double confidence, Run run) {
        int count = Math.min(MOST_SCHEDULED, rows.size());
        BiFunction<Observation, Optional<Shop>, Period> rated = (row, shop) ->
                Period.of("", row, DefaultModels.suiting(row.figures()), shop, confidence, run.withThreads(1));
        List<Period> some = Background.each(count, run.threads(), at -> {
            int row = at * rows.size() / count;
            return rated.apply(rows.get(row), work.apply(row));
        });
        List<Period> tried = some.stream()
                        .anyMatch(period -> period.bySchedules().isPresent())
                ? some
                : rows.stream().map(row -> rated.apply(row, Optional.empty())).toList();
        return Accuracy.of(
                tried.stream().map(Period::observed).toList(),
                row -> tried.get(row).forecast(),
                confidence);
    }

    public String headline() {
        SpanModel model = calibration.model();
        return "Fitted a constant and " + Figures.count(model.terms(), "term") + " to " + LimitsSentences.rows(model)
                + ", which could carry " + ModelFitter.mostTerms(model.rows()) + ".";
    }

    public Table table() {
        List<List<String>> rows = new ArrayList<>();
        add(rows, "the same " + calibration.model().rows(), ", cross-validated", crossValidated);
        fresh.ifPresent(tried -> add(rows, tried.calibrated.rows() + " fresh books", "", tried));
        String limits = Figures.rounded(calibration.confidence()) + " % limits";
        return new Table(List.of("Model", "Tried on", "Mean error", "Within the " + limits, "Their width"), 2, rows);
    }

    private static void add(List<List<String>> rows, String tried, String how, Comparison comparison) {
        rows.add(row("Calibrated", tried + how, comparison.calibrated));
        int some = comparison.byDefault.rows();
        rows.add(row("Default", some < comparison.calibrated.rows() ? some + " of them" : tried, comparison.byDefault));
        comparison.lindseyError.ifPresent(
                error -> rows.add(List.of("Lindsey 5.4", tried, Figures.percent(error), "", "")));
    }

    private static List<String> row(String model, String tried, Accuracy accuracy) {
        return List.of(
                model,
                tried,
                Figures.percent(accuracy.error()),
                Figures.percent(accuracy.coverage()),
                Figures.percent(accuracy.width()));
    }

    /** Empty unless the default model is the better one, or the limits hold fewer rows than chance explains. */
    public Optional<String> caveat() {
        Accuracy own = crossValidated.calibrated;
        Accuracy other = crossValidated.byDefault;
        double promised = calibration.confidence();
        double least = promised - 2 * Math.sqrt(promised * (100 - promised) / own.rows());
        if (own.error() > other.error() && other.coverage() >= least) {
            return Optional.of("The default limits come closer to these rows. Keep to them until you have more rows.");
        }
        return own.coverage() < least
                ? Optional.of(
                        "These limits hold fewer rows than they promise. Calibrate on more before you rely on them.")
                : Optional.empty();
    }

    public ObjectNode json(String modelFile) {
        ObjectNode json = Json.document("calibration").put("file", modelFile);
        SpanModelJson.describe(calibration.model(), json)
                .put("terms", calibration.model().terms())
                .put("confidence", Json.number(calibration.confidence()));
        put(json.putObject("crossValidated"), crossValidated);
        fresh.ifPresent(tried -> put(json.putObject("fresh"), tried));
        return json;
    }

    private static void put(ObjectNode json, Comparison comparison) {
        json.put("rows", comparison.calibrated.rows());
        put(json.putObject("calibrated"), comparison.calibrated);
        put(json.putObject("default").put("rows", comparison.byDefault.rows()), comparison.byDefault);
        comparison.lindseyError.ifPresent(error -> json.putObject("lindsey").put("error", Json.number(error)));
    }

    private static void put(ObjectNode json, Accuracy accuracy) {
        json.put("error", Json.number(accuracy.error()))
                .put("coverage", Json.number(accuracy.coverage()))
                .put("width", Json.number(accuracy.width()));
    }
}
