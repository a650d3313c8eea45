package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
    private static final String HEADER = "lot,step,machine,start,end\n";

    @TempDir
    Path folder;

    private Cli verify(String schedule, String... more) throws IOException {
        Path spec = Cli.file(
                folder, "s.shop", "machine Saw machine Mill part Leg { op on Saw takes 1.5 op on Mill takes 2 }");
        Path file = Cli.file(folder, "schedule", schedule);
        return more.length == 0 ? Cli.run("verify", spec, file) : Cli.run("verify", spec, file, more[0]);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "Leg,1,Saw,0,1.5\nLeg,2,Mill,1.5,3.5",
                "Order,Step,Work centre,Start (min),End\nLEG,1,saw,0,1:30\nleg,2,MILL,90,210 min\nTotal,3,,90,5",
                "\uFEFFLot;Step;Machine;Start;End\r\nLeg;1;Saw;0;1,5\r\n;;;;\r\nLeg;2;Mill;1,5;3,5\r\n",
                "Week 1\n\n\"END\"\tstart\tmachine\tstep\tlot\tnote\n3.50\t1.5\t Mill \t2.0\tLeg\tlate\n1.5\t0\tSaw\t1\tLeg\n",
                "{\"operations\": [{\"lot\": \"Leg\", \"step\": 1, \"machine\": \"Saw\", \"start\": 0, \"end\": 1.5},"
                        + "{\"lot\": \"Leg\", \"route\": null, \"step\": 2, \"machine\": \"Mill\", \"start\": 1.5, \"end\": 3.5}]}",
                "// Week 1\n{\"operations\": [{\"lot\": \"Leg\", \"step\": 1, \"machine\": \"Saw\", \"start\": 0, \"end\": 1.5}, // moved\n"
                        + "{\"lot\": \"Leg\", \"step\": 2, \"machine\": \"Mill\", \"start\": 1.5, \"end\": 3.5},]}"
            })
    void readsSchedulesAsPeopleSaveThem(String schedule) throws IOException {
        assertThat(verify(schedule).exits(0).out()).contains("done after 3.5 h");
    }

    @Test
    void namesEveryViolation() throws IOException {
        Cli call = verify(HEADER + "Leg,1,Saw,0,1.5\nLeg,2,Saw,1,2", "--format=json")
                .exits(1);
        assertThat(call.json().get("valid").asBoolean()).isFalse();
        assertThat(call.json().findValuesAsText("code"))
                .containsExactlyInAnyOrder("wrong-machine", "wrong-duration", "precedence", "overlap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Lag,1,Saw,0,1.5      | In row 2, the spec has no lot Lag. Did you mean Leg?
            Leg,1,,0,1.5         | In row 2, the machine is missing.
            Leg,3,Saw,0,1.5      | there is no step 3. Give its position in the route, from 1 to 2.
            Leg,1,Saw,0,1:70     | the end '1:70' is not a number (cell E2). Give hours from time 0
            Leg,1,Saw,0,1,5      | more cells than columns
            Leg,1,Saw,0,1e99     | the end 1e99 is too large
            "Leg,1,Saw,0,1.5     | In row 2, a quote is not closed
            """)
    void namesTheRowThatItCannotRead(String row, String message) throws IOException {
        Cli call = verify(HEADER + row).exits(1);
        assertThat(call.out() + call.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                       | no row names the columns lot, step, machine, start, end
            {"operations": [{"lot":                  | broken or cut short at line 1
            {"makespan": 3}                          | no "operations" list
            {"unit": "minutes", "operations": []}    | counts in minutes, but the spec in hours
            {"format": "jobshop-schedule/2"}         | this version verifies jobshop-schedule/1
            """)
    void refusesWhatIsNoSchedule(String text, String message) throws IOException {
        assertThat(verify(text).exits(1).err()).contains(message).hasLineCount(1);
    }

    @Test
    void aRowThatCannotBeReadHidesNoOtherViolation() throws IOException {
        assertThat(verify(HEADER + "Leg,1,Sow,0,1.5\nLeg,2,Mill,2,3", "--format=json")
                        .exits(1)
                        .json()
                        .findValuesAsText("code"))
                .containsExactlyInAnyOrder("bad-entry", "missing-operation", "wrong-duration");
    }

    private Cli verifyOrders(String rows, String format) throws IOException {
        Path spec = Cli.file(folder, "s.shop", """
                start 2027-01-04 06:00 machine Saw part Leg { op on Saw takes 2 }
                order A of Leg { due 2027-01-04 08:30 weight 3 } order B of Leg { due 2027-01-04 10:00 }
                """);
        return Cli.run("verify", spec, Cli.file(folder, "plan.csv", HEADER + rows), "--format", format);
    }

    @Test
    void saysWhichOrdersAreLate() throws IOException {
        assertThat(verifyOrders("A,1,Saw,0,2\nB,1,Saw,2,4", "text").exits(0).out())
                .contains("No order is late.");
        String swapped = "B,1,Saw,0,2\nA,1,Saw,2,4";
        assertThat(verifyOrders(swapped, "text").exits(0).out())
                .contains(
                        "1 order is late, with a weighted lateness of 4.5 h:",
                        "A by 1 h 30 min: due at Mon 2027-01-04 08:30, complete at Mon 2027-01-04 10:00");
        JsonNode json = verifyOrders(swapped, "json").exits(0).json();
        assertThat(json.get("tardiness").asDouble()).isEqualTo(4.5);
        assertThat(json.get("lateOrders")).hasToString("[{\"lot\":\"A\",\"lateness\":1.5}]");
    }

    @Test
    void givesAViolationsLotStepAndTimeAsKeys() throws IOException {
        JsonNode json =
                verifyOrders("A,1,Saw,0,2\nB,1,Saw,1,3", "json").exits(1).json();
        assertThat(Stream.of("code", "lot", "step", "time", "timeDate")
                        .map(key -> json.at("/violations/0/" + key).asText()))
                .containsExactly("overlap", "B", "1", "1", "2027-01-04 07:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void aDatedScheduleSurvivesARoundTripButNotAnEditOfOneDate(String format) throws IOException {
        Path spec = Cli.file(folder, "dated.shop", """
                start 2027-01-04 06:00 now 2027-01-04 07:00 machine Saw machine Mill
                part Leg { op cut on Saw takes 1 op mill on Mill takes 20.5 s }
                order A of Leg { done cut } order B of Leg { started cut 2027-01-03 23:00 left 1 }
                """);
        String saved = Cli.run("schedule", spec, "--format", format).exits(0).out();
        Cli.run("verify", spec, Cli.file(folder, "saved", saved)).exits(0);
        Path edited = Cli.file(folder, "edited", saved.replace("2027-01-03 23:00", "2027-01-03 22:00"));
        assertThat(Cli.run("verify", spec, edited).exits(1).out())
                .contains("the start -7 is Sun 2027-01-03 23:00, but the startDate is 2027-01-03 22:00");
    }

    @Test
    void oddNamesRoutesAndThirdsOfAnHourSurviveARoundTrip() throws IOException {
        Path spec = Cli.file(folder, "odd.shop", """
                machine "=A1" machine "'=A1" machine " a, ""b"";"
                part "-1" { route "@x" { op on "=A1" takes 20 min op on "'=A1" takes 1 s } route y { op on "=A1" takes 9 } }
                part "#旋盤" { op on " a, ""b"";" takes 0.001 s }
                """);
        for (String format : new String[] {"csv", "json"}) {
            Path saved = Cli.file(
                    folder,
                    "odd." + format,
                    Cli.run("schedule", spec, "--format", format).exits(0).out());
            assertThat(Cli.run("verify", spec, saved).exits(0).out()).contains("keeps every rule");
        }
    }

    @Test
    void aDueDayIsQuotedAsItsEnd() throws IOException {
        Path spec =
                Cli.file(folder, "s.shop", "start 2027-01-04 machine Saw part A { due 2027-01-05 op on Saw takes 1 }");
        Path file = Cli.file(folder, "schedule", HEADER + "A,1,Saw,48,49");
        assertThat(Cli.run("verify", spec, file).exits(0).out()).contains("due at Tue 2027-01-05 24:00,");
    }
}
