package org.jobshop.dsl.importing;

import java.util.Map;

/**
 * One operation of a schedule file, still as text.
 *
 * @param place where a planner finds it: {@code row 4}
 * @param cells by lower-case column name
 */
record Entry(String place, Map<String, String> cells) {
    /** Empty text if there is none. */
    String cell(String column) {
        return cells.getOrDefault(column, "");
    }

    BadScheduleException fault(String message) {
        return new BadScheduleException("In " + place + ", " + message);
    }
}
