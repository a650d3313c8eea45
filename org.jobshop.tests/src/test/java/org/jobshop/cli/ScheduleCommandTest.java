package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Specs.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScheduleCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "two-machines, search, 20",
        "two-machines, johnson, 20",
        "two-machines, enumerate, 20",
        "branching-part, search, 26",
        "branching-part, enumerate, 26"
    })
    void provesTheDissertationsOptima(String example, String method, int makespan) throws IOException {
        JsonNode json = Cli.run("schedule", example(example), "--method", method, "--format", "json")
                .exits(0)
                .json();
        assertThat(json.get("makespan").asInt()).isEqualTo(makespan);
        assertThat(json.get("objective").asInt()).isEqualTo(makespan);
        assertThat(json.get("lowerBound").asInt()).isEqualTo(makespan);
        assertThat(json.get("optimal").asBoolean()).isTrue();
        assertThat(json.at("/operations/0").toString())
                .contains("\"step\":1,\"code\":\"111\"", "\"machine\":\"M1\",\"start\":0,");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodsScheduleVerifiesInBothFormats(Method method) throws IOException {
        for (String format : new String[] {"json", "csv"}) {
            Cli printed = Cli.run("schedule", example("two-machines"), "--method", method, "--format", format)
                    .exits(0);
            Path saved = Cli.file(folder, "plan." + format, printed.out());
            assertThat(Cli.run("verify", example("two-machines"), saved)
                            .exits(0)
                            .out())
                    .contains("keeps every rule");
        }
    }

    @Test
    void withoutANowNoWorkIsPlannedBeforeTheLastThatIsRecorded(@TempDir Path here) throws IOException {
        String shop = """
                machine A machine B
                part P { op x on A takes 1  done x 5 .. 6 }
                part Q { op y on B takes 2  %s }""";
        Cli free = Cli.run("schedule", Cli.file(here, "a.shop", shop.formatted("")));
        assertThat(free.exits(0).out()).contains("done after 8 h");
        Cli pinned = Cli.run("schedule", Cli.file(here, "b.shop", shop.formatted("pinned y 1")));
        assertThat(pinned.exits(3).err()).contains("b.shop:2", "b.shop:3");
    }

    @Test
    void enumerationPrintsItsFrequencyTable() {
        assertThat(Cli.run("schedule", example("two-machines"), "--method", "enumerate")
                        .exits(0)
                        .out())
                .contains("Orderings: 36.")
                .containsIgnoringWhitespaces("20 1  22 4  24 3  25 5  26 4  27 3  28 4  31 12");
    }

    @Test
    void enumerationIsRefusedWithTheCountOfOrderings() throws IOException {
        Path file = Cli.file(folder, "eight.txt", "8 4\n" + "0 1 1 2 2 3 3 4\n".repeat(8));
        assertThat(Cli.run("schedule", file, "--method", "enumerate").exits(1).err())
                .contains("2.643e18");
    }

    @Test
    void hellerGivesItsStatistics() throws IOException {
        // One machine: every sample takes 2 + 3 hours.
        Path file = Cli.file(folder, "one.txt", "2 1\n0 2\n0 3\n");
        JsonNode json = Cli.run("schedule", file, "--method", "heller", "--samples", 7, "--format", "json")
                .exits(0)
                .json();
        assertThat(json.get("statistics"))
                .hasToString("{\"samples\":7,\"minimum\":5,\"firstIndex\":1,\"mean\":5,\"variance\":0,"
                        + "\"standardDeviation\":0,\"maximum\":5}");
        assertThat(json.findValuesAsText("lot")).containsExactly("J1", "J2");
    }

    @Test
    void traceShowsTheTableAfterEachPlacement() {
        String out = Cli.run("schedule", example("branching-part"), "--trace")
                .exits(0)
                .out();
        assertThat(out.lines().filter(line -> line.startsWith("After placing"))).hasSize(6);
        assertThat(out).containsIgnoringWhitespaces("""
                After placing Frame (111) on M1 from 0 to 3:
                Part   Code   Successors   Count  Time  Start  Finish
                Frame  (111)  (313) (214)     -1     3      0       3
                Frame  (212)  (313)            0     6      0
                Frame  (313)  (415)            1     5      3
                Frame  (214)  (415)            0     9      3
                """);
    }

    @Test
    void traceLeavesJsonAlone() throws IOException {
        Cli call = Cli.run("schedule", example("branching-part"), "--trace", "--format", "json")
                .exits(0);
        assertThat(call.json().get("makespan").asInt()).isEqualTo(26);
        assertThat(call.err()).contains("After placing");
    }

    @Test
    void aRealShopsTextHasItsOrdersTheirReasonsAndDates() throws IOException {
        String out = Cli.run("schedule", Cli.file(folder, "w.shop", WorkedShop.TEXT))
                .exits(0)
                .out();
        assertThat(out.replaceAll(" +", " "))
                .containsSubsequence(
                        "1 of 3 orders is late: B, by 20 h.",
                        "B Gear planned Mon 4 Jan 13:00 Tue 5 Jan 09:00 20 h 23 h 10 2",
                        "\n - ",
                        "What decides the end",
                        "Lathe B (221) turn Setter (setup) Mon 2027-01-04 10:00 Tue 2027-01-05 09:00 30 min 30 min");
    }

    @Test
    void theAimDecidesTheOrderOfWork() throws IOException {
        // Short first leaves both late, by 1 h each; long first leaves only the short one late, by 5 h.
        Path file = Cli.file(folder, "aim.shop", """
                machine M
                part Short { due 1 op on M takes 2 } part Long { due 5 op on M takes 4 }
                """);
        assertThat(Cli.run("schedule", file).out()).contains("2 of 2 parts are late, by 2 h in all.");
        assertThat(Cli.run("schedule", file, "--minimize", "late").out())
                .contains("1 of 2 parts is late: Short, by 5 h.");
    }

    @Test
    void timeIsExact() throws IOException {
        Path file = Cli.file(folder, "t.shop", "machine M part P { op on M takes 0.1 op on M takes 0.2 }");
        assertThat(Cli.run("schedule", file, "--format", "json").out()).contains("\"makespan\": 0.3,");
        assertThat(Cli.run("schedule", file, "--format", "csv").out()).contains("P,P,,2,112,M,0.1,0.3,");
        assertThat(Cli.run("schedule", file).out()).contains("done after 0.3 h.");
    }

    @Test
    void withoutDueDatesNothingIsLateAndTheMakespanDecides() throws IOException {
        JsonNode json = Cli.run("schedule", example("two-machines"), "--minimize", "tardiness", "--format", "json")
                .json();
        assertThat(json.get("objective").asInt()).isZero();
        assertThat(json.get("lowerBound").asInt()).isZero();
        assertThat(json.get("makespan").asInt()).isEqualTo(20);
    }
}
