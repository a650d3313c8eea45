package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.ListColumns.COUNT;
import static org.jobshop.exchange.routing.ListColumns.GROUP;
import static org.jobshop.exchange.routing.ListColumns.HOLDS;
import static org.jobshop.exchange.routing.ListColumns.SETUP_AHEAD;
import static org.jobshop.exchange.routing.ListColumns.SPEED;
import static org.jobshop.exchange.routing.LiveColumns.CALENDAR;
import static org.jobshop.exchange.routing.LiveColumns.FAMILY;
import static org.jobshop.exchange.routing.LiveColumns.SUPPLIER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Heading;

/** A row for each machine, or for several that are alike. */
final class MachineTable {
    /** Above it, a bare speed is hardly a factor. */
    private static final int MOST_FACTOR = 2;

    private static final Set<String> IN_USE =
            Set.of("active", "available", "running", "idle", "inuse", "ok", "up", "yes", "y", "x", "true", "1");

    private final Round round;
    private final Newcomers machines;
    private final Spellings names;
    private final Spellings groupNames;
    private final FamilyNames families;
    private final Set<String> usable;
    private final Map<String, Cells> rows = new HashMap<>();
    private final Map<String, List<Phrase>> groups = new LinkedHashMap<>();

    private MachineTable(Round round) {
        this.round = round;
        machines = new Newcomers(round);
        names = new Spellings(Columns.MACHINE, Spellings::machineKey, round.remarks())
                .knowing(round.known().machines().names())
                .knowing(round.known().counted().names());
        families = new FamilyNames(round);
        usable = Use.namesIn(round.known());
        groupNames = new Spellings(GROUP, Spellings::machineKey, round.remarks());
    }

    static void declare(Round round) throws ImportException {
        MachineTable table = new MachineTable(round);
        List<Table> tables = round.plainTables("machines");
        for (Table each : tables) {
            Omissions.refuseMeaning(
                    each, "(?<=^ )(qty|quantity|units)$", Omissions::isNotWhole, "how many are alike", COUNT);
            Omissions.refuseSaying(
                    each,
                    "status|state|active",
                    MachineTable::mayBeOutOfUse,
                    "may say that the machine is not in use. Export only those that are, or close it with 'down'.");
        }
        round.remarks().forEachRow(tables, table::add);
        table.machines.requireHours();
        table.groups.forEach((name, members) -> {
            Phrase first = members.get(0);
            round.at(first.row(), first.column())
                    .line("group " + Names.written(name)
                            + members.stream()
                                    .map(Phrase::text)
                                    .distinct()
                                    .collect(Collectors.joining(", ", " { ", " }")));
        });
    }

    private static boolean mayBeOutOfUse(String status) {
        return !Cells.isNothing(status) && !IN_USE.contains(Heading.keyOf(status));
    }

    private void add(Cells row) throws BadFileException {

        String column = row.table().reads(Columns.MACHINE) ? Columns.MACHINE : ListColumns.NAME;
        if (row.entry().isSumIn(column)) {
            return;
        }
        String name = names.add(row.name(column), row);
        Cells twin = rows.putIfAbsent(name, row);
        if (twin != null) {
            throw row.entry()
                    .fault(row.entry().given(column) + " stands in " + twin.placeFrom(row)
                            + " too. Delete one of the rows.");
        }
        declare(new Phrase(name, row, column));
    }

    private void declare(Phrase cell) throws BadFileException {
        String name = cell.text();
        Cells row = cell.row();
        Optional<String> calendar = calendarIn(row, round);
        Optional<Machine> declared = round.known()
                .machines()
                .named(name)
                .or(() -> round.known().counted().named(name));
        boolean supplier =
                row.isYes(SUPPLIER) || declared.filter(Machine::isSupplier).isPresent();
        if (supplier && declared.filter(machine -> !machine.isSupplier()).isPresent()) {
            throw row.refusal(
                    SUPPLIER, "is of a declared machine. Declare it as: supplier " + Names.written(name) + ".");
        }
        int count = supplier ? 1 : row.count(COUNT, "machines", ListColumns.MOST_ALIKE);
        List<Phrase> traits = traitsIn(row);
        if (supplier && !traits.isEmpty()) {
            throw row.entry()
                    .fault(row.entry().given(traits.get(0).column())
                            + " is for a machine, but a supplier has only its hours. Empty the cell.");
        }
        if (count > 1 || (row.has(COUNT) && round.known().counted().named(name).isPresent())) {
            traits.add(new Phrase("count " + count, row, COUNT));
        }
        if (declared.isPresent()) {
            machines.amend(supplier ? "supplier" : "machine", cell, calendar, traits);
        } else {
            machines.machine(cell, supplier, count, calendar, traits);
        }
        // Like machines are a group of that name already.
        if (row.has(GROUP) && !(count > 1 && row.name(GROUP).equals(name))) {
            join(row.name(GROUP), name, row);
        }
    }

    private List<Phrase> traitsIn(Cells row) throws BadFileException {
        List<Phrase> traits = new ArrayList<>();
        BigDecimal speed = Percents.ofWhole(row, SPEED, MOST_FACTOR);
        if (speed.compareTo(Percents.WHOLE) != 0) {
            traits.add(new Phrase("speed " + Percents.written(speed), row, SPEED));
        }
        Use.in(row, usable).forEach(use -> traits.add(use.writtenIn(row)));
        if (row.has(FAMILY)) {
            traits.add(new Phrase("family " + Names.written(families.in(row)), row, FAMILY));
        }
        if (row.isYes(SETUP_AHEAD)) {
            traits.add(new Phrase("setup ahead", row, SETUP_AHEAD));
        }
        if (row.hasFigure(HOLDS)) {
            traits.add(new Phrase("holds " + row.number(HOLDS, false).toPlainString(), row, HOLDS));
        }
        return traits;
    }

    private void join(String group, String machine, Cells row) {
        groups.computeIfAbsent(groupNames.add(group, row), any -> new ArrayList<>())
                .add(new Phrase(Names.written(machine), row, GROUP));
    }

    static Optional<String> calendarIn(Cells row, Round round) throws BadFileException {
        if (!row.has(CALENDAR)) {
            return Optional.empty();
        }
        Set<String> declared = round.known().calendars().names();
        String name = row.name(CALENDAR);
        return Optional.of(Spellings.among(declared, name)
                .orElseThrow(() -> row.entry()
                        .fault(row.entry().given(CALENDAR) + " is not declared. "
                                + Nearest.slipOf(name, declared)
                                        .map(near -> "Did you mean " + near + "?")
                                        .orElse("Declare it: calendar " + Names.written(name) + " { ... }"))));
    }
}
