package org.jobshop.benchmark.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jobshop.benchmark.PlantGenerator;
import org.jobshop.dsl.ide.lsp.Client;
import org.jobshop.dsl.ui.benchmark.EditsInWorkbench;
import org.jobshop.dsl.ui.benchmark.ExportsInWorkbench;
import org.jobshop.dsl.ui.benchmark.TimedEdits;
import org.jobshop.dsl.ui.harness.TestEclipse;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The time from an edit to its diagnostics, and from a changed table to the report. Maven runs it only when asked. */
class EditBenchmark {
    private static final List<String> PARTS = List.of(
            System.getProperty("jobshop.benchmark.parts", "routes plant tables").split(" ", -1));

    @Test
    void measure(@TempDir Path folder) throws Throwable {
        StringBuilder table = new StringBuilder(
                "| Spec | Operations | Server, median | Slowest | Eclipse, median | Slowest |\n|---|--:|--:|--:|--:|--:|\n");
        for (int operations : new int[] {1_000, 10_000}) {
            for (String shape :
                    Stream.of("Routes", "Plant").filter(EditBenchmark::isWanted).toList()) {
                String text = shape.equals("Plant") ? new PlantGenerator(1, operations).text(1.5) : routes(operations);
                Path home = Files.createDirectory(folder.resolve(shape + operations));
                Path spec = Files.writeString(home.resolve("a.shop"), text + "\n" + TimedEdits.LAST_LINE);
                table.append(String.format(
                        Locale.ROOT,
                        "| %s | %,d | %s | %s |\n",
                        shape,
                        operations,
                        inServer(spec),
                        inEclipse(spec, EditsInWorkbench.class)));
            }
        }
        if (isWanted("Tables")) {
            Path exported = ExportedPlant.writeTo(Files.createDirectory(folder.resolve("Exports")));
            table.append("\n| From a changed table to the report | Median (s) | Slowest (s) |\n|---|--:|--:|\n")
                    .append("| 2,000 steps | " + inEclipse(exported, ExportsInWorkbench.class) + " |\n");
        }
        Files.writeString(Path.of("target/edit-benchmark.md"), table);
    }

    private static boolean isWanted(String part) {
        return PARTS.stream().anyMatch(part::equalsIgnoreCase);
    }

    /** Every operation has its own line. */
    private static String routes(int operations) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        IntStream.range(0, 50).forEach(machine -> text.append("machine M" + machine + "\n"));
        for (int part = 0; part < operations / 10; part++) {
            text.append("part P" + part + " {\n");
            for (int step = 1; step <= 10; step++) {
                text.append("  op " + 10 * step + " on M" + random.nextInt(50) + " takes " + (1 + random.nextInt(99))
                        + "\n");
            }
            text.append("}\n");
        }
        return text.toString();
    }

    private static String inServer(Path spec) throws Throwable {
        Process server = new ProcessBuilder(Specs.PROJECT.resolve("jobshop").toString(), "lsp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (Client client = new Client(server.getInputStream(), server.getOutputStream())) {
            client.initialize(spec.getParent(), params -> {
                PublishDiagnosticsCapabilities diagnostics = new PublishDiagnosticsCapabilities();
                diagnostics.setVersionSupport(true);
                params.getCapabilities().setTextDocument(new TextDocumentClientCapabilities());
                params.getCapabilities().getTextDocument().setPublishDiagnostics(diagnostics);
            });
            TextDocumentIdentifier document = client.open(spec.toUri().toString(), Files.readString(spec));
            client.diagnostics(document, any -> true);
            Position end = new Position(Files.readAllLines(spec).size() - 1, Integer.MAX_VALUE);
            AtomicInteger version = new AtomicInteger(1);
            return TimedEdits.measure((letter, name) -> {
                client.change(document, version.incrementAndGet(), new Range(end, end), letter);
                assertThat(client.diagnostics(document, published -> published.getVersion() == version.get()))
                        .anyMatch(found -> found.getMessage().getLeft().contains(name));
            });
        } finally {
            server.destroy();
        }
    }

    private static String inEclipse(Path spec, Class<?> measurement) throws Exception {
        TestEclipse eclipse = TestEclipse.install(
                Path.of("../org.jobshop.product/target/eclipse"), Path.of("target/test-classes"), spec.getParent());
        // The options that jobshop ide gives it.
        List<String> options =
                List.of("@" + Specs.PROJECT.resolve("scripts/jvm.options"), "-D" + EditsInWorkbench.SPEC + "=" + spec);
        assertThat(eclipse.run(List.of(measurement.getName()), options).values())
                .containsExactly("");
        return Files.readString(Path.of(spec + ".times"));
    }
}
