package org.jobshop.dsl.ui.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.choose;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** The part of {@code EditorStartIT} that runs inside Eclipse, once before File > Restart and once after. */
public class LaunchedInWorkbench {
    /** Gets a line for each start, with its heap in whole GB. */
    public static final String STARTS = "starts.txt";

    @Test
    void restartsOnce() throws Throwable {
        Path starts = Path.of(STARTS);
        boolean first = Files.notExists(starts);
        Files.writeString(
                starts,
                Math.round(Runtime.getRuntime().maxMemory() / Math.pow(2, 30)) + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        eventually(() -> assertThat(onUi(() -> page().getActiveEditor())).isNotNull());
        assertThat(onUi(() -> Stream.of(Display.getCurrent().getShells())
                        .map(Shell::getText)
                        .toList()))
                .doesNotContain("Starting Job Shop");
        if (first) {
            eventually(() ->
                    assertThat(onUi(() -> page().getActiveEditor().getTitle())).isEqualTo("Welcome"));
            choose("File", "Restart");
            // The process ends meanwhile.
            Thread.sleep(90_000);
        }
    }
}
