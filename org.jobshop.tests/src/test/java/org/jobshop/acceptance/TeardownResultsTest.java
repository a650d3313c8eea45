package org.jobshop.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jobshop.dsl.generator.chart.ChartData;
import org.jobshop.dsl.generator.chart.Gantt;
import org.jobshop.dsl.generator.chart.GanttLayout;
import org.jobshop.dsl.generator.chart.Symbol;
import org.jobshop.dsl.generator.html.GanttSvg;
import org.jobshop.dsl.generator.results.Load;
import org.jobshop.dsl.generator.results.LoadTables;
import org.jobshop.dsl.generator.results.ScheduleCsv;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleJson;
import org.jobshop.dsl.generator.results.Table;
import org.jobshop.dsl.generator.results.WorkList;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.Unit;
import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;

class TeardownResultsTest {
    private static final long HOUR = Unit.HOURS.ticks();
    /** A is milled from 0 to 2 and B from 3 to 5, and the mill is cleaned for an hour after each. */
    private static final String TEXT = """
            machine Mill
            part Gear { op mill on Mill takes 2 teardown 1 }
            order A of Gear { due 2 }
            order B of Gear { due 5 }
            """;

    private static final ScheduleDetails TWO_LOTS = WorkedShop.details(TEXT);

    private static List<String> column(Table table, String heading) {
        return table.rows().stream()
                .map(row -> row.get(table.headings().indexOf(heading)))
                .toList();
    }

    private static JsonNode json(ScheduleDetails details) {
        return ScheduleJson.of(details, new Solution(details.schedule(), 0), Objective.MAKESPAN);
    }

    @Test
    void countsInTheLoadUpToTheEndOfThePlan() {
        List<Load> loads = Load.ofMachines(TWO_LOTS);
        assertThat(loads).containsExactly(new Load("Mill", 5 * HOUR, 4 * HOUR, 0, 0, HOUR, 0));
        assertThat(column(LoadTables.machines(TWO_LOTS, loads), "Teardown")).containsExactly("1 h");
        assertThat(column(LoadTables.machines(TWO_LOTS, loads), "Busy")).containsExactly("100 %");
    }

    @Test
    void isDrawnOnTheMachinesRowAlone() {
        GanttLayout layout = new GanttLayout(TWO_LOTS);
        List<Gantt.Piece> pieces = layout.byMachine().rows().get(0).bars().stream()
                .flatMap(bar -> bar.pieces().stream())
                .filter(piece -> piece.symbol() == Symbol.TEARDOWN)
                .toList();
        // The axis has 6 hours.
        assertThat(pieces).extracting(piece -> piece.x().substring(0, 4)).containsExactly("33.3", "83.3");
        assertThat(pieces).allMatch(piece -> piece.width().startsWith("16.6"));
        assertThat(layout.byPart().symbols()).doesNotContain(Symbol.TEARDOWN);
        assertThat(GanttSvg.file(layout.byMachine(), "")).contains("class=\"teardown\"", "url(#dots)", "id=\"dots\"");

        JsonNode live = new ChartData(layout).json();
        assertThat(live.at("/steps/0").toString()).endsWith("\"work\",7200000,\"teardown\",3600000]");
        assertThat(live.at("/byMachine/0/bars")).hasToString("[0,0,-3600000,1,0,-3600000]");
        assertThat(live.at("/byLot/0/bars/2").asLong()).isZero();
    }

    @Test
    void standsInTheFilesOnlyOfAShopThatHasOne() {
        assertThat(json(TWO_LOTS).at("/operations/1/teardown").asInt()).isEqualTo(1);
        assertThat(ScheduleCsv.text(TWO_LOTS)).contains(",resources,teardown\n").endsWith("3,5,mill,planned,0,0,,1\n");
        assertThat(column(WorkList.all(TWO_LOTS, 10).get(0).table(), "Teardown"))
                .containsExactly("1 h", "1 h");

        ScheduleDetails without = WorkedShop.details(TEXT.replace("teardown 1", ""));
        assertThat(json(without) + ScheduleCsv.text(without) + GanttSvg.file(new GanttLayout(without).byMachine(), ""))
                .doesNotContain("teardown");
    }

    @Test
    void theReasonForAWaitNamesIt() {
        assertThat(TWO_LOTS.reasons().forLot(1).orElseThrow().summary())
                .contains("3 h for Mill behind A (1 h of it teardown)");
        ScheduleDetails beforeAPin = WorkedShop.details(
                "machine Mill  part A { op a on Mill takes 2 teardown 2 }  part B { op b on Mill takes 1  pinned b 3 }");
        assertThat(beforeAPin.reasons().forLot(0).orElseThrow().summary())
                .contains("3 h as Mill was free too briefly before the pinned B b");
    }

    /** A's teardown runs on Monday from 12:00 to 14:00 and on Tuesday from 06:00 to 07:00. B is milled until 09:00. */
    @Test
    void whatIsLeftAfterADoneStepIsStillToDo() {
        ScheduleDetails details = WorkedShop.details(Planned.DAYS + """
                now 2027-01-04 13:00
                machine Mill { calendar Days }
                part Gear { op mill on Mill takes 2 teardown 3 }
                order A of Gear { done mill 2027-01-04 10:00 .. 2027-01-04 12:00 }
                order B of Gear
                """);
        assertThat(Load.ofMachines(details)).containsExactly(new Load("Mill", 4 * HOUR, 2 * HOUR, 0, 0, 2 * HOUR, 0));
        assertThat(column(WorkList.all(details, 10).get(0).table(), "Note"))
                .containsExactly("done, teardown until Tue 5 Jan 07:00", "");
    }

    @Test
    void endsWhereTheNextStepHasBegun() {
        ScheduleDetails details = WorkedShop.details("""
                now 3
                machine Mill
                part Gear { op mill on Mill takes 2 teardown 2 }
                order A of Gear { done mill 0 .. 2 }
                order B of Gear { started mill 3 }
                """);
        assertThat(json(details).at("/operations/0/teardown").asInt()).isEqualTo(1);
        assertThat(Load.ofMachines(details)).containsExactly(new Load("Mill", 2 * HOUR, 2 * HOUR, 0, 0, 0, 0));
    }
}
