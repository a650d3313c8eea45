package org.jobshop.dsl.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A Gantt chart. Vertical places are pixels; horizontal ones are percentages of the axis.
 *
 * @param margin pixels for the rows' names, left of the axis
 * @param horizon its place, if it lies on the chart
 */
public record Gantt(
        String title,
        Axis axis,
        int margin,
        int barHeight,
        List<Row> rows,
        Optional<String> horizon,
        List<Key> legend) {
    private static final int PAGE_HEIGHT = 760;

    /** The chart in pieces that each fit a printed page, and so each get an axis. Rows keep their places. */
    public List<Gantt> panels() {
        List<Gantt> panels = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= rows.size(); next++) {
            if (next == rows.size() || rows.get(next).bottom() - rows.get(first).top() > PAGE_HEIGHT) {
                panels.add(new Gantt(title, axis, margin, barHeight, rows.subList(first, next), horizon, legend));
                first = next;
            }
        }
        return panels;
    }

    public int top() {
        return rows.get(0).top();
    }

    public int bottom() {
        return rows.get(rows.size() - 1).bottom();
    }

    /** A lot or a machine, and the colour of its bars. */
    public record Key(String name, String colour) {}

    public record Row(String name, String label, int top, int height, List<Bar> bars) {
        int bottom() {
            return top + height;
        }
    }

    /** The label is empty text where none fits. */
    public record Bar(String x, String width, int y, String colour, String label, String tooltip, boolean critical) {}
}
