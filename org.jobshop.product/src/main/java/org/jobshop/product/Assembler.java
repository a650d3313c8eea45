package org.jobshop.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lays out an Eclipse installation: the bundles, and the two files that tell the launcher about them. */
public final class Assembler {
    private Assembler() {}

    /** Takes the folder that holds {@code bundles} and {@code batik}, then the folder to install into. */
    public static void main(String[] arguments) throws IOException {
        Path downloads = Path.of(arguments[0]);
        Path eclipse = Path.of(arguments[1]);
        Path stamp = eclipse.resolveSibling(eclipse.getFileName() + ".stamp");

        // The stamp goes first and comes last, so that it never vouches for half an installation.
        Files.deleteIfExists(stamp);
        deleteWithCaches(eclipse);
        Path plugins = Files.createDirectories(eclipse.resolve("plugins"));
        List<Bundle> bundles = new ArrayList<>();
        bundles.add(BatikBundle.write(filesIn(downloads.resolve("batik")), plugins));
        for (Path jar : filesIn(downloads.resolve("bundles"))) {
            Bundle bundle = Bundle.read(jar);
            Files.copy(jar, plugins.resolve(bundle.fileName()));
            bundles.add(bundle);
        }
        configure(eclipse.resolve("configuration"), bundles);
        Files.writeString(stamp, bundles.size() + " bundles\n");
    }

    private static void configure(Path configuration, List<Bundle> bundles) throws IOException {
        Path configurator = Files.createDirectories(configuration.resolve(Bundle.CONFIGURATOR));
        Files.write(
                configurator.resolve("bundles.info"),
                Stream.concat(Stream.of("#version=1"), bundles.stream().map(Bundle::infoLine))
                        .toList());
        Files.write(
                configuration.resolve("config.ini"),
                List.of(
                        "osgi.bundles=" + reference(bundles, Bundle.CONFIGURATOR) + "@1:start",
                        "osgi.bundles.defaultStartLevel=" + Bundle.DEFAULT_START_LEVEL,
                        "osgi.framework.extensions=" + reference(bundles, "org.eclipse.osgi.compatibility.state"),
                        // An Eclipse that ran during the build writes its old caches here when it exits.
                        "osgi.checkConfiguration=true",
                        Bundle.CONFIGURATOR + ".configUrl=file:" + Bundle.CONFIGURATOR + "/bundles.info",
                        "eclipse.product=org.jobshop.dsl.ui.product",
                        "eclipse.application=org.eclipse.ui.ide.workbench"));
    }

    private static String reference(List<Bundle> bundles, String name) throws IOException {
        return bundles.stream()
                .filter(bundle -> bundle.name().equals(name))
                .map(bundle -> "reference:file:" + bundle.fileName())
                .findFirst()
                .orElseThrow(() -> new IOException(name + " is missing. Add it to the list in the product's pom.xml."));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void deleteWithCaches(Path eclipse) throws IOException {
        if (Files.exists(eclipse)) {
            try (Stream<Path> tree = Files.walk(eclipse)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
