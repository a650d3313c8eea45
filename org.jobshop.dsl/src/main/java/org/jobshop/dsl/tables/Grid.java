package org.jobshop.dsl.tables;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The rows of a text table, or of one sheet of a workbook. */
interface Grid {
    /** How many rows that are not empty may stand above the header. */
    int MOST_TITLE_ROWS = 50;

    enum Kind {
        TEXT,
        NUMBER,
        UNCALCULATED
    }

    record Cell(String text, Kind kind) {
        static final Cell EMPTY = new Cell("", Kind.TEXT);

        boolean isBlank() {
            return kind == Kind.TEXT && Entry.trim(text).isEmpty();
        }
    }

    /** Its number counts from 1. */
    record Row(int number, List<Cell> cells) {
        boolean isBlank() {
            return cells.stream().allMatch(Cell::isBlank);
        }
    }

    /** The sheet's name; empty text for a text table. */
    String name();

    /** The next row that might be the header. */
    Optional<Row> candidate() throws BadFileException;

    /** The next row below the last candidate. */
    Optional<Row> next() throws BadFileException;

    /** That of the last candidate; empty text for a workbook. */
    String delimiter();

    /** The day that a date's number counts from. */
    LocalDate epoch();
}
