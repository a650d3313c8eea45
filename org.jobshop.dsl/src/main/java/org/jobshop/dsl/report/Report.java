package org.jobshop.dsl.report;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.exporting.ScheduleWorkbook;
import org.jobshop.dsl.results.Plan;

/** A finished report, still in memory. */
public final class Report {
    private final Plan plan;
    private final Map<ReportFile, String> files;
    private final byte[] workbook;

    Report(Plan plan, Map<ReportFile, String> files) {
        this.plan = plan;
        this.files = files;
        workbook = ScheduleWorkbook.bytes(plan.details());
    }

    public Plan plan() {
        return plan;
    }

    /** Returns a warning if a file was left out. That, and the exception's message, are for the planner. */
    public Optional<String> writeTo(Path folder) throws IOException {
        // A view, so that only one file at a time is in memory twice.
        Set<ReportFile> all = EnumSet.of(ReportFile.SCHEDULE_XLSX);
        all.addAll(files.keySet());
        return ReportFolder.write(folder, Maps.asMap(all, this::bytesOf));
    }

    private byte[] bytesOf(ReportFile file) {
        String text = files.get(file);
        return text == null ? workbook : text.getBytes(StandardCharsets.UTF_8);
    }
}
