package org.jobshop.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.jobshop.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command's zip, unpacked under an awkward name and called through a link, with a Java that has no compiler. */
class CommandDownloadIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        Files.copy(Dist.zip("jobshop", Dist.HERE), folder.resolve("command.zip"));
        String jre = folder.resolve("jre").toString();
        ToolProvider jlink = ToolProvider.findFirst("jlink").orElseThrow();
        assertThat(jlink.run(System.out, System.err, "--add-modules", "java.se,jdk.unsupported", "--output", jre))
                .isZero();
        // A zip has no time zone, so its files may seem to come from the future.
        Shell.run(folder, """
                set -e
                unzip -q command.zip
                place=$(printf 'M\\303\\274ller & S\\303\\266hne 1')
                mv jobshop-* "$place" && ln -s "$place" home && ln -s "$place/jobshop" link
                touch -t 209901010000 home/jobshop.jar
                cp home/examples/two-machines.shop a.shop
                """, 0);
    }

    private static String shell(String script, int status) throws Exception {
        return Shell.run(folder, "export JAVA_HOME=$PWD/jre XDG_CACHE_HOME=$PWD/cache\n" + script, status);
    }

    @Test
    void reports() throws Exception {
        assertThat(shell("./link report a.shop", 0)).startsWith("Everything is done after 20 h.");
        assertThat(folder.resolve("reports/a/index.html")).content().contains("done after 20 h");
    }

    @Test
    void findsItsNatives() throws Exception {
        assertThat(shell("./link schedule a.shop --method exact", 0)).contains("done after 20 h");
    }

    @Test
    void startsFromAClassArchive() throws Exception {
        assertThat(shell("JOBSHOP_JAVA_OPTIONS=-Xlog:class+load ./link check a.shop | grep ResourceValidatorImpl", 0))
                .contains("ResourceValidatorImpl source: shared objects file");
    }

    @Test
    void saysWhereTheEditorIs() throws Exception {
        assertThat(shell("DISPLAY=:0 XDG_DATA_HOME=$PWD/data ./link ide home/examples", 1))
                .contains("This download has no editor", "jobshop-ide");
    }

    @Test
    void completesEveryCommandAndItsFlags() throws Exception {
        List<String> commands = shell("./link --help | sed -n '/^Commands:/,/^$/s/^  \\([a-z-]\\+\\) .*/\\1/p'", 0)
                .lines()
                .toList();

        assertThat(commands).contains("ide", "report", "generate");
        assertThat(completions("''")).containsExactlyInAnyOrderElementsOf(commands);
        assertThat(completions("schedule --me")).containsExactly("--method");
        assertThat(completions("schedule --method ex")).containsExactly("exact");
    }

    private static List<String> completions(String words) throws Exception {
        String script = """
                . home/scripts/completion.sh
                COMP_WORDS=(jobshop %s) && COMP_CWORD=$((${#COMP_WORDS[@]} - 1)) && COMP_LINE=${COMP_WORDS[*]}
                compopt() { :; } # Bash allows it only while a user completes.
                _complete_jobshop
                printf '%%s\\n' "${COMPREPLY[@]}"
                """;
        return shell(script.formatted(words), 0).lines().toList();
    }

    @ParameterizedTest
    @CsvSource({
        "LINUX_X86_64, jobshop, ortools-linux-x86-64/libjniortools.so",
        "LINUX_AARCH64, jobshop, ortools-linux-aarch64/libjniortools.so",
        "MACOS_X86_64, jobshop, ortools-darwin-x86-64/libjniortools.dylib",
        "MACOS_AARCH64, jobshop, ortools-darwin-aarch64/libjniortools.dylib",
        "WINDOWS_X86_64, jobshop.cmd, ortools-win32-x86-64/jniortools.dll"
    })
    void eachPlatformGetsItsLauncherAndOnlyItsNatives(Platform platform, String launcher, String library)
            throws Exception {
        List<String> entries = Dist.entries(Dist.zip("jobshop", platform));

        assertThat(entries).contains(launcher, "scripts/jvm.options", "jobshop.jar", "lib/" + library);
        assertThat(entries)
                .filteredOn(name -> name.startsWith("lib/ortools-") && !name.startsWith("lib/ortools-java-"))
                .allMatch(name -> name.startsWith("lib/" + Path.of(library).getParent() + "/"));
    }
}
