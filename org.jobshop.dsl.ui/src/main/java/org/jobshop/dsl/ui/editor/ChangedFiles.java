package org.jobshop.dsl.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;
import org.jobshop.dsl.spec.IncludePaths;

/** Files that were saved, changed, made or deleted. They may have any name, since any file can be included. */
final class ChangedFiles {
    // By file: the number of the notice that last told of it, and of the one that told of its making.
    private final Map<Path, Integer> paths = new HashMap<>();
    private final Map<Path, Integer> added = new HashMap<>();
    private int notices;

    private final Set<String> names = new HashSet<>();
    /** Eclipse no longer knows where the files of a deleted project were. */
    private final Set<String> namesWithoutPath = new HashSet<>();

    void add(Path file) {
        notices++;
        note(file);
    }

    private void note(Path file) {
        paths.put(file, notices);
        names.add(String.valueOf(file.getFileName()));
    }

    /** Whether the change, or one below it, is to a file's content or existence, but for these identities. */
    boolean add(IResourceDelta change, Set<Path> except) {
        notices++;
        return note(change, except);
    }

    private boolean note(IResourceDelta change, Set<Path> except) {
        boolean found = false;
        for (IResourceDelta child : change.getAffectedChildren()) {
            found |= note(child, except);
        }
        boolean edited = (change.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
        if (!(change.getResource() instanceof IFile file) || (change.getKind() == IResourceDelta.CHANGED && !edited)) {
            return found;
        }
        IPath location = file.getLocation();
        if (location == null) {
            names.add(file.getName());
            namesWithoutPath.add(file.getName());
        } else if (!except.isEmpty() && except.contains(IncludePaths.identity(location.toPath()))) {
            return found;
        } else {
            note(location.toPath());
            if (change.getKind() == IResourceDelta.ADDED) {
                added.put(location.toPath(), notices);
            }
        }
        return true;
    }

    Set<String> names() {
        return names;
    }

    /** Whether a file is new, and none of these, given by their identities, has changed since it came. */
    boolean cameWith(Path file, Set<Path> identities) {
        Integer came = added.get(file);
        return came != null
                && paths.entrySet().stream()
                        .noneMatch(path ->
                                path.getValue() > came && identities.contains(IncludePaths.identity(path.getKey())));
    }

    /** Those of the files, given by their identities, that are among these. */
    Set<Path> among(Set<Path> identities) {
        Set<Path> changed = new HashSet<>();
        paths.keySet().stream()
                .map(IncludePaths::identity)
                .filter(identities::contains)
                .forEach(changed::add);
        identities.stream()
                .filter(file -> namesWithoutPath.contains(String.valueOf(file.getFileName())))
                .forEach(changed::add);
        return changed;
    }

    boolean contains(Path file) {
        return paths.containsKey(file);
    }
}
