package org.jobshop.dsl.ui.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.problems.ProblemMarkers;
import org.jobshop.dsl.ui.report.ReportJobs;

/** Marks the problems of every spec in a project, and renews the report of each one whose content changes. */
public final class ShopBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.jobshop.dsl.ui.builder";

    private final Checks checks = new Checks();

    /** Stored markers may be stale: Eclipse may have quit during the checks, and tables change while it is closed. */
    public static void checkAllProjects(IProgressMonitor monitor) throws CoreException {
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (project.isOpen() && project.hasNature(ShopNature.ID)) {
                project.build(FULL_BUILD, ID, null, monitor);
            }
        }
    }

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        List<IFile> specs = new ArrayList<>();
        if (delta == null) {
            getProject().accept(resource -> collect(resource, specs));
        } else {
            delta.accept(change -> collect(change, specs));
        }
        checks.add(specs);
        return new IProject[0];
    }

    private static boolean collect(IResource resource, List<IFile> specs) {
        if (resource instanceof IFile file && SpecFiles.isSpecName(file.getName())) {
            specs.add(file);
        }
        return true;
    }

    private static boolean collect(IResourceDelta change, List<IFile> specs) {
        boolean edited = (change.getFlags() & IResourceDelta.CONTENT) != 0;
        if (edited && change.getKind() == IResourceDelta.CHANGED && change.getResource() instanceof IFile file) {
            SpecFiles.pathOf(file).ifPresent(ReportJobs.INSTANCE::changedOnDisk);
            collect(file, specs);
        } else if (change.getKind() == IResourceDelta.ADDED) {
            collect(change.getResource(), specs);
        }
        return true;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    /**
     * A build locks the workspace, and one that does not never hears of what changes while it runs. So the checks run
     * after it, or a save would wait for that of a large spec.
     */
    private static final class Checks extends PluginJob {
        private final Set<IFile> waiting = ConcurrentHashMap.newKeySet();

        Checks() {
            super("Checking specs");
        }

        void add(List<IFile> specs) {
            waiting.addAll(specs);
            if (!waiting.isEmpty()) {
                schedule();
            }
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            List<IFile> specs = List.copyOf(waiting);
            SubMonitor progress = SubMonitor.convert(monitor, specs.size());
            try {
                for (IFile spec : specs) {
                    progress.split(1);
                    waiting.remove(spec);
                    ProblemMarkers.update(spec);
                }
                return Status.OK_STATUS;
            } catch (CoreException e) {
                return e.getStatus();
            }
        }
    }
}
