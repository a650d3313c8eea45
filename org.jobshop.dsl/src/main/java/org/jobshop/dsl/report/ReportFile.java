package org.jobshop.dsl.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jobshop.dsl.page.GanttSvg;
import org.jobshop.dsl.page.ReportPage;
import org.jobshop.dsl.results.Json;
import org.jobshop.dsl.results.ModelFile;
import org.jobshop.dsl.results.ScheduleCsv;

/**
 * The files of a report, in the order in which they are put in place. Each is known by how it starts, so a folder
 * needs no list of what was written to it. A new opening must keep recognising the old one.
 */
enum ReportFile {
    SCHEDULE_JSON("schedule.json", Json.OPENING),
    SCHEDULE_CSV("schedule.csv", ScheduleCsv.HEADER.strip()),
    GANTT("gantt.svg", GanttSvg.OPENING),
    LIMITS_JSON("limits.json", Json.OPENING),
    MIX_JSON("mix.json", Json.OPENING),
    MIX_LP("mix.lp", ModelFile.LP.opening()),
    MIX_MPS("mix.mps", ModelFile.MPS.opening()),
    PAGE("index.html", ReportPage.OPENING);

    private static final int OPENING_BYTES = 200;

    private final String name;
    private final String opening;

    ReportFile(String name, String opening) {
        this.name = name;
        this.opening = opening;
    }

    Path in(Path folder) {
        return folder.resolve(name);
    }

    /** Whether the folder has this file from an earlier report. */
    boolean isOursIn(Path folder) throws IOException {
        if (!Files.isRegularFile(in(folder), LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream file = Files.newInputStream(in(folder))) {
            // Version control may have changed the line ends.
            return new String(file.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n")
                    .startsWith(opening);
        }
    }
}
