package org.jobshop.exchange.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Exports.problems;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.Exports;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table of bookings gives the plan that the facts beside it, worked out by hand, give. */
class BookingsTest {
    private static final String SHOP = """
            start 2027-01-04 00:00  zone "Europe/Berlin"
            machine Saw  machine L1  machine L2  machine Mill  machine Spare  group Lathes { L1, L2 }
            part Shaft {
              op "10 cut" on Saw takes 6 min
              op "20 turn" on Lathes takes 12 min setup 1 h
              op "30 mill" on Mill takes 3 min
            }
            order A of Shaft { quantity 20 }  order "007" of Shaft { quantity 10 }
            """;
    private static final String LIVE = SHOP + "now latest  table progress \"booked.csv\"\n";

    @TempDir
    private Path folder;

    private Spec read(String table) {
        return new Exports(folder).with("booked.csv", table).read(LIVE);
    }

    private static Schedule plan(Spec spec) {
        return Verifier.require(new Search().solve(spec.shop(), Run.standard().withThreads(1)))
                .schedule();
    }

    private static void assertMeans(Spec booked, String now, String facts, String codes) {
        Spec typed = Specs.valid(SHOP + "now " + now + "\n" + facts.replace('\'', '"'));
        assertThat(problems(booked))
                .extracting(problem -> problem.split(" ", -1)[1])
                .as("%s", problems(booked))
                .containsExactly(codes == null ? new String[0] : codes.split(" ", -1));
        assertThat(booked.shop().timeline()).isEqualTo(typed.shop().timeline());
        assertThat(booked.shop().lots()).isEqualTo(typed.shop().lots());
        assertThat(plan(booked).placements()).isEqualTo(plan(typed).placements());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # Bookings add up, in any order, and a row that stands twice counts once.
            A,10,Saw,8,9,5,;A,0010,saw,6,7,15,        | 9  | amend order A { done '10 cut' on Saw 6 h .. 9 h } |
            A,10,Saw,6,7,10,;A,10,Saw,6,7,10,         | 7  | amend order A { rest '10 cut' 10 } |
            A,Cut,Saw,6,7,20,;A,cut,Saw,7,7,-5,       | 7  | amend order A { rest '10 cut' 5 } |
            7,10,Saw,6,7,3,x                          | 7  | amend order '007' { done '10 cut' on Saw 6 h .. 7 h } |
            A,２０,L2,6,,,                            | 6  | amend order A { started '20 turn' on L2 6 h } |
            A,20,L1,5,7,5,;A,20,L2,8,,,               | 8  | amend order A { started '20 turn' on L2 8 h left 15 } |
            # The pieces that were left at 4 have been worked since, unless they were counted later.
            A,20,L1,1,4,5,;A,20,L1,4,,,;007,10,Saw,6,,,| 6 | amend order A { rest '20 turn' 15  started '20 turn' on L1 4 h }  amend order '007' { started '10 cut' on Saw 6 h } |
            A,20,L1,4,,,;A,20,L1,,6,5,                | 6  | amend order A { started '20 turn' on L1 4 h left 15 } |
            # A step that nobody booked is over once a later one has begun.
            A,20,L1,5,7,5,                            | 7  | amend order A { done '10 cut'  rest '20 turn' 15 } |
            A,10,Saw,4,5,9,;A,20,L1,5,7,5,            | 7  | amend order A { rest '10 cut' 11  rest '20 turn' 15 } |
            # One piece was lost on the way.
            A,10,Saw,2,3,19,;A,20,L1,3,7,19,          | 7  | amend order A { done '10 cut' on Saw 2 h .. 3 h  done '20 turn' on L1 3 h .. 7 h } |
            A,20,Spare,6,,,                           | 6  | amend order A { started '20 turn' on Spare 6 h } |
            A,20,Lathes,6,,,;007,20,L1,5,,,           | 6  | amend order A { started '20 turn' on L2 6 h }  amend order '007' { started '20 turn' on L1 5 h } |
            A,20,,6,,,                                | 6  | amend order A { started '20 turn' on L1 6 h } | table-doubt
            # Forgotten clock-offs.
            A,20,L1,5,,,;A,20,L2,6,,,                 | 6  | amend order A { started '20 turn' on L2 6 h } | table-doubt
            A,10,Saw,2,,,;A,20,L1,5,,,                | 5  | amend order A { done '10 cut' on Saw 2 h .. 5 h  started '20 turn' on L1 5 h } | table-doubt
            A,10,Saw,2,,,;A,10,Saw,3,4,20,            | 4  | amend order A { done '10 cut' on Saw 2 h .. 4 h } |
            A,10,Saw,2,,,;007,10,Saw,5,,,             | 5  | amend order '007' { started '10 cut' on Saw 5 h } | table-doubt
            A,10,Saw,2,3,5,;A,20,L1,3,,,              | 3  | amend order A { rest '10 cut' 15 } | table-doubt
            # What cannot be placed still tells the time.
            Old,10,Saw,6,8,5,;Older,10,Saw,1,2,5,     | 8  | `` | gone
            A,10,Saw,1,2,20,;A,15,Spare,2,3,20,       | 3  | amend order A { done '10 cut' on Saw 1 h .. 2 h } | table-doubt
            A,30,,,,,                                 | 0  | `` |
            """)
    void bookingsAddUpToFacts(String rows, String now, String facts, String codes) {
        assertMeans(read(table("Qty done,Final", rows)), now + " h", facts, codes);
    }

    private static String table(String lastHeadings, String rows) {
        return Stream.of(rows.split(";", -1))
                .map(row -> row.split(",", -1))
                .map(cells ->
                        String.join(",", cells[0], cells[1], cells[2], at(cells[3]), at(cells[4]), cells[5], cells[6]))
                .collect(Collectors.joining("\n", "Order,Op no,Machine,Start,End," + lastHeadings + "\n", "\n"));
    }

    private static String at(String hour) {
        return hour.isEmpty() ? "" : "2027-01-04 0" + hour + (hour.contains(":") ? "" : ":00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Order,Step,Start,End                                                    | 0  | ``
            Order,Step,Start,End/A,10,2027-01-04 06:00,2027-01-04 06:10             | 370 min | amend order A { done '10 cut' 6 h .. 370 min }
            Order,Step,Date,From,To/A,10,04.01.2027,22:00,1:00                      | 25 h | amend order A { done '10 cut' 22 h .. 25 h }
            Order,Step,Start date,Start time,End date,End time/A,10,2027-01-04,6:00 AM,2027-01-05,2:00 PM | 38 h | amend order A { done '10 cut' 6 h .. 38 h }
            Order,Step,End,Left/A,10,2027-01-04 06:00,8                             | 6 h  | amend order A { rest '10 cut' 8 }
            Order,Step,End,Good,Scrap/A,10,2027-01-04 06:00,14,6/A,20,2027-01-04 09:00,4,0 | 9 h | amend order A { quantity 14  done '10 cut' 6 h .. 6 h  rest '20 turn' 10 }
            Order,Step,End,Qty,Status/A,10,2027-01-04 06:00,20,cancelled/A,10,2027-01-04 05:00,2,complete | 5 h | amend order A { done '10 cut' 5 h .. 5 h }
            Order,Step,Machine,Start,End/A,20,L1,2027-01-04 02:00,2027-01-04 04:00/A,20,L1,2027-01-04 04:00, | 4 h | amend order A { started '20 turn' on L1 2 h }
            """)
    void eachLayoutIsRead(String rows, String now, String facts) {
        assertMeans(read(rows.replace('/', '\n') + "\n"), now.equals("0") ? "0 h" : now, facts, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Order,Step,Start,End/A,2,2027-01-04 06:00,                    | row 2 (cell B2): No step of order A has the number or the name 2.
            Order,Step,Start,End/A,10,2027-01-04 06:00,2027-01-04 05:00   | (cell D2) is before the start
            Order,Step,Start,End/A,10,6:00,7:00                           | is not a date with a time (cell C2)
            Order,Step,Start,End/A,10,2027-01-04 06:00,/A,20,2072-01-04 07:00, | more than 180 days
            Order,Step,End,Units ok/A,10,2027-01-04 06:00,3               | { column done "Units ok" }
            Order,Step,Start/A,10,2027-01-04 06:00                        | no table of bookings here
            """)
    void whatIsUnclearIsRefused(String rows, String words) {
        Spec spec = read(rows.replace('/', '\n') + "\n");
        assertThat(spec.hasErrors()).isTrue();
        assertThat(problems(spec))
                .singleElement()
                .asString()
                .startsWith("9 bad-table booked.csv")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # 8 good pieces at a yield of 80 % take 10, and the saw must cut as many.
            A,10,Saw,1,2,8,                       | amend order A { rest 10 2 } |
            A,20,Mill 2,1,2,8,                    | amend order A { done 20 on 'Mill 2' 1 h .. 2 h } |
            A,20,Mill 2,1,2,4,                    | amend order A { done 10  rest 20 5 } |
            A,20,Mill 2,1,2,4,3                   | amend order A { quantity 7  done 10  rest 20 3 } |
            A,20,Mill 1,0,1,6,4;A,30,Oven,1,2,6,  | amend order A { quantity 6  done 20 on 'Mill 1' 0 h .. 1 h  done 30 on Oven 1 h .. 2 h } |
            # Scrap within the yield leaves the order whole. Five sawn pieces give four good ones.
            A,20,Mill 2,1,2,8,2                   | amend order A { done 20 on 'Mill 2' 1 h .. 2 h } |
            A,10,Saw,1,2,5,5                      | amend order A { quantity 4  done 10 on Saw 1 h .. 2 h } |
            # The saw has made up for its own scrap, or for the mill's.
            A,10,Saw,1,2,10,3                     | amend order A { done 10 on Saw 1 h .. 2 h } |
            A,10,Saw,0,1,12,;A,20,Mill 1,1,2,2,3  | amend order A { done 10 on Saw 0 h .. 1 h  rest 20 5 } |
            # Some pieces are back from the supplier, and the others are due when they were.
            A,40,Plater,0,,,;A,40,Plater,,1,3,    | amend order A { rest 40 5  started 40 on Plater 0 h } |
            # Two machines share a step.
            A,20,Mill 1,0,1,4,;A,20,Mill 2,0,2,4,;B,20,Mill 1,1,,, | amend order A { done 20 on 'Mill 2' 0 h .. 2 h }  amend order B { started 20 on 'Mill 1' 1 h } |
            A,20,Mill 1,0,,,;A,20,Mill 2,0,2,4,   | amend order A { rest 20 5  started 20 on 'Mill 1' 0 h } |
            A,20,Mill 1,1,,,;A,20,Mill 2,2,,,     | amend order A { started 20 on 'Mill 1' 1 h  started 20 on 'Mill 2' 2 h } |
            A,20,Mill,1,,,;A,20,Mill,2,,,         | amend order A { started 20 on 'Mill 2' 1 h  started 20 on 'Mill 1' 2 h } |
            A,20,Mill 1,0,,,;A,20,Mill 1,1,,,     | amend order A { started 20 on 'Mill 1' 1 h } |
            A,20,Mill 1,0,,,;A,20,Mill 2,1,,,;B,20,Mill 2,2,,, | amend order A { started 20 on 'Mill 1' 0 h }  amend order B { started 20 on 'Mill 2' 2 h } | table-doubt
            A,20,Mill,1,,,;B,20,Mill,2,,,         | amend order A { started 20 on 'Mill 2' 1 h }  amend order B { started 20 on 'Mill 1' 2 h } |
            # An oven and a supplier have several lots at once.
            A,30,Oven,1:50,,,;B,30,Oven,2,,,      | amend order A { started 30 on Oven 2 h }  amend order B { started 30 on Oven 2 h } |
            A,30,Oven,1,,,;B,30,Oven,2,,,         | amend order A { done 10  done 20 }  amend order B { started 30 on Oven 2 h } | table-doubt
            A,40,Plater,0,,,;B,40,,2,,,           | amend order A { started 40 on Plater 0 h }  amend order B { started 40 on Plater 2 h } |
            """)
    void bookingsKnowOfYieldsOvensAndSuppliers(String rows, String facts, String code) {
        String shop = """
                start 2027-01-04 00:00  zone "UTC"  now 2 h
                machine Saw  machine Mill { count 2 }  machine Oven { holds 20 }  supplier Plater  material Bar { stock 20 }
                part Gear {
                  op 10 on Saw takes 6 min needs Bar
                  op 20 on Mill takes 30 min split 2 yield 80 %
                  op 30 on Oven takes 5 h per lot
                  op 40 on Plater takes 2 days
                }
                order A of Gear { quantity 8 }  order B of Gear { quantity 8 }
                """;
        String table = table("Good,Scrap", rows);

        Spec booked = new Exports(folder).with("booked.csv", table).read(shop + "table progress \"booked.csv\"");

        assertThat(problems(booked))
                .extracting(problem -> problem.split(" ", -1)[1])
                .as("%s", problems(booked))
                .isEqualTo(Stream.ofNullable(code).toList());
        assertThat(booked.shop())
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(Specs.valid(shop + facts.replace('\'', '"')).shop());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # The lot is still on the saw, whether the setter is at work or has clocked off.
            A,10,Saw,5,,,;A,20,L1,6,,,     | amend order A { started '10 cut' on Saw 5 h } |
            A,10,Saw,5,,,;A,20,L1,5,6,0,   | amend order A { started '10 cut' on Saw 5 h } |
            A,20,L1,6,,,                   | `` | table-doubt
            # The lot has come.
            A,10,Saw,3,6,20,;A,20,L1,1,,,  | amend order A { done '10 cut' on Saw 3 h .. 6 h  started '20 turn' on L1 6 h } |
            A,10,Saw,3,5,20,;A,20,L1,6,,,  | amend order A { done '10 cut' on Saw 3 h .. 5 h  started '20 turn' on L1 6 h } |
            A,20,L1,4,6,5,                 | amend order A { done '10 cut'  rest '20 turn' 15 } |
            A,10,Saw,3,,,;A,20,L2,6,,,     | amend order A { done '10 cut' on Saw 3 h .. 6 h  started '20 turn' on L2 6 h } | table-doubt
            """)
    void aBookedSetupAheadEndsNoEarlierStep(String rows, String facts, String codes) {
        String ahead = "amend machine L1 { setup ahead }\n";
        Spec booked = new Exports(folder)
                .with("booked.csv", table("Qty done,Final", rows))
                .read(LIVE + ahead);

        assertMeans(booked, "6 h", ahead + facts, codes);
    }

    @Test
    void aSetupAheadOfAComponentDoesNotBeginItsParent() {
        String plant = "amend machine Saw { setup ahead }  amend order \"007\" { parent A }\n";
        Exports exports = new Exports(folder);

        exports.with("booked.csv", table("Qty done,Final", "007,30,Mill,6,,,;A,10,Saw,6,,,"));
        assertMeans(
                exports.read(LIVE + plant),
                "6 h",
                plant + "amend order '007' { started '30 mill' on Mill 6 h }",
                "table-doubt");
        exports.with("booked.csv", table("Qty done,Final", "007,30,Mill,5,6,10,;A,10,Saw,6,,,"));
        assertMeans(
                exports.read(LIVE + plant),
                "6 h",
                plant
                        + "amend order '007' { done '30 mill' on Mill 5 h .. 6 h }  amend order A { started '10 cut' on Saw 6 h }",
                null);
    }

    @Test
    void aWrittenFamilyThatTheBookingsContradictIsQuestioned() {
        Exports exports = new Exports(folder).with("booked.csv", table("Qty done,Final", "A,10,Saw,6,7,20,"));
        String plant = LIVE
                + "family Steel, Brass  amend part Shaft { family Brass }\namend machine Saw { changeover any -> any 1 h  family ";

        assertThat(problems(exports.read(plant + "Steel }")))
                .singleElement()
                .asString()
                .contains("booked on Saw has the family Brass");
        assertThat(problems(exports.read(plant + "Brass }"))).isEmpty();
    }

    @Test
    void aBookingOvertakesAPinButAnAmendedFactHasTheLastWord() {
        Exports exports =
                new Exports(folder).with("booked.csv", "Order,Step,Machine,Start,End\nA,20,L1,2027-01-04 06:00,\n");
        assertMeans(
                exports.read(LIVE + "amend order A { pinned \"20 turn\" on L2 9 h }"),
                "6 h",
                "amend order A { started '20 turn' on L1 6 h }",
                "overtaken");
        assertMeans(
                exports.read("amend order A { done \"20 turn\" }\n" + LIVE),
                "6 h",
                "amend order A { done '20 turn' }",
                null);
    }

    @Test
    void aBookingMayEndInTheHourThatTheClocksRepeat() {
        Spec spec = new Exports(folder)
                .with("booked.csv", "Order,Step,Start,End\nA,10,2027-10-31 02:40,2027-10-31 02:10\n")
                .read(LIVE.replace("2027-01-04", "2027-10-31"));
        assertThat(spec.shop().timeline().now()).isEqualTo(190 * Unit.MINUTES.ticks());
    }
}
