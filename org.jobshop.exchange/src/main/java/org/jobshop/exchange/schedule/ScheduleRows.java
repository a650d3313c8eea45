package org.jobshop.exchange.schedule;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.CsvNames;
import org.jobshop.dsl.generator.results.ScheduleColumns;
import org.jobshop.dsl.generator.results.ScheduleCsv;
import org.jobshop.dsl.lowering.Zones;
import org.jobshop.dsl.problems.ZoneProblems;
import org.jobshop.engine.model.Shop;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Schema;
import org.jobshop.exchange.table.Sheet;
import org.jobshop.exchange.table.TableFile;

/**
 * The steps in a schedule file, still as text.
 *
 * @param people by the number of each entry that has them as a JSON list
 * @param zone the one that the file names
 */
record ScheduleRows(List<Entry> entries, Map<Integer, List<Entry>> people, Layout layout, Optional<ZoneId> zone) {
    static final String QUANTITY = "quantity";

    private static final List<String> COLUMNS =
            List.of("lot", "route", "step", "name", "machine", "start", "end", "startDate", "endDate");

    private static final String ZONE = "timeZone";
    private static final List<String> NEEDED = List.of("lot", "step", "machine", "start", "end");
    private static final Map<String, List<String>> SYNONYMS =
            Map.of("lot", List.of("order"), "machine", List.of("workcentre", "workcenter", "workstation"));

    enum Layout {
        JSON,
        CSV,
        WORKBOOK
    }

    /** A column that means nothing for this shop is not read, so a planner may use it for anything. */
    private static List<String> columnsOf(Shop shop) {
        ScheduleColumns own = ScheduleColumns.of(shop);
        List<String> columns = new ArrayList<>(COLUMNS);
        if (own.quantity()) {
            columns.add(QUANTITY);
        }
        if (own.people()) {
            columns.add(StaffCells.PEOPLE);
        }
        return columns;
    }

    private static Schema schema(List<String> columns) {
        return new Schema(
                Stream.concat(columns.stream(), Stream.of(ZONE))
                        .collect(
                                Collectors.toMap(column -> column, column -> SYNONYMS.getOrDefault(column, List.of()))),
                Set.of("start", "end", QUANTITY),
                found -> NEEDED.stream()
                        .filter(column -> !found.contains(column) && !found.contains(column + "Date"))
                        .toList());
    }

    static ScheduleRows of(TableFile file, Shop shop) throws BadFileException {
        List<String> columns = columnsOf(shop);
        Optional<String> json = file.text().filter(JsonEntries::isJson);
        if (json.isPresent()) {
            JsonEntries.Document document = JsonEntries.read(json.get(), shop.unit(), columns, file.conventions());
            return new ScheduleRows(document.entries(), document.people(), Layout.JSON, zoneNamed(document.zone()));
        }
        List<Entry> steps = new ArrayList<>();
        for (Entry entry : tableIn(file, schema(columns)).entries()) {
            if (entry.isSumIn("lot") && entry.trimmed("machine").isEmpty()) {
                file.note("In " + entry.place() + ", there is a total, which is left out.");
            } else {
                steps.add(entry);
            }
        }
        List<String> zones = steps.stream()
                .map(step -> step.trimmed(ZONE))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (zones.size() > 1) {
            throw new BadFileException("The rows name the time zones " + Entry.shown(zones.get(0)) + " and "
                    + Entry.shown(zones.get(1)) + ". Give all times by the shop's own clocks.");
        }
        return new ScheduleRows(
                steps,
                Map.of(),
                file.text().isPresent() ? Layout.CSV : Layout.WORKBOOK,
                zoneNamed(zones.stream().findFirst()));
    }

    private static Sheet tableIn(TableFile file, Schema schema) throws BadFileException {
        Sheet sheet = file.sheet(schema)
                .orElseThrow(() -> new BadFileException("This is no schedule: no row names the columns "
                        + String.join(", ", NEEDED) + ". Start from a report's schedule.csv, schedule.xlsx or"
                        + " schedule.json." + file.hint()));
        sheet.knowOwnHeadings(List.of(ScheduleCsv.HEADER.strip().split(",", -1)));
        return sheet;
    }

    private static Optional<ZoneId> zoneNamed(Optional<String> name) throws BadFileException {
        Optional<ZoneId> zone = name.flatMap(Zones::named);
        if (name.isPresent() && zone.isEmpty()) {
            Optional<String> nearest = ZoneProblems.nearest(name.get(), Zones.usual());
            throw new BadFileException(
                    ZoneProblems.unknown(Entry.shown(name.get()), nearest).message());
        }
        return zone;
    }

    List<Entry> stintsOf(Entry step) throws BadFileException {
        List<Entry> listed = people.get(step.row());
        return listed == null ? StaffCells.of(step) : listed;
    }

    /** Whether the file has a place for people, filled or not. */
    boolean namesPeople() {
        return layout == Layout.JSON
                ? !people.isEmpty()
                        || entries.stream()
                                .anyMatch(
                                        step -> !step.trimmed(StaffCells.PEOPLE).isEmpty())
                : entries.stream().anyMatch(step -> step.sheet().has(StaffCells.PEOPLE));
    }

    /** Empty if the cell is. */
    static Optional<BigDecimal> quantityOf(Entry step) throws BadFileException {
        if (step.trimmed(QUANTITY).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(step.number(QUANTITY)
                .orElseThrow(() -> step.unreadable(QUANTITY, "a number", "the pieces that this row works")));
    }

    /** The ways in which the file may write a name, the likeliest first. */
    List<UnaryOperator<String>> spellings() {
        return layout == Layout.CSV
                ? List.of(CsvNames::guarded, UnaryOperator.identity(), name -> "'" + name)
                : List.of(UnaryOperator.identity());
    }
}
