package org.jobshop.dsl.ide.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jobshop.dsl.formatting.Edit;

/** An editor at the other end of two byte streams. */
public final class Client implements LanguageClient, AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool(Session.daemons("Client"));
    private final Map<String, BlockingQueue<PublishDiagnosticsParams>> diagnostics = new ConcurrentHashMap<>();
    private final BlockingQueue<MessageParams> messages = new LinkedBlockingQueue<>();
    private final BlockingQueue<Object> requests = new LinkedBlockingQueue<>();
    private final LanguageServer server;
    private final OutputStream out;

    public Client(InputStream in, OutputStream out) {
        this.out = out;
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, in, out, threads, Function.identity());
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    /** Starts a server in this process. The future tells how it ended. */
    public static Client ofNewServer(CompletableFuture<Boolean> ended) throws IOException {
        Pipe requests = Pipe.open();
        Pipe answers = Pipe.open();
        Session.daemons("Server")
                .newThread(() -> ended.complete(ShopServer.serve(
                        Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink()))))
                .start();
        return new Client(Channels.newInputStream(answers.source()), Channels.newOutputStream(requests.sink()));
    }

    public static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(2, TimeUnit.MINUTES).join();
    }

    /** Capabilities as a client sends them. */
    static ClientCapabilities capabilities(String json) {
        return new MessageJsonHandler(Map.of()).getGson().fromJson(json, ClientCapabilities.class);
    }

    public LanguageServer server() {
        return server;
    }

    public TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    public InitializeResult initialize(Path folder, Consumer<InitializeParams> options) {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "shops")));
        options.accept(params);
        InitializeResult result = await(server.initialize(params));
        server.initialized(new InitializedParams());
        return result;
    }

    public TextDocumentIdentifier open(String uri, String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "shop", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    public void change(TextDocumentIdentifier document, int version, Range range, String text) {
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(document.getUri(), version),
                        List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    /** Waits for the next that are as wanted. */
    public List<Diagnostic> diagnostics(TextDocumentIdentifier document, Predicate<PublishDiagnosticsParams> wanted)
            throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = next(queueOf(document.getUri()));
            if (wanted.test(next)) {
                return next.getDiagnostics();
            }
        }
    }

    /** A plan that was announced early has its whole report by the time that this returns. */
    public MessageParams message() throws InterruptedException {
        MessageParams message = anyMessage();
        if (message.getMessage().contains("limits and risk follow")) {
            anyMessage();
        }
        return message;
    }

    MessageParams anyMessage() throws InterruptedException {
        return next(messages);
    }

    /** The parameters of the server's next request, or its name if it has none. */
    Object request() throws InterruptedException {
        return next(requests);
    }

    boolean wasAsked() {
        return !requests.isEmpty();
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        return Objects.requireNonNull(queue.poll(2, TimeUnit.MINUTES), "The server sent nothing more.");
    }

    private BlockingQueue<PublishDiagnosticsParams> queueOf(String uri) {
        return diagnostics.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
    }

    /** For a text whose lines end in line feeds. */
    static String edited(String text, List<? extends TextEdit> edits) {
        return Edit.apply(
                edits.stream()
                        .map(edit -> Edit.between(
                                offset(text, edit.getRange().getStart()),
                                offset(text, edit.getRange().getEnd()),
                                edit.getNewText()))
                        .toList(),
                text);
    }

    private static int offset(String text, Position at) {
        return text.lines()
                        .limit(at.getLine())
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                + at.getCharacter();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams published) {
        queueOf(published.getUri()).add(published);
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams registrations) {
        requests.add(registrations);
        return CompletableFuture.allOf();
    }

    @Override
    public CompletableFuture<Void> refreshInlayHints() {
        requests.add("refreshInlayHints");
        return CompletableFuture.allOf();
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams edit) {
        requests.add(edit);
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void showMessage(MessageParams message) {
        messages.add(message);
    }

    @Override
    public void logMessage(MessageParams message) {
        messages.add(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams question) {
        return CompletableFuture.failedFuture(new AssertionError("The server asks no questions."));
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new AssertionError("The server sends no telemetry.");
    }

    @Override
    public void close() throws IOException {
        out.close();
        threads.shutdown();
    }
}
