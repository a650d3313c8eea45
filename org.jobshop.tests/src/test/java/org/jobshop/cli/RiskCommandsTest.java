package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class RiskCommandsTest {
    private static final String PLANT =
            "machine M machine N part P { op a on M takes 10 } part Q { op a on N takes 10 }\n";

    @TempDir
    Path folder;

    private Path spec(String text) throws IOException {
        return Cli.file(folder, "a.shop", text);
    }

    private String page(String text) throws IOException {
        Cli.run("report", spec(text)).exits(0);
        return Files.readString(folder.resolve("reports/a/index.html"));
    }

    @Test
    void eachOrderHasItsRiskWithTheSameBytesOnAnyNumberOfThreads() throws IOException {
        page(PLANT + "vary 30 %  order A of P { due 12 }  order B of Q");
        Cli printed = Cli.run("schedule", folder.resolve("a.shop"), "--format", "json", "--threads", 1)
                .exits(0);
        assertThat(folder.resolve("reports/a/schedule.json")).hasContent(printed.out());
        JsonNode json = printed.json();
        assertThat(json.at("/risk")).hasToString("{\"replays\":1000,\"defaultVariation\":false}");
        assertThat(json.at("/orders/0/risk/onTime").asDouble()).isEqualTo(77.9);
        assertThat(json.at("/orders/0/risk/p50").asDouble()).isCloseTo(9.58, within(0.005));
        assertThat(json.at("/orders/1/risk/onTime").isNull()).isTrue();
        assertThat(json.at("/orders/1/risk/p90").asDouble()).isCloseTo(13.95, within(0.02));
    }

    /** The safe completions are those of {@code RiskTest}, rounded up. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vary 30 % order A of P { due 12 } order B of Q { due 99 } | Promise A for 13.97 h: the plan has it on time, but its chance is only 77 %.
            order "<A>" of P { due 12 } order B of Q                  | Promise &lt;A&gt; for 12.65 h: the plan has it on time, but its chance is only 84 %, if times vary by the default 20 %.
            vary 30 % order A of P { due 12 } order B of Q { due 11 } | Promise B and A for their safe dates: the plan has these 2 orders on time, but they are less than 90 % sure.
            vary 30 % order A of P { due 99 } order B of Q { due 14 } | You can confirm the dates of the 2 orders that the plan has on time: each is at least 90 % sure.
            vary 30 % order A of P { due 99 } order B of Q { due 2 }  | You can confirm the date of A: its chance is over 99 %.
            vary 30 % order A of P order B of Q                       | Promise each order for its safe date, not its planned one: that is 90 % sure.
            """)
    void theReportSaysWhatToTellTheCustomer(String orders, String advice) throws IOException {
        String page = page(PLANT + orders);
        assertThat(page)
                .containsSubsequence(
                        "id=\"answer\"", advice, "<h2>Risk</h2>", advice, "<td class=\"wide\"><span class=\"spread\">")
                .doesNotContain("<A>", "not worked out yet");
        assertThat(page.contains("On time, but at risk")).isEqualTo(advice.contains(", but "));
    }

    @Test
    void withoutVariationTheReportHasNoRisk() throws IOException {
        assertThat(page(PLANT + "vary 0 % order A of P { due 10 } order B of Q"))
                .doesNotContain("#risk");
    }

    /** Every other lot takes 8 open hours and the rest 12.5, after a changeover of 1, and each over a night. */
    private static String bookings(int count) {
        return """
                start 2027-01-04 00:00 zone "UTC" calendar C { mon .. sun 00:00 .. 20:00 } family F0, F1
                machine "Saw 1" { calendar C  changeover any -> any 1 }
                part P { op a on "Saw 1" takes 9 setup 1 }
                order Open of P
                order Slip of P { family F1  done a 0 h .. 0.1 h }
                """
                + IntStream.range(0, count)
                        .mapToObj(n -> "order O%d of P { family F%d  done a %d h .. %s h }%n"
                                .formatted(n, n % 2, 24 * n + 15, 24 * n + 20 + (n % 2 == 0 ? 8 : 12.5)))
                        .collect(Collectors.joining());
    }

    /** The logarithms lie 0.22314 either side of 0, so their variance is 0.055326, and the coefficient 0.23850. */
    @Test
    void calibrateFitsEachMachinesVariationToItsBookings() throws IOException {
        JsonNode fit = Cli.run("calibrate", spec(bookings(10)), "--vary", "--format", "json")
                .exits(0)
                .json()
                .at("/variation");
        assertThat(fit.at("/machines/0/vary").asDouble()).isCloseTo(23.85, within(0.01));
        assertThat(fit.at("/machines/0/ofPlanned").asDouble()).isEqualTo(102.5);
        assertThat(fit.at("/machines/0/leftOut").asInt()).isEqualTo(1);
        String line = "amend machine \"Saw 1\" { vary 24 % }";
        assertThat(fit.at("/lines/0").asText()).isEqualTo(line);
        assertThat(folder.resolve("a.limits.json")).doesNotExist();

        assertThat(Cli.run("calibrate", folder.resolve("a.shop"), "--books", 30, "--effort", 0.01)
                        .exits(0)
                        .out())
                .contains("Model: ", line)
                .doesNotContain("Correct the");
        assertThat(page(bookings(10) + line)).contains("<h2>Risk</h2>").doesNotContain("the default 20 %");
    }

    @Test
    void calibrateSaysWhereThePlannedTimesAreOff() throws IOException {
        assertThat(Cli.run("calibrate", spec(bookings(10).replace("takes 9", "takes 4")), "--vary")
                        .exits(0)
                        .out())
                .contains("Correct the operations' times on Saw 1", "205 %");
    }

    @Test
    void tooFewBookingsAreRefusedAndWorkDoneAsPlannedIsNone() throws IOException {
        assertThat(Cli.run("calibrate", spec(bookings(9)), "--vary").exits(1).err())
                .contains("the most here is 9");

        String orders = PLANT
                + IntStream.range(0, 14)
                        .mapToObj(n -> "order O" + n + " of P\n")
                        .collect(Collectors.joining());
        Cli.run("publish", spec(orders)).exits(0);
        assertThat(Cli.run("calibrate", spec(orders + "now 125 as planned"), "--vary")
                        .exits(1)
                        .err())
                .contains("the most here is 0");
    }
}
