package org.jobshop.dsl.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.dsl.results.ScheduleRow;
import org.jobshop.engine.explain.Explanation;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.shop.Lot;
import org.jobshop.engine.shop.Shop;

/** Lays a schedule out as Gantt charts. */
public final class GanttLayout {

    private static final int PADDING = 3;
    private static final int LONGEST_NAME = 20;
    private static final int SHORTEST_STUB = 6;
    private static final int ROOMY_ROWS = 30;
    // A label is drawn only if it fits at this width, which is about that of the editor's report view.
    private static final int NARROW_PLOT = 520;

    private final Schedule schedule;
    private final Shop shop;
    private final Axis axis;
    private final Set<Placement> critical;
    private final Gantt byMachine;

    public GanttLayout(Schedule schedule) {
        this.schedule = schedule;
        shop = schedule.shop();
        long horizon = shop.timeline().horizon().orElse(0);
        // A horizon far beyond the work would squeeze every bar.
        boolean near = horizon <= schedule.makespan() + schedule.makespan() / 2;
        axis = new Axis(Math.max(schedule.makespan(), near ? horizon : 0), shop.unit());
        critical = new HashSet<>(Explanation.of(schedule).criticalChain());
        byMachine = chart("Schedule by machine", machines(), Placement::machine, lots(), Placement::lot);
    }

    public Gantt byMachine() {
        return byMachine;
    }

    public Gantt byPart() {
        return chart("Schedule by part", lots(), Placement::lot, machines(), Placement::machine);
    }

    private List<Gantt.Key> machines() {
        return IntStream.range(0, shop.machines().size())
                .mapToObj(machine -> new Gantt.Key(shop.machines().get(machine).name(), Labels.colour(machine)))
                .toList();
    }

    /** A part keeps its colour from chart to chart; a second lot of it takes one that no part has. */
    private List<Gantt.Key> lots() {
        Set<Integer> seenParts = new HashSet<>();
        List<Gantt.Key> keys = new ArrayList<>();
        int spare = shop.parts().size();
        for (Lot lot : shop.lots()) {
            keys.add(new Gantt.Key(lot.name(), Labels.colour(seenParts.add(lot.part()) ? lot.part() : spare++)));
        }
        return keys;
    }

    private Gantt chart(
            String title,
            List<Gantt.Key> rowKeys,
            Function<Placement, Integer> rowOf,
            List<Gantt.Key> barKeys,
            Function<Placement, Integer> barOf) {
        Map<Integer, List<Placement>> byRow = schedule.placements().stream()
                .sorted(Comparator.comparingLong(Placement::start).thenComparingLong(Placement::end))
                .collect(Collectors.groupingBy(rowOf));
        int barHeight = rowKeys.size() <= ROOMY_ROWS ? 24 : 12;
        int pitch = barHeight + PADDING;
        List<Gantt.Row> rows = new ArrayList<>();
        int top = 0;
        for (int row = 0; row < rowKeys.size(); row++) {
            Lanes lanes = new Lanes();
            List<Gantt.Bar> bars = new ArrayList<>();
            for (Placement placement : byRow.getOrDefault(row, List.of())) {
                Gantt.Key key = barKeys.get(barOf.apply(placement));
                bars.add(bar(placement, top + PADDING + lanes.take(placement) * pitch, key));
            }
            int height = lanes.count() * pitch + PADDING;
            rows.add(new Gantt.Row(
                    rowKeys.get(row).name(),
                    Labels.shortened(rowKeys.get(row).name(), LONGEST_NAME),
                    top,
                    height,
                    bars));
            top += height;
        }
        int letters =
                rows.stream().mapToInt(row -> Labels.width(row.label())).max().orElse(0);
        Optional<String> horizon = shop.timeline().horizon().stream()
                .filter(ticks -> ticks <= axis.end())
                .mapToObj(axis::at)
                .findFirst();
        return new Gantt(title, axis, letters * (Labels.LETTER + 1) + 16, barHeight, rows, horizon, barKeys);
    }

    private Gantt.Bar bar(Placement placement, int y, Gantt.Key key) {
        ScheduleRow row = ScheduleRow.of(shop, placement);

        String tooltip = row.lotAndRoute() + ", step " + row.step() + " " + row.codeAndName() + "\nOn " + row.machine()
                + " from "
                + row.start().toPlainString() + " to " + shop.unit().show(placement.end()) + " ("
                + shop.unit().show(placement.duration()) + ")";
        return new Gantt.Bar(
                axis.at(placement.start()),
                placement.duration() == 0 ? "2" : axis.at(placement.duration()),
                y,
                key.colour(),
                label(key.name(), row, placement),
                tooltip,
                critical.contains(placement));
    }

    private String label(String name, ScheduleRow row, Placement placement) {
        int room =
                (int) ((axis.share(placement.duration()).doubleValue() / 100 * NARROW_PLOT - PADDING) / Labels.LETTER);
        String withCode = name + " " + row.code();
        if (Labels.width(withCode) <= room) {
            return withCode;
        }
        return room >= Math.min(SHORTEST_STUB, Labels.width(name)) ? Labels.shortened(name, room) : "";
    }

    /** Stacks the steps of one lot that run at the same time. */
    private static final class Lanes {
        private record Busy(int lane, long until) {}

        private final PriorityQueue<Busy> busy = new PriorityQueue<>(Comparator.comparingLong(Busy::until));
        private final PriorityQueue<Integer> free = new PriorityQueue<>();

        /** For placements in the order of their starts. */
        int take(Placement placement) {
            while (!busy.isEmpty() && busy.element().until() <= placement.start()) {
                free.add(busy.remove().lane());
            }
            int lane = free.isEmpty() ? busy.size() : free.remove();
            busy.add(new Busy(lane, placement.end()));
            return lane;
        }

        int count() {
            return Math.max(1, busy.size() + free.size());
        }
    }
}
