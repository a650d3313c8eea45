package org.jobshop.dsl.generator.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jobshop.engine.limits.Forecast;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.limits.Verdict;
import org.jobshop.engine.limits.calibration.ControlChart;
import org.jobshop.engine.limits.calibration.ControlChart.Point;
import org.jobshop.engine.limits.calibration.RunRule;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;

/** A control chart in words, as a table and as JSON. Its times are working time. */
public record ChartResult(String title, ControlChart chart, Unit unit) {
    private static final int MOST_NAMED = 8;
    private static final String BY_SCHEDULES =
            "The limits come from quick schedules of each period’s work, and tell what a good plan would take."
                    + " To rate a period by what is usual in your shop, run jobshop calibrate on a history.";

    public String headline() {
        long signals = chart.points().stream()
                .filter(point -> !point.signals().isEmpty())
                .count();
        return signals == 0
                ? "In control: no run rule fires in "
                        + Figures.count(chart.points().size(), "period") + "."
                : "Out of control: run rules fire in " + signals + " of "
                        + Figures.count(chart.points().size(), "period") + ".";
    }

    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        for (RunRule rule : RunRule.values()) {
            for (boolean slow : List.of(true, false)) {
                List<String> labels = chart.points().stream()
                        .filter(point -> point.signals().contains(rule) && isSlow(rule, point) == slow)
                        .map(point -> point.period().label())
                        .toList();
                if (!labels.isEmpty()) {
                    findings.add("Rule " + rule.number() + ", at " + some(labels) + ": " + pattern(rule, slow) + ".");
                }
            }
        }
        long outside = chart.points().stream()
                .filter(point -> point.verdict() != Verdict.WITHIN)
                .count();
        findings.add("Outside the " + Figures.rounded(chart.confidence()) + " % limits: " + outside + " of "
                + chart.points().size() + ". Efficiency over all: " + Figures.percent(chart.efficiency()) + ".");
        return findings;
    }

    private boolean isSlow(RunRule rule, Point point) {
        if (rule == RunRule.TREND) {
            return point.sigmas() > chart.points().get(point.index() - 1).sigmas();
        }
        return rule == RunRule.ALTERNATING || point.sigmas() > 0;
    }

    private static String some(List<String> labels) {
        // "1 more" would take the room of the name.
        return Words.some(labels, labels.size() > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
    }

    private static String pattern(RunRule rule, boolean slow) {
        String side = slow ? "slower" : "faster";
        return switch (rule) {
            case BEYOND_THREE_SIGMA -> "more than 3σ " + side + " than expected";
            case TWO_OF_THREE -> "two of three periods more than 2σ " + side + " than expected";
            case FOUR_OF_FIVE -> "four of five periods more than 1σ " + side + " than expected";
            case ONE_SIDE -> "eight periods in a row " + side + " than expected";
            case TREND -> "six periods in a row that keep getting " + side;
            case ALTERNATING -> "fourteen periods in a row that go up and down in turn";
        };
    }

    /** A sentence for each model in use. */
    public List<String> models() {
        return chart.points().stream()
                .map(point -> point.period().bySchedules().isPresent()
                        ? BY_SCHEDULES
                        : LimitsSentences.model(point.period().model()))
                .distinct()
                .toList();
    }

    /** Empty if all periods are like those that their models were fitted to. */
    public Optional<String> caveat() {
        List<Point> unlike = chart.points().stream()
                .filter(point -> !point.extrapolation().isEmpty())
                .toList();
        return unlike.stream().findFirst().map(first -> {
            SpanModel model = first.period().model();
            return "The limits are only a rough guide for "
                    + some(unlike.stream().map(point -> point.period().label()).toList()) + ". In "
                    + first.period().label() + ": " + first.extrapolation().get(0) + " "
                    + LimitsSentences.advice(model);
        });
    }

    public Table table() {
        String in = " (" + unit.symbol() + ")";
        return new Table(
                List.of(
                        "Period",
                        "Verdict",
                        "Rules",
                        "Span" + in,
                        "Estimate",
                        "Lower",
                        "Upper",
                        "Efficiency",
                        "σ",
                        "Lindsey 5.4"),
                3,
                chart.points().stream().map(this::row).toList());
    }

    private List<String> row(Point point) {
        Forecast forecast = point.forecast();
        return List.of(
                point.period().label(),
                Words.of(point.verdict()),
                String.join(
                        ", ",
                        point.signals().stream()
                                .map(rule -> String.valueOf(rule.number()))
                                .toList()),
                shown((double) point.span()),
                shown(forecast.estimate()),
                shown(forecast.lower(chart.confidence())),
                shown(forecast.upper(chart.confidence())),
                Figures.percent(forecast.efficiency(point.span())),
                String.format(Locale.ROOT, "%+.1f", point.sigmas()),
                lindsey(point).map(this::shown).orElse("–"));
    }

    private static Optional<Double> lindsey(Point point) {
        return point.period().observed().figures().lindsey().stream().boxed().findFirst();
    }

    private String shown(double ticks) {
        return String.format(Locale.ROOT, "%.1f", amount(ticks));
    }

    private double amount(double ticks) {
        return ticks / (double) unit.ticks();
    }

    /** What the pointer finds on a point of the drawing. */
    public String about(Point point) {
        return point.period().label() + ": " + shown((double) point.span()) + " " + unit.symbol() + ", estimate "
                + shown(point.forecast().estimate()) + " " + unit.symbol() + ", " + Words.of(point.verdict());
    }

    public ObjectNode json() {
        ObjectNode json = Json.document("chart")
                .put("unit", unit.word())
                .put("confidence", Json.number(chart.confidence()))
                .put("inControl", chart.inControl())
                .put("efficiency", Json.number(chart.efficiency()));
        ArrayNode points = json.putArray("points");
        chart.points().forEach(point -> put(points.addObject(), point));
        return json;
    }

    private void put(ObjectNode json, Point point) {
        Forecast forecast = point.forecast();
        json.put("label", point.period().label())
                .put("span", unit.amount(point.span()))
                .put("estimate", Json.number(amount(forecast.estimate())))
                .put("lower", Json.number(amount(forecast.lower(chart.confidence()))))
                .put("upper", Json.number(amount(forecast.upper(chart.confidence()))))
                .put("verdict", Words.of(point.verdict()))
                .put("efficiency", Json.number(forecast.efficiency(point.span())))
                .put("sigmas", Json.number(point.sigmas()));
        point.signals().stream().map(Words::of).forEach(json.putArray("signals")::add);
        json.put("extrapolated", !point.extrapolation().isEmpty());
        point.extrapolation().forEach(json.putArray("reasons")::add);
        ObjectNode model = SpanModelJson.describe(point.period().model(), json.putObject("model"));
        point.period().bySchedules().ifPresent(any -> LimitsJson.fromSchedules(model));
        json.put(
                "lindsey",
                lindsey(point).map(ticks -> Json.number(amount(ticks))).orElse(null));
    }
}
