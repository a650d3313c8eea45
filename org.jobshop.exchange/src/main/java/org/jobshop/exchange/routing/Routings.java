package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.ALTERNATIVE;
import static org.jobshop.exchange.routing.Columns.MACHINE;
import static org.jobshop.exchange.routing.Columns.PART;
import static org.jobshop.exchange.routing.LiveColumns.SUPPLIER;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.routing.Layout.StepCells;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.WrittenTime;

/** The machines and parts of the routing tables, in the order in which they first appear. */
final class Routings {
    private final Remarks remarks;
    private final Progress progress;
    private final MachineLists lists;
    private final Spellings machines;
    private final Spellings parts;
    private final Map<String, PartRoutes> routes = new LinkedHashMap<>();
    private final Map<String, Set<String>> partsOfOrders = new HashMap<>();
    private final Set<String> jobs = new HashSet<>();
    private final Set<Unit> units = EnumSet.noneOf(Unit.class);

    private final Map<String, Choice> firstUses = new LinkedHashMap<>();
    private final Set<String> suppliers;
    private final Declared declared;

    /**
     * What a spec has beside its tables.
     *
     * @param machines with the groups and the suppliers
     * @param usable what a step may use
     * @param parts with the names of their routes
     */
    record Declared(Set<String> machines, Set<String> suppliers, Set<String> usable, Map<String, List<String>> parts) {
        static final Declared NOTHING = new Declared(Set.of(), Set.of(), Set.of(), Map.of());
    }

    private Routings(Progress progress, Declared declared, Remarks remarks) {
        this.declared = declared;
        this.remarks = remarks;
        this.progress = progress;
        suppliers = new HashSet<>(declared.suppliers());
        lists = new MachineLists(declared.machines(), remarks);
        machines = new Spellings(MACHINE, Spellings::machineKey, remarks).knowing(declared.machines());
        parts = new Spellings(PART, Entry::folded, remarks)
                .knowing(declared.parts().keySet());
    }

    static Routings of(List<Table> tables, Progress progress, Declared declared, Remarks remarks)
            throws ImportException {
        Routings routings = new Routings(progress, declared, remarks);
        for (Table table : tables) {
            for (String column : table.layout().columns()) {
                if (column.startsWith(MACHINE) || column.startsWith(Columns.ENTRY) || column.equals(ALTERNATIVE)) {
                    table.allRows().stream()
                            .map(row -> Entry.oneLine(row.entry().cell(column)))
                            .distinct()
                            .forEach(routings.lists::learn);
                }
            }
        }
        remarks.forEachRow(tables, routings::learnSupplier);
        remarks.forEachRow(tables, routings::add);
        Map<Cells, PartRoutes> byFirstRow = new HashMap<>();
        routings.routes.values().forEach(part -> byFirstRow.put(part.first(), part));
        remarks.forEachRow(tables, row -> {
            PartRoutes part = byFirstRow.get(row);
            if (part != null) {
                part.settle(progress);
            }
        });
        return routings;
    }

    /** Another row may name it as a machine. */
    private void learnSupplier(Cells row) throws BadFileException {
        if (row.hasFigure(SUPPLIER)) {
            for (String name : lists.machinesIn(row, SUPPLIER)) {
                String supplier = machines.add(name, row);
                if (declared.machines().contains(supplier) && !suppliers.contains(supplier)) {
                    throw row.refusal(
                            SUPPLIER,
                            "is declared as a machine. Declare it as: supplier " + Names.written(supplier) + ".");
                }
                suppliers.add(supplier);
            }
        }
    }

    private void add(Cells row) throws BadFileException {
        Table table = row.table();
        String part = parts.add(row.name(table.partColumn()), row);
        List<List<Choice>> steps = new ArrayList<>();
        for (StepCells cells : table.layout().stepsIn(row)) {
            if (steps.isEmpty() || !table.hasRowForEachStep()) {
                steps.add(new ArrayList<>(1));
            }
            steps.get(steps.size() - 1).addAll(choicesIn(cells));
        }
        if (steps.isEmpty()) {
            throw row.entry()
                    .fault(row.entry().given(table.partColumn())
                            + " has no time on any machine. Fill in its times, or delete the row.");
        }
        steps.forEach(step -> step.forEach(choice -> firstUses.putIfAbsent(choice.machine(), choice)));
        routes.computeIfAbsent(part, PartRoutes::new).draftOf(row).add(row, steps, remarks);
        if (table.listsOrders()) {
            partsOfOrders
                    .computeIfAbsent(row.orderKey(), any -> new HashSet<>(2))
                    .add(part);
            if (!table.sheet().has(PART)) {
                jobs.add(row.orderKey());
            }
        }
    }

    private List<Choice> choicesIn(StepCells cells) throws BadFileException {
        Cells row = cells.row();
        List<String> names = new ArrayList<>(
                cells.machine().isEmpty()
                        ? lists.machinesIn(row, cells.machineColumn())
                        : List.of(row.printable(cells.machine(), cells.timeColumn())));
        requireOneTime(cells, names);
        if (row.has(ALTERNATIVE)) {
            names.addAll(lists.machinesIn(row, ALTERNATIVE));
        }
        Cells timeRow = cells.timeRow();
        try {
            List<String> named =
                    names.stream().map(name -> machines.add(name, row)).toList();
            boolean outside = suppliers.containsAll(named);
            if (!outside && named.stream().anyMatch(suppliers::contains)) {
                throw row.entry()
                        .fault(
                                "one time" + timeRow.entry().at(cells.timeColumn())
                                        + " is for a machine and a supplier. Give each a row of its own, with the same step number.");
            }
            Times.Run run =
                    outside ? Times.outside(timeRow, cells.timeColumn()) : Times.run(timeRow, cells.timeColumn());
            if (!run.inDays()) {
                units.add(run.time().unit());
            }
            Optional<WrittenTime> setup = Times.once(timeRow, cells.setupColumn());
            Optional<WrittenTime> teardown = Times.once(timeRow, Columns.TEARDOWN);
            Optional<WrittenTime> waiting = Times.once(timeRow, Columns.WAIT, Columns.MOVE);
            List<Phrase> people = Use.in(row, declared.usable()).stream()
                    .map(use -> use.writtenIn(row))
                    .toList();
            Map<String, Phrase> rules = StepRules.in(row);
            return named.stream()
                    .map(name -> new Choice(name, run, setup, teardown, waiting, people, rules, outside, cells))
                    .toList();
        } catch (BadFileException fault) {
            throw timeRow.table().file().equals(row.table().file())
                    ? fault
                    : new BadFileException(timeRow.table().found().label() + " has its times. " + fault.getMessage())
                            .settledByFlagIf(fault.isSettledByFlag());
        }
    }

    private static void requireOneTime(StepCells cells, List<String> machines) throws BadFileException {
        Entry entry = cells.timeRow().entry();
        if (machines.size() == 2
                && entry.sheet().hasCommas()
                && entry.sheet().conventions().decimal().isEmpty()
                && entry.trimmed(cells.timeColumn()).matches("[0-9]++,[0-9]++")) {
            throw entry.fault(entry.given(cells.timeColumn()) + " may be a time for each of the two machines. If so,"
                            + " give each a row of its own. If it is one number, give --decimal comma or point.")
                    .settledByFlag();
        }
    }

    /** The part that a row names, or that the routings give its order. */
    String partOf(Cells row) throws BadFileException {
        Table table = row.table();
        Set<String> ofOrder = partsOfOrders.getOrDefault(row.orderKey(), Set.of());
        if (!table.isRouting() && ofOrder.size() == 1 && (!table.sheet().has(PART) || jobs.contains(row.orderKey()))) {
            return ofOrder.iterator().next();
        }
        String name = row.name(table.partColumn());
        return parts.find(name, row)
                .orElseThrow(() -> row.entry()
                        .fault("no routing table has the part " + Entry.shown(name)
                                + row.entry().at(table.partColumn()) + ". " + adviceOn(name, table))
                        .settledByFlagIf(!table.sheet().has(PART)));
    }

    private String adviceOn(String name, Table table) {
        if (progress.hasClosed(name)) {
            return "Its routing is left out for its status. Change that, or delete the row.";
        }
        return parts.all().stream()
                .filter(part -> part.replaceFirst("^0++", "").equals(name.replaceFirst("^0++", "")))
                .findFirst()
                .map(part -> "If it is " + part + ", a spreadsheet has dropped the zeros: keep part numbers as text.")
                .or(() -> Optional.of("If another column has the parts, give --column part=HEADING.")
                        .filter(any -> !table.sheet().has(PART)))
                .or(() -> Nearest.slipOf(name, parts.all()).map(part -> "Did you mean " + part + "?"))
                .orElse("Add its routing, or delete the row.");
    }

    Set<String> parts() {
        return routes.keySet();
    }

    PartRoutes routesOf(String part) {
        return Objects.requireNonNull(routes.get(part));
    }

    /** The route that a row fixes for its lot of this part; empty where there is no choice, or the scheduler has it. */
    Optional<String> routeOf(String part, Cells row) throws BadFileException {
        if (routes.containsKey(part)) {
            return routesOf(part).routeOf(row);
        }
        List<String> known = declared.parts().getOrDefault(part, List.of());
        return PartRoutes.chosen(row, part, known);
    }

    /** Where each machine is first named that is not declared. */
    List<Choice> newMachines() {
        return firstUses.values().stream()
                .filter(choice -> !declared.machines().contains(choice.machine()))
                .toList();
    }

    /** Empty if the steps' times are written in several. */
    Optional<Unit> soleUnit() {
        return units.stream().findFirst().filter(any -> units.size() == 1);
    }

    int machineCount() {
        return machines.all().size();
    }

    /** The function gives what stands in a part before its steps. */
    void write(TimesWriter spec, Function<String, List<String>> attributes) {
        machines.all().forEach(machine -> spec.line("machine " + spec.name(machine)));
        routes.keySet().forEach(part -> {
            spec.gap();
            spec.open("part " + spec.name(part));
            attributes.apply(part).forEach(spec::line);
            routesOf(part).write(spec);
            spec.close();
        });
    }
}
