package org.jobshop.cli;

import org.jobshop.dsl.results.ModelFile;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.instances.OrLibrary;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.mix.MixModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints the mix's linear model, or the shop, for other programs.")
final class ExportCommand extends FileCommand {
    enum Target {
        LP,
        MPS,
        ORLIB
    }

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "lp, mps or orlib.")
    private Target target = Target.LP;

    @Option(names = "--model", paramLabel = "MODEL", description = "lp (default), or capped for the LP with part caps.")
    private MixMethod model = MixMethod.LP;

    @Mixin
    private MixOptions wishes;

    @Override
    int run(Spec spec) {
        out().document(
                        switch (target) {
                            case LP -> linearModel(spec, ModelFile.LP);
                            case MPS -> linearModel(spec, ModelFile.MPS);
                            case ORLIB -> OrLibrary.write(spec.shop());
                        });
        return Exit.DONE;
    }

    private String linearModel(Spec spec, ModelFile format) {
        return format.text(MixModel.of(spec.shop(), wishes.request(spec), model));
    }
}
