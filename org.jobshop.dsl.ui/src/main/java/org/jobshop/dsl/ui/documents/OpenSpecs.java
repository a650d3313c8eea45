package org.jobshop.dsl.ui.documents;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.jface.text.IDocument;
import org.jobshop.dsl.ide.SpecServices;
import org.jobshop.dsl.ide.editing.Workspace;
import org.jobshop.dsl.ui.common.SpecFiles;

/**
 * Hands out the services for a document's present text. That is quick, but the services themselves are too slow for the
 * UI thread. A document that is no local spec, such as an old revision, has none.
 */
public final class OpenSpecs {
    private static final Map<IDocument, SpecServices> LATEST = new WeakHashMap<>();

    private OpenSpecs() {}

    /** Those that have read this text already, if there are any. */
    public static Optional<SpecServices> of(IDocument document) {
        return pathOf(document).map(file -> {
            String text = document.get();
            synchronized (LATEST) {
                SpecServices known = LATEST.get(document);
                return known != null
                                && known.file().equals(file)
                                && known.text().equals(text)
                        ? known
                        : renew(file, document);
            }
        });
    }

    /** For a new check, since what the spec includes may have changed. */
    public static SpecServices renew(Path file, IDocument document) {
        String text = document.get();
        synchronized (LATEST) {
            SpecServices last = LATEST.get(document);
            SpecServices services = last == null
                    ? new SpecServices(file, text, EclipseFiles.AS_SAVED)
                    : last.next(file, text, EclipseFiles.AS_SAVED);
            LATEST.put(document, services);
            return services;
        }
    }

    /**
     * For finding or changing places in other files. They remember nothing: those files may have unsaved text, and a spec
     * that includes this one may have changed since its check.
     */
    public static Optional<SpecServices> acrossFiles(IDocument document) {
        return pathOf(document).map(file -> new SpecServices(file, document.get(), EclipseFiles.AS_EDITED));
    }

    /** The same for a file that need not be open. */
    public static SpecServices acrossFiles(Path file) {
        return new SpecServices(file, Workspace.textOf(file, EclipseFiles.AS_EDITED.unsaved()), EclipseFiles.AS_EDITED);
    }

    private static Optional<Path> pathOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .flatMap(SpecFiles::pathOf);
    }
}
