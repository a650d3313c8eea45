package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.testing.Specs;
import org.jobshop.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command chart on shipped jobs and on bookings. */
class ShippedChartTest {
    private static final String HEADER = "order,release,due,shipped,hours\n";

    /** Lead times of 2 and 8 days, flow factors of 4 and 16, and one job of two on time. */
    private static final String TWO =
            HEADER + "A,2027-01-13,2027-01-15,2027-01-15,12\nB,2027-01-09,2027-01-16,2027-01-17,12\n";

    @TempDir
    Path folder;

    private Cli chart(String table, Object... flags) throws IOException {
        return Cli.run(Stream.concat(Stream.of("chart", Cli.file(folder, "jobs.csv", table)), Stream.of(flags))
                .toArray());
    }

    private static List<Double> values(Cli call) throws IOException {
        return call.exits(0).json().findValues("value").stream()
                .map(JsonNode::asDouble)
                .toList();
    }

    @Test
    void chartsEachMeasureInTheWeekOfShipping() throws IOException {
        Cli call = chart(TWO, "--format=json");

        assertThat(values(call)).containsExactly(4.0, 50.0, 8.0);
        assertThat(call.json().findValuesAsText("week")).containsOnly("2027-W02");
        assertThat(call.json().get("inControl").isNull()).isTrue();
        assertThat(chart(TWO).out()).startsWith("There is too little to rate: 2 jobs in 1 week.");
    }

    @Test
    void readsAnExportAndAWorkbookAlike() throws IOException {
        String export = """
                Shipments, January
                Job no.;Released on;Promised;Left;Work (min)
                A;13/01/2027 00:00;15/01/2027 00:00;15/01/2027 16:00;720,0
                B;09/01/2027 00:00;16/01/2027 00:00;17/01/2027 24:00;720,0
                B;09/01/2027 00:00;16/01/2027 00:00;17/01/2027 24:00;720,0
                C;09/01/2027 00:00;16/01/2027 00:00;;720,0
                Total;;;;2160
                """;
        Path book = Files.write(
                folder.resolve("jobs.xlsx"), Workbooks.zip(Workbooks.parts("Notes", "Ask Ann", "Jobs", """
                Order|Release|Due|Ship date|Hours
                A|date:46400|date:46402|date:46402|n:12
                B|date:46396|date:46403|n:46404|n:12
                """)));

        Cli call = chart(export, "--format=json", "--column=shipped=Left");

        assertThat(values(call)).containsExactly(4.0, 50.0, 8.0);
        assertThat(call.err()).contains("In row 5, an order stands again", "In row 6, the job has no shipped date");
        assertThat(chart(export).exits(1).err()).contains("--column shipped=HEADING");
        assertThat(chart("a,b\n1,2\n").exits(1).err()).contains("order,release,due,shipped");
        assertThat(values(Cli.run("chart", book, "--format=json"))).containsExactly(4.0, 50.0, 8.0);
    }

    @Test
    void aMistypedYearIsNamedAndChangesNoVerdict() throws IOException {
        String jobs = Files.readString(Specs.PROJECT.resolve("examples/shipped-jobs.csv"));

        Cli slip = chart(jobs + "X,2027-01-05,2027-01-09,2072-01-10,3\n").exits(0);

        assertThat(slip.err()).contains("In row 199, the shipped date is more than half a year from the other jobs");
        assertThat(slip.out()).isEqualTo(chart(jobs).out());
    }

    @Test
    void timesOfDayCountAndAJobOfOneDayTakesHalfOfIt() throws IOException {
        assertThat(values(chart(HEADER + "A,2027-01-04 06:00,2027-01-05 12:00,2027-01-05 18:00,9\n", "--format=json")))
                .containsExactly(1.5, 0.0, 4.0);
        assertThat(values(chart("release,shipped\n2027-01-04,2027-01-04\n", "--format=json")))
                .containsExactly(0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,2027-01-13,,2027-01-12,1 | In row 2, the shipped 2027-01-12 (cell D2) is before the release 2027-01-13 (cell B2). Correct
            A,2027-01-13,,soon,1       | (cell D2). Give one such as 2027-01-08
            A,03/04/2027,,05/04/2027,1 | --dates dmy for 2027-04-05
            A,1900-01-01,,2027-01-14,1 | (cell B2). Give the real date, or empty the cell
            A,2027-01-13,,2027-01-14,-1 | (cell E2). Give hours above 0
            A,2027-01-13,,2027-01-14,1.250 | --decimal point
            A,2027-01-13,,,1           | No row has a shipped date
            """)
    void namesThePlaceTheCauseAndTheFix(String row, String message) throws IOException {
        assertThat(chart(HEADER + row + "\n").exits(1).err()).contains(message);
    }

    @Test
    void opensWithTheWeeksThatWereOutOfControl() throws IOException {
        StringBuilder table = new StringBuilder("release,shipped\n");
        for (int job = 0; job < 28; job++) {
            LocalDate day = LocalDate.of(2026, 12, 7).plusWeeks(job / 4);
            table.append(day.minusDays(job / 4 == 3 ? 16 : job % 2 == 0 ? 2 : 8))
                    .append(',')
                    .append(day)
                    .append('\n');
        }
        Path page = folder.resolve("chart.html");
        String headline = "1 of 7 weeks was out of control: 2026-W53. The shop is not clearly getting better or worse.";

        Cli call = Cli.run("chart", Cli.file(folder, "a&b.csv", table.toString()), "--out", page);

        assertThat(call.exits(0).out())
                .startsWith(headline)
                .contains("Lead time is usually 4.0 days. It was far worse than usual in 2026-W53 (16.0 days).");
        assertThat(page).content().contains(headline, "a&amp;b").containsOnlyOnce("class=\"outside\"");
        JsonNode json = chart(table.toString(), "--format=json").json();
        assertThat(json.at("/outOfControl/0").asText()).isEqualTo("2026-W53");
        assertThat(json.at("/charts/0/weeks/3/upper").asDouble()).isCloseTo(11.3137, within(1e-4));
    }

    @Test
    void aHistoryWithDatesIsStillAHistory() throws IOException {
        String history =
                "start,due,shipped,meanLoad,largestLoad,meanPartTime,largestPartTime,span\n2027-01-04,2027-01-08,2027-01-08,8,20,3,5,30\n";

        assertThat(chart(history, "--format=json").exits(0).json().get("format").asText())
                .isEqualTo("jobshop-chart/1");
        assertThat(chart(TWO, "--confidence=90").exits(2).err()).contains("for a history of periods");
    }

    @Test
    void aClosedOrderCountsOnceItsStatusIsKept() throws IOException {
        Cli.file(folder, "orders.csv", "order,part,quantity,status\nA,P,1,Closed\nB,P,1,Released\n");
        Cli.file(folder, "bookings.csv", "order,step,start,end\nA,10,2027-01-04 06:00,2027-01-06 06:00\n");
        Path spec = Cli.file(folder, "s.shop", """
                start 2027-01-04 06:00  now latest  machine M  part P { op 10 on M takes 12 }
                table orders "orders.csv" { status "Closed" planned }
                table progress "bookings.csv"
                """);

        assertThat(values(Cli.run("chart", spec, "--format=json"))).containsExactly(2.0, 4.0);
    }

    /** A takes 2 days from its release, and B 8 from its first booking. Each has 12 hours of work. C is not finished. */
    @Test
    void takesTheFinishedOrdersFromBookings() throws IOException {
        Cli.file(folder, "bookings.csv", """
                order,step,start,end
                A,10,2027-01-14 06:00,2027-01-14 10:00
                A,20,2027-01-14 22:00,2027-01-15 06:00
                B,10,2027-01-08 06:00,2027-01-08 10:00
                B,20,2027-01-15 22:00,2027-01-16 06:00
                C,10,2027-01-15 06:00,2027-01-15 10:00
                """);
        String shop = """
                start 2027-01-04 06:00  machine M  machine N
                part P { op 10 on M takes 3 setup 1  op 20 on N takes 8 }
                order A of P { release 2027-01-13 06:00  due 2027-01-15 }
                order B of P { due 2027-01-15 }
                order C of P { due 2027-01-15 }
                """;

        Path spec = Cli.file(folder, "s.shop", shop + "now latest  table progress \"bookings.csv\"");

        assertThat(values(Cli.run("chart", spec, "--format=json"))).containsExactly(4.0, 50.0, 8.0);
        assertThat(Cli.run("chart", Cli.file(folder, "s.shop", shop)).exits(1).err())
                .contains("No order of this spec is booked as finished");
    }
}
