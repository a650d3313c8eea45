package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs GLPK and CBC in a folder. */
record OtherSolvers(Path folder) {
    private static final String BY_GLPK = "(?s)Status: +(?:INTEGER )?OPTIMAL.*?Objective: +\\S+ = (\\S+)";
    private static final String BY_CBC = "^Optimal - objective value (\\S+)";

    /** GLPK's and CBC's optimum of the LP file, and then of the MPS file. */
    double[] optima(String lp, String mps) throws IOException, InterruptedException {
        Cli.file(folder, "model.lp", lp);
        Cli.file(folder, "model.mps", mps);
        return new double[] {
            optimum(BY_GLPK, "glpsol", "--lp", "model.lp", "--output", "answer"),
            optimum(BY_CBC, "cbc", "model.lp", "solve", "solution", "answer"),
            optimum(BY_GLPK, "glpsol", "--freemps", "model.mps", "--output", "answer"),
            optimum(BY_CBC, "cbc", "model.mps", "solve", "solution", "answer")
        };
    }

    private double optimum(String pattern, String... command) throws IOException, InterruptedException {
        Path answer = folder.resolve("answer");
        Path log = folder.resolve("log");
        Files.deleteIfExists(answer);
        Process solver = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(solver.waitFor()).as(Files.readString(log)).isZero();
        // CBC goes on with names of its own after it has complained of ours.
        assertThat(log).content().doesNotContain("###");
        Matcher found = Pattern.compile(pattern).matcher(Files.readString(answer));
        assertThat(found.find()).as(Files.readString(log)).isTrue();
        return Double.parseDouble(found.group(1));
    }
}
