package org.jobshop.dsl.ui.common;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jobshop.dsl.spec.FileView;
import org.jobshop.dsl.spec.Spec;

/** Remembers which files were last checked as a part of another spec, since that spec may drop its include. */
public final class Fragments {
    private static final Set<Path> HOSTED = ConcurrentHashMap.newKeySet();

    private Fragments() {}

    /** The file's problems, alone or as a part of a known spec. Too slow for the UI thread. */
    public static FileView view(Spec alone) {
        return noted(alone.file(), FileView.of(alone, () -> KnownSpecs.find().graph()));
    }

    /** For a view that was made elsewhere. */
    public static FileView noted(Path file, FileView view) {
        if (view.host().isPresent()) {
            HOSTED.add(file);
        } else {
            HOSTED.remove(file);
        }
        return view;
    }

    public static boolean wasHosted(Path file) {
        return HOSTED.contains(file);
    }
}
