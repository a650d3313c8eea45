package org.jobshop.dsl.generator.chart;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.Auxiliary;
import org.jobshop.dsl.generator.results.OrderRow;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleRow;
import org.jobshop.dsl.generator.results.Status;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.timing.Phase;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * What the page's script draws its charts from: every step, in ticks, where a {@link Gantt} has percentages of one
 * scale. Long lists are arrays without keys; {@code chart-data.js} names their items.
 */
public final class ChartData {
    private static final int MOST_ROW_DAYS = 100_000;
    private static final int MOST_PHASES = 200_000;
    private static final int LEAST_PHASES_IN_STEP = 8;
    private static final int MOST_PHASES_IN_STEP = 200;
    private static final int FINEST_CLOSED = 20_000;
    private static final int MOST_LOT_ARCS = 100_000;

    private final ScheduleDetails details;
    private final Shop shop;
    private final Axis whole;
    private final boolean showsShifts;
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final ArrayNode texts = JsonNodeFactory.instance.arrayNode();
    private final Map<Placement, Integer> numbers = new HashMap<>();
    private final Map<List<Span>, Integer> closedHours = new HashMap<>();
    private final Set<Symbol> ofMachines = EnumSet.noneOf(Symbol.class);
    private final Set<Symbol> ofLots = EnumSet.noneOf(Symbol.class);

    public ChartData(GanttLayout layout) {
        details = layout.details();
        shop = details.shop();
        Axis usual = layout.byMachine().axis();
        long first = details.schedule().placements().stream()
                .mapToLong(Placement::start)
                .reduce(usual.from(), Math::min);
        whole = new Axis(first, usual.end(), shop.unit());
        int rows = shop.machines().size() + details.auxiliaries().size();
        showsShifts = !details.traits().calendars()
                || whole.length() <= ScheduleDetails.LONGEST_WITH_PAUSES
                || whole.length() / DateRuler.DAY <= MOST_ROW_DAYS / Math.max(rows, 20);
        json.put("first", first).put("from", usual.from()).put("end", usual.end());
        json.put("unit", shop.unit().word()).put("unitTicks", shop.unit().ticks());
        if (details.times().clock().hasDates()) {
            addClocks(details.times().clock());
        }
        json.put("now", details.now());
        ObjectNode lines = json.putObject("lines");
        layout.instants().forEach(lines::put);
        json.putArray("closed");
        addLots(layout.lotKeys());
        addSteps(layout);
        addChoices();
        addMarks();
        addLinks();
        addMachineRows();
        addLotRows(layout.chartedOrders());
    }

    public ObjectNode json() {
        return json;
    }

    /** What is said of each step. They are most of the data, and the script reads them only once it needs one. */
    public ArrayNode texts() {
        return texts;
    }

    public Set<Symbol> symbolsByMachine() {
        return ofMachines;
    }

    public Set<Symbol> symbolsByLot() {
        return ofLots;
    }

    /** Whether it has closed hours and pauses, of which a very long plan has too many. */
    public boolean showsShifts() {
        return showsShifts;
    }

    /** The browser's own zone, and what it knows of others, play no part: the page is told what the clocks show. */
    private void addClocks(Clock clock) {
        json.put(
                "origin",
                clock.dateOf(0).orElseThrow().toInstant(ZoneOffset.UTC).toEpochMilli());
        ArrayNode settings = json.putArray("clocks");
        long last = Math.min(whole.end() + DateRuler.DAY, Capacity.LAST_CLOCK_CHANGE);
        long tick = Math.max(whole.from() - DateRuler.DAY, -Capacity.LAST_CLOCK_CHANGE);
        for (; tick <= last; tick = clock.nextChange(tick).orElse(Long.MAX_VALUE)) {
            settings.addArray().add(tick).add(clock.gained(tick));
        }
    }

    private void addLots(LotKeys keys) {
        ArrayNode lots = json.putArray("lots");
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            lots.addArray()
                    .add(shop.lots().get(lot).name())
                    .add(keys.shortName(lot))
                    .add(keys.colour(lot));
        }
    }

    private void addSteps(GanttLayout layout) {
        ArrayNode steps = json.putArray("steps");
        Bars bars = layout.bars(Window.of(whole, 1));
        for (Placement step : details.schedule().placements()) {
            numbers.put(step, numbers.size());
            ScheduleRow row = ScheduleRow.of(shop, step);
            boolean critical = bars.critical().contains(step);
            boolean pinned = details.status(step) == Status.PINNED;
            ArrayNode item = steps.addArray()
                    .add(step.lot())
                    .add(step.route())
                    .add(step.step())
                    .add(step.machine())
                    .add(step.start())
                    .add(step.duration())
                    .add(critical ? 1 : 0)
                    .add(pinned ? 1 : 0)
                    .add(row.nameOrCode());
            texts.add(bars.tooltip(row, step));
            if (details.traits().real()) {
                for (Phase phase : phases(step)) {
                    inBoth(addPhase(item, phase), true);
                }
                for (Phase phase : coarse(details.teardownPhases(step, showsShifts), details.teardownEnd(step))) {
                    ofMachines.add(addPhase(item, phase));
                }
                inBoth(Symbol.CRITICAL, critical);
                inBoth(Symbol.PIN, pinned);
            }
        }
    }

    private static Symbol addPhase(ArrayNode step, Phase phase) {
        Symbol symbol = Symbol.of(phase.kind());
        step.add(symbol.name().toLowerCase(Locale.ROOT)).add(phase.to() - phase.from());
        return symbol;
    }

    /** For each step, the machines that it can be dragged to: none once it has begun. Equal lists are given once. */
    private void addChoices() {
        Map<List<Integer>, Integer> known = new HashMap<>();
        ArrayNode lists = json.putArray("machineLists");
        ArrayNode choices = json.putArray("choices");
        for (Placement step : details.schedule().placements()) {
            boolean begun = details.status(step) == Status.STARTED || details.status(step) == Status.DONE;
            List<Integer> machines = begun
                    ? List.of()
                    : details.operation(step).alternatives().stream()
                            .map(Alternative::machine)
                            .toList();
            choices.add(known.computeIfAbsent(machines, list -> {
                list.forEach(lists.addArray()::add);
                return known.size();
            }));
        }
    }

    /** What only few steps have is listed by their numbers. */
    private void addMarks() {
        ArrayNode running = json.putArray("running");
        ArrayNode waits = json.putArray("waits");
        for (Placement step : details.schedule().placements()) {
            if (details.status(step) == Status.STARTED) {
                running.add(numbers.get(step));
            }
            long wait = details.operation(step).waitAfter();
            if (wait > 0) {
                waits.addArray().add(numbers.get(step)).add(wait);
            }
        }
        inBoth(Symbol.RUNNING, !running.isEmpty());
        inBoth(Symbol.WAIT, !waits.isEmpty());
    }

    /** Each lot's route, as the steps before each step, with equal ones given once; and the order between lots. */
    private void addLinks() {
        int[] routes = IntStream.range(0, shop.lots().size())
                .map(lot -> shop.routesOf(lot).get(0))
                .toArray();
        details.schedule().placements().forEach(step -> routes[step.lot()] = step.route());
        Map<List<List<Integer>>, Integer> known = new HashMap<>();
        ArrayNode orders = json.putArray("stepOrders");
        for (int lot = 0; lot < routes.length; lot++) {
            int order = known.computeIfAbsent(
                    StepOrder.of(shop.route(lot, routes[lot])).before(), before -> {
                        ArrayNode steps = orders.addArray();
                        before.forEach(earlier -> earlier.forEach(steps.addArray()::add));
                        return known.size();
                    });
            json.withArrayProperty("stepOrderOfLot").add(order);
        }
        ArrayNode arcs = json.putArray("lotArcs");
        shop.lotArcs().stream().limit(MOST_LOT_ARCS).forEach(arc -> {
            ArrayNode ends = arcs.addArray();
            Stream.of(arc.from(), arc.to())
                    .forEach(end -> ends.add(end.lot())
                            .add(end.stepOn(routes[end.lot()]).orElse(-1)));
        });
        inBoth(Symbol.LINK, details.traits().real());
    }

    private void inBoth(Symbol symbol, boolean drawn) {
        if (drawn) {
            ofMachines.add(symbol);
            ofLots.add(symbol);
        }
    }

    private List<Phase> phases(Placement step) {
        return step.duration() == 0
                ? List.of(Bars.instant(details, step))
                : coarse(showsShifts ? details.phases(step) : details.outline(step), step.end());
    }

    /** The more steps there are, the coarser each. */
    private List<Phase> coarse(List<Phase> all, long until) {
        int share = MOST_PHASES / details.schedule().placements().size();
        int most = Math.max(LEAST_PHASES_IN_STEP, Math.min(MOST_PHASES_IN_STEP, share));
        long grain = all.size() <= most ? 1 : Math.max(1, (until - all.get(0).from()) / most);
        return new Window(whole, grain).visible(all, whole.from(), until);
    }

    private void addMachineRows() {
        ArrayNode rows = json.putArray("byMachine");
        List<List<Placement>> steps = details.stepsByMachine();
        for (int index = 0; index < steps.size(); index++) {
            ObjectNode row = addRow(rows, shop.machines().get(index).name(), "");
            row.put("colour", Labels.colour(index));
            addHours(
                    row,
                    shop.machines().get(index).availability(),
                    details.hours().machine(index));
            addBars(
                    row,
                    steps.get(index),
                    step -> Math.max(step.end(), Math.min(whole.end(), details.teardownEnd(step))));
        }
        for (Auxiliary each : details.auxiliaries()) {
            ObjectNode row = addRow(rows, each.name(), "resource");
            addHours(row, each.availability(), each.hours(details));
            Lanes lanes = new Lanes();
            for (ScheduleDetails.Hold hold : each.distinctHolds(details)) {
                addBar(row, lanes, hold.placement(), hold.from(), hold.until());
                if (each.isPerson()) {
                    row.withArrayProperty("joins")
                            .add(hold.from() - hold.placement().start());
                }
            }
        }
    }

    private void addLotRows(List<OrderRow> orders) {
        ArrayNode rows = json.putArray("byLot");
        Map<Integer, List<Placement>> steps = GanttLayout.stepsByLot(details);
        for (OrderRow order : orders) {
            ObjectNode row = addRow(rows, order.lot().name(), order.isOverdue() ? "late" : "");
            row.put("lot", order.index());
            order.lot().date().ifPresent(due -> {
                row.put("due", due).put("lateness", Math.max(order.lateness(), order.missedBy()));
                ofLots.add(Symbol.DUE);
            });
            if (order.isOverdue()) {
                ofLots.add(Symbol.LATE);
            }
            addBars(row, steps.getOrDefault(order.index(), List.of()), Placement::end);
        }
    }

    private static ObjectNode addRow(ArrayNode rows, String name, String style) {
        ObjectNode row = rows.addObject()
                .put("name", name)
                .put("label", GanttLayout.rowLabel(name))
                .put("style", style);
        row.putArray("bars");
        return row;
    }

    private void addBars(ObjectNode row, List<Placement> steps, ToLongFunction<Placement> until) {
        Lanes lanes = new Lanes();
        steps.forEach(step -> addBar(row, lanes, step, step.start(), until.applyAsLong(step)));
    }

    private void addBar(ObjectNode row, Lanes lanes, Placement step, long from, long until) {
        row.withArrayProperty("bars")
                .add(numbers.get(step))
                .add(lanes.take(from, until))
                .add(step.end() - until);
    }

    /** Most rows share their closed hours, which are therefore listed once. */
    private void addHours(ObjectNode row, Availability availability, OpenHours hours) {
        if (availability.calendar().isPresent() && showsShifts) {
            List<Span> closed = new Window(whole, whole.length() / FINEST_CLOSED).closed(hours);
            row.put("closed", closedHours.computeIfAbsent(closed, spans -> {
                addSpans(json.withArrayProperty("closed").addArray(), spans);
                return closedHours.size();
            }));
            if (!closed.isEmpty()) {
                ofMachines.add(Symbol.CLOSED);
            }
        }
        List<Span> down = new ArrayList<>(availability.downtime());
        down.removeIf(span -> span.to() <= whole.from() || span.from() >= whole.end());
        if (!down.isEmpty()) {
            addSpans(row.putArray("down"), down);
            ofMachines.add(Symbol.DOWN);
        }
    }

    private static void addSpans(ArrayNode list, List<Span> spans) {
        spans.forEach(span -> list.add(span.from()).add(span.to()));
    }
}
