package org.jobshop.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.engine.mix.MixGoal;
import org.jobshop.engine.mix.MixRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is asked of a mix, over what the spec asks. */
final class MixOptions {
    @Option(names = "--goal", paramLabel = "GOAL", description = "profit or cost; overrides the spec.")
    private @Nullable MixGoal goal;

    @Option(names = "--whole", negatable = true, description = "Whole pieces only; overrides the spec.")
    private @Nullable Boolean whole;

    @Option(
            names = "--loading",
            paramLabel = "PERCENT",
            split = ",",
            converter = Numbers.Percentage.class,
            description = "The share of the hours to keep back: one for all machines, or one for each.")
    private List<BigDecimal> loading = new ArrayList<>();

    MixRequest request(Settings settings) {
        Optional<MixRequest> asked = settings.mix();
        return new MixRequest(
                goal != null ? goal : asked.map(MixRequest::goal).orElse(MixGoal.PROFIT),
                whole != null ? whole : asked.filter(MixRequest::whole).isPresent(),
                loading);
    }
}
