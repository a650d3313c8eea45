package org.jobshop.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jobshop.engine.shop.RefusedException;

/**
 * The built Eclipse, and the places where it keeps a user's files.
 *
 * @param project the checkout that holds the build and the examples
 * @param data the user's own folder, which no build touches
 */
record Workbench(Path project, Path data) {
    private static final String SYSTEM = System.getProperty("os.name");

    static Workbench installed() {
        Path data = variable("XDG_DATA_HOME")
                .map(Path::of)
                .orElse(Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".local", "share"));
        return new Workbench(
                Path.of(System.getProperty("jobshop.home", "")),
                data.resolve("jobshop").toAbsolutePath());
    }

    static boolean lacksDisplay() {
        return SYSTEM.startsWith("Linux")
                && variable("DISPLAY").or(() -> variable("WAYLAND_DISPLAY")).isEmpty();
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    /** Adds the examples that the copy lacks, and leaves those that the user has changed. */
    Path copyOfExamples() throws IOException {
        Path copy = data.resolve("examples");
        try (DirectoryStream<Path> examples = Files.newDirectoryStream(project.resolve("examples"), "*.shop")) {
            Files.createDirectories(copy);
            for (Path example : examples) {
                Path target = copy.resolve(example.getFileName());
                if (Files.notExists(target)) {
                    Files.write(target, Files.readAllBytes(example));
                }
            }
        } catch (IOException failure) {
            throw new IOException(
                    "The examples cannot be copied to " + copy
                            + ". Set XDG_DATA_HOME to a folder that you may write to.",
                    failure);
        }
        return copy;
    }

    /** Each folder has a workspace of its own, so several can be open at once. */
    Path workspace(Path folder) {
        return data.resolve("workspaces")
                .resolve(UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8))
                        .toString());
    }

    List<String> command(Path folder) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (SYSTEM.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(List.of("-Djobshop.folder=" + folder, "-jar", launcher().toString()));
        command.addAll(List.of("-data", workspace(folder).toString(), "-nosplash"));
        return command;
    }

    private Path launcher() throws IOException {
        Path plugins = project.resolve("org.jobshop.product/target/eclipse/plugins");
        if (Files.isDirectory(plugins)) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
                for (Path jar : jars) {
                    return jar;
                }
            }
        }
        throw new RefusedException("The editor is not built. Start it with ./jobshop ide, which builds it.");
    }
}
