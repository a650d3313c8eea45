package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.PRIORITY;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.files.RealPaths;
import org.jobshop.dsl.lowering.Zones;
import org.jobshop.dsl.model.ModelFactory;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.TableSource;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Schema;
import org.jobshop.exchange.table.Sheet;
import org.jobshop.exchange.table.TableFile;

/** Makes a spec that reads tables in place, where {@link SpecImport} copies their rows. */
public final class LiveImport {
    private static final List<String> KINDS = Columns.both(List.of("routings", "orders", "progress"), ListKinds.ALL);

    private final SpecImport.Options options;
    private final Path target;
    private final Remarks remarks = new Remarks();
    private final List<Found> work = new ArrayList<>();
    private final List<Found> progress = new ArrayList<>();
    private final Map<String, List<Found>> lists = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final TimesWriter spec = new TimesWriter();

    private LiveImport(SpecImport.Options options, Path target) {
        this.options = options;
        this.target = target;
    }

    /** The spec is to be saved as the target, and names the tables from there. */
    public static SpecImport.Result of(List<Path> files, SpecImport.Options options, Instant now, Path target)
            throws ImportException {
        LiveImport live = new LiveImport(options, target);
        for (Path file : files) {
            SpecImport.in(file, () -> live.gather(file));
        }
        return live.result(files.get(0), now);
    }

    /** The kinds of table that it looks for. */
    public static List<Schema> schemas() {
        return KINDS.stream().map(Round::schemaOf).distinct().toList();
    }

    private boolean gather(Path file) throws BadFileException {
        List<Found> listed = gatherLists(file);
        List<Found> found = sheetsBeside(listed, file, LiveColumns.WORK);
        List<Found> booked = sheetsBeside(listed, file, LiveColumns.PROGRESS).stream()
                .filter(sheet ->
                        twinOf(sheet, found).filter(Found::hasRowForEachStep).isEmpty())
                .toList();
        List<Found> rest = Tables.showRouting(work) || !booked.isEmpty() || !found.isEmpty()
                ? found
                : sheetsBeside(listed, file, LiveColumns.LENIENT);
        if (rest.isEmpty() && booked.isEmpty() && listed.isEmpty()) {
            throw new BadFileException(
                    "There is no table of routings, orders, bookings, needs, receipts, people, machines or holidays here. Only those are read in place; for any other file, leave out --live."
                            + hint(file));
        }
        rest.stream().filter(sheet -> twinOf(sheet, booked).isEmpty()).forEach(work::add);
        return progress.addAll(booked);
    }

    private String hint(Path file) throws BadFileException {
        TableFile table = TableFile.open(
                file, conventions(LiveColumns.WORK, options.conventions().sheets()));
        table.sheets(LiveColumns.WORK, TableFile.MOST_ROWS);
        return table.hint();
    }

    private List<Found> gatherLists(Path file) throws BadFileException {
        List<Found> asWork = glance(file, LiveColumns.WORK);
        List<Found> asProgress = glance(file, LiveColumns.PROGRESS);
        List<Found> listed = new ArrayList<>();
        for (String kind : ListKinds.ALL) {
            for (Found sheet : glance(file, Round.schemaOf(kind))) {
                if (twinOf(sheet, listed).isEmpty()
                        && ListKinds.is(
                                kind,
                                sheet,
                                twinOf(sheet, asWork),
                                twinOf(sheet, asProgress).isPresent())) {
                    listed.add(sheet);
                    lists.computeIfAbsent(kind, any -> new ArrayList<>())
                            .addAll(sheets(file, Round.schemaOf(kind), namesOf(List.of(sheet))));
                }
            }
        }
        return listed;
    }

    private List<Found> glance(Path file, Schema schema) throws BadFileException {
        return sheets(file, schema.withoutRivals(), options.conventions().sheets());
    }

    private List<Found> sheetsBeside(List<Found> taken, Path file, Schema schema) throws BadFileException {
        if (taken.isEmpty()) {
            return sheets(file, schema, options.conventions().sheets());
        }
        List<Found> others = glance(file, schema).stream()
                .filter(sheet -> twinOf(sheet, taken).isEmpty())
                .toList();
        return others.isEmpty() ? others : sheets(file, schema, namesOf(others));
    }

    /** A text file's sheet has none. */
    private static List<String> namesOf(List<Found> sheets) {
        return sheets.stream()
                .map(found -> found.sheet().name())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The same sheet, as another kind of table. */
    private static Optional<Found> twinOf(Found sheet, List<Found> others) {
        return others.stream()
                .filter(other -> other.title().equals(sheet.title()))
                .findFirst();
    }

    private List<Found> sheets(Path file, Schema schema, List<String> names) throws BadFileException {
        TableFile table = TableFile.open(file, conventions(schema, names));
        List<Sheet> sheets = table.sheets(schema, TableFile.MOST_ROWS);
        used.addAll(table.used());
        TableSource.Request request =
                new TableSource.Request(ModelFactory.eINSTANCE.createTable(), file, file.toString(), false);
        return sheets.stream()
                .map(sheet -> new Found(file, sheet, options, Optional.of(request)))
                .toList();
    }

    private Conventions conventions(Schema schema, List<String> sheets) {
        return options.conventions()
                .with(
                        sheets,
                        options.conventions().columns().stream()
                                .filter(option -> schema.meaningOf(option).isPresent())
                                .toList());
    }

    private SpecImport.Result result(Path first, Instant now) throws ImportException {
        SpecImport.in(first, () -> {
            TableFile.requireUsed(options.conventions(), used);
            return used;
        });
        if (work.isEmpty()) {
            throw new ImportException(
                    first, "There are no routings here. Give them and the orders beside these tables.");
        }
        List<Table> tables = Tables.of(work, remarks);
        if (listed("machines").stream().anyMatch(table -> table.sheet().has(ListColumns.HOLDS))) {
            tables.stream().filter(Table::isRouting).forEach(table -> table.alsoRead(LiveColumns.SIZE));
        }
        TablesText.Work read = TablesText.read(tables, Routings.Declared.NOTHING, remarks);
        spec.unit(TablesText.unitOf(tables, read, options));
        options.start()
                .or(() -> DefaultStart.of(read.lots().all(), now, remarks))
                .or(() -> Stream.of(
                                progress.stream(),
                                listed("holidays").stream(),
                                listed("receipts").stream()
                                        .filter(table -> table.sheet().has(LiveColumns.DATE)))
                        .flatMap(dated -> dated)
                        .findFirst()
                        .map(any ->
                                LocalDateTime.ofInstant(now, Zones.ofComputer()).truncatedTo(ChronoUnit.DAYS)))
                .ifPresent(spec::start);
        if (!progress.isEmpty()) {
            spec.line("now latest");
        }
        spec.gap();
        writeTables(tables);
        spec.gap();
        declareNames(tables);
        String text = spec.text();
        SpecImport.requireCorrect(ShopLanguage.instance().read(target, text), Diagnostic::message);
        return new SpecImport.Result(text, TablesText.summaryOf(read), remarks.warnings());
    }

    private List<Found> listed(String kind) {
        return lists.getOrDefault(kind, List.of());
    }

    private void writeTables(List<Table> tables) throws ImportException {
        Map<String, List<Found>> byKind = new HashMap<>(lists);
        byKind.put("progress", progress);
        for (Table table : tables) {
            List<Found> found =
                    byKind.computeIfAbsent(table.isRouting() ? "routings" : "orders", any -> new ArrayList<>());
            found.add(table.found());
            if (table.isRouting() && table.layout() instanceof Matrices matrices) {
                found.add(matrices.times().found());
            }
        }
        for (String kind : KINDS) {
            for (Map.Entry<Path, List<Found>> file : byKind.getOrDefault(kind, List.of()).stream()
                    .collect(Collectors.groupingBy(Found::file, LinkedHashMap::new, Collectors.toList()))
                    .entrySet()) {
                Map<Boolean, List<Found>> closing = file.getValue().stream()
                        .collect(Collectors.partitioningBy(table -> kind.equals("holidays") && closesCalendar(table)));
                writeLine("", kind, file.getKey(), closing.getOrDefault(false, List.of()));
                writeLine("// ", kind, file.getKey(), closing.getOrDefault(true, List.of()));
            }
        }
    }

    private void writeLine(String prefix, String kind, Path file, List<Found> sheets) throws ImportException {
        if (!sheets.isEmpty()) {
            String block = SpecImport.in(file, () -> blockFor(kind, file, namesOf(sheets)));
            spec.line(prefix + "table " + kind + " " + Names.quoted(pathTo(file)) + block);
        }
    }

    /** Whether a row names nobody. A new spec has no calendar for it to close, so this warns. */
    private boolean closesCalendar(Found holidays) {
        Sheet sheet = holidays.sheet();
        boolean closes = sheet.entries().stream()
                .anyMatch(row -> Cells.isNothing(row.trimmed(Columns.MACHINE))
                        && Cells.isNothing(row.trimmed(ListColumns.PERSON)));
        if (closes) {
            // A name may be a person's or a holiday's.
            String ask = Found.numbered(sheet, Arrangement.SPARE).stream()
                    .map(column -> sheet.heading(column).text())
                    .filter(heading -> !sheet.has(ListColumns.PERSON)
                            && Heading.keyOf(heading).endsWith("name"))
                    .findFirst()
                    .map(heading -> "If " + heading + " says who is absent, give --column \"person=" + heading + "\". ")
                    .orElse("");
            remarks.warn(
                    holidays,
                    "None of this table counts yet. " + ask
                            + "A row without a machine or a person closes a calendar, and the spec has none. Declare yours, and then remove the // before its 'table' line.");
        }
        return closes;
    }

    /** Each line gets only the headings that its own sheets have. */
    private String blockFor(String kind, Path file, List<String> sheets) throws BadFileException {
        Schema schema = Round.schemaOf(kind).equals(LiveColumns.WORK) ? LiveColumns.LENIENT : Round.schemaOf(kind);
        used.clear();
        List<Found> found = sheets(file, schema, sheets);
        List<String> columns = new ArrayList<>(options.conventions().columns().stream()
                .filter(used::contains)
                .flatMap(option -> schema.meaningOf(option).stream())
                .toList());
        for (Found table : found) {
            if (table.sheet().has(LiveColumns.CALENDAR) && !kind.equals("holidays")) {
                String heading = table.sheet().heading(LiveColumns.CALENDAR).text();
                columns.add("ignore=" + heading);
                remarks.warn(
                        table,
                        "The spec has no calendars yet, so "
                                + (kind.equals("people") ? "everybody works" : "every machine runs")
                                + " day and night. Declare those under " + heading
                                + ", and then stop ignoring that column.");
            }
        }
        return TableOptions.block(options, sheets, columns, kind.equals("routings"));
    }

    private String pathTo(Path file) {
        Path folder = RealPaths.of(target).resolveSibling("");
        Path table = RealPaths.of(file.toAbsolutePath().resolveSibling("")).resolve(file.getFileName());
        return String.valueOf(Objects.equals(folder.getRoot(), table.getRoot()) ? folder.relativize(table) : table)
                .replace(File.separatorChar, '/');
    }

    private List<Table> filled(String kind) throws ImportException {
        List<Table> tables = new ArrayList<>();
        for (Found found : listed(kind)) {
            if (!found.sheet().entries().isEmpty()) {
                tables.add(Table.plain(found, Round.schemaOf(kind)));
            }
        }
        return tables;
    }

    /** The people of the tables, and their skills. */
    private Set<String> listedPeople() throws ImportException {
        Set<String> names = new LinkedHashSet<>();
        for (Table table : filled("people")) {
            List<String> marked = PeopleTable.skillColumns(table.found());
            remarks.forEachRow(List.of(table), row -> {
                if (PeopleTable.counts(row)) {
                    names.add(row.optionalName(PeopleTable.nameColumn(row.table())));
                    PeopleTable.skillsIn(row, marked).forEach(skill -> names.add(skill.text()));
                }
            });
        }
        return names;
    }

    /** The priorities and the people that the rows name. */
    private void declareNames(List<Table> tables) throws ImportException {
        Map<String, String> priorities = new LinkedHashMap<>();
        Map<String, Integer> people = new LinkedHashMap<>();
        Set<String> listed = listedPeople();
        // An order without a priority has the weight 1, and is a normal one.
        boolean halved = tables.stream()
                .anyMatch(
                        table -> table.reads(PRIORITY) && !table.isRouting() && table.any(PRIORITY, Cells::isNothing));
        List<Table> using = new ArrayList<>(tables);
        using.addAll(filled("machines"));
        remarks.forEachRow(using, row -> {
            Use.in(row, listed).stream()
                    .filter(use -> !listed.contains(use.name()))
                    .forEach(use -> people.merge(Names.written(use.name()), use.heads(), Math::max));
            if (row.has(PRIORITY) && !row.has(Columns.WEIGHT) && !row.has(Columns.RANK)) {
                BigDecimal weight = Priorities.ofWord(row).divide(BigDecimal.valueOf(halved ? 2 : 1));
                priorities.putIfAbsent(
                        Spellings.machineKey(row.name(PRIORITY)),
                        "priority " + Names.written(row.name(PRIORITY)) + " " + weight.toPlainString());
            }
        });
        priorities.values().forEach(spec::line);
        people.forEach((name, count) -> spec.line("resource " + name + " { count " + count + " }"));
        if (!people.isEmpty()) {
            remarks.warn(
                    tables.get(0).found(),
                    "There are taken to be as many as one step needs of: " + TableFile.listed(people.keySet())
                            + ". Correct their counts in the spec.");
        }
    }
}
