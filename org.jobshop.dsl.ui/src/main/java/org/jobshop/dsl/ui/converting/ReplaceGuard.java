package org.jobshop.dsl.ui.converting;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.mapping.ModelProvider;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;

/** Eclipse's search replaces text without an editor, and asks here first. */
public final class ReplaceGuard extends ModelProvider {
    @Override
    public IStatus validateChange(IResourceDelta change, @Nullable IProgressMonitor monitor) {
        return damageIn(change)
                .<IStatus>map(damage -> new Status(IStatus.CANCEL, ReplaceGuard.class, damage))
                .orElse(Status.OK_STATUS);
    }

    private static Optional<String> damageIn(IResourceDelta change) {
        if (change.getResource() instanceof IFile file && change.getFlags() == IResourceDelta.CONTENT) {
            return DamageGuard.damageTo(file);
        }
        return Stream.of(change.getAffectedChildren())
                .flatMap(child -> damageIn(child).stream())
                .findFirst();
    }
}
