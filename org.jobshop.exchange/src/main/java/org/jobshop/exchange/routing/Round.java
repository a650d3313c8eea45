package org.jobshop.exchange.routing;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.spec.TableSource;
import org.jobshop.dsl.spec.TableSource.Request;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Schema;
import org.jobshop.exchange.table.SettledSheets;

/** The {@code table} lines that are read together, with their sheets and what has been made of them. */
final class Round {
    private final Map<Request, RowWriter> writers = new LinkedHashMap<>();
    private final Map<Request, List<Found>> sheets = new LinkedHashMap<>();
    private final Remarks remarks = new Remarks();
    private final SpecIndex known;

    Round(List<Request> requests, SpecIndex known) {
        this.known = known;
        requests.forEach(request -> writers.put(request, new RowWriter(request)));
    }

    SpecIndex known() {
        return known;
    }

    Remarks remarks() {
        return remarks;
    }

    /** Whether every file has a table of its kind. */
    boolean open() {
        for (Request request : writers.keySet()) {
            try {
                sheets.put(request, sheetsOf(request));
            } catch (BadFileException fault) {
                report(
                        request,
                        Files.isReadable(request.file()) ? ProblemKind.BAD_TABLE : ProblemKind.UNREADABLE,
                        String.valueOf(fault.getMessage()));
            }
        }
        return sheets.size() == writers.size();
    }

    private List<Found> sheetsOf(Request request) throws BadFileException {
        SpecImport.Options options = TableOptions.of(request.line());
        String kind = request.line().getKind();
        Function<SettledSheets, List<Found>> found = file -> file.sheets().stream()
                .map(sheet -> new Found(request.file(), sheet, options, Optional.of(request)))
                .toList();
        SettledSheets file = read(request, options, schemaOf(kind));
        if (kind.equals("routings") && !Tables.showRouting(found.apply(file))) {
            file = read(request, options, LiveColumns.LENIENT);
        }
        if (file.sheets().isEmpty()) {
            throw new BadFileException(lacking(kind) + file.hint());
        }
        file.notes().forEach(note -> remarks.note(new Remark(request, note)));
        return found.apply(file);
    }

    private static SettledSheets read(Request request, SpecImport.Options options, Schema schema)
            throws BadFileException {
        return request.unsettled()
                ? SettledSheets.atOnce(request.file(), options.conventions(), schema)
                : SettledSheets.of(request.file(), options.conventions(), schema);
    }

    static Schema schemaOf(String kind) {
        return switch (kind) {
            case "progress" -> LiveColumns.PROGRESS;
            case "machines" -> ListColumns.MACHINES;
            case "people" -> ListColumns.STAFF;
            case "bom" -> ListColumns.BOM;
            case "receipts" -> ListColumns.RECEIPTS;
            case "holidays" -> LiveColumns.HOLIDAYS;
            default -> LiveColumns.WORK;
        };
    }

    static String lacking(String kind) {
        return "There is no table of "
                + switch (kind) {
                    case "routings" -> "routings here, with the columns part, machine and time.";
                    case "orders" -> "orders here, with the columns order, part and quantity.";
                    case "progress" -> "bookings here, with the columns order, step, start and end.";
                    case "machines" -> "machines here, with a column machine.";
                    case "people" -> "people here, with a column person or name.";
                    case "bom" -> "needs here, with the columns part, component and quantity.";
                    case "receipts" -> "stock or deliveries here, with the columns material and quantity.";
                    default -> "holidays here, with the columns from and to, or date.";
                };
    }

    /** The sheets of each line of this kind. */
    List<List<Found>> sheets(String kind) {
        return List.copyOf(
                Maps.filterKeys(sheets, request -> request.line().getKind().equals(kind))
                        .values());
    }

    /** Of any kind but routings and orders. They may have no rows yet. Many a sheet has a machine or a date. */
    List<Table> plainTables(String kind) throws ImportException {
        List<Table> tables = new ArrayList<>();
        for (List<Found> found : sheets(kind)) {
            List<Found> titled = found.stream()
                    .filter(sheet -> Heading.keyOf(sheet.title()).equals(kind))
                    .toList();
            boolean chosen = !found.get(0).options().conventions().sheets().isEmpty();
            List<Found> taken = chosen || titled.isEmpty() ? found : titled;
            if (taken.size() > 1 && !chosen && !kind.equals("progress")) {
                throw new ImportException(
                        found.get(0),
                        "Several sheets may hold the " + kind + ". Give "
                                + found.stream()
                                        .map(sheet -> "--sheet " + Names.quoted(sheet.title()))
                                        .collect(Collectors.joining(" or "))
                                + ".");
            }
            for (Found sheet : taken) {
                if (!sheet.sheet().entries().isEmpty()) {
                    Table table = Table.plain(sheet, schemaOf(kind));
                    List<String> unread = new ArrayList<>(Found.numbered(sheet.sheet(), Arrangement.SPARE));
                    unread.removeAll(kind.equals("people") ? PeopleTable.skillColumns(sheet) : List.of());
                    Omissions.note(
                            table,
                            unread.stream()
                                    .map(column -> sheet.sheet().heading(column).text())
                                    .toList(),
                            remarks);
                    tables.add(table);
                }
            }
        }
        return tables;
    }

    /** The writer of the row's table, which has been told of this cell. */
    RowWriter at(Cells row, String column) {
        return Objects.requireNonNull(writers.get(row.table().found().request().orElseThrow()))
                .from(row, column);
    }

    void fail(ImportException faulty) {
        faulty.faults().stream()
                .filter(fault -> !remarks.warnings().contains(fault))
                .forEach(fault -> report(fault.request().orElseThrow(), ProblemKind.BAD_TABLE, fault.message()));
    }

    private void report(Request request, ProblemKind kind, String message) {
        Objects.requireNonNull(writers.get(request)).report(TableOptions.problem(kind, request.name(), message));
    }

    List<TableSource.Content> contents() {
        for (Remark warning : remarks.warnings()) {
            report(
                    warning.request().orElseThrow(),
                    remarks.isRoutine(warning) ? ProblemKind.TABLE_NOTE : ProblemKind.TABLE_DOUBT,
                    warning.message());
        }
        return writers.values().stream().map(RowWriter::content).toList();
    }
}
