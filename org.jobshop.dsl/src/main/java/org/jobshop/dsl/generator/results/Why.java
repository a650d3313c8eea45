package org.jobshop.dsl.generator.results;

import java.util.List;
import java.util.Optional;

/** Why a lot is late, or why the schedule ends when it does, under a heading. */
public record Why(String heading, Reasons.Reason reason) {
    /** For the lots that miss a deadline and then the latest, up to a count. */
    public static List<Why> ofLateLots(ScheduleDetails details, int most) {
        return details.overdueOrders().stream()
                .limit(most)
                .flatMap(row ->
                        details
                                .reasons()
                                .forLot(row.index())
                                .map(reason -> new Why(row.lot().name(), reason))
                                .stream())
                .toList();
    }

    public static Optional<Why> ofEnd(ScheduleDetails details) {
        return details.reasons().forMakespan().map(reason -> new Why("What decides the end", reason));
    }
}
