package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.COMPLETED;
import static org.jobshop.exchange.routing.Columns.QUANTITY;
import static org.jobshop.exchange.routing.Columns.REMAINING;
import static org.jobshop.exchange.routing.ListColumns.MATERIAL;
import static org.jobshop.exchange.routing.ListColumns.STOCK;
import static org.jobshop.exchange.routing.LiveColumns.DATE;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.WrittenDate;

/** A row is a delivery that is still to come, or without a date what is on hand. */
final class ReceiptTable {
    private static final String RECEIVED = "received|rcvd|recd|geliefert";

    private final Stocks stocks;
    private final Round round;
    private final Moments moments;
    /** The first row that gives each one's stock. */
    private final Map<Stocks.Stock, Cells> stocked = new HashMap<>();

    ReceiptTable(Table table, Stocks stocks, Round round) throws ImportException {
        this.stocks = stocks;
        this.round = round;
        moments = new Moments(table, List.of(DATE), round.remarks());
        Omissions.refuseClosing(table);
        if (!table.reads(DATE) && !table.reads(STOCK)) {
            Omissions.refuseMeaning(
                    table,
                    Omissions.ANY_WORDS,
                    cell -> WrittenDate.parse(cell).isPresent(),
                    "the day of the delivery, without which it is all on hand",
                    DATE);
        }
        if (table.reads(DATE)
                && table.reads(QUANTITY)
                && Stream.of(REMAINING, COMPLETED).noneMatch(table::reads)) {
            Omissions.refuseMeaning(
                    table, "balance", cell -> !Cells.isNothing(cell), "what is still to come", REMAINING);
            Omissions.refuseMeaning(table, RECEIVED, ReceiptTable::isAmount, "what has come", COMPLETED);
            Omissions.refuseSaying(
                    table,
                    RECEIVED,
                    cell -> !table.reads(Columns.STATUS) && Omissions.isYes(cell),
                    "may say that the delivery has come, so that it would count twice. Export only the open ones.");
        }
    }

    private static boolean isAmount(String cell) {
        return Cells.isFigure(cell) && cell.matches("[0-9]*[.,]?[0-9]+");
    }

    void add(Cells row) throws BadFileException {
        if (row.entry().isSumIn(MATERIAL) || !Progress.holds(row)) {
            return;
        }
        Stocks.Stock stock = stocks.in(row, MATERIAL);
        if (row.has(STOCK) && !repeats(stock, row)) {
            stock.add(stocks.quantity(stock, row, STOCK));
        }
        String column = amountIn(row);
        if (row.table().reads(STOCK) && !row.hasFigure(column)) {
            return;
        }
        BigDecimal open = stocks.quantity(stock, row, column);
        if (column.equals(QUANTITY) && row.has(COMPLETED)) {
            open = open.subtract(stocks.quantity(stock, row, COMPLETED)).max(BigDecimal.ZERO);
        }
        Optional<Moment> date = moments.read(row, DATE);
        if (date.isEmpty()) {
            requireOnHand(row, column, open);
            stock.add(open);
        } else if (open.signum() < 0) {
            throw row.entry().unreadable(column, "a delivery", "a number from 0, and take what goes out off the stock");
        } else if (open.signum() > 0) {
            stock.expect(List.of(
                    new Phrase("arrives " + open.toPlainString(), row, column),
                    new Phrase(round.at(row, DATE).moment(date.get()), row, DATE)));
        }
    }

    private static String amountIn(Cells row) {
        return row.has(REMAINING) || !row.table().reads(QUANTITY) ? REMAINING : QUANTITY;
    }

    /** A list of purchase orders gives a material's stock again beside each of them. */
    private boolean repeats(Stocks.Stock stock, Cells row) throws BadFileException {
        Cells first = row.hasFigure(STOCK) ? stocked.putIfAbsent(stock, row) : null;
        if (first == null || Stream.of(first, row).noneMatch(each -> each.hasFigure(amountIn(each)))) {
            return false;
        }
        if (stocks.quantity(stock, first, STOCK).compareTo(stocks.quantity(stock, row, STOCK)) != 0) {
            throw row.refusal(
                    STOCK,
                    "differs from that in " + first.placeFrom(row)
                            + ". Beside deliveries, give all that is on hand once, or the same in each row.");
        }
        return true;
    }

    /** Beside an order, a stock or a count of what has come, a quantity is only on order. */
    private static void requireOnHand(Cells row, String column, BigDecimal open) throws BadFileException {
        boolean ordered = row.has(Columns.ORDER)
                || Stream.of(STOCK, REMAINING, COMPLETED).anyMatch(row.table()::reads)
                || row.entry().sheet().heading(column).key().contains("order");
        if (ordered && open.signum() != 0) {
            throw row.entry()
                    .fault(row.entry().given(column) + " is on order, but has no date"
                            + row.entry().at(DATE) + ". Give the day on which it arrives"
                            + (row.table().reads(STOCK)
                                    ? ", or " + row.flag("ignore", column)
                                    : row.has(Columns.ORDER)
                                            ? ". If it has come, give " + row.flag("ignore", Columns.ORDER)
                                            : "")
                            + ".")
                    .settledByFlagIf(!row.table().reads(DATE));
        }
    }
}
