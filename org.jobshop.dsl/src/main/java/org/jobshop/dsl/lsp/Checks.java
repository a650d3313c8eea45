package org.jobshop.dsl.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Publishes diagnostics: for an edited file at once, and for the other open ones when the typing pauses. */
final class Checks {
    private static final int PAUSE_MILLISECONDS = 300;

    private final Documents documents;
    private final Supplier<LanguageClient> client;
    private final ScheduledExecutorService worker;
    private final Map<String, Future<?>> waiting = new ConcurrentHashMap<>();

    Checks(Documents documents, Supplier<LanguageClient> client, ScheduledExecutorService worker) {
        this.documents = documents;
        this.client = client;
        this.worker = worker;
    }

    void changed(String uri) {
        checkAllBut(uri);
        check(uri, 0);
    }

    /** For a change on disk, which may be to any file that a spec includes. */
    void checkAllBut(String uri) {
        documents.files().open().stream()
                .filter(document -> !document.uri().equals(uri))
                .forEach(document -> check(document.uri(), PAUSE_MILLISECONDS));
    }

    private void check(String uri, int delay) {
        Future<?> earlier = waiting.put(uri, worker.schedule(() -> publish(uri), delay, TimeUnit.MILLISECONDS));
        if (earlier != null) {
            earlier.cancel(false);
        }
    }

    /** A file that has been closed has none. */
    private void publish(String uri) {
        try {
            client.get()
                    .publishDiagnostics(documents
                            .answers(uri)
                            .map(Answers::diagnostics)
                            .orElseGet(() -> new PublishDiagnosticsParams(uri, List.of())));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            client.get()
                    .showMessage(
                            new MessageParams(MessageType.Error, "Job Shop could not check " + uri + ": " + fault));
        }
    }
}
