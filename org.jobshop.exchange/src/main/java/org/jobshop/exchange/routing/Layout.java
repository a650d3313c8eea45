package org.jobshop.exchange.routing;

import java.util.List;
import java.util.stream.Stream;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Sheet;

/** Where a routing table has its machines and times. */
interface Layout {
    /**
     * The cells of one step. A column is empty text where there is none.
     *
     * @param machine its name, where a heading gives it
     * @param timeRow the row itself, or in a pair of matrices that of the other
     */
    record StepCells(
            Cells row,
            String machine,
            String machineColumn,
            Cells timeRow,
            String timeColumn,
            String setupColumn,
            String nameColumn) {}

    /** A row for each step. With a column of times per piece and one of times per lot, each row fills one of them. */
    record Rows(List<String> timeColumns) implements Layout {
        static Rows of(Sheet sheet) {
            boolean whole = !sheet.has(Columns.TIME) || sheet.wasTold(Columns.LOT_TIME);
            String first = whole ? Columns.LOT_TIME : Columns.TIME;
            String other = whole ? Columns.TIME : Columns.LOT_TIME;
            // A total beside the times per piece is worked out from them.
            boolean beside = !sheet.heading(other).key().startsWith("total")
                    && sheet.entries().stream()
                            .anyMatch(row -> Cells.isFigure(row.trimmed(other)) && !Cells.isFigure(row.trimmed(first)));
            return new Rows(beside ? List.of(first, other) : List.of(first));
        }

        @Override
        public List<String> columns() {
            return Columns.both(
                    timeColumns,
                    List.of(
                            Columns.SETUP,
                            Columns.MACHINE,
                            Columns.ALTERNATIVE,
                            Columns.TEARDOWN,
                            Columns.WAIT,
                            Columns.MOVE));
        }

        @Override
        public List<StepCells> stepsIn(Cells row) throws BadFileException {
            List<String> filled = timeColumns.stream().filter(row::hasFigure).toList();
            if (filled.size() > 1) {
                throw row.entry()
                        .fault("the step has a time per piece" + row.entry().at(Columns.TIME) + " and one per lot"
                                + row.entry().at(Columns.LOT_TIME)
                                + ". Keep one. A fixed time beside the time per piece belongs into the setup.");
            }
            String time = Stream.concat(filled.stream(), timeColumns.stream().filter(row::has))
                    .findFirst()
                    .orElse(timeColumns.get(0));
            String machine = row.hasFigure(LiveColumns.SUPPLIER) ? LiveColumns.SUPPLIER : Columns.MACHINE;
            return List.of(new StepCells(
                    row,
                    "",
                    machine,
                    row,
                    row.hasFigure(LiveColumns.DAYS) ? LiveColumns.DAYS : time,
                    Columns.SETUP,
                    row.table().nameColumn()));
        }
    }

    /** Those that it reads, the times first. */
    List<String> columns();

    List<StepCells> stepsIn(Cells row) throws BadFileException;
}
