package org.jobshop.dsl.ui.report;

import java.nio.file.Path;
import org.jobshop.dsl.report.Reports;

/**
 * How a spec's report stands. It lives in memory only, and is worked out again after a restart.
 *
 * @param reason why there is no current report, as sentences for a planner; otherwise empty
 * @param hasPage whether a report, of whatever age, is on disk
 */
record ReportState(Path spec, Phase phase, String reason, boolean hasPage) {
    enum Phase {
        WORKING,
        CURRENT,
        /** The report is of the saved file, but its search was cancelled. */
        HURRIED,
        BEHIND,
        /** The file is correct, and only a part of what can be planned. */
        PART
    }

    static Path pageOf(Path spec) {
        return Reports.pageIn(Reports.folderOf(spec));
    }

    String message() {
        Path name = spec.getFileName();
        return switch (phase) {
            case WORKING -> (hasPage ? "Updating the report of " : "Making the report of ") + name + "…";
            case CURRENT -> "Report of " + name + " as last saved";
            case HURRIED -> "Stopped early. The report of " + name + " shows the best plan found until then.";
            case BEHIND -> (hasPage ? "Out of date. " : "No report. ") + reason;
            case PART -> name + " has no report of its own. " + reason;
        };
    }
}
