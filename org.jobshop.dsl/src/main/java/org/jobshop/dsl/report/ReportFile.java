package org.jobshop.dsl.report;

import java.nio.file.Path;
import org.jobshop.dsl.exporting.ScheduleWorkbook;
import org.jobshop.dsl.page.GanttSvg;
import org.jobshop.dsl.page.ReportPage;
import org.jobshop.dsl.results.Json;
import org.jobshop.dsl.results.ModelFile;
import org.jobshop.dsl.results.ScheduleCsv;

/** The files of a report, in the order in which they are put in place, and how each starts. */
enum ReportFile {
    SCHEDULE_JSON("schedule.json", Json.OPENING),
    SCHEDULE_CSV("schedule.csv", ScheduleCsv.HEADER.strip()),
    SCHEDULE_XLSX("schedule.xlsx", ScheduleWorkbook.OPENING),
    GANTT("gantt.svg", GanttSvg.OPENING),
    LIMITS_JSON("limits.json", Json.OPENING),
    MIX_JSON("mix.json", Json.OPENING),
    MIX_LP("mix.lp", ModelFile.LP.opening()),
    MIX_MPS("mix.mps", ModelFile.MPS.opening()),
    PAGE("index.html", ReportPage.OPENING);

    private final String name;
    private final String opening;

    ReportFile(String name, String opening) {
        this.name = name;
        this.opening = opening;
    }

    Path in(Path folder) {
        return folder.resolve(name);
    }

    String fileName() {
        return name;
    }

    String opening() {
        return opening;
    }
}
