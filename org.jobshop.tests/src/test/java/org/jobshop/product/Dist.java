package org.jobshop.product;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jobshop.testing.Specs;

/** The downloads that the profile dist has built. */
final class Dist {
    static final String VERSION = System.getProperty("jobshop.version");
    static final Platform HERE = Platform.ofSwt(System.getProperty("jobshop.swt"));
    static final Path TARGET = Specs.PROJECT.resolve("org.jobshop.product/target");
    static final Path SITE = TARGET.resolve("dist/jobshop-site-" + VERSION + ".zip");

    private Dist() {}

    static Path zip(String name, Platform platform) {
        return TARGET.resolve("dist/" + name + "-" + VERSION + "-" + platform.label + ".zip");
    }

    /** Without the top folder. */
    static List<String> entries(Path zip) throws IOException {
        try (ZipFile file = new ZipFile(zip.toFile())) {
            return file.stream()
                    .map(ZipEntry::getName)
                    .map(name -> name.substring(name.indexOf('/') + 1))
                    .toList();
        }
    }

    static void unpackBundles(Platform platform, Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(zip("jobshop-ide", platform))) {
            for (Path jar : Folders.filesIn(zip.getPath("jobshop-ide-" + VERSION, "eclipse/plugins"))) {
                Files.copy(jar, folder.resolve(jar.getFileName().toString()));
            }
        }
    }
}
