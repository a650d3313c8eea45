package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Words;

/** The lots with their due dates and completions. */
public final class OrderTable {
    private OrderTable() {}

    public static Table of(ScheduleDetails details, List<OrderRow> orders) {
        TimeText times = details.times();
        ShopTraits traits = details.traits();
        boolean weighted = orders.stream().anyMatch(row -> row.lot().weight().compareTo(BigDecimal.ONE) != 0);
        return new Columns<>(orders)
                .words(traits.lotHeading(), row -> row.lot().name())
                .words("Part", row -> traits.orders() ? row.part() : "")
                .words("Customer", row -> row.lot().customer().orElse(""))
                .words("Parent", row -> row.lot().parent().orElse(""))
                .words("Status", row -> row.status().word())
                .figures("Due", row -> end(row.lot().due(), times))
                .figures("Deadline", row -> end(row.lot().deadline(), times))
                .figures("Completion", row -> end(row.completion(), times))
                .figures("Lateness", row -> times.durationIfAny(row.lateness()))
                .figures(
                        "Slack",
                        row -> row.slack().orElse(-1) >= 0
                                ? times.duration(row.slack().getAsLong())
                                : "")
                .figures(
                        "Lead time",
                        row -> details.outlook().leadTimeText(details.outlook().leadTime(row)))
                .figures("Quantity", row -> Words.exact(row.lot().quantity()))
                .figures(
                        "Release",
                        row -> row.lot().release() > 0 ? times.instant(row.lot().release()) : "")
                .figures("Weight", row -> weighted ? Words.exact(row.lot().weight()) : "")
                .table();
    }

    /** For lots that are late or miss their deadlines, with less beside their lateness. */
    public static Table late(ScheduleDetails details, List<OrderRow> late) {
        return new Columns<>(late)
                .words(details.traits().lotHeading(), row -> row.lot().name())
                .words("Part", row -> details.traits().orders() ? row.part() : "")
                .words("Customer", row -> row.lot().customer().orElse(""))
                .figures("Due", row -> end(row.lot().due(), details.times()))
                .figures("Completion", row -> end(row.completion(), details.times()))
                .figures("Deadline missed by", row -> details.times().durationIfAny(row.missedBy()))
                .figures("Lateness", row -> details.times().durationIfAny(row.lateness()))
                .figures(
                        "Working days late",
                        row -> details.outlook().workingDaysLate(row).stream()
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining()))
                .table();
    }

    static String end(OptionalLong tick, TimeText times) {
        return tick.isPresent() ? times.end(tick.getAsLong()) : "";
    }
}
