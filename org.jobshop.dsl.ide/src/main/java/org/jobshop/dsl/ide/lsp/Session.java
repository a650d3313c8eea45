package org.jobshop.dsl.ide.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jobshop.dsl.files.FileWatch;
import org.jobshop.engine.model.RefusedException;
import org.jspecify.annotations.Nullable;

/** One client's documents and options, and the two threads that work for it: one answers, and one plans. */
final class Session {
    private final ScheduledExecutorService worker = oneThread("Answering");
    private final ExecutorService planner = oneThread("Planning");
    private final Documents documents = new Documents(this::abilities);
    private final Supplier<LanguageClient> client;
    private final TableChanges tables = new TableChanges();
    private final Checks checks;
    private final SavedReports reports;
    private volatile Abilities abilities = new Abilities(new ClientCapabilities());
    private volatile boolean reportOnSave = true;

    @SuppressWarnings("FutureReturnValueIgnored") // The watch ends with the worker.
    Session(Supplier<LanguageClient> client) {
        this.client = client;
        checks = new Checks(documents, tables, client, () -> abilities.refreshesHints(), worker);
        reports = new SavedReports(client, planner);
        long pause = FileWatch.PAUSE.toMillis();
        worker.scheduleWithFixedDelay(this::renewForTables, pause, pause, TimeUnit.MILLISECONDS);
    }

    private void renewForTables() {
        List<Path> specs = tables.specs();
        tables.expected().filter(spec -> reportOnSave).ifPresent(reports::expect);
        if (!specs.isEmpty()) {
            documents.forget();
            checks.checkAllBut("");
            specs.stream().filter(spec -> reportOnSave).forEach(spec -> reports.saved(spec, documents.files()));
        }
    }

    private static ScheduledExecutorService oneThread(String name) {
        return Executors.newSingleThreadScheduledExecutor(daemons(name));
    }

    static ThreadFactory daemons(String name) {
        return new ThreadFactoryBuilder().setDaemon(true).setNameFormat(name).build();
    }

    @SuppressWarnings("deprecation") // Older clients name their folder in no other way.
    void initialize(InitializeParams params) {
        if (params.getWorkspaceFolders() != null
                && !params.getWorkspaceFolders().isEmpty()) {
            params.getWorkspaceFolders().forEach(folder -> documents.addFolder(folder.getUri()));
        } else if (params.getRootUri() != null) {
            documents.addFolder(params.getRootUri());
        } else if (params.getRootPath() != null) {
            documents.addFolder(new File(params.getRootPath()).toURI().toString());
        }
        abilities = new Abilities(Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new));
        reportOnSave = !(params.getInitializationOptions() instanceof JsonObject options
                && new JsonPrimitive(false).equals(options.get("reportOnSave")));
    }

    Documents documents() {
        return documents;
    }

    Checks checks() {
        return checks;
    }

    Abilities abilities() {
        return abilities;
    }

    LanguageClient client() {
        return client.get();
    }

    /** Works on the document's text as it is now, whatever edits come meanwhile. */
    <T extends @Nullable Object> CompletableFuture<T> answer(String uri, Function<Answers, T> work) {
        Answers answers = documents
                .answersOrFromDisk(uri)
                .orElseThrow(() -> Lifecycle.refusal(
                        ResponseErrorCode.RequestFailed, uri + " is not open, and is no file on this computer."));
        return later(() -> {
            try {
                return work.apply(answers);
            } catch (RefusedException refused) {
                throw Lifecycle.refusal(ResponseErrorCode.RequestFailed, String.valueOf(refused.getMessage()));
            }
        });
    }

    <T extends @Nullable Object> CompletableFuture<T> later(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, worker);
    }

    void saved(String uri) {
        documents.forget();
        checks.checkAllBut(uri);
        Document.pathOf(uri).filter(file -> reportOnSave).ifPresent(file -> reports.saved(file, documents.files()));
    }

    CompletableFuture<Boolean> publish(Path spec) {
        return reports.publish(spec, documents.files()).whenComplete((published, failure) -> {
            documents.forget();
            checks.checkAllBut("");
        });
    }

    /** Done once all requests so far are answered. Those who save and quit still want their report, too. */
    CompletableFuture<Void> finish() {
        checks.stop();
        return CompletableFuture.runAsync(() -> {}, worker).thenRunAsync(() -> {}, planner);
    }

    void close() {
        worker.shutdown();
        planner.shutdown();
    }
}
