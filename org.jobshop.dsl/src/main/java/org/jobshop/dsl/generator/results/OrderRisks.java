package org.jobshop.dsl.generator.results;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.risk.Risk;
import org.jobshop.engine.solver.Run;

/** How sure the dates of a plan's orders are, in words and tables. */
public record OrderRisks(ScheduleDetails details, Risk risk) {
    /** In percent. An order with a smaller chance is at risk. */
    private static final int SURE = 90;

    private static final int MOST_NAMED = 5;

    /** Empty for a core shop, which has no orders. The seed is fixed, so one plan has one risk, however it was found. */
    public static Optional<Risk> riskOf(ScheduleDetails details, int threads, BooleanSupplier cancelled) {
        return details.traits().real()
                ? Optional.of(Risk.of(details.schedule(), Run.DEFAULT_SEED, threads, cancelled))
                : Optional.empty();
    }

    public Risk.OfLot of(OrderRow row) {
        return risk.lot(row.index());
    }

    /** Empty for a lot that was done at an unknown time, or for which the open hours run out. */
    public static OptionalLong known(long completion) {
        return completion == Schedule.LONG_AGO || completion >= NEVER
                ? OptionalLong.empty()
                : OptionalLong.of(completion);
    }

    /** Those that are not done, as the table of orders has them. */
    public List<OrderRow> open() {
        return details.orders().stream()
                .filter(row -> row.status() != Status.DONE)
                .toList();
    }

    /** Those that the plan has on time, but that are not sure. The least sure comes first. */
    public List<OrderRow> atRisk() {
        return onTime().stream()
                .filter(row -> chance(row) < SURE)
                .sorted(Comparator.comparingDouble(this::chance))
                .toList();
    }

    /** What to tell the customers, in one sentence. It is for a plan with open orders and times that vary. */
    public String advice() {
        String lot = details.traits().lotWord();

        List<OrderRow> atRisk = atRisk();
        String sure = SURE + " % sure";
        if (atRisk.size() == 1) {
            OrderRow only = atRisk.get(0);
            return promise(only) + ": the plan has it on time, but its chance is only " + percent(only) + proviso();
        }
        if (!atRisk.isEmpty()) {
            return "Promise "
                    + PlanSummary.some(
                            atRisk.stream().map(row -> row.lot().name()).toList(), MOST_NAMED)
                    + " for their safe dates: the plan has these " + atRisk.size() + " " + lot
                    + "s on time, but they are less than " + sure + proviso();
        }
        List<OrderRow> onTime = onTime();
        if (onTime.size() == 1) {
            return "You can confirm the date of " + onTime.get(0).lot().name() + ": its chance is "
                    + percent(onTime.get(0)) + proviso();
        }
        if (!onTime.isEmpty()) {
            return "You can confirm the dates of the " + onTime.size() + " " + lot
                    + "s that the plan has on time: each is at least " + sure + proviso();
        }
        return (open().size() == 1
                        ? promise(open().get(0))
                        : "Promise each " + lot + " for its safe date, not its planned one")
                + ": that is " + sure + proviso();
    }

    private String promise(OrderRow row) {
        long safe = of(row).p90();
        return safe >= NEVER
                ? "Add open hours before you promise " + row.lot().name()
                : "Promise " + row.lot().name() + " for " + date(safe);
    }

    private String proviso() {
        return risk.assumed()
                ? ", if times vary by the default " + Math.round(100 * Risk.DEFAULT_VARIATION) + " %."
                : ".";
    }

    /** Where the figures come from. */
    public String method() {
        return "The plan was worked off " + risk.replays() + " times with times that vary, each machine keeping its"
                + " order. Half of these replays keep the likely date, and " + SURE + " % the safe one.";
    }

    public Table table(List<OrderRow> rows) {
        TimeText times = details.times();
        return new Columns<>(rows)
                .words(details.traits().lotHeading(), row -> row.lot().name())
                .words("Customer", row -> row.lot().customer().orElse(""))
                .figures("On time", row -> row.lot().date().isPresent() ? percent(row) : "")
                .figures("Due", row -> OrderTable.end(row.lot().due(), times))
                .figures("Deadline", row -> OrderTable.end(row.lot().deadline(), times))
                .figures("Completion", row -> OrderTable.end(row.completion(), times))
                .figures("Likely (p50)", row -> date(of(row).p50()))
                .figures("Safe (p90)", row -> date(of(row).p90()))
                .table();
    }

    private List<OrderRow> onTime() {
        return open().stream()
                .filter(row -> row.lot().date().isPresent() && row.completion().isPresent() && !row.isOverdue())
                .toList();
    }

    private double chance(OrderRow row) {
        return of(row).onTime().orElseThrow();
    }

    /** Rounded down, so that no order at risk reads as sure. Replays prove neither 0 nor 100. */
    private String percent(OrderRow row) {
        double chance = chance(row);
        return chance > 99 ? "over 99 %" : chance < 1 ? "under 1 %" : (int) chance + " %";
    }

    /** Rounded up, so that it is as sure as it says when it is written as a due date. */
    private String date(long tick) {
        Unit unit = details.shop().unit();
        long byClock = Math.min(Unit.MINUTES.ticks(), unit.ticks());
        long grain = details.times().clock().hasDates() ? byClock : unit.ticks() / 100;
        return tick >= NEVER ? "past the open hours" : details.times().end(-Math.floorDiv(-tick, grain) * grain);
    }
}
