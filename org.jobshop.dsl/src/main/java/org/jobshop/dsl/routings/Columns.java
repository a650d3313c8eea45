package org.jobshop.dsl.routings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.dsl.tables.Heading;
import org.jobshop.dsl.tables.Schema;

/** The columns of routing and order tables, and the headings that each usually has. */
final class Columns {
    static final String PART = "part";
    static final String ROUTE = "route";
    static final String STEP = "step";
    static final String OPERATION = "operation";
    static final String MACHINE = "machine";
    static final String TIME = "time";
    static final String SETUP = "setup";
    static final String UNIT = "unit";
    static final String BASE_QUANTITY = "baseQuantity";
    static final String ORDER = "order";
    static final String QUANTITY = "quantity";
    static final String RELEASE = "release";
    static final String DUE = "due";
    static final String WEIGHT = "weight";

    static final List<String> OF_LOT = List.of(QUANTITY, RELEASE, DUE, WEIGHT);
    static final Schema SCHEMA = new Schema(
            synonyms(),
            Set.of(STEP, TIME, SETUP, BASE_QUANTITY, QUANTITY, RELEASE, DUE, WEIGHT),
            Columns::lacking,
            false);

    private Columns() {}

    private static Map<String, List<String>> synonyms() {
        String numbered = " no nr num number id code";
        Map<String, List<String>> synonyms = new HashMap<>();
        synonyms.put(PART, joined("part item product article material sku component", numbered + " name"));
        synonyms.put(ROUTE, joined("route routing altroute alternateroute alternativeroute", numbered + " name"));
        synonyms.put(
                STEP,
                both(
                        joined("step seq sequence opseq opsequence operationseq operationsequence", numbered),
                        joined("op oper opn operation", numbered.strip())));
        synonyms.put(
                OPERATION,
                both(
                        joined("op oper operation task process activity", " name description desc text"),
                        joined("step", "name description")));
        synonyms.put(
                MACHINE,
                joined(
                        "machine workcentre workcenter workctr wc workstation station resource equipment",
                        numbered + " name"));
        synonyms.put(
                TIME,
                both(
                        joined("run running runtime cycle processing proc machining std standard", " time"),
                        joined("op operation process machine piece unit stdrun standardrun", "time"),
                        List.of("duration", Heading.UNIT_ALONE)));
        synonyms.put(SETUP, joined("setup stdsetup standardsetup", " time duration"));
        synonyms.put(BASE_QUANTITY, List.of("baseqty"));
        synonyms.put(UNIT, List.of("units", "timeunit", "uom", "timeuom", "unitofmeasure"));
        synonyms.put(
                ORDER, joined("order workorder wo productionorder shoporder mo job lot batch", numbered + " name"));
        synonyms.put(
                QUANTITY,
                both(
                        joined(" order lot batch required planned", "qty quantity"),
                        List.of("qtyordered", "quantityordered", "lotsize", "batchsize", "pieces", "pcs", "amount")));
        synonyms.put(RELEASE, joined("release released ready available start earlieststart", " date time"));
        synonyms.put(DUE, joined("due deadline delivery promised promise required need needby ship", " date time by"));
        synonyms.put(WEIGHT, joined("priority tardiness lateness", "weight"));
        return Map.copyOf(synonyms);
    }

    /** Each first word with each second. A space in front of a list stands for none of its words. */
    private static List<String> joined(String firsts, String seconds) {
        return Stream.of(firsts.split(" ", -1))
                .flatMap(first -> Stream.of(seconds.split(" ", -1)).map(second -> first + second))
                .toList();
    }

    @SafeVarargs
    private static List<String> both(List<String>... lists) {
        return Stream.of(lists).flatMap(List::stream).toList();
    }

    /** A routing table may name its parts as jobs or orders. */
    private static List<String> lacking(Set<String> found) {
        if (found.containsAll(List.of(MACHINE, TIME))) {
            return found.contains(PART) || found.contains(ORDER) ? List.of() : List.of(PART);
        }
        boolean routing = Stream.of(MACHINE, STEP, SETUP).anyMatch(found::contains)
                || (!found.contains(ORDER) && OF_LOT.stream().noneMatch(found::contains));
        List<String> ofOrders = without(found, ORDER, PART, QUANTITY);
        return routing && !ofOrders.isEmpty() ? without(found, PART, MACHINE, TIME) : ofOrders;
    }

    private static List<String> without(Set<String> found, String... needed) {
        return Stream.of(needed).filter(column -> !found.contains(column)).toList();
    }
}
