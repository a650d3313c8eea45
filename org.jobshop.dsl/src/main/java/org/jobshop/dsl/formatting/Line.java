package org.jobshop.dsl.formatting;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of the formatted text, in cells that line up with those of its neighbours.
 *
 * @param table the rule of the statement that it starts with, or {@link #ASIDE}
 */
record Line(int depth, String table, boolean afterBlank, List<StringBuilder> cells) {
    /** A comment or the rest of a statement, which may stand between the rows of any table. */
    static final String ASIDE = "";

    Line(int depth, String table, boolean afterBlank) {
        this(depth, table, afterBlank, new ArrayList<>(List.of(new StringBuilder())));
    }

    /** Starts this column if it lies ahead, and else goes on in the latest after the space. */
    void add(int column, String space, String text) {
        while (cells.size() <= column) {
            cells.add(new StringBuilder());
        }
        StringBuilder cell = cells.get(cells.size() - 1);
        cell.append(cell.isEmpty() ? "" : space).append(text);
    }
}
