package org.jobshop.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jobshop.dsl.spec.Spec;
import picocli.CommandLine.Parameters;

/** A command on one spec. */
abstract class FileCommand extends SpecCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A spec or a benchmark file.")
    private Path file = Path.of("");

    @Override
    public final Integer call() {
        return guarded(file, path -> runUnlessFaulty(read(path), this::run));
    }

    /** Is given only a spec without errors. Returns the exit status. */
    abstract int run(Spec spec) throws IOException;
}
