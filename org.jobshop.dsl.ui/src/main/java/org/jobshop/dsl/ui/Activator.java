package org.jobshop.dsl.ui;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.runtime.jobs.Job;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.editor.SaveListener;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Listens for saves while the plug-in runs. Opening a spec starts the plug-in, so it misses none. */
public final class Activator implements BundleActivator {
    private final SaveListener saves = new SaveListener();

    @Override
    public void start(BundleContext context) {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(saves);
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(saves);
        Job.getJobManager().cancel(PluginJob.class);
        Job.getJobManager().join(PluginJob.class, null);
    }
}
