package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.ORDER;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.Times;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.Booking.When;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.TableFile;

/** Turns the tables of progress into what is done, started and still to do of each lot. */
final class Bookings {
    /** No shop books nothing for so long, so the later date is a slip. */
    private static final Duration LONGEST_SILENCE = Duration.ofDays(180);

    private final Round round;
    private final SpecIndex known;
    private final Map<String, String> lotNames = new HashMap<>();
    private final Map<String, List<Booking>> byLot = new LinkedHashMap<>();
    private final Map<String, Cells> gone = new LinkedHashMap<>();
    private final Map<List<Object>, Table> seen = new HashMap<>();
    private final TreeSet<When> times = new TreeSet<>();

    private Bookings(Round round) {
        this.round = round;
        known = round.known();
        known.lotOwners().names().forEach(name -> lotNames.merge(Spellings.numberKey(name), name, (one, other) -> ""));
    }

    static void declare(Round round, Supplier<Map<String, String>> publishedRoutes) throws ImportException {
        List<Table> tables = round.plainTables("progress");
        if (tables.isEmpty()) {
            return;
        }
        Bookings bookings = new Bookings(round);
        for (Table table : tables) {
            BookingRows rows = new BookingRows(table, Times.of(round.known()).start(), round.remarks());
            round.remarks().forEachRow(List.of(table), row -> {
                Optional<Booking> booking = rows.read(row);
                if (booking.isPresent()) {
                    bookings.add(booking.get());
                }
            });
        }
        bookings.writeLatest();
        bookings.writeLots(publishedRoutes);
        bookings.reportGone();
    }

    private void add(Booking booking) throws BadFileException {
        Cells row = booking.row();
        String order = row.name(ORDER);
        booking.last().ifPresent(times::add);
        Optional<String> lot =
                lotNamed(order + " " + row.optionalName(Columns.PART)).or(() -> lotNamed(order));
        if (lot.isEmpty()) {
            gone.putIfAbsent(order, row);
            return;
        }
        // Exports of several days overlap. Within one, only a start shows that two like rows are the same work.
        Table first = seen.putIfAbsent(
                List.of(
                        lot.get(),
                        booking.step(),
                        booking.machine(),
                        booking.start().map(When::tick),
                        booking.end().map(When::tick),
                        booking.pieces(),
                        booking.scrap(),
                        booking.left(),
                        booking.isFinal()),
                row.table());
        boolean timed = booking.start().isPresent()
                && row.entry().cell(booking.start().get().written().column()).contains(":");
        if (first == null || (first.equals(row.table()) && !timed)) {
            byLot.computeIfAbsent(lot.get(), any -> new ArrayList<>()).add(booking);
        }
    }

    private Optional<String> lotNamed(String name) {
        return Optional.ofNullable(
                        known.lotOwners().names().contains(name) ? name : lotNames.get(Spellings.numberKey(name)))
                .filter(found -> !found.isEmpty());
    }

    private void writeLatest() throws ImportException {
        if (times.isEmpty()) {
            return;
        }
        When latest = times.last();
        Cells row = latest.written().row();
        String column = latest.written().column();
        When before = times.lower(latest);
        if (before != null && latest.tick() - Math.max(0, before.tick()) > LONGEST_SILENCE.toMillis()) {
            throw row.failure(row.entry().given(column) + " is more than " + LONGEST_SILENCE.toDays()
                    + " days after the start and every other booking. Correct it, or move the start.");
        }
        round.at(row, column).line("now " + latest.written().text());
    }

    private void writeLots(Supplier<Map<String, String>> publishedRoutes) {
        List<BookedLot> lots = new ArrayList<>();
        byLot.forEach((name, bookings) -> known.lotOwners()
                .named(name)
                .flatMap(known::lot)
                .filter(lot -> !lot.routes().isEmpty())
                .ifPresent(lot -> lots.add(new BookedLot(round, lot, bookings, publishedRoutes))));
        Set<LotIndex> finished =
                lots.stream().filter(BookedLot::isFinished).map(BookedLot::lot).collect(Collectors.toSet());
        Map<Named, List<LotIndex>> children = known.lots().stream()
                .filter(lot -> lot.parent().isPresent() && !finished.contains(lot))
                .collect(Collectors.groupingBy(lot -> lot.parent().orElseThrow().getOrder()));
        lots.forEach(lot -> lot.settle(children.getOrDefault(lot.lot().owner(), List.of())));
        // If no step at all is found, the table numbers them in another way.
        boolean anyFound = lots.stream().anyMatch(BookedLot::isFound);
        lots.forEach(lot -> lot.reportUnknownSteps(anyFound ? ProblemKind.TABLE_DOUBT : ProblemKind.BAD_TABLE));
        MachineClaims.settle(lots.stream()
                .flatMap(lot -> lot.steps().stream())
                .filter(BookedStep::isRunning)
                .toList());
        long now = Stream.concat(
                        times.stream().map(When::tick),
                        known.first(Now.class).map(Now::getAt).flatMap(Times.of(known)::read).stream())
                .reduce(0L, Math::max);
        lots.forEach(lot -> lot.write(now));
    }

    private void reportGone() {
        Map<Cells, List<String>> byFirstRow = new LinkedHashMap<>();
        Map<Table, Cells> firstRows = new HashMap<>();
        gone.forEach((order, row) -> byFirstRow
                .computeIfAbsent(firstRows.computeIfAbsent(row.table(), any -> row), any -> new ArrayList<>())
                .add(Names.written(order)
                        + known.closed(order).map(reason -> " (" + reason + ")").orElse("")));
        byFirstRow.forEach((row, orders) -> round.at(row, ORDER)
                .report(
                        ProblemKind.GONE,
                        "The bookings of "
                                + (orders.size() == 1 ? "an order that is" : orders.size() + " orders that are")
                                + " not open are left out: " + TableFile.listed(orders) + "."));
    }
}
