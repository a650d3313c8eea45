package org.jobshop.dsl.routings;

import static org.jobshop.dsl.routings.Columns.SETUP;
import static org.jobshop.dsl.routings.Columns.TIME;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jobshop.dsl.tables.Conventions.ClockForm;
import org.jobshop.dsl.tables.Heading;
import org.jobshop.engine.shop.Unit;

/** Makes one spec of routing and order tables. */
final class TablesText {
    private static final List<String> TIMES = List.of(TIME, SETUP);
    private static final Pattern BARE = Pattern.compile("[0.,]*+[1-9][0-9.,]*+");
    private static final Pattern WHOLE_MINUTES = Pattern.compile("[0-9]++:[0-9]{2}:00");

    private TablesText() {}

    static SpecImport.Result of(List<Table> tables, SpecImport.Options options, Remarks remarks)
            throws ImportException {
        List<Table> routingTables =
                tables.stream().filter(table -> Table.isRouting(table.sheet())).toList();
        Routings routings = new Routings(remarks);
        remarks.forEachRow(routingTables, routings::add);

        routingTables.forEach(table -> warnOfShiftedClocks(table, remarks));
        boolean orders = tables.stream().anyMatch(Table::hasOrders);
        Lots lots = new Lots(routings, orders, remarks);
        remarks.forEachRow(
                tables.stream()
                        .filter(table ->
                                table.hasOrders() || Columns.OF_LOT.stream().anyMatch(table::reads))
                        .toList(),
                lots::add);
        long operations = WorkLimits.check(routings, lots);

        SpecWriter spec = new SpecWriter();
        spec.unit(options.unit().orElseGet(() -> unitOfHeadings(routingTables, remarks)));
        options.start().or(lots::start).ifPresent(spec::start);
        spec.gap();
        routings.write(spec, part -> lots.attributesOf(part, spec));
        lots.writeOrders(spec);
        return new SpecImport.Result(
                spec.text(),
                SpecImport.summary(
                        routings.machineCount(),
                        routings.parts().size(),
                        operations,
                        lots.orders().size()),
                remarks.warnings());
    }

    /** Warns where bare times are hours though a neighbour's are not, or though their heading may name another unit. */
    private static Unit unitOfHeadings(List<Table> routingTables, Remarks remarks) {
        Optional<Unit> other = routingTables.stream()
                .flatMap(table -> TIMES.stream().flatMap(column -> table.sheet().heading(column).unit().stream()))
                .filter(unit -> unit != Unit.HOURS)
                .findFirst();
        for (Table table : routingTables) {
            for (String column : TIMES) {
                Heading heading = table.sheet().heading(column);
                boolean unknownWords =
                        table.sheet().wasTold(column) && !heading.text().equalsIgnoreCase(heading.key());
                if ((other.isPresent() || unknownWords)
                        && heading.unit().isEmpty()
                        && !table.reads(Columns.UNIT)
                        && table.any(column, BARE.asMatchPredicate())) {
                    String likely = other.orElse(Unit.MINUTES).word();
                    remarks.warn(
                            table.file(),
                            "The heading " + heading.text() + " has no unit" + (unknownWords ? " that is known" : "")
                                    + ", so its numbers are hours. If they are " + likely + ", give --unit " + likely
                                    + ".");
                }
            }
        }
        return routingTables.get(0).sheet().heading(TIME).unit().orElse(Unit.HOURS);
    }

    /** A spreadsheet takes a typed 1:30 for an hour and a half, whatever the heading says. */
    private static void warnOfShiftedClocks(Table table, Remarks remarks) {
        for (String column : TIMES) {
            Heading heading = table.sheet().heading(column);
            if (heading.clock().equals(Optional.of(ClockForm.MS))
                    && table.any(column, WHOLE_MINUTES.asMatchPredicate())
                    && !table.any(column, cell -> cell.contains(":") && !cell.endsWith(":00"))) {
                remarks.warn(
                        table.file(),
                        "The times under " + heading.text() + " are stored as hours and minutes, and are read so. If"
                                + " 1:30 means 90 seconds, type it as 0:01:30.");
            }
        }
    }
}
