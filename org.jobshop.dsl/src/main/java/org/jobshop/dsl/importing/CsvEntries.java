package org.jobshop.dsl.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds the operations in a table, however a spreadsheet saved it. */
final class CsvEntries {
    private static final List<String> NEEDED = List.of("lot", "step", "machine", "start", "end");
    private static final List<String> TIMES = List.of("start", "end", "startDate", "endDate");
    private static final int MOST_TITLE_LINES = 50;

    private CsvEntries() {}

    static List<Entry> read(String text) throws BadScheduleException {
        List<String> lines = text.lines().toList();
        for (int line = 0; line < Math.min(lines.size(), MOST_TITLE_LINES); line++) {
            for (String delimiter : List.of(",", ";", "\t", "|")) {
                List<String> header = List.of(lines.get(line).split("\\Q" + delimiter + "\\E", -1)).stream()
                        .map(CsvEntries::column)
                        .toList();
                if (NEEDED.stream().allMatch(column -> header.contains(column) || header.contains(column + "Date"))) {
                    return rows(String.join("\n", lines.subList(line + 1, lines.size())), delimiter, header, line + 1);
                }
            }
        }
        throw new BadScheduleException("This is no schedule: no row names the columns " + String.join(", ", NEEDED)
                + ". Start from a report's schedule.csv or schedule.json.");
    }

    private static String column(String heading) {
        String name = heading.replaceAll("[\"\\h]", "").toLowerCase(Locale.ROOT);
        return name.replaceAll("^(start|end)[_-]?date$", "$1Date");
    }

    private static List<Entry> rows(String body, String delimiter, List<String> header, int headerRow)
            throws BadScheduleException {
        for (String column : Stream.concat(NEEDED.stream(), TIMES.stream()).toList()) {
            if (header.indexOf(column) != header.lastIndexOf(column)) {
                throw new BadScheduleException("Two columns are named " + column + ". Rename or remove one.");
            }
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Entry> entries = new ArrayList<>();
        int row = headerRow;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord found : parser) {
                row++;
                if (!found.stream().allMatch(String::isBlank)) {
                    entries.add(entry("row " + row, header, found, delimiter));
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new BadScheduleException(
                    "In row " + (row + 1) + ", a quote is not closed or text follows it. Mend the quotes.");
        }
        return entries;
    }

    private static Entry entry(String place, List<String> header, CSVRecord found, String delimiter)
            throws BadScheduleException {
        Map<String, String> cells = new HashMap<>();
        for (int column = 0; column < Math.min(header.size(), found.size()); column++) {
            String cell = found.get(column);
            // A spreadsheet separates by something else where the comma is its decimal sign.
            boolean decimalComma = TIMES.contains(header.get(column)) && !delimiter.equals(",");
            cells.put(header.get(column), decimalComma ? cell.replace(',', '.') : cell);
        }
        Entry entry = new Entry(place, cells);
        if (found.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
            throw entry.fault(
                    "there are more cells than columns. Put quotes around a cell that holds '" + delimiter + "'.");
        }
        return entry;
    }
}
