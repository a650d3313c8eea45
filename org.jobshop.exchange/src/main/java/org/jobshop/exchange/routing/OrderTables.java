package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.PRIORITY;
import static org.jobshop.exchange.routing.LiveColumns.CUSTOMER;
import static org.jobshop.exchange.routing.LiveColumns.FAMILY;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;

/** The declarations of routing and order tables that are read in place. They may name what the spec declares. */
final class OrderTables {
    private final Round round;
    private final SpecIndex known;
    private final List<Table> tables;
    private final TablesText.Work work;
    private final Spellings families;
    private final Set<String> declared = new HashSet<>();
    private final Set<String> unknownPriorities = new HashSet<>();
    private final Map<String, Cells> familyRows = new HashMap<>();

    private OrderTables(Round round, List<Table> tables) throws ImportException {
        this.round = round;
        this.tables = tables;
        known = round.known();
        Map<String, List<String>> parts = new LinkedHashMap<>();
        for (Part part : known.parts().members()) {
            parts.put(
                    part.getName(),
                    EcoreUtil2.typeSelect(part.getMembers(), Route.class).stream()
                            .map(Route::getName)
                            .toList());
        }
        work = TablesText.read(
                tables,
                new Routings.Declared(
                        Sets.union(
                                known.machines().names(),
                                Sets.union(
                                        known.counted().names(), known.groups().names())),
                        parts),
                round.remarks());
        families = new Spellings(FAMILY, Entry::folded, round.remarks())
                .knowing(known.families().names());
        declared.addAll(known.families().names());
    }

    static void declare(Round round) throws ImportException {
        List<Table> routings = new ArrayList<>();
        for (List<Found> found : round.sheets("routings")) {
            routings.addAll(Tables.routingsAmong(found, round.remarks()));
        }
        List<Table> tables = Tables.joined(routings, orders(round, routings));
        if (!tables.isEmpty()) {
            new OrderTables(round, tables).write();
        }
    }

    private static List<Table> orders(Round round, List<Table> routings) throws ImportException {
        List<Table> orders = new ArrayList<>();
        Optional<Found> empty = Optional.empty();
        for (List<Found> found : round.sheets("orders")) {
            List<Found> sheets = found.stream()
                    .filter(sheet -> sheet.mayBeOrders() && !sheet.hasRowForEachStep())
                    .filter(sheet -> routings.stream()
                            .noneMatch(routing -> routing.sheet().equals(sheet.sheet())))
                    .toList();
            List<Found> filled = sheets.stream()
                    .filter(sheet -> !sheet.sheet().entries().isEmpty())
                    .toList();
            List<Table> own = Tables.ordersAmong(filled, round.remarks());
            if (own.isEmpty() && sheets.size() == filled.size()) {
                throw new ImportException(found.get(0), Round.lacking("orders"));
            }
            empty = own.isEmpty() ? Optional.of(sheets.get(0)) : empty;
            orders.addAll(own);
        }
        // Without any order, one lot of each part would be planned.
        if (orders.isEmpty() && empty.isPresent() && !round.known().hasOrders()) {
            throw new ImportException(
                    empty.get(),
                    "There are no rows below the header of "
                            + empty.get().sheet().label() + ", so there is nothing to plan. Export it again.");
        }
        return orders;
    }

    private void write() throws ImportException {
        NewMachines machines = new NewMachines(round);
        work.routings()
                .newMachines()
                .forEach(use -> machines.declare(use.machine(), Optional.empty(), use.row(), use.machineColumn()));
        machines.requireHours();
        round.remarks().forEachRow(tables, this::noteFamily);
        int number = known.parts().highestNumber();
        for (String part : work.routings().parts()) {
            write(part, ++number);
        }
        Map<String, Lots.Lot> orders = work.lots().byName();
        Map<Cells, String> names = new HashMap<>();
        orders.forEach((name, lot) -> names.put(work.lots().rowOf(lot), name));
        Parents parents = new Parents(round, orders, tables, work.progress());
        round.remarks().forEachRow(tables, row -> {
            String name = names.get(row);
            if (name != null) {
                write(name, Objects.requireNonNull(orders.get(name)), row);
                parents.link(name, row);
            }
        });
        parents.noteClosed();
    }

    /** A routing gives its part's family, in any of its rows. */
    private void noteFamily(Cells row) throws BadFileException {
        if (!row.has(FAMILY)) {
            return;
        }
        String family = families.add(row.name(FAMILY), row);
        if (declared.add(family)) {
            round.at(row, FAMILY).line("family " + Names.written(family));
        }
        if (row.table().isRouting() && !row.table().listsOrders()) {
            Cells first = familyRows.computeIfAbsent(work.routings().partOf(row), any -> row);
            if (!familyIn(first).equals(family)) {
                throw row.entry()
                        .fault(row.entry().given(FAMILY) + " differs from that in " + first.placeFrom(row)
                                + ", but a part has one family. Make them agree, or give " + row.flag("ignore", FAMILY)
                                + ".")
                        .settledByFlag();
            }
        }
    }

    private String familyIn(Cells row) throws BadFileException {
        return families.add(row.name(FAMILY), row);
    }

    private void write(String part, int number) throws ImportException {
        PartRoutes routes = work.routings().routesOf(part);
        RowWriter spec = round.at(routes.first(), routes.first().table().partColumn());
        spec.open("part " + number + " " + spec.name(part));
        Optional<Lots.Lot> lot = work.lots().ofPart(part);
        try {
            if (familyRows.containsKey(part)) {
                writeFamily(familyRows.get(part), spec);
            }
            if (lot.isPresent()) {
                writeLot(lot.get(), lot.get().row(), spec);
            }
        } catch (BadFileException fault) {
            throw new ImportException(routes.first().table().found(), String.valueOf(fault.getMessage()));
        }
        routes.write(spec);
        spec.close();
    }

    private void write(String name, Lots.Lot lot, Cells row) throws BadFileException {
        RowWriter spec = round.at(row, row.table().reads(ORDER) ? ORDER : Columns.PART);
        spec.line("order " + Names.written(name));
        spec.from(row, row.table().partColumn()).open("of " + spec.name(lot.part()));
        writeLot(lot, row, spec);
        writeFamily(row.has(FAMILY) ? row : lot.row(), spec);
        if (row.has(CUSTOMER)) {
            spec.from(row, CUSTOMER).line("customer " + Names.quoted(row.name(CUSTOMER)));
        }
        spec.close();
        new Quantities().made(row).ifPresent(pieces -> spec.made(name, pieces));
    }

    private void writeFamily(Cells row, RowWriter spec) throws BadFileException {
        if (row.has(FAMILY)) {
            spec.from(row, FAMILY).line("family " + spec.name(familyIn(row)));
        }
    }

    private void writeLot(Lots.Lot lot, Cells row, RowWriter spec) throws BadFileException {
        spec.statement(work.lots().attributes(lot, spec));
        if (!row.has(PRIORITY) || lot.weight().isPresent()) {
            return;
        }
        String name = row.name(PRIORITY);
        Optional<String> priority = Spellings.among(known.priorities().names(), name);
        spec.from(row, PRIORITY);
        if (priority.isPresent()) {
            spec.line("priority " + spec.name(priority.get()));
        } else if (unknownPriorities.add(Entry.folded(name))) {
            String declaration = "priority " + Names.written(name) + " "
                    + Priorities.usualWeight(name).orElse(1);
            spec.report(
                    ProblemKind.UNKNOWN_NAME,
                    "There is no priority named " + Names.written(name)
                            + ". Declare it with the weight that it gives to lateness, as in: " + declaration,
                    declaration);
        }
    }
}
