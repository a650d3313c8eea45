package org.jobshop.dsl.spec;

import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.jobshop.dsl.index.SpecIndex;

/**
 * A spec as an editor needs it: its EMF model, whose nodes know their place in the text. Only one thread at a time may
 * use it, since its references are resolved on demand.
 *
 * @param files in reading order
 */
public record SpecModel(SpecIndex index, Map<Resource, SourceFile> files) {
    public SourceFile root() {
        return files.values().iterator().next();
    }

    public SourceFile sourceOf(EObject element) {
        return Objects.requireNonNull(files.get(element.eResource()));
    }
}
