package org.jobshop.engine.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.shop.LotArc;

/**
 * What a schedule holds of one lot.
 *
 * @param route the one that most of its placements take
 * @param steps the first placement of each step on that route
 */
record PlacedLot(int route, Map<Integer, Placement> steps, Optional<Placement> first, Optional<Placement> last) {
    static PlacedLot of(int route, Map<Integer, Placement> steps, List<Placement> all) {
        return new PlacedLot(
                route,
                steps,
                all.stream().min(Comparator.comparingLong(Placement::start)),
                all.stream().max(Comparator.comparingLong(Placement::end)));
    }

    Optional<Placement> step(int step) {
        return Optional.ofNullable(steps.get(step));
    }

    Optional<Placement> firstOf(LotArc.End end) {
        OptionalInt step = end.stepOn(route);
        return step.isPresent() ? step(step.getAsInt()) : first;
    }

    Optional<Placement> lastOf(LotArc.End end) {
        OptionalInt step = end.stepOn(route);
        return step.isPresent() ? step(step.getAsInt()) : last;
    }
}
