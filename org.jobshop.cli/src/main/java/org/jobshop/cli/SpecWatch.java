package org.jobshop.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.files.FileWatch;
import org.jobshop.dsl.spec.IncludeGraph;

/** Waits for a change to any of the files that some specs are planned from. */
final class SpecWatch {
    private final FileWatch watch = new FileWatch();
    private final List<Path> specs;
    private final Function<Path, Stream<Path>> plans;
    private final Map<Path, Set<Path>> inputs = new HashMap<>();

    /** The function gives the plan files that a spec, or a file that it includes, may have. */
    SpecWatch(List<Path> specs, Function<Path, Stream<Path>> plans) {
        this.specs = specs;
        this.plans = plans;
        follow();
    }

    private void follow() {
        IncludeGraph graph = new IncludeGraph(specs);
        for (Path spec : specs) {
            inputs.put(
                    spec,
                    Stream.concat(Stream.of(spec), graph.includedBy(spec).stream())
                            .flatMap(file -> graph.tablesOf(spec).contains(file)
                                    ? Stream.of(file)
                                    : Stream.concat(Stream.of(file), plans.apply(file)))
                            .collect(Collectors.toSet()));
        }
        watch.watch(inputs.values().stream().flatMap(Set::stream).toList());
    }

    /** Returns the files that have changed, once all are written. Meanwhile it tells which spec will likely come first. */
    Set<Path> await(Consumer<Path> expected) throws InterruptedException {
        Set<Path> changed = Set.of();
        while (changed.isEmpty()) {
            Thread.sleep(FileWatch.PAUSE.toMillis());
            changed = watch.changed();
            specsOf(watch.paused()).stream().findFirst().ifPresent(expected);
        }
        follow();
        return changed;
    }

    List<Path> specsOf(Set<Path> changed) {
        return specs.stream()
                .filter(spec -> !Collections.disjoint(inputs.getOrDefault(spec, Set.of()), changed))
                .toList();
    }
}
