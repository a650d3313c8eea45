package org.jobshop.dsl.ide.lsp;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.report.BestPlan;
import org.jobshop.dsl.generator.report.DivertedReportException;
import org.jobshop.dsl.generator.report.HeadStart;
import org.jobshop.dsl.generator.report.HeadStarts;
import org.jobshop.dsl.generator.report.Publication;
import org.jobshop.dsl.generator.report.Report;
import org.jobshop.dsl.generator.report.Reports;
import org.jobshop.dsl.generator.results.PlanSummary;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.IncludeGraph;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.RefusedException;

/** Writes the report of a saved spec and of those that include it, one at a time, and tells the client. */
final class SavedReports {
    static final String PUBLISH = "jobshop.publish";

    private final Supplier<LanguageClient> client;
    private final Executor planner;
    private final Map<Path, Object> latestSave = new ConcurrentHashMap<>();
    private final Map<Path, PlanSummary> earlier = new HashMap<>();
    private final HeadStarts headStarts = new HeadStarts();

    /** The executor has one thread. */
    SavedReports(Supplier<LanguageClient> client, Executor planner) {
        this.client = client;
        this.planner = planner;
    }

    /** Its tables have changed, and may not have settled. */
    void expect(Path spec) {
        headStarts.begin(spec, BigDecimal.ONE);
    }

    void saved(Path file, ClientFiles files) {
        Object save = new Object();
        latestSave.put(file, save);
        planner.execute(() -> {
            IncludeGraph graph = new IncludeGraph(files.specs());
            Stream.concat(Stream.of(file), graph.includersOf(file).stream())
                    .distinct()
                    .forEach(spec -> report(spec, graph, () -> !save.equals(latestSave.get(file))));
        });
    }

    /** Whether the saved spec's plan was published. The reports of the specs that start from it follow. */
    CompletableFuture<Boolean> publish(Path file, ClientFiles files) {
        return CompletableFuture.supplyAsync(
                () -> {
                    AtomicBoolean published = new AtomicBoolean();
                    guarded(file, () -> published.get() ? "No new report. " : "Not published. ", () -> {
                        Spec spec = ShopLanguage.instance().read(file);
                        Publication done = Publication.of(
                                spec,
                                Optional.empty(),
                                Reports.folderOf(file),
                                () -> BestPlan.search(
                                        spec, BigDecimal.ONE, Watch.patient(() -> false, fraction -> {})));
                        published.set(done.published());
                        tell(done.published() ? MessageType.Info : MessageType.Warning, file, done.news());
                        write(done.best(), file, () -> false);
                    });
                    if (published.get()) {
                        IncludeGraph graph = new IncludeGraph(files.specs());
                        graph.includersOf(file).forEach(spec -> report(spec, graph, () -> false));
                    }
                    return published.get();
                },
                planner);
    }

    private void report(Path file, IncludeGraph graph, BooleanSupplier savedAgain) {
        guarded(file, () -> "No new report. ", () -> {
            Watch watch = Watch.patient(savedAgain, fraction -> {});
            Optional<HeadStart> early = headStarts.take(file, BigDecimal.ONE);
            if (early.isPresent()) {
                write(early.get().plan(watch), file, savedAgain);
                return;
            }
            Spec spec = ShopLanguage.instance().read(file);
            boolean part = !spec.standsAlone() && graph.hostOf(file).isPresent();
            if (!part && !savedAgain.getAsBoolean()) {
                write(BestPlan.search(spec, BigDecimal.ONE, watch), file, savedAgain);
            }
        });
    }

    private interface Work {
        void run() throws IOException;
    }

    private void guarded(Path file, Supplier<String> outcome, Work work) {
        try {
            work.run();
        } catch (CancellationException superseded) {
            // The next save writes it.
        } catch (DivertedReportException diverted) {
            tell(MessageType.Warning, file, String.valueOf(diverted.getMessage()));
        } catch (RefusedException | NoPlanException | IOException refused) {
            tell(MessageType.Warning, file, outcome.get() + refused.getMessage());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            tell(MessageType.Error, file, outcome.get() + "Job Shop itself failed: " + fault);
        }
    }

    private void write(BestPlan best, Path file, BooleanSupplier savedAgain) throws IOException {
        AtomicBoolean announced = new AtomicBoolean();
        BestPlan whole = best.inStages(
                first -> {
                    announce(writeFiles(first, file), file, " Its limits and risk follow.");
                    announced.set(true);
                },
                savedAgain);
        Report report = writeFiles(whole, file);
        if (announced.get()) {
            tell(MessageType.Info, file, "The report now has its limits and risk.");
        } else {
            announce(report, file, "");
        }
    }

    private Report writeFiles(BestPlan best, Path file) throws IOException {
        Report report = ShopGenerator.report(best.plan());
        report.writeTo(Reports.folderOf(file)).ifPresent(warning -> tell(MessageType.Warning, file, warning));
        return report;
    }

    private void announce(Report report, Path file, String more) {
        PlanSummary now = PlanSummary.of(report.plan());
        PlanSummary before = earlier.put(file, now);
        tell(
                MessageType.Info,
                file,
                report.plan().headline().lines().get(0)
                        + (before == null ? "" : " " + now.sinceSave(before))
                        + more + " Report: " + Reports.pageIn(Reports.folderOf(file)));
    }

    private void tell(MessageType type, Path file, String message) {
        client.get().showMessage(new MessageParams(type, file.getFileName() + ": " + message));
    }
}
