package org.jobshop.engine.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;

/** The rows on each machine in order of time: gives each its changeover, and checks that they keep apart. */
final class MachineCheck {
    private final Shop shop;

    private final Map<Integer, List<Row>> byMachine = new TreeMap<>();

    MachineCheck(Shop shop, List<Row> rows) {
        this.shop = shop;
        for (Row row : rows) {
            int machine = row.placement.machine();
            if (machine >= 0
                    && machine < shop.machines().size()
                    && row.holdsMachine()
                    && !shop.machines().get(machine).traits().supplier()) {
                byMachine.computeIfAbsent(machine, index -> new ArrayList<>()).add(row);
            }
        }
        Comparator<Row> factsFirst = Comparator.comparing(row -> !row.state.begun());
        byMachine
                .values()
                .forEach(list ->
                        list.sort(factsFirst.thenComparingLong(Row::start).thenComparingLong(Row::end)));
    }

    private record Pair(Optional<String> from, Optional<String> to) {}

    void assignChangeovers(KnownWork known, Map<Integer, Set<String>> missingFamilies) {
        byMachine.forEach((machine, rows) -> {
            Map<Pair, Long> table = new HashMap<>();
            for (Machine.Changeover entry : shop.machines().get(machine).changeovers()) {
                table.putIfAbsent(new Pair(entry.fromFamily(), entry.toFamily()), entry.ticks());
            }
            if (!table.isEmpty()) {
                assignChangeovers(
                        machine,
                        rows,
                        table,
                        known.families().on(machine),
                        missingFamilies.getOrDefault(machine, Set.of()));
            }
        });
    }

    private void assignChangeovers(
            int machine, List<Row> rows, Map<Pair, Long> table, List<String> initial, Set<String> missing) {
        List<String> possible = initial;
        Optional<Row> previous = Optional.empty();
        boolean afterGap = false;
        for (Row row : rows) {
            boolean takesTime = row.operation
                    .on(machine)
                    .filter(each -> !each.takesNoTime())
                    .isPresent();
            if (!takesTime || row.state instanceof StepState.Done) {
                continue;
            }
            if (!row.state.begun()
                    && previous.isPresent()
                    && (previous.get().placement.equals(row.placement)
                            || previous.get().load.contains(row))) {
                row.changeover = previous.get().changeover;
                row.changeoverFrom = previous.get().changeoverFrom;
                continue;
            }
            afterGap |= !row.state.begun()
                    && row.start()
                            > previous.map(Row::end).orElse(shop.timeline().now());
            previous = Optional.of(row);
            Optional<String> family = shop.lots().get(row.placement.lot()).family();
            if (family.isPresent()) {
                // Steps that have begun together in an oven may differ in their families.
                assignLongest(row, table, row.state.begun() ? initial : possible, family.get());
                for (String other : afterGap ? missing : Set.<String>of()) {
                    row.changeoversAfterMissing.putIfAbsent(lookUp(table, other, family.get()), other);
                }
                possible = List.of(family.get());
                afterGap = false;
            }
        }
    }

    private static void assignLongest(Row row, Map<Pair, Long> table, List<String> possible, String family) {
        for (String from : possible) {
            long ticks = lookUp(table, from, family);
            if (ticks > row.changeover) {
                row.changeover = ticks;
                row.changeoverFrom = from;
            }
        }
    }

    private static long lookUp(Map<Pair, Long> table, String before, String after) {
        if (before.equals(after)) {
            return 0;
        }
        Optional<String> from = Optional.of(before);
        Optional<String> to = Optional.of(after);
        Optional<String> any = Optional.empty();
        for (Pair pair : List.of(new Pair(from, to), new Pair(from, any), new Pair(any, to), new Pair(any, any))) {
            Long ticks = table.get(pair);
            if (ticks != null) {
                return ticks;
            }
        }
        return 0;
    }

    void checkOverlaps(OverlapCheck check) {
        byMachine.values().forEach(check::check);
    }
}
