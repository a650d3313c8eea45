package org.jobshop.dsl.routings;

import static org.jobshop.dsl.routings.Columns.SETUP;
import static org.jobshop.dsl.routings.Columns.TIME;

import java.util.List;
import org.jobshop.dsl.tables.Heading;
import org.jobshop.engine.shop.Unit;

/** Makes one spec of routing and order tables. */
final class TablesText {
    private TablesText() {}

    static SpecImport.Result of(List<Table> tables, SpecImport.Options options, Remarks remarks)
            throws ImportException {
        List<Table> routingTables =
                tables.stream().filter(table -> Table.isRouting(table.sheet())).toList();
        Routings routings = new Routings(remarks);
        remarks.forEachRow(routingTables, routings::add);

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
        spec.unit(options.unit().orElseGet(() -> unitOfHeadings(routingTables, tables, remarks)));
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

    /** Warns where a column of bare times is in hours though its neighbour is not. */
    private static Unit unitOfHeadings(List<Table> routingTables, List<Table> tables, Remarks remarks) {
        Unit unit = routingTables.get(0).sheet().heading(TIME).unit().orElse(Unit.HOURS);
        for (Table table : tables) {
            for (String column : List.of(TIME, SETUP)) {
                Heading heading = table.sheet().heading(column);
                if (unit != Unit.HOURS
                        && table.reads(column)
                        && heading.unit().isEmpty()
                        && !table.reads(Columns.UNIT)) {
                    remarks.warn(
                            table.file(),
                            "The heading " + heading.text() + " has no unit, so its numbers are hours. If they are "
                                    + unit.word() + ", give --unit " + unit.word() + ".");
                }
            }
        }
        return unit;
    }
}
