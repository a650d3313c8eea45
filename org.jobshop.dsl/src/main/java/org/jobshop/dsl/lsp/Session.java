package org.jobshop.dsl.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** One client's documents and options, and the two threads that work for it: one answers, and one plans. */
final class Session {
    private final ScheduledExecutorService worker = oneThread("Answering");
    private final ExecutorService planner = oneThread("Planning");
    private final Documents documents = new Documents();
    private final Checks checks;
    private final SavedReports reports;
    private volatile boolean snippets;
    private volatile boolean reportOnSave = true;

    Session(Supplier<LanguageClient> client) {
        checks = new Checks(documents, client, worker);
        reports = new SavedReports(client, planner);
    }

    private static ScheduledExecutorService oneThread(String name) {
        return Executors.newSingleThreadScheduledExecutor(daemons(name));
    }

    static ThreadFactory daemons(String name) {
        return new ThreadFactoryBuilder().setDaemon(true).setNameFormat(name).build();
    }

    @SuppressWarnings("deprecation") // Older clients name their folder in no other way.
    void initialize(InitializeParams params) {
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> documents.addFolder(folder.getUri()));
        } else if (params.getRootUri() != null) {
            documents.addFolder(params.getRootUri());
        }
        snippets = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
        reportOnSave = !(params.getInitializationOptions() instanceof JsonObject options
                && new JsonPrimitive(false).equals(options.get("reportOnSave")));
    }

    Documents documents() {
        return documents;
    }

    Checks checks() {
        return checks;
    }

    boolean hasSnippets() {
        return snippets;
    }

    <T extends @Nullable Object> CompletableFuture<T> later(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, worker);
    }

    void saved(String uri) {
        documents.forget();
        checks.checkAllBut(uri);
        Document.pathOf(uri).filter(file -> reportOnSave).ifPresent(file -> reports.saved(file, documents.files()));
    }

    /** Those who save and quit still want their report. */
    CompletableFuture<Void> reportsFinished() {
        return reports.finished();
    }

    void close() {
        worker.shutdown();
        planner.shutdown();
    }
}
