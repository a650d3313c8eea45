package org.jobshop.dsl.ui.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.jobshop.dsl.ui.report.ReportState.Phase;

/**
 * Keeps at most one live {@link ReportJob} for each spec, and what came of it. A report from before this run of Eclipse
 * is not trusted: nothing in it says which text it was made from.
 */
public final class ReportJobs {
    public static final ReportJobs INSTANCE = new ReportJobs();

    private final Map<Path, Attempt> attempts = new HashMap<>();
    private final ListenerList<Listener> listeners = new ListenerList<>();

    private ReportJobs() {}

    /** Starts afresh, whatever is running. */
    public void saved(Path spec) {
        start(spec, true, true);
    }

    /** Starts unless this version of the file has had its turn. */
    public void opened(Path spec) {
        start(spec, false, true);
    }

    /** Like {@link #opened}, for a report that nobody is waiting to read. */
    public void changedOnDisk(Path spec) {
        start(spec, false, false);
    }

    /** Starts afresh, since a file that the spec includes has changed. */
    public void includeChanged(Path spec, boolean awaited) {
        start(spec, true, awaited);
    }

    /** Looks again at a file that could not be planned alone, since a spec that includes it, or did, has changed. */
    public void hostChanged(Path spec) {
        if (dependsOnHost(spec)) {
            start(spec, true, true);
        }
    }

    private synchronized boolean dependsOnHost(Path spec) {
        Attempt attempt = attempts.get(spec);
        return attempt != null && attempt.job().dependsOnHost();
    }

    synchronized Optional<ReportState> stateOf(Path spec) {
        return Optional.ofNullable(attempts.get(spec)).map(Attempt::state);
    }

    ListenerList<Listener> listeners() {
        return listeners;
    }

    private void start(Path spec, boolean always, boolean awaited) {
        FileVersion version = FileVersion.of(spec);
        boolean hasPage = Files.isRegularFile(ReportState.pageOf(spec));
        ReportJob job = new ReportJob(spec, awaited);
        Attempt previous;
        synchronized (this) {
            previous = attempts.get(spec);
            if (!always && previous != null && previous.covers(version, hasPage)) {
                return;
            }
            attempts.put(spec, new Attempt(job, version, new ReportState(spec, Phase.WORKING, "", hasPage)));
        }
        if (previous != null) {
            previous.job().supersede();
        }
        job.addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                finish(spec, job);
            }
        });
        listeners.forEach(Listener::stateChanged);
        job.schedule();
    }

    private void finish(Path spec, ReportJob job) {
        ReportJob.Outcome outcome = job.outcome();
        boolean hasPage = outcome.phase() != Phase.PART && Files.isRegularFile(ReportState.pageOf(spec));
        ReportState state = new ReportState(spec, outcome.phase(), outcome.reason(), hasPage);
        synchronized (this) {
            attempts.computeIfPresent(
                    spec,
                    (key, latest) -> latest.job().equals(job) ? new Attempt(job, latest.version(), state) : latest);
        }
        listeners.forEach(Listener::stateChanged);
    }

    /** Called on any thread, for any spec. */
    interface Listener {
        void stateChanged();
    }

    private record Attempt(ReportJob job, FileVersion version, ReportState state) {
        boolean covers(FileVersion onDisk, boolean hasPage) {
            boolean pageWasDeleted = state.phase() != Phase.WORKING && state.hasPage() && !hasPage;
            return version.equals(onDisk) && !pageWasDeleted && !job.isOutrun();
        }
    }
}
