package org.jobshop.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.dsl.syntax.Role;
import org.jobshop.dsl.syntax.Word;

/** Lines up runs of operations, orders, machines, resources or downtimes. A blank line starts a new run. */
final class Tables {
    /** A longer cell sticks out, rather than push all the other rows aside. */
    private static final int WIDEST = 40;

    private static final int COLUMNS = 6;

    private Tables() {}

    /** The column that a word of a statement starts, or 0. */
    static int column(String rule, int position, Word word) {
        return switch (rule) {
            case "Operation" -> ofOperation(word);
            case "Order" -> word.isKeyword("of") ? 1 : word.token().is("{") ? 2 : 0;
            case "Machine", "SharedResource", "Supplier", "Person", "Material" ->
                word.token().is("{") ? 1 : 0;
            case "Downtime", "ExtraHours" -> position == 2 ? 1 : 0;
            default -> 0;
        };
    }

    private static int ofOperation(Word word) {
        Role role = word.role();
        return switch (role.element()) {
            case "Operation" -> role.rule().equals("Code") ? 1 : role.isName() ? 2 : word.isKeyword("or") ? 5 : 0;
            case "FirstChoice" -> word.isKeyword("on") ? 3 : word.isKeyword("takes") ? 4 : 0;
            case "Duration" -> 0;
            default -> 5;
        };
    }

    static String text(List<Line> lines, String lineEnd) {
        StringBuilder text = new StringBuilder();
        List<Line> run = new ArrayList<>();
        Line row = null;
        for (Line line : lines) {
            boolean aside = line.table().equals(Line.ASIDE);
            boolean sameTable = row == null || (row.table().equals(line.table()) && row.depth() == line.depth());
            if (line.afterBlank() || !(aside || sameTable)) {
                write(run, lineEnd, text);
                run.clear();
                row = null;
            }
            run.add(line);
            row = aside ? row : line;
        }
        write(run, lineEnd, text);
        return text.toString();
    }

    private static void write(List<Line> run, String lineEnd, StringBuilder text) {
        int[] widths = new int[COLUMNS];
        for (Line line : run) {
            for (int column = 0; column < line.cells().size() - 1; column++) {
                int width = TextWidth.of(line.cells().get(column).toString());
                widths[column] = width > WIDEST ? widths[column] : Math.max(widths[column], width);
            }
        }
        for (Line line : run) {
            text.append(line.afterBlank() ? lineEnd : "").append(Spacing.INDENT.repeat(line.depth()));
            int last = line.cells().size() - 1;
            for (int column = 0; column < last; column++) {
                String cell = line.cells().get(column).toString();
                if (!cell.isEmpty() || widths[column] > 0) {
                    text.append(cell).append(" ".repeat(1 + Math.max(0, widths[column] - TextWidth.of(cell))));
                }
            }
            text.append(line.cells().get(last)).append(lineEnd);
        }
    }
}
