package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.BASE_QUANTITY;
import static org.jobshop.exchange.routing.Columns.OPERATION;
import static org.jobshop.exchange.routing.Columns.PART;
import static org.jobshop.exchange.routing.Columns.QUANTITY;
import static org.jobshop.exchange.routing.Columns.SCRAP;
import static org.jobshop.exchange.routing.Columns.STEP;
import static org.jobshop.exchange.routing.ListColumns.COMPONENT;
import static org.jobshop.exchange.routing.ListColumns.POSITION;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.StepNumbers;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.TableFile;

/** A row says what a step of a part needs for each piece. */
final class BomTable {
    /** Rounding down lets a stock that is just enough cover its orders. */
    private static final MathContext PER_PIECE = new MathContext(12, RoundingMode.DOWN);

    private final Round round;
    private final Stocks stocks;
    private final Spellings parts;
    private final Map<Need, Sum> needs = new LinkedHashMap<>();
    private final Map<String, Cells> notMade = new LinkedHashMap<>();

    /** It has a step on each of the part's routes, as an amendment names them. */
    private record Need(String part, Set<String> steps, String component) {}

    /** The quantity of each position in the list. */
    private record Sum(Cells first, Map<String, BigDecimal> positions) {}

    private BomTable(Round round, Stocks stocks) {
        this.round = round;
        this.stocks = stocks;
        parts = new Spellings(PART, Spellings::numberKey, round.remarks())
                .knowing(round.known().parts().names());
    }

    static void declare(Round round, Stocks stocks) throws ImportException {
        BomTable all = new BomTable(round, stocks);
        for (List<Found> sheets : round.sheets("bom")) {
            if (sheets.stream().allMatch(found -> found.sheet().entries().isEmpty())) {
                throw new ImportException(
                        sheets.get(0),
                        "The table has no rows, so no order would wait for anything. Export it again, or remove this line.");
            }
        }
        for (Table table : round.plainTables("bom")) {
            Omissions.refuseClosing(table);
            Omissions.refuseRevisions(table);
            Omissions.refuseMeaning(
                    table,
                    "(?<=^ )per$|(batch|lot) size|(parent|assembly|output|batch) (qty|quantity)",
                    cell -> cell.matches("[0-9.,]+") && !cell.matches("[01]([.,]0+)?"),
                    "the pieces that the quantity is for",
                    BASE_QUANTITY);
            Omissions.refuseSaying(
                    table,
                    "fixed|fixe?",
                    Omissions::isYes,
                    "may make this a need for the lot, but a need is for each piece. Convert the quantity.");
            Omissions.refuseSaying(
                    table,
                    "yield",
                    Omissions::isNotWhole,
                    "raises the need, and is not read. Work it into the quantity, or give the loss in a column scrap.");
            round.remarks().forEachRow(List.of(table), all::add);
        }
        all.needs.forEach(all::write);
        all.reportNotMade();
    }

    private void add(Cells row) throws BadFileException {
        if (row.entry().isSumIn(COMPONENT) || !Progress.holds(row)) {
            return;
        }
        String name = row.name(PART);
        Optional<Part> part = parts.find(name, row).flatMap(round.known().parts()::named);
        if (part.isEmpty()) {
            notMade.putIfAbsent(name, row);
            return;
        }
        Stocks.Stock component = stocks.in(row, COMPONENT);
        BigDecimal quantity = perPiece(component, row);
        Sum sum = needs.computeIfAbsent(
                new Need(part.get().getName(), stepsOf(part.get(), row), component.name()),
                any -> new Sum(row, new HashMap<>()));
        // A list of several levels repeats a subassembly's rows wherever that is used.
        BigDecimal twin = sum.positions().putIfAbsent(row.optionalName(POSITION), quantity);
        if (twin != null && (!row.has(POSITION) || twin.compareTo(quantity) != 0)) {
            throw row.entry()
                    .fault(
                            row.entry().given(COMPONENT) + " stands for this step in "
                                    + sum.first().placeFrom(row)
                                    + " too. Delete one of the rows. If both are needed, add them up, or number them in a column position.");
        }
    }

    private BigDecimal perPiece(Stocks.Stock component, Cells row) throws BadFileException {
        Heading heading = row.entry().sheet().heading(QUANTITY);
        if (row.has(Columns.ORDER)) {
            throw row.refusal(
                    Columns.ORDER, "makes this a list for each order, but a need is for each piece of a part.");
        }
        if (heading.perLot()) {
            throw row.entry()
                    .fault(row.entry().given(QUANTITY)
                            + " is for a lot, but a need is for each piece. Convert the column and change its heading.")
                    .settledByFlag();
        }
        BigDecimal quantity = stocks.quantity(component, row, QUANTITY);
        if (quantity.signum() < 0) {
            throw row.entry().unreadable(QUANTITY, "a need", "a number from 0, or delete the row");
        }
        BigDecimal pieces =
                row.has(BASE_QUANTITY) ? row.number(BASE_QUANTITY, false) : BigDecimal.valueOf(heading.pieces());
        return quantity.multiply(BigDecimal.ONE.add(Percents.ofLoss(row, SCRAP).movePointLeft(2)))
                .divide(pieces, PER_PIECE);
    }

    /** A route without the row's step needs it at its first, so that no route does without. */
    private Set<String> stepsOf(Part part, Cells row) throws BadFileException {
        String column = row.hasFigure(STEP) ? STEP : OPERATION;
        String named = row.hasFigure(column) ? row.name(column) : "";
        List<RouteIndex> routes = round.known().routes(part).stream()
                .filter(route -> !route.operations().isEmpty())
                .toList();
        Map<String, Optional<String>> steps = new LinkedHashMap<>();
        boolean found = named.isEmpty();
        for (RouteIndex route : routes) {
            List<Integer> answering = named.isEmpty() ? List.of() : StepNumbers.answering(route, named);
            if (answering.size() > 1) {
                throw row.entry().unreadable(column, "one step of " + part.getName(), "its number");
            }
            found |= !answering.isEmpty();
            int step = answering.isEmpty() ? 0 : answering.get(0);
            steps.put(
                    route.label(step),
                    Optional.ofNullable(route.operations().get(step).getName()));
        }
        if (!found) {
            List<String> names = routes.stream()
                    .flatMap(route -> route.operations().stream())
                    .flatMap(step -> Stream.ofNullable(step.getName()))
                    .distinct()
                    .toList();
            throw row.entry()
                    .unreadable(
                            column,
                            "a step of " + part.getName(),
                            (names.isEmpty() ? "" : "one of " + TableFile.listed(names) + ", or ")
                                    + "an empty cell for the first");
        }
        if (steps.size() > 1
                && routes.stream()
                        .anyMatch(route -> steps.values().stream()
                                        .flatMap(Optional::stream)
                                        .flatMap(name -> StepNumbers.answering(route, name).stream())
                                        .distinct()
                                        .count()
                                > 1)) {
            throw row.entry()
                    .fault("the routes of " + part.getName() + " need it at different steps, "
                            + TableFile.listed(steps.keySet())
                            + ", and one has several of these. Name a step that each route has"
                            + row.entry().at(column) + ".");
        }
        return steps.keySet();
    }

    private void write(Need need, Sum sum) {
        BigDecimal quantity = sum.positions().values().stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .stripTrailingZeros();
        for (String step : quantity.signum() > 0 ? need.steps() : Set.<String>of()) {
            round.at(sum.first(), COMPONENT)
                    .line("amend part " + Names.written(need.part()) + " { op " + step + " { needs "
                            + quantity.toPlainString() + " " + Names.written(need.component()) + " } }");
        }
    }

    /** If no row finds its part, the columns are mixed up or the parts are named in another way. */
    private void reportNotMade() {
        notMade.values().stream()
                .findFirst()
                .ifPresent(row -> round.at(row, PART)
                        .report(
                                needs.isEmpty() ? ProblemKind.BAD_TABLE : ProblemKind.TABLE_DOUBT,
                                "There is no routing for "
                                        + TableFile.listed(notMade.keySet().stream()
                                                .map(Names::written)
                                                .toList())
                                        + (needs.isEmpty()
                                                ? ", so nothing in this table is needed. If another column has the parts that are made, give { column part \"HEADING\" }."
                                                : ", so those rows are left out.")));
    }
}
