package org.jobshop.dsl.ui.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.jobshop.dsl.files.FileVersion;
import org.jobshop.dsl.generator.report.HeadStarts;
import org.jobshop.dsl.generator.report.Reports;
import org.jobshop.dsl.ui.common.ReportOptions;
import org.jobshop.dsl.ui.report.ReportJob.Request;
import org.jobshop.dsl.ui.report.ReportJob.Task;
import org.jobshop.dsl.ui.report.ReportState.Phase;

/**
 * Keeps at most one live {@link ReportJob} for each spec, and what came of it. A report from before this run of Eclipse
 * is not trusted: nothing in it says which text it was made from. With report on save off, only the commands start a job.
 */
public final class ReportJobs {
    public static final ReportJobs INSTANCE = new ReportJobs();

    private static final int PRECEDENCE_SECONDS = 3;

    private final Map<Path, Attempt> attempts = new HashMap<>();
    private final ListenerList<Listener> listeners = new ListenerList<>();
    private final HeadStarts headStarts = new HeadStarts();

    private ReportJobs() {}

    /** Starts afresh, whatever is running. */
    public void saved(Path spec) {
        start(spec, Cause.CHANGED, true);
    }

    /** Starts unless this version of the file has had its turn. */
    public void opened(Path spec) {
        start(spec, Cause.SEEN, true);
    }

    /** Like {@link #opened}, for a report that nobody is waiting to read. */
    public void changedOnDisk(Path spec) {
        start(spec, Cause.SEEN, false);
    }

    /** Starts afresh, since a file that the spec depends on has changed, unless its last job has seen that version. */
    public void includeChanged(Path spec, boolean awaited) {
        start(spec, Cause.SEEN, awaited);
    }

    /** Gives a head start to the awaited specs whose last job read these files, which may not have settled yet. */
    public synchronized void expect(Set<Path> changed, Predicate<Path> awaited) {
        ReportOptions options = ReportOptions.current();
        attempts.forEach((spec, attempt) -> {
            if (options.onSave()
                    && awaited.test(spec)
                    && attempt.job()
                            .changedSinceRead(changed::contains)
                            .findAny()
                            .isPresent()) {
                headStarts.begin(spec, options.effort());
            }
        });
    }

    /** Looks again at a file that could not be planned alone, since a spec that includes it, or did, has changed. */
    public void hostChanged(Path spec) {
        if (dependsOnHost(spec)) {
            start(spec, Cause.CHANGED, true);
        }
    }

    /** Those of these files that are no longer as some spec's last job found them. */
    public synchronized Set<Path> changedSinceRead(Set<Path> files) {
        return attempts.values().stream()
                .flatMap(attempt -> attempt.job().changedSinceRead(files::contains))
                .collect(Collectors.toSet());
    }

    /** For quick work that starts a job. It lets a page that is awaited have the cores first, but not for long. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the work.
    public void afterPage(Path spec, Runnable work) {
        stateOf(spec)
                .filter(ReportState::isRunning)
                .flatMap(running -> jobOf(spec))
                .map(job -> job.loaded().copy().completeOnTimeout(false, PRECEDENCE_SECONDS, TimeUnit.SECONDS))
                .ifPresentOrElse(page -> page.thenRun(work), work);
    }

    /** Starts afresh, even if report on save is off. */
    void make(Path spec) {
        start(spec, Cause.MAKE, true);
    }

    /** Leaves a longer search that is running alone, since starting again would lose what it has found. */
    void searchLonger(Path spec) {
        if (!isSearchingLonger(spec)) {
            start(spec, Cause.SEARCH_LONGER, true);
        }
    }

    boolean isSearchingLonger(Path spec) {
        return stateOf(spec)
                .filter(state -> state.phase() == Phase.SEARCHING_LONGER)
                .isPresent();
    }

    void publish(Path spec) {
        start(spec, Cause.PUBLISH, true);
    }

    private synchronized boolean dependsOnHost(Path spec) {
        Attempt attempt = attempts.get(spec);
        return attempt != null && attempt.job().dependsOnHost();
    }

    synchronized Optional<ReportState> stateOf(Path spec) {
        return Optional.ofNullable(attempts.get(spec)).map(Attempt::state);
    }

    synchronized Optional<ReportJob> jobOf(Path spec) {
        return Optional.ofNullable(attempts.get(spec)).map(Attempt::job);
    }

    ListenerList<Listener> listeners() {
        return listeners;
    }

    private void start(Path spec, Cause cause, boolean awaited) {
        ReportOptions options = ReportOptions.current();
        Path folder = Reports.folderOf(spec, options.folder());
        Request request = new Request(folder, options.effort(), cause.task);
        Path page = Reports.pageIn(folder);
        Phase phase =
                switch (cause) {
                    case SEEN, CHANGED -> options.onSave() ? Phase.WORKING : Phase.UNASKED;
                    case MAKE, PUBLISH -> Phase.WORKING;
                    case SEARCH_LONGER -> Phase.SEARCHING_LONGER;
                };
        ReportState state;
        Optional<ReportJob> previous;
        ReportJob job;
        synchronized (this) {
            // A look at the disk from before the last job began or ended would pass for a change.
            FileVersion version = FileVersion.of(spec);
            state = new ReportState(spec, page, phase, "", Files.isRegularFile(page));
            Attempt attempt = attempts.get(spec);
            if (cause == Cause.SEEN && attempt != null && attempt.covers(version, request, state)) {
                return;
            }
            previous = jobOf(spec);
            job = new ReportJob(spec, request, awaited, previous.flatMap(ReportJob::lastPlan), headStarts);
            attempts.put(spec, new Attempt(job, version, state));
        }
        previous.ifPresent(ReportJob::supersede);
        listeners.forEach(Listener::stateChanged);
        if (state.isRunning()) {
            job.whenPlanShown(first -> show(spec, page, job, first));
            job.addJobChangeListener(new JobChangeAdapter() {
                @Override
                public void done(IJobChangeEvent event) {
                    show(spec, page, job, job.outcome());
                }
            });
            job.schedule();
        }
    }

    private void show(Path spec, Path usual, ReportJob job, ReportJob.Outcome outcome) {
        Path page = outcome.elsewhere().orElse(usual);
        boolean hasPage = outcome.phase() != Phase.PART && Files.isRegularFile(page);
        ReportState state = new ReportState(spec, page, outcome.phase(), outcome.reason(), hasPage);
        synchronized (this) {
            attempts.computeIfPresent(
                    spec,
                    (key, latest) -> latest.job().equals(job) ? new Attempt(job, latest.version(), state) : latest);
            if (state.isFresh()) {
                attempts.values().removeIf(other -> other.isOverwrittenBy(state));
            }
        }
        listeners.forEach(Listener::stateChanged);
    }

    /** Called on any thread, for any spec. */
    interface Listener {
        void stateChanged();
    }

    private enum Cause {
        /** The file may be as it was. */
        SEEN(Task.PLAN),
        CHANGED(Task.PLAN),
        MAKE(Task.PLAN),
        SEARCH_LONGER(Task.SEARCH_LONGER),
        PUBLISH(Task.PUBLISH);

        private final Task task;

        Cause(Task task) {
            this.task = task;
        }
    }

    /** Its job never runs if the state is {@link Phase#UNASKED}. */
    private record Attempt(ReportJob job, FileVersion version, ReportState state) {
        boolean covers(FileVersion onDisk, Request request, ReportState next) {
            boolean pageWasDeleted = !state.isRunning() && state.hasPage() && !next.hasPage();
            boolean askedNow = state.phase() == Phase.UNASKED && next.isRunning();
            return version.equals(onDisk)
                    && request.folder().equals(job.request().folder())
                    && request.effort().compareTo(job.request().effort()) == 0
                    && !pageWasDeleted
                    && !askedNow
                    && !job.isOutrun();
        }

        /** Two specs may share a report's folder, if the preferences name one outside their own. */
        boolean isOverwrittenBy(ReportState other) {
            return state.isFresh()
                    && state.page().equals(other.page())
                    && !state.spec().equals(other.spec());
        }
    }
}
