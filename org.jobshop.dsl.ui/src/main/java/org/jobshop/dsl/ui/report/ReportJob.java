package org.jobshop.dsl.ui.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.jobshop.dsl.problems.Severity;
import org.jobshop.dsl.report.Report;
import org.jobshop.dsl.report.Reports;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.engine.shop.RefusedException;

/** Generates and writes the report of one saved spec. */
final class ReportJob extends PluginJob {
    private static final int TICKS = 1000;

    private final Path file;
    private volatile Optional<String> obstacle =
            Optional.of("The report was cancelled. Change the spec and save it to try again.");
    private volatile boolean superseded;
    private int ticksDone;

    /** Jobs that are not awaited take turns, so that a change to many files does not start as many searches. */
    ReportJob(Path file, boolean awaited) {
        super("Report of " + file.getFileName());
        this.file = file;
        setRule(new Turn(file, awaited));
    }

    /** Once the job has ended, why it wrote no report; empty if it wrote one. */
    Optional<String> obstacle() {
        return obstacle;
    }

    /** Cancels this job, even if another thread is only about to schedule it. */
    void supersede() {
        superseded = true;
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
            obstacle = generate(monitor);
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (RefusedException | IOException e) {
            obstacle = Optional.of(Objects.toString(e.getMessage(), "The report could not be written."));
        } catch (OutOfMemoryError e) {
            obstacle = Optional.of("This shop needs more memory. Start Eclipse with a larger -Xmx.");
        } catch (RuntimeException | StackOverflowError e) {
            ILog.of(ReportJob.class).error("The report of " + file + " failed", e);
            obstacle = Optional.of(
                    "The planner failed through a fault of its own. The workspace's .metadata/.log has details.");
        }
        return Status.OK_STATUS;
    }

    private Optional<String> generate(IProgressMonitor monitor) throws IOException {
        Spec spec = ShopLanguage.instance().read(file);
        if (spec.hasErrors()) {
            return spec.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
                    .findFirst()
                    .map(this::describe);
        }
        Report report = Reports.generate(spec, monitor::isCanceled, fraction -> advance(monitor, fraction));
        if (monitor.isCanceled()) {
            throw new CancellationException();
        }
        Path folder = Reports.folderOf(file);
        report.writeTo(folder);
        showInWorkspace(folder);
        return Optional.empty();
    }

    private String describe(Diagnostic error) {
        return file.getFileName() + " was saved with errors. Line " + error.line() + ": " + error.message();
    }

    private synchronized void advance(IProgressMonitor monitor, double fraction) {
        int ticks = (int) (fraction * TICKS);
        if (ticks > ticksDone) {
            monitor.worked(ticks - ticksDone);
            ticksDone = ticks;
        }
    }

    /** A job of its own, since a refresh needs a workspace lock that this job's rule does not contain. */
    private static void showInWorkspace(Path folder) {
        startQuietly("Refreshing " + folder.getFileName(), monitor -> {
            for (IContainer shown :
                    ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
                IResource top = shown.getParent().exists() ? shown : shown.getParent();
                top.refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        });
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
