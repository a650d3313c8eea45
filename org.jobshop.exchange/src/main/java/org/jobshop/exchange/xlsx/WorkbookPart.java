package org.jobshop.exchange.xlsx;

import org.jobshop.dsl.generator.report.ReportInput;
import org.jobshop.dsl.generator.report.ReportPart;
import org.jobshop.dsl.generator.results.ScheduleDetails;

/** Adds the schedule's workbook to every report. */
public final class WorkbookPart implements ReportPart {
    @Override
    public String fileName() {
        return "schedule.xlsx";
    }

    @Override
    public boolean setsOthersAside() {
        return true;
    }

    @Override
    public boolean mayRunBesidePage() {
        return true;
    }

    /** With details of its own, since it asks about the open hours. */
    @Override
    public byte[] content(ReportInput input) {
        return ScheduleWorkbook.bytes(
                new ScheduleDetails(input.plan().solution().schedule()));
    }
}
