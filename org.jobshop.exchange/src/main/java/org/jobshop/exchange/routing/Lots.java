package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.DEADLINE;
import static org.jobshop.exchange.routing.Columns.DUE;
import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.QUANTITY;
import static org.jobshop.exchange.routing.Columns.RELEASE;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;

/** The orders, or without any the quantities and dates that the routing tables give their parts. */
final class Lots {
    private final Routings routings;
    private final boolean orders;
    private final Quantities quantities = new Quantities();
    private final Map<Key, Lot> lots = new LinkedHashMap<>();
    private final Map<Cells, Cells> orderRows = new HashMap<>();
    private final Map<Key, Cells> ordered = new HashMap<>();

    /** One order may be for several parts. In a list without orders, each row is one. */
    private record Key(String order, String part) {}

    /** Its name is that of its order, or else of its part. */
    record Lot(
            String name,
            String part,
            Optional<String> route,
            Optional<BigDecimal> quantity,
            Optional<Moment> release,
            Optional<Moment> due,
            Optional<Moment> deadline,
            Optional<BigDecimal> weight,
            Cells row) {}

    private Lots(Routings routings, boolean orders) {
        this.routings = routings;
        this.orders = orders;
    }

    /** The routing tables come first. */
    static Lots of(List<Table> tables, Routings routings, Remarks remarks) throws ImportException {
        Lots lots = new Lots(routings, tables.stream().anyMatch(Table::listsOrders));
        boolean dueDates =
                tables.stream().anyMatch(table -> table.rows().stream().anyMatch(row -> row.has(DUE)));
        for (Table table : tables) {
            if (table.describesLots() && (lots.orders || Columns.OF_LOT.stream().anyMatch(table::reads))) {
                Moments moments = new Moments(table, List.of(RELEASE, DUE, DEADLINE), remarks);
                Priorities priorities = new Priorities(table, dueDates, remarks);
                remarks.forEachRow(List.of(table), row -> lots.add(row, moments, priorities));
            }
        }
        if (!lots.ordered.isEmpty()) {
            lots.requireAllOrdered();
        }
        return lots;
    }

    private void add(Cells row, Moments moments, Priorities priorities) throws BadFileException {
        boolean routing = row.table().isRouting();
        String part = routings.partOf(row);
        boolean named = orders && row.table().sheet().has(ORDER);
        Key key = new Key(routing || named ? row.orderKey() : "\n" + lots.size(), part);
        Lot earlier = lots.get(key);
        Cells twin = routing ? null : ordered.putIfAbsent(key, row);
        if (twin != null && named) {
            throw row.entry()
                    .fault("the order " + Entry.shown(row.name(ORDER))
                            + row.entry().at(ORDER) + " stands in " + twin.placeFrom(row)
                            + " too. Give each a name of its own, or delete one.");
        }
        boolean routed = !orders || (routing ? !row.table().listsOrders() : earlier != null);
        Lot lot = new Lot(
                named ? row.name(ORDER) : part,
                part,
                routed ? Optional.empty() : routings.routeOf(part, row),
                quantities.open(row),
                moments.read(row, RELEASE),
                moments.read(row, DUE),
                moments.read(row, DEADLINE),
                priorities.weightOf(row),
                row);
        lots.put(key, earlier == null ? lot : joined(earlier, lot));
        if (earlier != null && !routing) {
            orderRows.put(earlier.row, row);
        }
    }

    private void requireAllOrdered() throws ImportException {
        for (Map.Entry<Key, Lot> each : lots.entrySet()) {
            if (!ordered.containsKey(each.getKey())) {
                Cells row = each.getValue().row;
                throw row.failure(row.entry().given(ORDER)
                        + " has steps, but no row among the orders. Add one, or delete its steps.");
            }
        }
    }

    /** In a routing table, each of a lot's rows may repeat what it is. */
    private static Lot joined(Lot earlier, Lot lot) throws BadFileException {
        Cells row = lot.row;
        return new Lot(
                earlier.name,
                lot.part,
                agreed(Columns.ROUTE, Lot::route, earlier, lot),
                agreed(firstRead(row, Columns.REMAINING, Columns.COMPLETED, QUANTITY), Lot::quantity, earlier, lot),
                agreed(RELEASE, Lot::release, earlier, lot),
                agreed(DUE, Lot::due, earlier, lot),
                agreed(DEADLINE, Lot::deadline, earlier, lot),
                agreed(firstRead(row, Columns.WEIGHT, Columns.RANK, Columns.PRIORITY), Lot::weight, earlier, lot),
                earlier.row);
    }

    private static String firstRead(Cells row, String... columns) {
        return Stream.of(columns).filter(row.table()::reads).findFirst().orElse("");
    }

    private static <T> Optional<T> agreed(String column, Function<Lot, Optional<T>> value, Lot earlier, Lot lot)
            throws BadFileException {
        Optional<T> first = value.apply(earlier);
        if (first.isPresent() && value.apply(lot).isPresent() && !first.equals(value.apply(lot))) {
            Entry entry = lot.row.entry();
            throw entry.fault(entry.given(column) + " differs from that of the lot's earlier rows, from "
                            + earlier.row.placeFrom(lot.row) + " on. Make them agree, or give "
                            + lot.row.flag("ignore", column)
                            + ".")
                    .settledByFlag();
        }
        return first.or(() -> value.apply(lot));
    }

    Collection<Lot> all() {
        return lots.values();
    }

    Collection<Lot> orders() {
        return orders ? lots.values() : List.of();
    }

    Optional<Lot> ofPart(String part) {
        return Optional.ofNullable(orders ? null : lots.get(new Key("", part)));
    }

    /** What a part makes of itself. */
    BigDecimal quantityOf(String part) {
        return ofPart(part).flatMap(Lot::quantity).orElse(BigDecimal.ONE);
    }

    List<String> attributesOf(String part, TimesWriter spec) {
        return ofPart(part)
                .map(lot -> Lists.transform(attributes(lot, spec), Phrase::text))
                .orElse(List.of());
    }

    /** The row among the orders, where a routing has the lot too. */
    Cells rowOf(Lot lot) {
        return orderRows.getOrDefault(lot.row, lot.row);
    }

    List<Phrase> attributes(Lot lot, TimesWriter spec) {
        Cells row = rowOf(lot);
        return Stream.of(
                        lot.quantity.map(quantity -> new Phrase(
                                "quantity " + quantity.toPlainString(),
                                row,
                                firstRead(row, Columns.REMAINING, QUANTITY))),
                        lot.route.map(route -> new Phrase("route " + spec.name(route), row, Columns.ROUTE)),
                        lot.release.map(release -> new Phrase("release " + spec.moment(release), row, RELEASE)),
                        lot.due.map(due -> new Phrase("due " + spec.moment(due), row, DUE)),
                        lot.deadline.map(deadline -> new Phrase("deadline " + spec.moment(deadline), row, DEADLINE)),
                        lot.weight.map(weight -> new Phrase(
                                "weight " + weight.toPlainString(), row, firstRead(row, Columns.WEIGHT, Columns.RANK))))
                .flatMap(Optional::stream)
                .toList();
    }

    void writeOrders(TimesWriter spec) {
        spec.gap();
        byName().forEach((name, lot) -> {
            List<String> attributes = Lists.transform(attributes(lot, spec), Phrase::text);
            spec.line("order " + Names.written(name) + " of " + spec.name(lot.part)
                    + (attributes.isEmpty() ? "" : " { " + String.join("  ", attributes) + " }"));
        });
    }

    /** Lots of one order are told apart by their parts, and those of one part without an order by a count. */
    Map<String, Lot> byName() {
        Map<String, Lot> named = new LinkedHashMap<>();
        Map<String, Long> counts = orders().stream().collect(Collectors.groupingBy(Lot::name, Collectors.counting()));
        Set<String> taken = new HashSet<>(counts.keySet());
        Map<String, Integer> turns = new HashMap<>();
        for (Lot lot : orders()) {
            String name = lot.name;
            if (counts.getOrDefault(name, 0L) > 1) {
                String stem = name.equals(lot.part) ? name : name + " " + lot.part;
                name = stem;
                while (!taken.add(name)) {
                    name = stem + " " + turns.merge(stem, 1, Integer::sum);
                }
            }
            named.put(name, lot);
        }
        return named;
    }
}
