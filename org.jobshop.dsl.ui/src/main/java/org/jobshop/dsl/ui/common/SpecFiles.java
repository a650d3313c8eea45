package org.jobshop.dsl.ui.common;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.jobshop.dsl.spec.TextFiles;
import org.jspecify.annotations.Nullable;

/** Finds the spec on disk behind each of Eclipse's notions of a file. Empty means that it is no local spec. */
public final class SpecFiles {
    private SpecFiles() {}

    public static boolean isSpecName(String name) {
        return TextFiles.isSpecName(name);
    }

    public static Optional<Path> pathOf(IFile file) {
        return pathOf(file.getLocationURI());
    }

    public static Optional<Path> pathOf(IFileBuffer buffer) {
        return anyPathOf(buffer).filter(file -> isSpecName(file.toString()));
    }

    /** Of any local file, whatever its name. */
    public static Optional<Path> anyPathOf(IFileBuffer buffer) {
        IFileStore store = buffer.getFileStore();
        return store == null ? Optional.empty() : local(store.toURI());
    }

    public static Optional<Path> pathOf(IEditorInput input) {
        return input instanceof IURIEditorInput located ? pathOf(located.getURI()) : Optional.empty();
    }

    private static Optional<Path> pathOf(@Nullable URI location) {
        return local(location).filter(file -> isSpecName(file.toString()));
    }

    private static Optional<Path> local(@Nullable URI location) {
        return location != null && "file".equals(location.getScheme())
                ? Optional.of(URIUtil.toFile(location).toPath())
                : Optional.empty();
    }

    /** Empty for a file that was opened from outside the workspace. */
    public static Optional<IFile> workspaceFileOf(IFileBuffer buffer) {
        IPath location = buffer.getLocation();
        if (location == null || location.segmentCount() < 2) {
            return Optional.empty();
        }
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(location);
        return file.exists() ? Optional.of(file) : Optional.empty();
    }

    /** Empty unless the file is open. */
    public static Optional<ITextFileBuffer> bufferOf(IFile file) {
        return Optional.ofNullable(
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE));
    }
}
