package org.jobshop.engine.verify;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a schedule holds of one lot.
 *
 * @param route the one that most of its placements take
 * @param steps the first row of each step on that route
 * @param rows all of them, also those that are doubled or on another route
 */
record PlacedLot(int route, Map<Integer, Row> steps, List<Row> rows) {
    Optional<Row> step(int step) {
        return Optional.ofNullable(steps.get(step));
    }
}
