package org.jobshop.dsl.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.exporting.ScheduleWorkbook;
import org.jobshop.dsl.files.Stage;

/**
 * Tells which files in a folder a report wrote: those that its page lists, and that still start as a report's do. How
 * a file starts is not enough, because the other commands print the same documents.
 */
final class EarlierReport {
    private static final int OPENING_BYTES = 400;

    private EarlierReport() {}

    static Set<ReportFile> filesIn(Path folder) throws IOException {
        Set<ReportFile> files = EnumSet.noneOf(ReportFile.class);
        if (!Files.isDirectory(folder)) {
            return files;
        }
        boolean unfinished = isUnfinished(folder);
        List<String> listed = afterOpening(ReportFile.PAGE, folder)
                .map(rest -> List.of(rest.split("\"", 2)[0].split(" ", -1)))
                .orElse(List.of());
        for (ReportFile file : ReportFile.values()) {
            boolean claimed = file == ReportFile.PAGE || unfinished || listed.contains(file.fileName());
            if (claimed && afterOpening(file, folder).isPresent()) {
                files.add(file);
            }
        }
        return files;
    }

    /** Whether a killed run has put files in place that no page lists yet. */
    static boolean isUnfinished(Path folder) throws IOException {
        return Stage.allIn(folder).stream()
                .anyMatch(stage ->
                        Files.exists(ReportFile.PAGE.in(stage)) && Files.notExists(ReportFile.SCHEDULE_JSON.in(stage)));
    }

    /** The text just after the file's opening; empty if it is missing or starts otherwise. */
    private static Optional<String> afterOpening(ReportFile file, Path folder) throws IOException {
        if (!Files.isRegularFile(file.in(folder), LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file.in(folder))) {
            // Version control may have changed the line ends.
            String start = new String(in.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8).replace("\r\n", "\n");
            boolean resaved = file == ReportFile.SCHEDULE_XLSX && !start.contains(ScheduleWorkbook.MARK);
            return start.startsWith(file.opening()) && !resaved
                    ? Optional.of(start.substring(file.opening().length()))
                    : Optional.empty();
        }
    }
}
