package org.jobshop.product;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Turns OR-Tools' jar for one platform into a fragment of the plug-in, which p2 fetches on that platform alone. */
final class NativeFragment {
    private NativeFragment() {}

    static String name(Platform platform) {
        return "org.jobshop.ortools." + platform.os + "." + platform.arch;
    }

    /** It has the version of OR-Tools, so that an update of the plug-in alone does not fetch it again. */
    static void write(Path natives, Platform platform, String version, Path folder) throws IOException {
        Manifest manifest = Bundle.manifest(name(platform), version);
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Bundle-Name", "OR-Tools for " + platform.label);
        headers.putValue("Bundle-License", "Apache-2.0");
        headers.putValue("Fragment-Host", Bundle.PLUGIN);
        headers.putValue(Bundle.FILTER, platform.filter());
        Path jar = Files.copy(natives, folder.resolve(name(platform) + ".jar"));
        try (FileSystem entries = FileSystems.newFileSystem(jar);
                OutputStream out = Files.newOutputStream(entries.getPath(JarFile.MANIFEST_NAME))) {
            manifest.write(out);
        }
    }
}
