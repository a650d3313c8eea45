package org.jobshop.faults;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.cli.Main;

/** A Java process of its own, for what cannot be done to the tests' process. */
final class Jvm {
    private final List<String> wrapper = new ArrayList<>();
    private final List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));

    /** How it ended, and both of its streams. */
    record Ending(int status, String output) {}

    /** A command that runs its further arguments. */
    Jvm under(String... command) {
        wrapper.addAll(List.of(command));
        return this;
    }

    Jvm with(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    Process start(Class<?> main, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    Ending jobshop(Object... arguments) throws IOException, InterruptedException {
        Process process = start(Main.class, arguments);
        try {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Ending(process.waitFor(), output);
        } finally {
            process.destroyForcibly();
        }
    }
}
