package org.jobshop.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * A step of the build: takes the signatures off the command's own copies of its libraries. Java would check them at
 * every start, and keeps signed classes out of a class-data archive.
 */
public final class Unsigner {
    private Unsigner() {}

    /** The argument is the folder of jars. */
    public static void main(String[] arguments) throws IOException {
        for (Path jar : list(Path.of(arguments[0]), "*.jar")) {
            try (FileSystem entries = FileSystems.newFileSystem(jar)) {
                unsign(entries.getPath(JarFile.MANIFEST_NAME), list(entries.getPath("META-INF"), "*.{SF,RSA,DSA,EC}"));
            }
        }
    }

    private static void unsign(Path manifestFile, List<Path> signatures) throws IOException {
        if (signatures.isEmpty()) {
            return;
        }
        for (Path signature : signatures) {
            Files.delete(signature);
        }
        Manifest manifest;
        try (InputStream in = Files.newInputStream(manifestFile)) {
            manifest = new Manifest(in);
        }
        // A digest for each file, which Java would still parse.
        manifest.getEntries().keySet().removeIf(name -> !name.endsWith("/"));
        try (OutputStream out = Files.newOutputStream(manifestFile)) {
            manifest.write(out);
        }
    }

    private static List<Path> list(Path folder, String pattern) throws IOException {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, pattern)) {
                files.forEach(found::add);
            }
        }
        return found;
    }
}
