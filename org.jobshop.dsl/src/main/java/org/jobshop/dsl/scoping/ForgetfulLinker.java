package org.jobshop.dsl.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.OnChangeEvictingCache.CacheAdapter;

/** An element that outlives an edit loses its references, and also whatever the last check has attached to it. */
public class ForgetfulLinker extends LazyLinker {
    @Override
    protected void clearReferences(EObject element) {
        super.clearReferences(element);
        element.eAdapters().removeIf(adapter -> !(adapter instanceof INode || adapter instanceof CacheAdapter));
    }
}
