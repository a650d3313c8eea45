package org.jobshop.exchange.routing;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jobshop.dsl.files.RealPaths;
import org.jobshop.dsl.formatting.Formatter;
import org.jobshop.dsl.generator.results.ShopTraits;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.spec.TextFiles;
import org.jobshop.dsl.spec.Upgraded;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.benchmark.BenchmarkFiles;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Schema;
import org.jobshop.exchange.table.Sheet;
import org.jobshop.exchange.table.TableFile;
import org.jobshop.exchange.table.WrittenDate;
import org.jobshop.exchange.xmi.ModelText;
import org.jobshop.exchange.xmi.XmiReader;

/** Makes a spec of the files that people have. The command line and the editor's wizard both call it. */
public final class SpecImport {
    private static final int MOST_FAULTS = 20;

    private final Options options;
    private final Instant now;
    private final BiFunction<Path, String, Upgraded> upgrade;
    private final Set<String> used = new HashSet<>();
    private final List<Found> sheets = new ArrayList<>();
    private Remarks remarks = new Remarks();
    private int rows;

    /** What a machine cell with a comma, a slash or the like is. */
    public enum ListReading {
        SPLIT,
        WHOLE
    }

    /**
     * What a user says about the files.
     *
     * @param unit of times that have none
     * @param fillDown whether an empty part means the one above it
     * @param statuses as {@link Status#told} gives them
     * @param instance of a benchmark file that holds several
     */
    public record Options(
            Conventions conventions,
            Optional<Unit> unit,
            Optional<LocalDateTime> start,
            boolean fillDown,
            Map<String, Status> statuses,
            Optional<ListReading> machineLists,
            Optional<String> instance) {}

    /** A formatted spec without errors, and how much is in it. */
    public record Result(String text, String summary, List<Remark> warnings) {}

    private SpecImport(Options options, Instant now, BiFunction<Path, String, Upgraded> upgrade) {
        this.options = options;
        this.upgrade = upgrade;
        this.now = now;
    }

    /** Takes any number of files with tables, or one benchmark file, or one XMI file, whose spec it upgrades. */
    public static Result of(List<Path> files, Options options, Instant now, BiFunction<Path, String, Upgraded> upgrade)
            throws ImportException {
        try {
            return new SpecImport(options, now, upgrade).gather(files).result();
        } catch (RefusedException refused) {
            throw new ImportException(files.get(0), String.valueOf(refused.getMessage()));
        }
    }

    /** The kinds of table that it looks for. */
    public static List<Schema> schemas() {
        return List.of(Columns.SCHEMA);
    }

    /** Empty unless the text is one clear date, with or without a time of day. */
    public static Optional<LocalDateTime> startIn(String text) {
        return WrittenDate.parse(text.strip())
                .map(WrittenDate::readings)
                .filter(readings -> readings.size() == 1 && readings.get(0).getYear() <= WrittenDate.LAST_YEAR)
                .map(readings -> readings.get(0));
    }

    /** A benchmark file that has been read, as a spec. */
    public static String textOf(Spec benchmark) {
        return BenchmarkText.of(benchmark.shop(), Unit.HOURS);
    }

    /** What is left to do once the files' own text can be forgotten. */
    @FunctionalInterface
    private interface Source {
        Result result() throws ImportException;
    }

    /** Work on one file. */
    @FunctionalInterface
    interface Reading<T> {
        T read() throws BadFileException;
    }

    static <T> T in(Path file, Reading<T> reading) throws ImportException {
        try {
            return reading.read();
        } catch (BadFileException fault) {
            throw new ImportException(file, String.valueOf(fault.getMessage()));
        }
    }

    private Source gather(List<Path> files) throws ImportException {
        Map<Path, TableFile> tables = new LinkedHashMap<>();
        for (Path file : files) {
            TableFile table = in(file, () -> TableFile.open(file, options.conventions()));
            Optional<Source> whole = in(file, () -> gather(file, table, files.size() == 1));
            if (whole.isPresent()) {
                return whole.get();
            }
            if (tables.put(RealPaths.of(file), table) != null) {
                throw new ImportException(file, "This file is named twice. Give it once.");
            }
        }
        if (!Tables.showRouting(sheets)) {
            sheets.clear();
            rows = 0;
            remarks = new Remarks();
            for (Path file : files) {
                in(file, () -> keep(file, Objects.requireNonNull(tables.get(RealPaths.of(file))), Columns.LENIENT));
            }
        }
        for (Path file : files) {
            if (sheets.stream().noneMatch(found -> found.file().equals(file))) {
                throw noTable(file, Objects.requireNonNull(tables.get(RealPaths.of(file))));
            }
        }
        return () -> ofTables(files.get(0));
    }

    /** Keeps a file's tables for later. A file of another kind is a spec by itself. */
    private Optional<Source> gather(Path file, TableFile table, boolean alone) throws BadFileException {
        Optional<String> xmi = table.text().filter(XmiReader::isXml);
        if (xmi.isPresent()) {
            requireAlone(alone, "An XMI file");
            String text = ModelText.of(XmiReader.read(xmi.get()));
            return Optional.of(() -> checked(file, text));
        }
        if (keep(file, table, Columns.SCHEMA)) {
            return Optional.empty();
        }
        Optional<Spec> benchmark = table.text()
                .filter(text -> !file.toString().matches("(?is).*\\.[ct]sv"))
                .flatMap(text -> BenchmarkFiles.read(file, text, options.instance()));
        if (benchmark.isPresent()) {
            requireAlone(alone, "A benchmark file, or one without a table's header,");
        }
        return benchmark.map(found -> () -> ofBenchmark(found));
    }

    /** Says whether the file has any table. */
    private boolean keep(Path file, TableFile table, Schema schema) throws BadFileException {
        List<Sheet> found = table.sheets(schema, TableFile.MOST_ROWS - rows);
        if (!found.isEmpty()) {
            Stream.concat(table.notes().stream(), table.passedOver().stream())
                    .forEach(note -> remarks.warn(file, note));
            used.addAll(table.used());
        }
        for (Sheet sheet : found) {
            sheets.add(new Found(file, sheet, options, Optional.empty()));
            rows += sheet.entries().size();
        }
        return !found.isEmpty();
    }

    private static void requireAlone(boolean alone, String kind) throws BadFileException {
        if (!alone) {
            throw new BadFileException(kind + " cannot be imported with other files. Give it alone.");
        }
    }

    private static ImportException noTable(Path file, TableFile table) {
        return new ImportException(
                file,
                TextFiles.isSpecName(file.toString())
                        ? "This is a spec already. Give tables, a benchmark file or an XMI file."
                        : "There is no routing table here, with the columns part, machine and time or one for each machine,"
                                + " and no order table, with part and quantity." + table.hint());
    }

    private Result ofTables(Path first) throws ImportException {
        try {
            TableFile.requireUsed(options.conventions(), used);
        } catch (BadFileException unused) {
            throw new ImportException(first, String.valueOf(unused.getMessage()));
        }
        if (options.instance().isPresent()) {
            throw new ImportException(first, "--instance is for benchmark files, and this is a table. Leave it out.");
        }
        return TablesText.of(Tables.of(sheets, remarks), options, now, remarks);
    }

    private Result ofBenchmark(Spec benchmark) throws ImportException {
        requireCorrect(benchmark, Diagnostic::withPlace);
        Shop shop = benchmark.shop();
        if (options.start().isPresent()) {
            remarks.warn(benchmark.file(), "A benchmark file has no dates, so --start is not used.");
        }
        return new Result(BenchmarkText.of(shop, options.unit().orElse(Unit.HOURS)), summary(shop), remarks.warnings());
    }

    private Result checked(Path file, String text) throws ImportException {
        Upgraded upgraded = upgrade.apply(file, text);
        upgraded.changes().forEach(change -> remarks.warn(file, change));
        Spec spec = upgraded.spec();
        requireCorrect(spec, found -> "The model is no correct spec at '" + lineOf(found) + "'. " + found.message());
        if (options.start().isPresent()
                || options.unit().isPresent()
                || options.instance().isPresent()) {
            remarks.warn(file, "An XMI file says all by itself, so --start, --unit and --instance are not used.");
        }
        String mended = spec.sources().get(0).text();
        return new Result(
                upgraded.changes().isEmpty() ? mended : Formatter.format(mended),
                summary(spec.lowered().orElseThrow()),
                remarks.warnings());
    }

    private static String lineOf(Diagnostic found) {
        return Entry.shown(found.source()
                .text()
                .lines()
                .skip(found.line() - 1L)
                .findFirst()
                .orElse(""));
    }

    static void requireCorrect(Spec spec, Function<Diagnostic, String> message) throws ImportException {
        if (spec.hasErrors()) {
            throw new ImportException(spec.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .limit(MOST_FAULTS)
                    .map(found -> new Remark(spec.file(), message.apply(found)))
                    .toList());
        }
    }

    private static String summary(Shop shop) {
        long operations = shop.parts().stream()
                .flatMap(part -> part.routes().stream())
                .mapToLong(route -> route.operations().size())
                .sum();
        int orders = ShopTraits.of(shop).orders() ? shop.lots().size() : 0;
        return summary(shop.machines().size(), shop.parts().size(), operations, orders);
    }

    static String summary(int machines, int parts, long operations, int orders) {
        return count(machines, "machine") + ", " + count(parts, "part") + ", " + count(operations, "operation")
                + (orders == 0 ? "" : ", " + count(orders, "order"));
    }

    private static String count(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
