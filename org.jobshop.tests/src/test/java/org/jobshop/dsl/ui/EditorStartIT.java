package org.jobshop.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.jobshop.dsl.ui.harness.TestEclipse;
import org.jobshop.dsl.ui.start.LaunchedInWorkbench;
import org.jobshop.testing.ShortRun;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code jobshop ide}, laid out as in a download. */
class EditorStartIT {
    private static final int SPLASH_COLOUR = 0x1f2d3d;

    @Test
    void showsASplashPassesTheUsersOptionsOnAndRestarts(@TempDir Path home) throws Exception {
        TestEclipse eclipse = TestEclipse.install(
                Specs.PROJECT.resolve("org.jobshop.product/target/eclipse"), Path.of("target/test-classes"), home);
        Files.copy(Specs.PROJECT.resolve("jobshop"), home.resolve("jobshop"));
        for (String file : List.of("scripts", "org.jobshop.cli/target/jobshop.jar")) {
            Files.createSymbolicLink(home.resolve(Path.of(file).getFileName()), Specs.PROJECT.resolve(file));
        }
        Files.writeString(Files.createDirectory(home.resolve("shops")).resolve("a.shop"), "machine Saw");
        List<String> options = new ArrayList<>(ShortRun.OPTIONS);
        options.add("-Xmx8g");
        options.addAll(eclipse.optionsFor(List.of(LaunchedInWorkbench.class.getName())));

        FutureTask<Map<String, String>> run = new FutureTask<>(() -> eclipse.runOnScreen(List.of(
                "env",
                "XDG_DATA_HOME=" + home.resolve("data"),
                "JOBSHOP_JAVA_OPTIONS=" + String.join(" ", options),
                "bash",
                "-c",
                "bash jobshop ide shops; echo status $?")));
        new Thread(run).start();
        boolean splash = false;
        while (!splash && !run.isDone()) {
            Thread.sleep(100);
            splash = showsSplash(eclipse.screen());
        }

        assertThat(run.get().values()).containsExactly("");
        assertThat(splash).as("the splash was on the screen").isTrue();
        assertThat(home.resolve(LaunchedInWorkbench.STARTS)).hasContent("8\n8");
        assertThat(eclipse.console()).endsWith("status 0\n").doesNotContain("-data");
    }

    private static boolean showsSplash(Path screen) {
        try {
            byte[] dump = Files.readAllBytes(screen);
            // The pixels come last, after a header of any length.
            IntBuffer pixels = ByteBuffer.wrap(dump, dump.length % 4, dump.length - dump.length % 4)
                    .order(ByteOrder.nativeOrder())
                    .asIntBuffer();
            return IntStream.range(0, pixels.limit())
                            .filter(at -> (pixels.get(at) & 0xffffff) == SPLASH_COLOUR)
                            .count()
                    > 50_000;
        } catch (IOException noScreenYet) {
            return false;
        }
    }
}
