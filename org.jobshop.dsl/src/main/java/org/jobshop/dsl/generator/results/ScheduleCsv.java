package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;

/** A schedule as a table for spreadsheets. */
public final class ScheduleCsv {
    /** The columns of every schedule. A shop that needs more has them after these. */
    public static final String HEADER = "lot,part,route,step,code,machine,start,end,name\n";

    /** Without it, a spreadsheet reads the file in its own country's encoding. */
    static final String BYTE_ORDER_MARK = "\uFEFF";

    /** A spreadsheet may split at semicolons and tabs as well as at commas. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t]|^[ #]| $");

    private final ScheduleDetails details;
    private final ScheduleColumns columns;
    private final Map<String, String> guarded = new HashMap<>();

    private ScheduleCsv(ScheduleDetails details) {
        this.details = details;
        columns = ScheduleColumns.of(details.shop());
    }

    public static String text(ScheduleDetails details) {
        ScheduleCsv csv = new ScheduleCsv(details);
        String header = HEADER.strip()
                + (details.traits().real() ? ",status,changeover,setup,resources" : "")
                + (details.times().clock().hasDates() ? ",startDate,endDate" : "")
                + (details.traits().teardowns() ? ",teardown" : "")
                + (csv.columns.quantity() ? ",quantity" : "")
                + (csv.columns.people() ? ",people" : "");
        return details.schedule().placements().stream()
                .map(csv::line)
                .collect(Collectors.joining("", BYTE_ORDER_MARK + header + "\n", ""));
    }

    private String cell(String name) {
        return guarded.computeIfAbsent(name, CsvNames::guarded);
    }

    private static String quoted(String cell) {
        return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private String line(Placement placement) {
        ScheduleRow row = ScheduleRow.of(details.shop(), placement);
        List<String> cells = new ArrayList<>(List.of(
                cell(row.lot()),
                cell(row.part()),
                cell(row.route()),
                String.valueOf(row.step()),
                row.code().digits(),
                cell(row.machine()),
                row.start().toPlainString(),
                row.end().toPlainString(),
                cell(row.name())));
        if (details.traits().real()) {
            Unit unit = details.shop().unit();
            cells.add(details.status(placement).word());
            cells.add(unit.amount(details.changeover(placement)).toPlainString());
            cells.add(unit.amount(details.setup(placement)).toPlainString());
            // Each name is guarded, since some spreadsheets split at a semicolon.
            cells.add(details.holds(placement).stream()
                    .map(hold -> cell(details.resourceName(hold)))
                    .collect(Collectors.joining("; ")));
        }
        Clock clock = details.times().clock();
        if (clock.hasDates()) {
            cells.add(clock.stamp(placement.start()));
            cells.add(clock.stamp(placement.end()));
        }
        if (details.traits().teardowns()) {
            cells.add(details.shop().unit().amount(details.teardown(placement)).toPlainString());
        }
        if (columns.quantity()) {
            cells.add(Words.exact(ScheduleRow.quantity(details.shop(), placement)));
        }
        if (columns.people()) {
            cells.add(StaffText.of(details.shop(), placement, this::cell));
        }
        return line(cells);
    }

    static String line(List<String> cells) {
        return cells.stream().map(ScheduleCsv::quoted).collect(Collectors.joining(",", "", "\n"));
    }
}
