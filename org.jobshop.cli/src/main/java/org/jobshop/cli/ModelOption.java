package org.jobshop.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jobshop.dsl.spec.NamedModel;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.limits.SpanModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A limit model that stands in for the spec's. */
final class ModelOption {
    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "A limit model from calibrate (default: the spec's, or the built-in one).")
    private @Nullable Path file;

    Spec readSpec(Path spec) {
        return file == null
                ? ShopLanguage.instance().read(spec)
                : ShopLanguage.instance().readWithoutModel(spec);
    }

    /** Runs the job unless the model is faulty, which is then shown under the model's own name. */
    int with(Subcommand command, ToIntFunction<Optional<SpanModel>> job) {
        return file == null
                ? job.applyAsInt(Optional.empty())
                : command.guarded(file, path -> job.applyAsInt(Optional.of(NamedModel.read(path))));
    }
}
