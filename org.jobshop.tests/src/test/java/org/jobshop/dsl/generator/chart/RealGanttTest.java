package org.jobshop.dsl.generator.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Timeline;
import org.jobshop.engine.model.Unit;
import org.jobshop.testing.Specs;
import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealGanttTest {
    private static final long HOUR = 3_600_000;
    private static final GanttLayout WORKED = layout(WorkedShop.TEXT);
    private static final String DAYS = """
            start 2027-01-04 06:00 calendar Days { mon .. fri 06:00 .. 14:00 } machine M { calendar Days }
            """;

    private static GanttLayout layout(String spec) {
        return new GanttLayout(WorkedShop.details(spec));
    }

    /** Each as its symbol, its start and its length, in hours from the left edge. */
    private static List<String> inHours(List<Gantt.Piece> pieces, Gantt chart) {
        return pieces.stream()
                .filter(piece -> piece.symbol() != Symbol.CRITICAL)
                .map(piece -> piece.symbol() + " " + hours(piece.x(), chart)
                        + (piece.width().endsWith("%") ? "+" + hours(piece.width(), chart) : ""))
                .toList();
    }

    private static double hours(String share, Gantt chart) {
        return Math.round(Double.parseDouble(share.replace("%", ""))
                        * chart.axis().length()
                        / HOUR)
                / 100.0;
    }

    private static List<String> bars(Gantt chart, int row) {
        return inHours(
                chart.rows().get(row).bars().stream()
                        .flatMap(bar -> bar.pieces().stream())
                        .toList(),
                chart);
    }

    @Test
    void eachPhaseHasItsPlace() {
        Gantt chart = WORKED.byMachine();
        assertThat(bars(chart, 0)).containsExactly("DONE 0.0+1.0", "WORK 6.0+1.0", "PIN 6.0");
        assertThat(bars(chart, 1))
                .containsExactly(
                        "DONE 1.0+1.0",
                        "WORK 2.0+2.0",
                        "RUNNING 1.0+3.0",
                        "CHANGEOVER 4.0+0.5",
                        "SETUP 4.5+0.5",
                        "WORK 5.0+3.0",
                        "PAUSE 8.0+17.0",
                        "WORK 25.0+2.0");
        assertThat(chart.lines())
                .extracting(Gantt.Line::name, line -> hours(line.x(), chart))
                .containsExactly(tuple("now", 2.0), tuple("horizon", 30.0));
    }

    @Test
    void closedHoursAreShadedAndDowntimeOverThem() {
        Gantt chart = WORKED.byMachine();
        assertThat(inHours(chart.rows().get(0).behind(), chart)).containsExactly("CLOSED 8.0+16.0");
        assertThat(inHours(chart.rows().get(1).behind(), chart)).containsExactly("CLOSED 8.0+17.0", "DOWN 24.0+1.0");
    }

    @Test
    void aResourcesLaneEndsWhereItIsLetGo() {
        assertThat(WORKED.byMachine().rows().get(2).name()).isEqualTo("Setter");
        assertThat(bars(WORKED.byMachine(), 2)).containsExactly("CHANGEOVER 4.0+0.5", "SETUP 4.5+0.5");
    }

    @Test
    void ordersShowTheirPromiseAndTheirLateness() {
        Gantt chart = WORKED.byPart();
        assertThat(chart.rows()).extracting(Gantt.Row::name).containsExactly("B", "A", "C");
        assertThat(inHours(chart.rows().get(0).inFront(), chart)).containsExactly("LATE 7.0+20.0", "DUE 7.0");
        assertThat(inHours(chart.rows().get(1).inFront(), chart)).containsExactly("DUE 18.0");
    }

    @Test
    void standingStillForABatchIsNoPause() {
        Gantt chart = layout("machine M machine N part P { quantity 2 op on M takes 2 transfer 1 op on N takes 1 }")
                .byMachine();
        assertThat(bars(chart, 1)).containsExactly("WORK 2.0+1.0", "STARVED 3.0+1.0", "WORK 4.0+1.0");
    }

    @Test
    void manyBatchesMakeFewShapes() {
        Gantt chart = layout("machine M machine N part P { quantity 9000 op on M takes 3 transfer 1 op on N takes 1 }")
                .byMachine();
        assertThat(bars(chart, 1)).hasSizeBetween(1, 3).anyMatch(piece -> piece.startsWith("STARVED"));
    }

    @Test
    void aSpanOfCenturiesIsDrawnWithoutItsNights() {
        Gantt chart = layout(DAYS + "part P { op on M takes 1000000 setup 1 }").byMachine();
        assertThat(chart.rows().get(0).behind()).isEmpty();
        assertThat(bars(chart, 0)).hasSize(2);
        assertThat(chart.dates().orElseThrow().periods()).hasSizeBetween(4, 10);
        assertThat(chart.notes()).singleElement().asString().contains("too fine to draw");
    }

    @Test
    void aCrowdedChartDrawsEachStepOnce() {
        Shop shop = Specs.valid("machine M resource R { count 1 } part P { op on M takes 1 uses R }")
                .shop();
        List<Lot> lots = new ArrayList<>();
        List<Placement> steps = new ArrayList<>();
        for (int lot = 0; lot < 5001; lot++) {
            lots.add(Lot.of("O" + lot, 0, OptionalInt.empty(), BigDecimal.ONE));
            steps.add(new Placement(lot, 0, 0, 0, lot * HOUR, (lot + 1) * HOUR));
        }
        GanttLayout layout = new GanttLayout(new Schedule(shop.withLots(lots, List.of()), steps));
        assertThat(layout.byMachine().rows()).flatMap(Gantt.Row::bars).hasSize(5001);
        assertThat(layout.byMachine().notes()).singleElement().asString().contains("leaves out the resources");
        assertThat(layout.byPart().rows()).hasSize(120);
    }

    @Test
    void workFinishedLongAgoDoesNotSqueezeThePlan() {
        Gantt chart = layout(DAYS + """
                part P { op a on M takes 1 op b on M takes 4 }
                order O of P { done a 2026-06-01 06:00 .. 2026-06-01 07:00 }
                """).byMachine();
        assertThat(chart.axis().from()).isEqualTo(-48 * HOUR);
        assertThat(chart.rows().get(0).bars()).hasSize(1);
        assertThat(chart.notes()).containsExactly("Work that ended before Sat 2 Jan 06:00 is not drawn.");
    }

    @Test
    void eachWorkingDayGetsAChartOfItsHours() {
        // Fourteen orders of 3 h fill the five days of 8 h, and 2 h of the next Monday.
        String orders = IntStream.range(100, 114)
                .mapToObj(number -> " order \"WO-" + number + "\" of P { }")
                .collect(Collectors.joining());
        GanttLayout layout = layout(DAYS + "part P { op on M takes 3 }" + orders);
        assertThat(layout.days())
                .extracting(Gantt::title, day -> day.axis().from() / HOUR)
                .hasSize(6)
                .startsWith(tuple("Monday 2027-01-04", 0L), tuple("Tuesday 2027-01-05", 24L))
                .endsWith(tuple("Monday 2027-01-11", 168L));
        assertThat(bars(layout.days().get(1), 0))
                .containsExactly("WORK 0.0+1.0", "WORK 1.0+3.0", "WORK 4.0+3.0", "WORK 7.0+1.0");
        assertThat(layout.days()
                        .get(1)
                        .rows()
                        .get(0)
                        .bars()
                        .get(1)
                        .labels()
                        .get(0)
                        .text())
                .startsWith("WO-1");
    }

    @ParameterizedTest
    @CsvSource({
        "8, Monday 4 Jan 2027, 06:00|07:00|08:00|09:00|10:00|11:00|12:00|13:00|14:00",
        "66, Monday 4 Jan 2027|Tuesday 5 Jan 2027|Wednesday 6 Jan 2027, 06|08|10|12",
        "138, Mon 4 Jan|Tue 5 Jan|Wed 6 Jan|Thu 7 Jan|Fri 8 Jan|Sat 9 Jan, 06|12|18|06",
        "834, Mon 4 Jan|Mon 11 Jan|Mon 18 Jan|Mon 25 Jan|Mon 1 Feb, ''",
        "2800, Jan 2027|Feb 2027|Mar 2027|Apr 2027, ''"
    })
    void theRulerSuitsTheSpan(int hours, String periods, String firstTimes) {
        Clock clock = new Clock(new Timeline(
                Unit.HOURS,
                Optional.of(LocalDateTime.of(2027, 1, 4, 6, 0).atZone(ZoneOffset.UTC)),
                0,
                OptionalLong.empty()));
        DateRuler ruler = DateRuler.of(new Axis(hours * HOUR, Unit.HOURS), clock);
        assertThat(ruler.periods()).extracting(Axis.Mark::label).containsExactly(periods.split("\\|"));
        assertThat(ruler.times().stream().map(Axis.Mark::label).collect(Collectors.joining("|")))
                .startsWith(firstTimes)
                .matches(text -> text.isEmpty() == firstTimes.isEmpty());
    }
}
