package org.jobshop.benchmark.mixes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the project's command as a process, and keeps its files in a folder. */
record Jobshop(Path launcher, Path folder) {
    /** The time runs from the start of the process to its end. */
    record Answer(JsonNode json, double seconds) {
        double number(String key) {
            return json.required(key).asDouble();
        }
    }

    static Jobshop in(Path root) throws IOException {
        return new Jobshop(root.resolve("jobshop"), Files.createDirectories(root.resolve("target/benchmark")));
    }

    Path spec(String name, String text) throws IOException {
        return Files.writeString(folder.resolve("mix-" + name + ".shop"), text);
    }

    Answer ask(String command, Path spec, String... flags) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(command, spec.toString(), "--format", "json"));
        arguments.addAll(List.of(flags));
        long begin = System.nanoTime();
        Path output = run(command + ".json", arguments);
        double seconds = (System.nanoTime() - begin) / 1e9;
        return new Answer(new ObjectMapper().readTree(output.toFile()), seconds);
    }

    Path run(String output, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve(output).toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("This failed: " + command);
        }
        return folder.resolve(output);
    }
}
