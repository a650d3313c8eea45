package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.engine.model.Words;

/** The changes as sentences and tables. */
public record ChangeWords(Changes changes) {
    private static final int MOST_NAMED = 12;

    /** The whole in one sentence. */
    public String summary() {
        ScheduleDetails details = changes.details();
        String lot = details.traits().lotWord();
        int moved = changes.moved().steps().size();
        List<String> news = new ArrayList<>();
        count(news, changes.nowLeftOut().size(), lot, "is now left out", "are now left out");
        count(news, changes.nowLate().size(), lot, "is now late", "are now late");
        count(news, changes.nowOnTime().size(), lot, "is now on time", "are now on time");
        count(news, changes.shifted().size(), shipWord(), "has moved", "have moved");
        count(news, changes.added().size(), lot, "is new", "are new");
        count(news, changes.gone().size(), lot, "has gone", "have gone");
        if (moved > 0) {
            news.add(moved + " of " + Figures.count(changes.moved().compared(), "open step")
                    + (moved == 1 ? " has" : " have") + " moved");
        }
        String since = changes.source().name().endsWith(".plan.json")
                ? "the published plan"
                : changes.source().name();
        if (!news.isEmpty()) {
            return "Since " + since + ", " + Words.listed(news) + "." + (moved == 0 ? " No step has moved." : "");
        }
        return changes.lists().reordered().isEmpty()
                        && changes.lists().retimed().isEmpty()
                ? "Nothing has changed since " + since + "."
                : "No step and no " + shipWord() + " has moved since " + since + ".";
    }

    private String shipWord() {
        return changes.details().times().clock().hasDates() ? "ship day" : "completion";
    }

    private static void count(List<String> news, int count, String noun, String one, String many) {
        if (count > 0) {
            news.add(Figures.count(count, noun) + " " + (count == 1 ? one : many));
        }
    }

    /** The summary, and if there is more to say a line with names. */
    public List<String> lines() {
        String names = Stream.concat(standings().stream(), toPrint(MOST_NAMED).stream())
                .collect(Collectors.joining(" "));
        return names.isEmpty() ? List.of(summary()) : List.of(summary(), names);
    }

    /** Names those that are now left out, late or on time. */
    public List<String> standings() {
        return Stream.of(
                        named("Now left out", changes.nowLeftOut().stream(), MOST_NAMED),
                        named("Now late", changes.nowLate().stream().map(Changes.Order::name), MOST_NAMED),
                        named("Now on time", changes.nowOnTime().stream().map(Changes.Order::name), MOST_NAMED))
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<String> toPrint(int most) {
        return named(
                "Work lists to print again",
                changes.lists().reordered().stream().map(ChangedLists.Owner::name),
                most);
    }

    private static Optional<String> named(String heading, Stream<String> names, int most) {
        return Optional.of(names.toList())
                .filter(all -> !all.isEmpty())
                .map(all -> heading + ": " + PlanSummary.some(all, most) + ".");
    }

    /** Those that are now late, those that are now on time, and the others whose ship day has moved. */
    public Table orders() {
        TimeText times = changes.details().times();
        return new Columns<>(changed())
                .words(changes.details().traits().lotHeading(), Changes.Order::name)
                .words("Change", this::change)
                .words("Was", order -> OrderTable.end(order.before().completion(), times))
                .words("Now", order -> OrderTable.end(order.after().completion(), times))
                .words("Due", order -> OrderTable.end(order.after().lot().due(), times))
                .words("Why", changes::why)
                .table();
    }

    private List<Changes.Order> changed() {
        return Stream.of(changes.nowLate(), changes.nowOnTime(), changes.shifted())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The lot of each row of {@link #orders}. */
    public List<OrderRow> changedLots() {
        return changed().stream().map(Changes.Order::after).toList();
    }

    private String change(Changes.Order order) {
        if (order.after().isLate() != (order.before().lateness() > 0)) {
            return order.after().isLate() ? "now late" : "now on time";
        }
        boolean later = order.after().completion().orElse(0)
                > order.before().completion().orElse(0);
        return (later ? "later" : "earlier") + (order.after().isLate() ? ", still late" : "");
    }

    public Table added() {
        return OrderTable.of(changes.details(), changes.added());
    }

    /** The same for {@link #added}. */
    public List<OrderRow> addedLots() {
        return changes.added();
    }

    public List<String> gone() {
        return changes.gone().stream().map(AppliedPlan.Order::name).toList();
    }

    public Table steps(int most) {
        ScheduleDetails details = changes.details();
        CauseWords names = new CauseWords(details.shop());
        return new Columns<>(changes.moved().steps().stream().limit(most).toList())
                .words(
                        details.traits().lotHeading(),
                        step -> names.lot(step.to().lot()))
                .words("Step", step -> ScheduleRow.of(details.shop(), step.to()).nameOrCode())
                .words("Was on", step -> names.machine(step.from()))
                .words(
                        "Was to start",
                        step -> details.times().instant(step.from().start()))
                .words("Now on", step -> names.machine(step.to()))
                .words("Now starts", step -> details.times().instant(step.to().start()))
                .table();
    }
}
