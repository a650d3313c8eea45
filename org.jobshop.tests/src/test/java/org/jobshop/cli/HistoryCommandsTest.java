package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.results.SpanModelJson;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.testing.Models;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands calibrate and chart. */
@Slow
class HistoryCommandsTest {
    private static final String HEADER = "meanLoad,largestLoad,meanPartTime,largestPartTime,span\n";
    private static final String TEN_HOURS = "machine A  part P { op on A takes 10 }\n";

    @TempDir
    Path folder;

    /** Every period took half as long again as its largest load. */
    private Path history(int rows) throws IOException {
        return Cli.file(
                folder,
                "cell.csv",
                IntStream.range(10, 10 + rows)
                        .mapToObj(load -> "8," + 2 * load + ",3,5," + 3 * load + "\n")
                        .collect(Collectors.joining("", HEADER, "")));
    }

    /** The estimate is twice the bound, and 1σ a factor of 1.1. */
    private Path model() throws IOException {
        double factor = Math.pow(1.1, 1.959964);
        SpanModel model = Models.times(2 / factor, 2, 2 * factor, SpanModel.Source.HISTORY);
        return Cli.file(folder, "m.json", SpanModelJson.text(model));
    }

    @Test
    void calibratesOnLoadFiguresAndASpecUsesTheModel() throws IOException {
        JsonNode json =
                Cli.run("calibrate", history(12), "--format", "json").exits(0).json();
        Path spec = Cli.file(folder, "s.shop", TEN_HOURS + "limits { model \"cell.limits.json\" }");

        assertThat(json.at("/crossValidated/calibrated/error").asDouble()).isCloseTo(0, within(1e-6));
        assertThat(json.at("/crossValidated/calibrated/coverage").asDouble()).isEqualTo(100);
        assertThat(json.at("/crossValidated/default/error").asDouble()).isBetween(25.0, 34.0);
        assertThat(Cli.run("limits", spec).exits(0).out()).contains("Going by its history, this shop should need 15 h");
    }

    @Test
    void tooFewRowsWriteNoModel() throws IOException {
        assertThat(Cli.run("calibrate", history(4)).exits(1).err()).contains("at least 10 rows", "Add 6 more");
        assertThat(folder.resolve("cell.limits.json")).doesNotExist();
    }

    @Test
    void replacesOnlyAFileOfItsOwnKind() throws IOException {
        Path table = history(10);
        Cli.run("calibrate", table).exits(0);
        Cli.run("calibrate", table).exits(0);

        assertThat(Cli.run("calibrate", table, "--out", table).exits(1).err()).contains("is in the way");
        assertThat(Cli.run("chart", table, "--out", table).exits(1).err()).contains("is in the way");
        assertThat(table).content().startsWith(HEADER);
    }

    @Test
    void calibratesASpecWhoseOwnModelIsDamaged() throws IOException {
        Cli.file(folder, "s.limits.json", "{\"format\": \"jobshop-limit-model/1\", ");
        Path spec = Cli.file(folder, "s.shop", """
                machine A  machine B  limits { model "s.limits.json" }
                part P { quantity 4  op on A takes 1  op on B takes 2 }
                part Q { quantity 6  op on B takes 2  op on A takes 1 }
                part R { quantity 5  op on A takes 3  op on B takes 1 }
                """);
        JsonNode json = Cli.run("calibrate", spec, "--books", 20, "--check", 5, "--effort", 0.01, "--format", "json")
                .exits(0)
                .json();

        assertThat(json.at("/crossValidated/rows").asInt()).isEqualTo(20);
        assertThat(json.at("/fresh/rows").asInt()).isEqualTo(5);
        assertThat(Cli.run("limits", spec).exits(0).out()).contains("calibrated on 20 simulated order books");
    }

    @Test
    void chartsSpansInStandardDeviationsWithTheRunRules() throws IOException {
        Cli.file(folder, "s.shop", TEN_HOURS + "limits { actual 22 }");
        Path table = Cli.file(folder, "h.csv", """
                Period;Spec;Span
                <b>one</b>;s.shop;20
                two;s.shop;
                three;s.shop;25,5
                four;s.shop;1800 min
                five;s.shop;9
                """);
        Path page = folder.resolve("chart.html");
        JsonNode json = Cli.run("chart", table, "--model", model(), "--out", page, "--format", "json")
                .exits(0)
                .json();

        assertThat(json.get("points").findValuesAsText("verdict"))
                .containsExactly("within", "within", "above", "above", "impossible");
        assertThat(json.at("/points/1/sigmas").asDouble()).isCloseTo(1, within(1e-4));
        assertThat(json.at("/points/2/signals")).isEmpty();
        assertThat(json.at("/points/3/signals")).hasToString("[\"beyond-three-sigma\",\"two-of-three\"]");
        assertThat(json.at("/points/3/efficiency").asDouble()).isCloseTo(200 / 3.0, within(1e-6));
        assertThat(json.get("efficiency").asDouble()).isCloseTo(100 * 100 / 106.5, within(1e-6));
        assertThat(json.get("inControl").asBoolean()).isFalse();
        assertThat(page)
                .content()
                .contains("&lt;b&gt;one", "Rule 1, at four: more than 3σ slower", "at five: more than 3σ faster")
                .doesNotContain("<b>one");
    }

    @Test
    void aSpanMayBeADateAndCountsInOpenHours() throws IOException {
        Cli.file(folder, "s.shop", """
                start 2027-01-08 06:00  calendar Days { mon .. fri 06:00 .. 14:00 }
                machine A { calendar Days }  part P { op on A takes 5 }  limits { model "m.json" }
                """);
        model();
        JsonNode point = Cli.run(
                        "chart", Cli.file(folder, "h.csv", "spec,span\ns.shop,2027-01-11 09:00"), "--format=json")
                .exits(0)
                .json()
                .at("/points/0");

        assertThat(point.get("span").asInt()).isEqualTo(8 + 3);
        assertThat(point.get("estimate").asDouble()).isCloseTo(10, within(1e-6));
    }

    /** Whichever comes first, the two parts need 2 h and a changeover of 3 h on A, and the second then 1 h on B. */
    private static final String CHANGING = """
            family Red, Blue  machine A { changeover any -> any 3 }  machine B
            part P { family Red  op on A takes 1  op on B takes 1 }  part Q { family Blue  op on A takes 1  op on B takes 1 }
            """;

    @Test
    void aPeriodHasTheLimitsThatItsSpecHasByDefault() throws IOException {
        Path spec = Cli.file(folder, "s.shop", CHANGING);
        JsonNode limits = Cli.run("limits", spec, "--format=json").exits(0).json();

        JsonNode point = Cli.run("chart", Cli.file(folder, "h.csv", "spec,span\ns.shop,6"), "--format=json")
                .exits(0)
                .json()
                .at("/points/0");

        for (String key : List.of("lower", "estimate", "upper")) {
            assertThat(point.get(key).asDouble())
                    .as(key)
                    .isEqualTo(6)
                    .isEqualTo(limits.get(key).asDouble());
        }
        assertThat(point.at("/model/source").asText()).isEqualTo("schedules");
        assertThat(point.get("verdict").asText()).isEqualTo("within");
        assertThat(point.get("extrapolated").asBoolean()).isFalse();
    }

    @Test
    void aCalibrationIsComparedWithTheLimitsThatHoldByDefault() throws IOException {
        Path spec = Cli.file(folder, "s.shop", CHANGING);
        Path table = Cli.file(folder, "h.csv", "spec,span\n" + "s.shop,8\n".repeat(10));

        assertThat(Cli.run("calibrate", table, "--format=json")
                        .exits(0)
                        .json()
                        .at("/crossValidated/default/error")
                        .asDouble())
                .isCloseTo(25, within(1e-6));
        JsonNode simulated = Cli.run("calibrate", spec, "--books", 50, "--check", 5, "--format=json")
                .exits(0)
                .json();
        assertThat(simulated.at("/crossValidated/default/rows").asInt()).isEqualTo(40);
        assertThat(simulated.at("/crossValidated/default/error").asDouble()).isCloseTo(0, within(1e-6));
        assertThat(simulated.at("/fresh/default/coverage").asDouble()).isEqualTo(100);
    }

    @Test
    void theExampleHistoryShowsItsBadWeeks() throws IOException {
        Path examples = Specs.PROJECT.resolve("examples");
        Path model = folder.resolve("m.json");
        Cli.run("calibrate", examples.resolve("cell-2026.csv"), "--out", model).exits(0);

        assertThat(Cli.run("chart", examples.resolve("cell-2027.csv"), "--model", model)
                        .exits(0)
                        .out())
                .contains("Rule 1, at week 7", "eight periods in a row slower");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8,10,3,5,soon           | In row 2, the span 'soon' is not a time
            8,10,3,5,0              | In row 2, the span '0' is not a time
            8,10,3,5,               | In row 2, the span is missing
            8,-10,3,5,12            | In row 2, the largestLoad '-10' is not a time
            8,,3,5,12               | In row 2, there is no spec, and no largestLoad
            10,8,3,5,12             | the meanLoad 10 is above the largestLoad 8
            8,10,5,3,12             | the meanPartTime 5 is above the largestPartTime 3
            8,10,3,5,12,5           | In row 2, there are more cells than columns
            ''                      | no rows below its header
            """)
    void namesTheRowAndTheCellThatIsWrong(String row, String words) throws IOException {
        assertThat(Cli.run("chart", Cli.file(folder, "h.csv", HEADER + row))
                        .exits(1)
                        .err())
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            none.shop,12            | In row 2, none.shop cannot be used. There is no such file
            bad.shop,12             | In row 2, bad.shop cannot be used. Line 1:
            s.shop,2027-01-04 08:00 | is a date, but the spec has no start
            """)
    void namesTheRowWhoseSpecIsWrong(String row, String words) throws IOException {
        Cli.file(folder, "s.shop", TEN_HOURS);
        Cli.file(folder, "bad.shop", "part P { op on Nothing takes 1 }");

        assertThat(Cli.run("calibrate", Cli.file(folder, "h.csv", "spec,span\n" + row))
                        .exits(1)
                        .err())
                .contains(words);
    }

    @Test
    void readsUnitsInHeadingsAndLeavesOutATotal() throws IOException {
        Path table = Cli.file(folder, "h.csv", """
                Week,Mean load [min],Largest load (hours),X3 (h),X5 (h),Span (h)
                A,480,10,3,5,12:30
                A,8:00 h,10,3,5,9
                Total,960,20,6,10,21.5
                """);
        JsonNode points =
                Cli.run("chart", table, "--format=json").exits(0).json().get("points");

        assertThat(points.findValuesAsText("label")).containsExactly("A", "A (row 3)");
        assertThat(points.findValuesAsText("span")).containsExactly("12.5", "9");
        assertThat(points.at("/1/verdict").asText()).isEqualTo("impossible");
        assertThat(Cli.run("chart", table).err()).contains("In row 3, the span is shorter", "In row 4, Total");
    }

    @Test
    void namesASpanThatLooksLikeASlip() throws IOException {
        Path table = Cli.file(folder, "slip.csv", Files.readString(history(20)).replace(",45\n", ",450\n"));

        assertThat(Cli.run("calibrate", table).exits(0).err().lines())
                .singleElement()
                .asString()
                .contains("In row 7, the span is far");
    }

    @Test
    void aModelOfLoadsIsFlaggedWhereTheBoundOutrunsIt() throws IOException {
        Cli.run("calibrate", history(12)).exits(0);
        Path spec = Cli.file(folder, "s.shop", "machine A  part P { op on A takes 10 wait 30 }");

        assertThat(Cli.run("limits", spec, "--model", folder.resolve("cell.limits.json"))
                        .out())
                .contains("expects no more than the lower bound");
    }

    @Test
    void aModelNeedsOnlyTheFiguresInItsTerms() throws IOException {
        Path model = folder.resolve("m.json");
        Cli.run("calibrate", Specs.PROJECT.resolve("examples/cell-2026.csv"), "--out", model)
                .exits(0);

        assertThat(Cli.run("chart", history(3), "--model", model).exits(0).out())
                .contains("3 periods");
    }

    @Test
    void saysWhichFiguresAModelLacks() throws IOException {
        assertThat(Cli.run("chart", history(2), "--model", model()).exits(1).err())
                .contains("In row 2, the model also needs bound.");
    }
}
