package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.model.Words;

/**
 * A figure that says at a glance how a plan looks.
 *
 * @param note what it is taken from
 */
public record KeyFigure(String name, String value, String note) {
    private static final int MOST_QUANTITIES = 8;

    /** What a mix makes; none if that is too much for a glance. */
    public static List<KeyFigure> quantities(Mix mix) {
        List<KeyFigure> made = MixTables.quantities(mix).rows().stream()
                .filter(row -> !row.get(1).equals("0"))
                .map(row -> new KeyFigure(row.get(0), row.get(1), "to make"))
                .toList();
        return made.size() <= MOST_QUANTITIES ? made : List.of();
    }

    /** Those that the shop has the facts for; none if its lots are not listed. */
    public static List<KeyFigure> allOf(ScheduleDetails details) {
        if (!details.traits().listsLots()) {
            return List.of();
        }
        Outlook outlook = details.outlook();
        String lot = details.traits().lotWord();
        int late = details.lateOrders().size();
        List<KeyFigure> figures = new ArrayList<>();
        Outlook.Service service = outlook.service();
        service.share()
                .ifPresent(share -> figures.add(new KeyFigure(
                        "On-time share",
                        Words.exact(share) + " %",
                        service.onTime() + " of " + Figures.count(service.rated(), lot) + " with a due date")));
        if (late > 0) {
            outlook.workingDaysLate()
                    .ifPresent(days -> figures.add(new KeyFigure(
                            "Working days late",
                            String.valueOf(days),
                            days == 0 ? "late only by hours" : "in all, over " + Figures.count(late, "late " + lot))));
        }
        if (outlook.leadTime().isPresent()) {
            figures.add(new KeyFigure("Lead time", outlook.leadTimeText(outlook.leadTime()), "of a typical " + lot));
        }
        return figures;
    }
}
