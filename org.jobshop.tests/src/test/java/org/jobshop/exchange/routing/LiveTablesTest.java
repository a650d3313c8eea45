package org.jobshop.exchange.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jobshop.testing.Exports.problems;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.testing.Exports;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that are read in place mean what their rows would mean if they were typed. */
class LiveTablesTest {
    private static final String HEAD = "start 2027-01-04 06:00  zone \"UTC\"\n";
    private static final String TABLES = HEAD + """
            table routings "erp/routings.csv" { unit minutes }
            table orders "erp/orders.csv"
            """;
    private static final String ROUTINGS = """
            Part,Step,Operation,Machine,Time,Setup
            Shaft,10,cut,Saw,2,
            Shaft,20,turn,Lathe,9,30
            Pin,10,cut,Saw,1,
            """;
    private static final String ORDERS = "Order,Part,Qty,Due\nWO-1,Shaft,40,2027-01-15\nWO-2,Shaft,10,2027-01-18\n";
    private static final String DAYS = "calendar Days { mon .. fri 06:00 .. 14:00 }\n";

    private Exports exports;

    @BeforeEach
    void export(@TempDir Path folder) {
        exports = new Exports(folder).with("erp/routings.csv", ROUTINGS).with("erp/orders.csv", ORDERS);
    }

    private Shop shop(String text) {
        Spec spec = exports.read(text);
        assertThat(problems(spec)).isEmpty();
        return spec.shop();
    }

    private void assertMeans(String live, String typed) {
        assertThat(shop(live))
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(Specs.valid(HEAD + typed).shop());
    }

    @Test
    void aTeardownColumnIsTheStepsTeardown() {
        exports.with("erp/routings.csv", "Part,Operation,Machine,Time,Setup,Teardown\nShaft,turn,Lathe,9,30,20\n");
        Operation turn = shop(TABLES).operation(0, 0, 0);
        assertThat(turn.first().setup()).isEqualTo(30 * 60_000);
        assertThat(turn.teardown()).isEqualTo(20 * 60_000);
    }

    @Test
    void rowsAndAmendmentsMeanWhatTheSameSpecTypedDoes() {
        exports.with("erp/routings.csv", """
                Part;Step;Operation;Arbeitsplatz;Time;Setup;Wait;People;Family
                Shaft;10;cut;Saw;2;;;;Steel
                Shaft;20;turn;Lathe;9;30;1 h;Turner;
                Pin;10;cut;Saw;1;;;;Brass
                """).with("erp/orders.csv", """
                Order,Part,Qty,Deadline,Status,Customer,Parent,Priority
                WO-1,Shaft,40,05/02/2027,open,"Miller ""&"" Sons",,1
                WO-2,Pin,10,06/02/2027,released,,WO-1,rush
                WO-3,Pin,10,06/02/2027,TECO,,WO-1,unheard of
                WO-4,Bolt,5,,,,,
                """);
        String plant =
                "resource Turner  resource Setter  machine 7 Press  part 3 Bolt { op on Press takes 1 }  priority \"1\" 3  priority Rush 10\n";
        assertMeans(HEAD + plant + """
                table routings "erp/routings.csv" { column machine "Arbeitsplatz"  unit minutes }
                table orders "erp/orders.csv" { dates dmy  status "TECO" complete }
                amend part Shaft { op turn { uses Setter for setup }  op 10 { setup 5 min } }
                amend order "WO-4" { priority Rush }
                """, plant + """
                machine Saw  machine Lathe  family Steel, Brass
                part Shaft {
                  family Steel
                  op "10 cut" on Saw takes 2 min setup 5 min
                  op "20 turn" on Lathe takes 9 min setup 30 min wait 1 h uses Turner uses Setter for setup
                }
                part Pin { family Brass
                  op "10 cut" on Saw takes 1 min }
                order "WO-1" of Shaft { quantity 40  due 2027-02-05  weight 3  customer "Miller ""&"" Sons" }
                order "WO-2" of Pin { quantity 10  due 2027-02-06  weight 10  parent "WO-1" }
                order "WO-4" of Bolt { quantity 5  weight 10 }
                precedence { "WO-2" -> "WO-1" }
                """);
    }

    @Test
    void machinesAndHolidaysComeFromTables() {
        exports.with("machines.csv", "Machine,Group,Count,Calendar\nSaw,,,Days\nLathe,Turning,2,days\nTotal,,3,\n")
                .with("holidays.csv", """
                        Calendar,Machine,From,To,Reason
                        ,,2027-01-06,,Epiphany
                        Days,,2027-03-26,2027-03-29,Easter
                        ,Saw,2027-01-05 08:00,2027-01-05 12:00,Service
                        Days,,2027-01-08 12:00,2027-01-08 14:00,Meeting
                        """)
                .with("erp/routings.csv", "Part,Machine,Time\nShaft,Saw,2\nShaft,Lathe,9\n");
        assertMeans(TABLES + DAYS + "table machines \"machines.csv\"  table holidays \"holidays.csv\"", """
                calendar Days { mon .. fri 06:00 .. 14:00  closed 2027-01-06  closed 2027-03-26 .. 2027-03-29 }
                machine Saw { calendar Days }  machine "Lathe 1" { calendar Days }  machine "Lathe 2" { calendar Days }
                down Saw 2027-01-05 08:00 .. 2027-01-05 12:00
                down Saw 2027-01-08 12:00 .. 2027-01-08 14:00
                down "Lathe 1" 2027-01-08 12:00 .. 2027-01-08 14:00
                down "Lathe 2" 2027-01-08 12:00 .. 2027-01-08 14:00
                part Shaft { op on Saw takes 2 min  op on "Lathe 1" takes 9 min or on "Lathe 2" takes 9 min }
                order "WO-1" of Shaft { quantity 40  due 2027-01-15 }
                order "WO-2" of Shaft { quantity 10  due 2027-01-18 }
                """);
    }

    @Test
    void aMachineThatOnlyATableNamesNeedsHoursBesideCalendars() {
        assertThat(problems(exports.read(TABLES + DAYS + "machine Saw")))
                .singleElement()
                .asString()
                .startsWith(
                        "2 no-calendar erp/routings.csv, row 3 (cell D3): Only this table names Lathe, which would run day and night.");
        for (String mended : List.of(
                TABLES.replace("unit minutes", "unit minutes  calendar Days"),
                TABLES + "amend machine Lathe { calendar Days }\n")) {
            assertThat(shop(mended + DAYS + "machine Saw").machines())
                    .extracting(machine -> machine.name() + " "
                            + machine.availability().calendar().isPresent())
                    .containsExactly("Saw false", "Lathe true");
        }
    }

    @Test
    void oneWorkbookServesTwoLinesAndAFaultStandsOnItsOwn() throws IOException {
        String spec = HEAD + "table routings \"erp.xlsx\" { unit minutes }\ntable orders \"erp.xlsx\"\n";
        exports.with("erp.xlsx", workbook(ORDERS));
        assertThat(shop(spec).lots()).extracting(Lot::name).containsExactly("WO-1", "WO-2");
        exports.with("erp.xlsx", workbook(ORDERS.replace("40", "many")));
        assertThat(problems(exports.read(spec)))
                .singleElement()
                .asString()
                .startsWith(
                        "3 bad-table erp.xlsx: In row 2 of the sheet Open, the quantity 'many' is not a number above 0 (cell C2).");
        byte[] whole = workbook(ORDERS);
        exports.with("erp.xlsx", Arrays.copyOf(whole, whole.length / 2));
        assertThat(problems(exports.read(spec)))
                .hasSize(2)
                .allMatch(problem -> problem.contains("bad-table erp.xlsx: "));
    }

    @Test
    void aRemarkThatNamesNoSheetStandsOnItsOwnLineToo() throws IOException {
        exports.with("erp.xlsx", workbook("Order,Part,Quantity,Status\nWO-1,Shaft,4,open\nWO-2,Shaft,4,on hold\n"));
        assertThat(exports.read(HEAD + "table routings \"erp.xlsx\" { unit minutes }\ntable orders \"erp.xlsx\"\n")
                        .diagnostics())
                .filteredOn(found -> found.message().contains("hold"))
                .extracting(found -> found.line())
                .containsExactly(3);
    }

    private static byte[] workbook(String orders) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            for (Map.Entry<String, String> table : List.of(Map.entry("Ops", ROUTINGS), Map.entry("Open", orders))) {
                org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet(table.getKey());
                List<String> rows = table.getValue().lines().toList();
                for (int row = 0; row < rows.size(); row++) {
                    String[] cells = rows.get(row).split(",", -1);
                    for (int cell = 0; cell < cells.length; cell++) {
                        sheet.value(row, cell, cells[cell]);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Order,Part,Qty,Due/A,Shaft,4,2027-01-15/B,Sha         | bad-table    | ends in the middle of row 3
            Order,Part,Qty,Due/A,Shaft,4,2027-01-15/B,Pin,4,2027-01-1 | bad-table | ends in the middle of row 3
            Order,Part,Qty/                                       | bad-table    | no rows below the header
            ``                                                    | bad-table    | is empty
            Name,Phone/Ann,123/                                   | bad-table    | no table of orders here
            Part,Step,Machine,Time/Shaft,10,Saw,2/                | bad-table    | no table of orders here
            Order,Part,Qty/A,Shaf,4/                              | bad-table    | no routing table has the part Shaf (cell B2). Did you mean Shaft?
            Order,Part,Qty,Due/A,Pin,4,03-04-2027/                | bad-table    | { dates dmy } for 2027-04-03
            Order,Part,Qty,Status/A,Pin,4,REL/                    | bad-table    | as in { status "REL" planned };
            Order,Part,Qty,Status/A,Pin,4,done/                   | bad-table    | { status "WORD" planned }, or { column ignore "HEADING" }.
            Order,Part,Qty,Priority/A,Pin,4,2/B,Pin,4,2/          | unknown-name | orders.csv, row 2 (cell D2): There is no priority named "2".
            Order,Part,Qty,Parent/A,Pin,4,B/B,Pin,4,A/            | precedence-cycle | orders.csv, row 3 (cell D3):
            Order,Part,Qty,Parent/A,Pin,4,Z/                      | gone         | There is no order named Z
            Order,Part,Qty,Parent,Status/A,Pin,4,B,hold/B,Pin,4,,/ | table-doubt | B is planned without waiting
            Order,Part,Qty,Due/A,Shaft,400,2027-01-04/            | overloaded   | orders.csv, row 2 (cell D2):
            """)
    void aProblemNamesItsCellAndStandsOnTheTablesLine(String rows, String code, String words) {
        exports.with("erp/orders.csv", rows.replace('/', '\n'));
        assertThat(problems(exports.read(TABLES)))
                .singleElement()
                .asString()
                .startsWith("3 " + code + " erp/orders.csv")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            People   | 2      | is a count
            People   | Nobody | row 2 (cell D2): There is no resource named Nobody
            """)
    void peopleMustBeNamedAndDeclared(String heading, String cell, String words) {
        exports.with("erp/routings.csv", "Part,Machine,Time," + heading + "\nShaft,Saw,2," + cell + "\n");
        assertThat(problems(exports.read(TABLES)))
                .singleElement()
                .asString()
                .startsWith("2 ")
                .contains(words);
    }

    @Test
    void whatNamesSomethingThatHasGoneIsLeftOut() {
        exports.with("erp/orders.csv", "Order,Part,Qty,Status\nWO-1,Shaft,40,shipped\nWO-2,Shaft,10,open\n");
        Spec spec = exports.read(TABLES + """
                amend order "WO-1" { pinned turn 2027-01-05 06:00 }
                amend part Flange { op drill { wait 1 h } }
                amend part Shaft { op grind { wait 1 h } }
                amend order "WO-2" { pinned grind 2027-01-05 06:00 }
                precedence { Old -> "WO-2" }
                """);
        assertThat(problems(spec))
                .extracting(problem -> problem.substring(0, 6))
                .containsExactly("4 gone", "5 gone", "6 gone", "7 gone", "8 gone");
        assertThat(problems(spec).get(0)).contains("is complete in erp/orders.csv");
        assertThat(spec.shop().lots())
                .singleElement()
                .satisfies(lot -> assertThat(lot.facts()).isEmpty());
    }

    @Test
    void aClashNamesItsRowAsTheTableWasWhenItWasRead() {
        exports.with("erp/orders.csv", "Order,Part,Qty,Release\nWO-1,Pin,1,\nWO-2,Pin,10,2027-01-08\n");
        Spec spec = exports.read(TABLES + "amend order \"WO-2\" { pinned cut 2027-01-05 06:00 }");
        exports.with("erp/orders.csv", "half");
        assertThatThrownBy(() -> ShopLanguage.instance()
                        .locatingClashes(spec, () -> new Search().solve(spec.shop(), Run.standard())))
                .hasMessageContaining("row 3 of erp/orders.csv (cell D3)")
                .hasMessageContaining("week.shop:4");
    }

    @Test
    void aTableIsReadAgainOnlyWhenItHasChanged() throws IOException {
        Path orders = exports.folder().resolve("erp/orders.csv");
        assertThat(shop(TABLES).lots().get(0).quantity()).isEqualByComparingTo("40");
        FileTime written = Files.getLastModifiedTime(orders);
        Files.setLastModifiedTime(Files.writeString(orders, ORDERS.replace("40", "41")), written);
        assertThat(shop(TABLES + "// typing").lots().get(0).quantity()).isEqualByComparingTo("40");
        exports.with("erp/orders.csv", ORDERS.replace("40", "42"));
        assertThat(shop(TABLES).lots().get(0).quantity()).isEqualByComparingTo("42");
    }
}
