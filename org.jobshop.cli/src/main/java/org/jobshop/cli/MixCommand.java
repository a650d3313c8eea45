package org.jobshop.cli;

import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.MixResults;
import org.jobshop.dsl.generator.results.MixSentences;
import org.jobshop.dsl.generator.results.MixTables;
import org.jobshop.dsl.generator.results.ResultJson;
import org.jobshop.dsl.generator.results.ScheduleTable;
import org.jobshop.dsl.generator.results.Standing;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.solver.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "mix", description = "Chooses how much of each part to make within the horizon.")
final class MixCommand extends FileCommand {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "best (default), lp, capped, derated, derated-capped or parametric.")
    private MixMethod method = MixMethod.BEST;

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
            mix = MixResults.chooser(spec, wishes.request(spec), run).solve(method, run);
        }
        if (format.json()) {
            out().document(Json.text(ResultJson.mix(mix)));
        } else {
            out().line(MixSentences.mix(mix));
            mix.path().ifPresent(path -> out().line(MixSentences.caps(mix, path)));
            MixSentences.prices(mix).forEach(out()::line);
            MixSentences.otherWork(mix, spec.shop()).forEach(out()::line);
            out().table(MixTables.quantities(mix));
            MixTables.lots(mix).ifPresent(out()::table);
            out().table(MixTables.limits(mix));
            MixTables.materials(mix).ifPresent(out()::table);
            mix.path().ifPresent(path -> out().table(MixTables.breakpoints(mix, path)));
            out().table(ScheduleTable.of(mix.solution().schedule()));
        }
        return Exit.DONE;
    }
}
