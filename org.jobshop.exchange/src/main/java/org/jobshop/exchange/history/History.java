package org.jobshop.exchange.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.limitfile.DefaultModels;
import org.jobshop.engine.limits.Figure;
import org.jobshop.engine.limits.LoadFigures;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.limits.calibration.ControlChart;
import org.jobshop.engine.limits.calibration.Observation;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;

/**
 * The periods that a shop has worked, oldest first.
 *
 * @param unit in which to show its times
 */
public record History(List<Row> rows, Unit unit, List<String> warnings) {
    /**
     * One period.
     *
     * @param place where a planner finds it: {@code row 4}
     * @param work its spec's shop
     * @param model the one that its spec names
     */
    public record Row(
            String place, String label, Observation observed, Optional<Shop> work, Optional<SpanModel> model) {}

    public List<Observation> observations() {
        return rows.stream().map(Row::observed).toList();
    }

    /** Rates each row by the given model, or else by its spec's, or else by the default limits. */
    public ControlChart chart(Optional<SpanModel> given, double confidence) {
        List<ControlChart.Period> periods = new ArrayList<>();
        for (Row row : rows) {
            LoadFigures figures = row.observed.figures();
            SpanModel model = given.or(row::model).orElseGet(() -> DefaultModels.suiting(figures));
            if (!model.suits(figures)) {
                List<String> missing = Arrays.stream(Figure.values())
                        .filter(figure -> model.needs(figure) && !figures.has(figure))
                        .map(Figure::key)
                        .toList();
                throw new RefusedException("In " + row.place + ", the model also needs " + String.join(", ", missing)
                        + ". Add those columns, name the row's spec, or use a model that was calibrated on rows like"
                        + " this one.");
            }
            periods.add(ControlChart.Period.of(row.label, row.observed, model, row.work, confidence, Run.standard()));
        }
        return ControlChart.of(periods, confidence);
    }
}
