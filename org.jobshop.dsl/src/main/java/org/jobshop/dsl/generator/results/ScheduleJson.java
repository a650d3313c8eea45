package org.jobshop.dsl.generator.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Unplanned;
import org.jobshop.engine.risk.Risk;

/** A schedule's JSON document. Scripts rely on its keys: add, but never remove or rename. */
public final class ScheduleJson {
    private static final int PERCENT_DECIMALS = 3;

    private final ScheduleDetails details;
    private final ScheduleColumns columns;
    private final Unit unit;
    private final Clock clock;

    private ScheduleJson(ScheduleDetails details) {
        this.details = details;
        columns = ScheduleColumns.of(details.shop());
        unit = details.shop().unit();
        clock = details.times().clock();
    }

    public static ObjectNode of(ScheduleDetails details, Solution solution, Objective objective) {
        return of(details, solution, objective, Optional.empty(), Optional.empty());
    }

    public static ObjectNode of(
            ScheduleDetails details,
            Solution solution,
            Objective objective,
            Optional<Changes> changes,
            Optional<Risk> risk) {
        return new ScheduleJson(details).document(solution, objective, changes, risk);
    }

    private ObjectNode document(
            Solution solution, Objective objective, Optional<Changes> changes, Optional<Risk> risk) {
        Gap gap = Gap.of(solution, objective);
        ObjectNode json = Json.document("schedule")
                .put("unit", unit.word())
                .put("makespan", unit.amount(details.makespan()))
                .put("minimize", objective.word())
                .put("objective", gap.value())
                .put("lowerBound", gap.bound())
                .put("gap", gap.amount())
                .put("gapPercent", gap.percent(PERCENT_DECIMALS).orElse(null))
                .put("optimal", objective.isProvedBy(solution));
        if (clock.hasDates()) {
            json.put("zone", clock.zone().getId());
            json.put("start", clock.stamp(0)).put("endDate", clock.stamp(details.makespan()));
        }
        putInstant(json, "now", OptionalLong.of(details.now()));
        putWhy(json, details.reasons().forMakespan());
        changes.ifPresent(found -> ChangesJson.fill(json.putObject("changes"), found));
        if (details.traits().real()) {
            putOutlook(json.putObject("outlook"), details.outlook());
            ArrayNode orders = json.putArray("orders");
            details.orders().forEach(row -> fill(orders.addObject(), row, risk));
            risk.ifPresent(known ->
                    json.putObject("risk").put("replays", known.replays()).put("defaultVariation", known.assumed()));
        }
        if (columns.unplanned()) {
            ArrayNode unplanned = json.putArray("unplanned");
            details.shop().unplanned().forEach(order -> fill(unplanned.addObject(), order));
        }
        putFinished(json);
        // Each row is made when it is read: all at once would take more memory than the whole plan.
        json.set(
                "operations",
                new ArrayNode(
                        JsonNodeFactory.instance,
                        Lists.transform(details.schedule().placements(), this::operation)));
        return json;
    }

    private void putOutlook(ObjectNode json, Outlook outlook) {
        json.put(
                "onTimePercent",
                outlook.service().share().map(BigDecimal::stripTrailingZeros).orElse(null));
        putService(json, outlook.leadTime(), outlook.workingDaysLate());
    }

    private void putService(ObjectNode json, OptionalLong leadTime, OptionalLong workingDaysLate) {
        json.put("leadTime", leadTime.isPresent() ? unit.amount(leadTime.getAsLong()) : null)
                .put(
                        "workingDaysLate",
                        workingDaysLate.isPresent() ? BigDecimal.valueOf(workingDaysLate.getAsLong()) : null);
    }

    /** The steps that were done at unknown times, and so are not among the operations. */
    private void putFinished(ObjectNode json) {
        Shop shop = details.shop();
        KnownWork known = KnownWork.of(shop);
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            Route route = shop.partOf(lot).routes().get(shop.routesOf(lot).get(0));
            for (int step = 0; step < route.operations().size(); step++) {
                if (known.state(lot, step) instanceof StepState.Finished) {
                    json.withArrayProperty("finished")
                            .addObject()
                            .put("lot", shop.lots().get(lot).name())
                            .put("route", route.name().isEmpty() ? null : route.name())
                            .put("step", step + 1)
                            .put("name", route.operations().get(step).name().orElse(null));
                }
            }
        }
    }

    private void fill(ObjectNode json, OrderRow row, Optional<Risk> risk) {
        Lot lot = row.lot();
        json.put("lot", lot.name())
                .put("part", row.part())
                .put("quantity", lot.quantity().stripTrailingZeros())
                .put("weight", lot.weight().stripTrailingZeros())
                .put("status", row.status().word());
        putInstant(json, "release", OptionalLong.of(lot.release()));
        putInstant(json, "due", lot.due());
        if (columns.deadlines()) {
            putInstant(json, "deadline", lot.deadline());

            json.put("deadlineMissedBy", lot.deadline().isPresent() ? unit.amount(row.missedBy()) : null);
        }
        putInstant(json, "completion", row.completion());

        json.put("lateness", unit.amount(row.lateness()));
        risk.ifPresent(known -> fill(json.putObject("risk"), known.lot(row.index())));
        putWhy(json, row.isOverdue() ? details.reasons().forLot(row.index()) : Optional.empty());
        json.put("customer", lot.customer().orElse(null));
        lot.parent().ifPresent(parent -> json.put("parent", parent));
        putService(json, details.outlook().leadTime(row), details.outlook().workingDaysLate(row));
    }

    private void fill(ObjectNode json, Unplanned order) {
        Shop shop = details.shop();
        Lot lot = order.lot();
        json.put("lot", lot.name())
                .put("part", shop.parts().get(lot.part()).name())
                .put("quantity", lot.quantity().stripTrailingZeros());
        putInstant(json, "due", lot.due());
        putInstant(json, "deadline", lot.deadline());
        json.put("customer", lot.customer().orElse(null))
                .put("waitsFor", order.waitsFor().orElse(null));
        ArrayNode shortfalls = json.putArray("shortfalls");
        for (Unplanned.Shortfall shortfall : order.shortfalls()) {
            shortfalls
                    .addObject()
                    .put("material", shop.materials().get(shortfall.material()).name())
                    .put("missing", shortfall.missing().stripTrailingZeros());
        }
    }

    private void fill(ObjectNode json, Placement.Stint stint) {
        json.put("person", details.shop().people().get(stint.person()).name())
                .put("skill", details.shop().resources().get(stint.skill()).name());
        putInstant(json, "start", OptionalLong.of(stint.from()));
        putInstant(json, "end", OptionalLong.of(stint.to()));
    }

    private void fill(ObjectNode json, Risk.OfLot risk) {
        json.put("onTime", risk.onTime().isPresent() ? Json.number(risk.onTime().getAsDouble()) : null);
        putInstant(json, "p10", OrderRisks.known(risk.p10()));
        putInstant(json, "p50", OrderRisks.known(risk.p50()));
        putInstant(json, "p90", OrderRisks.known(risk.p90()));
    }

    private JsonNode operation(Placement placement) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ScheduleRow row = ScheduleRow.of(details.shop(), placement);
        json.put("lot", row.lot())
                .put("part", row.part())
                .put("route", row.route().isEmpty() ? null : row.route())
                .put("step", row.step())
                .put("code", row.code().digits())
                .put("name", row.name().isEmpty() ? null : row.name())
                .put("machine", row.machine())
                .put("start", row.start())
                .put("end", row.end())
                .put("status", details.status(placement).word())
                .put("changeover", unit.amount(details.changeover(placement)))
                .put("setup", unit.amount(details.setup(placement)));
        if (details.traits().teardowns()) {
            json.put("teardown", unit.amount(details.teardown(placement)));
        }
        if (columns.quantity()) {
            json.put("quantity", ScheduleRow.quantity(details.shop(), placement).stripTrailingZeros());
        }
        details.piecesLeft(placement).ifPresent(left -> json.put("left", left.stripTrailingZeros()));
        details.rest(placement).ifPresent(rest -> json.put("rest", rest.stripTrailingZeros()));
        ArrayNode resources = json.putArray("resources");
        details.holds(placement).forEach(hold -> resources.add(details.resourceName(hold)));
        if (columns.people()) {
            ArrayNode people = json.putArray("people");
            placement.staff().forEach(stint -> fill(people.addObject(), stint));
        }
        if (clock.hasDates()) {
            json.put("startDate", clock.stamp(placement.start())).put("endDate", clock.stamp(placement.end()));
        }
        return json;
    }

    private void putInstant(ObjectNode json, String key, OptionalLong tick) {
        Json.putInstant(json, key, tick, clock);
    }

    private static void putWhy(ObjectNode json, Optional<Reasons.Reason> why) {
        why.ifPresentOrElse(
                reason -> reason.steps()
                        .forEach(json.putObject("why")
                                .put("summary", reason.summary())
                                .putArray("steps")::add),
                () -> json.putNull("why"));
    }
}
