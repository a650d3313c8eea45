package org.jobshop.exchange.routing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Sheet;

/** Tells the plant's lists from each other, and from orders and bookings, which have parts, machines and dates too. */
final class ListKinds {
    static final List<String> ALL = List.of("bom", "receipts", "people", "holidays", "machines");

    private static final Pattern BOM = Pattern.compile(" (boms?|bills? of materials?|st(u|ue)cklisten?)\\b");
    private static final Pattern COMPONENT = Pattern.compile("component|child|ingredient|komponente|parent|assembly");
    private static final Pattern RECEIPTS = Pattern.compile(" (receipts|purchases?|purchasing|bestellungen)\\b");
    private static final Pattern STOCK = Pattern.compile(" (stocks?|inventory|on hand|(lager)?bestand)\\b");
    private static final Pattern PEOPLE =
            Pattern.compile(" (people|staff|employees|personnel|skills?|training|mitarbeiter)\\b");
    private static final Pattern HOLIDAYS = Pattern.compile(
            " (holidays?|absences?|leave|vacations?|downtimes?|closures|feiertage|urlaub|abwesenheit(en)?)\\b");
    private static final Pattern MACHINES =
            Pattern.compile(" (machines|machine list|work ?cent(er|re)s|equipment|maschinen)\\b");
    private static final Pattern DOWN = Pattern.compile(" (down|breakdowns?|outages?|maintenance|wartung)\\b");
    private static final List<String> OF_MACHINES = List.of(
            ListColumns.COUNT,
            ListColumns.GROUP,
            ListColumns.SPEED,
            ListColumns.HOLDS,
            ListColumns.SETUP_AHEAD,
            LiveColumns.CALENDAR);

    private ListKinds() {}

    /**
     * Whether a sheet that has the columns of this kind is one.
     *
     * @param asWork the same sheet as routings or orders, if it has their columns too
     * @param booked whether it has the columns of progress too
     */
    static boolean is(String kind, Found table, Optional<Found> asWork, boolean booked) {
        if (asWork.filter(Found::hasRowForEachStep).isPresent()) {
            return false;
        }
        String title = Heading.words(table.title());
        Sheet sheet = table.sheet();
        boolean ordered = asWork.filter(work -> work.sheet().has(Columns.ORDER)).isPresent();
        boolean demand =
                ordered || asWork.filter(work -> work.sheet().has(Columns.DUE)).isPresent();
        return switch (kind) {
            case "bom" ->
                BOM.matcher(title).find()
                        || (!demand
                                && COMPONENT
                                        .matcher(sheet.heading(Columns.PART).key()
                                                + sheet.heading(ListColumns.COMPONENT)
                                                        .key())
                                        .find());
            case "receipts" ->
                RECEIPTS.matcher(title).find()
                        || (!ordered && STOCK.matcher(title).find())
                        || (!demand && sheet.has(ListColumns.STOCK) && !sheet.has(Columns.QUANTITY));
            case "people" ->
                asWork.isEmpty()
                        && !MACHINES.matcher(title).find()
                        && (sheet.has(LiveColumns.SKILLS)
                                || (PEOPLE.matcher(title).find()
                                        && !HOLIDAYS.matcher(title).find()));
            case "holidays" -> !booked && !namesWork(sheet) && isTimeOff(title, sheet);
            default ->
                asWork.isEmpty()
                        && !booked
                        && !namesWork(sheet)
                        && (MACHINES.matcher(title).find()
                                || (sheet.has(Columns.MACHINE)
                                        && OF_MACHINES.stream().anyMatch(sheet::has)));
        };
    }

    /** A list of machines may have dates too. */
    private static boolean isTimeOff(String title, Sheet sheet) {
        boolean listsMachines =
                MACHINES.matcher(title).find() && !DOWN.matcher(title).find();
        return HOLIDAYS.matcher(title).find()
                || (!listsMachines
                        && sheet.has(LiveColumns.TO)
                        && (sheet.has(Columns.MACHINE) || sheet.has(ListColumns.PERSON)));
    }

    /** As bookings and routings do, in a column that such a list has no use for. */
    private static boolean namesWork(Sheet sheet) {
        return sheet.unread().stream()
                .map(heading -> Heading.of(heading).stem())
                .anyMatch(heading -> Stream.of(Columns.ORDER, Columns.PART)
                        .anyMatch(column -> column.equals(heading)
                                || Columns.SYNONYMS
                                        .getOrDefault(column, List.of())
                                        .contains(heading)));
    }
}
