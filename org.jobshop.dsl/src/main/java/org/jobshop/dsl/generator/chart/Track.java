package org.jobshop.dsl.generator.chart;

import java.util.List;
import org.jobshop.engine.model.Placement;

/** What one row of a chart is to show, before it has a place. */
record Track(String name, String style, List<Gantt.Piece> behind, List<Item> items, List<Gantt.Piece> inFront) {
    /**
     * A step, as far as the row has it.
     *
     * @param name for its label
     * @param shortName for a label that has less room
     */
    record Item(Placement placement, long from, long until, String colour, String name, String shortName) {}
}
