package org.jobshop.dsl.importing;

import java.util.List;
import java.util.Locale;

/** Finds the operations in a table. */
final class CsvEntries {
    private static final List<String> NEEDED = List.of("lot", "step", "machine", "start", "end");
    private static final List<String> TIMES = List.of("start", "end", "startDate", "endDate");

    private CsvEntries() {}

    static List<Entry> read(String text) throws BadFileException {
        return Sheet.find(text, CsvEntries::column, CsvEntries::isHeader)
                .orElseThrow(() -> new BadFileException("This is no schedule: no row names the columns "
                        + String.join(", ", NEEDED) + ". Start from a report's schedule.csv or schedule.json."))
                .entries(NEEDED, TIMES);
    }

    private static boolean isHeader(List<String> columns) {
        return NEEDED.stream().allMatch(column -> columns.contains(column) || columns.contains(column + "Date"));
    }

    private static String column(String heading) {
        String name = heading.replaceAll("[\"\\h]", "").toLowerCase(Locale.ROOT);
        return name.replaceAll("^(start|end)[_-]?date$", "$1Date");
    }
}
