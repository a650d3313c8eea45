package org.jobshop.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.Units;

/** The exact tokens that a diagnostic sits on, and the element that they belong to. */
record Place(EObject element, INode node) {
    static Place whole(EObject element) {
        EObject written = Units.declared(element);
        return new Place(written, NodeModelUtils.getNode(written));
    }

    /** The word that opens the element. */
    static Place keyword(EObject element) {
        Place whole = whole(element);
        for (ILeafNode leaf : whole.node.getLeafNodes()) {
            if (!leaf.isHidden()) {
                return new Place(whole.element, leaf);
            }
        }
        return whole;
    }

    /** The first of these features that the element has written out, or else its keyword. */
    static Place of(EObject element, EStructuralFeature... features) {
        EObject written = Units.declared(element);
        for (EStructuralFeature feature : features) {
            List<INode> nodes = NodeModelUtils.findNodesForFeature(written, feature);
            if (!nodes.isEmpty()) {
                return new Place(written, nodes.get(0));
            }
        }
        return keyword(element);
    }

    static Place name(EObject element) {
        return of(element, element.eClass().getEStructuralFeature("name"));
    }

    int line() {
        return node.getStartLine();
    }

    /** This place as a message at another one cites it: {@code line 4}, or {@code line 4 of plant.shop}. */
    String citedAt(Place message) {
        return Expansion.cite(element, node, message.element);
    }

    String text() {
        return NodeModelUtils.getTokenText(node);
    }
}
