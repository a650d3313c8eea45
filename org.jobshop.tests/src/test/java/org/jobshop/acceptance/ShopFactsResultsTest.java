package org.jobshop.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.chart.ChartData;
import org.jobshop.dsl.generator.chart.Gantt;
import org.jobshop.dsl.generator.chart.GanttLayout;
import org.jobshop.dsl.generator.chart.StockLine;
import org.jobshop.dsl.generator.chart.Symbol;
import org.jobshop.dsl.generator.report.PinEdit;
import org.jobshop.dsl.generator.results.CustomerTable;
import org.jobshop.dsl.generator.results.KeyFigure;
import org.jobshop.dsl.generator.results.Load;
import org.jobshop.dsl.generator.results.NextUp;
import org.jobshop.dsl.generator.results.PeopleCsv;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.PlanSummary;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleJson;
import org.jobshop.dsl.generator.results.StockTables;
import org.jobshop.dsl.generator.results.Table;
import org.jobshop.dsl.generator.results.WorkList;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.limits.Trait;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Unit;
import org.jobshop.testing.Specs;
import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** How ovens, suppliers, people, shares, blocking, stock and deadlines stand in the answer, the lists and the chart. */
class ShopFactsResultsTest {
    private static final long HOUR = Unit.HOURS.ticks();

    /** A and B are baked together from 0 to 5, and C from 5 to 10. Ann minds both loads. */
    private static final String OVEN = """
            machine Oven { holds 200  uses Minder 50 % }  person Ann { skills Minder }
            part P { op bake on Oven takes 5 per lot }
            order A of P { quantity 100  due 5 }  order B of P { quantity 80  due 5 }  order C of P { quantity 100 }
            """;

    /** Ann fits from 06:00 to 14:00, and Bob until 18:00. */
    private static final String HANDOVER = Planned.MONDAY + """
            calendar Early { mon .. fri 06:00 .. 14:00 }  calendar Late { mon .. fri 14:00 .. 22:00 }
            person Ann { calendar Early  skills Fitter }  person Bob { calendar Late  skills Fitter }
            machine Bench  part Box { op fit on Bench takes 12 uses Fitter }  order A of Box
            """;

    /** A takes 6 of the 10 bars at once, and B the rest with those that come at 8. C is left out. */
    private static final String STOCK = """
            machine Saw  material Bar { stock 10  arrives 2 8 }
            part Pin { op cut on Saw takes 1 per lot needs 2 Bar }
            order A of Pin { quantity 3  due 1  customer Acme }  order B of Pin { quantity 3  due 5  customer Bolt }
            order C of Pin { quantity 4  due 9  customer Acme }
            """;

    private static ScheduleDetails details(String text) {
        return WorkedShop.plan(text).details();
    }

    private static List<String> rows(Table table, String... headings) {
        return table.rows().stream()
                .map(row -> Stream.of(headings)
                        .map(heading -> row.get(table.headings().indexOf(heading)))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static Table list(ScheduleDetails details, String owner) {
        return WorkList.all(details, 100).stream()
                .filter(list -> list.name().equals(owner))
                .findFirst()
                .orElseThrow()
                .table();
    }

    @Test
    void anOvensLoadStandsTogetherAndCountsOnce() {
        ScheduleDetails details = details(OVEN);
        assertThat(Load.ofMachines(details)).containsExactly(new Load("Oven", 10 * HOUR, 10 * HOUR, 0, 0, 0, 0));
        assertThat(Load.ofPeople(details)).containsExactly(new Load("Ann", 10 * HOUR, 5 * HOUR, 0, 0, 0, 0));
        assertThat(rows(list(details, "Oven"), "Order", "Load", "With"))
                .containsExactly("A|1: 180 of 200|Ann", "B|1: 180 of 200|Ann", "C|2: 100 of 200|Ann");
        assertThat(rows(NextUp.table(details, NextUp.of(details, WorkList.all(details, 100))), "Next", "Then"))
                .containsExactly("A bake and B bake|C bake");
        List<Gantt.Row> rows = new GanttLayout(details).byMachine().rows();
        assertThat(rows.get(0).bars()).extracting(Gantt.Bar::x).containsExactly("0%", "0%", "50%");
        assertThat(rows.get(0).bars().get(0).tooltip()).endsWith("In one load with B");
        assertThat(rows.get(1).bars()).hasSize(2);
    }

    @Test
    void eachPersonHasAListALaneAndALoadByTheirOwnHours() {
        ScheduleDetails details = details(HANDOVER);
        assertThat(rows(list(details, "Bob"), "Start", "End", "Machine", "As"))
                .containsExactly("Mon 4 Jan 14:00|18:00|Bench|Fitter");
        assertThat(rows(list(details, "Bench"), "With")).containsExactly("Ann, Bob");
        assertThat(Load.ofPeople(details))
                .containsExactly(
                        new Load("Ann", 8 * HOUR, 8 * HOUR, 0, 0, 0, 0),
                        new Load("Bob", 4 * HOUR, 4 * HOUR, 0, 0, 0, 0));
        assertThat(PeopleCsv.text(details))
                .endsWith("\nBob,8,12,Fitter,100,Bench,A,Box,1,fit,1,2027-01-04 14:00,2027-01-04 18:00\n");
        GanttLayout layout = new GanttLayout(details);
        assertThat(layout.byMachine().rows()).extracting(Gantt.Row::name).containsExactly("Bench", "Ann", "Bob");
        assertThat(layout.byMachine().rows().get(2).bars().get(0).pieces().get(0))
                .isEqualTo(new Gantt.Piece(Symbol.WORK, "66.6667%", "33.3333%"));
        assertThat(new ChartData(layout).json().at("/byMachine/2/joins")).hasToString("[" + 8 * HOUR + "]");
    }

    /** Ann sets up for 1 h, and then works for 3 h in another skill. */
    @Test
    void aSkillsPeopleAreNotIdleWhileTheyDoOtherWork() {
        assertThat(Load.ofResources(details("""
                        machine Saw  person Ann { skills Setter, Operator }
                        part A { op set on Saw takes 1 uses Setter  op cut on Saw takes 3 uses Operator }
                        """)))
                .contains(new Load("Setter", 4 * HOUR, HOUR, 0, 0, 0, 3 * HOUR))
                .allMatch(load -> load.idle() == 0);
    }

    /** A is sent on Monday at 07:00 and B at 08:00. */
    @Test
    void aSupplierHasASendAndReturnListAndIsNeverBusy() {
        Plan plan = WorkedShop.plan(Planned.DAYS + """
                machine Saw  supplier Plater { calendar Days }
                part P { op cut on Saw takes 1 per lot  op plate on Plater takes 2 days }
                order A of P { quantity 5  due 2027-01-06 07:00 }  order B of P { quantity 7 }
                """);
        assertThat(rows(list(plan.details(), "Plater"), "Send", "Back", "Order", "Quantity"))
                .containsExactly("Mon 4 Jan 07:00|Wed 6 Jan 07:00|A|5", "Mon 4 Jan 08:00|Wed 6 Jan 08:00|B|7");
        assertThat(Load.ofMachines(plan.details())).extracting(Load::name).containsExactly("Saw");
        assertThat(plan.headline().lines()).anyMatch(line -> line.startsWith("The busiest machine is Saw"));
        assertThat(new GanttLayout(plan.details()).byMachine().rows().get(1).bars())
                .extracting(Gantt.Bar::y)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    /** 8 good pieces take 10, of which each mill works 5 after its own setup. */
    @Test
    void aShareCarriesItsQuantity() {
        ScheduleDetails details = details("""
                machine Mill { count 2 }  part P { op face on Mill takes 1 setup 1 split 2 yield 80 % }
                order A of P { quantity 8 }
                """);
        assertThat(rows(list(details, "Mill 2"), "Quantity", "Note")).containsExactly("5|split, 10 in all");
        assertThat(Load.ofMachines(details)).allMatch(load -> load.work() == 5 * HOUR && load.setup() == HOUR);
    }

    /** A is cut by 1 and stands on the saw until 4, which is then cleaned until 5. */
    @Test
    void aBlockedMachineIsNeitherBusyNorIdle() {
        ScheduleDetails details = details("""
                machine Saw  machine Mill
                part A { op cut on Saw takes 1 blocks teardown 1  op face on Mill takes 2  release face 4  pinned cut 0 }
                """);
        assertThat(Load.ofMachines(details).get(0)).isEqualTo(new Load("Saw", 6 * HOUR, HOUR, 0, 0, HOUR, 3 * HOUR));
        assertThat(rows(list(details, "Saw"), "Note", "Teardown")).containsExactly("pinned, stays on until 4 h|1 h");
        assertThat(new GanttLayout(details)
                        .byMachine()
                        .rows()
                        .get(0)
                        .bars()
                        .get(0)
                        .pieces())
                .contains(
                        new Gantt.Piece(Symbol.BLOCKED, "16.6667%", "50%"),
                        new Gantt.Piece(Symbol.TEARDOWN, "66.6667%", "16.6667%"));
    }

    @Test
    void aDoneLotBlocksNoMachineThatHasGoneOnWorking() {
        ScheduleDetails details = details("""
                now 3  machine Saw  machine Mill
                part P { op cut on Saw takes 2 blocks  op face on Mill takes 1 }
                order A of P { done cut 0 .. 2  release face 9 }  order B of P { started cut 2 }
                """);
        assertThat(details.blockedUntil(details.schedule().placements().get(0))).isEqualTo(2 * HOUR);
    }

    @Test
    void theAnswerOpensWithWhatIsLeftOutWhichIsNotOnTime() {
        Plan plan = WorkedShop.plan(STOCK);
        assertThat(plan.headline().lines())
                .startsWith(
                        "1 order is left out for lack of stock: C lacks 8 Bar.", "Everything else is done after 9 h.");
        assertThat(KeyFigure.allOf(plan.details()))
                .contains(new KeyFigure("On-time share", "33.3 %", "1 of 3 orders with a due date"));
        assertThat(rows(CustomerTable.of(plan.details()), "Customer", "Orders", "Late", "Left out", "On-time share"))
                .containsExactly("Acme|2||1|50 %", "Bolt|1|1||0 %");
    }

    @Test
    void theNewsOfASaveNamesAnOrderThatIsNowLeftOut() {
        assertThat(PlanSummary.of(WorkedShop.plan(STOCK.replace("arrives 2 8", "")))
                        .changeFrom(PlanSummary.of(WorkedShop.plan(STOCK))))
                .startsWith("the makespan fell by 8 h, from 9 h to 1 h. Now left out: B.");
    }

    @Test
    void theAnswerOpensWithAMissedDeadlineAndItsReason() {
        Plan plan = WorkedShop.plan("""
                machine Saw  material Bar { arrives 1 4 }  part Pin { op cut on Saw takes 1 needs Bar }
                order A of Pin { deadline 3  customer Acme }
                """);
        assertThat(plan.headline().lines().get(0))
                .isEqualTo("A misses its deadline of 3 h by 2 h. It waited 4 h for the delivery of Bar; the work took"
                        + " 1 h. Even with top priority it would be at least 2 h past its deadline.");
        assertThat(rows(CustomerTable.of(plan.details()), "Customer", "Missed deadlines"))
                .containsExactly("Acme|1");
        JsonNode json = ScheduleJson.of(plan.details(), plan.solution(), Objective.MAKESPAN);
        assertThat(json.at("/orders/0/why/summary").asText()).contains("delivery of Bar");
    }

    @Test
    void eachMaterialHasItsStockOverTime() {
        ScheduleDetails details = details(STOCK);
        StockTables tables = new StockTables(details);
        assertThat(rows(
                        tables.levels(tables.stocked()),
                        "Material",
                        "Stock now",
                        "Delivered",
                        "Taken",
                        "Lowest",
                        "Left"))
                .containsExactly("Bar|10|2|12|0|0");
        assertThat(rows(tables.movements(tables.changes()), "When", "By", "Change", "Stock"))
                .containsExactly("0 h|A cut|-6|4", "8 h|delivery|2|6", "8 h|B cut|-6|0");
        // It holds 4 for 8 of the 9 hours.
        assertThat(StockLine.of(details, 0)).isEqualTo("M0 100H0V0H889V100H1000V100z");
    }

    /** The box needs 4 gears: G makes 3 for it by 3 h, and one is in stock. */
    @Test
    void eachOrderStandsWithItsComponents() {
        assertThat(rows(new StockTables(details("""
                        machine Saw  machine Bench
                        part Gear { stock 1  op cut on Saw takes 1 }  part Box { op fit on Bench takes 1 needs 4 Gear }
                        order A of Box  order G of Gear { quantity 3  parent A }
                        """)).components(), "Order", "Needs", "Quantity", "From", "There at"))
                .containsExactly("A|Gear|3|G|3 h", "A|Gear|1|stock|");
    }

    /** The lots fill 280 of a load of 200, which takes 5 h. */
    @Test
    void theControlLimitsOfAnOvenComeFromSchedules() {
        Plan plan = WorkedShop.plan(OVEN);
        ControlLimits modelled = ControlLimits.of(plan.shop(), plan.spec().limitModel(), 95);
        assertThat(modelled.variables().maxLoad()).isEqualTo(7);
        assertThat(modelled.profile().traits()).contains(Trait.OVENS, Trait.PEOPLE);
        assertThat(modelled.extrapolation().get(0)).contains("shared loads", "The fitted shops had none");
        ControlLimits limits = plan.completed(() -> false).limits().orElseThrow();
        assertThat(limits.trials().orElseThrow().best()).isEqualTo(10 * HOUR);
        assertThat(10 * HOUR).isBetween(limits.lower(), limits.upper());
    }

    /** Its setup takes two people at once, and the only two work in different shifts. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStepWhosePeopleNeverMeetHasNoPlan() {
        assertThatThrownBy(() -> WorkedShop.plan(HANDOVER.replace("skills Fitter", "skills Fitter, Setter")
                        .replace("uses Fitter", "setup 1 uses Fitter uses Setter for setup")))
                .isInstanceOf(NoPlanException.class);
    }

    @Test
    void theControlLimitsTakeEveryFeature() {
        assertThat(ControlLimits.refusal(ShopLanguage.instance()
                        .read(Specs.example("machine-shop"))
                        .shop()))
                .isEmpty();
    }

    @Test
    void aDraggedShareIsPinnedWholeAndNotBeforeItsDelivery() {
        String text = """
                machine Mill { count 2 }  material Bar { arrives 10 4 }
                part P { op face on Mill takes 1 split 2 needs Bar }  order A of P { quantity 10 }
                """;
        assertThat(PinEdit.of(WorkedShop.plan(text), new PinEdit.Drop("A", 0, 0, "Mill 2", HOUR), text)
                        .news())
                .isEqualTo("Pinned A face on Mill 2 at 4 h, since it cannot start sooner."
                        + " A pinned step is not split, so all its pieces run there.");
    }

    @Test
    void aShopWhoseOrdersAreAllLeftOutHasAReport(@TempDir Path folder) throws IOException {
        Plan plan = WorkedShop.plan(
                "machine Saw  material Bar  part Pin { op cut on Saw takes 1 needs Bar }  order A of Pin");
        ShopGenerator.report(plan.completed(() -> false)).writeTo(folder);
        assertThat(folder.resolve("index.html"))
                .content()
                .contains("1 order is left out for lack of stock: A lacks 1 Bar.", "Nothing can be planned");
    }

    @Test
    void theLimitsOfADatedShopAreDrawnOverDates(@TempDir Path folder) throws IOException {
        ShopGenerator.report(WorkedShop.plan(HANDOVER).completed(() -> false)).writeTo(folder);
        String page = Files.readString(folder.resolve("index.html"));
        assertThat(page.substring(page.indexOf("<section id=\"limits\">"), page.indexOf("<summary>Lindsey")))
                .contains(">Mon 12:00<", ">Mon 18:00<")
                .doesNotContain(">hours<");
    }
}
