package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.BASE_QUANTITY;
import static org.jobshop.exchange.routing.Columns.COMPLETED;
import static org.jobshop.exchange.routing.Columns.MACHINE;
import static org.jobshop.exchange.routing.Columns.OPERATION;
import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.PART;
import static org.jobshop.exchange.routing.Columns.QUANTITY;
import static org.jobshop.exchange.routing.Columns.REMAINING;
import static org.jobshop.exchange.routing.Columns.SCRAP;
import static org.jobshop.exchange.routing.Columns.STATUS;
import static org.jobshop.exchange.routing.Columns.STEP;
import static org.jobshop.exchange.routing.Columns.UNIT;
import static org.jobshop.exchange.routing.Columns.both;
import static org.jobshop.exchange.routing.Columns.counted;
import static org.jobshop.exchange.routing.Columns.joined;
import static org.jobshop.exchange.routing.LiveColumns.CALENDAR;
import static org.jobshop.exchange.routing.LiveColumns.DATE;
import static org.jobshop.exchange.routing.LiveColumns.FAMILY;
import static org.jobshop.exchange.routing.LiveColumns.KEEPING;
import static org.jobshop.exchange.routing.LiveColumns.PEOPLE;
import static org.jobshop.exchange.routing.LiveColumns.SKILLS;
import static org.jobshop.exchange.routing.LiveColumns.SUPPLIER;
import static org.jobshop.exchange.routing.LiveColumns.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Schema;

/** The columns of the lists of machines, people, needs and receipts. */
final class ListColumns {
    static final String NAME = "name";
    static final String GROUP = "group";
    static final String COUNT = "count";
    static final String SPEED = "speed";
    static final String SETUP_AHEAD = "setupAhead";
    static final String HOLDS = "holds";
    static final String PERSON = "person";
    static final String COMPONENT = "component";
    static final String POSITION = "position";
    static final String MATERIAL = "material";
    static final String STOCK = "stock";

    static final int MOST_ALIKE = 1_000;

    private static final String NUMBERED = " no nr num number nummer id code";

    static final List<String> PERSONS = both(
            joined("person employee worker staff mitarbeiter", NUMBERED),
            joined("personnel personal emp", NUMBERED.strip()));

    private static final List<String> CALENDARS =
            List.of("shift", "shiftmodel", "shiftpattern", "shiftcalendar", "kalender", "schicht", "schichtmodell");
    private static final List<String> UNITS = both(
            joined(" base stock component", "unit uom"),
            List.of("um", "unitofmeasure", "einheit", "me", "mengeneinheit"));
    /** Programs use these for the part that is made, and for the one that goes into it. */
    private static final List<String> ITEMS = joined("part item article sku artikel teil", NUMBERED);

    private static final List<String> MATERIALS = joined("material", NUMBERED);

    static final Schema MACHINES = new Schema(
            with(
                    Set.of(MACHINE),
                    Map.ofEntries(
                            Map.entry(NAME, List.of()),
                            Map.entry(GROUP, List.of("machinegroup", "pool", "gruppe")),
                            Map.entry(COUNT, List.of("machinecount", "numberofmachines", "noofmachines", "anzahl")),
                            Map.entry(CALENDAR, CALENDARS),
                            Map.entry(SPEED, joined("speed efficiency leistungsgrad", " pct percent factor")),
                            Map.entry(PEOPLE, List.of("uses", "personnel")),
                            Map.entry(SKILLS, List.of("skill", "requiredskill")),
                            Map.entry(FAMILY, List.of("setupfor", "currentfamily", "currentsetup", "setupfamily")),
                            Map.entry(SETUP_AHEAD, List.of("earlysetup", "setupinadvance")),
                            Map.entry(HOLDS, joined("load batch oven furnace", "size capacity")),
                            Map.entry(
                                    SUPPLIER,
                                    List.of("outside", "external", "subcontract", "subcontractor", "extern")))),
            Set.of(COUNT, SPEED, HOLDS),
            found -> found.contains(MACHINE) || found.contains(NAME) ? List.of() : List.of(MACHINE),
            KEEPING);

    static final Schema STAFF = new Schema(
            with(
                    Set.of(STATUS),
                    Map.of(
                            PERSON, PERSONS,
                            NAME, joined("full employee person worker operator", "name"),
                            GROUP, List.of("team", "crew", "pool", "gruppe"),
                            COUNT, List.of("headcount", "anzahl"),
                            CALENDAR, CALENDARS,
                            SKILLS,
                                    both(
                                            joined("skill qualification role trade", " s"),
                                            joined("qualifikation", " en")))),
            Set.of(COUNT),
            found -> found.contains(PERSON) || found.contains(NAME) ? List.of() : List.of(PERSON),
            KEEPING);

    static final Schema BOM = new Schema(
            with(
                    Set.of(OPERATION, BASE_QUANTITY, STATUS, ORDER),
                    Map.of(
                            STEP,
                                    joined(
                                            "step op oper operation relatedoperation routingstep vorgangs",
                                            NUMBERED.strip() + " seq"),
                            PART,
                                    both(
                                            ITEMS,
                                            joined(
                                                    "parent parentpart parentitem assembly product finishedgood baugruppe produkt",
                                                    NUMBERED)),
                            COMPONENT,
                                    both(
                                            MATERIALS,
                                            joined(
                                                    "component componentpart componentitem child childpart childitem rawmaterial ingredient komponente",
                                                    NUMBERED)),
                            QUANTITY,
                                    both(
                                            joined("qty quantity", " per perassembly perparent required"),
                                            joined("component required bom", "qty quantity"),
                                            List.of("usage", "menge", "komponentenmenge")),
                            POSITION, joined("pos position line find seq sequence", NUMBERED),
                            SCRAP,
                                    both(
                                            Columns.SYNONYMS.getOrDefault(SCRAP, List.of()),
                                            List.of("componentscrap", "komponentenausschuss")),
                            UNIT, UNITS)),
            Set.of(QUANTITY, BASE_QUANTITY, SCRAP),
            found -> lacking(found, PART, COMPONENT, QUANTITY),
            new BomHeadings());

    static final Schema RECEIPTS = new Schema(
            with(
                    Set.of(STATUS),
                    Map.of(
                            ORDER,
                            joined("order po purchaseorder bestellung", NUMBERED),
                            MATERIAL,
                            both(MATERIALS, ITEMS, joined("component product", NUMBERED)),
                            QUANTITY,
                            both(
                                    joined(" order ordered po", "qty quantity"),
                                    List.of(
                                            "qtyordered",
                                            "quantityordered",
                                            "onorder",
                                            "qtyonorder",
                                            "menge",
                                            "bestellmenge")),
                            REMAINING,
                            both(
                                    counted("remaining open outstanding due"),
                                    List.of("outstanding", "restmenge", "offenemenge")),
                            COMPLETED,
                            both(counted("received delivered"), List.of("geliefertemenge")),
                            STOCK,
                            both(
                                    counted("onhand stock"),
                                    List.of(
                                            "onhand",
                                            "stockonhand",
                                            "instock",
                                            "inventory",
                                            "unrestricted",
                                            "bestand",
                                            "lagerbestand")),
                            DATE,
                            both(
                                    joined(
                                            "due delivery arrival receipt expected expectedreceipt promised promise confirmed",
                                            "date"),
                                    List.of(
                                            "due",
                                            "arrives",
                                            "arrival",
                                            "eta",
                                            "datum",
                                            "liefertermin",
                                            "lieferdatum")),
                            UNIT,
                            UNITS)),
            Set.of(QUANTITY, REMAINING, COMPLETED, STOCK),
            found -> found.contains(STOCK) || found.contains(REMAINING)
                    ? lacking(found, MATERIAL)
                    : lacking(found, MATERIAL, QUANTITY),
            KEEPING);

    private ListColumns() {}

    private static List<String> lacking(Set<String> found, String... columns) {
        return Stream.of(columns).filter(column -> !found.contains(column)).toList();
    }

    /** Beside a parent, an item is the component. Beside a component, a material is the part. */
    private static final class BomHeadings implements Arrangement {
        @Override
        public boolean keeps(Heading heading) {
            return KEEPING.keeps(heading);
        }

        @Override
        public List<String> columns(List<Heading> headings, List<String> meant) {
            List<String> columns = new ArrayList<>(meant);
            List<Integer> vague = new ArrayList<>();
            for (int at = 0; at < headings.size(); at++) {
                String stem = headings.get(at).stem();
                if ((meant.get(at).equals(PART) && ITEMS.contains(stem))
                        || (meant.get(at).equals(COMPONENT) && MATERIALS.contains(stem))) {
                    columns.set(at, "");
                    vague.add(at);
                }
            }
            List<String> lacking = lacking(Set.copyOf(columns), PART, COMPONENT);
            vague.forEach(at -> columns.set(
                    at,
                    lacking.size() == 2
                            ? meant.get(at)
                            : lacking.stream().findFirst().orElse(POSITION)));
            return columns;
        }
    }
}
