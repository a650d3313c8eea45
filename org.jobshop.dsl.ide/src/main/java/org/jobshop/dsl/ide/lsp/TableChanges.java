package org.jobshop.dsl.ide.lsp;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jobshop.dsl.files.FileWatch;
import org.jobshop.dsl.spec.IncludeGraph;

/** Watches the tables and plan files of the open specs, since a client tells only of its own folders, if at all. For one thread. */
final class TableChanges {
    private final FileWatch watch = new FileWatch();
    private Map<Path, Set<Path>> tablesOfSpecs = Map.of();

    void follow(ClientFiles files) {
        IncludeGraph graph = new IncludeGraph(List.of(), files.unsaved());
        tablesOfSpecs = files.open().stream()
                .map(Document::file)
                .distinct()
                .collect(Collectors.toMap(spec -> spec, spec -> Sets.union(graph.tablesOf(spec), graph.plansOf(spec))));
        watch.watch(tablesOfSpecs.values().stream().flatMap(Set::stream).toList());
    }

    /** The specs with a table that has changed since the last call. */
    List<Path> specs() {
        return specsOf(watch.changed());
    }

    /** Right after {@link #specs}: the spec that will likely come first in a later call. */
    Optional<Path> expected() {
        return specsOf(watch.paused()).stream().findFirst();
    }

    private List<Path> specsOf(Set<Path> changed) {
        return tablesOfSpecs.entrySet().stream()
                .filter(spec -> !Collections.disjoint(spec.getValue(), changed))
                .map(Map.Entry::getKey)
                .toList();
    }
}
