package org.jobshop.dsl.importing;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One operation of a schedule or one period of a history, still as text.
 *
 * @param place where a planner finds it: {@code row 4}
 * @param cells by the column's name as a report writes it
 */
record Entry(String place, Map<String, String> cells) {
    private static final Pattern PADDING = Pattern.compile("^\\h+|(?<!\\h)\\h+$");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?([0-9]{1,30}(\\.[0-9]{0,30})?|\\.[0-9]{1,30})([eE][+-]?[0-9]{1,2})?");

    /** Empty text if there is none. */
    String cell(String column) {
        return cells.getOrDefault(column, "");
    }

    String trimmed(String column) {
        return PADDING.matcher(cell(column)).replaceAll("");
    }

    /** Empty if the cell holds anything else. */
    Optional<BigDecimal> number(String column) {
        return numberIn(trimmed(column));
    }

    static Optional<BigDecimal> numberIn(String text) {
        return Optional.of(text).filter(NUMBER.asMatchPredicate()).map(BigDecimal::new);
    }

    /** Says that a cell is not what is wanted. */
    BadFileException unreadable(String column, String kind, String wanted) {
        String cell = trimmed(column);
        return fault("the " + column + (cell.isEmpty() ? " is missing" : " '" + cell + "' is not " + kind) + ". Give "
                + wanted + ".");
    }

    BadFileException fault(String message) {
        return new BadFileException("In " + place + ", " + message);
    }
}
