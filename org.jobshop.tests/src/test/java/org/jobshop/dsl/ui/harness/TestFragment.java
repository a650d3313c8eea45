package org.jobshop.dsl.ui.harness;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Packs the tests and their libraries as a fragment of the plug-in, whose classes they can then see. */
final class TestFragment {
    static final String NAME = "org.jobshop.tests";
    static final String VERSION = "1.0.0";

    private static final String LIBRARIES = "(junit-|opentest4j|apiguardian|assertj|byte-buddy).*\\.jar";
    private static final String EXTENSIONS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <?eclipse version="3.4"?>
            <fragment>
              <extension point="org.eclipse.ui.startup">
                <startup class="org.jobshop.dsl.ui.harness.TestRunner"/>
              </extension>
            </fragment>
            """;

    private TestFragment() {}

    static void write(Path classes, Path jar) throws IOException {
        List<Path> libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.getFileName().toString().matches(LIBRARIES))
                .toList();
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest(libraries));
                Stream<Path> tree = Files.walk(classes.resolve("org/jobshop/dsl/ui"))) {
            out.putNextEntry(new JarEntry("fragment.xml"));
            out.write(EXTENSIONS.getBytes(StandardCharsets.UTF_8));
            for (Path library : libraries) {
                out.putNextEntry(new JarEntry(entryOf(library)));
                Files.copy(library, out);
            }
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new JarEntry(classes.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
    }

    private static Manifest manifest(List<Path> libraries) {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", NAME + ";singleton:=true");
        headers.putValue("Bundle-Version", VERSION);
        headers.putValue("Fragment-Host", "org.jobshop.dsl.ui");
        headers.putValue(
                "Bundle-ClassPath",
                libraries.stream().map(TestFragment::entryOf).collect(Collectors.joining(",", ".,", "")));
        return manifest;
    }

    private static String entryOf(Path library) {
        return "testlib/" + library.getFileName();
    }
}
