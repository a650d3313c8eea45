package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Specs.example;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"check", "report", "schedule", "limits", "mix", "export --to=lp", "verify plan.csv"})
    void aFaultyFileGetsOneMessageAndStatus1(String command) throws IOException {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        byte[] whole = Files.readAllBytes(example("two-machines"));
        Map<Path, String> expected = Map.of(
                folder.resolve("missing.shop"), "no such file",
                Files.createDirectory(folder.resolve("folder.shop")), "is a folder",
                Cli.file(folder, "empty.shop", ""), "declares nothing",
                Cli.file(folder, "empty.txt", "\n"), "declares nothing",
                Files.write(folder.resolve("binary.shop"), noise), "binary",
                Files.write(folder.resolve("cut.shop"), Arrays.copyOf(whole, whole.length - 5)), "the file ends here",
                Cli.file(folder, "cut.txt", "3 2\n0 4 1 6\n0 5"), "cut.txt:3:",
                Files.write(folder.resolve("mixed.shop"), "// Ã¤\nmachine Fräse".getBytes(StandardCharsets.ISO_8859_1)),
                        "Line 2 is not UTF-8");
        expected.forEach((file, words) -> {
            List<String> parts = List.of(command.split(" "));
            Cli call =
                    (parts.size() == 1 ? Cli.run(command, file) : Cli.run(parts.get(0), file, parts.get(1))).exits(1);
            assertThat(call.out() + call.err())
                    .contains(file.toString(), words)
                    .containsOnlyOnce("error:")
                    .doesNotContain("Exception", "\tat ");
        });
        assertThat(folder.resolve("reports")).doesNotExist();
    }

    @Test
    void aSpecWithoutPartsHasNothingToPlan() throws IOException {
        Path file = Cli.file(folder, "plant.shop", "machine Saw");
        assertThat(Cli.run("report", file).exits(1).err())
                .contains("no part to make")
                .hasLineCount(1);
    }

    @Test
    void checkShowsTheLineAndACaret() throws IOException {
        Path file = Cli.file(folder, "s.shop", "machine Saw\r\npart 脚 {\r\n\top 脚 on Sow takes 1\r\n}");
        assertThat(Cli.run("check", file).exits(1).out())
                .isEqualTo(file + ":3:10: error: There is no machine named Sow. Did you mean Saw? [unknown-name]\n"
                        + "\top 脚 on Sow takes 1\n"
                        + "\t         ^^^\n");
    }

    @Test
    void checkListsAllFilesInJsonAndWarningsDoNotFailIt() throws IOException {
        Path file = Cli.file(folder, "s.shop", "machine Saw");
        assertThat(Cli.run("check", example("two-routes"), file, "--format", "json")
                        .exits(0)
                        .json()
                        .get("diagnostics"))
                .singleElement()
                .asString()
                .contains(
                        "s.shop\",\"line\":1,\"column\":9,\"severity\":\"info\",\"code\":\"unused-machine\",\"message\":");
    }

    @Test
    void aFileCannotSendCommandsToTheTerminal() throws IOException {
        Path file = Cli.file(folder, "s.shop", "machine Saw part P { op on Sow takes 1 } // \u001b[2J");
        assertThat(Cli.run("check", file).exits(1).out()).contains("// ?[2J").doesNotContain("\u001b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkNamesTheEncoding(String encoding) throws IOException {
        byte[] bytes = "\uFEFFmachine Fräse\u00a0part P { op on Fräse takes 2 }".getBytes(Charset.forName(encoding));
        assertThat(Cli.run("schedule", Files.write(folder.resolve("s.shop"), bytes))
                        .exits(0)
                        .out())
                .contains("The bottleneck is Fräse");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            schedule --method=magic  | --method
            schedule --time=0        | a number above 0
            schedule --time=NaN      | a number above 0
            schedule --threads=0     | a whole number from 1
            schedule --samples=5     | needs --method heller
            limits --confidence=100  | above 1 and below 100
            limits --actual=soon     | is no duration
            mix --loading=120        | from 0 to 100
            mix --loading=10,10      | one for each of the 3
            report --out=            | --out is empty
            export --debug           | --to
            shedule --debug          | jobshop schedule
            """)
    void aWrongCallGetsStatus2(String call, String words) {
        String[] parts = call.split(" ");
        assertThat(Cli.run(parts[0], example("product-mix"), parts[1]).exits(2).err())
                .contains(words);
    }

    @Test
    void withoutACommandItListsThem() {
        assertThat(Cli.run().exits(2).err()).contains("ide", "report", "check", "export");
    }
}
