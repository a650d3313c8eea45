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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts a report's files in place: each one whole, the page last, and never over a file that someone else wrote. */
final class ReportFolder {
    private ReportFolder() {}

    static void write(Path folder, Map<ReportFile, String> files) throws IOException {
        try {
            Set<ReportFile> earlier = EarlierReport.filesIn(folder);
            List<String> taken = new ArrayList<>();
            for (Map.Entry<ReportFile, String> file : files.entrySet()) {
                if (!earlier.contains(file.getKey())
                        && holdsOtherThan(file.getKey().in(folder), file.getValue())) {
                    taken.add(file.getKey().fileName());
                }
            }
            if (!taken.isEmpty()) {
                throw new FileAlreadyExistsException(String.join(", ", taken));
            }
            Files.createDirectories(folder);
            Path stage = Files.createTempDirectory(folder, EarlierReport.STAGE_PREFIX);
            try {
                replace(folder, stage, files, earlier);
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

    private static boolean holdsOtherThan(Path file, String text) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Files.size(file) != bytes.length || !Arrays.equals(Files.readAllBytes(file), bytes);
    }

    private static void replace(Path folder, Path stage, Map<ReportFile, String> files, Set<ReportFile> earlier)
            throws IOException {
        for (Map.Entry<ReportFile, String> file : files.entrySet()) {
            writeThrough(file.getKey().in(stage), file.getValue());
        }
        for (ReportFile file : ReportFile.values()) {
            if (files.containsKey(file)) {
                Files.move(file.in(stage), file.in(folder), StandardCopyOption.ATOMIC_MOVE);
            } else if (earlier.contains(file)) {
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
            return "it would replace " + taken.getFile()
                    + ", which no report there has written. Move or delete what is in the way.";
        }
        if (failure instanceof AccessDeniedException) {
            return "access is denied. Check the folder's permissions, and close programs that have its files open.";
        }
        String reason = failure instanceof FileSystemException found ? found.getReason() : failure.getMessage();
        return (reason == null ? "the folder cannot be made" : reason)
                + ". Check that it is a folder that you may write to, and that the disk has room.";
    }
}
