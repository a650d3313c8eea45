package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shares, people and unplanned orders in a schedule's files, written and read back. */
@Slow
class SharesAndPeopleFilesTest {
    /** M does 6 of the pieces and N 4. The fitting then runs from 13:00 over the end of the early shift. */
    private static final String SPEC = """
            start 2027-01-04 06:00
            zone "Europe/Berlin"
            calendar Early { mon .. fri 06:00 .. 14:00 }
            calendar Late  { mon .. fri 14:00 .. 22:00 }
            person Ann { calendar Early  skills Fitter }
            person "=Bob; ""B"" as, from" { calendar Late  skills Fitter }
            machine M  machine N  machine Bench
            material Bar { stock 12 }
            part Gear {
              op turn on M takes 1 setup 1 or on N takes 1.5 setup 1 split 2 needs 1 Bar
              op fit on Bench takes 3 per lot uses Fitter
            }
            order A of Gear { quantity 10  deadline 2027-01-04 15:00 }
            order B of Gear { quantity 5 }
            """;

    private static final String TABLE = """
            lot;step;machine;start;end;Quantity;People
            A;1;M;0;7;6;
            A;1;N;0;7;4;
            A;2;Bench;24;27;10;%s
            """;

    @TempDir
    Path folder;

    private Path spec() throws IOException {
        return Cli.file(folder, "s.shop", SPEC);
    }

    private Cli verify(String table) throws IOException {
        return Cli.run("verify", spec(), Cli.file(folder, "t.csv", table));
    }

    @Test
    void theJsonHasSharesStintsDeadlinesAndShortfalls() throws IOException {
        JsonNode plan = Cli.run("schedule", spec(), "--format=json").exits(0).json();

        assertThat(plan.get("operations").findValuesAsText("quantity")).containsExactlyInAnyOrder("6", "4", "10");
        assertThat(plan.at("/operations/2/people/0"))
                .hasToString("{\"person\":\"Ann\",\"skill\":\"Fitter\",\"start\":7,\"startDate\":\"2027-01-04 13:00\","
                        + "\"end\":8,\"endDate\":\"2027-01-04 14:00\"}");
        assertThat(plan.at("/orders/0/deadline").asInt()).isEqualTo(9);
        assertThat(plan.at("/orders/0/deadlineMissedBy").asInt()).isEqualTo(1);
        assertThat(plan.at("/unplanned/0/lot").asText()).isEqualTo("B");
        assertThat(plan.at("/unplanned/0/shortfalls")).hasToString("[{\"material\":\"Bar\",\"missing\":3}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void eachFileVerifiesAndIsKeptAsItIs(String format) throws IOException {
        Path file = folder.resolve("plan." + format);
        if (format.equals("xlsx")) {
            Cli.run("schedule", spec(), "--format=xlsx", "--out", file).exits(0);
        } else {
            Files.writeString(
                    file,
                    Cli.run("schedule", spec(), "--format", format).exits(0).out());
        }

        Cli.run("verify", spec(), file).exits(0);
        assertThat(Cli.run("schedule", spec(), "--format=json", "--keep", file)
                        .exits(0)
                        .json()
                        .get("operations"))
                .isEqualTo(Cli.run("schedule", spec(), "--format=json").json().get("operations"));
    }

    @Test
    void noNameStartsAFormulaInTheCsv() throws IOException {
        assertThat(Cli.run("schedule", spec(), "--format=csv").out())
                .contains(",quantity,people\n", "Ann as Fitter from 2027-01-04 13:00 to 2027-01-04 14:00, ")
                .doesNotContainPattern("[;,\t\n][ \"]*[-=+@]");
    }

    @Test
    void aPublishedPlanKeepsItsSharesAndPeopleWhenThePeopleChangePlaces() throws IOException {
        Path odd = Cli.file(
                folder,
                "odd.csv",
                TABLE.formatted("Ann as Fitter").replace("7;6", "8;7").replace("7;4", "5.5;3"));
        Cli.run("publish", spec(), "--keep", odd).exits(0);
        Path changed = Cli.file(folder, "s.shop", "person Cy { skills Fitter }\n" + SPEC);

        JsonNode operations =
                Cli.run("schedule", changed, "--format=json").exits(0).json().get("operations");

        assertThat(operations.findValuesAsText("quantity")).containsExactlyInAnyOrder("7", "3", "10");
        assertThat(operations.findValuesAsText("person")).containsExactly("Ann");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ann",
                " ann  AS fitter ",
                "Ann from 24 to 25,5, Ann from 25,5 h to 27 h",
                "\"Ann from 2027-01-05 06:00 to 2027-01-05 07:00;\nAnn from 2027-01-05 07:00 to 2027-01-05 09:00\""
            })
    void peopleMayBeTypedInAnyUsualWay(String people) throws IOException {
        verify(TABLE.formatted(people)).exits(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Anne                  | In entry 1 of the people in row 4, the spec has no person Anne. Did you mean Ann?
            Ann as Welder         | the spec has no skill Welder
            Ann from noon to 27   | the start 'noon' is not a number or a date
            Ann "the fitter       | (cell G4) cannot be read. Write Ann as Setter
            """)
    void aCellThatCannotBeReadIsNamed(String people, String message) throws IOException {
        assertThat(verify(TABLE.formatted(people)).out()).contains(message, "[bad-entry]");
    }

    @Test
    void aTableWithoutPeopleIsToldSoOnce() throws IOException {
        assertThat(verify(TABLE.formatted("Ann").replace("People", "Note")).out())
                .containsOnlyOnce("[missing-people]")
                .contains("does not say who works on its steps", "Add a column people");
    }

    @Test
    void aRowOfAnUnplannedOrderIsRefused() throws IOException {
        assertThat(verify(TABLE.formatted("Ann") + "B;1;M;7;13;5;\n").out())
                .contains("In row 5, the order B cannot be planned, since there is never enough material");
    }

    @Test
    void aShopWithoutSplitsOrPeopleLeavesThoseColumnsToThePlanner() throws IOException {
        Path plain = Cli.file(folder, "p.shop", "machine M  part A { op on M takes 1 }");
        String table = "lot,step,machine,start,end,quantity,people\nA,1,M,0,1,many,the night shift\n";

        Cli.run("verify", plain, Cli.file(folder, "p.csv", table)).exits(0);
        assertThat(Cli.run("schedule", plain, "--format=json").out()).doesNotContain("people", "quantity", "unplanned");
    }
}
