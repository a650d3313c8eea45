package org.jobshop.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class SavedReportsTest {
    @Test
    void aLargePlanIsAnnouncedBeforeItsLimitsAndRisk(@TempDir Path folder) throws Exception {
        String text = "machine M part P { due 210 " + "op on M takes 1 ".repeat(201) + "}";
        Path spec = Files.writeString(folder.resolve("week.shop"), text);
        try (Client client = Client.ofNewServer(new CompletableFuture<>())) {
            client.initialize(folder, params -> {});
            client.documents()
                    .didSave(new DidSaveTextDocumentParams(
                            client.open(spec.toUri().toString(), text)));

            assertThat(client.anyMessage().getMessage())
                    .contains("done after 201 h", "Its limits and risk follow.", "index.html");
            assertThat(client.anyMessage().getMessage())
                    .isEqualTo("week.shop: The report now has its limits and risk.");
            assertThat(folder.resolve("reports/week/limits.json")).exists();
        }
    }
}
