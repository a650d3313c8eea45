package org.jobshop.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jobshop.dsl.ui.harness.Specs;
import org.jobshop.testing.Shell;
import org.jobshop.testing.ShortRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ready-to-run Eclipse: started on this platform, and resolved for all. */
class EditorDownloadIT {
    @TempDir
    Path folder;

    @Test
    void opensAFolderAndReportsWithTheExactMethod() throws Exception {
        Files.copy(Dist.zip("jobshop-ide", Dist.HERE), folder.resolve("editor.zip"));
        Path shops = Files.createDirectory(folder.resolve("my shops"));
        Files.writeString(shops.resolve("a.shop"), "schedule { method exact }\n" + Specs.TWO_MACHINES);
        Files.writeString(folder.resolve("session.sh"), """
                "$1/editor.sh" "my shops" &
                until [ -e "my shops/reports/a/index.html" ] || [ $SECONDS -gt 180 ] || ! kill -0 $!; do sleep 0.2; done
                kill $! && wait
                """);

        String console = Shell.run(folder, """
                place=$(printf 'M\\303\\274ller & S\\303\\266hne 1')
                unzip -q editor.zip && mv jobshop-* "$place"
                export JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1 NO_AT_BRIDGE=1 WEBKIT_DISABLE_COMPOSITING_MODE=1
                XDG_DATA_HOME=$PWD/data GDK_BACKEND=x11 xvfb-run --auto-servernum bash session.sh "$place"
                """, 0);

        assertThat(shops.resolve("reports/a/index.html")).as(console).content().contains("done after 20 h");
        assertThat(folder.resolve("data/jobshop/workspaces").toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "LINUX_X86_64, gtk, linux, x86_64",
        "LINUX_AARCH64, gtk, linux, aarch64",
        "MACOS_X86_64, cocoa, macosx, x86_64",
        "MACOS_AARCH64, cocoa, macosx, aarch64",
        "WINDOWS_X86_64, win32, win32, x86_64"
    })
    void everyBundleResolvesOnItsPlatform(Platform platform, String ws, String os, String arch) throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Dist.unpackBundles(platform, plugins);
        Path framework =
                Installation.of(plugins, platform).bundle("org.eclipse.osgi").jar();
        String classes = Path.of("target/test-classes").toAbsolutePath() + File.pathSeparator + framework;
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        List<String> command = new ArrayList<>(List.of(java));
        command.addAll(ShortRun.OPTIONS);
        command.addAll(List.of("-cp", classes, Resolver.class.getName(), ws, os, arch));

        Process resolver = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        String output = resolver.inputReader().lines().collect(Collectors.joining("\n"));
        assertThat(resolver.waitFor()).as(output).isZero();
        assertThat(output).doesNotContain("UNRESOLVED");
        assertThat(output.lines())
                .filteredOn(name -> name.matches("org\\.jobshop\\..*|org\\.eclipse\\.swt\\.\\w+\\..*"))
                .containsExactlyInAnyOrder(
                        "org.jobshop.dsl.ui",
                        "org.jobshop.product",
                        "org.jobshop.ortools." + os + "." + arch,
                        "org.eclipse.swt." + ws + "." + os + "." + arch);
    }
}
