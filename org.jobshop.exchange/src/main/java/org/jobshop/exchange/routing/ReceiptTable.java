package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.COMPLETED;
import static org.jobshop.exchange.routing.Columns.QUANTITY;
import static org.jobshop.exchange.routing.Columns.REMAINING;
import static org.jobshop.exchange.routing.ListColumns.MATERIAL;
import static org.jobshop.exchange.routing.ListColumns.STOCK;
import static org.jobshop.exchange.routing.LiveColumns.DATE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;

/** A row is a delivery that is still to come, or without a date what is on hand. */
final class ReceiptTable {
    private final Stocks stocks;
    private final Round round;
    private final Moments moments;

    ReceiptTable(Table table, Stocks stocks, Round round) throws ImportException {
        this.stocks = stocks;
        this.round = round;
        moments = new Moments(table, List.of(DATE), round.remarks());
        Omissions.refuseClosing(table);
        if (!table.reads(DATE) && !table.reads(STOCK)) {
            Omissions.refuseDates(table, "the day of the delivery, without which it is all on hand", DATE);
        }
    }

    void add(Cells row) throws BadFileException {
        if (row.entry().isSumIn(MATERIAL) || !Progress.holds(row)) {
            return;
        }
        Stocks.Stock stock = stocks.in(row, MATERIAL);
        if (row.has(STOCK)) {
            stock.add(stocks.quantity(stock, row, STOCK));
        }
        String column = row.has(REMAINING) || !row.table().reads(QUANTITY) ? REMAINING : QUANTITY;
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
