package org.jobshop.exchange.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Schema;

/** The columns of routing and order tables, and the headings that each usually has. */
final class Columns {
    static final String PART = "part";
    static final String ROUTE = "route";
    static final String STEP = "step";
    static final String OPERATION = "operation";
    static final String MACHINE = "machine";
    static final String ALTERNATIVE = "alternative";
    static final String TIME = "time";
    static final String LOT_TIME = "lotTime";
    static final String SETUP = "setup";
    static final String TEARDOWN = "teardown";
    static final String WAIT = "wait";
    static final String MOVE = "move";
    static final String WITHIN = "within";
    static final String YIELD = "yield";
    static final String SCRAP = "scrap";
    static final String UNIT = "unit";
    static final String BASE_QUANTITY = "baseQuantity";
    static final String ORDER = "order";
    static final String QUANTITY = "quantity";
    static final String REMAINING = "remaining";
    static final String COMPLETED = "completed";
    static final String RELEASE = "release";
    static final String DUE = "due";
    static final String DEADLINE = "deadline";
    static final String WEIGHT = "weight";
    static final String PRIORITY = "priority";
    static final String RANK = "rank";
    static final String STATUS = "status";
    static final String STEP_STATUS = "stepStatus";

    /** The kind of a matrix's column for one step, which holds either machines or times. */
    static final String ENTRY = "entry";

    /** What may end the heading of a percentage. */
    private static final String RATE = " pct percent percentage rate factor";

    static final List<String> QUANTITIES = List.of(QUANTITY, REMAINING, COMPLETED);
    static final List<String> OF_LOT =
            List.of(QUANTITY, REMAINING, COMPLETED, RELEASE, DUE, DEADLINE, WEIGHT, PRIORITY, RANK);
    static final Map<String, List<String>> SYNONYMS = synonyms();

    static final Set<String> NUMBERS = Set.of(
            TIME,
            LOT_TIME,
            SETUP,
            TEARDOWN,
            WAIT,
            MOVE,
            WITHIN,
            YIELD,
            SCRAP,
            LiveColumns.SIZE,
            LiveColumns.CREW,
            ENTRY,
            BASE_QUANTITY,
            QUANTITY,
            REMAINING,
            COMPLETED,
            RELEASE,
            DUE,
            DEADLINE,
            WEIGHT);

    static final Schema SCHEMA = new Schema(SYNONYMS, NUMBERS, Columns::lacking, new Headings());

    /** Also takes a part beside unknown headings, which may be machines. A title can look like that, so it comes second. */
    static final Schema LENIENT =
            new Schema(SYNONYMS, NUMBERS, found -> mayNameMachines(found) ? List.of() : lacking(found), new Headings());

    private Columns() {}

    private static Map<String, List<String>> synonyms() {
        String numbered = " no nr num number nummer id code";
        Map<String, List<String>> synonyms = new HashMap<>();
        synonyms.put(
                PART,
                joined(
                        "part item product article material sku component artikel teil produkt",
                        numbered + " name sku"));
        synonyms.put(
                ROUTE,
                joined("route routing altroute alternateroute alternativeroute arbeitsplan", numbered + " name"));
        synonyms.put(
                STEP,
                both(
                        joined("step seq sequence stage schritt avo", numbered),
                        joined("op oper opn operation task vorgang vorgangs arbeitsgang", numbered.strip()),
                        joined("op oper operation task step process routing", "seq sequence order index idx"),
                        List.of("position", "pos", "reihenfolge")));
        synonyms.put(
                OPERATION,
                both(
                        joined(
                                "op oper operation task process activity vorgang arbeitsgang",
                                " name description desc text"),
                        joined("step", "name description")));
        String machines = "machine workcentre workcenter workctr wc workstation station resource equipment";
        synonyms.put(
                MACHINE,
                both(
                        joined(machines + " arbeitsplatz maschine maschinen", numbered + " name"),
                        joined(" eligible possible allowed required assigned", "machine machines")));
        synonyms.put(ALTERNATIVE, joined("alt alternate alternative backup", machines + " machines machineid"));
        addTimes(synonyms);
        synonyms.put(YIELD, both(joined("yield opyield operationyield", RATE), List.of("ausbeute")));
        synonyms.put(SCRAP, joined("scrap opscrap operationscrap ausschuss", RATE + " quote"));
        synonyms.put(BASE_QUANTITY, List.of("baseqty", "basismenge"));
        synonyms.put(
                UNIT,
                both(
                        joined(" time qty quantity", "unit units uom"),
                        List.of("unitofmeasure", "einheit", "zeiteinheit")));
        synonyms.put(
                ORDER,
                joined(
                        "order workorder wo productionorder shoporder salesorder mo job lot batch auftrag auftrags fertigungsauftrag",
                        numbered + " name"));
        addLot(synonyms);
        return Map.copyOf(synonyms);
    }

    private static void addTimes(Map<String, List<String>> synonyms) {
        synonyms.put(
                TIME,
                both(
                        joined("run running runtime cycle processing proc machining std standard", " time"),
                        joined("op operation process machine piece unit task stdrun standardrun", "time"),
                        joined(" op operation task process processing run", "duration"),
                        joined(" stuck stueck bearbeitungs lauf takt", "zeit"),
                        List.of("dauer", "te", Heading.UNIT_ALONE)));
        synonyms.put(
                LOT_TIME, List.of("batchtime", "totaltime", "totalruntime", "totalprocessingtime", "totalduration"));
        synonyms.put(
                SETUP,
                both(
                        joined("setup stdsetup standardsetup changeover", " time duration"),
                        List.of("rustzeit", "ruestzeit", "rusten", "tr")));
        synonyms.put(TEARDOWN, both(joined("teardown cleanup", " time"), List.of("abrustzeit")));
        synonyms.put(WAIT, both(joined("wait waiting cooling cure curing drying", " time"), List.of("liegezeit")));
        synonyms.put(
                MOVE, both(joined("move transport transit travel", " time"), List.of("transfertime", "transportzeit")));
        synonyms.put(
                WITHIN, both(joined("max maximum", "wait waittime queue queuetime delay"), List.of("startwithin")));
    }

    private static void addLot(Map<String, List<String>> synonyms) {
        synonyms.put(
                QUANTITY,
                both(
                        joined(" order ordered lot batch job required planned demand total", "qty quantity"),
                        joined("qty quantity", "ordered required planned"),
                        List.of("lotsize", "batchsize", "pieces", "pcs", "amount", "demand"),
                        List.of("menge", "auftragsmenge", "stuckzahl", "anzahl", "losgroße", "losgrosse")));
        synonyms.put(
                REMAINING,
                both(
                        counted("remaining open outstanding balance left"),
                        List.of("balance", "outstanding", "restmenge", "offenemenge")));
        synonyms.put(
                COMPLETED,
                both(
                        counted("completed complete done finished produced made good shipped delivered"),
                        List.of("produced", "gutmenge")));
        synonyms.put(
                RELEASE,
                both(
                        joined("release released ready available arrival start earlieststart", " date time at"),
                        List.of("starttermin")));
        synonyms.put(
                DUE,
                both(
                        joined("due deadline delivery promised promise required need needby ship", " date time by at"),
                        List.of("termin", "liefertermin", "lieferdatum", "endtermin", "fallig", "falligkeit")));
        synonyms.put(DEADLINE, List.of());
        synonyms.put(WEIGHT, joined("priority tardiness lateness", "weight"));
        synonyms.put(
                PRIORITY, List.of("prio", "prioritylevel", "orderpriority", "jobpriority", "urgency", "prioritat"));
        synonyms.put(RANK, List.of("priorityrank"));
        synonyms.put(
                STATUS,
                both(
                        joined(" order workorder wo job lot line prod production", "status state"),
                        List.of("auftragsstatus")));
        synonyms.put(STEP_STATUS, joined("op operation task", "status state"));
    }

    static List<String> counted(String words) {
        return both(joined(words, "qty quantity pcs"), joined("qty quantity pcs", words));
    }

    /** Each first word with each second. A space in front of a list stands for none of its words. */
    static List<String> joined(String firsts, String seconds) {
        return Stream.of(firsts.split(" ", -1))
                .flatMap(first -> Stream.of(seconds.split(" ", -1)).map(second -> first + second))
                .toList();
    }

    @SafeVarargs
    static List<String> both(List<String>... lists) {
        return Stream.of(lists).flatMap(List::stream).toList();
    }

    /** A routing table may name its parts as jobs or orders. */
    private static List<String> lacking(Set<String> found) {
        boolean named = hasAny(found, PART, ORDER);
        if ((found.contains(MACHINE) && hasAny(found, TIME, LOT_TIME))
                || count(found, TIME) + count(found, ENTRY) > 0) {
            return named ? List.of() : List.of(PART);
        }
        if (areOfOrders(found)) {
            return List.of();
        }
        boolean routing = hasAny(found, MACHINE, STEP, OPERATION, SETUP, TIME)
                || OF_LOT.stream().noneMatch(found::contains);
        return routing
                ? Stream.of(named ? MACHINE : PART, MACHINE, TIME)
                        .distinct()
                        .filter(column -> !found.contains(column))
                        .toList()
                : List.of(named ? QUANTITY : PART);
    }

    static boolean areOfOrders(Set<String> found) {
        boolean both = found.contains(ORDER) && found.contains(PART);
        if (hasAny(found, MACHINE, STEP, OPERATION, SETUP)) {
            return both && found.contains(QUANTITY);
        }
        return both
                || (hasAny(found, PART, ORDER) && hasAny(found, QUANTITY, REMAINING, RELEASE, DUE, DEADLINE))
                || (found.contains(ORDER) && hasAny(found, WEIGHT, PRIORITY, STATUS));
    }

    private static boolean mayNameMachines(Set<String> found) {
        return hasAny(found, PART, ORDER) && !hasAny(found, MACHINE, TIME) && count(found, Arrangement.SPARE) > 1;
    }

    private static long count(Set<String> found, String kind) {
        return found.stream().filter(column -> column.startsWith(kind + "#")).count();
    }

    private static boolean hasAny(Set<String> found, String... columns) {
        return Stream.of(columns).anyMatch(found::contains);
    }
}
