package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.UNIT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.TableFile;

/** The materials and parts that the tables of receipts and of needs name. Both must count each in one unit. */
final class Stocks {
    private final Round round;
    private final SpecIndex known;
    private final Spellings names;
    private final Map<String, Stock> stocks = new LinkedHashMap<>();

    /** What the rows say of one material or part. */
    static final class Stock {
        private final Phrase name;
        private final List<Phrase> deliveries = new ArrayList<>();
        private Optional<Phrase> unit = Optional.empty();
        private Optional<BigDecimal> onHand = Optional.empty();
        private boolean listed;

        private Stock(Phrase name) {
            this.name = name;
        }

        String name() {
            return name.text();
        }

        void add(BigDecimal quantity) {
            onHand = Optional.of(onHand.orElse(BigDecimal.ZERO).add(quantity));
        }

        void expect(List<Phrase> delivery) {
            deliveries.addAll(delivery);
        }
    }

    private Stocks(Round round) {
        this.round = round;
        known = round.known();
        names = new Spellings(ListColumns.MATERIAL, Spellings::numberKey, round.remarks())
                .knowing(known.parts().names())
                .knowing(known.materials().names());
    }

    static void declare(Round round) throws ImportException {
        Stocks all = new Stocks(round);
        for (Table table : round.plainTables("receipts")) {
            round.remarks().forEachRow(List.of(table), new ReceiptTable(table, all, round)::add);
        }
        all.stocks.values().forEach(stock -> stock.listed = true);
        BomTable.declare(round, all);
        all.stocks.values().forEach(all::write);
        Set<String> amended = all.known.all(Amendment.class).stream()
                .flatMap(amendment -> Newcomers.named(amendment, Literals.AMENDMENT__MATERIAL))
                .collect(Collectors.toSet());
        all.warn(
                stock -> !stock.listed && all.kindOf(stock).isEmpty() && !amended.contains(stock.name()),
                "No stock, delivery or routing names %s. So there is none, and the orders that need it are left out.");
        all.warn(
                stock -> stock.onHand.orElse(BigDecimal.ZERO).signum() < 0,
                "The stock of %s is below 0, and counts as 0.");
    }

    /** The one that a cell names. */
    Stock in(Cells row, String column) throws BadFileException {
        return stocks.computeIfAbsent(
                names.add(row.name(column), row), name -> new Stock(new Phrase(name, row, column)));
    }

    /** How much of it a cell holds, which may be below 0. Thousands and dozens become pieces. */
    BigDecimal quantity(Stock stock, Cells row, String column) throws BadFileException {
        BigDecimal number = row.entry()
                .number(column)
                .orElseThrow(() ->
                        row.entry().unreadable(column, "a number", "one such as 2.5, with its unit in a column unit"));
        Heading heading = row.entry().sheet().heading(column);
        // To a heading, (m) is a unit of time.
        String unit =
                row.has(UNIT) ? row.name(UNIT) : heading.unit().map(any -> "m").orElse(heading.remark());
        if (unit.isEmpty()) {
            return row.withinLimits(column, number);
        }
        Optional<BigDecimal> scale = Scale.of(unit);
        Phrase own = new Phrase(scale.isPresent() ? "pieces" : Entry.folded(unit), row, row.has(UNIT) ? UNIT : column);
        Phrase first = stock.unit.orElse(own);
        stock.unit = Optional.of(first);
        if (!first.text().equals(own.text())) {
            throw row.entry()
                    .fault(stock.name() + " is counted in " + own.text()
                            + row.entry().at(own.column()) + ", but in " + first.text() + " in "
                            + first.row().placeFrom(row) + ". Convert one of them."
                            + (row.has(UNIT) ? " If both are one unit, give " + row.flag("ignore", UNIT) + "." : ""));
        }
        return row.withinLimits(column, number.multiply(scale.orElse(BigDecimal.ONE)));
    }

    /** Empty for one that only these tables name. */
    private Optional<String> kindOf(Stock stock) {
        return known.materials()
                .named(stock.name())
                .map(any -> "material")
                .or(() -> known.parts().named(stock.name()).map(any -> "part"));
    }

    private void write(Stock stock) {
        Optional<String> kind = kindOf(stock);
        if (kind.isPresent() && stock.onHand.isEmpty() && stock.deliveries.isEmpty()) {
            return;
        }
        RowWriter spec = round.at(stock.name.row(), stock.name.column());
        spec.open(kind.map(word -> "amend " + word).orElse("material") + " " + Names.written(stock.name()));
        stock.onHand.ifPresent(
                quantity -> spec.line("stock " + quantity.max(BigDecimal.ZERO).toPlainString()));
        spec.statement(stock.deliveries);
        spec.close();
    }

    private void warn(Predicate<Stock> test, String message) {
        List<Stock> found = stocks.values().stream().filter(test).toList();
        if (!found.isEmpty()) {
            round.at(found.get(0).name.row(), found.get(0).name.column())
                    .report(
                            ProblemKind.TABLE_DOUBT,
                            message.replace(
                                    "%s",
                                    TableFile.listed(found.stream()
                                            .map(stock -> Names.written(stock.name()))
                                            .toList())));
        }
    }
}
