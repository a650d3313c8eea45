package org.jobshop.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** An OSGi bundle, as its manifest names it. */
record Bundle(String name, String version) {
    static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";
    static final int DEFAULT_START_LEVEL = 4;

    /** The bundles that must run before the workbench can. All others start when first used. */
    private static final Map<String, Integer> START_LEVELS = Map.ofEntries(
            Map.entry("org.eclipse.osgi", -1),
            Map.entry(CONFIGURATOR, 1),
            Map.entry("org.apache.felix.scr", 2),
            Map.entry("org.eclipse.equinox.common", 2),
            Map.entry("org.eclipse.equinox.event", 2),
            Map.entry("org.eclipse.core.runtime", DEFAULT_START_LEVEL));

    static Bundle read(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue("Bundle-SymbolicName");
            String version = headers.getValue("Bundle-Version");
            if (name == null || version == null) {
                throw new IOException(jar + " is not an OSGi bundle. Take it off the list in the product's pom.xml.");
            }
            return new Bundle(name.replaceFirst(";.*", "").strip(), version.strip());
        }
    }

    String fileName() {
        return name + "_" + version + ".jar";
    }

    /** This bundle's line in {@code bundles.info}. */
    String infoLine() {
        return name + "," + version + ",plugins/" + fileName() + ","
                + START_LEVELS.getOrDefault(name, DEFAULT_START_LEVEL) + "," + START_LEVELS.containsKey(name);
    }
}
