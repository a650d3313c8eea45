package org.jobshop.exchange.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.spec.TextFiles;
import org.jobshop.engine.model.Capacity;

/** A file with tables in it: text with any usual delimiter, or an xlsx workbook. */
public final class TableFile {
    public static final int MOST_ROWS = Capacity.MAX_OPERATIONS;

    private static final int MOST_MEGABYTES = 100;
    private static final int MOST_LISTED = 30;
    private static final String NAME_ENCODING = "Name its encoding, as in --encoding windows-1252 (Western Europe and"
            + " the Americas) or --encoding windows-1250 (Central Europe). Or save it as UTF-8: in Excel, choose Save As"
            + " and \"CSV UTF-8\".";

    private final byte[] workbook;
    private final Optional<String> text;
    private final Conventions conventions;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> passedOver = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private String hint = "";
    private OptionalInt cutOff = OptionalInt.empty();

    private TableFile(byte[] workbook, Optional<String> text, Conventions conventions) {
        this.workbook = workbook;
        this.text = text;
        this.conventions = conventions;
    }

    public static TableFile of(String text, Conventions conventions) {
        return new TableFile(new byte[0], Optional.of(text), conventions);
    }

    public static TableFile open(Path file, Conventions conventions) throws BadFileException {
        try {
            byte[] bytes = TextFiles.bytes(file, MOST_MEGABYTES);
            String opening = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
            if (opening.equals("PK\3\4")) {
                return new TableFile(bytes, Optional.empty(), conventions);
            }
            if (opening.equals("\u00D0\u00CF\u0011\u00E0")) {
                throw new BadFileException(
                        "This is an old xls workbook, or one with a password. Save it as xlsx or CSV, without one.");
            }
            Charset encoding = conventions.encoding().orElse(StandardCharsets.UTF_8);
            return of(TextFiles.decode(bytes, encoding, NAME_ENCODING).text(), conventions);
        } catch (TextFiles.UnreadableException unreadable) {
            throw new BadFileException(unreadable.problem().message());
        }
    }

    public Conventions conventions() {
        return conventions;
    }

    /** Empty for a workbook. */
    public Optional<String> text() {
        return text;
    }

    /** What a user should know about how it was read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void note(String sentence) {
        if (notes.size() < MOST_LISTED) {
            notes.add(sentence);
        }
    }

    /** A sentence for each sheet that was not read. */
    public List<String> passedOver() {
        return passedOver;
    }

    /** After a space, what the row most like a header lacks; empty text if no row is like one. */
    public String hint() {
        return hint;
    }

    /** Refuses a text that ends in the middle of a row of the table that was read. */
    void requireWhole() throws BadFileException {
        if (cutOff.isPresent()) {
            throw new BadFileException("The file ends in the middle of row " + cutOff.getAsInt()
                    + ", so it seems half written. Export it again. If the row is whole, end it with a line break.");
        }
    }

    /** Whether it is a workbook, or text with a header of this kind. */
    public boolean seemsToHold(Schema schema) throws BadFileException {
        return text.isEmpty()
                || new HeaderSearch(new TextGrid(text.get()), schema, conventions.columns())
                        .find()
                        .isPresent();
    }

    /** Whether the text, or a sheet that would be read, has a header of this kind. No row below it is read. */
    public boolean hasHeader(Schema schema) throws BadFileException {
        if (text.isPresent()) {
            return seemsToHold(schema);
        }
        try (WorkbookParts parts = new WorkbookParts(workbook)) {
            Workbook book = new Workbook(parts);
            for (Workbook.Tab tab : wanted(book.tabs())) {
                if (new HeaderSearch(new WorkbookGrid(book, tab), schema, conventions.columns())
                        .find()
                        .isPresent()) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The top of each table that would be read. */
    public List<Glance> glances(List<Schema> kinds) throws BadFileException {
        List<Glance> glances = new ArrayList<>();
        if (text.isPresent()) {
            Glance.of(() -> new TextGrid(text.get()), kinds, conventions.columns())
                    .ifPresent(glances::add);
            return glances;
        }
        try (WorkbookParts parts = new WorkbookParts(workbook)) {
            Workbook book = new Workbook(parts);
            for (Workbook.Tab tab : wanted(book.tabs())) {
                Glance.of(TopRows.of(new WorkbookGrid(book, tab)), kinds, conventions.columns())
                        .ifPresent(glances::add);
            }
            return glances;
        }
    }

    /** The table of this kind, for a reader that takes just one. */
    public Optional<Sheet> sheet(Schema schema) throws BadFileException {
        List<Sheet> sheets = sheets(schema, MOST_ROWS);
        List<Sheet> filled =
                sheets.stream().filter(sheet -> !sheet.entries().isEmpty()).toList();
        if (filled.size() > 1) {
            throw new BadFileException("The sheets "
                    + listed(filled.stream().map(Sheet::name).toList()) + " all hold such a table. Choose one, as in"
                    + " --sheet \"" + filled.get(0).name() + "\".");
        }
        if (!sheets.isEmpty()) {
            requireUsed(conventions, used);
        }
        return Stream.concat(filled.stream(), sheets.stream()).findFirst();
    }

    /** The options of the conventions that have met a sheet or a heading. */
    public Set<String> used() {
        return used;
    }

    public static void requireUsed(Conventions conventions, Set<String> used) throws BadFileException {
        for (String option : conventions.columns()) {
            if (!used.contains(option)) {
                throw new BadFileException("No table has the heading that --column " + option + " names. Check it.");
            }
        }
        for (String sheet : conventions.sheets()) {
            if (!used.contains(sheet)) {
                throw new BadFileException("No workbook has a sheet " + sheet + ". Check --sheet.");
            }
        }
    }

    /** All the tables of this kind. Together they may have so many rows. */
    public List<Sheet> sheets(Schema schema, int mostRows) throws BadFileException {
        for (String option : conventions.columns()) {
            if (Header.Mapping.of(option, schema).isEmpty()) {
                throw new BadFileException("--column " + option + " is not COLUMN=HEADING. The columns are "
                        + listed(new TreeSet<>(schema.synonyms().keySet())) + ", and " + Header.IGNORE + ".");
            }
        }
        hint = "";
        Stream.of(notes, passedOver, used).forEach(Collection::clear);
        TableRows rows = new TableRows(schema, conventions, mostRows, this::note);
        if (text.isPresent()) {
            List<Sheet> sheet =
                    read(new TextGrid(text.get()), schema, rows).stream().toList();
            cutOff = text.get().endsWith("\n") || text.get().endsWith("\r") ? OptionalInt.empty() : rows.cutOff();
            return sheet;
        }
        try (WorkbookParts parts = new WorkbookParts(workbook)) {
            Workbook book = new Workbook(parts);
            List<Sheet> sheets = new ArrayList<>();
            for (Workbook.Tab tab : wanted(book.tabs())) {
                read(new WorkbookGrid(book, tab), schema, rows).ifPresent(sheets::add);
            }
            return sheets;
        }
    }

    private List<Workbook.Tab> wanted(List<Workbook.Tab> tabs) {
        List<Workbook.Tab> wanted = new ArrayList<>();
        for (Workbook.Tab tab : tabs) {
            List<String> naming = conventions.sheets().stream()
                    .filter(name -> Entry.shown(name).equalsIgnoreCase(tab.name()))
                    .toList();
            used.addAll(naming);
            boolean all = conventions.sheets().isEmpty();
            if (all && tab.hidden()) {
                passedOver.add("The sheet " + tab.name() + " is hidden, and is read only if --sheet names it.");
            } else if (all || !naming.isEmpty()) {
                wanted.add(tab);
            }
        }
        if (wanted.isEmpty()) {
            hint = " Its sheets are "
                    + listed(tabs.stream().map(Workbook.Tab::name).toList()) + ". Check --sheet.";
        }
        return wanted;
    }

    private Optional<Sheet> read(Grid grid, Schema schema, TableRows rows) throws BadFileException {
        HeaderSearch search = new HeaderSearch(grid, schema, conventions.columns());
        Optional<Header> found = search.find();
        if (found.isEmpty()) {
            hint = hint.isEmpty() ? search.lack() : hint;
            if (search.sawRows()) {
                passedOver.add("The sheet " + grid.name() + " is not read." + search.lack());
            }
            return Optional.empty();
        }
        Header header = found.get();
        header.requireOneHeadingEach(Sheet.placeOf(header.row().number(), grid.name()));
        search.requireNoHiddenRival(header);
        used.addAll(header.usedOptions());
        return Optional.of(rows.read(grid, search, header));
    }

    /** The first few, with commas. */
    public static String listed(Collection<String> words) {
        return words.stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(", ", "", words.size() > MOST_LISTED ? ", ..." : ""));
    }
}
