package org.jobshop.dsl.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Follows symbolic links, also to files that do not exist yet. */
public final class RealPaths {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    private RealPaths() {}

    /** The same for every path and link that leads to a file, also while the file is missing. */
    public static Path of(Path file) {
        Path known = file.toAbsolutePath();
        Path missing = Path.of("");
        for (int links = 0; known.getParent() != null; ) {
            try {
                if (Files.exists(known)) {
                    return known.toRealPath().resolve(missing).normalize();
                } else if (Files.isSymbolicLink(known) && links++ < MOST_LINKS) {
                    known = known.resolveSibling(Files.readSymbolicLink(known));
                } else {
                    missing = known.getFileName().resolve(missing);
                    known = known.getParent();
                }
            } catch (IOException unresolvable) {
                break;
            }
        }
        return known.resolve(missing).normalize();
    }
}
