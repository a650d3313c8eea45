package org.jobshop.cli;

import org.jobshop.dsl.results.ModelFile;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.exact.DisjunctiveModel;
import org.jobshop.engine.instances.OrLibrary;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.mix.ProductMix;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.search.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Prints a linear model of the mix or the schedule, or the shop, for other programs.")
final class ExportCommand extends FileCommand {
    enum Target {
        LP,
        MPS,
        ORLIB
    }

    enum Model {
        LP,
        CAPPED,
        PARAMETRIC,
        BEST,
        SCHEDULE
    }

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "lp, mps or orlib.")
    private Target target = Target.LP;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description =
                    "The mix's lp (default), capped, parametric or best; or schedule for the shortest schedule's integer program.")
    private Model model = Model.LP;

    @Mixin
    private MixOptions wishes;

    @Override
    int run(Spec spec) {
        if (model == Model.SCHEDULE && (target == Target.ORLIB || wishes.given())) {
            throw wrongCall(
                    "--model schedule goes with --to lp or --to mps, and takes none of --goal, --whole and --loading.");
        }
        out().document(
                        switch (target) {
                            case LP -> linearModel(spec, ModelFile.LP);
                            case MPS -> linearModel(spec, ModelFile.MPS);
                            case ORLIB -> OrLibrary.write(spec.shop());
                        });
        return Exit.DONE;
    }

    private String linearModel(Spec spec, ModelFile format) {
        return format.text(
                model == Model.SCHEDULE
                        ? DisjunctiveModel.of(spec.shop())
                        : new ProductMix(spec.shop(), wishes.request(spec), spec.namedModel(), new Search())
                                .model(MixMethod.valueOf(model.name()), Run.standard()));
    }
}
