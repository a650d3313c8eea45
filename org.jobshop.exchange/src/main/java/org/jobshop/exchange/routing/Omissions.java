package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.DUE;
import static org.jobshop.exchange.routing.Columns.QUANTITY;
import static org.jobshop.exchange.routing.Columns.RELEASE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.TableFile;
import org.jobshop.exchange.table.WrittenDate;

/** Says what a table holds that is not read, and refuses where leaving it out would give another plan. */
final class Omissions {
    static final String ANY_WORDS = ".*";

    private static final Pattern MONEY_OR_SIZE =
            words("price|cost|costs|value|amount|revenue|profit|margin|penalty|eur|usd|gbp"
                    + "|preis|kosten|wert|length|width|height|diameter|thickness|mass|weight|gewicht|mm|cm|kg|customer|client|kunde"
                    + "|description|drawing|total|sum|summe|gesamt|actual|slack|labou?r|operators?|year");
    private static final Pattern IDENTIFIER = Pattern.compile(
            ".*( id| no| nr| number| code| index| name)| (row|line|po|rev|revision|version|unnamed \\d+)");
    private static final Pattern LOSS = words("scrap|scrapped|rejects?|waste|shrinkage|ausschuss");
    private static final Pattern SHARE = words("yield|efficiency|oee|utili[sz]ation");
    private static final Pattern QUEUE = words("queue|queuing|queueing|wartezeit");
    private static final Pattern OTHER_TIME =
            words("wait|waiting|move|transport|teardown|set ?up|changeover|lead|due|deadline|release");
    private static final Pattern BEFORE = words(
            "predecessors?|pred|precedence|preceding|depends|dependenc(y|ies)|prerequisites?|after|prev|previous|vorganger");
    private static final Pattern AFTER = words("successors?|next (op|operation|step)|nachfolger");
    private static final Pattern OVERLAP = words("overlap|send ahead|transfer (batch|qty|quantity|size|lot)");
    private static final Pattern AT_ONCE =
            words("cavities|cavity|per (cycle|run|load|shot)|(no|number|num)( of)? machines|machine count|parallel");
    private static final Pattern OVER =
            words("obsolete|hold|blocked|cancell?ed|completed?|done|closed|finished|shipped|delivered|progress|erledigt"
                    + "|deleted?|deletion|void|voided|storniert");
    private static final Pattern ACTIVE = words("active|enabled|open");
    private static final Pattern SAYS_STATUS = words("status");
    private static final Pattern REVISION = words("rev|revision|version|variant|alt|alternate|valid|effective");
    private static final Pattern COUNT = words("qty|quantity|menge|count|units|pcs|pieces|volume|size");
    private static final Pattern SAYS_DUE = words("due|deadline|termin");
    private static final Pattern SAYS_RELEASE = words("release|earliest|arrival|not before|material");
    private static final Pattern HISTORY = words(
            "order|ordered|created|creation|entered|entry|received|modified|updated|changed|valid|effective|invoice");
    private static final Pattern NO = Pattern.compile("(?i)no?|false|nein|\\[\\]");
    private static final Pattern WHOLE = Pattern.compile("1(00)?([.,]0++)?\\h*+%?");

    private final Table table;
    private final List<Table> tables;
    private final String column;
    private final Heading heading;
    private final String words;

    private Omissions(Table table, List<Table> tables, String column) {
        this.table = table;
        this.tables = tables;
        this.column = column;
        heading = table.sheet().heading(column);
        words = Heading.words(heading.text());
    }

    private static Pattern words(String words) {
        return Pattern.compile(" (?:" + words + ")(?= |$)");
    }

    static boolean mayCount(Heading heading) {
        return COUNT.matcher(Heading.words(heading.text())).find();
    }

    static boolean maySayStatus(Heading heading) {
        return Stream.of(OVER, ACTIVE)
                .anyMatch(pattern ->
                        pattern.matcher(Heading.words(heading.text())).find());
    }

    /** Whether a heading says nothing that a machine's name would not. */
    static boolean mayBeMachine(Heading heading) {
        String words = Heading.words(heading.text());
        boolean timed = heading.unit().isPresent() || heading.clock().isPresent();
        String name = heading.clock().isPresent() ? words.replace(" mm", "") : words;
        return Stream.of(MONEY_OR_SIZE, LOSS, SHARE, QUEUE, OTHER_TIME, BEFORE, AFTER, OVERLAP, AT_ONCE, COUNT)
                        .noneMatch(pattern -> pattern.matcher(name).find())
                && (timed
                        || !(IDENTIFIER.matcher(words).matches()
                                || OVER.matcher(words).find()
                                || heading.text().matches(".*[%$€£].*")));
    }

    static void check(Table table, List<Table> tables, Remarks remarks) throws ImportException {
        List<String> unread = new ArrayList<>();
        for (String column : Stream.concat(
                        Found.numbered(table.sheet(), Arrangement.SPARE, Columns.TIME, Columns.ENTRY).stream(),
                        LiveColumns.WORK.synonyms().keySet().stream().sorted())
                .filter(column -> !table.reads(column) && table.any(column, cell -> !cell.isEmpty()))
                .toList()) {
            new Omissions(table, tables, column).refuseIfItCounts();
            unread.add(table.sheet().heading(column).text());
        }
        note(table, unread, remarks);
    }

    /** For a table of people, needs or receipts, where a row that no longer holds would count like any other. */
    static void refuseClosing(Table table) throws ImportException {
        for (Omissions unread : unreadIn(table)) {
            if (!unread.says(MONEY_OR_SIZE)) {
                unread.refuseIfItCloses();
            }
        }
    }

    /** Where a column that is not read may have this meaning, by the words of its heading and one of its cells. */
    static void refuseMeaning(Table table, String words, Predicate<String> cell, String doubt, String meaning)
            throws ImportException {
        for (Omissions unread : unreadIn(table)) {
            unread.refuse(
                    !table.reads(meaning) && unread.says(words(words)),
                    cell,
                    "may be " + doubt + ". If it is, give " + unread.as(meaning) + ".");
        }
    }

    /** Where such a column says what no column can. */
    static void refuseSaying(Table table, String words, Predicate<String> cell, String cause) throws ImportException {
        for (Omissions unread : unreadIn(table)) {
            unread.refuse(unread.says(words(words)), cell, cause);
        }
    }

    /** For a bill of materials. */
    static void refuseRevisions(Table table) throws ImportException {
        for (Omissions unread : unreadIn(table)) {
            if (unread.says(REVISION)) {
                unread.refuseDiffering("be needed. Keep those that hold.");
            }
        }
    }

    private static List<Omissions> unreadIn(Table table) {
        return Found.numbered(table.sheet(), Arrangement.SPARE).stream()
                .map(column -> new Omissions(table, List.of(table), column))
                .toList();
    }

    /** Names these headings, those that have no column, and the totals. */
    static void note(Table table, List<String> headings, Remarks remarks) {
        List<String> unread = new ArrayList<>(headings);
        unread.addAll(table.sheet().unread());
        for (Entry aside : table.asides()) {
            remarks.note(table.found(), "In " + aside.place() + ", there is a total or a comment, which is left out.");
        }
        if (!unread.isEmpty()) {
            remarks.note(
                    table.found(),
                    "These columns of " + table.sheet().label() + " are not read: " + TableFile.listed(unread) + ".");
        }
    }

    private boolean says(Pattern pattern) {
        return pattern.matcher(words).find();
    }

    static boolean isYes(String cell) {
        return Cells.isFigure(cell) && !NO.matcher(cell).matches();
    }

    static boolean isNotWhole(String cell) {
        return Cells.isFigure(cell) && !WHOLE.matcher(cell).matches();
    }

    private String as(String meaning) {
        return table.allRows().get(0).flag(meaning, column);
    }

    private void refuse(boolean applies, Predicate<String> cell, String cause) throws ImportException {
        if (applies) {
            refuse(
                    table.rows().stream()
                            .filter(row -> cell.test(row.entry().trimmed(column)))
                            .findFirst(),
                    cause);
        }
    }

    private void refuse(Optional<Cells> found, String cause) throws ImportException {
        if (found.isPresent()) {
            Entry entry = found.get().entry();
            throw found.get()
                    .failure("'" + Entry.shown(entry.cell(column)) + "' under " + heading.text() + entry.at(column)
                            + " " + cause + " To plan without it, give " + as("ignore") + ".");
        }
    }

    private void refuseIfItCounts() throws ImportException {
        if (says(MONEY_OR_SIZE) && heading.clock().isEmpty() && !column.equals(QUANTITY)) {
            return;
        }
        refuse(
                says(LOSS),
                Omissions::isYes,
                "raises the pieces to be started, and is not read. Add it to the quantities.");
        refuse(
                says(SHARE),
                Omissions::isNotWhole,
                "changes the work to be done, and is not read. Work it into the times or quantities.");
        refuseIfItCloses();
        if (says(BEFORE) || says(AFTER)) {
            refuse(
                    Predecessors.firstOutOfTurn(table, column, says(AFTER)),
                    "orders the work otherwise than the rows do, and is not"
                            + " read. Write it into the spec as a precedence block.");
        }
        if (table.isRouting()) {
            refuseOfSteps();
        } else {
            refuse(
                    column.equals(Columns.MACHINE),
                    Cells::isFigure,
                    "fixes a machine, which only a routing can. Give the order a route of its own.");
        }
        if (table.describesLots()) {
            refuseOfLots();
        } else {
            refuse(
                    column.equals(DUE),
                    Cells::isFigure,
                    "is not read, since the orders say what is made and when. Put it there.");
            refuse(
                    column.equals(QUANTITY) && !anyReads(QUANTITY, Columns.REMAINING),
                    Omissions::isNotWhole,
                    "is not read, since the orders say what is made. Give them a column quantity.");
        }
    }

    private void refuseIfItCloses() throws ImportException {
        refuse(
                says(OVER),
                Omissions::isYes,
                "may close the row. If it is a status, give " + as(Columns.STATUS)
                        + (table.mayRead(Columns.COMPLETED)
                                ? "; if it counts the pieces that are made, " + as(Columns.COMPLETED)
                                : "")
                        + ".");
        refuse(
                says(ACTIVE),
                cell -> !Cells.isNothing(cell) && !isYes(cell),
                "may close the row. Give " + as(Columns.STATUS) + " to say so.");
        Status unknown = says(SAYS_STATUS) && !anyReads(Columns.STATUS) ? Status.HOLD : Status.PLANNED;
        refuse(
                !says(OVER),
                cell -> !Cells.isNothing(cell)
                        && cell.length() < 20
                        && Status.of(cell).orElse(unknown) != Status.PLANNED,
                "looks like a status. If it is, give " + as(Columns.STATUS) + ".");
    }

    private boolean anyReads(String... columns) {
        return tables.stream().anyMatch(each -> Stream.of(columns).anyMatch(each::reads));
    }

    private void refuseOfSteps() throws ImportException {
        refuse(
                says(QUEUE),
                Cells::isFigure,
                "may be a guess at the wait for a busy machine, which the plan works out itself. If it"
                        + " must pass after the step in any case, give " + as(Columns.WAIT) + ".");
        refuse(
                says(OVERLAP),
                Omissions::isYes,
                "lets steps overlap, and is not read. Write it into the spec as a transfer.");
        refuse(
                says(AT_ONCE),
                Omissions::isNotWhole,
                "changes how much is made at once. If a time is for so many pieces, give " + as(Columns.BASE_QUANTITY)
                        + "; several machines need a name each.");
        refuse(
                words.matches(".* (units?|uom|einheit)"),
                Times::isUnit,
                "is a unit of time. Put it into the heading or the cells that it is for.");
        if (column.startsWith(Arrangement.SPARE)
                || List.of(
                                Columns.LOT_TIME,
                                Columns.TIME,
                                Columns.SETUP,
                                Columns.WAIT,
                                Columns.MOVE,
                                Columns.TEARDOWN,
                                Columns.WITHIN)
                        .contains(column)) {
            boolean timed = heading.unit().isPresent()
                    || heading.clock().isPresent()
                    || says(OTHER_TIME)
                    || words.matches(".*( time|zeit| days)( .*)?");
            refuse(
                    timed && !says(SAYS_DUE) && table.found().holdsFigures(column),
                    Cells::isFigure,
                    "is a time that is not read. "
                            + (table.sheet().has(Columns.MACHINE)
                                    ? "Add it to the time or the setup, or give " + as(Columns.WAIT)
                                            + " if it holds no machine."
                                    : "Add it to a step's time, or head it with its machine, as in Saw setup (min)."));
        }
        if (says(REVISION)
                && !table.reads(Columns.ROUTE)
                && !table.listsOrders()
                && table.stepColumn().isEmpty()) {
            refuseDiffering("be done in turn. Keep those that hold, or give " + as(Columns.ROUTE) + " if any will do.");
        }
    }

    private void refuseDiffering(String outcome) throws ImportException {
        Map<String, String> firsts = new HashMap<>();
        refuse(
                table.rows().stream()
                        .filter(row -> !firsts.computeIfAbsent(
                                        row.head().trimmed(table.partColumn()),
                                        any -> row.entry().trimmed(column))
                                .equals(row.entry().trimmed(column)))
                        .findFirst(),
                "differs within one part, whose rows would all " + outcome);
    }

    private void refuseOfLots() throws ImportException {
        boolean spare = column.startsWith(Arrangement.SPARE) || column.equals(Columns.UNIT);
        boolean orders = !table.isRouting();
        if (!anyReads(QUANTITY, Columns.REMAINING) && spare && table.found().holdsFigures(column)) {
            refuse(
                    says(COUNT) || (orders && mayBeMachine(heading)),
                    Omissions::isNotWhole,
                    "may be the quantity, which is 1 without one. If it is, give " + as(QUANTITY) + ".");
        }
        Predicate<String> dated = cell -> WrittenDate.parse(cell).isPresent();
        if (!anyReads(RELEASE)) {
            refuse(says(SAYS_RELEASE), dated, "may be the earliest start. If it is, give " + as(RELEASE) + ".");
        }
        if (!anyReads(DUE)) {
            refuse(says(SAYS_DUE), Cells::isFigure, "may be the due date. If it is, give " + as(DUE) + ".");
            refuse(
                    !says(HISTORY) && table.listsOrders(),
                    dated,
                    "may be the due date. If it is, give " + as(DUE) + ".");
        }
    }
}
