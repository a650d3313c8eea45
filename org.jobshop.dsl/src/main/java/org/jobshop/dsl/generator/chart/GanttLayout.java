package org.jobshop.dsl.generator.chart;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.dsl.formatting.TextWidth;
import org.jobshop.dsl.generator.results.Auxiliary;
import org.jobshop.dsl.generator.results.OrderRow;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;

/** Lays a schedule out as Gantt charts. */
public final class GanttLayout {
    private static final int PADDING = 3;
    private static final int LONGEST_NAME = 20;
    private static final int ROOMY_ROWS = 30;
    private static final int MOST_ORDER_ROWS = 120;
    private static final int CROWD = 5_000;
    private static final int FEW_ROWS = 12;
    private static final int FEW_STEPS = 8;
    private static final long SHORT_PLAN = 2 * DateRuler.DAY;

    private final ScheduleDetails details;
    private final Shop shop;
    private final Axis axis;
    private final boolean crowded;
    private final Set<Placement> critical;
    private final LotKeys lots;
    private final List<List<Placement>> steps;
    private final List<Auxiliary> auxiliaries;
    private final Gantt byMachine;

    public GanttLayout(Schedule schedule) {
        this(new ScheduleDetails(schedule));
    }

    public GanttLayout(ScheduleDetails details) {
        this.details = details;
        shop = details.shop();
        axis = axis(details);
        crowded = details.schedule().placements().size() > CROWD;
        critical = details.reasons().critical();
        lots = new LotKeys(shop);
        steps = details.stepsByMachine();
        auxiliaries = details.auxiliaries();
        byMachine = machines("Schedule by machine", axis, crowded ? 0 : auxiliaries.size());
    }

    /** A horizon or a teardown far beyond the work, or work that was finished long ago, would squeeze every bar. */
    private static Axis axis(ScheduleDetails details) {
        long now = details.now();
        long end = Math.max(details.makespan(), now);
        long horizon = details.shop().timeline().horizon().orElse(0);
        long first = details.schedule().placements().stream()
                .mapToLong(Placement::start)
                .reduce(0, Math::min);
        long from = end == now ? first : Math.max(first, now - Math.max((end - now) / 2, SHORT_PLAN));
        long farthest = end + (end - from) / 2;
        long tornDown = details.schedule().placements().stream()
                .mapToLong(details::teardownEnd)
                .reduce(end, Math::max);
        return new Axis(
                from,
                Math.max(Math.min(tornDown, farthest), horizon <= farthest ? horizon : end),
                details.shop().unit());
    }

    /** The machines, and under them the resources and the people. */
    public Gantt byMachine() {
        return byMachine;
    }

    /** The next working days, each by machine; none where the whole chart has room for its labels, or for a crowd. */
    public List<Gantt> days() {
        if (crowded
                || !details.traits().real()
                || !details.times().clock().hasDates()
                || axis.length() <= SHORT_PLAN
                || details.schedule().placements().size() <= FEW_STEPS) {
            return List.of();
        }
        return WorkingDays.of(details).stream()
                .map(day -> machines(TimeText.fullDay(day.date()), day.axis(), auxiliaries.size()))
                .toList();
    }

    /** A row for each lot; where there is a table of them, in its order and only for the first. */
    public Gantt byPart() {
        List<OrderRow> orders = chartedOrders();
        Window window = Window.of(axis, orders.size());
        Map<Integer, List<Placement>> byLot = stepsByLot(details);
        List<Gantt.Key> keys = machineKeys();
        List<Track> tracks = new ArrayList<>();
        for (OrderRow order : orders) {
            List<Track.Item> items = new ArrayList<>();
            for (Placement step : byLot.getOrDefault(order.index(), List.of())) {
                Gantt.Key key = keys.get(step.machine());
                items.add(new Track.Item(step, step.start(), step.end(), key.colour(), key.name(), key.name()));
            }
            tracks.add(new Track(
                    order.lot().name(), order.isOverdue() ? "late" : "", List.of(), items, promise(order, window)));
        }
        return chart("Schedule by " + details.traits().lotWord(), window, tracks, keys, notesByPart());
    }

    public List<Gantt.Key> machineKeys() {
        return IntStream.range(0, shop.machines().size())
                .mapToObj(machine -> new Gantt.Key(shop.machines().get(machine).name(), Labels.colour(machine)))
                .toList();
    }

    public List<String> notesByPart() {
        int charted = chartedOrders().size();
        return charted < shop.lots().size()
                ? List.of("The chart shows " + charted + ": the first of the table, and those that they wait for.")
                : List.of();
    }

    List<OrderRow> chartedOrders() {
        return details.traits().listsLots()
                ? withFeeders(details.orders())
                : details.orders().stream()
                        .sorted(Comparator.comparingInt(OrderRow::index))
                        .toList();
    }

    /** Each is followed by those that it waits for, so that an assembly and its parts are seen together. */
    private List<OrderRow> withFeeders(List<OrderRow> orders) {
        Map<Integer, OrderRow> left = orders.stream().collect(Collectors.toMap(OrderRow::index, order -> order));
        Map<Integer, List<LotArc>> arcsInto = shop.lotArcs().stream()
                .collect(Collectors.groupingBy(arc -> arc.to().lot()));
        Deque<Integer> next =
                new ArrayDeque<>(orders.stream().map(OrderRow::index).toList());
        List<OrderRow> rows = new ArrayList<>();
        while (!next.isEmpty() && rows.size() < MOST_ORDER_ROWS) {
            OrderRow order = left.remove(next.pop());
            if (order != null) {
                rows.add(order);
                Lists.reverse(arcsInto.getOrDefault(order.index(), List.of()))
                        .forEach(arc -> next.push(arc.from().lot()));
            }
        }
        return rows;
    }

    static Map<Integer, List<Placement>> stepsByLot(ScheduleDetails details) {
        return details.schedule().placements().stream()
                .sorted(ScheduleDetails.IN_TIME)
                .collect(Collectors.groupingBy(Placement::lot));
    }

    ScheduleDetails details() {
        return details;
    }

    LotKeys lotKeys() {
        return lots;
    }

    Bars bars(Window window) {
        return new Bars(details, critical, window, crowded);
    }

    static String rowLabel(String name) {
        return Labels.shortened(name, LONGEST_NAME);
    }

    private static List<Gantt.Piece> promise(OrderRow order, Window window) {
        List<Gantt.Piece> pieces = new ArrayList<>();
        order.lot().date().ifPresent(due -> {
            long completion = order.completion().orElse(due);
            if (completion > due && window.shows(due, completion)) {
                pieces.add(window.piece(Symbol.LATE, due, completion));
            }
            if (window.shows(due, due)) {
                pieces.add(window.piece(Symbol.DUE, due, due));
            }
        });
        return pieces;
    }

    private Gantt machines(String title, Axis shown, int resources) {
        Window window = Window.of(shown, steps.size() + resources);
        List<Track> tracks = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            Machine machine = shop.machines().get(index);
            tracks.add(new Track(
                    machine.name(),
                    "",
                    window.shading(machine.availability(), details.hours().machine(index)),
                    steps.get(index).stream()
                            .map(step -> lots.item(step, step.start(), details.teardownEnd(step)))
                            .toList(),
                    List.of()));
        }
        for (Auxiliary each : auxiliaries.subList(0, resources)) {
            tracks.add(new Track(
                    each.name(),
                    "resource",
                    window.shading(each.availability(), each.hours(details)),
                    each.distinctHolds(details).stream()
                            .map(hold -> lots.item(hold.placement(), hold.from(), hold.until()))
                            .toList(),
                    List.of()));
        }
        List<String> notes = new ArrayList<>();
        if (resources < auxiliaries.size()) {
            notes.add("With more than " + CROWD + " operations, this chart leaves out the resources"
                    + (shop.people().isEmpty() ? "." : " and the people."));
        }
        if (details.traits().calendars() && !window.showsShifts()) {
            notes.add("At this scale, closed hours and pauses are too fine to draw.");
        }
        if (details.schedule().placements().stream().anyMatch(step -> details.teardownEnd(step) < shown.from())) {
            notes.add("Work that ended before " + details.times().instant(shown.from()) + " is not drawn.");
        }
        return chart(title, window, tracks, lots.legend(), notes);
    }

    private Gantt chart(String title, Window window, List<Track> tracks, List<Gantt.Key> keys, List<String> notes) {
        Bars shapes = bars(window);
        int barHeight = tracks.size() > ROOMY_ROWS ? 12 : details.traits().real() && tracks.size() > FEW_ROWS ? 16 : 24;
        int pitch = barHeight + PADDING;
        List<Gantt.Row> rows = new ArrayList<>();
        int top = 0;
        for (Track track : tracks) {
            Lanes lanes = new Lanes();
            List<Gantt.Bar> bars = new ArrayList<>();
            for (Track.Item item : track.items()) {
                long start = item.from();
                if (window.shows(start, item.until())) {
                    bars.add(shapes.of(item, top + PADDING + lanes.take(start, item.until()) * pitch));
                }
            }
            int height = lanes.count() * pitch + PADDING;
            String label = rowLabel(track.name());
            rows.add(new Gantt.Row(
                    track.name(), label, track.style(), top, height, track.behind(), bars, track.inFront()));
            top += height;
        }
        int letters =
                rows.stream().mapToInt(row -> TextWidth.of(row.label())).max().orElse(0);
        Clock clock = details.times().clock();
        Optional<DateRuler> dates =
                clock.hasDates() ? Optional.of(DateRuler.of(window.axis(), clock)) : Optional.empty();
        int margin = letters * (Labels.LETTER + 1) + 16;
        return new Gantt(title, window.axis(), dates, margin, barHeight, rows, lines(window), keys, notes);
    }

    private List<Gantt.Line> lines(Window window) {
        return instants().entrySet().stream()
                .filter(line -> window.shows(line.getValue(), line.getValue()))
                .map(line -> new Gantt.Line(line.getKey(), window.axis().at(line.getValue())))
                .toList();
    }

    /** The instants that are marked across all rows, by their names. */
    Map<String, Long> instants() {
        Map<String, Long> instants = new LinkedHashMap<>();
        if (details.now() != 0 || details.traits().progress()) {
            instants.put("now", details.now());
        }
        shop.timeline().horizon().ifPresent(horizon -> instants.put("horizon", horizon));
        return instants;
    }
}
