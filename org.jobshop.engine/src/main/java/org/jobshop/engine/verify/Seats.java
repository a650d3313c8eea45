package org.jobshop.engine.verify;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;

/** The times in which a step's stints fill all the seats of one skill. */
final class Seats implements Openings {
    /** Each entry lasts until the next. */
    private final NavigableMap<Long, Boolean> filled = new TreeMap<>();

    Seats(Operation.Use use, List<Placement.Stint> staff) {
        Map<Long, Integer> changes = new TreeMap<>();
        for (Placement.Stint stint : staff) {
            if (stint.skill() == use.resource()) {
                changes.merge(stint.from(), 1, Integer::sum);
                changes.merge(stint.to(), -1, Integer::sum);
            }
        }
        filled.put(Long.MIN_VALUE, false);
        int taken = 0;
        for (Map.Entry<Long, Integer> change : changes.entrySet()) {
            taken += change.getValue();
            filled.put(change.getKey(), taken >= use.heads());
        }
    }

    @Override
    public Spell spellAt(long tick) {
        return new Spell(filled.floorEntry(tick).getValue(), repeatsUntil(tick));
    }

    @Override
    public long repeatsUntil(long tick) {
        return Objects.requireNonNullElse(filled.higherKey(tick), ResourceCalendar.NEVER);
    }
}
