package org.jobshop.engine.timing;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement.Stint;

/** How much of each person's time the steps of a plan count on. Unlike bookings, claims are given up in any order. */
public final class Claims {
    static final Claims NONE = new Claims(0);

    /** By person: the percent that is claimed from each instant on. */
    private final List<NavigableMap<Long, Integer>> levels;

    Claims(int people) {
        levels = Stream.<NavigableMap<Long, Integer>>generate(() -> new TreeMap<>(Map.of(Long.MIN_VALUE, 0)))
                .limit(people)
                .toList();
    }

    void add(Mode mode, List<Stint> staff) {
        staff.forEach(stint -> change(stint, percentOf(mode, stint)));
    }

    void remove(Mode mode, List<Stint> staff) {
        staff.forEach(stint -> change(stint, -percentOf(mode, stint)));
    }

    private static int percentOf(Mode mode, Stint stint) {
        return Stream.of(mode.station().seats())
                .filter(seat -> seat.skill() == stint.skill())
                .mapToInt(Station.Seat::percent)
                .findFirst()
                .orElse(0);
    }

    private void change(Stint stint, int by) {
        NavigableMap<Long, Integer> level = levels.get(stint.person());
        level.put(stint.from(), level.floorEntry(stint.from()).getValue());
        level.put(stint.to(), level.floorEntry(stint.to()).getValue());
        level.subMap(stint.from(), stint.to()).replaceAll((tick, percent) -> percent + by);
    }

    /** {@code from} if so much of a person is unclaimed until {@code to}; else the next instant from which that may be so. */
    long firstFree(int person, long from, long to, int percent) {
        if (levels.isEmpty()) {
            return from;
        }
        NavigableMap<Long, Integer> level = levels.get(person);
        for (Map.Entry<Long, Integer> step :
                level.subMap(level.floorKey(from), to).entrySet()) {
            if (step.getValue() + percent > Operation.Use.WHOLE) {
                return level.higherKey(step.getKey());
            }
        }
        return from;
    }
}
