package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jobshop.testing.Shell;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script and the packaged jars, as a user meets them. */
class LauncherIT {
    @TempDir
    Path folder;

    private String shell(String script, int status) throws IOException, InterruptedException {
        return Shell.run(folder, script, status);
    }

    @Test
    void reportsFromAnyFolderThroughALinkInAPlainLocale() throws Exception {
        String output = shell("""
                name=$(printf 'Fr\\303\\244se 1')
                cp "$PROJECT/examples/two-machines.shop" "$name.shop"
                ln -s "$PROJECT/jobshop" link
                ./link report "$name.shop" && grep -c 'done after 20 h' "reports/$name/index.html"
                """, 0);
        assertThat(output).startsWith("Everything is done after 20 h.").endsWith("reports/Fräse 1/index.html\n1\n");
    }

    @Test
    void passesTheExitStatusOn() throws Exception {
        assertThat(shell("\"$PROJECT/jobshop\" report missing.shop", 1))
                .contains("no such file")
                .hasLineCount(1);
    }

    @Test
    void aReaderThatLeavesEarlyIsNoError() throws Exception {
        Files.writeString(folder.resolve("long.txt"), "3000 1\n" + "0 1\n".repeat(3000));
        assertThat(shell("set -o pipefail; \"$PROJECT/jobshop\" schedule long.txt --format json | head -1", 0))
                .isEqualTo("{\n");
    }

    private String withoutNatives(String script, int status) throws Exception {
        return shell("""
                built=$PROJECT/org.jobshop.cli/target
                mkdir lib && cp "$built"/lib/*.jar lib && cp "$built/jobshop.jar" "$PROJECT"/examples/two-*.shop .
                run() { "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 -jar jobshop.jar "$@"; }
                """ + script, status);
    }

    @Test
    void withoutTheNativeLibraryAMixHasNoPricesAndNoWholePieces() throws Exception {
        String output = withoutNatives(
                "run mix two-routes.shop --method lp --format json && run mix two-routes.shop --whole", 1);
        assertThat(output).containsPattern("\"profit\" ?: 320\\b").containsPattern("\"shadowPrice\" ?: null");
        assertThat(output.lines().toList())
                .last()
                .asString()
                .contains("error: A mix of whole pieces needs the native library", "libjniortools", "Allow fractions");
    }

    @Test
    void aReportWithoutAMixLeavesTheNativeLibraryAlone() throws Exception {
        shell("""
                JOBSHOP_JAVA_OPTIONS=-Xlog:library:file=libraries.log \\
                  "$PROJECT/jobshop" report "$PROJECT/examples/two-machines.shop" --out reports
                """, 0);
        assertThat(folder.resolve("libraries.log")).content().contains("libnio").doesNotContain("jniortools");
    }

    @Test
    void ofTheSchedulersOnlyTheExactMethodMissesItsNativeLibrary() throws Exception {
        String output = withoutNatives("""
                a=two-machines.shop
                run schedule $a && run export $a --model schedule --to lp && run schedule $a --method exact
                """, 1);
        assertThat(output).contains("done after 20 h", "Minimize");
        assertThat(output.lines().toList())
                .last()
                .asString()
                .contains("error: The exact method needs the native library", "libjniortools", "Use the search");
    }

    @Test
    void startsXtextFromTheArchive() throws Exception {
        shell("""
                JOBSHOP_JAVA_OPTIONS=-Xlog:class+load:file=classes.log \\
                  "$PROJECT/jobshop" check "$PROJECT/examples/two-machines.shop"
                """, 0);
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .filteredOn(line -> line.contains(" org.eclipse.xtext.validation.ResourceValidatorImpl "))
                .singleElement()
                .asString()
                .endsWith("shared objects file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:SharedArchiveFile=a.shop", "-XX:+UseG1GC", "-Xmx100m"})
    void anUnfitArchiveOrTheUsersOwnOptionsAddNothingToTheOutput(String option) throws Exception {
        Files.copy(Specs.PROJECT.resolve("examples/two-machines.shop"), folder.resolve("a.shop"));
        assertThat(shell("JOBSHOP_JAVA_OPTIONS=" + option + " \"$PROJECT/jobshop\" check a.shop", 0))
                .isEqualTo("a.shop: no problems\n");
    }

    @Test
    void aJavaThatCannotMakeAnArchiveIsAskedOnlyOnce() throws Exception {
        String output = shell("""
                printf '#!/bin/sh\\necho noise; echo "$1" >>"%s/calls"; exit 1\\n' "$PWD" >java
                chmod +x java && touch a.jar
                set -euo pipefail
                . "$PROJECT/scripts/jvm.sh"
                root=$PROJECT java=$PWD/java jar=$PWD/a.jar jvm=(unchanged)
                use_archive
                use_archive
                echo "${jvm[@]}" && grep -c Xshare:dump calls
                """, 0);
        assertThat(output).isEqualTo("unchanged\n1\n");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_452, 8", "11.0.27, 11"})
    void anOldJavaIsNamed(String version, int release) throws Exception {
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2025-04-15' >&2\n");

        assertThat(shell("chmod +x bin/java && JAVA_HOME=$PWD \"$PROJECT/jobshop\" check a.shop", 1))
                .contains("Java 17 or later is needed", "is Java " + release + ".")
                .hasLineCount(1);
    }

    @Test
    void namesTheCommandForAPackageThatItCannotInstall() throws Exception {
        Path tools = Files.createDirectory(folder.resolve("tools"));
        for (String tool : new String[] {"apt-get", "sudo"}) {
            assertThat(Files.writeString(tools.resolve(tool), "#!/bin/sh\nexit 1\n")
                            .toFile()
                            .setExecutable(true))
                    .isTrue();
        }
        String output = shell("""
                PATH=$PWD/tools:$PATH
                . "$PROJECT/scripts/setup.sh"
                uname() { echo Linux; }
                is_installed() { [ "$1" = gtk ]; }
                require_packages gtk webkit xvfb
                """, 1);
        assertThat(output).contains("sudo apt-get install -y --no-install-recommends libwebkit2gtk-4.1-0 xvfb");
    }

    @Test
    void withoutATerminalTheEditorInstallsNothingAndTheTestsDo() throws Exception {
        String system = """
                . "$PROJECT/scripts/setup.sh"
                mkdir -p tools && printf '#!/bin/sh\\necho "$*" >>calls\\n' >tools/apt-get && chmod +x tools/apt-get
                PATH=$PWD/tools:$PATH
                uname() { echo Linux; }
                id() { echo 0; }
                is_installed() { [ "$1" != webkit ]; }
                """;
        assertThat(shell(system + "echo yes | set_up ide", 1))
                .contains("sudo apt-get install -y --no-install-recommends libwebkit2gtk-4.1-0");
        assertThat(folder.resolve("calls")).doesNotExist();
        shell(system + "require_packages gtk webkit </dev/null", 0);
        assertThat(folder.resolve("calls")).content().contains("install -y --no-install-recommends libwebkit2gtk");
    }

    @Test
    void aBuildSaysHowFarItIsAndKeepsMavensErrors() throws Exception {
        Files.writeString(folder.resolve("log"), """
                [INFO] Building Job Shop 0.1.0                    [1/8]
                [INFO] Building jar: a.jar
                [WARNING] Nothing that matters
                """ + "[INFO] Downloaded from central: a.jar\n".repeat(150) + """
                [INFO] Building org.jobshop.dsl 0.1.0             [3/8]
                [ERROR] No space left
                """);

        String output = shell("""
                root=$PROJECT
                . "$PROJECT/scripts/setup.sh"
                lock_build() { :; }
                stale_modules() { echo ,any; }
                log=$PWD/log
                mvn() { cat "$log" && return 1; }
                build ide
                """, 1);

        assertThat(output.replaceAll(" \\([0-9]+ s\\)", "").lines().skip(1))
                .containsExactly(
                        "jobshop: Step 1 of 8: Job Shop",
                        "jobshop: 100 files downloaded",
                        "jobshop: Step 3 of 8: org.jobshop.dsl",
                        "[ERROR] No space left",
                        "jobshop: The build failed; Maven's messages are above.");
    }
}
