package org.jobshop.dsl.generator.questions;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Columns;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleJson;
import org.jobshop.dsl.generator.results.Table;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.explain.StockHistory;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.risk.Risk;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.bounds.ShopBounds;
import org.jobshop.engine.solver.repair.KeptPlan;
import org.jobshop.engine.solver.repair.Repair;
import org.jobshop.engine.solver.whatif.Quote;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.verify.Verifier;

/** When a new order can be shipped. */
public final class Promise implements Answer {
    private static final int MOST_NAMED = 4;

    private final Plan plan;
    private final Quote quote;
    private final Shop shop;
    private final Lot lot;
    private final TimeText times;
    private final long earliest;
    private final Risk risk;
    private final Risk.OfLot chances;

    private record Slip(Lot lot, long before, long after) {
        long growth() {
            return after - Math.max(before, lot.due().orElse(after));
        }
    }

    private Promise(Plan plan, Quote quote, Risk risk) {
        this.plan = plan;
        this.quote = quote;
        this.risk = risk;
        shop = quote.earliest().shop();
        int index = shop.lots().size() - 1;
        lot = shop.lots().get(index);
        times = TimeText.of(shop);
        earliest = quote.earliest().completions()[index];
        chances = risk.lot(0);
    }

    /** Throws a {@code RefusedException} for an inquiry that makes no sense in this shop. */
    public static Promise of(Plan plan, Inquiry inquiry, Watch watch) {
        Run run = Run.standard().withStop(StopRule.effort(1).or(StopRule.when(watch.cancelled())));
        Quote quote = Quote.of(
                plan.solution().schedule(),
                inquiry.lotIn(plan.shop()),
                plan.basis()
                        .steadinessOf(plan.solution().schedule(), plan.spec().settings()),
                run);
        Stream.concat(Stream.of(quote.earliest()), quote.forced().stream())
                .forEach(found -> Verifier.require(new Solution(found, 0)));
        return new Promise(
                plan,
                quote,
                Risk.ofOnly(plan.shop().lots().size(), quote.earliest(), run.seed(), run.threads(), watch.cancelled()));
    }

    /** Empty if in many replays the calendars end before the work does. */
    private OptionalLong safe() {
        return chances.p90() >= OpenHours.NEVER
                ? OptionalLong.empty()
                : OptionalLong.of(Math.max(earliest, chances.p90()));
    }

    private boolean fits() {
        return earliest <= lot.due().orElse(Long.MAX_VALUE);
    }

    /** The date to give: the one asked for if that is safe, and else the day of the safe one. */
    private long promised() {
        long safe = safe().orElse(earliest);
        return lot.due().stream()
                .filter(due -> due >= safe)
                .findFirst()
                .orElseGet(() -> SpecText.dueFor(safe, times.clock()));
    }

    @Override
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(headline()));
        sentences.add("It can be complete " + at(earliest) + " at the earliest, without making any other "
                + plan.details().traits().lotWord() + " late or later than it is.");
        aboutStock().ifPresent(sentences::add);
        sentences.add(aboutRisk());
        if (!fits()) {
            sentences.add(aboutForcing());
        }
        return sentences;
    }

    private String headline() {
        String what =
                Words.exact(lot.quantity()) + " " + shop.parts().get(lot.part()).name();
        String offer = " for " + SpecText.spoken(promised(), times) + ".";
        if (lot.due().isEmpty()) {
            return "Promise " + what + offer;
        }
        String asked = SpecText.spoken(lot.due().getAsLong(), times);
        if (!fits()) {
            return "No, not by " + asked + ". Offer " + what + offer;
        }
        return promised() == lot.due().getAsLong()
                ? "Yes, promise " + what + offer
                : "Yes, " + what + " can be ready by " + asked + ", but with a chance of only "
                        + (int) chances.onTime().orElse(0) + " %. To be safe, promise it" + offer;
    }

    /** Empty if all that it needs is in stock. */
    private Optional<String> aboutStock() {
        StockHistory stock = new StockHistory(quote.earliest());
        return quote.earliest().placements().stream()
                .filter(step -> step.lot() == shop.lots().size() - 1)
                .flatMap(step -> stock.awaited(step).stream())
                .map(StockHistory.Awaited::addition)
                .max(Comparator.comparingLong(StockHistory.Change::tick))
                .map(last -> "The stock of "
                        + shop.materials().get(last.material()).name() + " is short until "
                        + times.instant(last.tick()) + ", so the date rests on "
                        + (last.maker().isPresent()
                                ? shop.lots().get(last.maker().getAsInt()).name() + ", which makes it."
                                : "that delivery."));
    }

    private String aboutRisk() {
        if (safe().isEmpty()) {
            return "No date is safe: if steps run long, the calendars end before the work does.";
        }
        if (!risk.varies()) {
            return "That leaves no margin, since the spec says that no time varies.";
        }
        return "In 9 of 10 replays of that plan it is complete by " + times.end(safe().getAsLong())
                + (risk.assumed()
                        ? ", if times vary by the default of " + Math.round(100 * Risk.DEFAULT_VARIATION) + " %."
                        : ".");
    }

    private String aboutForcing() {
        if (quote.forced().isEmpty()) {
            return quote.bound() > lot.due().orElseThrow()
                    ? "Even if all other work waited, it could not be complete before " + times.end(quote.bound()) + "."
                    : "No plan was found that keeps the date asked for, even at the cost of other work"
                            + (plan.details().traits().deadlines() ? ", unless a deadline is missed." : ".");
        }
        return "Keeping the date asked for would make "
                + Words.some(slips().stream().map(slip -> slip.lot.name()).toList(), MOST_NAMED)
                + " late, or later still.";
    }

    private String at(long end) {
        return (times.clock().hasDates() ? "on " : "after ") + times.end(end);
    }

    /** The worst first. */
    private List<Slip> slips() {
        long[] before = plan.solution().schedule().completions();
        long[] after = quote.forced().map(Schedule::completions).orElse(before);
        return IntStream.range(0, before.length)
                .mapToObj(other -> new Slip(shop.lots().get(other), before[other], after[other]))
                .filter(slip -> slip.growth() > 0)
                .sorted(Comparator.comparingLong(Slip::growth).reversed())
                .toList();
    }

    @Override
    public Table table() {
        return new Columns<>(slips())
                .words(plan.details().traits().lotHeading(), slip -> slip.lot.name())
                .words("Due", slip -> times.end(slip.lot.due().orElseThrow()))
                .words("Complete now", slip -> times.end(slip.before))
                .words("Complete then", slip -> times.end(slip.after))
                .figures("Lateness grows by", slip -> times.duration(slip.growth()))
                .table();
    }

    /** A name that no order has yet. */
    public String name() {
        return lot.name();
    }

    /** The order, due on the date asked for if that fits. Empty for a spec without orders, whose parts it would displace. */
    public List<String> lines(String name) {
        return shop.hasOrders()
                ? List.of("order " + Names.written(name) + " of "
                        + Names.written(shop.parts().get(lot.part()).name()) + " { quantity "
                        + Words.exact(lot.quantity()) + "  due " + SpecText.due(agreed(), times.clock())
                        + lot.customer()
                                .map(any -> "  customer " + Names.written(name))
                                .orElse("") + " }")
                : List.of();
    }

    private long agreed() {
        return fits() ? lot.due().orElse(promised()) : promised();
    }

    /**
     * The quoted plan for the spec with the order's lines, to be saved as its draft. Without that, the next plan would only
     * aim at the due date, and might leave the order none of the margin that made the date safe.
     */
    public Plan taken(String name, Watch watch) {
        if (!shop.hasOrders()) {
            throw new RefusedException(
                    "The spec has no orders, and a first one would displace its parts. Write an order for each part first.");
        }
        Spec longer = SpecText.sound(SpecText.with(lines(name), plan.spec()));
        List<Lot> lots = new ArrayList<>(shop.lots());
        lots.set(lots.indexOf(lot), lot.withName(name).withDue(OptionalLong.of(agreed()), lot.weight()));
        Schedule named = new Schedule(
                shop.withLots(lots, shop.lotArcs()), quote.earliest().placements());
        KeptPlan kept = WhatIf.carried(
                        Plan.of(plan.spec(), new Solution(named, 0), Optional.empty(), plan.mixes(), Basis.NONE),
                        longer)
                .kept(longer.settings().objective());
        return Plan.scheduleOnly(
                longer, Basis.of(longer), new Repair(kept, longer.settings().steadiness(), false), watch);
    }

    @Override
    public ObjectNode json() {
        ObjectNode json = Json.document("promise")
                .put("summary", headline())
                .put("unit", shop.unit().word())
                .put("part", shop.parts().get(lot.part()).name())
                .put("quantity", lot.quantity().stripTrailingZeros());
        Json.putInstant(json, "earliest", OptionalLong.of(earliest), times.clock());
        Json.putInstant(json, "safe", safe(), times.clock());
        if (lot.due().isPresent()) {
            Json.putInstant(json, "due", lot.due(), times.clock());
            json.put("fits", fits()).put("possible", fits() || quote.forced().isPresent());
            ArrayNode slips = json.putArray("slips");
            for (Slip slip : slips()) {
                ObjectNode row = slips.addObject().put("lot", slip.lot.name());
                Json.putInstant(row, "before", OptionalLong.of(slip.before), times.clock());
                Json.putInstant(row, "after", OptionalLong.of(slip.after), times.clock());
            }
        }
        lines(name()).forEach(json.putArray("lines")::add);
        Solution bounded = ShopBounds.of(TaskModel.of(shop)).with(quote.earliest());
        return json.set(
                "schedule",
                ScheduleJson.of(
                        new ScheduleDetails(quote.earliest()),
                        bounded,
                        plan.spec().settings().objective()));
    }
}
