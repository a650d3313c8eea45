package org.jobshop.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jobshop.dsl.spec.Spec;
import picocli.CommandLine.Parameters;

/** A command on one spec. */
abstract class FileCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A spec, an OR-Library file or a .fjs file.")
    private Path file = Path.of("");

    @Override
    public final Integer call() {
        return withSpec(file, this::run);
    }

    /** Is given only a spec without errors. Returns the exit status. */
    abstract int run(Spec spec) throws IOException;
}
