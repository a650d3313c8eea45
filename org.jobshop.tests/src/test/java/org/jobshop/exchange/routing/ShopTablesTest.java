package org.jobshop.exchange.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.jobshop.testing.Exports.problems;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Shop;
import org.jobshop.testing.Exports;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of people, machines, steps and materials mean what the spec beside them, typed by hand, means. */
class ShopTablesTest {
    private static final String HEAD = "start 2027-01-04 06:00  zone \"UTC\"\n";
    private static final String CREW = "resource Fitter { count 3 }  resource Setter  resource \"2 t crane\"\n";
    private static final String DAYS =
            "calendar Early { mon .. fri 06:00 .. 14:00 }  calendar Late { mon .. fri 14:00 .. 22:00 }\n";
    private static final String GEAR = """
            machine Saw  machine Mill
            part Gear { op "10 cut" on Saw takes 1  op "20 mill" on Mill takes 2 }
            part "007" { op fit on Mill takes 1 }
            order A of Gear { quantity 4 }
            """;

    @TempDir
    private Path folder;

    /** In a table, \ ends a row. In a spec, ' is a quote. */
    private Spec read(String spec, String... tables) {
        Exports exports = new Exports(folder);
        StringBuilder lines = new StringBuilder(HEAD);
        for (int at = 0; at < tables.length; at += 2) {
            exports.with(tables[at] + ".csv", tables[at + 1].replace('\\', '\n') + "\n");
            lines.append("table " + tables[at] + " \"" + tables[at] + ".csv\"\n");
        }
        return exports.read(lines + spec.replace('\'', '"'));
    }

    private static void assertMeans(Spec live, String typed) {
        assertThat(problems(live)).isEmpty();
        assertThat(live.shop())
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(Specs.valid(HEAD + typed.replace('\'', '"')).shop());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            People                | "2 x fitter, Setter (setup)" | uses 2 Fitter uses Setter for setup
            People                | Fitter (50%) + 2 t crane     | uses Fitter 50 % uses '2 t crane'
            Skill,Crew size       | Fitter,2                     | uses 2 Fitter
            People,Crew size      | Fitter; Setter for setup,0.5 | uses Fitter 50 % uses Setter for setup
            Max wait (h)          | 4                            | within 4 h
            Max wait (h)          | 0                            | ``
            Within                | 0 min                        | within 0
            Blocking,Splits       | x,0                          | blocks
            Blocks,Max machines   | N,2                          | split 2
            Yield                 | 0.8                          | yield 80 %
            Yield %               | 97.5                         | yield 97.5 %
            Yield,Scrap           | 95%,5 %                      | yield 95 %
            Scrap (%)             | 0.5                          | yield 99.5 %
            Yield,Scrap           | 100,0                        | ``
            """)
    void aRoutingsColumnIsTheStepsClause(String headings, String cells, String clauses) {
        String plant = CREW + "machine Saw  machine M1  machine M2\n";
        String empty = ",".repeat(headings.split(",", -1).length);
        assertMeans(
                read(
                        plant,
                        "routings",
                        "Part,Machine,Time (h),Setup (h)," + headings + "\\P,Saw,1," + empty + "\\P,M1 or M2,2,1,"
                                + cells + "\\P,Saw,3," + empty),
                plant + "part P { op on Saw takes 1 h  op on M1 takes 2 h setup 1 h or on M2 takes 2 h setup 1 h "
                        + clauses + "  op on Saw takes 3 h }");
    }

    @Test
    void aStepIsTimedPerPieceOrPerLotOrGoesToASupplier() {
        String plant = CREW + "machine Oven { holds 50 }  supplier Painter\n";
        assertMeans(read(plant, "routings", """
                Part,Step,Op,Work centre,Time per piece (min),Time per lot (h),Vendor,Lead time (days),People,Yield,Size
                P,10,cut,Saw,2,0,,,,,4
                P,20,bake,Oven,0,5,,,,,
                P,30,plate,OUTSIDE,0.5,,Plater,3,,90%,
                P,30,plate,Saw,9,,,,Fitter,,4
                P,40,paint,Painter,,2 days,,,,,
                P,50,cure,Plater,,6,,,,,"""), plant + """
                machine Saw  supplier Plater
                part P {
                  size 4
                  op '10 cut' on Saw takes 2 min
                  op '20 bake' on Oven takes 5 h per lot
                  op '30 plate' on Plater takes 3 days or on Saw takes 9 min uses Fitter yield 90 %
                  op '40 paint' on Painter takes 2 days
                  op '50 cure' on Plater takes 6 h
                }""");
    }

    @Test
    void machinesPeopleAndAbsencesComeFromTables() {
        String part =
                "part P { op on Turning takes 1 h uses Setter  op on Oven takes 1 h per lot  op on Plater takes 1 day }";
        assertMeans(
                read(
                        DAYS + "machine Oven  person Cy { skills Welder }\n" + part,
                        "machines",
                        """
                Work centre;Count;Group;Shift;Efficiency %;Uses;Set up for;Setup ahead;Load size;Outside
                Lathe;2;Turning;Early;100;operator 50%;Brass;yes;;no
                Old;;Turning;Early;62,5;;;;0;
                Oven;;;;;;;;200;
                Plater;;;Late;;;;;;x""",
                        "people",
                        """
                Employee no;Name;Shift;Skills;Status
                1;Ann;Early;Setter, Operator;active
                2;Bob;late;Operator;
                2;Bob;;Setter;
                3;Cy;Early;Setter;
                4;Di;Early;Setter;inactive""",
                        "holidays",
                        "Employee,From,To\\Bob,2027-01-05,2027-01-06\\,2027-01-08 12:00,2027-01-08 13:00"),
                DAYS + """
                family Brass
                machine Oven { holds 200 }
                machine Lathe { count 2  calendar Early  uses Operator 50 %  family Brass  setup ahead }
                machine Old { calendar Early  speed 62.5 % }
                supplier Plater { calendar Late }
                group Turning { Lathe, Old }
                person Cy { calendar Early  skills Welder, Setter }
                person Ann { calendar Early  skills Setter, Operator }
                person Bob { calendar Late  skills Operator, Setter }
                down Bob 2027-01-05 .. 2027-01-06
                """
                        + Stream.of("Lathe", "Old", "Plater", "Cy", "Ann", "Bob")
                                .map(name -> "down " + name + " 2027-01-08 12:00 .. 2027-01-08 13:00\n")
                                .collect(Collectors.joining())
                        + part);
    }

    @Test
    void anAbsenceThatWasCalledOffIsLeftOut() {
        String plant = DAYS + "person Ann { calendar Early }  machine M  part P { op on M takes 1 h uses Ann }\n";
        assertMeans(
                read(plant, "holidays", "Employee,From,Status\\Ann,2027-01-05,Rejected\\Ann,2027-01-07,Approved"),
                plant + "down Ann 2027-01-07 .. 2027-01-07");
    }

    @Test
    void anAbsenceNeverClosesTheShop() {
        String plant = DAYS + "person Ann { calendar Early }  machine M  part P { op on M takes 1 h uses Ann }\n";
        assertMeans(
                read(plant, "holidays", "Employee name,From\\Ann,2027-01-05"),
                plant + "down Ann 2027-01-05 .. 2027-01-05");
        assertThat(problems(read(plant, "holidays", "Name,From\\Ann,2027-01-05")))
                .singleElement()
                .asString()
                .contains("(cell A2) may be who is absent. If it is, give { column person \"Name\" }");
        assertThat(problems(read(plant, "holidays", "Name,From\\Epiphany,2027-01-06")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Skill 1,Skill 2", "Primary skill,Secondary skill", "Skills,Other skills", "Skills,Role"})
    void skillsMayStandInSeveralColumns(String first, String second) {
        String part = "machine M  part P { op on M takes 1 h uses TIG  op on M takes 1 h uses Setter }";
        assertMeans(
                read(part, "people", "Name," + first + "," + second + "\\Ann,TIG,Setter\\Bob,TIG,"),
                "person Ann { skills TIG, Setter }  person Bob { skills TIG }\n" + part);
    }

    @Test
    void everyLevelAboveZeroInAMatrixIsASkill() {
        String part = "machine M  part P { op on M takes 1 h uses TIG uses Setter }";

        assertMeans(
                read(part, "people", "Employee,TIG,Setter\\Ann,3,0\\Bob,x,2.0\\Cy,,1\\Total,7,6"),
                "person Ann { skills TIG }  person Bob { skills TIG, Setter }  person Cy { skills Setter }\n" + part);
        assertThat(problems(read("machine M  part P { op on M takes 1 h }", "people", "Name,Skill,Level\\Ann,TIG,0")))
                .singleElement()
                .asString()
                .contains("(cell C2) may say that the person lacks the skill");
        assertThat(problems(read("machine M  part P { op on M takes 1 h }", "people", "Name,TIG\\Ann,3\\Bob,2*\\Cy,1")))
                .singleElement()
                .asString()
                .contains("'2*' under TIG (cell B3) is neither a cross nor a level");
    }

    @Test
    void anAbsenceMayNameItsPersonByNumber() {
        String part = "machine M  part P { op on M takes 1 h uses TIG }\n";
        String people = "Employee no.,Name,Skills\\0017,Ann,TIG\\18,Bob,TIG";

        assertMeans(
                read(part, "people", people, "holidays", "Personnel no.,From\\17.0,2027-01-05"),
                "person Ann { skills TIG }  person Bob { skills TIG }  down Ann 2027-01-05 .. 2027-01-05\n" + part);
        assertThat(problems(
                        read(part, "people", people.replace("18", "17"), "holidays", "Employee,From\\17,2027-01-05")))
                .singleElement()
                .asString()
                .contains("is the number of Ann");
        assertThat(problems(read(part, "people", people, "holidays", "Badge,From\\18,2027-01-05")))
                .singleElement()
                .asString()
                .contains("may be who is absent");
    }

    @Test
    void theAbsencesOfAnInactivePersonAreLeftOut() {
        String part = "machine M  part P { op on M takes 1 h uses TIG }\n";
        String people = "Employee no.,Name,Skills,Status\\17,Ann,TIG,active\\18,Bob,TIG,inactive";

        assertMeans(
                read(part, "people", people, "holidays", "Employee,From\\018,2027-01-05\\bob,2027-01-06"),
                "person Ann { skills TIG }\n" + part);
    }

    @Test
    void aMatrixHasAColumnForEachSkill() {
        String part = "machine M  part P { op on M takes 1 h uses TIG uses Setter }";
        assertMeans(
                read(part, "people", "Employee,TIG,Setter,Count\\Ann,x,no,\\Temp,,1,2"),
                "person Ann { skills TIG }  person 'Temp 1' { skills Setter }  person 'Temp 2' { skills Setter }\n"
                        + part);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Part,Material,Qty\\Gear,Bar,0.5                                   | op '10 cut' { needs 0.5 Bar }
            Parent item,Op no.,Item,Qty per\\Gear,0020,Bar,2                  | op '20 mill' { needs 2 Bar }
            Material;Komponente;Vorgang;Menge;Basismenge\\Gear;Bar;mill;2,5;100 | op '20 mill' { needs 0.025 Bar }
            Assembly,Find no,Part no,Quantity\\Gear,1,Bar,1\\Gear,2,Bar,2\\Gear,1,Bar,1 | op '10 cut' { needs 3 Bar }
            Product,Component,Qty per 100,Scrap %\\Gear,Bar,200,5             | op '10 cut' { needs 2.1 Bar }
            Item,Child,Usage,Status\\Gear,Bar,1,active\\Gear,Rod,1,obsolete   | op '10 cut' { needs 1 Bar }
            """)
    void aBillOfMaterialsGivesTheNeeds(String rows, String needs) {
        String plant = GEAR + "material Bar { stock 50 }\n";
        assertMeans(read(plant, "bom", rows), plant + "amend part Gear { " + needs + " }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Material,Qty,Date\\Bar,10,\\Bar,50,2027-01-06\\Bar,-2,           | material Bar { stock 8  arrives 50 2027-01-06 }
            Item,On hand\\Bar,4\\Bar,0\\Gear,3\\Total,7                      | material Bar { stock 4 }  amend part Gear { stock 3 }
            Part no,Stock,On order,ETA\\Bar,4,0,\\Bar,,6,2027-01-06 10:00     | material Bar { stock 4  arrives 6 2027-01-06 10:00 }
            Item,Order qty,Qty received,Due date,Status\\Bar,9,4,2027-01-06,open\\Bar,9,9,2027-01-05,\\Bar,9,0,2027-01-07,cancelled | material Bar { arrives 5 2027-01-06 }
            Item,On hand,Open qty,Due\\Bar,4,1,2027-01-06\\Bar,4,2,2027-01-07 | material Bar { stock 4  arrives 1 2027-01-06  arrives 2 2027-01-07 }
            Item,Qty,Due,Status\\Bar,6,2027-01-06,Shipped\\Bar,9,2027-01-05,Received | material Bar { arrives 6 2027-01-06 }
            Item,Qty,UoM\\Bar,2,dozen\\Bar,1,EA                               | material Bar { stock 25 }
            """)
    void receiptsGiveTheStockAndTheDeliveries(String rows, String stock) {
        String needs = "\namend part Gear { op '10 cut' { needs 1 Bar } }";
        assertMeans(read(GEAR + needs, "receipts", rows), GEAR + stock + needs);
    }

    @Test
    void aNeedHoldsOnEachRoute() {
        String plant = "machine M  machine N  material Bar { stock 9 }\n";
        assertMeans(
                read(
                        plant
                                + "part P { route A { op a on M takes 1  op b on M takes 1 }  route B { op on N takes 1 } }",
                        "bom",
                        "Part,Step,Component,Qty\\P,b,Bar,2"),
                plant
                        + "part P { route A { op a on M takes 1  op b on M takes 1 needs 2 Bar }  route B { op on N takes 1 needs 2 Bar } }");
    }

    @Test
    void aMaterialThatOnlyTheNeedsNameHasNoStockUntilItIsAmended() {
        String bom = "Part,Component,Qty\\Gear,Bar,1";
        Spec without = read(GEAR + "order B of '007'", "bom", bom);
        assertThat(problems(without))
                .anyMatch(problem -> problem.contains("(cell B2): No stock, delivery or routing names Bar."));
        assertThat(without.shop().lots()).extracting(Lot::name).containsExactly("B");

        new Exports(folder).with("stock.shop", "amend material Bar { stock 4 }");
        Spec amended = read(GEAR + "include 'stock.shop'", "bom", bom);
        assertThat(problems(amended)).isEmpty();
        assertThat(amended.shop().lots()).extracting(Lot::name).containsExactly("A");
    }

    @Test
    void aMaterialFromATableMayBeAmended() {
        Spec spec = read(
                "amend material Bar { stock 4 }  order A of Gear",
                "routings",
                "Part,Machine,Hours\\Gear,Saw,1",
                "bom",
                "Part,Component,Qty\\Gear,Bar,1",
                "receipts",
                "Material,Qty\\Bar,0");

        assertThat(problems(spec)).isEmpty();
        assertThat(spec.shop().unplanned()).isEmpty();
    }

    @Test
    void aParentsLeadingZerosDoNotCount() {
        Spec spec = read(
                "machine M  part P { op on M takes 1 }", "orders", "Order,Part,Qty,Parent\\0042,P,1,42\\0043,P,1,42");
        assertThat(spec.shop().lots()).extracting(Lot::parent).containsExactly(Optional.empty(), Optional.of("0042"));
    }

    @Test
    void aComponentGoesToItsParentAndOnlyAToldDeadlineIsFirm() {
        Exports exports = new Exports(folder)
                .with(
                        "o.csv",
                        "Order,Part,Qty,Deadline,Parent,Customer\nB,007,2,2027-01-08 00:00,,Acme\nC,Gear,2,,B,Acme\n");
        String spec = HEAD + GEAR + "amend part \"007\" { op fit { needs Gear } }  table orders \"o.csv\"";
        long friday = (4 * 24 + 18) * 3_600_000L;

        Shop due =
                exports.read(spec.replace("order A of Gear { quantity 4 }", "")).shop();
        assertThat(due.lots())
                .extracting(Lot::name, Lot::parent)
                .containsExactly(tuple("B", Optional.empty()), tuple("C", Optional.of("B")));
        assertThat(due.lots().get(0).due()).hasValue(friday);
        assertThat(due.lots().get(0).deadline()).isEmpty();

        Lot firm = exports.read(spec + " { column deadline \"Deadline\" }")
                .shop()
                .lots()
                .get(1);
        assertThat(firm.deadline()).hasValue(friday);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            routings | Part,Machine,Hours,Yield\\P,Saw,1,40            | the yield 40 (cell D2) may be a percentage or something else
            routings | Part,Machine,Hours,Yield %\\P,Saw,1,0.95        | may be 0.95 % or 95 %
            routings | Part,Machine,Hours,Yield,Scrap\\P,Saw,1,90%,5%  | do not add up to 100 %
            routings | Part,Machine,Hours,Lot time (h)\\P,Saw,1,2\\P,Mill,,2 | a time per piece (cell C2) and one per lot (cell D2)
            routings | Part,Machine,Hours,Lead days\\P,Saw,1,2         | (cell D2) is for outside work
            routings | Part,Machine,Time (h/pc),Supplier\\P,,1,Plater  | (cell C2) may go by the piece
            routings | Part,Machine,Hours,Vendor\\P,Saw,1,Steel Ltd    | stays in the shop, give { column ignore "Vendor" }
            routings | Part,Machine,Hours,Supplier\\P,,1,Saw           | (cell D2) is declared as a machine
            routings | Part,Machine,Hours,Supplier,Days\\P,,,X,1.5     | '1.5' is not a count of days (cell E2)
            routings | Part,Step,Op,Machine,Hours,Split\\P,1,a,Saw,1,2\\P,1,a,Mill,1,3 | another split (cell F3) than in row 2
            routings | Part,Machine,Hours,Blocks\\P,Saw,1,often        | is not yes or no (cell D2)
            machines | Machine,Speed\\Lathe,8000                       | { column ignore "Speed" }
            machines | Machine,Supplier\\Lathe,Haas                    | { column ignore "Supplier" }
            machines | Machine,Outside,Holds\\Plater,yes,20            | (cell C2) is for a machine
            people   | Name,Shift\\Ann,Early                           | the calendar Early (cell B2) is not declared
            people   | Employee no,Name\\1,Ann\\2,Ann                  | (cell A3) differs from that of Ann in row 2
            people   | Name,Skills,Active\\Ann,TIG,N                   | (cell C2) may close the row
            bom      | Part,Step,Component,Qty\\Gear,30,Gear,1         | '30' is not a step of Gear (cell B2). Give one of 10 cut, 20 mill
            bom      | Part,Component,Qty\\Gear,Bar,1\\Gear,Bar,1      | (cell B3) stands for this step in row 2 too
            bom      | Part,Component,Qty per lot\\Gear,Bar,1          | a need is for each piece
            bom      | Part,Component,Qty\\Bar,Gear,1                  | (cell A2): There is no routing for Bar
            bom      | Part,Component,Qty                              | The table has no rows
            bom      | Part,Qty\\Gear,1                                | it lacks component
            bom      | Job,Part,Component,Qty\\A,Gear,Bar,4            | (cell A2) makes this a list for each order
            bom      | Part,Rev,Component,Qty\\Gear,a,Bar,1\\Gear,b,Rod,1 | (cell B3) differs within one part
            receipts | PO,Item,Qty,Due\\P1,Bar,6,                      | (cell C2) is on order, but has no date (cell D2)
            receipts | Item,Qty,Unit\\Bar,6,m\\Bar,500,mm              | Bar is counted in mm (cell C3), but in m in row 2
            receipts | Item,Qty,Dock day\\Bar,6,2027-01-06             | { column date "Dock day" }
            receipts | Item,Open qty,Due\\Bar,6,                       | (cell B2) is on order, but has no date (cell C2)
            receipts | Item,Stock,Qty,Due\\Bar,4,1,2027-01-06\\Bar,5,2,2027-01-07 | (cell B3) differs from that in row 2
            receipts | Item,Qty,Due,Rcvd\\Bar,6,2027-01-06,4           | { column completed "Rcvd" }
            receipts | Item,Qty,Due,Balance\\Bar,6,2027-01-06,0        | { column remaining "Balance" }
            receipts | Item,Qty,Due,Date received\\Bar,6,2027-01-02,2027-01-03 | (cell D2) may say that the delivery has come
            bom      | Part,Component,Qty,Per\\Gear,Bar,5,100          | { column baseQuantity "Per" }
            bom      | Part,Parent qty,Component,Qty\\Gear,50,Bar,5    | { column baseQuantity "Parent qty" }
            bom      | Part,Component,Qty,Fixed qty\\Gear,Bar,5,Y      | (cell D2) may make this a need for the lot
            bom      | Part,Component,Qty,Yield %\\Gear,Bar,5,80       | (cell D2) raises the need
            machines | Machine,Status\\Lathe,Active\\Old,Inactive       | (cell B3) may say that the machine is not in use
            people   | Name,Skills\\Ann,Setter/Operator\\Bob,Operator   | (cell B2) may be one skill or several
            machines | Machine,Qty\\Lathe,2                            | { column count "Qty" }
            people   | Name,Skills,Leaving date\\Ann,TIG,2026-05-01    | (cell C2) may say that the person has left
            holidays | Name,From\\Saw,2027-01-05                       | { column machine "Name" }
            receipts | Item,Qty\\Bar,6 m                               | '6 m' is not a number (cell B2)
            """)
    void whatIsUnclearIsRefusedAtItsCell(String kind, String rows, String words) {
        Spec spec = read(GEAR, kind, rows);

        assertThat(spec.hasErrors()).isTrue();
        assertThat(problems(spec))
                .singleElement()
                .asString()
                .startsWith("2 bad-table " + kind + ".csv")
                .contains(words);
    }
}
