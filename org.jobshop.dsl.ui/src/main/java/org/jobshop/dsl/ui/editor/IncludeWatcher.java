package org.jobshop.dsl.ui.editor;

import com.google.common.collect.Sets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.jobshop.dsl.spec.IncludeGraph;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.ui.common.Fragments;
import org.jobshop.dsl.ui.common.KnownSpecs;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.problems.ProblemMarkers;
import org.jobshop.dsl.ui.report.ReportJobs;

/**
 * Carries a file's change on to the specs that include it, and to the files that are checked as parts of those. It
 * hears of all projects, where a builder would hear only of its own.
 */
public final class IncludeWatcher extends PluginJob implements IResourceChangeListener {
    /** Long enough for the two notices of one save to count as one. */
    private static final int PAUSE_MILLISECONDS = 150;

    private final TableWatcher tables =
            new TableWatcher(paused -> ReportJobs.INSTANCE.expect(paused, LiveCheck::isOpen), this::written);
    private ChangedFiles pending = new ChangedFiles();
    /** As of the last run. Writing a report, or compiling in another project, need not start a search for specs. */
    private Set<String> includedNames = Set.of();
    /** Whether the next run looks at the specs whatever has changed. */
    private boolean mustSearch = true;

    public IncludeWatcher() {
        super("Checking included files");
        setSystem(true);
    }

    @Override
    public synchronized void resourceChanged(IResourceChangeEvent event) {
        // A table may still be half written, and its own watcher knows when it is whole.
        if (pending.add(event.getDelta(), tables.tables())) {
            schedule(PAUSE_MILLISECONDS);
        }
    }

    private synchronized void written(Set<Path> changedTables) {
        changedTables.forEach(pending::add);
        mustSearch = true;
        schedule();
    }

    /** Watches the tables of the specs that there are now. In a second job, an older list could replace a newer one. */
    public synchronized void findTables() {
        mustSearch = true;
        schedule();
    }

    /** Returns the tables that were not watched until now. */
    private Set<Path> follow(Collection<Path> specs, IncludeGraph graph) {
        Set<Path> before = tables.tables();
        tables.follow(specs.stream()
                .flatMap(spec -> Stream.concat(graph.tablesOf(spec).stream(), graph.plansOf(spec).stream()))
                .collect(Collectors.toSet()));
        return Sets.difference(tables.tables(), before);
    }

    public void stop() {
        tables.stop();
    }

    synchronized void saved(Path file) {
        if (tables.tables().contains(IncludePaths.identity(file))) {
            return;
        }
        pending.add(file);
        // The file may be included by a spec from outside the workspace that was opened since the last run.
        mustSearch = true;
        schedule(PAUSE_MILLISECONDS);
    }

    /** The changes so far, unless they cannot matter. */
    private synchronized Optional<ChangedFiles> take() {
        ChangedFiles changed = pending;
        boolean matter = mustSearch
                || !Collections.disjoint(includedNames, changed.names())
                || changed.names().stream().anyMatch(SpecFiles::isSpecName);
        pending = new ChangedFiles();
        mustSearch = false;
        return matter ? Optional.of(changed) : Optional.empty();
    }

    private synchronized void remember(Set<Path> included) {
        includedNames = included.stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.toSet());
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Optional<ChangedFiles> changed = take();
        try {
            if (changed.isPresent()) {
                passOn(changed.get(), monitor);
            }
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    private void passOn(ChangedFiles changed, IProgressMonitor monitor) throws CoreException {
        KnownSpecs known = KnownSpecs.find();
        IncludeGraph graph = known.graph();
        List<Path> specs = known.files().keySet().stream().sorted().toList();
        Set<Path> included = new HashSet<>();
        specs.forEach(spec -> included.addAll(graph.inputsOf(spec)));
        remember(included);
        Set<Path> unwatched = follow(specs, graph);
        ReportJobs.INSTANCE.changedSinceRead(unwatched).forEach(changed::add);
        Set<Path> stale = checkedUnwatched(specs, graph, unwatched);
        if (!changed.names().isEmpty()) {
            stale.addAll(renewReports(specs, graph, included, changed));
        }
        if (!stale.isEmpty() || !changed.names().isEmpty()) {
            LiveCheck.again(stale);
        }
        Set<Path> open = stale.stream().filter(LiveCheck::isOpen).collect(Collectors.toSet());
        for (Path spec : open) {
            ReportJobs.INSTANCE.afterPage(
                    spec, () -> startQuietly("Checking " + spec.getFileName(), own -> renewMarkers(spec, known, own)));
        }
        for (Path spec : Sets.difference(stale, open)) {
            renewMarkers(spec, known, monitor);
        }
    }

    private static void renewMarkers(Path spec, KnownSpecs known, IProgressMonitor monitor) throws CoreException {
        for (IFile file : known.files().getOrDefault(spec, List.of())) {
            if (!monitor.isCanceled()) {
                ProblemMarkers.update(file);
                LiveCheck.renewHints(spec);
            }
        }
    }

    /** A check keeps no versions of what it read, so one that came before the watch of its tables may be stale. */
    private static Set<Path> checkedUnwatched(List<Path> specs, IncludeGraph graph, Set<Path> unwatched) {
        Set<Path> readers = new HashSet<>();
        for (Path spec : specs) {
            // Every spec has plan files to watch, and most of them are not there.
            if (Stream.concat(
                            graph.tablesOf(spec).stream(),
                            graph.plansOf(spec).stream().filter(Files::exists))
                    .anyMatch(unwatched::contains)) {
                readers.add(IncludePaths.identity(spec));
                readers.addAll(graph.includedBy(spec));
            }
        }
        return specs.stream()
                .filter(spec -> readers.contains(IncludePaths.identity(spec)))
                .filter(spec -> LiveCheck.isOpen(spec) || ProblemMarkers.hasChecked(spec))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Returns the specs whose problems may have changed. */
    private static Set<Path> renewReports(
            List<Path> specs, IncludeGraph graph, Set<Path> included, ChangedFiles changed) {
        Set<Path> changedIncludes = changed.among(included);
        Set<Path> stale = new HashSet<>();
        Set<Path> parts = new HashSet<>();
        for (Path spec : specs) {
            if (!Collections.disjoint(graph.inputsOf(spec), changedIncludes)) {
                stale.add(spec);
                // Opening a folder makes all its files new, and is no reason to plan them all.
                if (!changed.cameWith(spec, graph.inputsOf(spec))) {
                    ReportJobs.INSTANCE.includeChanged(spec, LiveCheck.isOpen(spec));
                }
            }
            if (stale.contains(spec) || changed.contains(spec)) {
                parts.addAll(graph.includedBy(spec));
            }
        }
        for (Path spec : specs) {
            Path identity = IncludePaths.identity(spec);
            if (parts.contains(identity) || (Fragments.wasHosted(spec) && !included.contains(identity))) {
                stale.add(spec);
                ReportJobs.INSTANCE.hostChanged(spec);
            }
        }
        return stale;
    }
}
