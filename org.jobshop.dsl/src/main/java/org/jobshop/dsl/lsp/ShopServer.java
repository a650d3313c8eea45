package org.jobshop.dsl.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jspecify.annotations.Nullable;

/** Serves one client, from its first message to its last. */
public final class ShopServer implements LanguageServer {
    private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    private final Session session = new Session(client::join);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean shutDown;
    private volatile boolean watchesFiles;

    private ShopServer() {}

    /** Returns when the client leaves: true if it asked for a shutdown first, as the protocol demands. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task that follows the listening tells of its end.
    public static boolean serve(InputStream in, OutputStream out) {
        ShopLanguage.instance().startInBackground();
        ShopServer server = new ShopServer();
        ExecutorService listener = Executors.newFixedThreadPool(1, Session.daemons("Listening"));
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, listener, Function.identity());
        server.client.complete(launcher.getRemoteProxy());
        launcher.startListening();
        // The one thread gets to this once the input has ended.
        listener.execute(server::exit);
        boolean orderly = server.ended.join();
        server.session.reportsFinished().join();
        server.session.close();
        listener.shutdown();
        return orderly;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        session.initialize(params);
        watchesFiles = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), new ServerInfo("jobshop")));
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(new SaveOptions(false));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setWorkspace(new WorkspaceServerCapabilities(folders));
        can.setCompletionProvider(new CompletionOptions(false, List.of("(", "\"")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setDocumentFormattingProvider(true);
        can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        can.setDocumentSymbolProvider(true);
        can.setWorkspaceSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setInlayHintProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
        return can;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Without the watch, a change on disk shows at the next edit.
    public void initialized(InitializedParams params) {
        if (watchesFiles) {
            FileSystemWatcher specs = new FileSystemWatcher(Either.forLeft("**/*.{shop,limits.json}"));
            client.join()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "specs",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(List.of(specs))))));
        }
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        shutDown = true;
        return session.reportsFinished().thenApply(done -> null);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new Requests(session);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Folders(session);
    }
}
