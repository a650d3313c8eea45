package org.jobshop.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.engine.model.RefusedException;

/**
 * The built Eclipse, and the places where it keeps a user's files.
 *
 * @param project the checkout or the unpacked download, which holds Eclipse and the examples
 * @param data the user's own folder, which no build touches
 * @param spare holds the workspace of a folder that contains {@code data}, such as the home folder
 */
record Workbench(Path project, Path data, Path spare) {
    private static final String SYSTEM = System.getProperty("os.name");
    // Eclipse's exit statuses for another start: with the same arguments, and with others.
    private static final int RESTART = 23;
    private static final int RELAUNCH = 24;

    static Workbench installed() {
        Path data = variable("XDG_DATA_HOME")
                .map(Path::of)
                .orElse(Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".local", "share"));
        return new Workbench(
                Path.of(System.getProperty("jobshop.home", "")),
                data.resolve("jobshop").toAbsolutePath(),
                Path.of(variable("ProgramData").orElse("/var/tmp"), "jobshop-" + System.getProperty("user.name")));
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
        try (DirectoryStream<Path> examples = Files.newDirectoryStream(project.resolve("examples"), "*.{shop,csv}")) {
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

    /** Each folder has a workspace of its own, so several can be open at once. Eclipse needs it outside the folder. */
    Path workspace(Path folder) throws IOException {
        String name = UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        Path usual = data.resolve("workspaces");
        try {
            if (!Files.createDirectories(usual).toRealPath().startsWith(folder)) {
                return usual.resolve(name);
            }
        } catch (IOException failure) {
            throw new IOException(
                    "The editor cannot keep its settings in " + usual
                            + ". Set XDG_DATA_HOME to a folder that you may write to.",
                    failure);
        }
        if (!isOutsideAndPrivate(folder)) {
            throw new RefusedException("The editor keeps its settings outside the folder that it opens, and neither "
                    + usual + " nor " + spare + " will do. Open a folder further down, or set XDG_DATA_HOME.");
        }
        return spare.resolve(name);
    }

    /** Other users can write beside the spare folder, and a workspace holds earlier versions of the specs. */
    private boolean isOutsideAndPrivate(Path folder) {
        try {
            if (spare.resolveSibling(".").toRealPath().startsWith(folder)) {
                return false;
            }
            UserPrincipal owner = Files.getOwner(Files.createDirectories(spare), LinkOption.NOFOLLOW_LINKS);
            if (!owner.equals(Files.getOwner(data.resolve("workspaces")))) {
                return false;
            }
            if (!SYSTEM.startsWith("Windows")) {
                Files.setPosixFilePermissions(spare, PosixFilePermissions.fromString("rwx------"));
            }
            return true;
        } catch (IOException unusable) {
            return false;
        }
    }

    /** The user's options for Java are words with white space between them. */
    List<String> command(Path folder, String javaOptions) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + project.resolve("scripts/jvm.options"));
        command.add("--enable-native-access=ALL-UNNAMED");
        if (SYSTEM.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        Pattern.compile("\\S+").matcher(javaOptions).results().forEach(option -> command.add(option.group()));
        command.add("-Djobshop.relaunch=" + relaunchFile(folder));
        command.addAll(List.of("-Djobshop.folder=" + folder, "-jar", launcher().toString()));
        command.addAll(List.of("-data", workspace(folder).toString(), "-nosplash"));
        return command;
    }

    /** Starts Eclipse as often as it asks for that, and gives its last exit status. */
    int run(Path folder, List<String> command) throws IOException {
        List<String> arguments = List.of();
        Path asked = relaunchFile(folder);
        while (true) {
            Files.deleteIfExists(asked);
            Process eclipse = new ProcessBuilder(
                            Stream.concat(command.stream(), arguments.stream()).toList())
                    .inheritIO()
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(eclipse::destroy));
            int status = eclipse.onExit().join().exitValue();
            if (status == RELAUNCH && Files.exists(asked)) {
                arguments = Files.readAllLines(asked);
            } else if (status != RESTART && status != RELAUNCH) {
                return status;
            }
        }
    }

    /** Where Eclipse leaves further arguments for its next start, one on each line. A later one beats an earlier. */
    private Path relaunchFile(Path folder) throws IOException {
        return workspace(folder).resolve(".metadata/relaunch.txt");
    }

    private Path launcher() throws IOException {
        boolean checkout = Files.exists(project.resolve("pom.xml"));
        Path plugins = project.resolve(checkout ? "org.jobshop.product/target/eclipse/plugins" : "eclipse/plugins");
        if (Files.isDirectory(plugins)) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
                for (Path jar : jars) {
                    return jar;
                }
            }
        }
        throw new RefusedException(
                checkout
                        ? "The editor is not built. Start it with ./jobshop ide, which builds it."
                        : "This download has no editor. Take the one whose name begins with jobshop-ide.");
    }
}
