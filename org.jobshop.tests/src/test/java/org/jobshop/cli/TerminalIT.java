package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jobshop.dsl.ui.harness.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The progress bar and Ctrl-C, on a pseudo-terminal from util-linux's {@code script}. */
@EnabledOnOs(OS.LINUX)
class TerminalIT {
    private static final Pattern BAR = Pattern.compile("(\\d+)% .*best (\\d+) h, bound (\\d+) h");
    private static final int CTRL_C = 3;

    @TempDir
    Path folder;

    private Process onTerminal(String arguments) throws IOException {
        Files.writeString(folder.resolve("slow.shop"), Specs.endless());
        // A build that runs in the background hands down an order to ignore Ctrl-C.
        String command = "exec env --default-signal=INT \"$PROJECT/jobshop\" " + arguments;
        ProcessBuilder builder = new ProcessBuilder("script", "--quiet", "--return", "--command", command, "/dev/null")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("PROJECT", org.jobshop.testing.Specs.PROJECT.toString());
        builder.environment().put("TERM", "xterm");
        builder.environment().put("SHELL", "/bin/sh");
        return builder.start();
    }

    /** Presses Ctrl-C once the bar has reached a percentage, and returns all that the terminal was sent. */
    private String interrupted(String arguments, int percent, int status) throws IOException, InterruptedException {
        Process process = onTerminal(arguments);
        StringBuilder screen = new StringBuilder();
        boolean pressed = false;
        try (Reader output = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8)) {
            int lineStart = 0;
            for (int character = output.read(); character >= 0; character = output.read()) {
                screen.append((char) character);
                if (character == '\r') {
                    Matcher bar = BAR.matcher(screen.substring(lineStart));
                    lineStart = screen.length();
                    if (!pressed && bar.find() && Integer.parseInt(bar.group(1)) >= percent) {
                        pressed = true;
                        process.getOutputStream().write(CTRL_C);
                        process.getOutputStream().flush();
                    }
                }
            }
        }
        assertThat(process.waitFor()).as("%s", screen).isEqualTo(status);
        assertThat(pressed).as("%s", screen).isTrue();
        return screen.toString();
    }

    /** With the second, the solver is at work from a third of the bar on. */
    @ParameterizedTest
    @ValueSource(strings = {"--method search", "--method exact --effort 0.3"})
    void ctrlCGivesAPlanAsGoodAsTheBarShowed(String flags) throws Exception {
        String screen = interrupted(
                "schedule slow.shop --format json " + flags + " >plan.json", flags.contains("exact") ? 36 : 0, 0);
        Matcher bar = BAR.matcher(screen);
        assertThat(bar.find()).isTrue();
        Cli printed = new Cli(0, Files.readString(folder.resolve("plan.json")), "");
        assertThat(printed.json().get("makespan").asInt()).isLessThanOrEqualTo(Integer.parseInt(bar.group(2)));
        assertThat(printed.json().get("lowerBound").asInt()).isGreaterThanOrEqualTo(Integer.parseInt(bar.group(3)));
        Cli.run("verify", folder.resolve("slow.shop"), folder.resolve("plan.json"))
                .exits(0);
        assertThat(screen).as("the bar is erased").endsWith("\r\033[K");
    }

    @Test
    void ctrlCWritesThisReportAndLeavesTheOthers() throws Exception {
        Files.writeString(folder.resolve("next.shop"), Specs.TWO_MACHINES);
        assertThat(interrupted("report slow.shop next.shop", 0, Exit.INTERRUPTED))
                .contains("slow.shop: warning: Stopped early.", "next.shop: warning: Stopped before this file");
        assertThat(folder.resolve("reports/slow/index.html")).exists();
        assertThat(folder.resolve("reports/next")).doesNotExist();
    }

    @Test
    void messagesThatGoToAFileHaveNoBar() throws Exception {
        Process process = onTerminal("schedule slow.shop --time 1 2>messages");
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .startsWith("Everything is done")
                .doesNotContain("\033");
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("messages")).isEmptyFile();
    }
}
