package org.jobshop.dsl.drawing;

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
        int height,
        int barHeight,
        List<Row> rows,
        Optional<String> horizon,
        List<Key> legend) {
    /** A lot or a machine, and the colour of its bars. */
    public record Key(String name, String colour) {}

    public record Row(String name, String label, int top, int height, List<Bar> bars) {}

    /** The label is empty text where none fits. */
    public record Bar(String x, String width, int y, String colour, String label, String tooltip, boolean critical) {}
}
