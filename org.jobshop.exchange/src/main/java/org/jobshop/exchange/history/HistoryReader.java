package org.jobshop.exchange.history;

import static org.jobshop.exchange.history.HistoryCells.SPAN;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.spec.TextFiles;
import org.jobshop.engine.limits.Base;
import org.jobshop.engine.limits.Figure;
import org.jobshop.engine.limits.LoadFigures;
import org.jobshop.engine.limits.ShopProfile;
import org.jobshop.engine.limits.calibration.Observation;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Unit;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Dates;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Schema;
import org.jobshop.exchange.table.Sheet;
import org.jobshop.exchange.table.TableFile;

/** Reads a table with a row for each period: its spec or its load figures, and the span that it took. */
public final class HistoryReader {
    private static final String LABEL = "label";
    private static final String SPEC = "spec";
    private static final List<String> NUMBERS = Stream.concat(
                    Stream.of(SPAN), Stream.of(Figure.values()).map(Figure::key))
            .toList();
    private static final List<String> OF_TIME = List.of("date", "start", "week", "month");
    static final Schema SCHEMA = new Schema(columns(), Set.copyOf(NUMBERS), HistoryReader::lacking);

    /** One heading alone may be a comment in a spec. */
    private static final Schema SEVERAL =
            new Schema(SCHEMA.synonyms(), SCHEMA.numbers(), found -> found.size() > 1 ? lacking(found) : List.of(SPAN));

    private final Path file;
    private final Optional<Unit> givenUnit;
    private final Function<Path, Spec> specs;
    private final List<String> warnings = new ArrayList<>();
    private final Dates dates = new Dates();
    private final Set<String> usedLabels = new HashSet<>();
    private final Map<String, LocalDateTime> starts = new HashMap<>();
    private String labels = LABEL;
    private Optional<Unit> unit;

    private HistoryReader(Path file, Optional<Unit> unit, Function<Path, Spec> specs) {
        this.file = file;
        this.unit = unit;
        givenUnit = unit;
        this.specs = specs;
    }

    private static Map<String, List<String>> columns() {
        Map<String, List<String>> columns = new HashMap<>();
        NUMBERS.forEach(column -> columns.put(column, List.of()));
        columns.putAll(Map.of(LABEL, List.of("period"), SPEC, List.of(), SPAN, List.of("actual")));
        columns.putAll(Map.of("month", List.of("monat"), Periods.YEAR, List.of("jahr")));
        columns.put(
                "date",
                List.of(
                        "datum",
                        "enddate",
                        "periodend",
                        "weekending",
                        "closedon",
                        "completedon",
                        "completiondate",
                        "finishedon",
                        "finishdate"));
        columns.put("start", List.of("startdate", "periodstart", "weekstart", "weekstarting", "weekof"));
        columns.put("week", List.of("weekno", "weeknumber", "calendarweek", "isoweek", "cw", "kw"));
        columns.put(Figure.MEAN_LOAD.key(), List.of("x2"));
        columns.put(Figure.MEAN_PART_TIME.key(), List.of("x3"));
        columns.put(Figure.LARGEST_LOAD.key(), List.of("x4"));
        columns.put(Figure.LARGEST_PART_TIME.key(), List.of("x5"));
        return Map.copyOf(columns);
    }

    private static List<String> lacking(Set<String> found) {
        if (found.contains(SPEC)) {
            return List.of();
        }
        if (!found.contains(SPAN)) {
            return List.of(SPAN);
        }
        return LoadFigures.ESSENTIAL.stream()
                .map(Figure::key)
                .filter(figure -> !found.contains(figure))
                .toList();
    }

    /** Whether a file is meant as a history rather than as a spec or a benchmark file. */
    public static boolean isOne(Path file, Conventions conventions) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        try {
            return name.matches("(?s).*\\.(csv|tsv|xls[xm]?|ods)")
                    || (!TextFiles.isSpecName(name) && isOne(TableFile.open(file, conventions)));
        } catch (BadFileException unreadable) {
            return false;
        }
    }

    private static boolean isOne(TableFile table) throws BadFileException {
        return table.seemsToHold(SEVERAL)
                || table.text()
                        .flatMap(text -> text.lines().findFirst())
                        .filter(SPEC::equalsIgnoreCase)
                        .isPresent();
    }

    /** The unit is that of bare figures. Without one, it is that of the first row's spec, or else hours. */
    public static History read(Path file, Optional<Unit> unit, Conventions conventions, Function<Path, Spec> specs)
            throws BadFileException {
        return new HistoryReader(file, unit, specs).history(TableFile.open(file, conventions));
    }

    private History history(TableFile table) throws BadFileException {
        Sheet sheet = table.sheet(SCHEMA)
                .orElseThrow(() -> new BadFileException("This is no history. Start with the row spec,span or the row"
                        + " meanLoad,largestLoad,meanPartTime,largestPartTime,span. To chart shipped jobs, start with the row"
                        + " order,release,due,shipped." + table.hint()));
        for (String heading : sheet.unread()) {
            String stem = Heading.of(heading).stem();
            Nearest.slipOf(stem, NUMBERS)
                    .filter(meant -> !meant.equalsIgnoreCase(stem))
                    .ifPresent(meant -> warnings.add(
                            "The column " + heading + " is not read. If you mean " + meant + ", name it so."));
        }
        labels = labelsOf(sheet);
        List<Entry> periods = periodsOf(sheet);
        periods.forEach(entry -> dates.learn(entry, SPAN, Optional.empty()));
        Optional<List<Entry>> sorted = Periods.oldestFirst(
                periods,
                Stream.of(List.of(labels), OF_TIME, List.of(SPEC))
                        .flatMap(List::stream)
                        .distinct()
                        .filter(sheet::has)
                        .toList());
        List<History.Row> rows = new ArrayList<>();
        for (Entry entry : sorted.orElse(periods)) {
            rows.add(entry.trimmed(SPEC).isEmpty() ? ofFigures(entry, rows.size() + 1) : ofSpec(entry));
        }
        if (sorted.isEmpty() && starts.size() == rows.size()) {
            rows.sort(Comparator.comparing(row -> Objects.requireNonNull(starts.get(row.place()))));
        }
        warnings.addAll(0, table.notes());
        return new History(List.copyOf(rows), unitOr(Unit.HOURS), List.copyOf(warnings));
    }

    private static String labelsOf(Sheet sheet) {
        String first = OF_TIME.contains(sheet.first()) ? sheet.first() : Sheet.FIRST;
        return Stream.concat(Stream.of(LABEL, first), OF_TIME.stream())
                .filter(sheet::has)
                .findFirst()
                .orElse(Periods.YEAR);
    }

    private List<Entry> periodsOf(Sheet sheet) throws BadFileException {
        List<Entry> periods = new ArrayList<>();
        for (Entry entry : sheet.entries()) {
            Optional<String> sum =
                    Stream.of(labels, sheet.first()).filter(entry::isSumIn).findFirst();
            if (sum.isPresent()) {
                warnings.add("In " + entry.place() + ", " + entry.trimmed(sum.get())
                        + " is taken for a sum of the others, and left out.");
            } else {
                entry.requireNoError(labels);
                entry.requireNoError(SPEC);
                periods.add(entry);
            }
        }
        if (periods.isEmpty()) {
            throw new BadFileException("The history has no rows below its header. Add one for each period.");
        }
        return periods;
    }

    /**
     * A model compares a row's times with each other, so they need no unit while none has one. Beside a heading in
     * minutes, though, the others may be minutes or hours.
     */
    private Optional<Unit> unitOfBareFigures(Sheet sheet) {
        Unit shown = unitOr(sheet.heading(SPAN).unit().orElse(Unit.HOURS));
        return givenUnit.or(() -> Optional.of(shown)
                .filter(any -> NUMBERS.stream()
                        .flatMap(column -> sheet.heading(column).unit().stream())
                        .allMatch(named -> named == Unit.HOURS && shown == Unit.HOURS)));
    }

    /** The first row settles it. */
    private Unit unitOr(Unit other) {
        unit = Optional.of(unit.orElse(other));
        return unit.get();
    }

    private History.Row ofFigures(Entry entry, int number) throws BadFileException {
        HistoryCells cells = new HistoryCells(entry, unitOfBareFigures(entry.sheet()));
        LoadFigures figures = cells.figures();
        Observation observed = new Observation(figures, Optional.empty(), cells.ticks(SPAN));
        if (observed.beatsItsBound() || observed.span() < Base.LOADS.of(figures)) {
            warnings.add("In " + entry.place() + ", the span is shorter than the work allows. Check it, and its unit.");
        }
        return new History.Row(
                entry.place(), label(entry, String.valueOf(number)), observed, Optional.empty(), Optional.empty());
    }

    private History.Row ofSpec(Entry entry) throws BadFileException {
        String written = entry.trimmed(SPEC);
        Path path = IncludePaths.resolve(file, written)
                .orElseThrow(() -> entry.unreadable(SPEC, "a path", "that of a spec, from this table's folder"));
        Spec spec = specs.apply(path);
        for (Diagnostic found : spec.diagnostics()) {
            if (found.isError()) {
                boolean unread = found.code().equals(ProblemKind.UNREADABLE.code()) && found.length() == 0;
                throw entry.fault(written + " cannot be used. " + (unread ? found.message() : found.withPlace()));
            }
        }
        try {
            ShopProfile profile = ShopProfile.of(spec.shop());
            unitOr(spec.shop().unit());
            Observation observed = Observation.of(profile, end(entry, spec, profile));
            if (observed.span() == 0) {
                throw entry.fault(
                        "the span ends before any work of " + written + " can begin. Check it, and its unit.");
            }
            if (observed.beatsItsBound()) {
                warnings.add("In " + entry.place() + ", the span is shorter than any schedule of " + written
                        + ". Check it, and the times in the spec.");
            }
            profile.clock().dateOf(0).ifPresent(start -> starts.put(entry.place(), start));
            return new History.Row(
                    entry.place(),
                    label(entry, Spec.nameOf(path)),
                    observed,
                    Optional.of(spec.shop()),
                    spec.namedModel());
        } catch (RefusedException refused) {
            throw entry.fault(written + " cannot be used. " + refused.getMessage());
        }
    }

    private long end(Entry entry, Spec spec, ShopProfile profile) throws BadFileException {
        return entry.trimmed(SPAN).isEmpty() && spec.settings().actual().isPresent()
                ? spec.settings().actual().getAsLong()
                : new HistoryCells(entry, Optional.of(spec.shop().unit())).end(profile.clock(), dates);
    }

    /** A label that comes again gets its place, so that the chart tells them apart. */
    private String label(Entry entry, String otherwise) {
        String label = entry.trimmed(labels).isEmpty()
                ? otherwise
                : Normalizer.normalize(Entry.oneLine(entry.cell(labels)), Normalizer.Form.NFC);
        return usedLabels.add(label) ? label : label + " (" + entry.place() + ")";
    }
}
