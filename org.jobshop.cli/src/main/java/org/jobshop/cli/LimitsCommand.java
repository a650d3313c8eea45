package org.jobshop.cli;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.results.Json;
import org.jobshop.dsl.results.LimitsSentences;
import org.jobshop.dsl.results.LimitsTables;
import org.jobshop.dsl.results.ResultJson;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.shop.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "limits", description = "Says how long the work should take a well-run shop, without scheduling it.")
final class LimitsCommand extends FileCommand {
    private static final Pattern DURATION = Pattern.compile("(?<amount>" + Numbers.DECIMAL + ") *(?<unit>s|min|h)?");

    @Option(
            names = "--confidence",
            paramLabel = "P",
            converter = Numbers.Positive.class,
            description = "In percent (default: the spec's, or 95).")
    private @Nullable Double confidence;

    @Option(
            names = "--actual",
            paramLabel = "T",
            description = "A span really achieved, to be rated: in the spec's unit, or such as 90min.")
    private @Nullable String actual;

    @Mixin
    private FormatOption format;

    @Override
    int run(Spec spec) {
        if (confidence != null && !Settings.isConfidence(confidence)) {
            throw wrongCall("--confidence is a percentage above 1 and below 100, such as 95.");
        }
        Unit unit = spec.shop().unit();
        OptionalLong span = actual == null ? spec.settings().actual() : OptionalLong.of(ticks(actual, unit));
        ControlLimits limits = ControlLimits.of(
                spec.shop(), confidence != null ? confidence : spec.settings().confidence());
        if (format.json()) {
            out().document(Json.text(ResultJson.limits(limits, unit, span)));
            return Exit.DONE;
        }
        out().line(LimitsSentences.limits(limits));
        out().line(LimitsSentences.bound(limits));
        span.ifPresent(ticks -> out().line(LimitsSentences.rating("The actual span", ticks, limits)));
        if (limits.extrapolated()) {
            out().line("");
            out().line(LimitsSentences.EXTRAPOLATED);
            limits.extrapolation().forEach(reason -> out().line("- " + reason));
        }
        out().table(LimitsTables.equations(limits.variables(), unit));
        out().table(LimitsTables.variables(limits.variables()));
        return Exit.DONE;
    }

    private long ticks(String duration, Unit specUnit) {
        Matcher parts = DURATION.matcher(duration.strip());
        if (!parts.matches()) {
            throw wrongCall("--actual '" + duration + "' is no duration. Give one such as 96, 1.5h or 90min.");
        }
        Unit unit = Optional.ofNullable(parts.group("unit"))
                .flatMap(Unit::withSymbol)
                .orElse(specUnit);
        return unit.nearestTicks(new BigDecimal(parts.group("amount")));
    }
}
