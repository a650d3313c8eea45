package org.jobshop.dsl.ui.common;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** A job whose families are its classes, so that the plug-in can end all of its own before it stops. */
public abstract class PluginJob extends Job {
    protected PluginJob(String name) {
        super(name);
    }

    /** Starts work that is too short to need a progress bar. */
    public static void startQuietly(String name, ICoreRunnable work) {
        startQuietly(name, 0, work);
    }

    public static void startQuietly(String name, long delayMillis, ICoreRunnable work) {
        Job job = new PluginJob(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    work.run(monitor);
                    return Status.OK_STATUS;
                } catch (CoreException e) {
                    return e.getStatus();
                }
            }
        };
        job.setSystem(true);
        job.schedule(delayMillis);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family instanceof Class<?> type && type.isInstance(this);
    }

    @Override
    public boolean shouldSchedule() {
        return !(PlatformUI.isWorkbenchRunning() && PlatformUI.getWorkbench().isClosing());
    }

    /** Whether Eclipse is closing, or its workbench is gone already. */
    protected static boolean isClosing() {
        return !PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing();
    }
}
