package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unplanned;
import org.jobshop.engine.model.Words;

/** What a planner must hear before all else: the orders that stock does not cover, and the deadlines that are missed. */
public record Alerts(ScheduleDetails details) {
    private static final int MOST_LEFT_OUT = 5;
    private static final int MOST_MISSED = 3;

    /** The reason may be empty text. */
    public record Missed(String news, String reason) {}

    public List<String> sentences() {
        return Stream.concat(leftOut().stream(), missed().stream().map(each -> (each.news + " " + each.reason).strip()))
                .toList();
    }

    /** Empty if stock covers all. */
    public Optional<String> leftOut() {
        List<Unplanned> all = details.shop().unplanned();
        List<String> told = new ArrayList<>(all.stream()
                .limit(MOST_LEFT_OUT)
                .map(order -> order.lot().name() + " " + why(order, details.shop()))
                .toList());
        if (told.size() < all.size()) {
            told.add("and " + (all.size() - told.size()) + " more");
        }
        return Optional.of(Figures.count(all.size(), details.traits().lotWord()) + (all.size() == 1 ? " is" : " are")
                        + " left out for lack of stock: " + String.join("; ", told) + ".")
                .filter(any -> !all.isEmpty());
    }

    /** {@code lacks 5 Bar and 2 Nut}, or {@code waits for A}. */
    public static String why(Unplanned order, Shop shop) {
        return order.waitsFor()
                .map(other -> "waits for " + other)
                .orElseGet(() -> "lacks " + Words.listed(shortfalls(order, shop)));
    }

    public static List<String> shortfalls(Unplanned order, Shop shop) {
        return order.shortfalls().stream()
                .map(lack -> Words.exact(lack.missing()) + " "
                        + shop.materials().get(lack.material()).name())
                .toList();
    }

    /** The worst, each with its reason, and then the others. */
    public List<Missed> missed() {
        List<OrderRow> all = details.missedDeadlines();
        List<Missed> told = new ArrayList<>(
                all.stream().limit(MOST_MISSED).map(this::missed).toList());
        List<String> others =
                all.stream().skip(MOST_MISSED).map(row -> row.lot().name()).toList();
        if (!others.isEmpty()) {
            told.add(new Missed(
                    Words.some(others, MOST_LEFT_OUT)
                            + (others.size() == 1 ? " misses its deadline too." : " miss their deadlines too."),
                    ""));
        }
        return told;
    }

    private Missed missed(OrderRow row) {
        TimeText times = details.times();
        return new Missed(
                row.lot().name() + " misses its deadline of "
                        + times.end(row.lot().deadline().orElseThrow()) + " by " + times.duration(row.missedBy()) + ".",
                details.reasons()
                        .forLot(row.index())
                        .map(Reasons.Reason::summary)
                        .orElse(""));
    }

    public Table leftOutTable(int most) {
        Shop shop = details.shop();
        return new Columns<>(shop.unplanned().stream().limit(most).toList())
                .words(details.traits().lotHeading(), order -> order.lot().name())
                .words(
                        "Part",
                        order -> details.traits().orders()
                                ? shop.parts().get(order.lot().part()).name()
                                : "")
                .words("Customer", order -> order.lot().customer().orElse(""))
                .words("Lacks", order -> String.join(", ", shortfalls(order, shop)))
                .words("Waits for", order -> order.waitsFor().orElse(""))
                .figures("Due", order -> OrderTable.end(order.lot().due(), details.times()))
                .figures("Deadline", order -> OrderTable.end(order.lot().deadline(), details.times()))
                .figures("Quantity", order -> Words.exact(order.lot().quantity()))
                .table();
    }
}
