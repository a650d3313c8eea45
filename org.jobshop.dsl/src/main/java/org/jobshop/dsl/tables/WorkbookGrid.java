package org.jobshop.dsl.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One sheet of a workbook, with each cell as text that says what its format does. */
final class WorkbookGrid implements Grid {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final String name;
    private final LocalDate epoch;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final WorkbookSurvey survey;
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private int number;
    private int candidates;

    WorkbookGrid(String name, LocalDate epoch, Iterator<org.dhatim.fastexcel.reader.Row> rows, WorkbookSurvey survey) {
        this.name = name;
        this.epoch = epoch;
        this.rows = rows;
        this.survey = survey;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String delimiter() {
        return "";
    }

    @Override
    public LocalDate epoch() {
        return epoch;
    }

    @Override
    public Optional<Row> candidate() throws BadFileException {
        Optional<Row> row = candidates++ < MOST_TITLE_ROWS ? next() : Optional.empty();
        while (row.filter(Row::isBlank).isPresent()) {
            row = next();
        }
        return row;
    }

    @Override
    public Optional<Row> next() throws BadFileException {
        try {
            if (!rows.hasNext()) {
                return Optional.empty();
            }
            survey.passRow();
            org.dhatim.fastexcel.reader.Row row = rows.next();
            number = Math.max(number + 1, row.getRowNum());
            List<Cell> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(cell == null ? Cell.EMPTY : shown(cell)));
            return Optional.of(new Row(number, cells));
        } catch (RuntimeException malformed) {
            // The library has no one exception for a file that it cannot read.
            throw WorkbookSurvey.damaged("The sheet " + name + ", after row " + number + ",");
        }
    }

    private Cell shown(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal stored) {
            return formats.computeIfAbsent(
                            Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                            id -> CellFormat.of(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")))
                    .show(stored, epoch);
        }
        if (value == null) {
            return cell.getFormula() != null && isUncalculated(cell) ? new Cell("", Kind.UNCALCULATED) : Cell.EMPTY;
        }
        String text = value instanceof Boolean truth ? truth.toString().toUpperCase(Locale.ROOT) : value.toString();
        return new Cell(text.contains("_x") ? unescaped(text) : text, Kind.TEXT);
    }

    /** A formula whose result is empty text looks the same, but only a program that calculates writes that. */
    private boolean isUncalculated(org.dhatim.fastexcel.reader.Cell cell) {
        return cell.getRawValue() == null || !survey.hasTextResults();
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
