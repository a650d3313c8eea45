package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.PRIORITY;
import static org.jobshop.exchange.routing.LiveColumns.CUSTOMER;
import static org.jobshop.exchange.routing.LiveColumns.FAMILY;
import static org.jobshop.exchange.routing.LiveColumns.SIZE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Holds;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.scoping.Targets;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;

/** The declarations of routing and order tables that are read in place. They may name what the spec declares. */
final class OrderTables {
    private final Round round;
    private final SpecIndex known;
    private final List<Table> tables;
    private final TablesText.Work work;
    private final FamilyNames families;
    private final Set<String> unknownPriorities = new HashSet<>();
    private final Map<String, Cells> familyRows = new HashMap<>();
    private final Map<String, Phrase> sizes = new HashMap<>();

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
        // Without an oven, a size is only one more thing that a table says of a part.
        boolean ovens = hasOven(known);
        tables.stream()
                .filter(table -> table.isRouting() && (ovens || table.sheet().wasTold(SIZE)))
                .forEach(table -> table.alsoRead(SIZE));
        work = TablesText.read(
                tables,
                new Routings.Declared(
                        new LinkedHashSet<>(
                                Targets.of(known, Literals.CHOICE__MACHINE).names()),
                        known.suppliers().names(),
                        Use.namesIn(known),
                        parts),
                round.remarks());
        families = new FamilyNames(round);
    }

    /** As written, since amendments cannot be followed yet. */
    private static boolean hasOven(SpecIndex spec) {
        return Stream.concat(
                        spec.all(Machine.class).stream().map(Machine::getTraits),
                        spec.all(Amendment.class).stream().map(Amendment::getTraits))
                .anyMatch(traits -> Members.first(traits, Holds.class).isPresent());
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
        Newcomers machines = new Newcomers(round);
        work.routings()
                .newMachines()
                .forEach(use -> machines.machine(
                        new Phrase(use.machine(), use.row(), use.machineColumn()),
                        use.outside(),
                        1,
                        Optional.empty(),
                        List.of()));
        machines.requireHours();
        round.remarks().forEachRow(tables, this::noteFamily);
        round.remarks().forEachRow(tables, this::noteSize);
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
                write(name, Objects.requireNonNull(orders.get(name)), row, parents.link(name, row));
            }
        });
        parents.noteClosed();
    }

    /** A routing gives its part's family, in any of its rows. */
    private void noteFamily(Cells row) throws BadFileException {
        if (!row.has(FAMILY)) {
            return;
        }
        String family = families.in(row);
        if (row.table().isRouting() && !row.table().listsOrders()) {
            Cells first = familyRows.computeIfAbsent(work.routings().partOf(row), any -> row);
            if (!families.in(first).equals(family)) {
                throw differing(row, first, FAMILY);
            }
        }
    }

    private void noteSize(Cells row) throws BadFileException {
        if (row.hasFigure(SIZE)) {
            BigDecimal size = row.entry()
                    .number(SIZE)
                    .orElseThrow(() -> row.entry()
                            .unreadable(
                                    SIZE,
                                    "the room that a piece takes in an oven",
                                    "a number, or " + row.flag("ignore", SIZE))
                            .settledByFlag());
            Phrase own = new Phrase("size " + row.withinLimits(SIZE, size).toPlainString(), row, SIZE);
            Phrase first = sizes.computeIfAbsent(work.routings().partOf(row), any -> own);
            if (!first.text().equals(own.text())) {
                throw differing(row, first.row(), SIZE);
            }
        }
    }

    private static BadFileException differing(Cells row, Cells first, String column) {
        return row.entry()
                .fault(row.entry().given(column) + " differs from that in " + first.placeFrom(row)
                        + ", but a part has one " + column + ". Make them agree, or give " + row.flag("ignore", column)
                        + ".")
                .settledByFlag();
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
        spec.statement(Stream.ofNullable(sizes.get(part)).toList());
        routes.write(spec);
        spec.close();
    }

    private void write(String name, Lots.Lot lot, Cells row, Optional<String> parent) throws BadFileException {
        RowWriter spec = round.at(row, row.table().reads(ORDER) ? ORDER : Columns.PART);
        spec.line("order " + Names.written(name));
        spec.from(row, row.table().partColumn()).open("of " + spec.name(lot.part()));
        writeLot(lot, row, spec);
        writeFamily(row.has(FAMILY) ? row : lot.row(), spec);
        // A component often has its assembly's customer, but its pieces are not shipped.
        if (row.has(CUSTOMER) && parent.isEmpty()) {
            spec.from(row, CUSTOMER).line("customer " + Names.quoted(row.name(CUSTOMER)));
        }
        parent.ifPresent(found -> spec.from(row, LiveColumns.PARENT).line("parent " + Names.written(found)));
        spec.close();
        new Quantities().made(row).ifPresent(pieces -> spec.made(name, pieces));
    }

    private void writeFamily(Cells row, RowWriter spec) throws BadFileException {
        if (row.has(FAMILY)) {
            spec.from(row, FAMILY).line("family " + spec.name(families.in(row)));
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
