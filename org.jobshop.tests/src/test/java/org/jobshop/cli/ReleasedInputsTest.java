package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that the first release took keep their reading. In a case, a backslash ends a row, and a tilde is a tab. */
class ReleasedInputsTest {
    private static final String SPEC = "machine M part A { op on M takes 1.25 } limits { actual 2 }";

    @TempDir
    Path folder;

    private Path table(String rows) throws IOException {
        return Cli.file(folder, "t.csv", rows.replace('\\', '\n').replace('~', '\t'));
    }

    private Path spec() throws IOException {
        return Cli.file(folder, "a.shop", SPEC);
    }

    private static void assertWarning(Cli call, String warning) {
        if (warning == null) {
            assertThat(call.err()).isEmpty();
        } else {
            assertThat(call.err()).contains(warning).hasLineCount(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spec;span\\a.shop;1.250                          | 1.25 | (cell B2) is read as 1.25
            spec~span\\a.shop~1,250 h                        | 1.25 | or --decimal comma
            spec;span\\a.shop;1.250\\a.shop;1,5              | 1.25 | or --decimal comma
            spec;span\\a.shop;1,250                          | 1.25 |
            spec,span\\a.shop,1.250                          | 1.25 |
            period;spec;span\\1;a.shop;1,250\\Sum;;1,234.5   | 1.25 | taken for a sum
            period,spec,span\\Sub-total,a.shop,3             | 3    | counts as a period
            spec,span (planned),actual\\a.shop,9,3           | 3    |
            spec,span,span %\\a.shop,3,9                     | 3    |
            spec,span (hrs)\\a.shop,9                        | 2    | give --column "span=span (hrs)"
            Actual:\\spec,span\\a.shop,3                     | 3    |
            x2,x3,x4,x5,span,meanTime (approx)\\1,1,1,1,3,?  | 3    | meanTime (approx) is not read
            x2,x3,x4,x5 (hrs),span\\1,1,1,1,3                | 3    |
            """)
    void aHistory(String rows, double span, String warning) throws IOException {
        spec();
        Cli call = Cli.run("chart", table(rows), "--format=json").exits(0);
        assertThat(call.json().at("/points/0/span").asDouble()).isEqualTo(span);
        assertWarning(call, warning);
    }

    @Test
    void theFlagSettlesANumberWithoutAWarning() throws IOException {
        spec();
        Cli call = Cli.run("chart", table("spec;span\\a.shop;1.250"), "--format=json", "--decimal=comma");
        assertThat(call.json().at("/points/0/span").asDouble()).isEqualTo(1250);
        assertThat(call.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lot;step;machine;start;end\\A;1;M;0;1.250                   | (cell E2) is read as 1.25
            lot~step~machine~start~end\\A~1~M~0~1,250                   | or --decimal comma
            lot,step,machine,start,end\\A,1,M,0,1.250                   |
            lot,step,machine,start,end,End*\\A,1,M,0,1.25,9             |
            lot,step,machine,start,end,route (old)\\A,1,M,0,1.25,R      | route (old) is not read
            Order,Step,Work centre,Start (min),End (min)\\A,1,M,0,75    |
            {"operations":[{"lot":"A","step":1,"machine":"M","start":0.0,"end":1.25e+000}]} |
            """)
    void aSchedule(String rows, String warning) throws IOException {
        Cli call = Cli.run("verify", spec(), table(rows), "--format=json").exits(0);
        assertThat(call.json().path("makespan").asDouble()).isEqualTo(1.25);
        assertWarning(call, warning);
    }

    @Test
    void aCommentDoesNotMakeAHistoryOfASpec() throws IOException {
        Path file = Cli.file(folder, "a.txt", "// Spec\n" + SPEC);
        Cli.run("calibrate", file, "--books=10", "--effort=0.01").exits(0);
    }

    @Test
    void aReportWithoutAWorkbookIsReplaced() throws IOException {
        Path report = folder.resolve("reports/a");
        Cli.run("report", spec()).exits(0);
        Files.delete(report.resolve("schedule.xlsx"));
        Path page = report.resolve("index.html");
        Files.writeString(page, Files.readString(page).replace(" schedule.xlsx", ""));
        Path changed = Cli.file(folder, "a.shop", SPEC.replace("1.25", "1.75"));
        assertThat(Cli.run("report", changed).exits(0).err()).isEmpty();
        assertThat(report.resolve("schedule.csv")).content().contains("1.75");
        assertThat(report.resolve("schedule.xlsx")).exists();
    }
}
