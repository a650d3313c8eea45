package org.jobshop.dsl.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table, however a spreadsheet saved it.
 *
 * @param headerRow from 1
 * @param body the text below the header
 */
record Sheet(List<String> header, int headerRow, String delimiter, String body) {
    private static final int MOST_TITLE_LINES = 50;

    /** Looks for the first row that is a header, once each heading has been made a column's name. */
    static Optional<Sheet> find(String text, UnaryOperator<String> column, Predicate<List<String>> isHeader) {
        List<String> lines = text.lines().toList();
        for (int line = 0; line < Math.min(lines.size(), MOST_TITLE_LINES); line++) {
            for (String delimiter : List.of(",", ";", "\t", "|")) {
                List<String> header = Stream.of(lines.get(line).split("\\Q" + delimiter + "\\E", -1))
                        .map(column)
                        .toList();
                if (isHeader.test(header)) {
                    String body = String.join("\n", lines.subList(line + 1, lines.size()));
                    return Optional.of(new Sheet(header, line + 1, delimiter, body));
                }
            }
        }
        return Optional.empty();
    }

    /** The rows that are not blank. The columns are those that will be read, for their words and for their numbers. */
    List<Entry> entries(Collection<String> words, Collection<String> numbers) throws BadFileException {
        for (String column : Stream.concat(words.stream(), numbers.stream()).toList()) {
            if (header.indexOf(column) != header.lastIndexOf(column)) {
                throw new BadFileException("Two columns are named " + column + ". Rename or remove one.");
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
                    entries.add(entry("row " + row, found, numbers));
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new BadFileException(
                    "In row " + (row + 1) + ", a quote is not closed or text follows it. Mend the quotes.");
        }
        return entries;
    }

    private Entry entry(String place, CSVRecord found, Collection<String> numbers) throws BadFileException {
        Map<String, String> cells = new HashMap<>();
        for (int column = 0; column < Math.min(header.size(), found.size()); column++) {
            String cell = found.get(column);
            // A spreadsheet separates by something else where the comma is its decimal sign.
            boolean decimalComma = numbers.contains(header.get(column)) && !delimiter.equals(",");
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
