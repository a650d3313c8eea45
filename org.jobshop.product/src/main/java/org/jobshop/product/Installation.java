package org.jobshop.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An Eclipse for one platform: its bundles, and the two files that tell the launcher about them. */
record Installation(List<Bundle> bundles) {
    /** Of the bundles in the folder, those that run on the platform. */
    static Installation of(Path folder, Platform platform) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Folders.filesIn(folder)) {
            Bundle bundle = Bundle.read(jar);
            if (bundle.runsOn(platform)) {
                bundles.add(bundle);
            }
        }
        return new Installation(bundles);
    }

    Bundle bundle(String name) throws IOException {
        return bundles.stream()
                .filter(bundle -> bundle.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IOException(name + " is missing. Add it to the list in the product's pom.xml."));
    }

    /** The text of each file, by its path in the installation. */
    Map<String, String> configuration() throws IOException {
        Stream<String> info =
                Stream.concat(Stream.of("#version=1"), bundles.stream().map(Bundle::infoLine));
        List<String> settings = List.of(
                "osgi.bundles=" + reference(Bundle.CONFIGURATOR) + "@1:start",
                "osgi.bundles.defaultStartLevel=" + Bundle.DEFAULT_START_LEVEL,
                "osgi.framework.extensions=" + reference("org.eclipse.osgi.compatibility.state"),
                // An Eclipse that ran during the build writes its old caches here when it exits.
                "osgi.checkConfiguration=true",
                Bundle.CONFIGURATOR + ".configUrl=file:" + Bundle.CONFIGURATOR + "/bundles.info",
                "eclipse.product=org.jobshop.dsl.ui.product",
                "eclipse.application=org.jobshop.dsl.ui.application");
        return Map.of(
                "configuration/" + Bundle.CONFIGURATOR + "/bundles.info",
                String.join("\n", info.toList()) + "\n",
                "configuration/config.ini",
                String.join("\n", settings) + "\n");
    }

    /** Replaces whatever the folder held, Eclipse's caches too. */
    void writeTo(Path folder) throws IOException {
        Files.createDirectory(Folders.emptied(folder).resolve("plugins"));
        for (Bundle bundle : bundles) {
            Files.copy(bundle.jar(), folder.resolve(bundle.path()));
        }
        for (Map.Entry<String, String> file : configuration().entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
    }

    private String reference(String name) throws IOException {
        return "reference:file:" + bundle(name).fileName();
    }
}
