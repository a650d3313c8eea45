package org.jobshop.dsl.ui.editor;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.runtime.IPath;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.converting.DamageGuard;
import org.jobshop.dsl.ui.problems.ProblemMarkers;
import org.jobshop.dsl.ui.report.ReportJobs;
import org.jobshop.dsl.ui.report.ReportView;

/** Hears of saves from the editors' buffers, so that they work where no builder runs. */
public final class SaveListener implements IFileBufferListener {
    private final IncludeWatcher includes;

    public SaveListener(IncludeWatcher includes) {
        this.includes = includes;
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        if (!dirty) {
            SpecFiles.pathOf(buffer).ifPresent(spec -> {
                ReportJobs.INSTANCE.saved(spec);
                ReportView.reveal();
            });
            renewMarkers(buffer);
            SpecFiles.anyPathOf(buffer).ifPresent(includes::saved);
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        DamageGuard.read(buffer);
        SpecFiles.pathOf(buffer).ifPresent(spec -> includes.findTables());
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        DamageGuard.read(buffer);
        SpecFiles.pathOf(buffer).ifPresent(ReportJobs.INSTANCE::opened);
    }

    /** Edits that were thrown away take their problems with them. */
    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        if (buffer.isDirty()) {
            renewMarkers(buffer);
        }
    }

    private static void renewMarkers(IFileBuffer buffer) {
        SpecFiles.workspaceFileOf(buffer)
                .filter(file -> SpecFiles.isSpecName(file.getName()))
                .ifPresent(file ->
                        PluginJob.startQuietly("Checking " + file.getName(), monitor -> ProblemMarkers.update(file)));
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
