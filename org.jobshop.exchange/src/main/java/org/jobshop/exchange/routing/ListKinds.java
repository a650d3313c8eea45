package org.jobshop.exchange.routing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Sheet;

/** Tells lists of people, needs and receipts from orders, which have parts, quantities and dates too. */
final class ListKinds {
    static final List<String> ALL = List.of("bom", "receipts", "people");

    private static final Pattern BOM = Pattern.compile(" (boms?|bills? of materials?|st(u|ue)cklisten?)\\b");
    private static final Pattern COMPONENT = Pattern.compile("component|child|ingredient|komponente|parent|assembly");
    private static final Pattern RECEIPTS = Pattern.compile(" (receipts|purchases?|purchasing|bestellungen)\\b");
    private static final Pattern STOCK = Pattern.compile(" (stocks?|inventory|on hand|(lager)?bestand)\\b");
    private static final Pattern PEOPLE = Pattern.compile(" (people|staff|employees|personnel|skills|mitarbeiter)\\b");

    private ListKinds() {}

    /**
     * Whether a sheet that has the columns of this kind is one.
     *
     * @param asWork the same sheet as routings or orders, if it has their columns too
     */
    static boolean is(String kind, Found table, Optional<Found> asWork) {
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
            default ->
                asWork.isEmpty()
                        && (sheet.has(LiveColumns.SKILLS)
                                || PEOPLE.matcher(title).find());
        };
    }
}
