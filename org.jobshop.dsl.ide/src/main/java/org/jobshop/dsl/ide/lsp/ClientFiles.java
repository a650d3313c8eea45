package org.jobshop.dsl.ide.lsp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jobshop.dsl.generator.report.Reports;
import org.jobshop.dsl.ide.editing.Workspace;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.spec.TextFiles;

/** The client's folders and open files at one moment. */
record ClientFiles(Set<Path> folders, List<Document> open) implements Workspace {
    /** A client may name a whole home folder. The nearest folders are searched first. */
    private static final int MOST_FOLDERS = 2_000;

    /** Those beside the open files, and those anywhere in the folders. */
    @Override
    public Collection<Path> specs() {
        Map<Path, Path> specs = new HashMap<>();
        open.forEach(document -> specs.put(document.identity(), document.file()));
        open.stream()
                .map(document -> document.file().resolveSibling(""))
                .distinct()
                .forEach(folder -> list(folder, specs, new ArrayDeque<>()));
        Deque<Path> unlisted = new ArrayDeque<>(folders);
        for (int listed = 0; listed < MOST_FOLDERS && !unlisted.isEmpty(); listed++) {
            list(unlisted.remove(), specs, unlisted);
        }
        return specs.values();
    }

    private static void list(Path folder, Map<Path, Path> specs, Deque<Path> unlisted) {
        for (File entry : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (TextFiles.isSpecName(entry.getName()) && entry.isFile()) {
                specs.putIfAbsent(IncludePaths.identity(entry.toPath()), entry.toPath());
            } else if (!entry.getName().startsWith(".")
                    && entry.isDirectory()
                    && !Files.isSymbolicLink(entry.toPath())) {
                unlisted.add(entry.toPath());
            }
        }
    }

    @Override
    public Map<Path, String> unsaved() {
        return open.stream().collect(Collectors.toMap(Document::identity, Document::text, (one, other) -> one));
    }

    @Override
    public Path reportFolder(Path spec) {
        return Reports.folderOf(spec);
    }

    /** Empty unless the client has the file open. */
    Optional<Integer> versionOf(String uri) {
        return open.stream()
                .filter(document -> document.uri().equals(uri))
                .map(Document::version)
                .findFirst();
    }

    /** As the client wrote it, if it has the file open. */
    String uriOf(Path file) {
        Path identity = IncludePaths.identity(file);
        return open.stream()
                .filter(document -> document.identity().equals(identity))
                .map(Document::uri)
                .findFirst()
                .orElseGet(() -> file.toUri().toString());
    }
}
