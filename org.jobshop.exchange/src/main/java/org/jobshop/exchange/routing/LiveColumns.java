package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.MACHINE;
import static org.jobshop.exchange.routing.Columns.OPERATION;
import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.SCRAP;
import static org.jobshop.exchange.routing.Columns.STEP;
import static org.jobshop.exchange.routing.Columns.both;
import static org.jobshop.exchange.routing.Columns.counted;
import static org.jobshop.exchange.routing.Columns.joined;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.Schema;

/** The columns of the tables that a spec reads in place. Only there can a cell name what the spec declares. */
final class LiveColumns {
    static final String FAMILY = "family";
    static final String PEOPLE = "people";
    static final String SUPPLIER = "supplier";
    static final String SKILLS = "skills";
    static final String CREW = "crew";
    static final String DAYS = "days";
    static final String BLOCKS = "blocks";
    static final String SPLIT = "split";
    static final String SIZE = "size";
    static final String CUSTOMER = "customer";
    static final String PARENT = "parent";

    static final String START = "start";
    static final String END = "end";
    static final String DATE = "date";
    static final String START_DATE = "startDate";
    static final String END_DATE = "endDate";
    static final String DONE = "done";
    static final String PIECES = "pieces";
    static final String LEFT = "left";

    static final String FINAL = "final";

    static final String CALENDAR = "calendar";
    static final String FROM = "from";
    static final String TO = "to";

    private static final Map<String, List<String>> OF_WORK = with(
            Columns.SYNONYMS.keySet(),
            Map.ofEntries(
                    Map.entry(
                            FAMILY,
                            both(joined("setup changeover", "family group"), List.of("rustfamilie", "rustgruppe"))),
                    Map.entry(PEOPLE, List.of("person", "personnel", "uses")),
                    Map.entry(SKILLS, List.of("skill", "requiredskill", "qualification", "qualifikation")),
                    Map.entry(CREW, List.of("crewsize", "runcrew", "prodcrewsize", "headcount")),
                    Map.entry(SUPPLIER, joined("supplier vendor subcontractor lieferant", " name")),
                    Map.entry(
                            DAYS,
                            both(
                                    joined(
                                            "lead leadtime supplier outside subcontract turnaround",
                                            "days indays workingdays"),
                                    List.of("workingdays", "arbeitstage"))),
                    Map.entry(BLOCKS, List.of("blocking", "blocksmachine", "staysonmachine")),
                    Map.entry(
                            SPLIT,
                            List.of("splits", "maxsplit", "maxsplits", "numberofsplits", "maxmachines", "splittungen")),
                    Map.entry(SIZE, List.of("piecesize", "sizeperpiece", "ovenspace", "furnacespace")),
                    Map.entry(CUSTOMER, List.of("customername", "client", "kunde")),
                    Map.entry(PARENT, joined("parent", "order orderno wo job workorder"))));

    static final Schema WORK = new Schema(OF_WORK, Columns.NUMBERS, Columns.SCHEMA.lacking(), new Headings());
    static final Schema LENIENT = new Schema(OF_WORK, Columns.NUMBERS, Columns.LENIENT.lacking(), new Headings());

    static final Arrangement KEEPING = new Arrangement() {
        @Override
        public boolean keeps(Heading heading) {
            return !heading.key().isEmpty();
        }
    };

    static final Schema PROGRESS = new Schema(
            with(
                    Set.of(ORDER, Columns.PART, STEP, OPERATION, MACHINE, Columns.STATUS),
                    Map.ofEntries(
                            Map.entry(
                                    START,
                                    both(
                                            joined("start started begin actualstart", " time at"),
                                            List.of(
                                                    "from",
                                                    "von",
                                                    "beginn",
                                                    "anfang",
                                                    "clockin",
                                                    "clockon",
                                                    "startzeit"))),
                            Map.entry(
                                    END,
                                    both(
                                            joined("end ended finish stop actualend actualfinish", " time at"),
                                            List.of(
                                                    "to",
                                                    "until",
                                                    "bis",
                                                    "ende",
                                                    "clockout",
                                                    "clockoff",
                                                    "endzeit",
                                                    "finished",
                                                    "finishedat"))),
                            Map.entry(DATE, List.of("day", "datum", "bookingdate", "postingdate")),
                            Map.entry(START_DATE, List.of("begindate", "actualstartdate", "startdatum")),
                            Map.entry(END_DATE, List.of("finishdate", "actualenddate", "enddatum")),
                            Map.entry(
                                    DONE,
                                    both(
                                            counted("completed complete done finished produced made good confirmed"),
                                            joined("pieces", "done good made completed"),
                                            joined("good done", "pieces"),
                                            List.of("good", "yield", "produced", "gutmenge"))),
                            Map.entry(PIECES, List.of("qty", "quantity", "pcs", "menge", "stuck", "stuckzahl")),
                            Map.entry(
                                    LEFT,
                                    both(
                                            counted("remaining open outstanding left"),
                                            joined("pieces", "left remaining"),
                                            List.of("remaining", "restmenge"))),
                            Map.entry(
                                    SCRAP,
                                    both(
                                            counted("scrap scrapped rejected"),
                                            List.of("scrapped", "rejects", "ausschuss"))),
                            Map.entry(
                                    FINAL,
                                    List.of(
                                            "finalbooking",
                                            "finalconfirmation",
                                            "isfinal",
                                            "complete",
                                            "completed",
                                            "opcomplete",
                                            "endruckmeldung")))),
            Set.of(DONE, PIECES, LEFT, SCRAP),
            LiveColumns::lackedByProgress,
            KEEPING);

    static final Schema HOLIDAYS = new Schema(
            with(
                    Set.of(MACHINE, Columns.STATUS),
                    Map.of(
                            CALENDAR,
                            List.of("kalender"),
                            ListColumns.PERSON,
                            both(ListColumns.PERSONS, joined("employee person worker", "name")),
                            FROM,
                            both(
                                    joined("start begin first", " date time day"),
                                    List.of("date", "day", "fromdate", "von", "datum")),
                            TO,
                            both(joined("end last", " date time day"), List.of("until", "todate", "bis")))),
            Set.of(),
            found -> found.contains(FROM) ? List.of() : List.of(FROM),
            KEEPING);

    private LiveColumns() {}

    static Map<String, List<String>> with(Set<String> usual, Map<String, List<String>> own) {
        Map<String, List<String>> synonyms = new HashMap<>(Maps.filterKeys(Columns.SYNONYMS, usual::contains));
        synonyms.putAll(own);
        return Map.copyOf(synonyms);
    }

    /** Without a column for the end, every booking would run for ever. */
    private static List<String> lackedByProgress(Set<String> found) {
        return Stream.of(
                        List.of(ORDER),
                        List.of(STEP, OPERATION),
                        List.of(END, END_DATE, found.contains(START) || found.contains(START_DATE) ? END : DATE))
                .filter(columns -> Collections.disjoint(columns, found))
                .map(columns -> columns.get(0))
                .toList();
    }
}
