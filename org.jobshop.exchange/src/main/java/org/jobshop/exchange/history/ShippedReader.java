package org.jobshop.exchange.history;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.ShippedResult;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.rating.ShippedJob;
import org.jobshop.engine.rating.WeeklyChart;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Dates;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Schema;
import org.jobshop.exchange.table.Sheet;
import org.jobshop.exchange.table.TableFile;
import org.jobshop.exchange.table.WrittenDate;

/** Reads a table with a row for each shipped job. */
public final class ShippedReader {
    private static final String ORDER = "order";
    private static final String RELEASE = "release";
    private static final String DUE = "due";
    private static final String SHIPPED = "shipped";
    private static final String HOURS = "hours";
    private static final List<String> DATES = List.of(RELEASE, DUE, SHIPPED);
    private static final String DATED = "date on at day";
    private static final Map<String, List<String>> COLUMNS = Map.of(
            ORDER, headings("order job workorder wo productionorder lot auftrag auftrags", "no nr number nummer id"),
            RELEASE, headings("release released start started freigabe", DATED + " datum"),
            DUE, headings("due promised promise deadline termin liefertermin", DATED),
            SHIPPED,
                    headings(
                            "shipped ship shipping actualship delivered dispatched finished finish completed completion versand",
                            DATED + " datum"),
            HOURS, headings("work actual labor labour stunden arbeitszeit", "hours time content"));
    private static final Schema SCHEMA = new Schema(COLUMNS, Set.of(HOURS), ShippedReader::lacking);

    /** Enough to tell what a table is meant to be, so that its message names what it lacks. */
    private static final Schema SEVERAL =
            new Schema(COLUMNS, Set.of(HOURS), found -> found.size() > 1 ? List.of() : DATES);

    private static final int FIRST_YEAR = 1980;
    private static final int LAST_YEAR = 2099;
    private static final int STRAY_MONTHS = 6;
    private static final double MOST_STRAY_SHARE = 0.05;

    private final Dates dates = new Dates();
    private final Optional<Unit> unit;
    private final Map<String, List<String>> rowsByRemark = new LinkedHashMap<>();
    private final Map<String, Set<List<Object>>> seen = new HashMap<>();

    /** A time of 00:00 is what an export writes for a whole day, and 24:00 belongs to the day that it ends. */
    private record When(LocalDate day, Optional<LocalDateTime> time) {
        Duration until(When other) {
            return time.isPresent() && other.time.isPresent()
                    ? Duration.between(time.get(), other.time.get())
                    : Duration.ofDays(ChronoUnit.DAYS.between(day, other.day));
        }
    }

    private record Row(Entry entry, ShippedJob job) {}

    private ShippedReader(Optional<Unit> unit) {
        this.unit = unit;
    }

    /** Each word alone, with each ending, and after {@code date}. */
    private static List<String> headings(String words, String endings) {
        return Stream.of(words.split(" ", -1))
                .flatMap(word -> Stream.concat(
                        Stream.of(word, "date" + word),
                        Stream.of(endings.split(" ", -1)).map(word::concat)))
                .toList();
    }

    private static List<String> lacking(Set<String> found) {
        return Stream.of(SHIPPED, found.contains(DUE) ? DUE : RELEASE)
                .filter(column -> !found.contains(column))
                .toList();
    }

    /** Whether a file is meant as a list of shipped jobs rather than as a history of periods. */
    public static boolean isOne(Path file, Conventions conventions) {
        try {
            TableFile table = TableFile.open(file, conventions);
            return !table.hasHeader(HistoryReader.SCHEMA) && table.hasHeader(SEVERAL);
        } catch (BadFileException toldWhenItIsRead) {
            return false;
        }
    }

    /** The unit is that of the bare times under a heading that names none. */
    public static ShippedResult read(Path file, Optional<Unit> unit, Conventions conventions) throws BadFileException {
        TableFile table = TableFile.open(file, conventions);
        Sheet sheet = table.sheet(SCHEMA)
                .orElseThrow(() -> new BadFileException(
                        "This is no list of shipped jobs. Start with the row order,release,due,shipped,hours."
                                + table.hint()));
        ShippedReader reader = new ShippedReader(unit);
        sheet.entries().forEach(entry -> DATES.forEach(column -> reader.dates.learn(entry, column, Optional.empty())));
        List<Row> rows = new ArrayList<>();
        for (Entry entry : sheet.entries()) {
            reader.job(entry).ifPresent(job -> rows.add(new Row(entry, job)));
        }
        List<ShippedJob> jobs = reader.withoutStrays(rows);
        List<String> warnings = new ArrayList<>(table.notes());
        reader.rowsByRemark.forEach((remark, places) -> warnings.add("In " + Words.some(places, 3) + ", " + remark));
        if (!sheet.unread().isEmpty()) {
            COLUMNS.keySet().stream()
                    .sorted()
                    .filter(column -> !sheet.has(column) && !column.equals(ORDER))
                    .forEach(column -> warnings.add("No column is read as the " + column + ". If it is among "
                            + TableFile.listed(sheet.unread()) + ", give --column " + column + "=HEADING."));
        }
        List<WeeklyChart> charts = WeeklyChart.allOf(jobs);
        if (charts.isEmpty()) {
            throw new BadFileException(
                    "No row has a shipped date and a release or a due date. Add a row for each shipped job.");
        }
        return new ShippedResult(Spec.nameOf(file), jobs.size(), charts, warnings);
    }

    /** A job with a mistyped year would make a week of its own at one end, and there decide the trend. */
    private List<ShippedJob> withoutStrays(List<Row> rows) {
        List<Row> inTime =
                rows.stream().sorted(Comparator.comparing(row -> row.job.day())).toList();
        List<ShippedJob> kept = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= inTime.size(); to++) {
            if (to == inTime.size()
                    || inTime.get(to)
                            .job
                            .day()
                            .isAfter(inTime.get(to - 1).job.day().plusMonths(STRAY_MONTHS))) {
                boolean stray = to - from < MOST_STRAY_SHARE * rows.size();
                for (Row row : inTime.subList(from, to)) {
                    if (stray) {
                        remark(
                                row.entry,
                                "the shipped date is more than half a year from the other jobs, so the job is left out. Check its year.");
                    } else {
                        kept.add(row.job);
                    }
                }
                from = to;
            }
        }
        return kept;
    }

    private Optional<ShippedJob> job(Entry entry) throws BadFileException {
        if (entry.isSumIn(ORDER) || entry.isSumIn(entry.sheet().first())) {
            remark(entry, "a sum of other rows is left out.");
            return Optional.empty();
        }
        Optional<When> end = when(entry, SHIPPED);
        if (end.isEmpty()) {
            remark(entry, "the job has no shipped date, and is left out.");
            return Optional.empty();
        }
        When shipped = end.get();
        Optional<When> release = when(entry, RELEASE);
        Optional<When> due = when(entry, DUE);
        Optional<Duration> lead = release.map(from -> from.until(shipped));
        if (lead.filter(Duration::isNegative).isPresent()) {
            throw entry.fault(entry.given(SHIPPED) + " is before " + entry.given(RELEASE) + ". Correct one of them.");
        }
        ShippedJob job = new ShippedJob(
                shipped.day, lead, due.map(by -> !shipped.until(by).isNegative()), work(entry));
        if (isRepeat(entry, List.of(job, shipped, due))) {
            return Optional.empty();
        }
        Stream.of(RELEASE, DUE, HOURS)
                .filter(column -> entry.sheet().has(column)
                        && (column.equals(HOURS)
                                ? job.work().isEmpty()
                                : entry.trimmed(column).isEmpty()))
                .forEach(column -> remark(
                        entry,
                        "the job has no " + column + (column.equals(HOURS) ? "" : " date")
                                + ", and counts only in the charts that need none."));
        return Optional.of(job);
    }

    /** Exports of several weeks overlap, but an order may also leave in parts. */
    private boolean isRepeat(Entry entry, List<Object> facts) throws BadFileException {
        entry.requireNoError(ORDER);
        if (entry.trimmed(ORDER).isEmpty()) {
            return false;
        }
        Set<List<Object>> earlier = seen.computeIfAbsent(Entry.folded(entry.trimmed(ORDER)), any -> new HashSet<>());
        boolean repeat = !earlier.add(facts);
        if (repeat) {
            remark(entry, "an order stands again with the same dates and hours, and counts once.");
        } else if (earlier.size() > 1) {
            remark(entry, "an order stands again with other dates or hours, and counts as one more job.");
        }
        return repeat;
    }

    private void remark(Entry entry, String remark) {
        rowsByRemark.computeIfAbsent(remark, any -> new ArrayList<>()).add(entry.place());
    }

    private Optional<When> when(Entry entry, String column) throws BadFileException {
        if (entry.trimmed(column).isEmpty()) {
            return Optional.empty();
        }
        Optional<WrittenDate> written = WrittenDate.parse(entry.trimmed(column));
        WrittenDate date = (written.isPresent() ? written : Dates.ofNumber(entry, column))
                .orElseThrow(() -> entry.unreadable(column, "a date", "one such as 2027-01-08, or empty the cell"));
        LocalDateTime reading = dates.reading(entry, column, date);
        if (reading.getYear() < FIRST_YEAR || reading.getYear() > LAST_YEAR) {
            throw entry.unreadable(column, "a date from 1980 to 2099", "the real date, or empty the cell");
        }
        return Optional.of(new When(
                reading.minus(date.timeOfDay()).toLocalDate(),
                Optional.of(reading).filter(any -> !date.timeOfDay().isZero())));
    }

    private Optional<Duration> work(Entry entry) throws BadFileException {
        if (entry.trimmed(HOURS).isEmpty()
                || entry.time(HOURS, unit)
                        .filter(time -> time.amount().signum() == 0)
                        .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Duration.ofMillis(new HistoryCells(entry, unit).ticks(HOURS)));
    }
}
