package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest {
    private static final String UNTIDY = "machine   Fräse\r\npart Leg{op on Fräse takes 2}";
    private static final String TIDY = "machine Fräse\r\npart Leg { op on Fräse takes 2 }\r\n";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void itRewritesInPlaceInTheFilesOwnEncoding(String charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path file = Files.write(folder.resolve("a.shop"), (mark + UNTIDY).getBytes(charset));
        assertThat(Cli.run("format", file).exits(0).out()).isEqualTo(file + ": formatted\n");
        assertThat(file).hasBinaryContent((mark + TIDY).getBytes(charset));
        assertThat(Cli.run("format", file).exits(0).out()).isEmpty();
    }

    @Test
    void checkNamesWhatWouldChangeAndChangesNothing() throws IOException {
        Path untidy = Cli.file(folder, "a.shop", UNTIDY);
        Path tidy = Cli.file(folder, "b.shop", TIDY);
        assertThat(Cli.run("format", "--check", untidy, tidy).exits(1).out()).isEqualTo(untidy + ": not formatted\n");
        assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
        Cli.run("format", "--check", tidy).exits(0);
    }

    @Test
    void aFileWithSyntaxErrorsIsLeftAloneAndTheOthersAreDone() throws IOException {
        Path broken = Cli.file(folder, "a.shop", "machine   A\npart {");
        Path unknownName = Cli.file(folder, "b.shop", "part Leg{op on Saw takes 2}");
        assertThat(Cli.run("format", broken, folder.resolve("missing.shop"), unknownName)
                        .exits(1)
                        .err())
                .contains("a.shop:2:6: error", "left as it is", "no such file");
        assertThat(Files.readString(broken)).isEqualTo("machine   A\npart {");
        assertThat(unknownName).hasContent("part Leg { op on Saw takes 2 }\n");
    }
}
