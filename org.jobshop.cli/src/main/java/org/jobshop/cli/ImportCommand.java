package org.jobshop.cli;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.routings.ImportException;
import org.jobshop.dsl.routings.SpecImport;
import org.jobshop.engine.shop.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Prints a spec for routing and order tables, a benchmark file or an XMI file.",
        footer = {
            "%nA routing table has the columns part, machine and time, and may have step,",
            "operation, setup, route, unit and baseQuantity. An order table has order, part",
            "and quantity, and may have release, due, weight and route."
        })
final class ImportCommand extends SpecCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "CSV, TSV or xlsx tables, or one other file.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of times that have none: seconds, minutes or hours (default).")
    private @Nullable Unit unit;

    @Option(names = "--start", paramLabel = "DATE", description = "The spec's start, such as 2027-01-04T06:00.")
    private @Nullable String start;

    @Option(names = "--fill-down", description = "An empty part means the one above it, as in merged cells.")
    private boolean fillDown;

    @Mixin
    private TableOptions table;

    @Override
    public Integer call() {
        Optional<LocalDateTime> from = Optional.ofNullable(start)
                .map(text -> SpecImport.startIn(text)
                        .orElseThrow(() -> wrongCall(
                                "--start " + text + " is not one clear date. Write it as 2027-01-04T06:00.")));
        SpecImport.Options options =
                new SpecImport.Options(table.conventions(), Optional.ofNullable(unit), from, fillDown, instance());
        return guarded(files.get(0), first -> print(options));
    }

    private int print(SpecImport.Options options) {
        try {
            SpecImport.Result result = SpecImport.of(files, options);
            result.warnings().forEach(warning -> warn(warning.file(), warning.message()));
            out().document(result.text());
            return Exit.DONE;
        } catch (ImportException faulty) {
            faulty.faults().forEach(fault -> error(fault.file(), fault.message()));
            return Exit.FAULTY_INPUT;
        }
    }
}
