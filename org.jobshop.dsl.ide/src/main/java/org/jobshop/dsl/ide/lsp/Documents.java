package org.jobshop.dsl.ide.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.jobshop.dsl.ide.SpecServices;
import org.jobshop.dsl.ide.editing.Workspace;

/** What the client has open. Any change may matter to any file, through an include, so it renews all services. */
final class Documents {
    private final Supplier<Abilities> client;
    private final Set<Path> folders = new HashSet<>();
    private final Map<String, Document> open = new LinkedHashMap<>();
    private final Map<String, Answers> answers = new HashMap<>();
    private final Map<String, SpecServices> latest = new HashMap<>();

    Documents(Supplier<Abilities> client) {
        this.client = client;
    }

    synchronized void addFolder(String uri) {
        Document.pathOf(uri).ifPresent(folders::add);
        forget();
    }

    synchronized void removeFolder(String uri) {
        Document.pathOf(uri).ifPresent(folders::remove);
        forget();
    }

    synchronized void open(Document document) {
        open.put(document.uri(), document);
        forget();
    }

    synchronized void change(DidChangeTextDocumentParams change) {
        open.computeIfPresent(
                change.getTextDocument().getUri(),
                (uri, old) -> old.changed(change.getTextDocument().getVersion(), change.getContentChanges()));
        forget();
    }

    synchronized void close(String uri) {
        open.remove(uri);
        latest.remove(uri);
        forget();
    }

    /** For a change on disk. */
    synchronized void forget() {
        answers.clear();
    }

    synchronized ClientFiles files() {
        return new ClientFiles(Set.copyOf(folders), List.copyOf(open.values()));
    }

    /** For the text as it is now; empty unless the file is open. */
    synchronized Optional<Answers> answers(String uri) {
        return Optional.ofNullable(open.get(uri))
                .map(document -> answers.computeIfAbsent(uri, key -> answersFor(document)));
    }

    /** A client may also ask about a file that it has not opened. */
    synchronized Optional<Answers> answersOrFromDisk(String uri) {
        return answers(uri)
                .or(() -> Document.pathOf(uri)
                        .filter(Files::isRegularFile)
                        .map(file -> answersFor(Document.opened(uri, 0, Workspace.textOf(file, files().unsaved())))));
    }

    private Answers answersFor(Document document) {
        ClientFiles files = files();
        SpecServices last = latest.get(document.uri());
        SpecServices services = last == null
                ? new SpecServices(document.file(), document.text(), files)
                : last.next(document.file(), document.text(), files);
        if (open.containsKey(document.uri())) {
            latest.put(document.uri(), services);
        }
        return new Answers(document, files, services, client.get());
    }
}
