package org.jobshop.dsl.ui.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.jobshop.dsl.files.FileVersion;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.report.BestPlan;
import org.jobshop.dsl.generator.report.DivertedReportException;
import org.jobshop.dsl.generator.report.HeadStart;
import org.jobshop.dsl.generator.report.HeadStarts;
import org.jobshop.dsl.generator.report.LongerSearchNews;
import org.jobshop.dsl.generator.report.Publication;
import org.jobshop.dsl.generator.report.Report;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.problems.Cause;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.IncludeGraph;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.spec.PlanFiles;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.ui.common.Fragments;
import org.jobshop.dsl.ui.common.KnownSpecs;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.report.ReportState.Phase;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.RefusedException;

/** Generates and writes the report of one saved spec. */
final class ReportJob extends PluginJob {
    private static final int TICKS = 1000;
    private static final int LONGEST_LOAD_MILLIS = 600;

    private final Path file;
    private final Request request;
    private final HeadStarts headStarts;
    private final CompletableFuture<Boolean> loaded;
    private volatile Optional<LastPlan> last;
    private volatile Outcome outcome = Outcome.behind("The report was cancelled. Project > Make Report tries again.");
    private volatile Progress progress = new Progress(0, "");
    private volatile Map<Path, FileVersion> included = Map.of();
    private volatile boolean dependsOnHost;
    private volatile boolean superseded;
    private volatile Consumer<Outcome> planShown = first -> {};
    private int ticksDone;

    /** What the writing of both stages has said about files that it kept. */
    private final Set<String> keptFiles = new LinkedHashSet<>();

    /** Jobs that are not awaited take turns, so that a change to many files does not start as many searches. */
    ReportJob(Path file, Request request, boolean awaited, Optional<LastPlan> last, HeadStarts headStarts) {
        super((request.task() == Task.SEARCH_LONGER ? "Longer search for " : "Report of ") + file.getFileName());
        this.file = file;
        this.request = request;
        this.last = last;
        this.headStarts = headStarts;
        loaded = awaited ? new CompletableFuture<>() : CompletableFuture.completedFuture(false);
        setRule(new Turn(file, awaited));
    }

    /** The effort multiplies the spec's; a longer search goes beyond that. */
    record Request(Path folder, BigDecimal effort, Task task) {}

    /** What a job does before it writes the report. */
    enum Task {
        PLAN,
        SEARCH_LONGER,
        PUBLISH
    }

    /** A plan to report, and what the planner is told beside what has changed since the last save. */
    private record Result(BestPlan best, Optional<String> news, boolean hurried, boolean isWarning) {}

    /** The fraction runs from 0 to 1. */
    record Progress(double fraction, String words) {}

    /**
     * How the job ended: why it wrote no report, or what is new in the one that it wrote.
     *
     * @param elsewhere the page, if it could not take its usual place
     */
    record Outcome(Phase phase, String reason, Optional<Path> elsewhere) {
        Outcome(Phase phase, String reason) {
            this(phase, reason, Optional.empty());
        }

        static Outcome behind(String reason) {
            return new Outcome(Phase.BEHIND, reason);
        }
    }

    Outcome outcome() {
        return outcome;
    }

    /** Tells when the plan is on disk, if its limits and risk are still to come. */
    void whenPlanShown(Consumer<Outcome> listener) {
        planShown = listener;
    }

    /** Done once its first page is on the screen, or there is no more point in waiting for that. */
    CompletableFuture<Boolean> loaded() {
        return loaded;
    }

    Request request() {
        return request;
    }

    Progress progress() {
        return progress;
    }

    /** The one that this job wrote, or else the one that it was given. */
    Optional<LastPlan> lastPlan() {
        return last;
    }

    /** The included files, among these, that are no longer as the job found them. */
    Stream<Path> changedSinceRead(Predicate<Path> among) {
        return included.entrySet().stream()
                .filter(read -> among.test(read.getKey()) && !read.getValue().equals(FileVersion.of(read.getKey())))
                .map(Map.Entry::getKey);
    }

    boolean isOutrun() {
        return changedSinceRead(any -> true).findAny().isPresent();
    }

    /** Whether the file cannot be planned alone, so that the outcome depends on which specs include it. */
    boolean dependsOnHost() {
        return dependsOnHost;
    }

    /** Cancels this job, even if another thread is only about to schedule it. */
    void supersede() {
        superseded = true;
        loaded.complete(false);
        cancel();
    }

    @Override
    public boolean shouldRun() {
        return !superseded;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("Planning", TICKS);
        try {
            outcome = generate(monitor);
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (RefusedException | NoPlanException | IOException e) {
            outcome = Outcome.behind(Objects.toString(e.getMessage(), "The report could not be written."));
        } catch (OutOfMemoryError e) {
            outcome = Outcome.behind("This shop needs more memory. Start Eclipse with a larger -Xmx.");
        } catch (RuntimeException | StackOverflowError e) {
            ILog.of(ReportJob.class).error("The report of " + file + " failed", e);
            outcome = Outcome.behind(
                    "The planner failed through a fault of its own. The workspace's .metadata/.log has details.");
        } finally {
            loaded.complete(false);
        }
        return Status.OK_STATUS;
    }

    private Outcome generate(IProgressMonitor monitor) throws IOException {
        noteIncluded();
        if (request.task() != Task.PLAN) {
            headStarts.drop(file);
        }
        Optional<HeadStart> early = headStarts.take(file, request.effort());
        Spec spec = early.map(HeadStart::spec)
                .orElseGet(() -> ShopLanguage.instance().read(file));
        dependsOnHost = !spec.standsAlone();
        Optional<Outcome> unplanned = dependsOnHost ? withoutPlanning(spec) : Optional.empty();
        if (unplanned.isPresent()) {
            return unplanned.get();
        }
        Result result =
                switch (request.task()) {
                    case PLAN -> plan(spec, early, monitor);
                    case SEARCH_LONGER -> searchLonger(spec, monitor);
                    case PUBLISH -> publish(spec, monitor);
                };
        BestPlan whole = result.best().inStages(first -> showFirst(first, result, monitor), () -> isUnwanted(monitor));
        return write(whole, result, monitor);
    }

    private void showFirst(BestPlan best, Result result, IProgressMonitor monitor) throws IOException {
        Outcome first = write(best, result, monitor);
        outcome = Outcome.behind("The report lacks its control limits and risk. Project > Make Report tries again.");
        monitor.subTask("Working out the control limits and the risk");
        planShown.accept(new Outcome(Phase.COMPLETING, first.reason(), first.elsewhere()));
        // The limits and the risk would take every core from the page that the planner is waiting for.
        loaded.completeOnTimeout(false, LONGEST_LOAD_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private Outcome write(BestPlan best, Result result, IProgressMonitor monitor) throws IOException {
        Report report = ShopGenerator.report(best.plan());
        if (isUnwanted(monitor)) {
            throw new CancellationException();
        }
        Optional<Path> elsewhere = Optional.empty();
        Optional<String> diversion = Optional.empty();
        try {
            report.writeTo(request.folder()).ifPresent(keptFiles::add);
        } catch (DivertedReportException diverted) {
            diversion = Optional.ofNullable(diverted.getMessage());
            elsewhere = Optional.of(diverted.page());
        }
        showInWorkspace(request.folder(), IResource.DEPTH_INFINITE);
        LastPlan written = LastPlan.after(last, best);
        last = Optional.of(written);
        String warning = Stream.concat(keptFiles.stream(), diversion.stream()).collect(Collectors.joining(" "));
        String news = result.news().orElseGet(written::sinceSave);
        Phase finished = !warning.isEmpty() || result.isWarning() ? Phase.CAUTIONED : Phase.CURRENT;
        return new Outcome(result.hurried() ? Phase.HURRIED : finished, (warning + " " + news).strip(), elsewhere);
    }

    private void noteIncluded() {
        included = new IncludeGraph(List.of())
                .inputsOf(file).stream().collect(Collectors.toMap(path -> path, FileVersion::of));
    }

    private Result plan(Spec spec, Optional<HeadStart> early, IProgressMonitor monitor) {
        Watch watch = watch(() -> isUnwanted(monitor), monitor);
        BestPlan best =
                early.map(start -> start.plan(watch)).orElseGet(() -> BestPlan.search(spec, request.effort(), watch));
        return new Result(best, Optional.empty(), monitor.isCanceled(), false);
    }

    /** A save, or closing Eclipse, only ends the search: what it has gained by then goes into the draft. */
    private Result searchLonger(Spec spec, IProgressMonitor monitor) throws IOException {
        Watch watch = watch(() -> false, monitor);
        Optional<BestPlan> known = last.map(LastPlan::best).filter(best -> best.isCurrent(spec));
        BestPlan found = known.map(plan -> plan.searchLonger(watch))
                .orElseGet(() -> BestPlan.searchLonger(spec, request.effort(), watch));
        BestPlan best = writingPlanFiles(found::drafted);
        return new Result(
                best,
                known.map(before -> LongerSearchNews.of(before, best, request.effort())),
                monitor.isCanceled() && known.isEmpty(),
                false);
    }

    private Result publish(Spec spec, IProgressMonitor monitor) throws IOException {
        Publication done = writingPlanFiles(() -> Publication.of(
                spec,
                last.map(LastPlan::best),
                request.folder(),
                () -> plan(spec, Optional.empty(), monitor).best()));
        return new Result(
                done.best(), Optional.of(done.news()), !done.published() && monitor.isCanceled(), !done.published());
    }

    private Watch watch(BooleanSupplier cancelled, IProgressMonitor monitor) {
        return new Watch(cancelled, monitor::isCanceled, (fraction, words) -> advance(monitor, fraction, words));
    }

    private interface Writing<T> {
        T run() throws IOException;
    }

    /**
     * Its own writing is no reason to plan again, however soon it is noticed. It is one for the specs that include this
     * one.
     */
    private <T> T writingPlanFiles(Writing<T> writing) throws IOException {
        PlanFiles files = PlanFiles.beside(file);
        List<Path> own = List.of(IncludePaths.identity(files.published()), IncludePaths.identity(files.draft()));
        Map<Path, FileVersion> versions = new HashMap<>(included);
        own.forEach(versions::remove);
        included = Map.copyOf(versions);
        try {
            return writing.run();
        } finally {
            own.forEach(written -> versions.put(written, FileVersion.of(written)));
            included = versions;
            showInWorkspace(files.stem().toAbsolutePath().resolveSibling(""), IResource.DEPTH_ONE);
        }
    }

    /** Only the planner's own cancel asks for the best plan so far: closing Eclipse must not spoil a finished report. */
    private boolean isUnwanted(IProgressMonitor monitor) {
        return superseded || (monitor.isCanceled() && isClosing());
    }

    private Optional<Outcome> withoutPlanning(Spec spec) {
        Optional<Outcome> faulty = Fragments.view(spec).diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> Outcome.behind(file.getFileName()
                        + (error.data().cause() == Cause.IN_TABLE
                                ? " reads a table that has errors. "
                                : " was saved with errors. ")
                        + error.withPlace()));
        if (faulty.isPresent()) {
            return faulty;
        }
        String why = spec.needsStart() ? "It has calendars, so scheduling it needs a start. " : "";
        return KnownSpecs.find()
                .graph()
                .plannedIn(file)
                .map(host -> why + "It is a part of " + host.getFileName() + "; open that to see the plan.")
                .or(() -> spec.needsStart()
                        ? Optional.of(why + "Include it in a spec that has one, or add one.")
                        : Optional.empty())
                .map(reason -> new Outcome(Phase.PART, reason));
    }

    private synchronized void advance(IProgressMonitor monitor, double fraction, String words) {
        progress = new Progress(fraction, words);
        monitor.subTask(words);
        int ticks = (int) (fraction * TICKS);
        if (ticks > ticksDone) {
            monitor.worked(ticks - ticksDone);
            ticksDone = ticks;
        }
    }

    /** A job of its own, since a refresh needs a workspace lock that this job's rule does not contain. */
    private static void showInWorkspace(Path folder, int depth) {
        startQuietly("Refreshing " + folder.getFileName(), monitor -> {
            for (IContainer shown :
                    ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
                IResource top = shown;
                while (!top.getParent().exists()) {
                    top = top.getParent();
                }
                top.refreshLocal(depth, null);
                if (depth == IResource.DEPTH_INFINITE && shown.exists() && !shown.isDerived()) {
                    hideFromSearch(shown);
                }
            }
        });
    }

    private static void hideFromSearch(IContainer folder) throws CoreException {
        try {
            folder.setDerived(true, null);
        } catch (CoreException e) {
            // Its project may have been closed or deleted meanwhile.
            if (folder.exists()) {
                throw e;
            }
        }
    }

    /** Keeps a cancelled job that is still writing from overtaking its successor. */
    private record Turn(Path file, boolean awaited) implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return equals(rule);
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule instanceof Turn other && (file.equals(other.file) || !(awaited || other.awaited));
        }
    }
}
