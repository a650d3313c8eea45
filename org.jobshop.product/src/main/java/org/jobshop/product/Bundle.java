package org.jobshop.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/**
 * An OSGi bundle, as its manifest names it.
 *
 * @param filter the platforms that it runs on; empty for all
 */
record Bundle(String name, String version, Optional<String> filter, Path jar) {
    static final String PLUGIN = "org.jobshop.dsl.ui";
    static final String FILTER = "Eclipse-PlatformFilter";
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
            Optional<String> filter = Optional.ofNullable(headers.getValue(FILTER));
            return new Bundle(name.replaceFirst(";.*", "").strip(), version.strip(), filter, jar);
        }
    }

    /** The headers that every bundle has. */
    static Manifest manifest(String name, String version) {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", name);
        headers.putValue("Bundle-Version", version);
        return manifest;
    }

    boolean runsOn(Platform platform) throws IOException {
        try {
            return filter.isEmpty() || FrameworkUtil.createFilter(filter.get()).matches(platform.properties());
        } catch (InvalidSyntaxException unreadable) {
            throw new IOException(jar + " has a faulty platform filter.", unreadable);
        }
    }

    String fileName() {
        return name + "_" + version + ".jar";
    }

    /** Where it lies in an installation or a repository. */
    String path() {
        return "plugins/" + fileName();
    }

    /** This bundle's line in {@code bundles.info}. */
    String infoLine() {
        return name + "," + version + "," + path() + "," + START_LEVELS.getOrDefault(name, DEFAULT_START_LEVEL) + ","
                + START_LEVELS.containsKey(name);
    }
}
