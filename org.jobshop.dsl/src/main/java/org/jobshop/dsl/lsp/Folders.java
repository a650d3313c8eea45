package org.jobshop.dsl.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The protocol's messages about the client's folders. */
record Folders(Session session) implements WorkspaceService {
    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        ClientFiles files = session.documents().files();
        return session.later(() -> Either.forRight(Symbols.search(files, params.getQuery())));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> session.documents().removeFolder(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> session.documents().addFolder(folder.getUri()));
        session.checks().checkAllBut("");
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        session.documents().forget();
        session.checks().checkAllBut("");
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The only option comes with the first message.
    }
}
