package org.jobshop.dsl.ui.harness;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jobshop.testing.ShortRun;

/** A private copy of the product with the tests added, run on a virtual screen. */
public final class TestEclipse {
    /** The one class that runs in somebody else's Eclipse, not in the product. */
    public static final String FOREIGN_HOST_TEST = "org.jobshop.dsl.ui.install.ForeignHostUiTest";

    private static final String BUNDLES = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final String CONSOLE = "console.txt";
    private static final int TIMEOUT_MINUTES = 20;

    private final Path home;
    private final Path launcher;

    private TestEclipse(Path home, Path launcher) {
        this.home = home;
        this.launcher = launcher;
    }

    /** Copies the product to the folder {@code eclipse} in the home, where the workspace will lie too. */
    public static TestEclipse install(Path product, Path testClasses, Path home) throws IOException {
        Path eclipse = home.resolve("eclipse");
        Path plugins = Files.createDirectories(eclipse.resolve("plugins"));
        try (Stream<Path> jars = Files.list(product.resolve("plugins"))) {
            for (Path jar : jars.toList()) {
                Files.copy(jar, plugins.resolve(jar.getFileName()));
            }
        }
        Files.createDirectories(eclipse.resolve(BUNDLES).getParent());
        for (String file : List.of(BUNDLES, "configuration/config.ini")) {
            Files.copy(product.resolve(file), eclipse.resolve(file));
        }
        return addTests(home, testClasses);
    }

    /** For an Eclipse that is already in the home. */
    public static TestEclipse addTests(Path home, Path testClasses) throws IOException {
        requireXvfb();
        Path plugins = home.resolve("eclipse/plugins");
        TestFragment.write(testClasses, plugins.resolve("tests.jar"));
        Files.writeString(
                home.resolve("eclipse").resolve(BUNDLES),
                TestFragment.NAME + "," + TestFragment.VERSION + ",plugins/tests.jar,4,false\n",
                StandardOpenOption.APPEND);
        try (DirectoryStream<Path> launchers = Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*")) {
            return new TestEclipse(home, launchers.iterator().next());
        }
    }

    private static void requireXvfb() {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, "xvfb-run")))) {
            fail("The workbench tests need xvfb-run. On Debian or Ubuntu: "
                    + "sudo apt-get install xvfb xauth libgtk-3-0 libwebkit2gtk-4.1-0 fonts-dejavu-core");
        }
    }

    /** Starts on the folder and runs the classes. Gives each test's failure, which is empty if it passed. */
    public Map<String, String> run(Path folder, List<String> classes) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(ShortRun.OPTIONS);
        options.add("-Djobshop.folder=" + folder);
        return run(classes, options);
    }

    /** The same with no folder. */
    public Map<String, String> run(List<String> classes) throws IOException, InterruptedException {
        return run(classes, ShortRun.OPTIONS);
    }

    /** The same with only these options for Java, so that a benchmark runs as the product does. */
    public Map<String, String> run(List<String> classes, List<String> options)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(options);
        words.addAll(optionsFor(classes));
        words.addAll(List.of(
                "-jar", launcher.toString(), "-data", home.resolve("workspace").toString(), "-nosplash"));
        return runOnScreen(words);
    }

    /** What makes an Eclipse run these classes. */
    public List<String> optionsFor(List<String> classes) {
        return List.of("-Djobshop.test.classes=" + String.join(",", classes), "-Djobshop.test.results=" + results());
    }

    private Path results() {
        return home.resolve("results.properties");
    }

    /** Has the screen's pixels while a command runs. */
    public Path screen() {
        return home.resolve("Xvfb_screen0");
    }

    public String console() throws IOException {
        return Files.readString(home.resolve(CONSOLE));
    }

    /** For any command that starts this Eclipse with {@link #optionsFor} some classes. */
    public Map<String, String> runOnScreen(List<String> starter) throws IOException, InterruptedException {
        Path results = results();
        Files.deleteIfExists(results);
        List<String> words = new ArrayList<>(List.of("xvfb-run", "--auto-servernum"));
        words.add("--server-args=-screen 0 1500x900x24 -fbdir .");
        words.addAll(starter);
        ProcessBuilder command = new ProcessBuilder(words)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(CONSOLE).toFile());
        // On a Wayland desktop, GTK would pass the virtual screen by.
        command.environment().put("GDK_BACKEND", "x11");
        // Nobody listens to the accessibility bus, and there is no graphics card to composite on.
        command.environment().put("NO_AT_BRIDGE", "1");
        command.environment().put("WEBKIT_DISABLE_COMPOSITING_MODE", "1");
        Process process = command.start();
        boolean ended = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        if (!ended || !Files.exists(results)) {
            fail("Eclipse did not finish its tests.\n" + console() + errorLog());
        }
        return read(results);
    }

    private static Map<String, String> read(Path results) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(results)) {
            properties.load(reader);
        }
        Map<String, String> failures = new TreeMap<>();
        properties.stringPropertyNames().forEach(test -> failures.put(test, properties.getProperty(test)));
        return failures;
    }

    public String errorLog() throws IOException {
        Path log = home.resolve("workspace/.metadata/.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }
}
