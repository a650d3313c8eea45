package org.jobshop.dsl.results;

import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jobshop.engine.schedule.Schedule;

/** A schedule as a table for spreadsheets. */
public final class ScheduleCsv {
    public static final String HEADER = "lot,part,route,step,code,machine,start,end,name\n";

    private static final String FORMULA_STARTS = "=+-@\t＝＋－＠'";

    private ScheduleCsv() {}

    public static String text(Schedule schedule) {
        return ScheduleRow.all(schedule).stream().map(ScheduleCsv::line).collect(Collectors.joining("", HEADER, ""));
    }

    /** A name as a cell. One that a spreadsheet would run as a formula gets an apostrophe in front. */
    public static String cell(String name) {
        String start = name.stripLeading();
        return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + name : name;
    }

    private static String line(ScheduleRow row) {
        return CSVFormat.RFC4180.format(
                        cell(row.lot()),
                        cell(row.part()),
                        cell(row.route()),
                        row.step(),
                        row.code().digits(),
                        cell(row.machine()),
                        row.start().toPlainString(),
                        row.end().toPlainString(),
                        cell(row.name()))
                + "\n";
    }
}
