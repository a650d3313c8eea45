package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.COMPLETED;
import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.REMAINING;
import static org.jobshop.exchange.routing.Columns.STATUS;
import static org.jobshop.exchange.routing.Columns.STEP_STATUS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.TableFile;

/** Leaves out the orders and steps that are complete, cancelled or on hold, and says which. */
final class Progress {
    private static final Map<String, Status> OF_ROUTINGS =
            Map.of("active", Status.PLANNED, "inactive", Status.CANCELLED, "obsolete", Status.CANCELLED);

    /** What a supplier has shipped is still to come. */
    private static final Map<String, Status> OF_LISTS = Map.of(
            "received",
            Status.DONE,
            "ordered",
            Status.PLANNED,
            "confirmed",
            Status.PLANNED,
            "shipped",
            Status.PLANNED,
            "intransit",
            Status.PLANNED,
            "available",
            Status.PLANNED);

    private final Remarks remarks;
    private final Quantities quantities = new Quantities();
    private final Map<Cells, Status> statuses = new HashMap<>();
    private final Set<Cells> closed = new HashSet<>();
    private final Set<Cells> shortened = new HashSet<>();
    private final Set<String> closedParts = new HashSet<>();

    private Progress(Remarks remarks) {

        this.remarks = remarks;
    }

    static Progress leaveOutClosed(List<Table> tables, Remarks remarks) throws ImportException {
        Progress progress = new Progress(remarks);
        for (Table table : tables) {
            if (Stream.of(STATUS, STEP_STATUS, REMAINING, COMPLETED).anyMatch(table::reads)) {
                progress.judge(table);
            }
        }
        if (!progress.closed.isEmpty()) {
            progress.leaveOut(tables);
        }
        return progress;
    }

    /** Whether the row's lot has steps that are over, so that no other lot may take its route. */
    boolean isShortened(Cells row) {
        return shortened.contains(row);
    }

    boolean hasClosed(String part) {
        return closedParts.contains(Entry.folded(part));
    }

    private void judge(Table table) throws ImportException {
        Map<Object, List<Cells>> lots = new LinkedHashMap<>();
        remarks.forEachRow(List.of(table), row -> {
            statusOf(row).ifPresent(status -> statuses.put(row, status));
            Object lot = table.isRouting()
                    ? List.of(
                            row.orderKey(),
                            Entry.folded(row.name(table.partColumn())),
                            Entry.folded(row.optionalName(Columns.ROUTE)))
                    : row;
            lots.computeIfAbsent(lot, any -> new ArrayList<>(1)).add(row);
        });
        Map<Cells, List<Cells>> byFirst = new HashMap<>();
        lots.values().forEach(rows -> byFirst.put(rows.get(0), rows));
        Map<Status, List<String>> names = new EnumMap<>(Status.class);
        remarks.forEachRow(List.of(table), row -> {
            if (byFirst.containsKey(row)) {
                judge(byFirst.get(row), names);
            }
        });
        names.forEach((status, some) -> remarks.note(
                table.found(),
                "Left out as " + status.word() + ": "
                        + (status == Status.HOLD ? String.join(", ", some) : TableFile.listed(some))
                        + (some.size() > 1 ? " (" + some.size() + " in all)." : ".")));
    }

    /** Empty if the row does not say. */
    private Optional<Status> statusOf(Cells row) throws BadFileException {
        Optional<Status> status = Optional.empty();
        for (String column : List.of(STATUS, STEP_STATUS)) {
            if (row.has(column) && status.orElse(Status.PLANNED) == Status.PLANNED) {
                status = Optional.of(meaning(row, column));
            }
        }
        if (status.orElse(Status.PLANNED) == Status.PLANNED && (row.has(REMAINING) || row.has(COMPLETED))) {
            return quantities.open(row).map(open -> open.signum() == 0 ? Status.DONE : Status.PLANNED);
        }
        return status;
    }

    /** Whether a row of people, needs or receipts counts, by its status. */
    static boolean holds(Cells row) throws BadFileException {
        return !row.has(STATUS)
                || meaning(row, STATUS, key -> Optional.ofNullable(OF_ROUTINGS.getOrDefault(key, OF_LISTS.get(key))))
                        == Status.PLANNED;
    }

    static Status meaning(Cells row, String column) throws BadFileException {
        return meaning(row, column, key -> Optional.ofNullable(row.table().isRouting() ? OF_ROUTINGS.get(key) : null));
    }

    private static Status meaning(Cells row, String column, Function<String, Optional<Status>> ofItsKind)
            throws BadFileException {
        String word = row.name(column);
        return Optional.ofNullable(row.table().found().options().statuses().get(Status.keyOf(word)))
                .or(() -> ofItsKind.apply(Heading.keyOf(word)))
                .or(() -> Status.of(word))
                .orElseThrow(() -> row.entry()
                        .fault(row.entry().given(column) + " is not known. Say what it means, as in --status \""
                                + Entry.shown(word)
                                + "=planned\"; the other meanings are complete, cancelled and hold. If the column says"
                                + " nothing of that, give " + row.flag("ignore", column) + ".")
                        .settledByFlag());
    }

    Status of(Cells row) {
        return statuses.getOrDefault(row, Status.PLANNED);
    }

    /** The rows are those of one lot. */
    private void judge(List<Cells> rows, Map<Status, List<String>> names) throws BadFileException {
        Cells first = rows.get(0);
        Table table = first.table();
        List<Cells> over =
                rows.stream().filter(row -> of(row) != Status.PLANNED).toList();
        if (over.isEmpty()) {
            return;
        }
        boolean held = over.stream().anyMatch(row -> of(row) == Status.HOLD);
        requireClear(rows, over, held);
        String name = Optional.of(first.optionalName(ORDER))
                .filter(order -> !order.isEmpty())
                .orElse(first.optionalName(table.partColumn())
                        + (table.isRouting() ? "" : " in " + first.entry().place()));
        if (held || over.size() == rows.size()) {
            closed.addAll(rows);
            closedParts.add(Entry.folded(table.isRouting() ? first.name(table.partColumn()) : ""));
            names.computeIfAbsent(held ? Status.HOLD : of(over.get(over.size() - 1)), any -> new ArrayList<>())
                    .add(Entry.shown(name));
            return;
        }
        Set<Object> doneSteps = new HashSet<>();
        for (Cells row : over) {
            names.computeIfAbsent(of(row), any -> new ArrayList<>())
                    .add("the step of " + Entry.shown(name) + " in "
                            + row.entry().place());
            if (of(row) == Status.DONE && !table.stepColumn().isEmpty()) {
                doneSteps.add(row.step());
            }
        }
        for (Cells row : rows) {
            // A step that is done on one machine is not to be done on its other.
            if (of(row) != Status.PLANNED || (!doneSteps.isEmpty() && doneSteps.contains(row.step()))) {
                closed.add(row);
            } else if (table.describesLots()) {
                shortened.add(row);
            }
        }
    }

    private void requireClear(List<Cells> rows, List<Cells> over, boolean held) throws BadFileException {
        Cells first = rows.get(0);
        Cells last = over.get(over.size() - 1);
        String column = last.has(STEP_STATUS) ? STEP_STATUS : STATUS;
        Entry entry = last.entry();
        if (!first.table().describesLots() && of(last) == Status.DONE) {
            throw entry.fault(entry.given(column)
                            + " is in the routing of a part, and does not say for which order. Add a"
                            + " column order, or give " + last.flag("ignore", column) + ".")
                    .settledByFlag();
        }
        if (held || over.size() == rows.size()) {
            return;
        }
        if (first.has(STATUS) && last.equals(first) && rows.stream().skip(1).noneMatch(statuses::containsKey)) {
            throw entry.fault(entry.given(STATUS)
                            + " may be that of the first step, or of all. Fill in the status of the"
                            + " other steps. If each is its step's, give " + last.flag(STEP_STATUS, STATUS) + ".")
                    .settledByFlag();
        }
        if (of(last) == Status.DONE && last.hasFigure(Columns.WAIT)) {
            throw entry.fault("the step is complete, but " + entry.given(Columns.WAIT)
                    + " may not be over. Empty the cell if it" + " is. If not, give the order a release too.");
        }
    }

    /** An order that is closed among the orders is so among the routings too, and the other way round. */
    private void leaveOut(List<Table> tables) throws ImportException {
        List<Table> ofOrders = tables.stream().filter(Table::listsOrders).toList();
        Map<List<Object>, Boolean> open = new HashMap<>();
        remarks.forEachRow(
                ofOrders,
                row -> open.merge(
                        List.of(row.table().isRouting(), row.orderKey()), !closed.contains(row), Boolean::logicalOr));
        remarks.forEachRow(ofOrders, row -> {
            if (!open.getOrDefault(List.of(!row.table().isRouting(), row.orderKey()), true)) {
                closed.add(row);
            }
        });
        tables.forEach(table -> table.leaveOut(closed));
        for (Table table : tables) {
            if (tables.stream()
                    .allMatch(other -> other.isRouting() != table.isRouting()
                            || other.rows().isEmpty())) {
                throw new ImportException(
                        table.found(),
                        "Nothing in " + table.sheet().label() + " is left to plan: all is complete,"
                                + " cancelled or on hold. To plan it all the same, give --status WORD=planned, or --column ignore=HEADING.");
            }
        }
    }
}
