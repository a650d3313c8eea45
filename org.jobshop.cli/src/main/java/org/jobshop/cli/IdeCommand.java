package org.jobshop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jobshop.engine.model.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "ide", description = "Opens the editor on a folder, or on a copy of the examples.")
final class IdeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "0..1", description = "A folder of specs.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        return guarded(folder == null ? Path.of("jobshop") : folder, named -> open(Workbench.installed()));
    }

    private int open(Workbench workbench) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new RefusedException("There is no such folder. Give the folder that holds your specs.");
        }
        if (Workbench.lacksDisplay()) {
            throw new RefusedException("There is no display to open the editor on. Run this on a desktop, or get the "
                    + "same report without one: jobshop report FILE");
        }
        Path opened = folder == null ? workbench.copyOfExamples() : folder.toRealPath();
        List<String> command = workbench.command(opened, System.getenv().getOrDefault("JOBSHOP_JAVA_OPTIONS", ""));
        err().line("Opening " + opened);
        err().flush();
        int status = workbench.run(opened, command);
        if (status != 0) {
            throw new RefusedException("The editor ended with status " + status + ". Its log is "
                    + workbench.workspace(opened).resolve(".metadata/.log") + ".");
        }
        return Exit.DONE;
    }
}
