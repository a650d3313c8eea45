package org.jobshop.dsl.spec;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jobshop.dsl.files.RealPaths;
import org.jobshop.dsl.problems.Nearest;

/** Finds the files that includes name. */
public final class IncludePaths {
    private IncludePaths() {}

    /** The same for every path and link that leads to a file, also while the file is missing. */
    public static Path identity(Path file) {
        return RealPaths.of(file);
    }

    /** Either slash separates folders, on every platform. Empty if the text cannot be a path. */
    public static Optional<Path> resolve(Path including, String written) {
        try {
            Path path = including.resolveSibling(written.replace('\\', '/'));
            // After a link to a folder, ".." does not lead back.
            Path shorter = path.normalize();
            return written.isBlank()
                    ? Optional.empty()
                    : Optional.of(identity(shorter).equals(identity(path)) ? shorter : path);
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }

    /** The {@link SourceFile#name} of a file that {@link #resolve} found. */
    static String name(SourceFile including, String written) {
        Path path = Path.of(including.name()).resolveSibling(written.replace('\\', '/'));
        return String.valueOf(path.getRoot() == null ? path.normalize() : path.getFileName())
                .replace(File.separatorChar, '/');
    }

    /** The path as it would be written for the spec in the same folder that a slip made this missing one of. */
    public static Optional<String> nearest(Path missing, String written, Path including) {
        Path folder = missing.toAbsolutePath().getParent();
        String[] found = folder == null ? null : folder.toFile().list((parent, name) -> TextFiles.isSpecName(name));
        String typed = String.valueOf(missing.getFileName());
        if (found == null || !written.endsWith(typed)) {
            return Optional.empty();
        }
        Map<String, String> byStem = new TreeMap<>();
        Arrays.stream(found)
                .filter(name -> !name.equals(typed) && !name.equals(String.valueOf(including.getFileName())))
                .sorted()
                .forEach(name -> byStem.put(name.substring(0, name.lastIndexOf('.')), name));
        return Nearest.slipOf(Spec.nameOf(missing), List.copyOf(byStem.keySet()))
                .map(stem -> written.substring(0, written.length() - typed.length()) + byStem.get(stem));
    }
}
