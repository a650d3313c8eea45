package org.jobshop.cli;

import org.jobshop.dsl.results.Json;
import org.jobshop.dsl.results.MixSentences;
import org.jobshop.dsl.results.MixTables;
import org.jobshop.dsl.results.ResultJson;
import org.jobshop.dsl.results.ScheduleTable;
import org.jobshop.dsl.results.Standing;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.mix.ProductMix;
import org.jobshop.engine.schedule.Objective;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.search.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "mix", description = "Chooses how much of each part to make, and says whether that fits the horizon.")
final class MixCommand extends FileCommand {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "lp (default), or capped for the LP with part caps.")
    private MixMethod method = MixMethod.LP;

    @Mixin
    private MixOptions wishes;

    @Mixin
    private RunOptions search;

    @Mixin
    private FormatOption format;

    @Override
    int run(Spec spec) {
        Mix mix;
        try (Bar bar = new Bar(err())) {
            Run run = search.run(spec.settings(), interrupt())
                    .withProgress(new Standing(spec.shop(), Objective.MAKESPAN, bar));
            mix = ProductMix.solve(spec.shop(), wishes.request(spec), method, new Search(), run);
        }
        if (format.json()) {
            out().document(Json.text(ResultJson.mix(mix)));
        } else {
            out().line(MixSentences.mix(mix));
            MixSentences.mixCaveat(spec.shop()).ifPresent(out()::line);
            out().table(MixTables.quantities(mix));
            MixTables.lots(mix).ifPresent(out()::table);
            out().table(MixTables.limits(mix));
            out().table(ScheduleTable.of(mix.solution().schedule()));
        }
        return Exit.DONE;
    }
}
