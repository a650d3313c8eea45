package org.jobshop.dsl.report;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.files.Stage;
import org.jobshop.dsl.files.WriteFaults;

/** Puts a report's files in place: each one whole, the page last, and never over a file that someone else wrote. */
final class ReportFolder {
    private static final String KEPT = ReportFile.SCHEDULE_XLSX.fileName()
            + " is left as it is, since someone else saved it. Move it away to get the workbook of this plan.";

    private ReportFolder() {}

    /** Returns a warning if it left a workbook as it was. A planner saves those, and must not lose the report for it. */
    static Optional<String> write(Path folder, Map<ReportFile, byte[]> all) throws IOException {
        try {
            Files.createDirectories(folder);
            try (Stage stage = Stage.aloneIn(folder)) {
                Set<ReportFile> earlier = EarlierReport.filesIn(folder);
                boolean kept = !earlier.contains(ReportFile.SCHEDULE_XLSX)
                        && Files.exists(ReportFile.SCHEDULE_XLSX.in(folder), LinkOption.NOFOLLOW_LINKS)
                        && holdsOtherThan(
                                ReportFile.SCHEDULE_XLSX.in(folder),
                                all.getOrDefault(ReportFile.SCHEDULE_XLSX, new byte[0]));
                Map<ReportFile, byte[]> files = Maps.filterKeys(all, file -> !kept || file != ReportFile.SCHEDULE_XLSX);
                refuseForeignFiles(folder, files, earlier);
                // Sweeping frees room, but until there is a page only its stage tells which files a killed run wrote.
                if (!EarlierReport.isUnfinished(folder)) {
                    stage.sweep();
                }
                replace(folder, stage, files, earlier);
                stage.sweep();
                return kept ? Optional.of(KEPT) : Optional.empty();
            }
        } catch (IOException failure) {
            throw new IOException("The report cannot be written to " + folder + ": " + explain(failure), failure);
        }
    }

    private static void refuseForeignFiles(Path folder, Map<ReportFile, byte[]> files, Set<ReportFile> earlier)
            throws IOException {
        List<String> taken = new ArrayList<>();
        for (Map.Entry<ReportFile, byte[]> file : files.entrySet()) {
            if (!earlier.contains(file.getKey()) && holdsOtherThan(file.getKey().in(folder), file.getValue())) {
                taken.add(file.getKey().fileName());
            }
        }
        if (!taken.isEmpty()) {
            throw new FileAlreadyExistsException(String.join(", ", taken));
        }
    }

    private static boolean holdsOtherThan(Path file, byte[] bytes) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        }
        return Files.size(file) != bytes.length || !Arrays.equals(Files.readAllBytes(file), bytes);
    }

    private static void replace(Path folder, Stage stage, Map<ReportFile, byte[]> files, Set<ReportFile> earlier)
            throws IOException {
        for (Map.Entry<ReportFile, byte[]> file : files.entrySet()) {
            stage.write(file.getKey().fileName(), file.getValue());
        }
        for (ReportFile file : ReportFile.values()) {
            if (files.containsKey(file)) {
                stage.publish(file.fileName(), file.in(folder));
            } else if (earlier.contains(file)) {
                // The mix of an earlier version of the spec would pass for this one's.
                Files.deleteIfExists(file.in(folder));
            }
        }
    }

    private static String explain(IOException failure) {
        if (failure instanceof FileAlreadyExistsException taken) {
            return "it would replace " + taken.getFile()
                    + ", which no report there has written. Move or delete what is in the way.";
        }
        return WriteFaults.explain(failure);
    }
}
