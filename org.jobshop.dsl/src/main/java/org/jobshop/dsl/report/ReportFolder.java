package org.jobshop.dsl.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/** Puts a report's files in place: each one whole, the page last, and never over a file that someone else wrote. */
final class ReportFolder {
    private ReportFolder() {}

    static void write(Path folder, Map<ReportFile, String> files) throws IOException {
        try {
            for (ReportFile file : files.keySet()) {
                if (Files.exists(file.in(folder), LinkOption.NOFOLLOW_LINKS) && !file.isOursIn(folder)) {
                    throw new FileAlreadyExistsException(
                            String.valueOf(file.in(folder).getFileName()));
                }
            }
            Files.createDirectories(folder);
            Path stage = Files.createTempDirectory(folder, ".staging-");
            try {
                replace(folder, stage, files);
            } finally {
                for (ReportFile file : files.keySet()) {
                    Files.deleteIfExists(file.in(stage));
                }
                Files.delete(stage);
            }
        } catch (IOException failure) {
            throw new IOException("The report cannot be written to " + folder + ": " + explain(failure), failure);
        }
    }

    private static void replace(Path folder, Path stage, Map<ReportFile, String> files) throws IOException {
        for (Map.Entry<ReportFile, String> file : files.entrySet()) {
            writeThrough(file.getKey().in(stage), file.getValue());
        }
        for (ReportFile file : ReportFile.values()) {
            if (files.containsKey(file)) {
                Files.move(file.in(stage), file.in(folder), StandardCopyOption.ATOMIC_MOVE);
            } else if (file.isOursIn(folder)) {
                // The mix of an earlier version of the spec would pass for this one's.
                Files.deleteIfExists(file.in(folder));
            }
        }
    }

    /** Waits for the disk, or a power cut after the rename could leave an empty file. */
    private static void writeThrough(Path file, String text) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(false);
        }
    }

    private static String explain(IOException failure) {
        if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is in the way, and no report wrote it. Move or rename it.";
        }
        if (failure instanceof AccessDeniedException) {
            return "access is denied. Check the folder's permissions, and close programs that have its files open.";
        }
        String reason = failure instanceof FileSystemException found ? found.getReason() : failure.getMessage();
        return (reason == null ? "the folder cannot be made" : reason)
                + ". Check that it is a folder that you may write to, and that the disk has room.";
    }
}
