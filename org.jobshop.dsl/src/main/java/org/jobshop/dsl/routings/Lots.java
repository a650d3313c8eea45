package org.jobshop.dsl.routings;

import static org.jobshop.dsl.routings.Columns.DUE;
import static org.jobshop.dsl.routings.Columns.ORDER;
import static org.jobshop.dsl.routings.Columns.QUANTITY;
import static org.jobshop.dsl.routings.Columns.RELEASE;
import static org.jobshop.dsl.routings.Columns.WEIGHT;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.tables.BadFileException;
import org.jobshop.dsl.tables.Entry;

/** The orders, or without any the quantities and dates that the routing tables give their parts. */
final class Lots {
    private final Routings routings;
    private final Remarks remarks;
    private final boolean orders;
    private final Map<Table, Moments> moments = new HashMap<>();
    private final Map<String, Lot> lots = new LinkedHashMap<>();

    record Lot(
            String part,
            Optional<String> route,
            Optional<BigDecimal> quantity,
            Optional<Moment> release,
            Optional<Moment> due,
            Optional<BigDecimal> weight,
            Cells row) {}

    Lots(Routings routings, boolean orders, Remarks remarks) {
        this.routings = routings;
        this.orders = orders;
        this.remarks = remarks;
    }

    void add(Cells row) throws BadFileException {
        boolean routing = Table.isRouting(row.table().sheet());
        String part = routings.partOf(row);
        String name = orders ? row.name(ORDER) : part;
        Moments times = moments.computeIfAbsent(row.table(), table -> new Moments(table, remarks));
        Lot lot = new Lot(
                part,
                orders ? routings.routeOf(row, part) : Optional.empty(),
                row.has(QUANTITY) || !routing ? Optional.of(row.number(QUANTITY, false)) : Optional.empty(),
                times.read(row, RELEASE),
                times.read(row, DUE),
                row.has(WEIGHT) ? Optional.of(row.number(WEIGHT, true)) : Optional.empty(),
                row);
        Lot earlier = lots.get(name);
        if (earlier != null && (!routing || !earlier.part.equals(part))) {
            throw row.entry()
                    .fault("the order " + Entry.shown(name) + row.entry().at(ORDER) + " stands in "
                            + earlier.row.placeFrom(row) + " too. Give each a name of its own, or delete one.");
        }
        lots.put(name, earlier == null ? lot : joined(earlier, lot));
    }

    /** In a routing table, each of a lot's rows may repeat what it is. */
    private static Lot joined(Lot earlier, Lot lot) throws BadFileException {
        return new Lot(
                lot.part,
                agreed(Columns.ROUTE, Lot::route, earlier, lot),
                agreed(QUANTITY, Lot::quantity, earlier, lot),
                agreed(RELEASE, Lot::release, earlier, lot),
                agreed(DUE, Lot::due, earlier, lot),
                agreed(WEIGHT, Lot::weight, earlier, lot),
                earlier.row);
    }

    private static <T> Optional<T> agreed(String column, Function<Lot, Optional<T>> value, Lot earlier, Lot lot)
            throws BadFileException {
        Optional<T> first = value.apply(earlier);
        if (first.isPresent() && value.apply(lot).isPresent() && !first.equals(value.apply(lot))) {
            Entry entry = lot.row.entry();
            throw entry.fault(entry.given(column) + " differs from that of the lot's earlier rows, from "
                    + earlier.row.placeFrom(lot.row) + " on. Make them agree, or give --column \"ignore="
                    + entry.sheet().heading(column).text() + "\".");
        }
        return first.or(() -> value.apply(lot));
    }

    Collection<Lot> orders() {
        return orders ? lots.values() : List.of();
    }

    /** What a part makes of itself. */
    BigDecimal quantityOf(String part) {
        return Optional.ofNullable(orders ? null : lots.get(part))
                .flatMap(Lot::quantity)
                .orElse(BigDecimal.ONE);
    }

    /** Dates need a start: the first release, or else the Monday before the first due date. Empty without dates. */
    Optional<LocalDateTime> start() {
        Optional<Lot> dated = lots.values().stream()
                .filter(lot -> dateOf(lot.release).or(() -> dateOf(lot.due)).isPresent())
                .findFirst();
        Optional<LocalDateTime> start = lots.values().stream()
                .flatMap(lot -> dateOf(lot.release).or(() -> dateOf(lot.due).map(Lots::mondayOf)).stream())
                .min(Comparator.naturalOrder());
        dated.ifPresent(lot -> remarks.warn(
                lot.row.table().file(),
                "Dates need a start, so the spec starts at " + SpecWriter.date(start.orElseThrow(), false)
                        + ". Change that line, or give --start."));
        return start;
    }

    private static LocalDateTime mondayOf(LocalDateTime date) {
        return date.toLocalDate()
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                .atStartOfDay();
    }

    private static Optional<LocalDateTime> dateOf(Optional<Moment> moment) {
        return moment.flatMap(found -> found instanceof Moment.OnDate on ? Optional.of(on.date()) : Optional.empty());
    }

    List<String> attributesOf(String part, SpecWriter spec) {
        Lot lot = orders ? null : lots.get(part);
        return lot == null ? List.of() : attributes(lot, spec);
    }

    private static List<String> attributes(Lot lot, SpecWriter spec) {
        return Stream.of(
                        lot.quantity.map(quantity -> "quantity " + quantity.toPlainString()),
                        lot.route.map(route -> "route " + spec.name(route)),
                        lot.release.map(release -> "release " + spec.moment(release)),
                        lot.due.map(due -> "due " + spec.moment(due)),
                        lot.weight.map(weight -> "weight " + weight.toPlainString()))
                .flatMap(Optional::stream)
                .toList();
    }

    void writeOrders(SpecWriter spec) {
        spec.gap();
        (orders ? lots : Map.<String, Lot>of()).forEach((name, lot) -> {
            List<String> attributes = attributes(lot, spec);
            spec.line("order " + Names.written(name) + " of " + spec.name(lot.part)
                    + (attributes.isEmpty() ? "" : " { " + String.join("  ", attributes) + " }"));
        });
    }
}
