package org.jobshop.dsl.ui.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.jobshop.dsl.spec.Conversion;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.FileView;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.ui.common.Fragments;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.documents.OpenSpecs;

/**
 * Keeps a workspace file's markers. They describe the editor's text while the file is open, and the disk's otherwise.
 * The editor draws its underlines from them, so no problem shows twice.
 */
public final class ProblemMarkers {
    public static final String TYPE = "org.jobshop.dsl.ui.problem";
    public static final String CODE = "code";

    /** The builder and the editor can check one file at once; only the check that began last may write. */
    private static final Map<IFile, Object> LATEST_CHECK = new ConcurrentHashMap<>();

    private static final Set<Path> CHECKED = ConcurrentHashMap.newKeySet();

    private ProblemMarkers() {}

    /** Whether a check of this spec has begun since Eclipse started. */
    public static boolean hasChecked(Path spec) {
        return CHECKED.contains(spec);
    }

    /** Checks the file, which is too slow for the UI thread. */
    public static void update(IFile file) throws CoreException {
        Optional<Path> path = SpecFiles.pathOf(file);
        if (path.isEmpty()) {
            return;
        }
        CHECKED.add(path.get());
        Object check = new Object();
        LATEST_CHECK.put(file, check);
        ITextFileBuffer buffer = SpecFiles.bufferOf(file).orElse(null);
        boolean unsaved = buffer != null && buffer.isDirty();
        // The buffer of a spec in another encoding does not hold its text.
        FileView view = buffer == null || (!unsaved && Conversion.isNeeded(path.get()))
                ? Fragments.view(ShopLanguage.instance().read(path.get()))
                : Fragments.noted(
                        path.get(),
                        OpenSpecs.renew(path.get(), buffer.getDocument()).view());
        List<Diagnostic> diagnostics = view.diagnostics();
        try {
            // Not during a save, which moves the markers that it finds.
            file.getWorkspace()
                    .run(monitor -> replace(file, check, diagnostics, unsaved), file, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            // A file that was deleted meanwhile needs no markers.
            if (file.exists()) {
                throw e;
            }
        }
    }

    private static synchronized void replace(IFile file, Object check, List<Diagnostic> diagnostics, boolean unsaved)
            throws CoreException {
        if (!LATEST_CHECK.remove(file, check)) {
            return;
        }
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (Diagnostic diagnostic : diagnostics) {
            Underline underline = Underline.of(diagnostic);
            file.createMarker(
                    TYPE,
                    Map.of(
                            IMarker.SEVERITY,
                            severityOf(diagnostic),
                            IMarker.MESSAGE,
                            shortened(diagnostic.message()),
                            IMarker.LINE_NUMBER,
                            diagnostic.line(),
                            IMarker.CHAR_START,
                            underline.start(),
                            IMarker.CHAR_END,
                            underline.end(),
                            IMarker.TRANSIENT,
                            unsaved,
                            CODE,
                            diagnostic.code()));
        }
    }

    /** Eclipse refuses attributes over 65,535 bytes, and the message of a long cycle names every step. */
    private static String shortened(String message) {
        int most = 20_000;
        return message.length() <= most ? message : message.substring(0, most) + "…";
    }

    private static int severityOf(Diagnostic diagnostic) {
        return switch (diagnostic.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case INFO -> IMarker.SEVERITY_INFO;
        };
    }
}
