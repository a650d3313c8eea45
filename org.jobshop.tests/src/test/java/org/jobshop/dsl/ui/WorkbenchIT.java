package org.jobshop.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.dsl.ui.harness.Specs;
import org.jobshop.dsl.ui.harness.TestEclipse;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Starts the product twice on one workspace, installed anew each time, and runs every {@code *UiTest} inside it. */
class WorkbenchIT {
    private static final Path PRODUCT = Path.of("../org.jobshop.product/target/eclipse");
    private static final Path CLASSES = Path.of("target/test-classes");
    private static final String FIRST = "org.jobshop.dsl.ui.start.FirstStartUiTest";
    private static final String RESTART = "org.jobshop.dsl.ui.start.RestartUiTest";
    /** The simple names of the classes to run, with commas between them. Empty for all. */
    private static final String ONLY = System.getProperty("jobshop.ui.test", "");

    @TestFactory
    List<DynamicTest> insideTheWorkbench(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path temporary) throws Exception {
        Path folder = Files.createDirectories(temporary.resolve("my shops"));
        Files.writeString(folder.resolve("two-machines.shop"), Specs.TWO_MACHINES);
        Files.writeString(folder.resolve("a-cycle.shop"), Specs.TWO_MACHINES + Specs.CYCLE);
        Files.writeString(folder.resolve(".project"), Specs.FOREIGN_PROJECT);
        TestEclipse eclipse = TestEclipse.install(PRODUCT, CLASSES, temporary);

        List<String> classes = firstStartClasses();
        if (!ONLY.isEmpty() && !RESTART.endsWith("." + ONLY)) {
            // The first waits for the start-up, which would otherwise open its editors over those of a test.
            Set<String> chosen = new LinkedHashSet<>(List.of(FIRST));
            for (String name : Splitter.on(',').split(ONLY)) {
                assertThat(classes).anyMatch(type -> type.endsWith("." + name), name);
                classes.stream().filter(type -> type.endsWith("." + name)).forEach(chosen::add);
            }
            return run(eclipse, folder, ONLY, List.copyOf(chosen));
        }
        List<DynamicTest> tests = new ArrayList<>(run(eclipse, folder, "first start", classes));
        Files.writeString(folder.resolve("two-machines.shop"), Specs.CYCLE, StandardOpenOption.APPEND);
        // As a rebuild does, this leaves nothing of the old installation.
        Files.move(temporary.resolve("eclipse"), temporary.resolve("old eclipse"));
        eclipse = TestEclipse.install(PRODUCT, CLASSES, temporary);
        tests.addAll(run(eclipse, folder, "restart", List.of(RESTART)));
        return tests;
    }

    @Test
    void theUsersEclipseHoldsThePluginAndNoTests() throws IOException {
        try (Stream<Path> plugins = Files.list(PRODUCT.resolve("plugins"))) {
            assertThat(plugins.map(jar -> jar.getFileName().toString()).filter(name -> name.contains("jobshop")))
                    .hasSize(3)
                    .anyMatch(name -> name.startsWith("org.jobshop.product_"))
                    .anyMatch(name -> name.startsWith("org.jobshop.dsl.ui_"))
                    .anyMatch(name -> name.startsWith("org.jobshop.ortools."));
        }
    }

    private static List<DynamicTest> run(TestEclipse eclipse, Path folder, String name, List<String> classes)
            throws Exception {
        Map<String, String> failures = eclipse.run(folder, classes);
        List<DynamicTest> tests = new ArrayList<>();
        failures.forEach((test, failure) -> tests.add(dynamicTest(test, () -> {
            if (!failure.isEmpty()) {
                fail(test + ": " + failure);
            }
        })));
        tests.add(dynamicTest(
                name + " ran every class",
                () -> assertThat(classes)
                        .allSatisfy(
                                type -> assertThat(failures.keySet()).anyMatch(test -> test.startsWith(type + ".")))));
        String log = eclipse.errorLog();
        tests.add(dynamicTest(
                name + " left the error log empty", () -> assertThat(log).isEmpty()));
        return tests;
    }

    /** OSGi has no class path to scan, so the classes are listed here. One must see the workbench untouched. */
    private static List<String> firstStartClasses() throws IOException {
        try (Stream<Path> files = Files.walk(CLASSES)) {
            return files.map(file -> CLASSES.relativize(file).toString())
                    .filter(file -> file.endsWith("UiTest.class"))
                    .map(file -> file.replace(".class", "").replace('/', '.'))
                    .filter(type -> !type.equals(RESTART) && !type.equals(TestEclipse.FOREIGN_HOST_TEST))
                    .sorted(Comparator.comparing((String type) -> !type.equals(FIRST))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }
}
