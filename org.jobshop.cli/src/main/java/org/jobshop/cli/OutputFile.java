package org.jobshop.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jobshop.dsl.files.WholeFile;
import org.jobshop.dsl.spec.IncludePaths;

/** A file that a command writes whole, and only in place of one of its own kind. */
final class OutputFile {
    private static final int OPENING_BYTES = 200;

    private final Path path;

    /**
     * Fails at once if the file could not be written, so that no long run is wasted.
     *
     * @param marks one of which stands near the start of every file of its kind
     */
    OutputFile(Path path, String... marks) throws IOException {
        this.path = IncludePaths.identity(path);
        if (Files.exists(this.path) && !isOfKind(marks)) {
            throw new IOException(path + " is in the way, and is not what this command writes. Move it, or name"
                    + " another file with --out.");
        }
        Path folder = this.path.getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new IOException(path + " cannot be written, because its folder is missing or read-only. Name"
                    + " another file with --out.");
        }
    }

    private boolean isOfKind(String... marks) throws IOException {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            String opening = new String(in.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8);
            return opening.isEmpty() || Stream.of(marks).anyMatch(opening::contains);
        }
    }

    void write(String text) throws IOException {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    void write(byte[] bytes) throws IOException {
        WholeFile.write(path, bytes);
    }
}
