package org.jobshop.dsl.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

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
        // A temporary file would be private to its owner; one in a temporary folder gets the usual permissions.
        try {
            Path stage = Files.createTempDirectory(folder, ".experiment-");
            try {
                Files.writeString(stage.resolve(NAME), html, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC);
                requireOwnOrAbsent();
                Files.move(stage.resolve(NAME), path(), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(stage.resolve(NAME));
                Files.delete(stage);
            }
        } catch (IOException failure) {
            throw explained(failure);
        }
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
        String reason;
        if (failure instanceof FileAlreadyExistsException taken) {
            reason = taken.getFile() + " is in the way, and no experiment wrote it. Move it, or name another folder.";
        } else if (failure instanceof AccessDeniedException) {
            reason = "access is denied. Check the folder's permissions, or name another.";
        } else {
            String cause = failure instanceof FileSystemException found ? found.getReason() : failure.getMessage();
            reason = Objects.requireNonNullElse(cause, "the folder cannot be made")
                    + ". Check that it is a folder that you may write to, and that the disk has room.";
        }
        return new IOException("The report cannot be written to " + folder + ": " + reason, failure);
    }
}
