package org.jobshop.dsl.index;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.jobshop.dsl.model.Declaration;
import org.jobshop.dsl.model.ShopFile;

/** Makes one spec of a root file and the files that it includes, each of which is a resource of its own. */
public final class Expansion extends AdapterImpl {
    private final XtextResource root;
    private final List<Declaration> declarations;
    private final Map<? extends Resource, String> names;

    /**
     * Attach it to the files' resource set.
     *
     * @param declarations in reading order, with each include replaced by what it brings
     * @param names what messages call each file
     */
    public Expansion(XtextResource root, List<Declaration> declarations, Map<? extends Resource, String> names) {
        this.root = root;
        this.declarations = declarations;
        this.names = names;
    }

    /** The expansion that an element is part of; a file that has none is a spec by itself. */
    public static Expansion of(EObject element) {
        XtextResource file = (XtextResource) element.eResource();
        return Optional.ofNullable(file.getResourceSet())
                .map(set -> (Expansion) EcoreUtil.getAdapter(set.eAdapters(), Expansion.class))
                .orElseGet(() -> new Expansion(
                        file,
                        ((ShopFile) file.getContents().get(0)).getDeclarations(),
                        Map.of(file, String.valueOf(file.getURI().lastSegment()))));
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return Expansion.class.equals(type);
    }

    public XtextResource root() {
        return root;
    }

    List<Declaration> declarations() {
        return declarations;
    }

    /** The name of the file that holds the element; never an absolute path. */
    public String fileNameOf(EObject element) {
        return Objects.requireNonNull(names.get(element.eResource()));
    }

    /** How many references in all the files name nothing. */
    public int linkErrors() {
        return names.keySet().stream().mapToInt(file -> file.getErrors().size()).sum();
    }
}
