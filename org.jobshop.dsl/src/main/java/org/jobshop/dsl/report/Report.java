package org.jobshop.dsl.report;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.jobshop.dsl.results.Plan;

/** A finished report, still in memory. */
public final class Report {
    private final Plan plan;
    private final Map<ReportFile, String> files;

    Report(Plan plan, Map<ReportFile, String> files) {
        this.plan = plan;
        this.files = files;
    }

    public Plan plan() {
        return plan;
    }

    /** The exception's message is for the planner. */
    public void writeTo(Path folder) throws IOException {
        // A view, so that only one file at a time is in memory twice.
        ReportFolder.write(folder, Maps.transformValues(files, text -> text.getBytes(StandardCharsets.UTF_8)));
    }
}
