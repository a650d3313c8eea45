package org.jobshop.product;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** The workbench's themes require Batik as a bundle, which Maven Central has only as plain jars. This nests them. */
final class BatikBundle {
    private static final String NAME = "org.apache.batik.css";
    private static final String VERSION = "1.19.0";
    private static final String W3C_VERSION = "1.3.0";

    private BatikBundle() {}

    static void write(List<Path> jars, Path folder) throws IOException {
        Path file = folder.resolve(NAME + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest(jars))) {
            for (Path jar : jars) {
                out.putNextEntry(new JarEntry(jar.getFileName().toString()));
                Files.copy(jar, out);
            }
        }
    }

    private static Manifest manifest(List<Path> jars) throws IOException {
        Manifest manifest = Bundle.manifest(NAME, VERSION);
        Attributes headers = manifest.getMainAttributes();
        headers.putValue(
                "Bundle-ClassPath",
                jars.stream().map(jar -> jar.getFileName().toString()).collect(joining(",")));
        headers.putValue(
                "Export-Package",
                packages(jars).stream()
                        .map(name -> name + ";version=" + (name.startsWith("org.w3c.") ? W3C_VERSION : VERSION))
                        .collect(joining(",")));
        return manifest;
    }

    private static SortedSet<String> packages(List<Path> jars) throws IOException {
        SortedSet<String> packages = new TreeSet<>();
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile())) {
                file.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith("org/") && name.endsWith(".class"))
                        .forEach(name -> packages.add(
                                name.substring(0, name.lastIndexOf('/')).replace('/', '.')));
            }
        }
        return packages;
    }
}
