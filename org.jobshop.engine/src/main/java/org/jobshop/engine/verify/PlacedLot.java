package org.jobshop.engine.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a schedule holds of one lot.
 *
 * @param route the one that most of its placements take
 * @param steps the shares of each step on that route; of a step that runs twice, the first row
 * @param rows all of them, also those that are doubled or on another route
 */
record PlacedLot(int route, Map<Integer, List<Row>> steps, List<Row> rows) {
    List<Row> shares(int step) {
        return steps.getOrDefault(step, List.of());
    }

    /** The share that ends last. */
    Optional<Row> last(int step) {
        return shares(step).stream().max(Comparator.comparingLong(Row::end));
    }

    /** Facts are never faults, and a row that is doubled or on another route has its violation already. */
    boolean isJudged(Row row) {
        return !row.state.begun() && shares(row.placement.step()).contains(row);
    }
}
