package org.jobshop.dsl.results;

import java.util.Comparator;
import java.util.List;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.schedule.Schedule;

/** A schedule's operations, machine by machine, each in the order of its work. */
public final class ScheduleTable {
    private ScheduleTable() {}

    public static Table of(Schedule schedule) {
        String unit = " (" + schedule.shop().unit().symbol() + ")";
        return new Table(
                List.of("Machine", "Part", "Step", "Start" + unit, "End" + unit),
                3,
                schedule.placements().stream()
                        .sorted(Comparator.comparingInt(Placement::machine)
                                .thenComparingLong(Placement::start)
                                .thenComparingLong(Placement::end))
                        .map(placement -> ScheduleRow.of(schedule.shop(), placement))
                        .map(row -> List.of(
                                row.machine(),
                                row.lotAndRoute(),
                                row.codeAndName(),
                                row.start().toPlainString(),
                                row.end().toPlainString()))
                        .toList());
    }
}
