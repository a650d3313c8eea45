package org.jobshop.dsl.ui.importing;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jobshop.dsl.ide.upgrade.Upgrade;
import org.jobshop.exchange.routing.ImportException;
import org.jobshop.exchange.routing.LiveImport;
import org.jobshop.exchange.routing.Remark;
import org.jobshop.exchange.routing.SpecImport;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Glance;
import org.jobshop.exchange.table.TableFile;

/**
 * What an import gives, as the wizard shows it.
 *
 * @param spec empty if there are faults
 * @param messages a line for each fault or warning
 * @param roles that a column can be given
 */
record Preview(Optional<String> spec, String summary, List<String> messages, List<Table> tables, List<String> roles) {
    private static final int MOST_LINES = 1_000;

    record Table(String file, Glance glance) {
        String name() {
            return glance.sheet().isEmpty() ? file : file + ", sheet " + glance.sheet();
        }
    }

    static Preview of(Request request) {
        try {
            return of(request, tablesOf(request));
        } catch (OutOfMemoryError full) {
            return failed("There is not enough memory for these files. Use: jobshop import");
        }
    }

    private static Preview of(Request request, List<Table> tables) {
        SpecImport.Options options = request.optionsFor(tables.stream()
                .flatMap(table -> table.glance.headings().stream())
                .toList());
        try {
            SpecImport.Result result = request.live().isPresent()
                    ? LiveImport.of(
                            request.files(),
                            options,
                            Instant.now(),
                            request.live().get())
                    : SpecImport.of(request.files(), options, Instant.now(), Upgrade::ofImported);
            // A benchmark file or XMI has lines, but no columns.
            boolean tabular = tables.stream().anyMatch(table -> table.glance.known() > 0);
            return new Preview(
                    Optional.of(result.text()),
                    result.summary(),
                    lines(result.warnings()),
                    tabular ? tables : List.of(),
                    request.rolesOnOffer());
        } catch (ImportException faulty) {
            return new Preview(Optional.empty(), "", lines(faulty.faults()), tables, request.rolesOnOffer());
        }
    }

    static Preview failed(String... messages) {
        return new Preview(Optional.empty(), "", List.of(messages), List.of(), List.of());
    }

    private static List<Table> tablesOf(Request request) {
        Conventions conventions = request.optionsFor(request.roles().keySet()).conventions();
        List<Table> tables = new ArrayList<>();
        for (Path file : request.files()) {
            try {
                for (Glance glance : TableFile.open(file, conventions).glances(request.schemas())) {
                    tables.add(new Table(String.valueOf(file.getFileName()), glance));
                }
            } catch (BadFileException unreadable) {
                // The import meets the same fault, and words it.
            }
        }
        return tables;
    }

    private static List<String> lines(List<Remark> remarks) {
        return remarks.stream()
                .map(remark -> remark.file().getFileName() + ": " + Flag.inPlainWords(remark.message(), true))
                .toList();
    }

    /** The name of the first table in the file that the first fault is about. */
    Optional<String> tableAtFault() {
        return tables.stream()
                .filter(table -> spec.isEmpty() && messages.get(0).startsWith(table.file + ": "))
                .map(Table::name)
                .findFirst();
    }

    /** As much of the spec as a text field shows quickly. */
    String opening() {
        long more = spec.orElse("").lines().count() - MOST_LINES;
        return spec.orElse("").lines().limit(MOST_LINES).collect(Collectors.joining("\n", "", "\n"))
                + (more > 0 ? "// ... and " + more + " more lines" : "");
    }
}
