package org.jobshop.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.results.Figures;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.Sentences;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.verify.Violation;

/** What {@code verify} says of a schedule. */
record VerifyResult(Schedule schedule, List<Violation> violations) {
    private record Late(Lot lot, long completion) {
        long by() {
            return completion - lot.due().getAsLong();
        }
    }

    private Shop shop() {
        return schedule.shop();
    }

    private boolean hasDueDates() {
        return shop().lots().stream().anyMatch(lot -> lot.due().isPresent());
    }

    /** The latest first. */
    private List<Late> late() {
        long[] completions = schedule.completions();
        return IntStream.range(0, completions.length)
                .mapToObj(index -> new Late(shop().lots().get(index), completions[index]))
                .filter(each -> each.completion() > each.lot().due().orElse(Long.MAX_VALUE))
                .sorted(Comparator.comparingLong(Late::by).reversed())
                .toList();
    }

    /** The lines for a feasible schedule. */
    List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add("The schedule keeps every rule of the spec. " + Sentences.done(schedule));
        if (!hasDueDates()) {
            return lines;
        }
        List<Late> late = late();
        lines.add(
                late.isEmpty()
                        ? "No order is late."
                        : Figures.count(late.size(), "order") + (late.size() == 1 ? " is" : " are")
                                + " late, with a weighted lateness of "
                                + Figures.rounded(Objective.TARDINESS.valueOf(schedule)) + " "
                                + shop().unit().symbol() + ":");
        Clock clock = Clock.of(shop());
        for (Late each : late) {
            lines.add("  " + each.lot().name() + " by " + clock.duration(each.by()) + ": due at "
                    + clock.end(each.lot().due().getAsLong()) + ", complete at "
                    + clock.end(each.completion()));
        }
        return lines;
    }

    ObjectNode json() {
        Unit unit = shop().unit();
        ObjectNode json = Json.document("verify")
                .put("valid", violations.isEmpty())
                .put("makespan", unit.amount(schedule.makespan()));
        if (violations.isEmpty() && hasDueDates()) {
            json.put("tardiness", Objective.TARDINESS.valueOf(schedule).stripTrailingZeros());
            ArrayNode orders = json.putArray("lateOrders");
            late().forEach(each ->
                    orders.addObject().put("lot", each.lot().name()).put("lateness", unit.amount(each.by())));
        }
        ArrayNode list = json.putArray("violations");
        violations.forEach(found -> describe(found, list.addObject()));
        return json;
    }

    private void describe(Violation found, ObjectNode json) {
        json.put("code", found.code()).put("message", found.message());
        found.lot().ifPresent(lot -> json.put("lot", lot));
        found.step().ifPresent(step -> json.put("step", step));
        found.time().ifPresent(tick -> {
            json.put("time", shop().unit().amount(tick));
            Clock clock = Clock.of(shop());
            if (clock.hasDates()) {
                json.put("timeDate", clock.stamp(tick));
            }
        });
    }
}
