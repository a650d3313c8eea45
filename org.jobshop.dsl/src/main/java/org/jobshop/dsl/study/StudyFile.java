package org.jobshop.dsl.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jobshop.dsl.files.WholeFile;
import org.jobshop.dsl.files.WriteFaults;

/** Puts the study's page in a folder: whole, and never over a file that someone else wrote. */
public final class StudyFile {
    /** How every such page starts. */
    public static final String OPENING = "<!DOCTYPE html>\n<html lang=\"en\" data-generator=\"Job Shop experiment\">";

    private static final String NAME = "index.html";

    private final Path folder;

    private StudyFile(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder and looks for obstacles at once, so that a long run is not made in vain. */
    public static StudyFile in(Path folder) throws IOException {
        StudyFile file = new StudyFile(folder);
        try {
            Files.createDirectories(folder);
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
            file.requireOwnOrAbsent();
        } catch (IOException failure) {
            throw file.explained(failure);
        }
        return file;
    }

    public Path path() {
        return folder.resolve(NAME);
    }

    public void write(String html) throws IOException {
        try {
            requireOwnOrAbsent();
        } catch (IOException failure) {
            throw explained(failure);
        }
        WholeFile.write(path(), html.getBytes(StandardCharsets.UTF_8));
    }

    private void requireOwnOrAbsent() throws IOException {
        if (Files.exists(path(), LinkOption.NOFOLLOW_LINKS) && !isOwn()) {
            throw new FileAlreadyExistsException(path().toString());
        }
    }

    private boolean isOwn() throws IOException {
        if (!Files.isRegularFile(path(), LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path())) {
            // Version control may have changed the line ends.
            return new String(in.readNBytes(2 * OPENING.length()), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n")
                    .startsWith(OPENING);
        }
    }

    private IOException explained(IOException failure) {
        String reason = failure instanceof FileAlreadyExistsException taken
                ? taken.getFile() + " is in the way, and no experiment wrote it. Move it, or name another folder."
                : WriteFaults.explain(failure);
        return new IOException("The report cannot be written to " + folder + ": " + reason, failure);
    }
}
