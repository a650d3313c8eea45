package org.jobshop.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.common.UiThread;
import org.jobshop.dsl.ui.problems.ProblemAnnotations;
import org.jobshop.dsl.ui.problems.ProblemMarkers;
import org.jobshop.dsl.ui.report.ReportJobs;
import org.jspecify.annotations.Nullable;

/** Checks the editor's text on a background thread after each edit; edits during a check share the next. */
public final class LiveCheck extends AbstractReconciler {
    /** Next to none; the reconciler would take 0 to mean for ever. */
    private static final int PAUSE_MILLISECONDS = 2;

    private static final Set<LiveCheck> INSTALLED = ConcurrentHashMap.newKeySet();

    private final AtomicBoolean includesChanged = new AtomicBoolean();

    public LiveCheck() {
        setIsIncrementalReconciler(false);
        setDelay(PAUSE_MILLISECONDS);
    }

    static boolean isOpen(Path spec) {
        return INSTALLED.stream().flatMap(check -> check.spec().stream()).anyMatch(spec::equals);
    }

    /**
     * Checks these specs' editors again, but for those that show markers, which the caller renews. So too those of other
     * specs whose unsaved text may include what the saved one does not.
     */
    static void again(Set<Path> specs) {
        UiThread.later(() -> INSTALLED.stream()
                .filter(check -> check.spec().filter(specs::contains).isPresent()
                        ? check.buffer().flatMap(SpecFiles::workspaceFileOf).isEmpty()
                        : check.buffer().filter(ITextFileBuffer::isDirty).isPresent())
                .forEach(check -> {
                    check.includesChanged.set(true);
                    check.forceReconciling();
                }));
    }

    /** For a spec that has just been checked. */
    static void renewHints(Path spec) {
        UiThread.later(() -> INSTALLED.stream()
                .filter(check -> check.spec().filter(spec::equals).isPresent())
                .forEach(check -> InlineHints.renew(check.getTextViewer())));
    }

    @Override
    public void uninstall() {
        INSTALLED.remove(this);
        super.uninstall();
    }

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        INSTALLED.add(this);
        if (viewer instanceof ISourceViewer source) {
            SpecHover.replaceStockHover(source);
            BulbClicks.listen(source);
            SpecContext.activate();
        }
    }

    @Override
    protected void initialProcess() {
        spec().ifPresent(ReportJobs.INSTANCE::opened);
        process(null);
    }

    @Override
    protected void process(@Nullable DirtyRegion changed) {
        // The editor renews the hints after an edit, but knows nothing of included files.
        boolean renewHints = includesChanged.getAndSet(false);
        // A failure would end the reconciler's thread, and leave the marks as they are for good.
        SafeRunner.run(() ->
                buffer().ifPresent(buffer -> SpecFiles.pathOf(buffer).ifPresent(spec -> check(spec, buffer))));
        if (renewHints) {
            UiThread.later(() -> InlineHints.renew(getTextViewer()));
        }
    }

    private void check(Path spec, ITextFileBuffer buffer) {
        Optional<IFile> file = SpecFiles.workspaceFileOf(buffer);
        if (file.isPresent()) {
            try {
                ProblemMarkers.update(file.get());
            } catch (CoreException e) {
                ILog.of(LiveCheck.class).log(e.getStatus());
            }
        } else if (getTextViewer() instanceof ISourceViewer viewer) {
            IAnnotationModel model = viewer.getAnnotationModel();
            if (model != null) {
                ProblemAnnotations.update(spec, buffer, model);
            }
        }
    }

    private Optional<Path> spec() {
        return buffer().flatMap(SpecFiles::pathOf);
    }

    private Optional<ITextFileBuffer> buffer() {
        return Optional.ofNullable(getDocument()).map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer);
    }

    @Override
    protected void reconcilerDocumentChanged(IDocument document) {
        if (getTextViewer() instanceof ISourceViewer viewer && viewer.getAnnotationModel() != null) {
            viewer.getAnnotationModel().addAnnotationModelListener(new StrayUnderlines(viewer));
        }
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
