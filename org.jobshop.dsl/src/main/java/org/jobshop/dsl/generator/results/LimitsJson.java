package org.jobshop.dsl.generator.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.limits.Equation;
import org.jobshop.engine.limits.LoadFigures;
import org.jobshop.engine.limits.Predictor;
import org.jobshop.engine.limits.TrialModel;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;

/** The control limits for programs. */
public final class LimitsJson {
    private LimitsJson() {}

    public static ObjectNode of(ControlLimits limits, OptionalLong actual, OptionalLong horizon) {
        Unit unit = limits.clock().timeline().unit();
        Map<String, Long> instants = new LinkedHashMap<>();
        instants.put("lowerBound", limits.lowerBound());
        instants.put("estimate", limits.estimate());
        instants.put("lower", limits.lower());
        instants.put("upper", limits.upper());
        ObjectNode json = Json.document("limits").put("unit", unit.word());
        instants.forEach((key, ticks) -> json.put(key, unit.amount(ticks)));
        Clock clock = limits.clock();
        if (clock.hasDates()) {
            instants.forEach((key, ticks) -> json.put(key + "Date", clock.stamp(ticks)));
        }
        json.put("confidence", Json.number(limits.confidence())).put("extrapolated", limits.extrapolated());
        limits.extrapolation().forEach(json.putArray("reasons")::add);
        if (limits.extrapolated()) {
            json.put("advice", LimitsSentences.advice(limits.model()));
        }
        ObjectNode model = SpanModelJson.describe(limits.model(), json.putObject("model"));
        limits.trials().ifPresent(trials -> fromSchedules(model).put("bestTrial", unit.amount(trials.best())));
        limits.profile().figures().ifPresent(figures -> put(json.putObject("figures"), figures, unit));
        ObjectNode variables = json.putObject("variables");
        for (Predictor each : Predictor.values()) {
            variables.put(each.name(), Json.number(each.in(limits.variables())));
        }
        ObjectNode lindsey = json.putObject("lindsey");
        for (Equation equation : Equation.values()) {
            lindsey.putObject(equation.label())
                    .put("raw", Json.number(equation.raw(limits.variables())))
                    .put("rescaled", Json.number(equation.rescaled(limits.variables())));
        }
        actual.ifPresent(span -> {
            ObjectNode rating = json.putObject("rating")
                    .put("actual", unit.amount(span))
                    .put("verdict", Words.of(limits.rate(span)))
                    .putNull("efficiency");
            limits.efficiency(span).ifPresent(percent -> rating.put("efficiency", Json.number(percent)));
        });
        horizon.ifPresent(length -> json.putObject("horizon")
                .put("length", unit.amount(length))
                .put("chance", Json.number(100 * limits.chanceBy(length))));
        return json;
    }

    static ObjectNode fromSchedules(ObjectNode model) {
        return model.put("source", "schedules").put("rows", TrialModel.DEFAULT.plants());
    }

    private static void put(ObjectNode json, LoadFigures figures, Unit unit) {
        figures.values()
                .forEach((figure, value) ->
                        json.put(figure.key(), Json.number(figure.isTime() ? value / (double) unit.ticks() : value)));
    }
}
