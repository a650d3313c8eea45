package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.PART;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.TableFile;

/** Tells which of the tables that were found are routings, in which layout, and which are orders. */
final class Tables {
    private static final Pattern NO_DEMAND =
            Pattern.compile(" (bom|bills? of materials?|parent|stock|inventory|on hand|stuckliste|bestand)\\b");
    private static final Pattern OF_PARTS =
            Pattern.compile(" (parts?|items?|products?|articles?|materials?|artikel|teile)\\b");

    private final List<Found> rest;

    private final Remarks remarks;
    private final List<Table> routings = new ArrayList<>();

    private Tables(List<Found> found, Remarks remarks) {
        rest = new ArrayList<>(found);

        this.remarks = remarks;
    }

    /** Whether the headings alone show a routing. */
    static boolean showRouting(List<Found> found) {
        return found.stream().filter(Matrices::hasStepHeadings).count() > 1
                || found.stream()
                        .anyMatch(table ->
                                table.hasRowForEachStep() || timeHeadings(table) > (table.mayBeOrders() ? 1 : 0));
    }

    private static int timeHeadings(Found table) {
        return Found.numbered(table.sheet(), Columns.TIME).size();
    }

    /** The routing tables, and then the order tables. */
    static List<Table> of(List<Found> found, Remarks remarks) throws ImportException {
        Tables tables = new Tables(found, remarks);
        tables.findRoutings();
        return joined(tables.routings, tables.findOrders());
    }

    /** Whatever else the sheets hold is passed over. */
    static List<Table> routingsAmong(List<Found> found, Remarks remarks) throws ImportException {
        Tables tables = new Tables(found, remarks);
        tables.findRoutings();
        return tables.routings;
    }

    static List<Table> ordersAmong(List<Found> found, Remarks remarks) throws ImportException {
        return new Tables(found, remarks).findOrders();
    }

    static List<Table> joined(List<Table> routings, List<Table> orders) {
        for (Table routing : routings) {
            routing.chooseLotColumns(!orders.isEmpty(), !orders.isEmpty() && isOfOrdersIn(orders, routing));
        }
        return Stream.concat(routings.stream(), orders.stream()).toList();
    }

    private List<Found> take(Predicate<Found> test) {
        List<Found> taken = rest.stream().filter(test).toList();
        rest.removeAll(taken);
        return taken;
    }

    private void add(Found table, Layout layout) throws ImportException {
        routings.add(new Table(table, Optional.of(layout)));
    }

    private void findRoutings() throws ImportException {
        for (Found table : take(each -> each.hasRowForEachStep() || StepPairs.isLayoutOf(each.sheet()))) {

            add(
                    table,
                    StepPairs.isLayoutOf(table.sheet()) ? StepPairs.of(table.sheet()) : Layout.Rows.of(table.sheet()));
        }
        findMatrices();
        // The less a table's headings say, the more it needs to be the only routing there is.
        addWide(table -> timeHeadings(table) > 0 && !table.mayBeOrders());
        for (Predicate<Found> sign : List.<Predicate<Found>>of(
                table -> timeHeadings(table) > 1,
                table -> machineColumns(table) > 1 && !table.mayBeOrders(),
                table -> timeHeadings(table) > 0,
                table -> machineColumns(table) > 1
                        && !(table.sheet().has(ORDER) && table.sheet().has(PART)))) {
            if (routings.isEmpty()) {
                addWide(sign);
            }
        }
        if (routings.isEmpty()) {
            throw noRouting(rest.get(0));
        }
    }

    private static int machineColumns(Found table) {
        return Matrices.hasStepHeadings(table)
                ? 0
                : MachineColumns.of(table).machines().size();
    }

    private void addWide(Predicate<Found> sign) throws ImportException {
        for (Found table : take(sign)) {
            MachineColumns layout = MachineColumns.of(table);
            add(table, layout);
            if (layout.machines().size() > timeHeadings(table)) {
                remarks.warn(
                        table,
                        "These columns of " + table.sheet().label() + " are read as machines: "
                                + TableFile.listed(layout.machines().values()) + ".");
            }
        }
    }

    private void findMatrices() throws ImportException {
        List<Found> matrices = rest.stream()
                .filter(table -> Matrices.hasStepHeadings(table) || (machineColumns(table) > 1 && !table.mayBeOrders()))
                .toList();
        Optional<Found> bySteps =
                matrices.stream().filter(Matrices::hasStepHeadings).findFirst();
        boolean pair = matrices.size() == 2
                && (bySteps.isPresent()
                        || (matrices.stream().anyMatch(Matrices::isTitledMachines)
                                && matrices.stream()
                                                .map(table -> names(table, table.partColumn()))
                                                .distinct()
                                                .count()
                                        == 1));
        if (pair) {
            Found machines = Matrices.machinesAmong(matrices.get(0), matrices.get(1));
            routings.add(Matrices.table(machines, matrices.get(1 - matrices.indexOf(machines)), remarks));
            rest.removeAll(matrices);
        } else if (bySteps.isPresent() && (routings.isEmpty() || matrices.size() > 1)) {
            throw new ImportException(
                    bySteps.get(),
                    "The headings of " + bySteps.get().sheet().label() + " number the steps, so"
                            + " it takes one such table of machines and one of times. "
                            + (matrices.size() > 2
                                    ? "Give only those two, or name them with --sheet."
                                    : "Give both, or head each column of times with its machine's name."));
        }
    }

    private ImportException noRouting(Found table) {
        List<String> unknown = Found.numbered(table.sheet(), Arrangement.SPARE).stream()
                .map(column -> table.sheet().heading(column).text())
                .toList();
        List<Remark> faults = new ArrayList<>(List.of(new Remark(
                table,
                "There is no routing table with the columns part, machine and time. "
                        + (table.isLive() ? "Check the file and the kind." : "Give one beside the orders.")
                        + (unknown.isEmpty()
                                ? ""
                                : " If " + table.sheet().label() + " is one, say what its headings ("
                                        + TableFile.listed(unknown) + ") are, as in --column "
                                        + (table.sheet().has(Columns.MACHINE) ? Columns.TIME : Columns.MACHINE)
                                        + "=HEADING."))));
        faults.addAll(remarks.warnings());
        return new ImportException(faults);
    }

    private List<Table> findOrders() throws ImportException {
        Optional<Found> named = rest.stream()
                .filter(table -> table.mayBeOrders() && table.sheet().has(ORDER))
                .findFirst();
        List<Table> orders = new ArrayList<>();
        for (Found table : rest) {
            if (!table.mayBeOrders() || (!table.sheet().has(ORDER) && isNoDemand(table, named.isPresent()))) {
                remarks.note(
                        table,
                        "Neither routings nor orders are in " + table.label() + ", so it is not read."
                                + (table.isLive() ? "" : " With --live, stock and bills of materials are."));
            } else if (named.isPresent() && !table.sheet().has(ORDER)) {
                throw new ImportException(
                        table,
                        "Unlike " + named.get().label() + ", " + table.label()
                                + " names no orders, so it may only describe the parts. If it lists orders too, add a column order."
                                + " If not, leave it out"
                                + (table.sheet().name().isEmpty() ? "." : ": name each other sheet with --sheet."));
            } else {
                orders.add(new Table(table, Optional.empty()));
            }
        }
        return orders;
    }

    /** Stock, a bill of materials and a list of parts have parts and quantities too. */
    private static boolean isNoDemand(Found table, boolean besideOrders) {
        String title = Heading.words(table.title());
        return NO_DEMAND.matcher(title).find()
                || (besideOrders
                        && OF_PARTS.matcher(title).find()
                        && !table.sheet().has(Columns.DUE))
                || Found.numbered(table.sheet(), Arrangement.SPARE).stream()
                        .anyMatch(column -> table.sheet().heading(column).key().startsWith("parent"));
    }

    /** Whether a routing table gives the steps of those orders, and not of their parts. */
    private static boolean isOfOrdersIn(List<Table> orders, Table routing) {
        Set<String> jobs = names(routing.found(), ORDER);
        Predicate<String> names = column -> orders.stream()
                .flatMap(table -> names(table.found(), column).stream())
                .anyMatch(jobs::contains);
        return names.test(ORDER) && (routing.sheet().has(PART) || !names.test(PART));
    }

    private static Set<String> names(Found table, String column) {
        return table.sheet().entries().stream()
                .map(entry -> Entry.folded(entry.trimmed(column)))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }
}
