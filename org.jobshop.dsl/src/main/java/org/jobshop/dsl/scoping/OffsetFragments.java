package org.jobshop.dsl.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;

/**
 * Names an element in a URI by its type and its offset, as in {@code Operation@120}. Xtext makes a URI for every
 * diagnostic, and EMF's own search the element's siblings, of which a long route has very many.
 */
public class OffsetFragments implements IFragmentProvider {
    @Override
    public String getFragment(EObject element, Fallback fallback) {
        INode node = NodeModelUtils.getNode(element);
        return node == null || element.eContainer() == null
                ? fallback.getFragment(element)
                : element.eClass().getName() + "@" + node.getOffset();
    }

    @Override
    public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
        if (!fragment.matches("\\w+@[0-9]{1,9}")) {
            return fallback.getEObject(fragment);
        }
        String[] parts = fragment.split("@", 2);
        EObject element = NodeModelUtils.findActualSemanticObjectFor(NodeModelUtils.findLeafNodeAtOffset(
                ((XtextResource) resource).getParseResult().getRootNode(), Integer.parseInt(parts[1])));
        while (element != null && !element.eClass().getName().equals(parts[0])) {
            element = element.eContainer();
        }
        return element;
    }
}
