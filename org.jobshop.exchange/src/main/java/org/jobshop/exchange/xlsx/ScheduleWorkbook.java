package org.jobshop.exchange.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.jobshop.dsl.generator.results.Alerts;
import org.jobshop.dsl.generator.results.Auxiliary;
import org.jobshop.dsl.generator.results.Load;
import org.jobshop.dsl.generator.results.OrderRow;
import org.jobshop.dsl.generator.results.PeriodLoad;
import org.jobshop.dsl.generator.results.ScheduleColumns;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleDetails.Hold;
import org.jobshop.dsl.generator.results.ScheduleRow;
import org.jobshop.dsl.generator.results.StaffText;
import org.jobshop.dsl.generator.results.StepNotes;
import org.jobshop.dsl.generator.results.StockTables;
import org.jobshop.engine.explain.StockHistory;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Unplanned;

/** A schedule as xlsx: its steps, its orders, the work lists, the loads and the stock. */
public final class ScheduleWorkbook {
    /** Stands near the start of one that nobody has saved since. */
    public static final String MARK = "A schedule from Job Shop";

    private final ScheduleDetails details;
    private final Shop shop;
    private final Clock clock;
    private final InstantCells cells;
    private final String inUnit;

    private ScheduleWorkbook(ScheduleDetails details) {
        this.details = details;
        shop = details.shop();
        clock = Clock.of(shop);
        cells = new InstantCells(clock);
        inUnit = " (" + shop.unit().symbol() + ")";
    }

    public static byte[] bytes(ScheduleDetails details) {
        ScheduleWorkbook views = new ScheduleWorkbook(details);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook book = new Workbook(bytes, "Job Shop", "1.0")) {
                book.setCompressionLevel(Deflater.BEST_SPEED);
                for (SheetWriter<?> view : List.of(
                        views.steps(),
                        views.orders(),
                        views.unplanned(),
                        views.machines(),
                        views.suppliers(),
                        views.resources(),
                        views.people(),
                        views.loads(),
                        views.weeks(),
                        views.stock())) {
                    view.addTo(book);
                }
            }
            return Repacker.repeatable(bytes.toByteArray(), MARK);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The sheet that {@code verify} reads. */
    private SheetWriter<Placement> steps() {
        String zone = zone();
        ScheduleColumns own = ScheduleColumns.of(shop);
        return new SheetWriter<>("Schedule", details.schedule().placements())
                .always("lot", this::lot)
                .column("part", this::part)
                .column(
                        "route",
                        step -> shop.partOf(step.lot())
                                .routes()
                                .get(step.route())
                                .name())
                .always("step", step -> step.step() + 1)
                .column(
                        "code",
                        step -> shop.code(step.lot(), step.route(), step.step()).toString())
                .column("name", step -> details.operation(step).name().orElse(""))
                .always("machine", this::machine)
                .always(ofInstant("start"), step -> cells.exactStart(step.start()))
                .always(
                        ofInstant("end"),
                        step -> step.duration() == 0 ? cells.exactStart(step.end()) : cells.exactEnd(step.end()))
                .column("status", this::status)
                .column("changeover" + inUnit, step -> ifAny(details.changeover(step)))
                .column("setup" + inUnit, step -> ifAny(details.setup(step)))
                .column("teardown" + inUnit, step -> ifAny(details.teardown(step)))
                .column("resources", details::helpers)
                .column("quantity", step -> own.quantity() ? ScheduleRow.quantity(shop, step) : "")
                .column("people", this::staff)
                .column("time zone", step -> zone);
    }

    private SheetWriter<OrderRow> orders() {
        return new SheetWriter<>("Orders", details.orders())
                .column("lot", order -> order.lot().name())
                .column("part", OrderRow::part)
                .column("quantity", order -> order.lot().quantity())
                .column(
                        "status",
                        order -> details.traits().progress() ? order.status().word() : "")
                .column(
                        ofInstant("release"),
                        order -> order.lot().release() > 0
                                ? cells.start(order.lot().release())
                                : "")
                .column(ofInstant("due"), order -> end(order.lot().due()))
                .column(ofInstant("deadline"), order -> end(order.lot().deadline()))
                .column(ofInstant("completion"), order -> end(order.completion()))
                .column("lateness" + inUnit, order -> ifAny(order.lateness()))
                .column(
                        "weight",
                        order -> order.lot().due().isPresent() ? order.lot().weight() : "")
                .column("customer", order -> order.lot().customer().orElse(""))
                .column("parent", order -> order.lot().parent().orElse(""))
                .column("deadline missed by" + inUnit, order -> ifAny(order.missedBy()))
                .column("working days late", order -> known(details.outlook().workingDaysLate(order), days -> days))
                .column("lead time" + inUnit, order -> known(details.outlook().leadTime(order), shop.unit()::amount));
    }

    private SheetWriter<Unplanned> unplanned() {
        return new SheetWriter<>("Unplanned", shop.unplanned())
                .column("lot", order -> order.lot().name())
                .column("part", order -> shop.parts().get(order.lot().part()).name())
                .column("quantity", order -> order.lot().quantity())
                .column(ofInstant("due"), order -> end(order.lot().due()))
                .column(ofInstant("deadline"), order -> end(order.lot().deadline()))
                .column("lacks", order -> String.join(", ", Alerts.shortfalls(order, shop)))
                .column("waits for", order -> order.waitsFor().orElse(""))
                .column("customer", order -> order.lot().customer().orElse(""));
    }

    private SheetWriter<Placement> machines() {
        Map<Placement, Object> loads = new HashMap<>();
        details.stepsByMachine().forEach(steps -> loads.putAll(StepNotes.loadNumbers(details, steps)));
        return new SheetWriter<>("Machines", byMachine(false))
                .column("machine", this::machine)
                .column(ofInstant("start"), step -> cells.start(step.start()))
                .column(ofInstant("end"), step -> end(step.start(), step.end()))
                .column("lot", this::lot)
                .column("part", step -> details.traits().orders() ? part(step) : "")
                .column("operation", this::operation)
                .column("quantity", step -> ScheduleRow.quantity(shop, step))
                .column("load", step -> loads.getOrDefault(step, ""))
                .column("status", this::status)
                .column("teardown" + inUnit, step -> ifAny(details.teardown(step)))
                .column("resources", details::helpers)
                .column("people", this::staff);
    }

    private List<Placement> byMachine(boolean outside) {
        return details.stepsByMachine().stream()
                .flatMap(List::stream)
                .filter(step -> details.isOutside(step) == outside)
                .toList();
    }

    private SheetWriter<Placement> suppliers() {
        return new SheetWriter<>("Suppliers", byMachine(true))
                .column("supplier", this::machine)
                .column(ofInstant("send"), step -> cells.start(step.start()))
                .column(ofInstant("back"), step -> end(step.start(), step.end()))
                .column("lot", this::lot)
                .column("part", step -> details.traits().orders() ? part(step) : "")
                .column("operation", this::operation)
                .column("quantity", step -> ScheduleRow.quantity(shop, step))
                .column("status", this::status);
    }

    private SheetWriter<StockHistory.Change> stock() {
        StockTables tables = new StockTables(details);
        return new SheetWriter<>("Stock", tables.changes())
                .column("material", tables::material)
                .column(ofInstant("when"), change -> cells.start(change.tick()))
                .column("by", tables::cause)
                .column("change", StockHistory.Change::quantity)
                .column("stock", StockHistory.Change::level);
    }

    private SheetWriter<Hold> resources() {
        return new SheetWriter<>(
                        "Resources",
                        details.auxiliaries().stream()
                                .filter(each -> !each.isPerson())
                                .flatMap(each -> each.holds().stream())
                                .toList())
                .column("resource", details::resourceName)
                .column(ofInstant("start"), hold -> cells.start(hold.placement().start()))
                .column(ofInstant("end"), hold -> end(hold.placement().start(), hold.until()))
                .column("machine", hold -> machine(hold.placement()))
                .column("lot", hold -> lot(hold.placement()))
                .column("operation", hold -> operation(hold.placement()));
    }

    private record Duty(String person, Hold hold) {}

    private SheetWriter<Duty> people() {
        List<Duty> duties = details.auxiliaries().stream()
                .filter(Auxiliary::isPerson)
                .flatMap(person -> person.holds().stream().map(hold -> new Duty(person.name(), hold)))
                .toList();
        return new SheetWriter<>("People", duties)
                .column("person", Duty::person)
                .column(ofInstant("start"), duty -> cells.start(duty.hold().from()))
                .column(ofInstant("end"), duty -> cells.end(duty.hold().until()))
                .column("as", duty -> details.resourceName(duty.hold()))
                .column("machine", duty -> machine(duty.hold().placement()))
                .column("lot", duty -> lot(duty.hold().placement()))
                .column("operation", duty -> operation(duty.hold().placement()))
                .column(
                        "quantity",
                        duty -> ScheduleRow.quantity(shop, duty.hold().placement()))
                .column("percent", duty -> duty.hold().percent());
    }

    private String staff(Placement step) {
        return StaffText.of(shop, step, UnaryOperator.identity());
    }

    private SheetWriter<Load> loads() {
        List<Load> loads = new ArrayList<>(Load.ofMachines(details));
        Set<Load> ofMachines = Set.copyOf(loads);
        loads.addAll(Load.ofResources(details));
        loads.addAll(Load.ofPeople(details));

        Unit unit = shop.unit();
        return new SheetWriter<>("Loads", loads)
                .column("name", Load::name)
                .column("open" + inUnit, load -> unit.amount(load.open()))
                .column("work" + inUnit, load -> unit.amount(load.work()))
                .column("setup" + inUnit, load -> ifAny(load.setup()))
                .column("changeover" + inUnit, load -> ifAny(load.changeover()))
                .column("teardown" + inUnit, load -> ifAny(load.teardown()))
                .column("blocked" + inUnit, load -> ofMachines.contains(load) ? ifAny(load.otherwise()) : "")
                .column("other work" + inUnit, load -> ofMachines.contains(load) ? "" : ifAny(load.otherwise()))
                .column("idle" + inUnit, load -> unit.amount(load.idle()))
                .column(
                        "busy",
                        "0.0%",
                        load -> load.open() == 0
                                ? ""
                                : BigDecimal.valueOf(load.busy())
                                        .divide(BigDecimal.valueOf(load.open()), 4, RoundingMode.HALF_UP));
    }

    private SheetWriter<Map.Entry<LocalDate, Load>> weeks() {
        return new SheetWriter<>(
                        "Weeks",
                        PeriodLoad.byWeek(details).stream()
                                .flatMap(week -> week.loads().stream().map(load -> Map.entry(week.first(), load)))
                                .toList())
                .column("week", row -> new SheetWriter.DateCell(row.getKey().atStartOfDay(), SheetWriter.DAY))
                .column("name", row -> row.getValue().name())
                .column(
                        "load" + inUnit,
                        row -> shop.unit().amount(row.getValue().busy()))
                .column(
                        "open" + inUnit,
                        row -> shop.unit().amount(row.getValue().open()));
    }

    private String lot(Placement step) {
        return shop.lots().get(step.lot()).name();
    }

    private String part(Placement step) {
        return shop.partOf(step.lot()).name();
    }

    private String machine(Placement step) {
        return shop.machines().get(step.machine()).name();
    }

    private String operation(Placement step) {
        return details.operation(step)
                .name()
                .orElseGet(
                        () -> shop.code(step.lot(), step.route(), step.step()).toString());
    }

    private String status(Placement step) {
        return details.traits().progress() ? details.status(step).word() : "";
    }

    private String ofInstant(String heading) {
        return clock.hasDates() ? heading : heading + inUnit;
    }

    private Object end(OptionalLong tick) {
        return known(tick, cells::end);
    }

    private static Object known(OptionalLong value, LongFunction<Object> cell) {
        return value.isPresent() ? cell.apply(value.getAsLong()) : "";
    }

    /** What takes no time ends where it starts, even at midnight. */
    private Object end(long start, long end) {
        return end == start ? cells.start(end) : cells.end(end);
    }

    /** Only where it matters: where the clocks change between time 0 and the steps. */
    private String zone() {
        List<Placement> steps = details.schedule().placements();
        long first = steps.stream().mapToLong(Placement::start).reduce(0, Math::min);
        long last = steps.stream().mapToLong(Placement::end).reduce(0, Math::max);
        return clock.nextChange(first).orElse(Long.MAX_VALUE) <= last
                ? clock.zone().getId()
                : "";
    }

    private Object ifAny(long ticks) {
        return ticks == 0 ? "" : shop.unit().amount(ticks);
    }
}
