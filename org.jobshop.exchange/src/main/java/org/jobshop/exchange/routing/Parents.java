package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.LiveColumns.PARENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;

/** Puts each order before the one that needs it, and keeps track of the orders that their status leaves out. */
final class Parents {
    private final Round round;
    private final Progress progress;
    /** The lots of each order, by its name without leading zeros. */
    private final Map<String, List<String>> open = new HashMap<>();

    private final Map<String, Cells> closed = new LinkedHashMap<>();

    Parents(Round round, Map<String, Lots.Lot> orders, List<Table> tables, Progress progress) {
        this.round = round;
        this.progress = progress;
        orders.forEach((name, lot) -> add(lot.name(), name));
        round.known().orders().names().forEach(name -> add(name, name));
        for (Table table : tables) {
            for (Cells row : table.listsOrders() ? table.allRows() : List.<Cells>of()) {
                String order = Entry.oneLine(row.entry().cell(ORDER));
                if (!order.isEmpty()
                        && !open.containsKey(Spellings.numberKey(order))
                        && progress.of(row) != Status.PLANNED) {
                    closed.put(Spellings.numberKey(order), row);
                }
            }
        }
    }

    private void add(String order, String lot) {
        open.computeIfAbsent(Spellings.numberKey(order), any -> new ArrayList<>(1))
                .add(lot);
    }

    /** Returns the lot that gets the pieces. Some programs give a top order itself as its parent. */
    Optional<String> link(String name, Cells row) throws BadFileException {
        if (!row.hasFigure(PARENT)
                || Spellings.numberKey(row.name(PARENT)).equals(Spellings.numberKey(row.orderKey()))) {
            return Optional.empty();
        }
        String parent = row.name(PARENT);
        RowWriter spec = round.at(row, PARENT);
        List<String> lots = open.getOrDefault(Spellings.numberKey(parent), List.of());
        lots.forEach(lot -> spec.line("precedence { " + Names.written(name) + " -> " + Names.written(lot) + " }"));
        if (lots.isEmpty() && !closed.containsKey(Spellings.numberKey(parent))) {
            spec.report(
                    ProblemKind.GONE,
                    "There is no order named " + Names.written(parent) + ", so nothing waits for " + Names.written(name)
                            + ".");
        }
        return lots.stream().findFirst();
    }

    void noteClosed() {
        for (Cells row : closed.values()) {
            String order = Entry.oneLine(row.entry().cell(ORDER));
            round.at(row, ORDER).closed(order, progress.of(row).word());
            String parent = Entry.oneLine(row.entry().cell(PARENT));
            if (progress.of(row) == Status.HOLD && open.containsKey(Spellings.numberKey(parent))) {
                round.at(row, PARENT)
                        .report(
                                ProblemKind.TABLE_DOUBT,
                                "The order " + Names.written(order) + " is on hold, and " + Names.written(parent)
                                        + " is planned without waiting for it. Hold that one too, or give it a release.");
            }
        }
    }
}
