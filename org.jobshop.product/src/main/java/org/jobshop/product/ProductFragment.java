package org.jobshop.product;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Version;

/** The name, the splash and the help of our own Eclipse. The update site lacks them, so another keeps its own. */
final class ProductFragment {
    private static final String NAME = "org.jobshop.product";
    private static final String ICON = "icons/shop.svg";

    private ProductFragment() {}

    static void write(Bundle plugin, Path folder) throws IOException {
        Version build = new Version(plugin.version());
        String version = build.getMajor() + "." + build.getMinor() + "." + build.getMicro();
        Manifest manifest = Bundle.manifest(NAME + ";singleton:=true", plugin.version());
        manifest.getMainAttributes().putValue("Fragment-Host", plugin.name());
        try (InputStream template = Objects.requireNonNull(ProductFragment.class.getResourceAsStream("fragment.xml"));
                JarFile host = new JarFile(plugin.jar().toFile());
                JarOutputStream out =
                        new JarOutputStream(Files.newOutputStream(folder.resolve(NAME + ".jar")), manifest)) {
            out.putNextEntry(new JarEntry("fragment.xml"));
            out.write(new String(template.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@version@", version)
                    .replace("@build@", build.getQualifier())
                    .getBytes(StandardCharsets.UTF_8));
            // The Help menu looks for it nowhere else.
            out.putNextEntry(new JarEntry(ICON));
            host.getInputStream(host.getEntry(ICON)).transferTo(out);
        }
    }
}
