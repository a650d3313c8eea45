package org.jobshop.dsl.ui.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.jobshop.dsl.spec.IncludeGraph;

/**
 * The specs in all open projects, and those from elsewhere that are open in an editor.
 *
 * @param files what stands for each spec in the workspace: nothing, or several where folders are linked twice
 */
public record KnownSpecs(Map<Path, List<IFile>> files) {
    public static KnownSpecs find() {
        Map<Path, List<IFile>> files = new HashMap<>();
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (SpecFiles.isSpecName(proxy.getName())
                                        && proxy.requestResource() instanceof IFile file) {
                                    SpecFiles.pathOf(file)
                                            .ifPresent(path -> files.computeIfAbsent(path, key -> new ArrayList<>())
                                                    .add(file));
                                }
                                return true;
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            ILog.of(KnownSpecs.class).log(e.getStatus());
        }
        for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileStoreFileBuffers()) {
            SpecFiles.pathOf(buffer).ifPresent(path -> files.putIfAbsent(path, List.of()));
        }
        return new KnownSpecs(files);
    }

    public IncludeGraph graph() {
        return new IncludeGraph(files.keySet());
    }
}
